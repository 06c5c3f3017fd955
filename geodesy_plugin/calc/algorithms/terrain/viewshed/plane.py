"""Where the cells around an observer lie in the azimuthal equidistant plane, in which its rays are straight.

Solving a geodesic for each cell would take far longer than the viewshed. But a map is smooth, so a polynomial through
a few true points places every cell.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.polynomial import polyvander2d

from ....paths import Geodesic
from ....support.arrays import Floats
from ..ground import Ground
from .observer import Observer

_POINTS = 15  # along each side
_DEGREES = (2, 3, 5, 7)
_GOOD_FIT = 0.005  # cells
_WORST_FIT = 0.1  # cells. The grid of a datum shift is not quite smooth.
_MOST_BEND = 0.12


@dataclass(frozen=True)
class Plane:
    """East and north, as polynomials in the steps from the observer along a grid's two axes."""

    coefficients: Floats  # for east and north, by the power of each step
    scale: tuple[float, float]  # what the steps are divided by
    bend: float  # the most that a ray strays from a straight line on the grid, for each cell of its length

    @classmethod
    def fit(cls, ground: Ground, observer: Observer, row: float, column: float) -> Plane | None:
        """The plane for steps down and across from the observer. None if the map is too bent, as next to a pole."""
        grid = ground.grid
        lattice = np.meshgrid(*(np.linspace(-0.5, size - 0.5, _POINTS) for size in (grid.rows, grid.columns)))
        rows, columns = (each.ravel() for each in lattice)
        course = Geodesic(ground.ellipsoid).inverse(observer.lon, observer.lat, *grid.from_cells(columns, rows))
        if np.isnan(course.distance).any():
            return None
        azimuth = np.radians(np.nan_to_num(course.azimuth))
        true = course.distance * np.array([np.sin(azimuth), np.cos(azimuth)])
        steps = np.array([rows - row, columns - column])
        scale = np.abs(steps).max(axis=1)

        for degree in _DEGREES:
            power = np.add.outer(np.arange(degree + 1), np.arange(degree + 1))
            used = (power > 0) & (power <= degree)
            terms = polyvander2d(steps[0] / scale[0], steps[1] / scale[1], [degree, degree])[:, used.ravel()]
            coefficients = np.zeros((2, *power.shape))
            coefficients[:, used] = np.linalg.lstsq(terms, true.T, rcond=None)[0].T
            to_steps = np.linalg.pinv(coefficients[:, [1, 0], [0, 1]] / scale)
            error = np.abs(to_steps @ (coefficients[:, used] @ terms.T - true)).max()
            if error <= _GOOD_FIT:
                break
        bend = (np.abs(to_steps @ true - steps) / np.maximum(np.abs(steps).max(axis=0), 1)).max()
        return cls(coefficients, tuple(scale), bend) if error <= _WORST_FIT and bend <= _MOST_BEND else None

    @cached_property
    def jacobian(self) -> Floats:
        """Takes short steps to east and north."""
        return self.coefficients[:, [1, 0], [0, 1]] / self.scale

    @cached_property
    def to_steps(self) -> Floats:
        """Takes east and north to the steps on a grid that does not bend."""
        return np.linalg.inv(self.jacobian)

    def at(self, first: Floats, second: Floats) -> Floats:
        """East and north for every pair of a step along the first axis and one along the second."""
        across = (first[:, None] / self.scale[0]) ** np.arange(self.coefficients.shape[1]) @ self.coefficients
        powers = np.ones((self.coefficients.shape[2], len(second)))
        for power in range(1, len(powers)):
            powers[power] = powers[power - 1] * (second / self.scale[1])
        return np.einsum("cik,kj->cij", across, powers)

    def turn(self, *, swap: bool, sign: int) -> Plane:
        """The same plane with its axes swapped or not, and the first one then reversed or not."""
        coefficients = self.coefficients.transpose(0, 2, 1) if swap else self.coefficients
        first, second = self.scale[::-1] if swap else self.scale
        return Plane(coefficients, (sign * first, second), self.bend)
