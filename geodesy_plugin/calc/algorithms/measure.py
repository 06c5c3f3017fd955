"""Lengths, azimuths and areas of lines and polygons."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry import EdgeTolerance, Geometries, MapFrame
from ..geometry.antimeridian import SLACK
from ..geometry.areas import RingAreas
from ..geometry.densify import Legs
from ..geometry.drawn_edges import DrawnEdges
from ..geometry.lines import HOLE, NEW, OPEN, Lines
from ..geometry.seams import outline
from ..geometry.wkb import Shapes
from ..methods import Method, Points, Ruler
from ..paths import Course, Geodesic
from ..support.arrays import Bools, Floats, Ints, ends_group, expand, norms, offsets_of, starts_group, sum_by
from .make_valid import make_valid

_LONGEST_CHORD = 2e-4  # radii: up to this, a circle's arc over a chord is the geodesic to 1 part in 10¹⁰
_SHORTEST_SEAM = 1.0  # metres
_STEP_THROUGH_SPACE = 1000.0  # metres: such a chord is a micrometre short


class Areas(NamedTuple):
    area: Floats
    self_crossing: Ints  # the features that cross or overlap themselves


class Courses(NamedTuple):
    """Lengths and azimuths, with the places at which the two azimuths are measured."""

    course: Course
    start: Points
    end: Points


def edge_tolerance(ruler: Ruler) -> EdgeTolerance:
    """How closely geometries must be read in order to be measured."""
    # A straight line through space would cut under an edge that needs no vertices, such as a meridian.
    longest = _STEP_THROUGH_SPACE if ruler.method == Method.THROUGH_SPACE else np.inf
    return EdgeTolerance(longest=longest, keeps_area=True, path=ruler.path)


def length(geometries: Geometries) -> Floats:
    """The geodesic length of each feature's lines and rings. It is 0 for points, and NaN for an empty feature.

    >>> length(Geometries.from_lines(WGS84, Lines.of([[(0, 0), (1, 0)]]))).round(3).tolist()
    [111319.491]
    """
    ellipsoid, lines = geometries.ellipsoid, geometries.lines
    chord = norms(np.diff(ellipsoid.position(lines.vertices.lon, lines.vertices.lat), axis=0))[lines.segments]
    arc = chord * (1 + (chord / ellipsoid.mean_radius) ** 2 / 24)
    if (is_long := chord > _LONGEST_CHORD * ellipsoid.semi_major).any():
        arc[is_long] = Legs.of(Geodesic(ellipsoid), lines, lines.segments[is_long]).length
    return np.where(geometries.is_empty, np.nan, sum_by(lines.feature, lines.sum_of_segments(arc), geometries.count))


def area(geometries: Geometries) -> Areas:
    """The area that each feature covers, once. It is 0 for points and lines, and NaN for an empty feature.

    >>> octant = Lines.of([[(0, 0), (90, 0), (0, 90), (0, 0)]], role=1)
    >>> (area(Geometries.from_lines(WGS84, octant)).area / WGS84.area).round(9).tolist()
    [0.125]
    """
    rings, self_crossing = make_valid(geometries.ellipsoid, geometries.rings)
    enclosed = RingAreas(geometries.ellipsoid, rings).area
    total = sum_by(rings.feature, np.where(rings.role == HOLE, -enclosed, enclosed), geometries.count)
    return Areas(np.where(geometries.is_empty, np.nan, total), self_crossing)


def has_seam(geometries: Geometries) -> Bools:
    """Whether each feature was cut for a map, so that its rings are longer than its outline."""
    ellipsoid, rings = geometries.ellipsoid, geometries.rings
    # Maps run from -180 to 180, or from 0 to 360.
    furthest_lon, furthest_lat = (rings.extent(np.abs(each))[1] for each in (rings.vertices.lon, rings.vertices.lat))
    rings = rings[rings.of_same_feature((furthest_lon >= 180 - SLACK) | (furthest_lat >= 90 - SLACK))]
    if not len(rings):
        return np.zeros(geometries.count, dtype=bool)
    whole, true = (
        length(Geometries.from_lines(ellipsoid, each, geometries.count)) for each in (rings, outline(ellipsoid, rings))
    )
    return whole - np.nan_to_num(true) > _SHORTEST_SEAM


class Edges:
    """The edges between the vertices that were given, measured along any that were added as they were read.

    `heights` has one for each vertex. `frame` and `source` are the map and the coordinates that were read.
    """

    def __init__(
        self, geometries: Geometries, ruler: Ruler, heights: Floats, frame: MapFrame, source: Shapes, *, as_drawn: bool
    ) -> None:
        self._lines = lines = geometries.lines
        self._count = geometries.count
        is_given = lines.vertices.source != NEW
        given = Lines(lines.vertices[is_given], offsets_of(is_given)[lines.offsets], lines.feature, lines.role)
        self._edge_of_segment = edge = np.cumsum(is_given[lines.segments]) - 1
        self._is_open = given.role[given.line_of_segment] == OPEN
        self.feature = given.feature[given.line_of_segment]

        points = Points(lines.vertices.lon, lines.vertices.lat, heights)
        segments = ruler.measure(points[lines.segments], points[lines.segments + 1])
        azimuths = np.array([segments.azimuth[starts_group(edge)], segments.back_azimuth[ends_group(edge)]])
        if as_drawn or not is_given.all():
            drawn = DrawnEdges(given, source.coordinates[given.vertices.source, :2], frame).azimuths(ruler.ellipsoid)
            azimuths = np.where((as_drawn | (np.bincount(edge) > 1)) & ~np.isnan(azimuths), drawn, azimuths)
        course, points = Course(sum_by(edge, segments.distance, len(self.feature)), *azimuths), points[is_given]
        self.courses = Courses(course, points[given.segments], points[given.segments + 1])

    def totals(self) -> Courses:
        """Each feature's length, the azimuth of its first edge and the back azimuth of its last.

        Edges without length have no azimuth and are passed over. Polygons have no azimuths.
        """
        (distance, azimuth, back_azimuth), start, end = self.courses
        directed = np.flatnonzero(~np.isnan(azimuth) & self._is_open)
        feature = self.feature[directed]
        first, last = directed[starts_group(feature)], directed[ends_group(feature)]
        at_start, at_end = np.full((2, 3, self._count), np.nan)
        at_start[:, self.feature[first]] = azimuth[first], start.lon[first], start.lat[first]
        at_end[:, self.feature[last]] = back_azimuth[last], end.lon[last], end.lat[last]
        course = Course(sum_by(self.feature, distance, self._count), at_start[0], at_end[0])
        return Courses(course, Points.at(*at_start[1:]), Points.at(*at_end[1:]))

    def lines(self, rows: Ints) -> Lines:
        """A line for each edge, as the feature of its row."""
        sizes = np.bincount(self._edge_of_segment, minlength=len(rows)) + 1
        edge, place = expand(sizes)
        vertices = self._lines.vertices[self._lines.segments[starts_group(self._edge_of_segment)][edge] + place]
        return Lines(vertices, offsets_of(sizes), rows, np.full(len(rows), OPEN))
