"""Whether bearings that fit badly would fit if they had been taken at the other end."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Bools, Floats, sum_by
from .estimators import LIKELIHOOD
from .model import ObservationModel
from .observations import Observations
from .solutions import Fixes, best_fixes

# Root mean squares of a group's residuals in degrees. No compass is as bad as the first.
_BAD_FIT = 25
_GOOD_FIT = 10


def fits_reversed(model: ObservationModel, observations: Observations, fixes: Fixes) -> Bools:
    """For each group: whether it has no fix or a bad one, but a good one with the bearings reversed."""
    suspect = observations.has_bearings & ~(_scatter(observations, fixes) < _BAD_FIT)
    fits = np.zeros(len(suspect), dtype=bool)
    if suspect.any():
        some = observations.of_groups(suspect)
        fits[suspect] = _scatter(some, best_fixes(model.reversed(), some, LIKELIHOOD, 0.95)) < _GOOD_FIT
    return fits


def _scatter(observations: Observations, fixes: Fixes) -> Floats:
    """The root mean square of each group's bearings' residuals. NaN without a fix."""
    bearings = ~observations.is_range
    group = observations.group[bearings]
    count = len(observations.sizes)
    squares = sum_by(group, fixes.misfits.residual[bearings] ** 2, count)
    return np.sqrt(squares / np.maximum(np.bincount(group, minlength=count), 1))
