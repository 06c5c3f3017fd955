"""A viewshed for a map that is too bent to sweep, such as one in degrees next to a pole.

A fan of rays is traced as links are, into a table of the horizon by azimuth and distance. Each cell then finds its
place in the table by a geodesic of its own. That works on any map, but takes far longer.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

from ....paths import Geodesic
from ....support.arrays import Floats, starts_group
from ....support.progress import advance, stage
from ..ground import Ground
from ..rays import Rays
from ..sight import Sights, curvature
from .observer import Observer, View

_FEWEST_RINGS, _MOST_RINGS = 200, 1200
_RAYS_PER_RING = 4
_LAST_STRETCH = (0.01, 0.5, 1)  # rings back from a cell, where the ground is looked at along its own ray
_SIDE = 128  # cells


class Fan:
    """The horizons around an observer, whose eye is at a height."""

    def __init__(self, ground: Ground, observer: Observer, eye: float) -> None:
        self._ground, self._observer, self._eye = ground, observer, eye
        self._path = Geodesic(ground.ellipsoid)
        grid = ground.grid
        rings = int(np.clip(2 * min(grid.rows, grid.columns), _FEWEST_RINGS, _MOST_RINGS))
        self._is_coarse = min(grid.rows, grid.columns) > 2 * rings
        reach = min(observer.reach, self._farthest_distance())
        self._spacing = reach / rings
        self._azimuth = np.linspace(0, 360, _RAYS_PER_RING * rings + 1)
        self._horizon = np.full((len(self._azimuth), rings + 2), -1e30)  # the greatest slope before each ring
        self._first_missing = np.full(len(self._azimuth), np.inf)

        sights = self._sights(self._azimuth)
        rays = Rays(*np.broadcast_arrays(observer.lon, observer.lat, self._azimuth, reach))
        with stage(0, 0.5):
            for samples in ground.sample(rays):
                ring = (samples.distance / self._spacing).astype(np.int64) + 1
                starts = np.flatnonzero(starts_group(samples.ray, ring))
                slope = sights[samples.ray].slope(samples.distance, samples.height)
                np.fmax.at(self._horizon, (samples.ray[starts], ring[starts]), np.fmax.reduceat(slope, starts))
                missing = np.isnan(samples.height)
                np.minimum.at(self._first_missing, samples.ray[missing], samples.distance[missing])
        np.maximum.accumulate(self._horizon, axis=1, out=self._horizon)

    def views(self) -> Iterator[View]:
        grid = self._ground.grid
        for top, left in product(range(0, grid.rows, _SIDE), range(0, grid.columns, _SIDE)):
            advance((1 + top / grid.rows) / 2)
            yield self._view(range(grid.columns)[left : left + _SIDE], range(grid.rows)[top : top + _SIDE])

    def _farthest_distance(self) -> float:
        """A little more than that distance. It is infinite if part of the raster is off its map."""
        grid, observer = self._ground.grid, self._observer
        lattice = np.meshgrid(*(np.linspace(-0.5, size - 0.5, 33) for size in (grid.columns, grid.rows)))
        course = self._path.inverse(observer.lon, observer.lat, *grid.from_cells(*map(np.ravel, lattice)))
        return 1.05 * float(np.nan_to_num(course.distance, nan=np.inf).max())

    def _sights(self, azimuth: Floats) -> Sights:
        bending = curvature(self._ground.ellipsoid, np.array(self._observer.lat), azimuth) / self._observer.k_factor
        return Sights(*np.broadcast_arrays(self._eye, np.nan, bending))

    def _view(self, columns: range, rows: range) -> View:
        ground, observer = self._ground, self._observer
        heights = np.maximum(ground.grid.read(columns, rows), ground.water_level)
        column, row = (each.ravel().astype(float) for each in np.meshgrid(columns, rows))
        course = self._path.inverse(observer.lon, observer.lat, *ground.grid.from_cells(column, row))
        distance, azimuth = (each.reshape(heights.shape) for each in (course.distance, np.nan_to_num(course.azimuth)))
        looked_at = observer.looks_at(distance * np.sin(np.radians(azimuth)), distance * np.cos(np.radians(azimuth)))
        distance, azimuth, height = distance[looked_at], azimuth[looked_at], heights[looked_at]

        share, whole = np.modf(azimuth / self._azimuth[1])
        ray = whole.astype(np.int64)
        ring = np.clip(distance / self._spacing - 0.5, 0, self._horizon.shape[1] - 1).astype(np.int64)
        slope = (1 - share) * self._horizon[ray, ring] + share * self._horizon[ray + 1, ring]
        sights = self._sights(azimuth)
        for back in _LAST_STRETCH:
            before = np.maximum(distance - back * self._spacing, 0)
            there = self._path.direct(observer.lon, observer.lat, azimuth, before)
            slope = np.fmax(slope, sights.slope(before, ground.at(there.lon, there.lat)))

        least = np.full(heights.shape, np.nan)
        least[looked_at] = np.maximum(self._eye + (slope + sights.curvature / 2 * distance) * distance - height, 0)
        is_behind_gap = np.zeros(heights.shape, dtype=bool)
        is_behind_gap[looked_at] = self._first_missing[ray + (share > 0.5)] < distance - self._spacing
        return View(columns.start, rows.start, least, is_behind_gap, heights, self._is_coarse)
