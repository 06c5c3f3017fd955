"""The nearest feature to each cell of a grid, with the answers and the ties of `nearest`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry import Geometries
from ...geometry.segments import Segments
from ...methods import Points
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, starts_group
from ..make_valid import with_true_outlines
from ..nearest import Index
from ..nearest.ranking import TIE
from .candidates import CandidateSearch, SegmentTree
from .distances import distances_to
from .tiles import quadtree, z_order

NO_TARGET = -1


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
        self._interiors = None if to_boundary or not len(targets.rings) else targets.interiors
        self._segments = segments = _without_repeats(targets.segments)
        self._goes_on = (segments.lon1 == np.roll(segments.lon2, 1)) & (segments.lat1 == np.roll(segments.lat2, 1))
        self._goes_on[:1] = False
        self._tree = SegmentTree(targets.ellipsoid, segments) if len(segments) else None

    def of_cells(self, lon: Floats, lat: Floats, *, with_ties_inside: bool = True) -> NearestToCells:
        """The answers for a window of cells, indexed by row and column. Cells that are no place are NaN.

        A cell inside a polygon may touch an earlier target too. That is looked for only `with_ties_inside`.
        """
        cells = Points.at(lon.ravel(), lat.ravel())
        codes = z_order(*lon.shape)
        distance, azimuth = np.full((2, len(cells)), np.nan)
        found = NearestToCells(distance, azimuth, np.full(len(cells), NO_TARGET))
        is_inside = np.zeros(len(cells), dtype=bool)
        if self._interiors:
            cell, target = self._interiors.containing(cells.lon, cells.lat)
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
        by_tiles = self._by_tiles(self._tree, cells[near], positions[near], codes[order[near]], limit)
        for rows, blocks in ((order[near], by_tiles), (order[far], self._one_by_one(cells[far]))):
            for cell, (distance, azimuth, target) in blocks if len(rows) else ():
                earlier = found.target[rows[cell]]
                wins = (distance <= limit) & ((earlier == NO_TARGET) | (target < earlier))
                row = rows[cell[wins]]
                found.distance[row], found.azimuth[row], found.target[row] = distance[wins], azimuth[wins], target[wins]

    def _by_tiles(self, tree: SegmentTree, cells: Points, positions: Floats, codes: Ints, limit: float) -> _Blocks:
        geodesic = Geodesic(self._ellipsoid)
        for pairs in CandidateSearch(tree, cells, quadtree(positions, codes), limit).blocks():
            cell, segment = pairs.cell, pairs.segment
            distance, azimuth = distances_to(geodesic, self._segments, pairs, self._goes_on, cells)
            best = _earliest_of_nearest(cell, segment, distance)
            yield cell[best], NearestToCells(distance[best], azimuth[best], self._segments.feature[segment[best]])

    def _one_by_one(self, cells: Points) -> _Blocks:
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


def _without_repeats(segments: Segments) -> Segments:
    """Leave out segments that repeat an earlier one in either direction, as shared borders do. They never win."""
    start, end = segments.lon1 + 1j * segments.lat1, segments.lon2 + 1j * segments.lat2
    order = np.argsort(((start + end) * np.exp(1j)).real, kind="stable")  # Repeats come together.
    start, end = start[order], end[order]
    is_same = (start[1:] == start[:-1]) & (end[1:] == end[:-1])
    is_reversed = (start[1:] == end[:-1]) & (end[1:] == start[:-1])
    is_kept = np.ones(len(segments), dtype=bool)
    is_kept[order[1:][is_same | is_reversed]] = False
    return segments[is_kept]
