"""A place that was clicked on the map or typed, for the tools that need no input layer."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProperty,
    QgsReferencedPointXY,
)

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.notation.places import parse_place
from ...geodesy_plugin.translation import explain, tr
from ..crs.frame import Frame
from ..running.job import Job
from ..support.compat import is_null
from ..support.wkb import decode, encode_points
from .batches import PointBatch

_REAL = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_WITH_CRS = re.compile(rf"\(?\s*({_REAL})\s*,\s*({_REAL})\s*\)?\s*\[(.+)\]", re.DOTALL)
_BARE_X_Y = re.compile(rf"({_REAL}),({_REAL})")


def lon_lat_frame() -> Frame:
    return Frame(QgsCoordinateReferenceSystem("EPSG:4326"))


def typed_place(job: Job, parameter: str) -> PointBatch:
    """A place as one row in `lon_lat_frame`. The log repeats it, so that a slip is seen."""
    label = job.arguments.tool.parameterDefinition(parameter).description()
    frame = lon_lat_frame()
    try:
        lon, lat = _located(job, parameter, frame)
    except InputError as error:
        raise InputError(
            "{parameter}: {reason}", parameter=job.arguments.label(parameter), reason=explain(error)
        ) from None
    job.log.inform(f"{label}: {with_hemispheres(lon, lat)}")
    problems = job.problems_of(label, is_single=True)
    return PointBatch([QgsFeature(1)], problems, None, decode(encode_points(np.array([[lon, lat]]))), frame)


def require_place(batch: PointBatch) -> None:
    """End the run if a place was rejected, since there is no other row to go on with."""
    batch.problems.any_usable = bool(batch.usable.all())
    batch.problems.require_usable()


def place_frame(job: Job, parameter: str) -> Frame:
    """The CRS that a place was given in."""
    value = _value(job, parameter)
    if isinstance(value, str):
        named = _WITH_CRS.fullmatch(value.strip())
        crs = QgsCoordinateReferenceSystem(named[3]) if named else lon_lat_frame().crs
        if not crs.isValid():
            raise InputError("{parameter} is not a known CRS.", parameter=f"'{named and named[3]}'")
    elif isinstance(value, QgsPointXY):  # QGIS 3.22 does not always know its own point when Python passes it.
        crs = value.crs() if isinstance(value, QgsReferencedPointXY) else lon_lat_frame().crs
    else:
        crs = job.arguments.tool.parameterAsPointCrs({parameter: value}, parameter, job.context)
    return Frame(crs) if crs.isValid() else lon_lat_frame()


def with_hemispheres(lon: float, lat: float) -> str:
    return f"{abs(lat):.6f}° {'S' if lat < 0 else 'N'}, {abs(lon):.6f}° {'W' if lon < 0 else 'E'}"


def _value(job: Job, parameter: str) -> Any:
    """A place's raw value. QGIS would give 0,0 for an empty geometry, and for most results of an expression."""
    value = job.arguments.parameters.get(parameter)
    if isinstance(value, QgsProperty):
        value = value.value(job.context.expressionContext())[0]
    if is_null(value) or (isinstance(value, QgsGeometry) and value.isEmpty()):
        return ""
    return value if isinstance(value, (QgsGeometry, QgsPointXY)) else str(value)


def _located(job: Job, parameter: str, frame: Frame) -> tuple[float, float]:
    value, own = _value(job, parameter), place_frame(job, parameter)
    if not isinstance(value, str):
        is_point = isinstance(value, QgsPointXY)
        point: Any = (
            value if is_point else job.arguments.tool.parameterAsPoint({parameter: value}, parameter, job.context)
        )
        x, y = point.x(), point.y()
    elif named := _WITH_CRS.fullmatch(value.strip()):
        x, y = float(named[1]), float(named[2])
    else:
        x, y = _degrees(job, value.strip())
    lon, lat = frame.transform_from(own, *own.to_lonlat(np.array([x]), np.array([y])), job.context.transformContext())
    if np.isnan(lon[0]):
        raise InputError("({x}, {y}) is not a place in {crs}.", x=x, y=y, crs=own.crs.userFriendlyIdentifier())
    return frame.to_greenwich(lon).item(), lat.item()


def _degrees(job: Job, text: str) -> tuple[float, float]:
    """Read a place in degrees. QGIS writes x,y without a space, and web maps latitude, longitude with one."""
    lon, lat, by_custom = parse_place(text)
    if by_custom:
        if _BARE_X_Y.fullmatch(text):
            lon, lat = lat, lon
        doubt = tr(
            "'{text}' does not say which number is the latitude, and was read as {place}. "
            "Add N or S and E or W to be sure.",
            text=text,
            place=with_hemispheres(lon, lat),
        )
        job.log.warn(doubt)
    return lon, lat
