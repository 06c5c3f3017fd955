"""Which of a group's fits are its fixes, and how far each can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...geometry.lines import TOUCHING
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, expand, place_in_group, sum_by
from ...support.table import Table
from .checks import OUTLIER_WEIGHT, CompassBias, Misfits, check_fixes
from .descent import ROUNDING, Fits, descend, is_positive
from .ellipses import Ellipses, squared_radius
from .estimators import LIKELIHOOD, Estimator
from .observations import Failure, ObservationModel, Observations
from .residuals import Residuals
from .starts import starting_places

# Differences in the loss, which counts in variances.
_EQUALLY_GOOD = 1.0
_TIE = 1e-4
_SAME_PLACE = 1e-2  # less where the residuals are smaller than the error, since the search then ends closer
_UNLIKELY = 3.72  # standard deviations that chance exceeds once in 10,000 times
# Root mean squares of a group's residuals in degrees. No compass is as bad as the first.
_BAD_FIT = 25
_GOOD_FIT = 10


@dataclass(frozen=True)
class Solutions(Table):
    """One row for each fix, by group and then by `number`, from 1."""

    group: Ints
    number: Ints
    has_no_residual: Bools  # and no given error either, so no ellipse
    is_rough: Bools  # Its ellipse is too large for the linear model behind it.
    exceeds_error: Bools  # Its residuals are too large for the error that was given.


class Fixes(NamedTuple):
    solutions: Solutions
    ellipses: Ellipses  # around each solution
    failure: Ints  # for each group
    rivalled: Ints  # the groups for which some other place cannot be ruled out
    outliers: Ints  # the observations that count for little in their group's only solution
    opposed: Ints  # the other bearings that point away from their group's first solution
    misfits: Misfits
    bias: CompassBias
    fits_reversed: Bools  # for each group: whether a bad fix, or none, would be good with bearings from the other end


def best_fixes(model: ObservationModel, observations: Observations, estimator: Estimator, confidence: float) -> Fixes:
    """The places that best fit each group, with ellipses that hold the true place in a share `confidence` of cases."""
    fixes = _find_fixes(model, observations, estimator, confidence)
    suspect = observations.has_bearings & ~(_scatter(observations, fixes) < _BAD_FIT)
    if suspect.any():
        some, other_end = observations.select_groups(suspect), replace(model, is_resection=not model.is_resection)
        fixes.fits_reversed[suspect] = _scatter(some, _find_fixes(other_end, some, LIKELIHOOD, confidence)) < _GOOD_FIT
    return fixes


def _find_fixes(model: ObservationModel, observations: Observations, estimator: Estimator, confidence: float) -> Fixes:
    geodesic = model.geodesic
    starts, failure = starting_places(model, observations, estimator)
    fits = descend(model, observations, estimator, starts)
    outcome = np.where(_miss_each_other(model, observations, estimator, fits), Failure.APART, fits.failure)
    # Any success counts, and otherwise the most telling cause.
    failure[fits.group] = Failure.NO_CONVERGENCE
    np.minimum.at(failure, fits.group, outcome)

    fits, excess = _rank(model, observations, estimator, fits[outcome == Failure.NONE])
    residuals = Residuals(model, observations, fits)
    size = residuals.standard_size(fits.variance)
    weight = estimator.weight(size)
    known = observations.knows_error[fits.group]
    spare = residuals.count(weight > 0) - 2
    # The mean square is too small by the two residuals that the fit has used up.
    unbiased = np.where(known, 1, estimator.widening**2 * (spare + 2) / np.maximum(spare, 1))
    bound = unbiased * squared_radius(confidence, np.where(known, np.inf, spare))

    information = residuals.observed_information(weight)
    information = np.where(is_positive(information)[:, None, None], information, residuals.information(weight))
    variance = np.where(known, 1, residuals.variance(weight))
    ellipses = Ellipses.from_information(geodesic.ellipsoid, fits.lon, fits.lat, information, bound * variance)

    squares = residuals.total(weight * size**2)
    blur = _SAME_PLACE * np.minimum(squares, 1) * fits.variance + residuals.squares_of_move(10 * ROUNDING)
    distinct = ~_repeats(geodesic, fits, residuals.information(weight), blur)
    chosen = distinct & (excess < _EQUALLY_GOOD)
    solutions = Solutions(
        fits.group[chosen],
        place_in_group(fits.group[chosen]) + 1,
        np.isnan(bound)[chosen],
        _is_rough(ellipses, residuals.bending_distance(), observations.only_bearings[fits.group])[chosen],
        (known & _is_unlikely(squares, spare))[chosen],
    )
    rivalled = np.unique(fits.group[distinct & ~chosen & (excess < bound)])
    undecided = solutions.group[solutions.number > 1]  # No observation is to blame where others would be as good.
    sole = chosen & ~np.isin(fits.group, undecided)
    outliers = residuals.observation[(weight < OUTLIER_WEIGHT) & sole[residuals.trial]]
    misfits, bias = check_fixes(model, observations, estimator, fits[chosen][solutions.number == 1])
    misfits = replace(misfits, is_outlier=misfits.is_outlier & ~np.isin(observations.group, undecided))
    opposed = np.setdiff1d(np.flatnonzero(~observations.is_range & (np.abs(misfits.residual) > 90)), outliers)
    return Fixes(
        solutions, ellipses[chosen], failure, rivalled, outliers, opposed, misfits, bias, np.zeros(len(failure), bool)
    )


def _miss_each_other(model: ObservationModel, observations: Observations, estimator: Estimator, fits: Fits) -> Bools:
    """Whether each fit lacks two observations that count, or has just two and is not on both."""
    residuals = Residuals(model, observations, fits)
    counts = estimator.weight(residuals.standard_size(fits.variance)) > 0
    is_off = residuals.count(counts & (residuals.gap > TOUCHING)) > 0
    counted = residuals.count(counts)
    return (fits.failure == Failure.NONE) & ((counted < 2) | ((counted == 2) & is_off))


def _rank(model: ObservationModel, observations: Observations, estimator: Estimator, fits: Fits) -> tuple[Fits, Floats]:
    """Each group's fits from the best on, and how far each one's loss exceeds the least. Ties keep their order."""

    def least_in_group(values: Floats) -> Floats:
        least = np.full(len(observations.sizes), np.inf)
        np.minimum.at(least, fits.group, values)
        return least[fits.group]

    residuals = Residuals(model, observations, fits)
    loss = residuals.total(estimator.loss(residuals.standard_size(least_in_group(fits.variance))))
    excess = loss - least_in_group(loss)
    order = np.lexsort((np.where(excess < _TIE, 0, excess), fits.group))
    return fits[order], excess[order]


def _repeats(geodesic: Geodesic, fits: Fits, information: Floats, blur: Floats) -> Bools:
    """Whether each fit is so near an earlier one of its group that the move adds less than `blur` to its squares."""
    fit, back = expand(place_in_group(fits.group))
    earlier = fit - 1 - back
    course = geodesic.inverse(fits.lon[fit], fits.lat[fit], fits.lon[earlier], fits.lat[earlier])
    azimuth = np.radians(np.nan_to_num(course.azimuth))
    move = course.distance[:, None] * np.column_stack([np.sin(azimuth), np.cos(azimuth)])
    squares = np.einsum("ni,nij,nj->n", move, information[fit], move)
    return np.isin(np.arange(len(fits)), fit[squares < blur[fit]])


def _is_rough(ellipses: Ellipses, to_station: Floats, only_bearings: Bools) -> Bools:
    """Whether bearings fan out much within each ellipse, or a range's circle bends out of it."""
    bends_out = ellipses.semi_major**2 > 2 * to_station * ellipses.semi_minor
    return (ellipses.semi_major > to_station / 2) | (bends_out & ~only_bearings)


def _is_unlikely(squares: Floats, freedom: Floats) -> Bools:
    """The χ² test, with Wilson and Hilferty's cube root."""
    freedom = np.maximum(freedom, 1)
    spread = 2 / (9 * freedom)
    return np.cbrt(squares / freedom) > 1 - spread + _UNLIKELY * np.sqrt(spread)


def _scatter(observations: Observations, fixes: Fixes) -> Floats:
    """The root mean square of each group's bearings' residuals. NaN without a fix."""
    bearings = ~observations.is_range
    group = observations.group[bearings]
    count = len(observations.sizes)
    squares = sum_by(group, fixes.misfits.residual[bearings] ** 2, count)
    return np.sqrt(squares / np.maximum(np.bincount(group, minlength=count), 1))
