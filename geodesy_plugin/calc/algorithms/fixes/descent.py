"""From starting places downhill to the best fit nearby, by Newton's method along geodesics.

A step that makes the fit worse is shortened. Where the error is unknown, its estimate and the weights are renewed with
each step, as in Lenth's iteration.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.lines import TOUCHING
from ...support.arrays import Bools, Floats, Ints
from .estimators import Estimator
from .observations import Failure, ObservationModel, Observations, Trials
from .residuals import Residuals

_MOST_ROUNDS = 300
ROUNDING = 1e-7  # metres: some ten times that of a geodesic
_SETTLED = 1e-5  # the last step in standard errors, and the variance's last change as a share of it
_SLACK = 1e-4  # The reduced length is approximate, so the last steps may raise the loss by this share.
_ON_A_STATION = 1e-3  # metres
_FLATTEST = 1e-14  # The weaker curvature is lost in rounding below this share of the stronger.


@dataclass(frozen=True)
class Fits(Trials):
    """The places where descents ended. `variance` is that of the residuals: 1 where the error is known."""

    variance: Floats
    failure: Ints


@dataclass(frozen=True)
class _Walkers(Trials):
    """Where each has got to, the loss that its next step may not exceed, and that step."""

    row: Ints
    variance: Floats
    limit: Floats
    azimuth: Floats
    length: Floats


def descend(model: ObservationModel, observations: Observations, estimator: Estimator, starts: Trials) -> Fits:
    count = len(starts)
    lon = starts.lon.copy()
    lat = starts.lat.copy()
    variance = np.ones(count)
    failure = np.full(count, Failure.NO_CONVERGENCE)
    # An infinite variance weighs all observations alike at first.
    first_variance = np.where(observations.knows_error[starts.group], 1, np.inf)
    walkers = _Walkers(
        starts.group, lon, lat, np.arange(count), first_variance, np.full(count, np.inf), *np.zeros((2, count))
    )
    for _ in range(_MOST_ROUNDS):
        if not len(walkers):
            break
        arrived = _take_step(model, observations, walkers)
        residuals = Residuals(model, observations, arrived)
        better = residuals.total(estimator.loss(residuals.standard_size(walkers.variance))) <= walkers.limit
        arrived, settled = _plan_step(arrived, residuals, estimator, observations.knows_error[walkers.group])
        end = np.select(
            [residuals.nearest_bearing() < _ON_A_STATION, residuals.is_on_far_side()],
            [Failure.ON_A_STATION, Failure.BEHIND],
            Failure.NONE,
        )
        ended = better & (settled | (end != Failure.NONE))
        done = _take_step(model, observations, arrived[ended])
        lon[done.row], lat[done.row], variance[done.row] = done.lon, done.lat, done.variance
        failure[done.row] = end[ended]
        shortened = replace(walkers, length=walkers.length / 4)
        walkers = _Walkers.joined([arrived[better & ~ended], shortened[~better]])
    return Fits(starts.group, lon, lat, variance, failure)


def is_positive(matrix: Floats) -> Bools:
    """Whether symmetric matrices of 2 by 2 are positive definite."""
    trace = matrix[:, 0, 0] + matrix[:, 1, 1]
    return (trace > 0) & (np.linalg.det(matrix) > _FLATTEST * trace**2)


def _take_step(model: ObservationModel, observations: Observations, walkers: _Walkers) -> _Walkers:
    has_bearings = observations.has_bearings[walkers.group]
    lon, lat = model.step(walkers.lon, walkers.lat, walkers.azimuth, walkers.length, has_bearings)
    return replace(walkers, lon=lon, lat=lat)


def _plan_step(walkers: _Walkers, residuals: Residuals, estimator: Estimator, known: Bools) -> tuple[_Walkers, Bools]:
    """Choose each walker's next step, and say whether it is the last."""
    estimate = residuals.variance(estimator.weight(residuals.standard_size(walkers.variance)))
    variance = np.where(known, 1, np.maximum(estimate, residuals.squares_of_move(TOUCHING)))
    size = residuals.standard_size(variance)
    weight = estimator.weight(size)
    loss = residuals.total(estimator.loss(size))

    # While the variance moves, so does the loss, and its full curvature would make the steps swing to and fro.
    bend = np.where(known[residuals.trial], estimator.bend(size), weight)
    downhill = residuals.downhill(weight)
    curvature = residuals.curvature(weight, bend)
    ridge = _FLATTEST * residuals.squares_of_move(1)[:, None, None] * np.eye(2)
    matrix = np.where(is_positive(curvature)[:, None, None], curvature, residuals.information(weight)) + ridge
    east, north = np.linalg.solve(matrix, downhill[:, :, None])[:, :, 0].T

    rounding = residuals.squares_of_move(ROUNDING) / variance
    gain = (east * downhill[:, 0] + north * downhill[:, 1]) / variance
    steady = np.abs(variance - walkers.variance) <= _SETTLED * variance + np.sqrt(rounding) * variance
    settled = steady & (gain <= _SETTLED**2 * np.minimum(loss, 1) + rounding)
    # A bearing turns right round at its station, so no step reaches one. Nor does it outrun the stations' circles.
    longest = np.minimum(0.9 * residuals.nearest_bearing(), residuals.farthest_station())
    step = np.degrees(np.arctan2(east, north)), np.minimum(np.hypot(east, north), longest)
    limit = loss * (1 + _SLACK) + rounding
    return replace(walkers, variance=variance, limit=limit, azimuth=step[0], length=step[1]), settled
