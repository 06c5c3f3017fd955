"""Checks on fixes: what each observation misses by, which are wild, and whether all bearings are off alike."""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np

from ...geometry.lines import TOUCHING
from ...support.arrays import Bools, Floats, scattered
from ...support.table import Table
from .descent import Fits, is_positive
from .ellipses import squared_radius
from .estimators import Estimator
from .observations import ObservationModel, Observations
from .residuals import Residuals

OUTLIER_WEIGHT = 0.5
_FALSE_ALARMS = 0.05  # at most this share of sound groups have an observation that stands out by chance
# A bearing also stands out if it misses the others' fix by so many degrees, and by so many times their scatter.
_WILD_ANGLE = 20
_WILD_RATIO = 4
_UNCHECKED = 1e-6  # The others cannot check an observation whose residual shows less than this share of its error.
_SURE = 0.9999


@dataclass(frozen=True)
class Misfits(Table):
    """One row for each observation, at its group's first fix. Without a fix, the numbers are NaN."""

    residual: Floats  # observed minus fitted, in degrees or metres
    weight: Floats
    is_outlier: Bools


@dataclass(frozen=True)
class CompassBias:
    """The sums from which least squares gives an angle by which all bearings are off. Those of groups add up."""

    score: float = 0
    information: float = 0
    squares: float = 0
    freedom: float = 0

    def __add__(self, other: CompassBias) -> CompassBias:
        return CompassBias(*np.add(astuple(self), astuple(other)).tolist())

    @property
    def degrees(self) -> float | None:
        """The angle by which bearings read too high, if it is beyond chance and explains a fifth of the squares."""
        if self.freedom < 2 or self.information <= 0:
            return None
        explained = self.score**2 / self.information
        variance = (self.squares - explained) / (self.freedom - 1)
        is_sure = explained > variance * squared_radius(_SURE, np.array([self.freedom - 1])).item()
        return float(np.degrees(self.score / self.information)) if is_sure and explained > self.squares / 5 else None


def check_fixes(
    model: ObservationModel, observations: Observations, estimator: Estimator, fixes: Fits
) -> tuple[Misfits, CompassBias]:
    """Check the observations against no more than one fix for each group."""
    residuals = Residuals(model, observations, fixes)
    weight = estimator.weight(residuals.standard_size(fixes.variance))
    information = residuals.information(weight)
    is_firm = is_positive(information)
    covariance = np.linalg.inv(np.where(is_firm[:, None, None], information, np.eye(2)))
    is_range = observations.is_range[residuals.observation]
    stands_out = _stands_out(residuals, weight, covariance, observations.knows_error[fixes.group], is_range)
    columns = {
        "residual": np.where(is_range, residuals.residual, np.degrees(residuals.residual)),
        "weight": weight,
        "is_outlier": (weight < OUTLIER_WEIGHT) | (stands_out & is_firm[residuals.trial]),
    }
    whole = scattered(columns, residuals.observation, len(observations))
    misfits = Misfits(whole["residual"], whole["weight"], whole["is_outlier"] == 1)
    has_bearings = observations.has_bearings[fixes.group]
    return misfits, _bias(residuals, weight * (is_firm & has_bearings)[residuals.trial], covariance, is_range)


def _stands_out(residuals: Residuals, weight: Floats, covariance: Floats, known: Bools, is_range: Bools) -> Bools:
    """Baarda's data snooping: whether leaving a row out would help its fit the most, and by more than chance allows.

    A wild observation draws the fix towards itself, so its own residual need not be the largest.
    """
    trial = residuals.trial
    leverage = weight * np.einsum("ni,nij,nj->n", residuals.gradient, covariance[trial], residuals.gradient)
    shown = np.where(1 - leverage > _UNCHECKED, 1 - leverage, np.inf)
    squares = weight * residuals.size**2
    gain = squares / shown
    count = residuals.count(weight > 0)
    others = (residuals.total(squares)[trial] - gain) / np.maximum(count - 3, 1)[trial]
    variance = np.where(known[trial], 1, np.maximum(others, residuals.squares_of_move(TOUCHING)[trial]))
    chance = squared_radius(1 - _FALSE_ALARMS / np.maximum(count, 1), np.where(known, np.inf, count - 3))
    is_far_off = ~is_range & (np.degrees(np.abs(residuals.residual)) / shown > _WILD_ANGLE)
    is_wild = (gain > chance[trial] * variance) | (is_far_off & (gain > _WILD_RATIO**2 * variance))
    return is_wild & (gain == residuals.greatest(gain)[trial]) & (count > 3)[trial]


def _bias(residuals: Residuals, weight: Floats, covariance: Floats, is_range: Bools) -> CompassBias:
    """The part of a common turn that no move of the fix can make up for, and how far the residuals agree with it."""
    turn = np.where(is_range, 0, 1 / residuals.error)
    move = np.einsum("nij,nj->ni", covariance, residuals.total((weight * turn)[:, None] * residuals.gradient))
    left = turn - np.einsum("ni,ni->n", residuals.gradient, move[residuals.trial])
    spare = np.maximum(residuals.count(weight > 0) - 2, 0)
    weight = weight * (spare > 0)[residuals.trial]
    squares = np.maximum(residuals.total(weight * residuals.pull**2), spare * residuals.squares_of_move(TOUCHING))
    return CompassBias(np.sum(weight * left * residuals.pull), np.sum(weight * left**2), squares.sum(), spare.sum())
