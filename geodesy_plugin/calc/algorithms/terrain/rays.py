"""Geodesics, cut into pieces that are straight on a raster.

Solving and projecting every sample would take far longer than reading it. So each geodesic is halved until the middle
of every piece lies on its chord, and samples are placed along the chords. Halving also finds the edge of the map: a
piece that jumps across it never straightens, and is dropped once it is too short to matter.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, expand, slices_within
from ...support.table import Table
from .grid import Grid, touches

NEGLIGIBLE = 1e-3  # metres

_LEAST_PIECES = 16  # so that a ray within a single cell still has a profile
_LONGEST_FIRST_PIECE = 2e-3  # radii of the body: too short to bend both ways, which its middle would not show
_MOST_BEND = 4e-3  # cells, before a last halving that leaves a quarter of it
_SHORTEST, _LONGEST = 0.25, 256  # cells
_PIECES_AT_ONCE = 40_000


@dataclass(frozen=True)
class Rays(Table):
    """Geodesics from their starts. Their lengths are above 0."""

    lon: Floats
    lat: Floats
    azimuth: Floats
    length: Floats


@dataclass(frozen=True)
class RaySegments(Table):
    """Straight pieces of rays, with a column for each end. `column` and `row` are NaN if one misses the raster."""

    ray: Ints
    distance: Floats
    column: Floats
    row: Floats


def straight_segments(ellipsoid: Ellipsoid, grid: Grid, rays: Rays) -> Iterator[RaySegments]:
    """Cut rays into straight pieces, in bounded lots. Each lot is in the order of its rays."""

    def locate(ray: Ints, distance: Floats) -> tuple[Floats, Floats]:
        there = Geodesic(ellipsoid).direct(rays.lon[ray], rays.lat[ray], rays.azimuth[ray], distance)
        return grid.to_cells(there.lon, there.lat)

    counts = np.maximum(np.ceil(rays.length / (_LONGEST_FIRST_PIECE * ellipsoid.semi_major)), _LEAST_PIECES).astype(int)
    for part in slices_within(counts, _PIECES_AT_ONCE):
        ray, place = expand(counts[part] + 1)
        ray += part.start
        distance = rays.length[ray] * (place / counts[ray])
        ends = np.flatnonzero(place)[:, None] + np.arange(-1, 1)
        waiting = [RaySegments(ray[ends[:, 0]], *(each[ends] for each in (distance, *locate(ray, distance))))]
        while waiting:
            pieces = waiting.pop()
            done, bent = _halve(grid, pieces, *locate(pieces.ray, pieces.distance.mean(axis=1)))
            yield done
            waiting += [bent[start : start + _PIECES_AT_ONCE] for start in range(0, len(bent), _PIECES_AT_ONCE)]


def _halve(
    grid: Grid, pieces: RaySegments, middle_column: Floats, middle_row: Floats
) -> tuple[RaySegments, RaySegments]:
    """The halves that are done with, and those to halve again."""
    distance, column, row = (
        np.array([ends[:, 0], middle, ends[:, 1]])
        for ends, middle in (
            (pieces.distance, pieces.distance.mean(axis=1)),
            (pieces.column, middle_column),
            (pieces.row, middle_row),
        )
    )
    bend = np.hypot(column[1] - (column[0] + column[2]) / 2, row[1] - (row[0] + row[2]) / 2)
    span = np.hypot(np.ptp(column, axis=0), np.ptp(row, axis=0))
    straight = ((bend <= _MOST_BEND) & (span <= _LONGEST)) | (span <= _SHORTEST)
    misses = np.isnan(column).all(axis=0) | (~np.isnan(bend) & ~touches(grid, column, row, bend))
    column[:, misses] = row[:, misses] = np.nan

    halves = RaySegments(
        np.repeat(pieces.ray, 2), *(each.T[:, [0, 1, 1, 2]].reshape(-1, 2) for each in (distance, column, row))
    )
    done, matters = straight | misses, distance[2] - distance[0] > NEGLIGIBLE
    return halves[np.repeat(done, 2)], halves[np.repeat(~done & matters, 2)]
