"""A raster of heights that is too large to hold, seen through one window at a time.

Places on it are a column and a row, which are whole at the centre of a cell.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from ...support.arrays import Bools, Floats, Ints, starts_group
from ...support.progress import checkpoint

_TILE = 512  # cells


class Grid(Protocol):
    @property
    def columns(self) -> int: ...

    @property
    def rows(self) -> int: ...

    @property
    def period(self) -> int:
        """The columns in a full turn of longitude, on a map that repeats sideways by whole ones. Otherwise 0."""

    def to_cells(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """The column and row, also beyond the raster's edge. NaN where its map does not reach."""

    def from_cells(self, column: Floats, row: Floats) -> tuple[Floats, Floats]:
        """The longitude and latitude. NaN for what is no place."""

    def read(self, columns: range, rows: range) -> Floats:
        """Heights in metres for a block within the raster, row by row. NaN for no-data."""


def touches(grid: Grid, column: Floats, row: Floats, margin: Floats | float = 0) -> Bools:
    """Whether the box around some places, which run along the first axis, comes within a margin of the raster."""
    across, down = (
        (places.max(axis=0) + margin >= -0.5) & (places.min(axis=0) - margin <= size - 0.5)
        for places, size in ((column, grid.columns), (row, grid.rows))
    )
    return across & down


def group_by_tile(column: Floats, row: Floats) -> Iterator[Ints]:
    """The numbers of the places in each square of the raster, in the order in which files store their cells."""
    across = (column // _TILE).astype(np.int64)
    down = (row // _TILE).astype(np.int64)
    order = np.lexsort((across, down))
    if len(order):
        yield from np.split(order, np.flatnonzero(starts_group(across[order], down[order]))[1:])


def highest_around(grid: Grid, column: Floats, row: Floats) -> Floats:
    """The highest cell within a few hundred of each place. NaN where there is none."""
    highest = np.full(len(column), np.nan)
    known = np.flatnonzero(~np.isnan(column + row))
    column, row = np.clip(column[known], 0, grid.columns - 1), np.clip(row[known], 0, grid.rows - 1)
    for tile in group_by_tile(column, row):
        around = (places[tile[0]] // _TILE * _TILE + np.array([-0.5, 1.5]) * _TILE for places in (column, row))
        highest[known[tile]] = Window(grid, *around).highest
    return highest


class Window:
    """The cells around some places. Those beyond the raster's edge are no-data."""

    def __init__(self, grid: Grid, column: Floats, row: Floats) -> None:
        checkpoint()
        # One cell to spare on each side allows for rounding.
        self._left, self._top = int(np.floor(column.min())) - 1, int(np.floor(row.min())) - 1
        right, bottom = int(np.floor(column.max())) + 3, int(np.floor(row.max())) + 3
        self._heights = np.full((bottom - self._top, right - self._left), np.nan)
        columns = range(max(self._left, 0), min(right, grid.columns))
        rows = range(max(self._top, 0), min(bottom, grid.rows))
        if columns and rows:
            within = self._heights[rows.start - self._top :, columns.start - self._left :]
            within[: len(rows), : len(columns)] = grid.read(columns, rows)

    @property
    def highest(self) -> float:
        return float(np.fmax.reduce(self._heights, axis=None))

    def heights(self, column: Floats, row: Floats) -> Floats:
        """The heights at places, bilinear between the centres of cells. NaN within a cell of no-data."""
        x, y = column - self._left, row - self._top
        left, top = x.astype(np.int64), y.astype(np.int64)
        x -= left
        y -= top
        width = self._heights.shape[1]
        first = top * width + left
        cells = self._heights.ravel()
        corners = [cells[step:].take(first) for step in (0, 1, width, width + 1)]
        upper, lower = (one + x * (other - one) for one, other in (corners[:2], corners[2:]))
        heights = upper + y * (lower - upper)

        unsure = np.flatnonzero(np.isnan(heights))
        own_cell = cells[first[unsure] + (x[unsure] >= 0.5) + width * (y[unsure] >= 0.5)]
        rim = unsure[~np.isnan(own_cell)]
        heights[rim] = _interpolate_known(np.array([corner[rim] for corner in corners]), x[rim], y[rim])
        return heights


def _interpolate_known(corners: Floats, x: Floats, y: Floats) -> Floats:
    """Interpolate among the known corners, so that the ground reaches the edge of its last cell."""
    weights = np.array([(1 - x) * (1 - y), x * (1 - y), (1 - x) * y, x * y]) * ~np.isnan(corners)
    return np.nansum(weights * corners, axis=0) / weights.sum(axis=0)
