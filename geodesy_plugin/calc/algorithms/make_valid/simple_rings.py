"""Proofs on whole arrays that a feature is one ring that does not meet itself. They spare most a call of GEOS."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.lines import Lines
from ...support.arrays import Bools, Floats, Ints, ends_group, expand, slices_within, starts_group

_ROUNDING = 1e-12
_MOST_VERTICES = 200  # GEOS checks a longer ring faster.
_PAIRS_AT_ONCE = 200_000


def is_star_shaped(rings: Lines) -> Bools:
    """Whether each ring goes once round the mean of its vertices, always the same way. Then it cannot meet itself."""
    sizes, firsts, lasts = np.diff(rings.offsets), rings.firsts, rings.lasts
    x, y = (
        each - np.repeat(np.add.reduceat(each, firsts) / sizes, sizes) for each in (rings.vertices.x, rings.vertices.y)
    )
    next_x, next_y = np.roll(x, -1), np.roll(y, -1)
    ahead, behind = x * next_y, y * next_x
    way = np.sign(ahead - behind) * (np.abs(ahead - behind) > _ROUNDING * np.abs(ahead))
    rises = ((y < 0) & (next_y >= 0)).astype(np.int64)
    way[lasts] = rises[lasts] = 0
    is_closed = (x[firsts] == x[lasts]) & (y[firsts] == y[lasts])
    return (
        _is_alone(rings)
        & is_closed
        & (np.abs(np.add.reduceat(way, firsts)) == sizes - 1)
        & (np.add.reduceat(rises, firsts) == 1)
    )


def is_clearly_simple(rings: Lines, margin: Floats) -> Bools:
    """Whether each ring would be simple wherever its edges ran within a margin of their straight lines."""
    is_simple = _is_alone(rings) & (np.diff(rings.offsets) <= _MOST_VERTICES)
    rings, margin = rings[is_simple], margin[is_simple]
    x, y, ring = rings.vertices.x, rings.vertices.y, rings.line_of_vertex
    margin = 2 * margin + _ROUNDING * rings.extent(np.abs(x) + np.abs(y))[1]
    length = np.hypot(np.diff(x), np.diff(y))
    is_clear = np.abs(rings.planar_areas(x, y)) > margin * rings.sum_of_segments(length[rings.segments])
    is_clear &= (x[rings.firsts] == x[rings.lasts]) & (y[rings.firsts] == y[rings.lasts])

    def passes(edge: Ints, other: Ints) -> Bools:
        """Whether the other edge lies wholly on one side of an edge."""
        dx, dy, least = x[edge + 1] - x[edge], y[edge + 1] - y[edge], margin[ring[edge]] * length[edge]
        a, b = (dx * (y[end] - y[edge]) - dy * (x[end] - x[edge]) for end in (other, other + 1))
        return (np.minimum(a, b) > least) | (np.maximum(a, b) < -least)

    for one, other in _close_edges(rings, margin):
        is_clear[ring[one[~(passes(one, other) | passes(other, one))]]] = False
    is_simple[is_simple] = is_clear
    return is_simple


def greatest_bows(rings: Lines) -> Floats:
    """For each ring, a generous bound in degrees on how far its geodesics lie from straight lines on a world map."""
    lon, lat = rings.vertices.lon, rings.vertices.lat
    squares = np.zeros(len(lon))
    squares[rings.segments] = rings.steps(lon) ** 2 + rings.steps(lat) ** 2
    return np.radians(rings.extent(squares)[1]) * (1 + np.tan(np.radians(rings.extent(np.abs(lat))[1]))) / 4


def _close_edges(rings: Lines, margin: Floats) -> Iterator[tuple[Ints, Ints]]:
    """In blocks, the first vertices of each two edges whose boxes are within the margin, other than neighbours."""
    x, y, start, ring = rings.vertices.x, rings.vertices.y, rings.segments, rings.line_of_segment
    # One sweep from west to east serves all rings, once each is squeezed into a unit of its own.
    west, east = rings.extent(x)
    scale = 1 / (east - west + 2 * margin + np.finfo(float).tiny ** 0.5)
    place = (x - west[rings.line_of_vertex]) * scale[rings.line_of_vertex] + 2 * rings.line_of_vertex
    begins = np.minimum(place[start], place[start + 1])
    order = np.argsort(begins, kind="stable")
    start = start[order]
    ends = np.maximum(place[start], place[start + 1]) + (margin * scale)[ring] + _ROUNDING * len(rings)
    later = np.searchsorted(begins[order], ends) - np.arange(len(start)) - 1
    south, north = np.minimum(y[start], y[start + 1]) - margin[ring], np.maximum(y[start], y[start + 1])
    for part in slices_within(later, _PAIRS_AT_ONCE):
        one, step = expand(later[part])
        one += part.start
        other = one + step + 1
        apart = np.abs(start[one] - start[other])
        is_close = (apart > 1) & (south[one] <= north[other]) & (south[other] <= north[one])
        one, other, apart = one[is_close], other[is_close], apart[is_close]
        is_closing = apart == np.diff(rings.offsets)[ring[one]] - 2
        yield start[one[~is_closing]], start[other[~is_closing]]


def _is_alone(rings: Lines) -> Bools:
    return starts_group(rings.feature) & ends_group(rings.feature)
