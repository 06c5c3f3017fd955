"""Who looks, the part of a raster that they can reach, and what they find there."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....paths import Geodesic
from ....support.arrays import Bools, Floats
from ....support.progress import checkpoint
from ..grid import Grid
from ..ground import Ground
from ..rays import NEGLIGIBLE

_MARGIN = 2  # cells, for the neighbours that a height is interpolated from
_RIM = np.linspace(0, 1, 361)
_SPOKE = np.linspace(0, 1, 33)
_JUMP = 0.1  # of an outline's size on the map: more than any of its steps, unless the map breaks there


@dataclass(frozen=True)
class Observer:
    """An eye on a mast, which looks as far as `reach`, over `width` degrees clockwise from the azimuth `start`.

    Where even the `tallest_target` is hidden, the height that would be seen may be given as infinite, which saves time.
    """

    lon: float
    lat: float
    mast: float
    reach: float
    k_factor: float
    start: float = 0
    width: float = 360
    tallest_target: float = np.inf

    def looks_at(self, east: Floats, north: Floats) -> Bools:
        """Whether places are within reach and sector, given the components of their distance."""
        is_near = east * east + north * north <= self.reach**2
        if self.width >= 360:
            return is_near
        start, end = np.radians([self.start, self.start + self.width])
        after_start = np.cos(start) * east - np.sin(start) * north >= -NEGLIGIBLE
        before_end = np.sin(end) * north - np.cos(end) * east >= -NEGLIGIBLE
        return is_near & (after_start & before_end if self.width <= 180 else after_start | before_end)


class View(NamedTuple):
    """One observer's view of a block of cells, given by its first cell and indexed by row and column."""

    column: int
    row: int
    least_height: Floats  # at which a target is seen over the known ground; NaN for a cell that is not looked at
    is_behind_gap: Bools
    height: Floats  # of the ground
    is_coarse: bool = False  # whether its rays resolve less than the raster does


@dataclass(frozen=True)
class Cutout:
    """A block of a grid, as a grid of its own. It runs on across the edge of a map that repeats sideways."""

    whole: Grid
    left: int
    top: int
    columns: int
    rows: int
    period: int = 0

    @classmethod
    def around(cls, ground: Ground, observer: Observer) -> Cutout:
        """The block that holds all that an observer on the raster looks at."""
        checkpoint()
        grid = ground.grid
        path = Geodesic(ground.ellipsoid)
        azimuth = observer.start + observer.width * np.concatenate([0 * _SPOKE, _RIM, 0 * _SPOKE + 1])
        distance = observer.reach * np.concatenate([_SPOKE, 0 * _RIM + 1, _SPOKE[::-1]])
        outline = path.direct(observer.lon, observer.lat, azimuth, distance)
        column, row = grid.to_cells(outline.lon, outline.lat)
        if np.isnan(column + row).any():
            return cls(grid, 0, 0, grid.columns, grid.rows)
        column = _nearest_turn(column, column[0], grid.period)
        if np.hypot(np.diff(column), np.diff(row)).max() > _JUMP * np.hypot(np.ptp(column), np.ptp(row)):
            pole = np.array([observer.lon]), np.array([np.copysign(90, observer.lat)])
            if path.inverse(observer.lon, observer.lat, *pole).distance[0] <= observer.reach:
                row = np.append(row, np.nan_to_num(grid.to_cells(*pole)[1], nan=row[0]))
            columns = range(min(grid.columns, grid.period or grid.columns))
        else:
            parts = [place for place, _ in _stretches_on_raster(grid, _span(column))]
            columns = range(parts[0].start, parts[-1].stop)[: grid.period or None]
        rows = _overlap(_span(row), range(grid.rows))
        return cls(grid, columns.start, rows.start, len(columns), len(rows))

    def to_cells(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        column, row = self.whole.to_cells(lon, lat)
        return _nearest_turn(column - self.left, (self.columns - 1) / 2, self.whole.period), row - self.top

    def from_cells(self, column: Floats, row: Floats) -> tuple[Floats, Floats]:
        return self.whole.from_cells(column + self.left, row + self.top)

    def read(self, columns: range, rows: range) -> Floats:
        own_rows = _shift(rows, self.top)
        parts = list(self.parts(columns))
        if [len(own) for _, own in parts] == [len(columns)]:
            return self.whole.read(parts[0][1], own_rows)
        heights = np.full((len(rows), len(columns)), np.nan)
        for within, own in parts:
            heights[:, within] = self.whole.read(own, own_rows)
        return heights

    def parts(self, columns: range) -> Iterator[tuple[slice, range]]:
        """The stretches of some columns that lie on the raster: each as a slice of them, and as the raster's own."""
        columns = _shift(columns, self.left)
        for place, own in _stretches_on_raster(self.whole, columns):
            yield slice(place.start - columns.start, place.stop - columns.start), own


def bounding_block(grid: Grid, cutouts: Iterable[Cutout]) -> Cutout:
    """The least block of a grid's own cells that holds some cutouts, or else its first cell."""
    boxes = [
        (own.start, each.top, own.stop, each.top + each.rows)
        for each in cutouts
        for _, own in each.parts(range(each.columns))
    ]
    lefts, tops, rights, bottoms = zip(*boxes or [(0, 0, 1, 1)])
    return Cutout(grid, min(lefts), min(tops), max(rights) - min(lefts), max(bottoms) - min(tops))


def _stretches_on_raster(grid: Grid, columns: range) -> Iterator[tuple[range, range]]:
    """The stretches of some columns that lie on the raster in any turn of the map, and the raster's own for each."""
    once = range(min(grid.columns, grid.period or grid.columns))
    for turn in sorted({-grid.period, 0, grid.period}):
        if place := _overlap(columns, _shift(once, turn)):
            yield place, _shift(place, -turn)


def _nearest_turn(column: Floats, near: float, period: int) -> Floats:
    return column - period * np.round((column - near) / period) if period else column


def _span(places: Floats) -> range:
    return range(int(np.floor(places.min())) - _MARGIN + 1, int(np.ceil(places.max())) + _MARGIN)


def _overlap(one: range, other: range) -> range:
    return range(max(one.start, other.start), min(one.stop, other.stop))


def _shift(cells: range, by: int) -> range:
    return range(cells.start + by, cells.stop + by)
