"""A viewshed by sweeping the raster's own rows and columns outwards from the observer.

Each quarter of the raster is seen as a camera would see it that looks along an axis of the grid. Line by line, its
picture of the ground is drawn into the horizon of a fan of rays, and each cell is held against the horizon so far.
Near the eye, where the curved patches between cell centres loom large, the ground is searched just as for a link.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from ....support.arrays import Bools, Floats, Ints
from ....support.progress import advance
from ..ground import Ground
from ..rays import RaySegments
from ..sight import Horizons, Sights, horizons
from .observer import Observer, View
from .picture import Picture
from .plane import Plane

_NEAR = 8  # lines
_NEAR_RAYS = 128  # for each unit of bearing, which is an eighth of the circle
# Rays are a cell apart on the last line. On a small raster more are cheap, and its cells are coarse for its hills.
_AMPLE_RAYS = 800
_MOST_RAYS_PER_CELL = 3
_LINES_READ_AT_ONCE = 256
_MOST_LINES_AT_ONCE = 24
_CHUNK = 16  # cells of a line that are tested together, for being in reach or hidden
_CHUNKS_WORTH_SKIPPING = 8
_CELLS_AT_ONCE = 64_000
_SIDES = slice(None, -1), slice(1, None)  # the borders before and after each chunk


@dataclass(frozen=True)
class Sweep:
    """An observer at a `row` and `column` of the ground's grid, with its eye at a height."""

    ground: Ground
    observer: Observer
    plane: Plane
    row: float
    column: float
    eye: float

    def views(self) -> Iterator[View]:
        yield self._near_view()
        for swap, sign in product((False, True), (-1, 1)):
            yield from _Quarter(self, swap, sign).views()

    @cached_property
    def _drop_factors(self) -> tuple[float, float]:
        ellipsoid, lat = self.ground.ellipsoid, np.array(self.observer.lat)
        across, along = ellipsoid.normal_radius(lat), ellipsoid.meridian_radius(lat)
        return float(0.5 / self.observer.k_factor / across), float(0.5 / self.observer.k_factor / along)

    def drop(self, east: Floats, north: Floats) -> Floats:
        """How far the body falls away below the observer's level."""
        eastward, northward = self._drop_factors
        return eastward * east * east + northward * north * north

    def heights(self, columns: range, rows: range) -> Floats:
        return np.maximum(self.ground.grid.read(columns, rows), self.ground.water_level)

    def search(self, row: Floats, column: Floats, east: Floats, north: Floats) -> Horizons:
        """The horizons on the way to places that are so near that the rays are straight on the grid."""
        distance = np.hypot(east, north)
        ends = ((0, distance), (self.column, column), (self.row, row))
        pieces = RaySegments(np.arange(len(row)), *(np.column_stack(np.broadcast_arrays(*each)) for each in ends))
        curvature = 2 * self.drop(east, north) / np.maximum(distance, 1e-9) ** 2
        sights = Sights(np.full(len(row), self.eye), np.full(len(row), np.nan), curvature)
        return horizons((samples for _, samples in self.ground.sample_pieces(pieces)), sights)

    def _near_view(self) -> View:
        grid = self.ground.grid
        rows, columns = (
            range(max(round(own) - _NEAR, 0), min(round(own) + _NEAR + 1, size))
            for own, size in ((self.row, grid.rows), (self.column, grid.columns))
        )
        east, north = self.plane.at(np.array(rows) - self.row, np.array(columns) - self.column)
        row, column = np.meshgrid(rows, columns, indexing="ij")
        seen = self.search(*(each.ravel() for each in (row, column, east, north)))
        heights = self.heights(columns, rows)
        grazing = self.eye + seen.slope.reshape(row.shape) * np.hypot(east, north) + self.drop(east, north)
        least = np.where(self.observer.looks_at(east, north), np.fmax(grazing, heights) - heights, np.nan)
        is_behind_gap = ~np.isnan(seen.first_missing).reshape(row.shape)
        return View(columns.start, rows.start, least, is_behind_gap, heights)


class _Quarter:
    """The cells that lie further from the observer along one direction of the grid than sideways.

    They are in lines, which are rows or, with `swap`, columns. Lines and cells count from the observer's own.
    """

    def __init__(self, sweep: Sweep, swap: bool, sign: int) -> None:
        self._sweep, self._swap, self._sign = sweep, swap, sign
        self._plane = sweep.plane.turn(swap=swap, sign=sign)
        grid = sweep.ground.grid
        self._eye_line, self._eye_cell = (sweep.column, sweep.row) if swap else (sweep.row, sweep.column)
        lines, cells = (grid.columns, grid.rows) if swap else (grid.rows, grid.columns)
        self._own_line, self._own_cell = round(self._eye_line), round(self._eye_cell)
        self._last_line = lines - 1 - self._own_line if sign > 0 else self._own_line
        self._lines_before = swap * grid.rows + (sign > 0) * self._own_line  # in the quarters that are swept earlier
        self._lines_in_all = grid.rows + grid.columns
        self._cells = range(-self._own_cell, cells - self._own_cell)
        self._spread = 1 + 2 * self._plane.bend  # A ray to a corner of the quarter may bow out of it.
        self._widest = self._spread + 2 / _NEAR
        self._rays = self._fan(max(self._last_line, min(_MOST_RAYS_PER_CELL * self._last_line, _AMPLE_RAYS)))
        self._horizon, self._gap = np.zeros((2, len(self._rays)))  # A gap counts as 1, and fades out beside it.
        self._within = (-np.inf, np.inf)  # the bearings of the rays that have stayed on the raster

    def views(self) -> Iterator[View]:
        if self._last_line > _NEAR:
            self._look_nearby()
        for first in range(_NEAR, self._last_line, _LINES_READ_AT_ONCE):
            lines = np.arange(first, min(first + _LINES_READ_AT_ONCE, self._last_line) + 1)
            if cells := self._cells_in_reach(lines, self._cells):
                yield self._view(lines, cells)

    def _fan(self, density: int) -> Floats:
        return np.linspace(-self._widest, self._widest, 2 * int(np.ceil(self._widest * density)) + 1)

    def _depths(self, lines: Ints) -> Floats:
        return lines + self._sign * (self._own_line - self._eye_line)

    def _places(self, lines: Ints, cells: range | Ints) -> Floats:
        """East and north, by line and cell."""
        steps = np.arange(cells.start, cells.stop, cells.step) if isinstance(cells, range) else cells
        return self._plane.at(self._depths(lines), steps + self._own_cell - self._eye_cell)

    def _look_nearby(self) -> None:
        bearing = self._fan(_NEAR_RAYS)
        steps = self._depths(np.array(_NEAR)) * np.array([np.ones(len(bearing)), bearing])
        line, cell = self._eye_line + self._sign * steps[0], self._eye_cell + steps[1]
        east, north = self._plane.jacobian @ steps
        seen = self._sweep.search(*((cell, line) if self._swap else (line, cell)), east, north)
        self._horizon = np.interp(self._rays, bearing, seen.slope * np.hypot(east, north) / steps[0])
        self._gap = np.interp(self._rays, bearing, ~np.isnan(seen.first_missing))

    def _cells_in_reach(self, lines: Ints, among: range) -> range:
        """The cells of some lines that the observer looks at, and those that lie on the way to later ones."""
        widest = int(self._spread * lines[-1]) + 4
        cells = range(max(among.start, -widest), min(among.stop, widest + 1))
        east, north = self._places(lines[[0, len(lines) // 2, -1]], cells[::_CHUNK])
        slack = _CHUNK * np.linalg.norm(self._plane.jacobian)
        near = np.flatnonzero((east * east + north * north).min(axis=0) <= (self._sweep.observer.reach + slack) ** 2)
        return cells[_CHUNK * near[0] : _CHUNK * (near[-1] + 1)] if len(near) else range(0)

    def _view(self, lines: Ints, cells: range) -> View:
        """The view of all but the first of some lines."""
        own_lines = self._own_line + self._sign * lines
        along = range(own_lines.min(), own_lines.max() + 1)
        across = range(self._own_cell + cells.start, self._own_cell + cells.stop)
        heights = self._sweep.heights(along, across).T if self._swap else self._sweep.heights(across, along)
        heights = np.ascontiguousarray(heights[:: self._sign])

        least = np.full((len(lines) - 1, len(cells)), np.nan, np.float32)
        is_behind_gap = np.zeros(least.shape, dtype=bool)
        step = min(_CELLS_AT_ONCE // len(cells) + 4, _MOST_LINES_AT_ONCE)
        for first in range(0, len(least), step):
            advance((self._lines_before + lines[first]) / self._lines_in_all)
            with_previous = slice(first, first + step + 1)
            if some := self._cells_in_reach(lines[with_previous], cells):
                part = slice(some.start - cells.start, some.stop - cells.start)
                found = self._carry_horizon(lines[with_previous], some, heights[with_previous, part])
                least[first : first + step, part], is_behind_gap[first : first + step, part] = found

        in_order = np.s_[:: self._sign]
        least, is_behind_gap, heights = least[in_order], is_behind_gap[in_order], heights[1:][in_order]
        first_line = int(own_lines[1:].min())
        if self._swap:
            return View(first_line, across.start, least.T, is_behind_gap.T, heights.T)
        return View(across.start, first_line, least, is_behind_gap, heights)

    def _picture(self, lines: Ints, cells: range | Ints, heights: Floats) -> Picture:
        east, north = self._places(lines, cells)
        depth, offset = (per_east * east + per_north * north for per_east, per_north in self._plane.to_steps)
        drop = self._sweep.drop(east, north)
        return Picture(heights, drop, depth, offset / depth, (heights - drop - self._sweep.eye) / depth)

    def _carry_horizon(self, lines: Ints, cells: range, heights: Floats) -> tuple[Floats, Bools]:
        """Carry the horizon over a few lines. Gives the least height for their cells, and whether a gap precedes."""
        borders = np.append(np.arange(cells.start, cells.stop, _CHUNK), cells[-1])
        outline = self._picture(lines, borders, np.zeros(1))
        low, high = self._bearings_on_raster(outline, cells)
        least = np.full(heights[1:].shape, np.inf, np.float32)
        is_behind_gap = np.zeros(least.shape, dtype=bool)

        def note(part: slice, picture: Picture, height: Floats, has_gap: Bools | bool) -> None:
            least[:, part] = np.fmax(height, 0)
            is_behind_gap[:, part] = has_gap | (picture.bearing[1:] < low) | (picture.bearing[1:] > high)

        if self._sweep.observer.tallest_target == np.inf:
            picture = self._picture(lines, cells, heights)
            behind_gaps = picture.behind_gaps(self._rays, self._gap)
            note(slice(None), picture, picture.least_heights(self._rays, self._horizon), behind_gaps)
        for part in self._exposed_stretches(outline, heights):
            picture = self._picture(lines, cells[part], heights[:, part])
            behind_gaps = picture.draw_gaps(self._rays, self._gap)
            note(part, picture, picture.draw(self._rays, self._horizon, self._sweep.eye), behind_gaps)
        least[~self._are_looked_at(lines[1:], cells) | np.isnan(heights[1:])] = np.nan
        return least, is_behind_gap

    def _exposed_stretches(self, outline: Picture, heights: Floats) -> Iterator[slice]:
        """The stretches of cells that may show above the horizon, and those that they may hide. Most cells do neither.

        `outline` has the borders between chunks of cells. A chunk with no-data counts as exposed.
        """
        sweep = self._sweep
        starts = np.arange(0, heights.shape[1], _CHUNK)
        tallest = np.nan_to_num(sweep.observer.tallest_target, posinf=0)
        bulge = sweep.drop(*self._plane.jacobian[:, 1] * _CHUNK)  # of the body between two borders
        sea = 0 if sweep.ground.may_have_sea else -np.inf  # whose surface must be looked at, for `Doubts.shows_sea`
        rise = np.maximum.reduceat(heights.max(axis=0, initial=sea), starts) + tallest + bulge - sweep.eye
        highest = np.maximum(
            *(((rise - outline.drop[:, side]) / outline.depth[:, side]).max(axis=0) for side in _SIDES)
        )

        cell = 1 / outline.depth[0, 0]  # The patches of a chunk reach to the cells beside it.
        span = np.column_stack([outline.bearing[:, :-1].min(axis=0) - 2 * cell, outline.bearing[:, 1:].max(axis=0)])
        ends = np.clip(np.searchsorted(self._rays, span) + np.array([-1, 1]), 0, len(self._rays) - 1)
        lowest = np.minimum.reduceat(self._horizon[: ends.max() + 1], ends.ravel())[::2]

        exposed = starts[~(highest < lowest)]
        shadow = int(self._widest * len(heights)) + 2  # as many cells as a ray moves sideways
        breaks = 1 + np.flatnonzero(np.diff(exposed) > 2 * shadow + _CHUNKS_WORTH_SKIPPING * _CHUNK)
        for run in np.split(exposed, breaks) if len(exposed) else ():
            yield slice(max(run[0] - shadow, 0), run[-1] + _CHUNK + shadow)

    def _are_looked_at(self, lines: Ints, cells: range) -> Bools:
        observer = self._sweep.observer
        # Rows have the cells on the diagonals, and columns do not.
        is_own = np.abs(np.arange(cells.start, cells.stop)) <= lines[:, None] - self._swap
        corners = self._places(lines[[0, -1]], np.array([cells[0], cells[-1]]))
        if observer.width >= 360 and np.hypot(*corners).max() < 0.99 * observer.reach:
            return is_own
        return is_own & observer.looks_at(*self._places(lines, cells))

    def _bearings_on_raster(self, outline: Picture, cells: range) -> tuple[Floats, Floats]:
        """For each line, the least and the greatest bearing of the rays that have not bowed out over the edge."""
        half_cell = 0.5 / outline.depth[:-1, :1]
        low, high = (np.full(half_cell.shape, each) for each in self._within)
        if cells.start == self._cells.start:
            low = np.maximum.accumulate(np.maximum(low, outline.bearing[:-1, :1] - half_cell))
        if cells.stop == self._cells.stop:
            high = np.minimum.accumulate(np.minimum(high, outline.bearing[:-1, -1:] + half_cell))
        self._within = low[-1, 0], high[-1, 0]
        return low, high
