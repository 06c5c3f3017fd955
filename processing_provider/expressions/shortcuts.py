"""Distance and azimuth from a point to another or to a small feature, without arrays.

For one row, numpy costs ten times the geodesic. A shortcut gives None for whatever is at all unusual, and the
ordinary way then answers or names the fault.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Optional

from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...geodesy_plugin.calc.algorithms.nearest import Part, distance_from_point
from ...geodesy_plugin.calc.geometry import HOLE, OFF_THE_MAP, OPEN, SHELL
from ..crs import Frame

Shortcut = Callable[[QgsGeometry, QgsGeometry], Optional[float]]
ANSWERS = {"geodesic_azimuth": 0, "geodesic_distance": 2}  # their places in the result of Geod.inv

_CLEARLY_APART = 1e-3  # metres
_BACK = Qgis.TransformDirection.Reverse
_MOST_VERTICES = 500  # More are worth an index.
_POINT, _LINES, _POLYGONS = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.MultiLineString, QgsWkbTypes.Type.MultiPolygon
_flat = QgsWkbTypes.flatType


def shortcut(frame: Frame, answer: int) -> Shortcut:
    datum, inverse = frame.datum, frame.ellipsoid.geod.inv
    if datum.degrees_per_unit != 1 and not datum.is_projected:
        return lambda a, b: None
    shared = QgsCoordinateTransform(frame.crs, datum.lon_lat, QgsCoordinateTransformContext())
    is_projected = datum.is_projected

    def if_on_the_map(transform: QgsCoordinateTransform, point: QgsPointXY) -> QgsPointXY:
        place = transform.transform(point)
        is_far = point.distance(0, 0) > frame.radius
        if is_far and transform.transform(place, _BACK).distance(point) > OFF_THE_MAP * frame.radius:
            raise ValueError
        return place

    to_degrees = if_on_the_map if frame.has_outline else QgsCoordinateTransform.transform

    def solve(a: QgsGeometry, b: QgsGeometry) -> float | None:
        try:
            start, end = a.asPoint(), b.asPoint()
            if is_projected:
                own = QgsCoordinateTransform(shared)  # One that fails writes its error without a lock.
                start, end = to_degrees(own, start), to_degrees(own, end)
        except TypeError:  # It is no single point.
            return small_distance(frame, a, b) if answer else None
        except (AttributeError, ValueError, QgsCsException):
            return None
        lon1, lon2 = start.x(), end.x()
        solved = inverse(lon1, start.y(), lon2, end.y())  # NaN beyond the poles
        if solved[2] > _CLEARLY_APART and -360 <= lon1 <= 360 and -360 <= lon2 <= 360:
            return float(solved[2] if answer else (solved[0] + 360) % 360)
        return None

    return solve if shared.isValid() else lambda a, b: None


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
