"""A few lines of cells as an observer sees them, and how they raise its horizon.

A cell at the `depth` of so many lines appears at a `bearing`, its sideways offset over its depth, and at a `slope`,
its height above the eye over its depth. A geodesic from the observer keeps one bearing. The edges between cell centres,
on which the crests of the ground lie, are straight in this picture, so they are drawn by linear interpolation. The
horizon is the greatest slope so far on each ray.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....support.arrays import Bools, Floats


@dataclass(frozen=True)
class Picture:
    """Indexed by line and cell. The first line is the last of the picture before, and gets no answers."""

    height: Floats
    drop: Floats  # of the body, below the observer's level
    depth: Floats
    bearing: Floats
    slope: Floats

    def least_heights(self, rays: Floats, horizon: Floats) -> Floats:
        """The height at which a target on each cell is seen over the horizon, at the bearings of some rays."""
        own = self._rays_over(rays)
        return (np.interp(self.bearing[1:], rays[own], horizon[own]) - self.slope[1:]) * self.depth[1:]

    def draw(self, rays: Floats, horizon: Floats, eye: float) -> Floats:
        """Raise the horizon by this ground. Gives the height at which a target on each cell is seen over all of it."""
        own = self._rays_over(rays)
        return np.fmax(self._draw_lines(rays[own], horizon[own]), self._clear_last_patch(eye))

    def behind_gaps(self, rays: Floats, gap: Floats) -> Bools | bool:
        """Whether each cell lies on a ray that is marked with 1."""
        own = self._rays_over(rays)
        return np.interp(self.bearing[1:], rays[own], gap[own]) > 0.5 if gap[own].any() else False

    def draw_gaps(self, rays: Floats, gap: Floats) -> Bools | bool:
        """Mark with 1 the rays that meet no-data, and say for each cell whether its own has."""
        missing = np.isnan(self.height[:-1])
        if not missing.any():
            return self.behind_gaps(rays, gap)
        own = self._rays_over(rays)
        rays, gap = rays[own], gap[own]
        is_behind = np.empty(missing.shape, dtype=bool)
        for line, bearing in enumerate(self.bearing[:-1]):
            np.maximum(gap, np.interp(rays, bearing, missing[line]), out=gap)
            is_behind[line] = np.interp(self.bearing[line + 1], rays, gap) > 0.5
        return is_behind

    def _rays_over(self, rays: Floats) -> slice:
        first, last = np.searchsorted(rays, [self.bearing[:, 0].min(), self.bearing[:, -1].max()])
        return slice(max(first - 1, 0), last + 1)

    def _draw_lines(self, rays: Floats, horizon: Floats) -> Floats:
        """Draw line by line. Gives the height that clears all that is before each cell's last patch."""
        bearing, slope = self.bearing, self.slope
        zigzag_bearing, zigzag_slope = self._zigzag(bearing), self._zigzag(slope)
        at_cells = np.empty(bearing[1:].shape)
        for line in range(len(at_cells)):
            at_cells[line] = np.interp(bearing[line + 1], rays, horizon)
            np.fmax(horizon, np.interp(rays, bearing[line], slope[line]), out=horizon)
            np.fmax(horizon, np.interp(rays, zigzag_bearing[line], zigzag_slope[line]), out=horizon)
        return (at_cells - slope[1:]) * self.depth[1:]

    def _zigzag(self, values: Floats) -> Floats:
        """Values between each two lines, by rising bearing: at the ends of each edge that joins them, and mid-patch."""
        outer_first = self.bearing[1:] < self.bearing[:-1]
        vertices = np.empty((len(values) - 1, 3 * values.shape[1] - 1))
        vertices[:, 0::3] = np.where(outer_first, values[1:], values[:-1])
        vertices[:, 1::3] = np.where(outer_first, values[:-1], values[1:])
        both = values[1:] + values[:-1]
        vertices[:, 2::3] = (both[:, 1:] + both[:, :-1]) / 4
        return vertices

    def _clear_last_patch(self, eye: float) -> Floats:
        """The height that clears the bilinear ground between each cell and the line before."""
        height, drop, depth = self.height, self.drop[1:], self.depth
        sideways = (self.bearing[1:] - self.bearing[:-1]) * depth[:-1]  # cells that the ray moves on its way back
        steps = np.zeros((len(height), height.shape[1] + 1))
        np.subtract(height[:, 1:], height[:, :-1], out=steps[:, 1:-1])
        steps[np.isnan(steps)] = 0
        is_falling = sideways < 0
        here, before = (sideways * np.where(is_falling, each[:, :-1], each[:, 1:]) for each in (steps[1:], steps[:-1]))

        # At the share s of the way back, the ground is (linear + square s) s above the ray to the cell itself.
        share_of_ray = 1 - depth[:-1] / depth[1:]
        linear = height[:-1] - height[1:] + here - (eye - height[1:] - drop) * share_of_ray
        square = before - here - drop * share_of_ray * share_of_ray
        crest = np.clip(linear / np.maximum(-2 * square, 1e-30), 0, 1)
        at_crest = (linear + square * crest) * crest / (1 - crest * share_of_ray)
        return np.maximum(at_crest, (linear + square) / (1 - share_of_ray))
