"""A CRS of pyproj as a map for the calculation module. The plugin never comes here: it projects with QGIS."""

from __future__ import annotations

import warnings
from functools import lru_cache, partial
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import CRSError

from ..calc import Ellipsoid, InputError
from ..calc.geometry import MapFrame, Projection
from ..calc.support import Floats
from ..projjson import central_meridian, read_crs

_MOST_KEPT = 32


def common_crs(*given: Any) -> CRS:
    """The one CRS among those that are not None, or else EPSG:4326. Their heights may differ."""
    try:
        first, *others = [CRS.from_user_input(crs) for crs in given if crs is not None] or [CRS.from_epsg(4326)]
    except CRSError as error:
        raise InputError("The CRS cannot be read: {reason}", reason=error) from error
    for other in others:
        if first != other and not _horizontal(first).equals(_horizontal(other), ignore_axis_order=True):
            are_namesakes = first.name == other.name
            raise InputError(
                "There are two CRSs, '{one}' and '{other}'. Bring the geometries into one with to_crs.",
                one=first.to_string() if are_namesakes else first.name,
                other=other.to_string() if are_namesakes else other.name,
            )
    return first


@lru_cache(maxsize=_MOST_KEPT)
def frame_of(crs: CRS) -> MapFrame:
    definition = read_crs(crs.to_json_dict(), crs.name)
    lon_lat = CRS.from_json_dict(definition.lon_lat_json)
    figure = lon_lat.ellipsoid
    ellipsoid = Ellipsoid(figure.semi_major_metre, figure.inverse_flattening, definition.ellipsoid_name)
    if definition.degrees_per_unit:
        return MapFrame(crs.name, ellipsoid, degrees_per_unit=definition.degrees_per_unit)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # A PROJ string loses much, but not the central meridian.
        centre = central_meridian(crs.to_proj4() or "")
    projection = Projection(
        partial(_transform, Transformer.from_crs(lon_lat, crs, always_xy=True)),
        partial(_transform, Transformer.from_crs(crs, lon_lat, always_xy=True)),
        centre,
        np.degrees(1) if crs.is_geographic else ellipsoid.semi_major / crs.axis_info[0].unit_conversion_factor,
    )
    return MapFrame(crs.name, ellipsoid, projection if definition.is_projected else projection.with_longitude_first())


def _horizontal(crs: CRS) -> CRS:
    return crs.to_2d() if hasattr(crs, "to_2d") else crs  # from pyproj 3.6 on


def _transform(transformer: Transformer, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    # For an array of one, pyproj tries its scalar path first, which numpy warns about.
    result = np.array(transformer.transform(*((x.tolist(), y.tolist()) if len(x) == 1 else (x, y))))
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0], result[1]
