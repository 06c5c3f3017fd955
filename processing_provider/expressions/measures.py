"""The length, area and centroid of a single geometry, and places along it, for expressions."""

from __future__ import annotations

import struct
from array import array
from collections.abc import Iterator
from functools import lru_cache
from math import radians, sin, tan
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy_plugin.calc import InputError, Ruler, parse_number
from ...geodesy_plugin.calc.algorithms.along import interpolate, locate, map_coordinates, substring
from ...geodesy_plugin.calc.algorithms.centres import centroid
from ...geodesy_plugin.calc.algorithms.densify import densify
from ...geodesy_plugin.calc.algorithms.drawing import Canvas
from ...geodesy_plugin.calc.algorithms.measure import area, edge_tolerance, length
from ...geodesy_plugin.calc.geometry import Geometries, Shapes, encode_points, read_geometries
from ...geodesy_plugin.calc.support import Floats, wrap_longitude
from ..crs import Frame
from ..support.geos import from_wkb
from .shortcuts import bring_to_degrees

_LINES, _POLYGONS = QgsWkbTypes.Type.MultiLineString, QgsWkbTypes.Type.MultiPolygon
_COUNT, _HEADER_SIZE, _VERTEX_SIZE = struct.Struct("=I"), 5, 16
_WITHOUT_BOW = 4e-7  # square degrees of a box's width times its size: geodesics within it bow by about 0.1 mm
_WIDEST_LINE, _WIDEST_POLYGON = 170, 0.5  # degrees, for the ways without `Geometries`
_HIGHEST_LATITUDE = 85


def geodesic_length(frame: Frame, geometry: Any) -> Floats | float:
    if (plain := _in_degrees(frame, geometry, _WIDEST_LINE)) is None:
        return length(_read(frame, geometry)[0])
    wkb, geod, has_rings = plain.asWkb().data(), frame.ellipsoid.geod, plain.wkbType() == _POLYGONS
    lines = (_lon_lat(wkb[line]) for line, _ in _find_lines(wkb, has_rings))
    return float(sum(geod.polygon_area_perimeter(*each)[1] if has_rings else geod.line_length(*each) for each in lines))


def geodesic_area(frame: Frame, geometry: Any) -> Floats | float:
    plain = _in_degrees(frame, geometry, _WIDEST_POLYGON)
    if plain is None or plain.wkbType() != _POLYGONS or not _is_valid(plain):
        return area(_read(frame, geometry)[0]).area
    wkb, measure = plain.asWkb().data(), frame.ellipsoid.geod.polygon_area_perimeter
    return float(sum(sign * abs(measure(*_lon_lat(wkb[ring]))[0]) for ring, sign in _find_lines(wkb, True)))


def geodesic_centroid(frame: Frame, geometry: Any) -> QgsGeometry | None:
    """The point that geodesy:centroids finds, or None where that tool has an unusable row."""
    found = centroid(_read(frame, geometry)[0])
    return _geometry(Canvas(frame).points(wrap_longitude(found.lon), found.lat)[0][0])


def geodesic_interpolate(frame: Frame, line: Any, metres: Any) -> QgsGeometry | None:
    lines, shapes = _read_line(frame, line)
    place = interpolate(lines, parse_number(str(metres)))
    return _geometry(encode_points(map_coordinates(frame, place, shapes), shapes.dimensions)[0])


def geodesic_locate(frame: Frame, line: Any, point: Any) -> Floats:
    lines, site = _read_line(frame, line)[0], _read(frame, point)[0]
    if len(site.points) != 1 or len(site.lines):
        raise InputError("A single point is needed. For other geometries, use their centroid or start point.")
    return locate(lines, site.points.lon, site.points.lat)


def geodesic_substring(frame: Frame, line: Any, start: Any, end: Any) -> QgsGeometry | None:
    lines, shapes = _read_line(frame, line)
    (built,) = densify(substring(lines, parse_number(str(start)), parse_number(str(end))), Canvas(frame), source=shapes)
    return _geometry(built.geometries[0])


def _geometry(wkb: bytes) -> QgsGeometry | None:
    return from_wkb(wkb) if wkb else None


def _read_line(frame: Frame, line: Any) -> tuple[Geometries, Shapes]:
    lines, shapes = _read(frame, line)
    if not len(lines.lines):
        raise InputError("A line or a polygon is needed, such as $geometry in a layer of lines.")
    return lines, shapes


def _read(frame: Frame, geometry: Any) -> tuple[Geometries, Shapes]:
    if not isinstance(geometry, QgsGeometry):
        raise InputError("A geometry is needed, such as $geometry.")
    return _read_wkb(frame, geometry.asWkb().data())


@lru_cache(maxsize=4)
def _read_wkb(frame: Frame, wkb: bytes) -> tuple[Geometries, Shapes]:
    """The last few are kept, because an expression tends to hold every feature against the same route."""
    return read_geometries(frame, [wkb], edge_tolerance(Ruler(frame.ellipsoid)))


def _in_degrees(frame: Frame, geometry: Any, widest: float) -> QgsGeometry | None:
    """A copy as flat lines or polygons in degrees, if it can do without `Geometries`, which cost a millisecond."""
    if not isinstance(geometry, QgsGeometry):
        return None
    plain = QgsGeometry(geometry)
    kind = QgsWkbTypes.multiType(plain.wkbType())
    if kind not in (_LINES, _POLYGONS):
        if QgsWkbTypes.flatType(kind) not in (_LINES, _POLYGONS):
            return None
        plain.get().dropZValue()
        plain.get().dropMValue()
    if not bring_to_degrees(frame, plain):
        return None
    plain.convertToMultiType()
    box = plain.boundingBox()
    is_plain = max(box.width(), box.height()) < widest and max(box.yMaximum(), -box.yMinimum()) < _HIGHEST_LATITUDE
    return plain if is_plain else None


def _is_valid(polygons: QgsGeometry) -> bool:
    """Whether small polygons in degrees are valid with geodesic edges, which a parabola makes straight."""
    box = polygons.boundingBox()
    if box.width() * (box.width() + box.height()) < _WITHOUT_BOW:
        return bool(polygons.isGeosValid())
    wkb, middle = polygons.asWkb().data(), box.center()
    flat, lat = bytearray(wkb), radians(middle.y())
    for ring, _ in _find_lines(wkb, True):
        place = np.frombuffer(wkb[ring], complex) - complex(middle.x(), middle.y())
        bend = place.real * (1j * radians(sin(2 * lat) / 4)) - place.imag * radians(tan(lat))
        flat[ring] = (place + place.real * bend).tobytes()
    return bool(from_wkb(bytes(flat)).isGeosValid())


def _find_lines(wkb: bytes, has_rings: bool) -> Iterator[tuple[slice, int]]:
    """Where the coordinates of each line or ring are in a flat multipart geometry, with -1 for a hole and else 1."""
    at = _HEADER_SIZE + _COUNT.size
    while at < len(wkb):
        rings = _COUNT.unpack_from(wkb, at + _HEADER_SIZE)[0] if has_rings else 1
        at += _HEADER_SIZE + has_rings * _COUNT.size
        for ring in range(rings):
            start = at + _COUNT.size
            at = start + _VERTEX_SIZE * _COUNT.unpack_from(wkb, at)[0]
            if at > start:
                yield slice(start, at), -1 if ring else 1


def _lon_lat(coordinates: bytes) -> tuple[array[float], array[float]]:
    numbers = array("d", coordinates)
    return numbers[::2], numbers[1::2]
