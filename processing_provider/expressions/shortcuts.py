"""Distance and azimuth between two plain points, without arrays: for one row, numpy costs ten times the geodesic.

A shortcut gives None for whatever is at all unusual, and the ordinary way then answers or names the fault.
"""

from __future__ import annotations

from typing import Callable, Optional

from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
)

from ...geodesy_plugin.calc.geometry import OFF_THE_MAP
from ..crs import Frame
from .small_distance import small_distance

Shortcut = Callable[[QgsGeometry, QgsGeometry], Optional[float]]
ANSWERS = {"geodesic_azimuth": 0, "geodesic_distance": 2}  # their places in the result of Geod.inv

_CLEARLY_APART = 1e-3  # metres
_BACK = Qgis.TransformDirection.Reverse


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
