"""A viewshed: the views of many observers, each by the method that suits the map, summed up for each cell."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from tempfile import SpooledTemporaryFile
from typing import Any, NamedTuple

import numpy as np

from ....support.arrays import Bools, Floats, norms
from ....support.progress import advance, stage
from ..ground import Ground
from ..sight import ROUNDING
from .fan import Fan
from .observer import Cutout, Observer, View, bounding_block
from .plane import Plane
from .sweep import Sweep

_TILE = 256  # cells
_MOST_HELD_BYTES = 100_000_000  # More tiles than that go to the disk.
_SQUARE = 32  # cells along the side of a square, within which their area is taken to change evenly
_DECIDED = 1  # The state of a cell is 0 while nobody looks at it, and 2 once a gap leaves a view of it open.


class Tile(NamedTuple):
    """The result for a square of cells, given by its first cell and indexed by row and column."""

    column: int
    row: int
    seen_by: Floats  # how many observers see a cell; NaN if none looks at it, or none is sure to see it but one may
    least_height: Floats  # among the observers whose view has no gap; empty unless heights are kept


class Doubts(NamedTuple):
    """What puts one observer's view in doubt."""

    has_gap: bool  # that leaves an answer open
    is_coarse: bool
    shows_sea: bool = False  # whether a target would be seen on a sea at 0, where the ground is lower
    sea_changes_heights: bool = False


class ViewshedTally:
    """Counts who sees a target on each cell of `block`, which holds all cells within reach.

    Call `look`, and then read the `tiles`. Close it after use, since it may have a file.
    """

    def __init__(
        self, ground: Ground, observers: Sequence[Observer], target_height: float, *, keeps_heights: bool
    ) -> None:
        self._ground = ground
        self._target_height = target_height
        self._keeps_heights = keeps_heights
        self._observers = [
            replace(each, tallest_target=np.inf if keeps_heights else target_height) for each in observers
        ]
        self._cutouts = [Cutout.around(ground, each) for each in observers]
        self.block = bounding_block(ground.grid, self._cutouts)
        self.count_type = np.min_scalar_type(len(observers) + 1)  # which leaves a value for no-data
        square = (_TILE, _TILE)
        heights = ("least", np.float32, square if keeps_heights else (0, 0))
        self._blank = np.zeros((), [heights, ("count", self.count_type, square), ("state", np.uint8, square)])
        self._blank["least"] = np.nan
        self._file = SpooledTemporaryFile(_MOST_HELD_BYTES)  # noqa: SIM115
        self._offsets: dict[tuple[int, int], int] = {}

    def close(self) -> None:
        self._file.close()

    def look(self) -> list[Doubts]:
        """Add the views of all observers."""
        doubts = []
        for done, (observer, cutout) in enumerate(zip(self._observers, self._cutouts)):
            with stage(done / len(self._observers), (done + 1) / len(self._observers)):
                found = [self._add(view) for view in _views(self._ground, observer, cutout)]
            doubts.append(Doubts(*map(any, zip(*found))))
        return doubts

    def _add(self, view: View) -> Doubts:
        is_looked_at = ~np.isnan(view.least_height)
        clears = view.least_height <= self._target_height + ROUNDING
        is_open = clears & view.is_behind_gap
        state = is_looked_at.view(np.uint8) + is_open
        sees = clears & ~is_open
        top, left = view.row - self.block.top, view.column - self.block.left
        for (down, rows, own_rows), (across, columns, own_columns) in product(
            _split_at_tiles(top, state.shape[0]), _split_at_tiles(left, state.shape[1])
        ):
            given, own = (rows, columns), (own_rows, own_columns)
            if is_looked_at[given].any():
                tile = self._load((down, across))
                tile["count"][own] += sees[given]
                np.maximum(tile["state"][own], state[given], out=tile["state"][own])
                if self._keeps_heights:
                    least = np.where(view.is_behind_gap[given], np.nan, view.least_height[given])
                    np.fmin(tile["least"][own], least, out=tile["least"][own])
                self._store((down, across), tile)
        has_gap = (is_looked_at & view.is_behind_gap if self._keeps_heights else is_open).any()
        is_low = view.height < 0
        if not (self._ground.may_have_sea and is_low.any()):
            return Doubts(bool(has_gap), view.is_coarse)
        least = view.least_height[is_low]
        shows_sea = (least + view.height[is_low] <= self._target_height + ROUNDING).any()
        return Doubts(bool(has_gap), view.is_coarse, bool(shows_sea), self._keeps_heights and bool((least > 0).any()))

    def tiles(self) -> Iterator[Tile]:
        """The tiles that any observer looks at, row by row."""
        for done, (down, across) in enumerate(sorted(self._offsets)):
            advance(done / len(self._offsets))
            tile = self._load((down, across))
            row, column = down * _TILE, across * _TILE
            within = np.s_[: self.block.rows - row, : self.block.columns - column]
            count, state, least = (tile[name][within] for name in ("count", "state", "least"))
            count = np.where((count > 0) | (state == _DECIDED), count.astype(np.float32), np.nan)
            yield Tile(column, row, count, np.where(least <= ROUNDING, 0, least))

    def area_seen(self, tile: Tile) -> float:
        """The true area of the cells of a tile that any observer sees."""
        if not (tile.seen_by > 0).any():
            return 0.0
        seen: Bools = np.zeros((_TILE, _TILE), dtype=bool)
        seen[: tile.seen_by.shape[0], : tile.seen_by.shape[1]] = tile.seen_by > 0
        squares = seen.reshape(-1, _SQUARE, _TILE // _SQUARE, _SQUARE)
        down, across = np.nonzero(squares.any(axis=(1, 3)))
        squares = squares[down, :, across]
        cells = squares.sum(axis=(1, 2))
        row = tile.row + _SQUARE * down + squares.sum(axis=2) @ np.arange(_SQUARE) / cells
        column = tile.column + _SQUARE * across + squares.sum(axis=1) @ np.arange(_SQUARE) / cells
        return float(np.nansum(cells * self._cell_areas(column, row)))

    def _cell_areas(self, column: Floats, row: Floats) -> Floats:
        across, down = np.array([[-0.5, 0.5, 0, 0], [0, 0, -0.5, 0.5]])[:, :, None]
        sides = self.block.from_cells((column + across).ravel(), (row + down).ravel())
        left, right, top, bottom = self._ground.ellipsoid.position(*sides).reshape(4, len(row), 3)
        return norms(np.cross(right - left, bottom - top))

    def _load(self, key: tuple[int, int]) -> Any:
        if key not in self._offsets:
            return self._blank.copy()
        self._file.seek(self._offsets[key])
        return np.frombuffer(bytearray(self._file.read(self._blank.nbytes)), self._blank.dtype).reshape(())

    def _store(self, key: tuple[int, int], tile: Any) -> None:
        self._file.seek(self._offsets.setdefault(key, len(self._offsets) * self._blank.nbytes))
        self._file.write(tile.tobytes())


def _split_at_tiles(first: int, size: int) -> Iterator[tuple[int, slice, slice]]:
    """The tiles that a stretch of cells meets: each one's number, and the shared cells in the stretch and in it."""
    for number in range(first // _TILE, (first + size - 1) // _TILE + 1):
        edge = number * _TILE
        start, stop = max(first, edge), min(first + size, edge + _TILE)
        yield number, slice(start - first, stop - first), slice(start - edge, stop - edge)


def _views(ground: Ground, observer: Observer, cutout: Cutout) -> Iterator[View]:
    """Views of blocks of the raster, in which each cell is looked at once."""
    near = replace(ground, grid=cutout)
    place = np.array([observer.lon]), np.array([observer.lat])
    eye = near.feet(*place).height.item() + observer.mast
    column, row = (each.item() for each in cutout.to_cells(*place))
    if plane := Plane.fit(near, observer, row, column):
        found = Sweep(near, observer, plane, row, column, eye).views()
    else:
        found = Fan(near, observer, eye).views()
    for view in found:
        for part, own in cutout.parts(range(view.column, view.column + view.least_height.shape[1])):
            cells = view.least_height[:, part], view.is_behind_gap[:, part], view.height[:, part]
            yield View(own.start, cutout.top + view.row, *cells, view.is_coarse)
