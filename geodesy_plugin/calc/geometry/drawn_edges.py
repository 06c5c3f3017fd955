"""Edges as they are drawn: straight on a map, and so curved on the ellipsoid.

They are replaced by pieces short enough for each to pass as a geodesic, so that nothing else needs to know of them.
A curve's bow falls with the square of its length, so two samples of a piece say into how many parts it must go.
Where a polygon runs along the same stretch twice, both passes get the very same vertices, or they would cross at each.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic, Path, Rhumb
from ..support.arrays import Floats, Ints, expand, starts_group, sum_by
from .antimeridian import along_pole
from .densify import Legs, check_division, parts_needed, starts_after
from .deviation import QUARTERS, greatest_bow
from .lines import OPEN, Lines, Vertices
from .map_frame import MapFrame
from .spans import Spans, spanned

# In radii on the map. No longer piece is sampled: it might go the long way round.
_LONGEST_SAMPLED = 0.5
# A piece that is this short, and needs so few parts, bends evenly: its parts need no check.
_LONGEST_EVEN, _MOST_UNCHECKED = 0.03, 16
# Also in radii: an edge of 60 m hardly ever needs vertices, and one that misses a vertex by 6 µm touches it.
_SHORTEST_SHARED, _TOUCHING = 1e-5, 1e-12
_ROUNDS = 8
_MARGIN = 0.9
# Bows change an area by two thirds of their height times the perimeter.
_SHARE_OF_AREA = 1e-6
_LEAST_BOW = 1e-5  # metres: above the noise of projections
_LEAST_SHARE_OF_PERIMETER = 1e-10  # or a ring without area would get millions of vertices


class DrawnEdges:
    """Lines on their own map. `xy` has a row for each vertex."""

    def __init__(self, lines: Lines, xy: Floats, frame: MapFrame) -> None:
        # As two more values, the map's coordinates are interpolated along with Z and M.
        self._lines = _with_values(lines, np.column_stack([lines.vertices.values, xy]))
        self._frame = frame

    def followed(self, path: Geodesic, within: float, longest: float, *, keeps_area: bool) -> tuple[Lines, Floats]:
        """Add vertices until geodesics stay within so many metres of the edges. Gives the lines and their `xy`.

        A vertex that is off the map is NaN.
        """
        lines = self._through_touching_vertices(self._lines)
        starts = lines.segments[~along_pole(lines.vertices.lat, lines.segments)]
        parts = parts_needed(self._length_on_map(lines, starts), _LONGEST_SAMPLED)
        lines = self._divided(lines, starts, parts)
        starts = starts_after(starts, parts)
        allowed = np.minimum(within, _bows_that_keep_area(path, lines)) if keeps_area else np.full(len(lines), within)
        for _ in range(_ROUNDS):
            if not len(starts):
                break
            legs = Legs.of(path, lines, starts)
            for_bow = np.sqrt(self._bows(path, lines, starts, legs) / (_MARGIN * allowed[lines.line_of_vertex[starts]]))
            needed = np.fmax(np.fmax(np.ceil(for_bow), parts_needed(legs.length, longest)), 1)
            check_division(lines, starts, needed)
            is_even = (self._length_on_map(lines, starts) <= _LONGEST_EVEN) & (needed <= _MOST_UNCHECKED)
            again = (for_bow > 1) & ~is_even
            parts = np.where(again, np.maximum(2, np.ceil(2 * needed / _MOST_UNCHECKED)), needed)
            lines = self._divided(lines, starts, parts)
            starts = starts_after(starts, parts)
            starts = starts[np.repeat(again, parts.astype(np.int64))]
        return _with_values(lines, lines.vertices.values[:, :-2]), lines.vertices.values[:, -2:]

    def bows(self, path: Path, starts: Ints) -> tuple[Floats, Floats]:
        """How far the edges that begin at some vertices lie from their paths, and how long these are."""
        legs = Legs.of(path, self._lines, starts)
        return self._bows(path, self._lines, starts, legs), legs.length

    def azimuths(self, ellipsoid: Ellipsoid) -> tuple[Floats, Floats]:
        """The azimuths of each edge at its start and back from its end, along a rhumb line of about a metre."""
        lines = self._lines
        rhumb = Rhumb(ellipsoid)
        starts, (lon, lat) = lines.segments, (lines.vertices.lon, lines.vertices.lat)
        step = 1 / np.maximum(1, self._length_on_map(lines, starts) * ellipsoid.semi_major)
        ahead, behind = self._at(lines, starts, step), self._at(lines, starts, 1 - step)
        return (
            rhumb.inverse(lon[starts], lat[starts], ahead.lon, ahead.lat).azimuth,
            rhumb.inverse(lon[starts + 1], lat[starts + 1], behind.lon, behind.lat).azimuth,
        )

    def _through_touching_vertices(self, lines: Lines) -> Lines:
        """Lead the edges of rings through the vertices of their own feature that lie on them."""
        (x, y), feature = lines.vertices.values[:, -2:].T, lines.feature[lines.line_of_vertex]
        flat = lines.in_plane(x, y)
        reach = _TOUCHING * self._frame.radius
        starts = lines.segments[lines.role[lines.line_of_segment] != OPEN]
        starts = starts[self._length_on_map(lines, starts) > _SHORTEST_SHARED]
        boxes = Spans.straight(flat, starts)
        found = [np.empty((2, 0), dtype=np.int64)]
        for edge, vertex in spanned(feature, x, feature[starts], boxes.west - reach, boxes.east + reach):
            within = (y[vertex] >= boxes.south[edge] - reach) & (y[vertex] <= boxes.north[edge] + reach)
            found.append(np.array([starts[edge[within]], vertex[within]]))
        after, vertex = np.concatenate(found, axis=1)
        place = x + 1j * y
        step = place[after + 1] - place[after]
        seen = (place[vertex] - place[after]) * np.conj(step) / np.abs(step)  # along the edge, and to its left
        rows = np.flatnonzero((np.abs(seen.imag) <= reach) & (seen.real > reach) & (seen.real < np.abs(step) - reach))
        rows = rows[np.lexsort((seen.real[rows], after[rows]))]
        rows = rows[starts_group(after[rows], seen.real[rows])]
        values = lines.values_along(after[rows], seen.real[rows] / np.abs(step[rows]))
        touching = vertex[rows]
        values[:, -2:] = lines.vertices.values[touching, -2:]
        return lines.with_inserted(after[rows], self._located(values))

    def _bows(self, path: Path, lines: Lines, starts: Ints, legs: Legs) -> Floats:
        samples = (self._at(lines, starts, np.full(len(starts), fraction)) for fraction in QUARTERS)
        return greatest_bow(*(legs.left_of(path, sample.lon, sample.lat) for sample in samples))

    def _length_on_map(self, lines: Lines, starts: Ints) -> Floats:
        xy = lines.vertices.values[:, -2:]
        return np.hypot(*(xy[starts + 1] - xy[starts]).T) / self._frame.radius

    def _at(self, lines: Lines, starts: Ints, fraction: Floats) -> Vertices:
        return self._located(lines.values_along(starts, fraction))

    def _located(self, values: Floats) -> Vertices:
        lon, lat = self._frame.unproject(values[:, -2], values[:, -1])
        return Vertices.at(lon, np.clip(lat, -90, 90), values)

    def _divided(self, lines: Lines, starts: Ints, parts: Floats) -> Lines:
        edge, step = expand(parts.astype(np.int64) - 1)
        start, end = lines.vertices.values[starts[edge]], lines.vertices.values[starts[edge] + 1]
        from_middle = (2 * (step + 1) - parts[edge]) / parts[edge]  # which rounds alike in both directions
        values = (start + end + from_middle[:, None] * (end - start)) / 2
        return lines.with_inserted(starts[edge], self._located(values))


def _with_values(lines: Lines, values: Floats) -> Lines:
    return replace(lines, vertices=replace(lines.vertices, values=values))


def _bows_that_keep_area(path: Geodesic, lines: Lines) -> Floats:
    """For each line, by its polygon's area over its perimeter: on the map, and scaled as the perimeter is."""
    x, y = lines.vertices.values[:, -2:].T
    lengths = np.nan_to_num(Legs.of(path, lines).length), np.hypot(lines.steps(x), lines.steps(y))
    of_lines = np.abs(lines.planar_areas(x, y)), *map(lines.sum_of_segments, lengths)
    area, perimeter, drawn = (sum_by(lines.feature, each, 0)[lines.feature] for each in of_lines)
    with np.errstate(invalid="ignore"):
        thickness = area * perimeter / drawn**2
    least = np.maximum(_LEAST_BOW, _LEAST_SHARE_OF_PERIMETER * perimeter)
    return np.where(lines.role == OPEN, np.inf, np.fmax(_SHARE_OF_AREA * thickness, least))
