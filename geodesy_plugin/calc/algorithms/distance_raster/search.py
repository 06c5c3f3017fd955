"""The nearest feature to each cell of a grid, with the answers and the ties of `nearest`.

Most cells are nearest to a vertex, which chords can tell. For the others, chords give so good a guess at the foot of
the perpendicular that checking it is usually all there is to do. So a cell costs about one geodesic.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry import Geometries
from ...geometry.closest_point import closest_points_on
from ...geometry.lines import TOUCHING
from ...geometry.segments import Segments
from ...geometry.tangent_plane import in_space
from ...methods import Points, Ruler
from ...paths import Arrival, Geodesic
from ...support.arrays import Bools, Floats, Ints, norms, starts_group
from ..make_valid import with_true_outlines
from ..nearest import Index
from ..nearest.contacts import DistinctInteriors
from ..nearest.ranking import TIE
from .bisectors import bisector_margin
from .candidates import CandidateSearch, CellCandidates, SegmentTree, quadtree, z_order

NO_TARGET = -1
# In least radii of curvature. Short of a quarter circuit, the distance along a segment has a single hollow.
_LONGEST_CHORD = 1.35
_SQUARE = 3e-8  # radians by which a geodesic may miss the perpendicular: less than a 32-bit azimuth shows
_NOISE = 5e-15  # radii


class NearestToCells(NamedTuple):
    """Arrays by row and column. A cell without a target has NaN, and so has the azimuth at no distance."""

    distance: Floats
    azimuth: Floats
    target: Ints


_Blocks = Iterator[tuple[Ints, NearestToCells]]  # some cells, and their answers


class Proximity:
    """Finds the nearest target within `max_distance`. `to_boundary` takes polygons for their outlines alone."""

    def __init__(self, targets: Geometries, max_distance: float = np.inf, *, to_boundary: bool = False) -> None:
        self._ellipsoid = targets.ellipsoid
        self._max_distance, self._to_boundary = max_distance, to_boundary
        self._targets = targets = with_true_outlines(targets) if to_boundary else targets
        self._interiors = None if to_boundary or not len(targets.rings) else DistinctInteriors(targets)
        self._segments = segments = _distinct_segments(targets.segments)
        self._goes_on = (segments.lon1 == np.roll(segments.lon2, 1)) & (segments.lat1 == np.roll(segments.lat2, 1))
        self._goes_on[:1] = False
        self._tree = SegmentTree(targets.ellipsoid, segments) if len(segments) else None

    def nearest_to_cells(self, lon: Floats, lat: Floats, *, with_ties_inside: bool = True) -> NearestToCells:
        """The answers for a window of cells, indexed by row and column. Cells that are no place are NaN.

        A cell inside a polygon may touch an earlier target too. That is looked for only `with_ties_inside`.
        """
        cells = Points.at(lon.ravel(), lat.ravel())
        codes = z_order(*lon.shape)
        distance, azimuth = np.full((2, len(cells)), np.nan)
        found = NearestToCells(distance, azimuth, np.full(len(cells), NO_TARGET))
        is_inside = np.zeros(len(cells), dtype=bool)
        if self._interiors:
            cell, target = self._interiors.containing(cells.lon, cells.lat, 1)
            earliest = starts_group(cell)
            is_inside[cell] = True
            found.distance[cell], found.target[cell[earliest]] = 0, target[earliest]
        self._search(cells, codes, ~is_inside & ~np.isnan(cells.lon + cells.lat), self._max_distance, found)
        if with_ties_inside:
            self._search(cells, codes, is_inside & (found.target > 0), 0, found)
        return NearestToCells._make(values.reshape(lon.shape) for values in found)

    def _search(self, cells: Points, codes: Ints, wanted: Bools, limit: float, found: NearestToCells) -> None:
        """Enter for the wanted cells the nearest segment within the limit, unless they have an earlier target."""
        if self._tree is None or not wanted.any():
            return
        order = np.flatnonzero(wanted)[np.argsort(codes[wanted])]
        cells = cells[order]
        positions = self._ellipsoid.position(cells.lon, cells.lat)
        is_opposite = self._tree.lies_opposite(positions)
        near, far = np.flatnonzero(~is_opposite), np.flatnonzero(is_opposite)
        by_tiles = self._search_tiles(self._tree, cells[near], positions[near], codes[order[near]], limit)
        for rows, blocks in ((order[near], by_tiles), (order[far], self._search_singly(cells[far]))):
            for cell, (distance, azimuth, target) in blocks if len(rows) else ():
                earlier = found.target[rows[cell]]
                wins = (distance <= limit) & ((earlier == NO_TARGET) | (target < earlier))
                row = rows[cell[wins]]
                found.distance[row], found.azimuth[row], found.target[row] = distance[wins], azimuth[wins], target[wins]

    def _search_tiles(self, tree: SegmentTree, cells: Points, positions: Floats, codes: Ints, limit: float) -> _Blocks:
        geodesic = Geodesic(self._ellipsoid)
        for pairs in CandidateSearch(tree, cells, quadtree(positions, codes), limit).blocks():
            cell, segment = pairs.cell, pairs.segment
            distance, azimuth = distances_to(geodesic, self._segments, pairs, self._goes_on, cells)
            best = _earliest_of_nearest(cell, segment, distance)
            yield cell[best], NearestToCells(distance[best], azimuth[best], self._segments.feature[segment[best]])

    def _search_singly(self, cells: Points) -> _Blocks:
        """Search as for any points, with geodesics."""
        near = self._index.nearest(Geometries.from_points(self._ellipsoid, cells.lon, cells.lat), 1, self._max_distance)
        yield near.origin, NearestToCells(near.distance, near.azimuth, near.target)

    @cached_property
    def _index(self) -> Index:
        return Index(self._targets, to_boundary=self._to_boundary)


def _earliest_of_nearest(cell: Ints, segment: Ints, distance: Floats) -> Ints:
    """For each cell, the row of the earliest segment that ties for the least distance."""
    is_first = starts_group(cell)
    firsts, group = np.flatnonzero(is_first), np.cumsum(is_first) - 1
    tied = np.where(distance <= np.minimum.reduceat(distance, firsts)[group] + TIE, segment, np.iinfo(np.int64).max)
    return np.flatnonzero(tied == np.minimum.reduceat(tied, firsts)[group])


def _distinct_segments(segments: Segments) -> Segments:
    """Leave out segments that repeat an earlier one in either direction, as shared borders do. They never win."""
    start, end = segments.lon1 + 1j * segments.lat1, segments.lon2 + 1j * segments.lat2
    order = np.argsort(((start + end) * np.exp(1j)).real, kind="stable")  # Repeats come together.
    start, end = start[order], end[order]
    is_same = (start[1:] == start[:-1]) & (end[1:] == end[:-1])
    is_reversed = (start[1:] == end[:-1]) & (end[1:] == start[:-1])
    is_kept = np.ones(len(segments), dtype=bool)
    is_kept[order[1:][is_same | is_reversed]] = False
    return segments[is_kept]


class Distances(NamedTuple):
    distance: Floats  # infinite for a segment that cannot be nearer than the one before it
    azimuth: Floats  # at the cell


def distances_to(
    geodesic: Geodesic, segments: Segments, pairs: CellCandidates, goes_on: Bools, cells: Points
) -> Distances:
    """The shortest geodesic of each pair. `goes_on` says for each segment that it starts at the previous end."""
    ellipsoid = geodesic.ellipsoid
    cells, positions, goes_on = cells[pairs.cell], pairs.position, goes_on[pairs.segment]
    used, row = np.unique(pairs.segment, return_inverse=True)
    few = segments[used]
    legs = few.legs[row]
    ends = Arrival(few.lon1, few.lat1, few.azimuth), few.legs.at(geodesic, few.length)
    (past_start, to_start), (past_end, to_end) = (
        _offsets_from(*in_space(ellipsoid, end), row, positions) for end in ends
    )
    chord = np.maximum(to_start, to_end)
    margin = bisector_margin(ellipsoid, chord) if pairs.margin is None else pairs.margin
    is_near = chord < _LONGEST_CHORD * ellipsoid.polar_radius**2 / ellipsoid.semi_major
    is_point = legs.length == 0
    # Further away the distance may rise and then fall, so both ends must agree.
    at_start = is_point | ((past_start < -margin) & (is_near | (past_end < -margin)))
    at_end = ~at_start & (past_end > margin) & (is_near | (past_start > margin))

    found = Distances(np.full(len(row), np.inf), np.full(len(row), np.nan))
    rows = np.flatnonzero((at_start & ~goes_on) | at_end)
    lon = np.where(at_end[rows], few.lon2[row[rows]], legs.lon[rows])
    lat = np.where(at_end[rows], few.lat2[row[rows]], legs.lat[rows])
    found.distance[rows], found.azimuth[rows], _ = Ruler(ellipsoid).measure(cells[rows], Points.at(lon, lat))

    rows = np.flatnonzero(~at_start & ~at_end)
    share = past_start[rows] / np.maximum(past_start[rows] - past_end[rows], _NOISE)
    guess = np.where(is_near[rows], np.clip(share, 0, 1) * legs.length[rows], np.nan)
    foot = closest_points_on(geodesic, legs[rows], cells.lon[rows], cells.lat[rows], guess, _SQUARE)
    found.distance[rows], found.azimuth[rows] = foot.distance, foot.back_azimuth
    touches = ~is_point & (found.distance <= TOUCHING)
    found.distance[touches], found.azimuth[touches] = 0, np.nan
    return found


def _offsets_from(ends: Floats, directions: Floats, row: Ints, positions: Floats) -> tuple[Floats, Floats]:
    """How far each position lies ahead of its segment's end, and how far from it, through space."""
    offset = positions - ends.take(row, axis=0)
    return np.einsum("ni,ni->n", offset, directions.take(row, axis=0)), norms(offset)
