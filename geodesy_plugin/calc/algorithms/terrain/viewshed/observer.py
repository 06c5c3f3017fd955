"""Who looks, and what is found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....support.arrays import Bools, Floats
from ..rays import NEGLIGIBLE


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
