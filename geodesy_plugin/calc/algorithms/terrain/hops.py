"""Which vertices of a line carry antennas: its two ends, or all of them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ... import Geodesic, Points, closest_point
from ...geometry import Lines, Vertices
from ...support import Bools, Floats, Ints, Table, ends_group, place_in_group, starts_group
from ...support.angles import wrap_longitude

# A straight line on a map bends this little on the ground, and still means one link.
_STRAY_SHARE = 2e-3  # of its length
_LEAST_STRAY = 1.0  # metres
_ON_PATH = 1e-3  # metres: no mast stands so exactly in line by chance
_NONE = -1


@dataclass(frozen=True)
class Hops(Table):
    """Links between vertices of some lines, in the order of their features. A feature without one has a blank row."""

    feature: Ints
    start: Ints
    end: Ints
    begins_part: Bools

    @classmethod
    def end_to_end(cls, lines: Lines, count: int) -> Hops:
        """One for each of so many features, from its first vertex to its last."""
        start, end = np.full((2, count), _NONE)
        drawn = np.unique(lines.feature)
        start[drawn] = lines.firsts[starts_group(lines.feature)]
        end[drawn] = lines.lasts[ends_group(lines.feature)]
        return cls(np.arange(count), start, end, np.ones(count, dtype=bool))

    @classmethod
    def per_segment(cls, lines: Lines, count: int) -> Hops:
        """One for each segment. A vertex that is repeated counts once."""
        moves = (wrap_longitude(lines.steps(lines.vertices.lon)) != 0) | (lines.steps(lines.vertices.lat) != 0)
        start, line = lines.segments[moves], lines.line_of_segment[moves]
        segments = cls(lines.feature[line], start, start + 1, starts_group(line))
        whole = cls.end_to_end(lines, count)
        hops = cls.joined([segments, whole[~np.isin(whole.feature, segments.feature)]])
        return hops[np.argsort(hops.feature, kind="stable")]

    @property
    def number(self) -> Ints:
        """Counts from 1 within each feature."""
        return place_in_group(self.feature) + 1

    def lines(self, lines: Lines) -> Lines:
        """A line for each row that is not blank."""
        rows = np.flatnonzero(self.start != _NONE)
        return replace(Lines.between(lines.vertices[self.start[rows]], lines.vertices[self.end[rows]]), feature=rows)

    def ends(self, vertices: Vertices) -> Floats:
        """The longitudes and latitudes of the starts, and those of the ends. NaN for a blank row."""
        lon, lat = np.append(vertices.lon, np.nan), np.append(vertices.lat, np.nan)
        return np.array([(lon[rows], lat[rows]) for rows in (self.start, self.end)])

    @classmethod
    def detours(cls, path: Geodesic, lines: Lines, count: int) -> Ints:
        """The features that are not drawn along their one link: they leave it, turn back or have a break in it."""
        lines = lines[(np.bincount(lines.feature, np.diff(lines.offsets), count) > 2)[lines.feature]]
        if not len(lines):
            return np.empty(0, dtype=np.int64)
        vertices, feature = lines.vertices, lines.feature[lines.line_of_vertex]
        hop = cls.end_to_end(lines, count)[feature]
        lon, lat = hop.ends(vertices)[0]
        course = path.inverse(lon, lat, vertices.lon, vertices.lat)
        turn = np.radians(np.nan_to_num(course.azimuth - course.azimuth[hop.end]))
        tolerance = np.maximum(_STRAY_SHARE * course.distance[hop.end], _LEAST_STRAY)
        gain = np.diff(course.distance * np.cos(turn), prepend=0) * ~starts_group(feature)
        strays = (np.abs(course.distance * np.sin(turn)) > tolerance) | (gain < -tolerance)
        strays[lines.firsts] |= (gain > tolerance)[lines.firsts]
        return np.unique(feature[strays])

    def straight_on(self, path: Geodesic, start: Points, end: Points) -> Ints:
        """The hops that go straight on from the one before, as they do where a vertex was only added to draw a path."""
        rows = np.flatnonzero(~starts_group(self.feature))
        joins = path.inverse(end.lon[rows - 1], end.lat[rows - 1], start.lon[rows], start.lat[rows]).distance < _ON_PATH
        return rows[
            joins & (closest_point(path.ellipsoid, start[rows], start[rows - 1], end[rows]).distance < _ON_PATH)
        ]
