"""What each function calculates, and its help."""

from __future__ import annotations

import html
import inspect
import math
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy_plugin.calc import (
    Axis,
    Course,
    Geodesic,
    InputError,
    LookAngles,
    Points,
    Ruler,
    look_angles,
    parse_angle,
    parse_number,
    translatable,
)
from ...geodesy_plugin.calc.algorithms.drawing import GeometryBuilder
from ...geodesy_plugin.calc.geometry import SLACK, Lines, Vertices
from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.notation.satellites import has_name, may_lack_position, parse_satellite
from ...geodesy_plugin.translation import tr
from ..crs import Frame
from ..running import DEFAULT_MAX_LENGTH
from ..support.geos import from_wkb
from .buffer import buffer_of
from .distance import distance_between
from .measures import (
    geodesic_area,
    geodesic_centroid,
    geodesic_interpolate,
    geodesic_length,
    geodesic_locate,
    geodesic_substring,
)


def _distance(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> Floats:
    if _is_one_point(a) and _is_one_point(b):
        return _course(frame, a, b).distance
    if not (isinstance(a, QgsGeometry) and isinstance(b, QgsGeometry)):
        raise InputError("Two geometries are needed, such as $geometry and make_point(1, 0).")
    return np.array([distance_between(frame, a.asWkb().data(), b.asWkb().data())])


def _azimuth(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> Floats:
    return _course(frame, a, b).azimuth


def _destination(frame: Frame, point: QgsGeometry, azimuth: Any, metres: Any) -> QgsGeometry | None:
    start = _site(frame, point)
    distance = parse_number(str(metres))
    arrival = Geodesic(frame.ellipsoid).direct(start.lon, start.lat, _angle(azimuth, "azimuth"), distance)
    x, y = frame.from_lonlat(arrival.lon, arrival.lat)
    if np.isnan(x[0]):
        return None
    moved = point.vertexAt(0)
    moved.setX(x.item())
    moved.setY(y.item())
    return QgsGeometry(moved)


def _line(frame: Frame, a: QgsGeometry, b: QgsGeometry) -> QgsGeometry | None:
    ends = (Vertices.at(site.lon, site.lat) for site in (_site(frame, a), _site(frame, b)))
    (drawn,) = GeometryBuilder(frame, Geodesic(frame.ellipsoid), DEFAULT_MAX_LENGTH).connect(Lines.between(*ends), 1)
    return from_wkb(drawn.geometries[0]) if drawn.geometries[0] else None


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

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(self.arguments)}{'[, crs]' * self.needs_frame})"

    def help(self) -> str:
        about_crs = f"<p>{html.escape(tr(ABOUT_CRS))}</p>" * self.needs_frame
        return (
            f"<h3>{self.signature}</h3><p>{html.escape(tr(self.summary))}</p>{about_crs}"
            f"<h4>{tr('Example')}</h4><p><code>{html.escape(self.example)}</code></p>"
        )


GEOMETRIES = ("a", "b", "point", "line", "geometry")  # the names of the arguments that are geometries
ABOUT_CRS = translatable("Geometries are in the layer's CRS, unless the argument crs names one, such as 'EPSG:4326'.")
# New ones go last, so that an upgrade from 1.1.0 puts the old ones back where parsed expressions expect them.
DEFINITIONS = (
    Definition(
        "geodesic_distance",
        _distance,
        translatable(
            "The shortest distance in metres between two geometries of any kind, on the ellipsoid of their CRS."
        ),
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
        translatable("The point at an azimuth in degrees and a distance in metres from another."),
        "x(geodesic_destination(make_point(-117, 33), 90, 1000000)) → -106.336",
    ),
    Definition(
        "geodesic_line",
        _line,
        translatable("The true path between two points, cut at the edge of the map. It suits a geometry generator."),
        "num_geometries(geodesic_line(make_point(170, 10), make_point(-170, 10))) → 2",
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
    Definition(
        "geodesic_buffer",
        buffer_of,
        translatable("The area within a true distance in metres of a geometry. A negative distance shrinks polygons."),
        "num_geometries(geodesic_buffer(make_point(180, 0), 1000)) → 2",
    ),
    Definition(
        "geodesic_centroid",
        geodesic_centroid,
        translatable(
            "The centre of mass of a geometry as it lies on the ellipsoid, brought up to the surface. "
            "NULL if it has none."
        ),
        "x(geodesic_centroid(make_line(make_point(179, 0), make_point(-177, 0)))) → -179",
    ),
    Definition(
        "geodesic_length",
        geodesic_length,
        translatable("The true length in metres of lines, or the perimeter of polygons."),
        "geodesic_length(make_line(make_point(179, 0), make_point(-179, 0))) → 222638.982",
    ),
    Definition(
        "geodesic_area",
        geodesic_area,
        translatable("The true area in square metres of any geometry, such as the intersection of two others."),
        "geodesic_area(geom_from_wkt('Polygon ((0 0, 1 0, 1 1, 0 1, 0 0))')) → 12308778361",
    ),
    Definition(
        "geodesic_interpolate",
        geodesic_interpolate,
        translatable("The point at a true distance in metres along a line. NULL if the line does not reach it."),
        "x(geodesic_interpolate(make_line(make_point(0, 0), make_point(2, 0)), 100000)) → 0.898",
    ),
    Definition(
        "geodesic_locate",
        geodesic_locate,
        translatable("The true distance in metres along a line to its place that is closest to a point."),
        "geodesic_locate(make_line(make_point(0, 0), make_point(2, 0)), make_point(1, 5)) → 111319.491",
    ),
    Definition(
        "geodesic_substring",
        geodesic_substring,
        translatable("The stretch of a line between two true distances in metres along it. NULL if there is none."),
        "x_max(geodesic_substring(make_line(make_point(0, 0), make_point(2, 0)), 0, 100000)) → 0.898",
    ),
)


def _is_one_point(geometry: Any) -> bool:
    is_point = isinstance(geometry, QgsGeometry) and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
    return bool(is_point and geometry.constGet().nCoordinates() == 1)


def _site(frame: Frame, geometry: Any) -> Points:
    if not _is_one_point(geometry):
        raise InputError("A single point is needed. For other geometries, use their centroid or start point.")
    point = geometry.vertexAt(0)
    lon, lat = frame.to_lonlat(np.array([point.x()]), np.array([point.y()]), past_pole=SLACK)
    if np.isnan(lon[0]):
        raise InputError(
            "({x}, {y}) is not a place in {crs}.", x=point.x(), y=point.y(), crs=frame.crs.userFriendlyIdentifier()
        )
    return Points.at(lon, lat, 0 if math.isnan(point.z()) else point.z())


def _course(frame: Frame, a: Any, b: Any) -> Course:
    return Ruler(frame.ellipsoid).measure(_site(frame, a), _site(frame, b))


def _look(frame: Frame, point: Any, longitude: Any) -> LookAngles:
    if not frame.ellipsoid.is_earth:
        raise InputError("The layer's CRS is not on the Earth. Use the look angles tool, which takes an orbit radius.")
    return look_angles(frame.ellipsoid, _site(frame, point), _satellite(str(longitude)) - frame.meridian)


def _satellite(text: str) -> float:
    """A satellite's longitude. An expression cannot warn, so it does not guess that Astra 2E is at 2° east."""
    return parse_satellite(text) if has_name(text) and not may_lack_position(text) else _angle(text, "longitude")


def _angle(value: Any, axis: Axis) -> float:
    return parse_angle(str(value), axis)
