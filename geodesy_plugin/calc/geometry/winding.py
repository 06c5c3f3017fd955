"""How often rings wind round points.

Go from the North Pole down the point's meridian. Each edge that is passed changes the count by one: up if it runs
west, down if it runs east. That leaves only the count at the pole open, and a ring's signed area settles it, because
the signed area is the mean of the count over the globe.

Rings here have been cut at the antimeridian.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ..paths import Geodesic
from ..support.arrays import Bools, Floats, Ints, ends_group, expand, starts_group, sum_by
from .antimeridian import is_jump
from .lines import HOLE, OPEN, Lines
from .spans import Spans, left_of_line, left_of_path, spanned

_FAR = 1e300  # beyond any map


class Wound(NamedTuple):
    """Points, each with a ring that winds round it so many times. They are sorted by point, then by ring."""

    point: Ints
    ring: Ints
    times: Floats


class Windings:
    """Winding numbers of rings. `left_of` gives a point's side of a segment, and `at_top` the number at the pole."""

    def __init__(
        self, rings: Lines, spans: Spans, left_of: Callable[[Ints, Floats, Floats], Floats], at_top: Floats
    ) -> None:
        self.rings, self._left_of, self._at_top = rings, left_of, at_top
        self._spans = spans = spans[spans.west < spans.east]
        self._ring = rings.line_of_vertex[spans.start]
        self._westwards = np.where(rings.vertices.x[spans.start] == spans.west, -1, 1)
        passed = np.round(sum_by(self._ring, self._westwards * (spans.east - spans.west), len(rings)) / 360)

        west, east = rings.extent(rings.vertices.x)
        south, north = np.zeros((2, len(rings.vertices))) + rings.vertices.y
        south[spans.start], north[spans.start] = spans.south, spans.north
        self._west, self._east = np.where(at_top != 0, -_FAR, west), np.where(at_top != 0, _FAR, east)
        self._south = np.where(at_top + passed != 0, -_FAR, rings.extent(south)[0])
        self._north = np.where(at_top != 0, _FAR, rings.extent(north)[1])

    @classmethod
    def on_ellipsoid(cls, path: Geodesic, rings: Lines) -> Windings:
        """Windings of rings with geodesic edges, which must be short."""
        spans = Spans.geodesic(path, rings, rings.segments[~is_jump(rings)])
        return cls(rings, spans, partial(left_of_path, path, rings), windings_at_north_pole(rings))

    @classmethod
    def on_world_map(cls, rings: Lines) -> Windings:
        """Windings of rings whose edges are straight in longitude and latitude."""
        spans = Spans.straight(rings, rings.segments[~is_jump(rings)])
        return cls(rings, spans, partial(left_of_line, rings), windings_at_north_pole(rings))

    @classmethod
    def on_plane(cls, rings: Lines) -> Windings:
        """Windings of rings in a plane."""
        return cls(rings, Spans.straight(rings, rings.segments), partial(left_of_line, rings), np.zeros(len(rings)))

    def round(self, lon: Floats, lat: Floats, feature: Ints | None = None) -> Wound:
        """The rings that wind round each point: among all, or among those of its feature."""
        point, ring = np.concatenate([np.empty((2, 0), dtype=np.int64), *self._in_boxes(lon, lat, feature)], axis=1)
        lon, lat, times = lon[point], lat[point], self._at_top[ring]
        wanted = np.flatnonzero(np.bincount(ring, minlength=len(self.rings))[self._ring])
        spans, westwards = self._spans[wanted], self._westwards[wanted]
        for span, pair in spanned(ring, lon, self._ring[wanted], spans.west, spans.east):
            height = lat[pair]
            passed = height < spans.south[span]
            close = np.flatnonzero(~passed & (height <= spans.north[span]))
            side = self._left_of(spans.start[span[close]], lon[pair[close]], height[close])
            passed[close] = side * westwards[span[close]] > 0
            times += sum_by(pair[passed], westwards[span[passed]], len(times))
        wound = np.flatnonzero(times)
        wound = wound[np.lexsort((ring[wound], point[wound]))]
        return Wound(point[wound], ring[wound], times[wound])

    def _in_boxes(self, lon: Floats, lat: Floats, feature: Ints | None) -> Iterator[Ints]:
        if feature is None:  # Bands of latitude keep a ring from being tried with all points north and south of it.
            borders = np.sort(lat)[:: int(4 * np.sqrt(len(lat))) + 1]
            group, lowest, highest = (np.searchsorted(borders, each) for each in (lat, self._south, self._north))
            rings, band = expand(highest - lowest + 1)
            ring_group = lowest[rings] + band
        else:
            group = feature
            rings = np.arange(len(self.rings))
            ring_group = self.rings.feature
        for span, point in spanned(group, lon, ring_group, self._west[rings], self._east[rings]):
            ring = rings[span]
            yield np.array([point, ring])[:, (lat[point] >= self._south[ring]) & (lat[point] <= self._north[ring])]


def inside(rings: Lines, wound: Wound) -> tuple[Ints, Ints]:
    """The points that are inside features, and those features: a shell winds round them, and none of its holes."""
    shell = rings.shells[wound.ring]
    alone = starts_group(wound.point, shell) & ends_group(wound.point, shell) & (rings.role[wound.ring] != HOLE)
    point, feature = wound.point[alone], rings.feature[wound.ring[alone]]
    once = starts_group(point, feature)
    return point[once], feature[once]


def is_plain(lines: Lines) -> Bools:
    """For each line, whether it can be drawn as it stands: it is open, or an unbroken ring with its inside within."""
    if np.all(lines.role == OPEN):
        return np.ones(len(lines), dtype=bool)
    lon = lines.vertices.lon
    unbroken = (lines.sum_of_segments(np.abs(lines.steps(lon)) > 180) == 0) & (lon[lines.firsts] == lon[lines.lasts])
    return (lines.role == OPEN) | (unbroken & (windings_at_north_pole(lines) == 0))


def windings_at_north_pole(rings: Lines) -> Floats:
    steps = np.where(is_jump(rings), 0, rings.steps(rings.vertices.lon))
    round_the_pole = np.where(_nearer_pole(rings) > 0, turns(rings, steps), 0)
    return np.round(rings.signed_area - left_shares(rings, steps) + round_the_pole)


def turns(rings: Lines, steps: Floats) -> Floats:
    """How often each ring goes eastwards round the globe, given each segment's step in longitude."""
    return np.round(rings.sum_of_segments(steps) / 360)


def left_shares(rings: Lines, steps: Floats) -> Floats:
    """The mean over a sphere of each ring's winding, if that is 0 at the pole further from its start.

    It is the sum of the triangles that the edges make with the nearer pole, so a tiny ring keeps its sign even there.
    The rings need not have been cut.
    """
    lat1, lat2 = rings.vertices.lat[rings.segments], rings.vertices.lat[rings.segments + 1]
    # Each triangle is worked out with the pole of its own edge, where the formula has no singularity.
    own_pole = np.copysign(1, np.where(lat1 == -lat2, lat1, lat1 + lat2))
    size = np.tan(np.radians(45 - own_pole * lat1 / 2)) * np.tan(np.radians(45 - own_pole * lat2 / 2))
    triangle = np.arctan2(size * np.sin(np.radians(steps)), 1 + size * np.cos(np.radians(steps))) / (2 * np.pi)
    pole = _nearer_pole(rings)
    triangle = np.where(own_pole == pole[rings.line_of_segment], triangle, steps / 360 - triangle)
    # Leaving out the cap above the ring's start cancels the rounding errors of the steps.
    cap = np.sin(np.radians(45 - np.abs(rings.vertices.lat[rings.firsts]) / 2)) ** 2
    return pole * (
        rings.sum_of_segments(triangle - cap[rings.line_of_segment] * steps / 360) + cap * turns(rings, steps)
    )


def _nearer_pole(rings: Lines) -> Floats:
    return np.copysign(1, rings.vertices.lat[rings.firsts])
