"""The ellipsoid, prime meridian and plain longitude and latitude that underlie a CRS."""

from __future__ import annotations

import json
import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy_plugin.calc.ellipsoid import Ellipsoid
from ...geodesy_plugin.calc.errors import InputError

_MOST_KEPT = 32  # definitions, since PROJ takes as long to read one as a tool does for a thousand features
_DEGREES_EAST_AND_NORTH = {
    "subtype": "ellipsoidal",
    "axis": [
        {"name": "Longitude", "abbreviation": "lon", "direction": "east", "unit": "degree"},
        {"name": "Latitude", "abbreviation": "lat", "direction": "north", "unit": "degree"},
    ],
}
# Most grids have north along y. These, as in South Africa and Bohemia, do not.
_GRID_NORTH = {("west", "south"): (0, -1), ("south", "west"): (-1, 0), ("north", "west"): (1, 0)}


class Datum(NamedTuple):
    ellipsoid: Ellipsoid
    prime_meridian: float  # degrees east of Greenwich
    lon_lat: QgsCoordinateReferenceSystem  # degrees east of the prime meridian, and geodetic latitude
    for_shifts: QgsCoordinateReferenceSystem  # the same, with the shift that the CRS itself names, as in +towgs84
    degrees_per_unit: float | None  # if the CRS differs from `lon_lat` by its unit alone
    is_projected: bool  # or rotated
    grid_north: tuple[float, float]  # as a step in x and y
    has_feet: bool  # along any axis, a vertical one too


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    """The datum of a CRS. QGIS 3.22 has no toGeographicCrs, and later ones keep grads and westward longitudes."""
    horizontal = json.loads(_as_json(_wkt_of(crs)))
    has_feet = any("foot" in str(axis.get("unit")) for axis in _all_axes(horizontal))
    bound = None
    while "source_crs" in horizontal or "components" in horizontal:
        bound = horizontal if "source_crs" in horizontal else bound
        horizontal = horizontal.get("source_crs") or horizontal["components"][0]
    base = horizontal
    while "base_crs" in base:
        base = base["base_crs"]

    datum = {key: base[key] for key in ("datum", "datum_ensemble") if "ellipsoid" in base.get(key, ())}
    axes = horizontal.get("coordinate_system", {}).get("axis", [])
    if not datum or any(axis["direction"] == "geocentricX" for axis in axes):
        raise InputError(
            "The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.",
            crs=crs.userFriendlyIdentifier(),
        )
    definition = {"type": "GeographicCRS", "name": "lon lat", **datum, "coordinate_system": _DEGREES_EAST_AND_NORTH}
    semi_major, inverse_flattening, wkt = _figures_and_wkt(json.dumps(definition))
    lon_lat = for_shifts = QgsCoordinateReferenceSystem.fromWkt(wkt)
    if bound:
        bound_wkt = _figures_and_wkt(json.dumps({**bound, "type": "BoundCRS", "source_crs": definition}))[2]
        for_shifts = QgsCoordinateReferenceSystem.fromWkt(bound_wkt)
    ellipsoid = next(iter(datum.values()))["ellipsoid"]
    is_plain = horizontal["type"] == "GeographicCRS" and {"east", "north"} <= {axis["direction"] for axis in axes}
    return Datum(
        Ellipsoid(semi_major, inverse_flattening, ellipsoid["name"]),
        _degrees(datum.get("datum", {}).get("prime_meridian", {}).get("longitude", 0)),
        lon_lat,
        for_shifts,
        round(_degrees({"value": 1, "unit": axes[0]["unit"]}), 12) if is_plain else None,
        horizontal is not base,
        _GRID_NORTH.get(tuple(axis["direction"] for axis in axes[:2]), (0, 1)),
        has_feet,
    )


def central_meridian(crs: QgsCoordinateReferenceSystem) -> float:
    """The map's central meridian, in degrees east of the prime meridian."""
    found = re.search(r"\+lon_0=([-+.\de]+)", crs.toProj())
    return float(found[1]) if found else 0.0


def _wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    if wkt := crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019):
        return str(wkt)
    # QGIS 3.22 can lose the definition of a valid CRS. Its own transforms cannot be trusted with it then.
    raise InputError(
        "QGIS gives no definition for the CRS '{crs}'. Choose the CRS again, or save the project and restart QGIS.",
        crs=crs.userFriendlyIdentifier(),
    )


def _all_axes(crs: dict[str, Any]) -> list[dict[str, Any]]:
    parts = [crs["source_crs"]] if "source_crs" in crs else crs.get("components", [])
    return [*crs.get("coordinate_system", {}).get("axis", []), *(axis for part in parts for axis in _all_axes(part))]


@lru_cache(maxsize=_MOST_KEPT)
def _as_json(wkt: str) -> str:
    return str(_reference(wkt).ExportToPROJJSON())


@lru_cache(maxsize=_MOST_KEPT)
def _figures_and_wkt(definition: str) -> tuple[float, float, str]:
    reference = _reference(definition)
    return reference.GetSemiMajor(), reference.GetInvFlattening(), reference.ExportToWkt(["FORMAT=WKT2_2018"])


def _reference(definition: str) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.SetFromUserInput(definition)
    return reference


def _degrees(angle: float | dict[str, Any]) -> float:
    if not isinstance(angle, dict):
        return angle
    unit = angle["unit"]
    return float(angle["value"] * (1 if unit == "degree" else math.degrees(unit["conversion_factor"])))
