"""The distance from a point to a small line or polygon, without arrays. Whatever is at all unusual gives None."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsWkbTypes,
)

from ...geodesy_plugin.calc.algorithms.nearest import Part, distance_from_point
from ...geodesy_plugin.calc.geometry import HOLE, OFF_THE_MAP, OPEN, SHELL
from ..crs.frame import Frame

_MOST_VERTICES = 500  # More are worth an index.
_POINT, _LINES, _POLYGONS = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.MultiLineString, QgsWkbTypes.Type.MultiPolygon
_flat = QgsWkbTypes.flatType


def small_distance(frame: Frame, one: Any, other: Any) -> float | None:
    """The distance in metres between a single point and straight lines or polygons, in either order."""
    if not (isinstance(one, QgsGeometry) and isinstance(other, QgsGeometry)):
        return None
    point, shape = map(QgsGeometry, (other, one) if _flat(other.wkbType()) == _POINT else (one, other))
    kind = _flat(QgsWkbTypes.multiType(shape.wkbType()))
    if _flat(point.wkbType()) != _POINT or kind not in (_LINES, _POLYGONS) or point.isEmpty():
        return None
    if shape.constGet().nCoordinates() > _MOST_VERTICES or not (
        bring_to_degrees(frame, point) and bring_to_degrees(frame, shape)
    ):
        return None
    shape.convertToMultiType()
    if kind == _LINES:
        lines = [(OPEN, line) for line in shape.asMultiPolyline()]
    else:
        lines = [(HOLE if at else SHELL, ring) for rings in shape.asMultiPolygon() for at, ring in enumerate(rings)]
    parts = [Part([each.x() for each in line], [each.y() for each in line], role) for role, line in lines]
    place = point.asPoint()
    return distance_from_point(frame.ellipsoid, (place.x(), place.y()), parts)


def bring_to_degrees(frame: Frame, geometry: QgsGeometry) -> bool:
    """Bring a geometry to longitude and latitude, and say whether that worked."""
    if frame.degrees_per_unit == 1:
        box = geometry.boundingBox()
        return bool(-360 <= box.xMinimum() <= box.xMaximum() <= 360)
    if (shared := _transform(frame)) is None:
        return False
    transform = QgsCoordinateTransform(shared)  # One that fails writes its error without a lock.
    drawn = geometry.boundingBox()
    try:
        geometry.transform(transform)
        if not frame.has_outline:
            return True
        back = QgsGeometry(geometry)
        back.transform(transform, Qgis.TransformDirection.Reverse)
    except QgsCsException:
        return False
    return bool(back.boundingBox().buffered(OFF_THE_MAP * frame.radius).contains(drawn))


@lru_cache(maxsize=16)
def _transform(frame: Frame) -> QgsCoordinateTransform | None:
    transform = QgsCoordinateTransform(frame.crs, frame.datum.lon_lat, QgsCoordinateTransformContext())
    return transform if frame.datum.is_projected and transform.isValid() else None
