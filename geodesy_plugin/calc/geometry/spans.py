"""Segments by the longitudes that they span, and which of them pass north of a point."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..paths import Geodesic
from ..support.arrays import Floats, Ints, expand_in_blocks
from ..support.progress import checkpoint
from ..support.table import Table
from .densify import Legs, divide, parts_needed
from .lines import Lines

_PAIRS_AT_ONCE = 200_000
_LONGEST_STEP = 10  # degrees


@dataclass(frozen=True)
class Spans(Table):
    """The boxes around segments that do not cross the antimeridian."""

    start: Ints  # the first vertex
    west: Floats
    east: Floats
    south: Floats
    north: Floats

    @classmethod
    def straight(cls, lines: Lines, starts: Ints) -> Spans:
        x, y = (values[np.array([starts, starts + 1])] for values in (lines.vertices.x, lines.vertices.y))
        return cls(starts, x.min(axis=0), x.max(axis=0), y.min(axis=0), y.max(axis=0))

    @classmethod
    def geodesic(cls, path: Geodesic, lines: Lines, starts: Ints) -> Spans:
        """The boxes of geodesics, which bow towards the pole, and most if both ends are as high as the higher one."""
        ends = cls.straight(lines, starts)
        narrowing = np.cos(np.radians(np.minimum((ends.east - ends.west) / (2 - 2 * path.ellipsoid.flattening), 90)))
        south, north = (np.degrees(np.arctan2(np.tan(np.radians(lat)), narrowing)) for lat in (ends.south, ends.north))
        return cls(starts, ends.west, ends.east, np.minimum(south, ends.south), np.maximum(north, ends.north))


def shortened(path: Geodesic, lines: Lines) -> Lines:
    """Divide long segments, so that their boxes are tight and no point in one is near the antipode of its start."""
    starts = lines.segments[np.hypot(lines.steps(lines.vertices.lon), lines.steps(lines.vertices.lat)) > _LONGEST_STEP]
    legs = Legs.of(path, lines, starts)
    parts = parts_needed(legs.length, np.radians(_LONGEST_STEP) * path.ellipsoid.semi_major)
    return divide(path, lines, starts, legs, parts)


def left_of_line(lines: Lines, starts: Ints, x: Floats, y: Floats) -> Floats:
    """Row by row, positive if a point is on the left of a straight segment."""
    xs, ys = lines.vertices.x, lines.vertices.y
    return (xs[starts + 1] - xs[starts]) * (y - ys[starts]) - (ys[starts + 1] - ys[starts]) * (x - xs[starts])


def left_of_path(path: Geodesic, lines: Lines, starts: Ints, lon: Floats, lat: Floats) -> Floats:
    """Row by row, about how many metres a point is on the left of a short geodesic segment."""
    segments, segment = np.unique(starts, return_inverse=True)
    return Legs.of(path, lines, segments)[segment].left_of(path, lon, lat)


def spanned(group: Ints, lon: Floats, span_group: Ints, west: Floats, east: Floats) -> Iterator[tuple[Ints, Ints]]:
    """In blocks, every span with every point of its group that lies from its west up to, but not on, its east."""
    keys = group + 1j * lon  # Complex numbers sort by their real part first.
    order = np.argsort(keys)
    first, stop = np.searchsorted(keys[order], [span_group + 1j * west, span_group + 1j * east])
    for span, place in expand_in_blocks(stop - first, _PAIRS_AT_ONCE):
        checkpoint()
        yield span, order[first[span] + place]
