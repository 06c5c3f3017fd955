"""Places along lines and outlines. A feature's lines are walked one after the other, and gaps do not count."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import translatable
from ..geometry import Geometries, MapFrame, Shapes
from ..geometry.closest_point import closest_points_on
from ..geometry.densify import Legs, densify
from ..geometry.lines import NEW, OPEN, Lines, Vertices
from ..geometry.seams import outline
from ..paths import Geodesic, Path
from ..support.angles import on_pole, wrap_longitude
from ..support.arrays import (
    ArrayLike,
    Bools,
    Floats,
    Ints,
    broadcast,
    ends_group,
    expand,
    running_sum,
    starts_group,
)
from ..support.progress import advance
from ..support.table import Table

_AT_VERTEX = 1e-4  # metres: a point this close to a vertex, or to the end, is that place
_SHORTEST = 1e-6  # metres: a shorter leg has no direction to speak of
_LONGEST_LEG = 0.25  # radii: what `closest_points_on` can take
_EQUALLY_NEAR = 1e-7  # metres
_POINTS_AT_ONCE = 2000


def interpolate(geometries: Geometries, metres: ArrayLike) -> Vertices:
    """The place at a distance along each feature, with its Z and M. It is NaN before the start and beyond the end.

    >>> interpolate(Geometries.from_lines(WGS84, Lines.of([[(0, 0), (2, 0)]])), 111319.491).lon.round(6).tolist()
    [1.0]
    """
    walk = Walk(geometries)
    along, length = broadcast(metres, walk.length)
    rows = np.flatnonzero((along >= -_AT_VERTEX) & (along <= length + _AT_VERTEX))
    found = walk.places(rows, along[rows])[0]
    nowhere = Vertices.at(np.nan, np.nan, np.full((1, found.values.shape[1]), np.nan))
    order = np.full(geometries.count, len(rows))
    order[rows] = np.arange(len(rows))
    return Vertices.joined([found, nowhere])[order]


def substring(geometries: Geometries, start: ArrayLike, end: ArrayLike) -> Geometries:
    """What each feature has between two distances along it, as lines to densify. It is empty if there is nothing."""
    walk = Walk(geometries)
    start, end, length = broadcast(start, end, walk.length)
    start, end = np.maximum(start, 0), np.minimum(end, length)
    rows = np.flatnonzero(start < end)
    lines = walk.stretches(rows, start[rows], end[rows])
    return Geometries.from_lines(geometries.ellipsoid, replace(lines, feature=rows[lines.feature]), geometries.count)


def locate(geometries: Geometries, lon: Floats, lat: Floats, feature: Ints | None = None) -> Floats:
    """How far along its feature each point's closest place is: the first, if several are. NaN if there is no line.

    Without `feature`, there is one point for each.

    >>> line = Geometries.from_lines(WGS84, Lines.of([[(0, 0), (2, 0)]]))
    >>> locate(line, np.array([1.0]), np.array([30.0])).round(3).tolist()
    [111319.491]
    """
    geodesic = Geodesic(geometries.ellipsoid)
    feature = np.arange(geometries.count) if feature is None else feature
    lines = densify(geodesic, _outline(geometries).flat(), _LONGEST_LEG * geodesic.ellipsoid.polar_radius)
    legs = Legs.of(geodesic, lines)
    arriving = np.zeros(len(lines.vertices))
    arriving[lines.segments + 1] = legs.length
    chainage = running_sum(arriving, lines.feature[lines.line_of_vertex])

    along = np.full(len(lon), np.nan)
    for done in range(0, len(lon), _POINTS_AT_ONCE):
        advance(done / len(lon))
        some = slice(done, done + _POINTS_AT_ONCE)
        point, start = _candidate_legs(geodesic, lines, chainage, feature[some], lon[some], lat[some])
        point, line = point + done, lines.line_of_vertex[start]
        closest = closest_points_on(geodesic, legs[start - line], lon[point], lat[point])
        # The end of a leg is left to the next one, or it would win the tie with a place just beyond it.
        is_own = (closest.along < legs.length[start - line]) | (start + 1 == lines.lasts[line])
        least = np.full(len(lon), np.inf)
        np.minimum.at(least, point, closest.distance)
        is_closest = is_own & (closest.distance <= least[point] + _EQUALLY_NEAR)
        np.fmin.at(along, point[is_closest], (chainage[start] + closest.along)[is_closest])
    return along


def _candidate_legs(
    geodesic: Geodesic, lines: Lines, chainage: Floats, feature: Ints, lon: Floats, lat: Floats
) -> tuple[Ints, Ints]:
    """Each point with the first vertices of the legs that may be closest to it, by branch and bound.

    No place on a stretch is closer than half of what the distances to its two ends exceed its length by.
    """
    first, stop = np.searchsorted(lines.feature, [feature, feature + 1])
    point, place = expand(np.where(np.isnan(lon + lat), 0, stop - first))
    ends = np.array([lines.firsts, lines.lasts])[:, first[point] + place]
    least = np.full(len(lon), np.inf)

    def measure(point: Ints, vertex: Ints) -> Floats:
        distance = geodesic.inverse(lon[point], lat[point], lines.vertices.lon[vertex], lines.vertices.lat[vertex])[0]
        np.minimum.at(least, point, distance)
        return distance

    distance = np.array([measure(point, vertex) for vertex in ends])
    while True:
        bound = (distance.sum(axis=0) - (chainage[ends[1]] - chainage[ends[0]])) / 2
        is_near = bound <= least[point] + _AT_VERTEX
        point, ends, distance = point[is_near], ends[:, is_near], distance[:, is_near]
        if not len(long := np.flatnonzero(ends[1] - ends[0] > 1)):
            return point, ends[0]
        middle = ends[:, long].sum(axis=0) // 2
        to_middle = measure(point[long], middle)
        point = np.append(point, point[long])
        ends, distance = (
            np.hstack([ends, [middle, ends[1, long]]]),
            np.hstack([distance, [to_middle, distance[1, long]]]),
        )
        ends[1, long], distance[1, long] = middle, to_middle


def map_coordinates(frame: MapFrame, places: Vertices, source: Shapes) -> Floats:
    """The x, y, Z and M of places, with the vertices of `source` put back exactly."""
    coordinates = np.column_stack([*frame.from_lonlat(places.lon, places.lat), places.values])
    kept = places.source != NEW
    coordinates[kept, :2] = source.coordinates[places.source[kept], :2]
    return coordinates


def _outline(geometries: Geometries) -> Lines:
    return outline(geometries.ellipsoid, geometries.lines) if len(geometries.rings) else geometries.lines


@dataclass(frozen=True)
class Spacing(Table):
    """For each feature, where its points lie. Their number is a float, since they may be too many to count."""

    first: Floats
    step: Floats
    length: Floats
    size: Floats

    @classmethod
    def every(cls, step: Floats, first: Floats, length: Floats, *, include_end: bool) -> Spacing:
        """Points at even steps from a first one.

        >>> Spacing.every(np.array([4.0, 5]), np.zeros(2), np.full(2, 10.0), include_end=True).size.tolist()
        [4.0, 3.0]
        """
        with np.errstate(all="ignore"):
            steps = (length - first) / step
            slack = np.minimum(_AT_VERTEX / step, 0.25)
            size = np.maximum(np.ceil(steps - slack), 0) + 1 if include_end else np.floor(steps + slack) + 1
        return cls(first, step, length, np.maximum(size, 0))

    @classmethod
    def in_parts(cls, parts: Floats, first: Floats, length: Floats, *, include_end: bool) -> Spacing:
        """Points that divide evenly what follows a first one."""
        with np.errstate(all="ignore"):
            return cls(first, (length - first) / parts, length, np.where(length > first, parts + include_end, 1))

    def along(self, place: Ints) -> Floats:
        """Row by row, the distance to a feature's point of this number, from 0."""
        along = self.first + place * self.step
        return np.where(along < self.length - np.minimum(_AT_VERTEX, self.step / 4), along, self.length)


class Walk:
    """The lines and outlines of features, along one kind of path. `length` is NaN for a feature without any."""

    def __init__(self, geometries: Geometries, path: Path | None = None) -> None:
        self._path = path = path or Geodesic(geometries.ellipsoid)
        self._lines = lines = _outline(geometries)
        legs = Legs.of(path, lines)
        feature = lines.feature[lines.line_of_segment]
        moves = legs.length > _SHORTEST
        # A feature that goes nowhere keeps one leg, to stand on.
        kept = moves | (ends_group(feature) & ~np.isin(feature, feature[moves]))
        self._legs = replace(legs, length=legs.length * moves)[kept]
        self._starts, self._feature = lines.segments[kept], feature[kept]
        self._after = running_sum(self._legs.length, self._feature)
        self.length = np.full(geometries.count, np.nan)
        last = ends_group(self._feature)
        self.length[self._feature[last]] = self._after[last]

    def places(self, feature: Ints, along: Floats) -> tuple[Vertices, Floats]:
        """The places at distances along features, and the course from each on: at the end, the one on arrival."""
        places, course = self._place(self._find_leg(feature, along + _AT_VERTEX), along, along >= self.length[feature])
        return places, np.where(self.length[feature] > 0, course, np.nan)

    def faults(self, start: Floats, end: Floats) -> Iterator[tuple[Bools, str]]:
        """Why features have no stretch from one distance to another, which may lie beyond their end."""
        yield ~(self.length > _AT_VERTEX), translatable("the line has no length")
        yield start < 0, translatable("the start distance is negative")
        yield end <= start + _AT_VERTEX, translatable("the end distance is not beyond the start distance")
        yield self.length <= start + _AT_VERTEX, translatable("the line ends before the start distance")

    def stretches(self, feature: Ints, start: Floats, end: Floats) -> Lines:
        """Row by row, a feature's lines from one distance to a greater one, as the feature of that row."""
        first = self._find_leg(feature, start + _AT_VERTEX)
        last = np.maximum(first, self._find_leg(feature, end - _SHORTEST))
        ends = (
            self._place(first, start, start >= self.length[feature])[0],
            self._place(last, end, end > self._after[last] - _AT_VERTEX)[0],
        )
        sizes = self._starts[last] - self._starts[first] + 2
        row, step = expand(sizes)
        vertex = self._starts[first][row] + step
        line = self._lines.line_of_vertex[vertex]
        cuts = np.append(np.flatnonzero(starts_group(row)), np.flatnonzero(ends_group(row)))
        vertex[cuts] = len(self._lines.vertices) + np.arange(len(cuts))
        firsts = np.flatnonzero(starts_group(row, line))
        vertices = Vertices.joined([self._lines.vertices, *ends])[vertex]
        lines = Lines(vertices, np.append(firsts, len(row)), row[firsts], np.full(len(firsts), OPEN))
        return lines[np.isin(line[firsts], self._lines.line_of_vertex[self._starts])]  # A part may go nowhere.

    def _find_leg(self, feature: Ints, along: Floats) -> Ints:
        """Row by row, the first leg that ends beyond a distance, or else the last."""
        leg = np.searchsorted(self._ends, feature + 1j * along, side="right")
        return np.minimum(leg, np.searchsorted(self._feature, feature, side="right") - 1)

    def _place(self, leg: Ints, along: Floats, at_end: Bools) -> tuple[Vertices, Floats]:
        legs, starts = self._legs[leg], self._starts[leg]
        distance = legs.length - (self._after[leg] - along)
        at_start = distance <= _SHORTEST
        distance = np.select([at_end, at_start], [legs.length, 0], distance)
        lon, lat, course = legs.at(self._path, distance)
        fraction = distance / np.maximum(legs.length, _SHORTEST)
        places = Vertices.at(lon, lat, self._lines.values_along(starts, fraction))

        # A vertex is given back as it is. On a pole it takes the meridian that the course refers to.
        rows = np.flatnonzero(at_start | at_end)
        vertex, legs = self._lines.vertices[(starts + at_end)[rows]], legs[rows]
        is_pole = on_pole(vertex.lat)
        places.lon[rows] = wrap_longitude(np.where(is_pole, legs.lon, vertex.lon))
        places.lat[rows], places.values[rows] = vertex.lat, vertex.values
        places.source[rows] = np.where(places.lon[rows] == vertex.lon, vertex.source, NEW)
        course[rows[is_pole]] = legs.azimuth[is_pole]
        return places, course

    @cached_property
    def _ends(self) -> Floats:
        """Where each leg ends, as a complex number: that sorts by feature and then by distance, and loses no digits."""
        return self._feature + 1j * self._after
