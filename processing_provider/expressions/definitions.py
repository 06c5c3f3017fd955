"""The expression functions of the group Geodesy."""

from __future__ import annotations

import html
import inspect
import math
from dataclasses import dataclass
from typing import Any, Callable, Protocol

import numpy as np
from qgis.core import NULL, QgsExpression, QgsExpressionContext, QgsExpressionFunction, QgsGeometry, QgsWkbTypes

from .calc.errors import InputError, translatable
from .calc.figure import Figure
from .calc.look_angles import LookAngles, look_angles
from .calc.methods import Points, Ruler
from .calc.paths import Course, Geodesic
from .calc.support.arrays import Floats
from .calc.text import Axis, parse_angle, parse_number
from .translation import explain, tr

GROUP = "Geodesy"


class Frame(Protocol):
    """A layer's CRS."""

    figure: Figure
    meridian: float

    def locate(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...

    def place(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]: ...


def _distance(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> Floats:
    return _course(frame, a, b).distance


def _azimuth(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> Floats:
    return _course(frame, a, b).azimuth


def _destination(frame: Frame, point: QgsGeometry, azimuth: Any, metres: Any) -> QgsGeometry | None:
    start = _site(frame, point)
    distance = parse_number(str(metres))
    arrival = Geodesic(frame.figure).direct(start.lon, start.lat, _angle(azimuth, "azimuth"), distance)
    x, y = frame.place(arrival.lon, arrival.lat)
    if np.isnan(x[0]):
        return None
    moved = point.vertexAt(0)
    moved.setX(x.item())
    moved.setY(y.item())
    return QgsGeometry(moved)


def _satellite_azimuth(frame: Frame, point: QgsGeometry, longitude: Any) -> Floats:
    return _look(frame, point, longitude).azimuth


def _satellite_elevation(frame: Frame, point: QgsGeometry, longitude: Any) -> Floats:
    return _look(frame, point, longitude).elevation


def _parse_angle(text: Any) -> float | None:
    return _angle(text, "any") if str(text).strip() else None


@dataclass(frozen=True)
class Definition:
    name: str
    evaluate: Callable[..., Any]
    summary: str
    example: str

    @property
    def arguments(self) -> list[str]:
        return [name for name in inspect.signature(self.evaluate).parameters if name != "frame"]

    @property
    def needs_frame(self) -> bool:
        return "frame" in inspect.signature(self.evaluate).parameters

    def help(self) -> str:
        return (
            f"<h3>{self.name}({', '.join(self.arguments)})</h3><p>{html.escape(tr(self.summary))}</p>"
            f"<h4>{tr('Example')}</h4><p><code>{html.escape(self.example)}</code></p>"
        )


DEFINITIONS = (
    Definition(
        "geodesic_distance",
        _distance,
        translatable("The shortest distance in metres between two points in the layer's CRS, on its ellipsoid."),
        "geodesic_distance(make_point(0, 0), make_point(1, 0)) → 111319.491",
    ),
    Definition(
        "geodesic_azimuth",
        _azimuth,
        translatable("The azimuth in degrees at point a towards point b. NULL if they coincide."),
        "geodesic_azimuth(make_point(0, 0), make_point(1, 0)) → 90",
    ),
    Definition(
        "geodesic_destination",
        _destination,
        translatable("The point, in the layer's CRS, at an azimuth in degrees and a distance in metres from another."),
        "x(geodesic_destination(make_point(-117, 33), 90, 1000000)) → -106.336",
    ),
    Definition(
        "satellite_azimuth",
        _satellite_azimuth,
        translatable("The true azimuth in degrees from a point to the geostationary satellite at a longitude."),
        "satellite_azimuth(make_point(-0.12, 51.5), '28.2 E') → 145.43",
    ),
    Definition(
        "satellite_elevation",
        _satellite_elevation,
        translatable("The elevation in degrees, seen from a point, of the geostationary satellite at a longitude."),
        "satellite_elevation(make_point(-0.12, 51.5), 28.2) → 25.40",
    ),
    Definition(
        "parse_angle",
        _parse_angle,
        translatable("Degrees from text: decimal, with minutes and seconds, with a hemisphere, or a quadrant bearing."),
        "parse_angle('45 30 W') → -45.5",
    ),
)


class ExpressionFunction(QgsExpressionFunction):
    def __init__(self, definition: Definition, frame_of: Callable[[QgsExpressionContext | None], Frame]) -> None:
        parameters = [QgsExpressionFunction.Parameter(name) for name in definition.arguments]
        super().__init__(definition.name, parameters, GROUP, definition.help())
        self._definition = definition
        self._frame_of = frame_of if definition.needs_frame else None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        if any(value.isEmpty() if isinstance(value, QgsGeometry) else value in (None, NULL) for value in values):
            return None
        try:
            frame = [self._frame_of(context)] if self._frame_of else []
            result = self._definition.evaluate(*frame, *values)
        except InputError as error:
            parent.setEvalErrorString(f"{self.name()}: {explain(error)}")
            return None
        if isinstance(result, np.ndarray):
            return None if np.isnan(result[0]) else result.item()
        return result


def _site(frame: Frame, geometry: Any) -> Points:
    is_point = isinstance(geometry, QgsGeometry) and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
    if not is_point or geometry.constGet().nCoordinates() != 1:
        raise InputError("A single point is needed. For other geometries, use their centroid or start point.")
    point = geometry.vertexAt(0)
    lon, lat = frame.locate(np.array([point.x()]), np.array([point.y()]))
    if np.isnan(lon[0]):
        raise InputError("The point ({x}, {y}) is not a place in the layer's CRS.", x=point.x(), y=point.y())
    return Points.at(lon, lat, 0 if math.isnan(point.z()) else point.z())


def _course(frame: Frame, a: Any, b: Any) -> Course:
    return Ruler(frame.figure).measure(_site(frame, a), _site(frame, b))


def _look(frame: Frame, point: Any, longitude: Any) -> LookAngles:
    if not frame.figure.is_earth:
        raise InputError("The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.")
    return look_angles(frame.figure, _site(frame, point), _angle(longitude, "longitude") - frame.meridian)


def _angle(value: Any, axis: Axis) -> float:
    return parse_angle(str(value), axis)
