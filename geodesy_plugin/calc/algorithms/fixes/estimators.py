"""How much a residual counts. Every function takes its size in standard deviations."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ...support.arrays import Floats

_TUNING = 1.5  # c in Lenth, Technometrics 23(2), 1981
_ANDREWS_CUTOFF = np.pi * _TUNING


class Estimator(NamedTuple):
    """A loss, which starts as the square. `weight` is its slope and `bend` its curvature, as shares of the square's.

    Weights that shun large residuals understate an error that is estimated from them. `widening` makes up for that
    in the ellipse's axes. It is set by simulation, for groups of 3 to 50 observations.
    """

    loss: Callable[[Floats], Floats]
    weight: Callable[[Floats], Floats]
    bend: Callable[[Floats], Floats]
    widening: float


LIKELIHOOD = Estimator(np.square, np.ones_like, np.ones_like, 1)
HUBER = Estimator(
    loss=lambda size: np.where(size < _TUNING, size**2, _TUNING * (2 * size - _TUNING)),
    weight=lambda size: _TUNING / np.maximum(size, _TUNING),
    bend=lambda size: np.where(size < _TUNING, 1.0, 0.0),
    widening=1.06,
)
ANDREWS = Estimator(
    loss=lambda size: (2 * _TUNING * np.sin(np.minimum(size, _ANDREWS_CUTOFF) / (2 * _TUNING))) ** 2,
    weight=lambda size: np.where(size < _ANDREWS_CUTOFF, np.sinc(size / _ANDREWS_CUTOFF), 0),
    bend=lambda size: np.where(size < _ANDREWS_CUTOFF, np.cos(size / _TUNING), 0),
    widening=1.13,
)
ESTIMATORS = (LIKELIHOOD, HUBER, ANDREWS)
