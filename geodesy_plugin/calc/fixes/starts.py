"""Where to start looking: at the crossings of pairs of observations that suit their whole group best.

Each group is laid on a sphere, with its first station on top and the others at their true distances and azimuths from
it. There a bearing and a range are both circles, each cut out by a plane, so one formula crosses any two. Positions
count from the top, which keeps their digits when stations are metres apart.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..paths import Geodesic
from ..shapes.lines import TOUCHING
from ..support.angles import wrap_longitude
from ..support.arrays import Bools, Floats, Ints, expand, place_in_group, starts_group
from ..support.table import Table
from .descent import descend
from .estimators import LIKELIHOOD, Estimator
from .observations import Failure, Observations, Trials
from .residuals import Residuals

_MOST_PAIRED = 8  # observations of a group
_PAIRS_TRIED = 3
_SAME_DIRECTION = 1e-7  # degrees
# Equal readings meet where north does. That is a fix only for stations whose norths differ by more degrees than this.
_SAME_NORTH = 5
_UP = np.array([0, 0, 1.0])


@dataclass(frozen=True)
class _Circles(Table):
    """The points p, counted from the top of a unit sphere, with normal · p = offset. A range has no heading."""

    normal: Floats
    offset: Floats
    heading: Floats


def starting_places(geodesic: Geodesic, observations: Observations, estimator: Estimator) -> tuple[Trials, Ints]:
    """A few places for each group; and each group's Failure if it has none."""
    radius, origin = geodesic.ellipsoid.mean_radius, observations[observations.firsts]
    course = geodesic.inverse(
        origin.lon[observations.group], origin.lat[observations.group], observations.lon, observations.lat
    )
    # A direction keeps its angle to the geodesic along which it is carried to the first station.
    moved = course.distance > TOUCHING
    turn = np.where(moved, course.azimuth + 180 - course.back_azimuth, _turn_on_the_spot(observations))
    carried = observations.value + turn
    failure = np.select(
        [~observations.any(moved) & ~observations.is_mixed, _are_parallel(observations, carried)],
        [Failure.ONE_STATION, Failure.PARALLEL],
        Failure.NONE,
    )

    rows = _sample(observations, course.distance)
    sample = observations[rows]
    circles = _circles(
        sample, course.distance[rows] / radius, np.nan_to_num(course.azimuth[rows]), carried[rows], radius
    )
    first, later = expand((sample.firsts + sample.sizes)[sample.group] - np.arange(len(sample)) - 1)
    second = first + 1 + later
    points, ahead = _crossings(circles[first], circles[second], TOUCHING / radius)
    pair, side = np.nonzero(ahead & (failure == Failure.NONE)[sample.group[first], None])
    group, (east, north, up) = sample.group[first[pair]], (points[pair, side] + _UP).T
    azimuth = np.degrees(np.arctan2(east, north))
    arc = np.arctan2(np.hypot(east, north), up)
    place = geodesic.direct(origin.lon[group], origin.lat[group], azimuth, radius * arc)
    trials = Trials(group, place.lon, place.lat)
    # The sphere's error can be many times a given one, and then every observation would count as far off.
    if estimator is not LIKELIHOOD and observations.knows_error.any():
        trials = _on_the_ellipsoid(geodesic, sample, trials, first[pair], second[pair])
    trials = _likeliest(geodesic, sample, estimator, trials, pair)

    lost = (failure == Failure.NONE) & ~np.isin(np.arange(len(origin)), trials.group)
    return trials, np.where(lost, np.where(observations.only_bearings, Failure.BEHIND, Failure.APART), failure)


def _on_the_ellipsoid(geodesic: Geodesic, sample: Observations, crossings: Trials, one: Ints, other: Ints) -> Trials:
    """Move crossings from the sphere to where their two observations truly meet."""
    each = np.arange(len(crossings))
    pairs = replace(sample[np.column_stack([one, other]).ravel()], group=np.repeat(each, 2))
    fits = descend(geodesic, pairs, LIKELIHOOD, replace(crossings, group=each))
    return Trials(crossings.group, fits.lon, fits.lat)


def _turn_on_the_spot(observations: Observations) -> Floats:
    """The angle between each station's north and the first one's. On a pole, each counts from its own meridian."""
    east_of_first = wrap_longitude(observations.lon - observations.lon[observations.firsts][observations.group])
    return -east_of_first * np.sin(np.radians(observations.lat))


def _are_parallel(observations: Observations, carried: Floats) -> Bools:
    def spread(azimuth: Floats) -> Floats:
        from_first = azimuth - azimuth[observations.firsts][observations.group]
        return np.maximum.reduceat(np.abs(wrap_longitude(2 * from_first)) / 2, observations.firsts)

    allowed = np.where(spread(np.nan_to_num(observations.reading)) < _SAME_DIRECTION, _SAME_NORTH, _SAME_DIRECTION)
    return observations.only_bearings & (spread(carried) < allowed)


def _sample(observations: Observations, distance: Floats) -> Ints:
    """The rows to pair: bearings and then ranges, evenly from the first station to the farthest."""
    order = np.lexsort((distance, observations.is_range, observations.group))
    taken = np.minimum(observations.sizes, _MOST_PAIRED)
    group, place = expand(taken)
    return order[
        observations.firsts[group] + place * (observations.sizes[group] - 1) // np.maximum(taken[group] - 1, 1)
    ]


def _circles(sample: Observations, arc: Floats, azimuth: Floats, carried: Floats, radius: float) -> _Circles:
    azimuth, off_course = np.radians(azimuth), np.radians(carried - azimuth)[:, None]
    level = np.column_stack([np.sin(azimuth), np.cos(azimuth), np.zeros(len(arc))])
    sine, cosine = np.sin(arc)[:, None], np.cos(arc)[:, None]
    station = sine * level + cosine * _UP
    onwards = cosine * level - sine * _UP
    right = np.cross(level, _UP)
    heading = np.cos(off_course) * onwards + np.sin(off_course) * right
    left = np.sin(off_course) * onwards - np.cos(off_course) * right
    reach, is_range = sample.value / radius, sample.is_range
    return _Circles(
        np.where(is_range[:, None], station, -left),
        np.where(is_range, 2 * np.sin((arc + reach) / 2) * np.sin((arc - reach) / 2), left[:, 2]),
        np.where(is_range[:, None], np.nan, heading),
    )


def _crossings(one: _Circles, other: _Circles, touching: float) -> tuple[Floats, Bools]:
    """Two points for each pair, and whether each is ahead of the bearings.

    The first is the nearer along a bearing, or else the one left of the way from one station to the other. Circles
    that miss each other give points on either side of the gap, since on the ellipsoid they may yet meet.
    """
    along = np.cross(one.normal, other.normal)
    with np.errstate(divide="ignore", invalid="ignore"):
        length = np.linalg.norm(along, axis=1, keepdims=True)
        along /= length
        foot = np.cross(one.offset[:, None] * other.normal - other.offset[:, None] * one.normal, along) / length
        middle = foot - along[:, 2:] * along
        half_chord = np.sqrt(np.abs(np.sum(middle * (middle + 2 * _UP), axis=1)))
        points = middle[:, None] + half_chord[:, None, None] * along[:, None] * [[1], [-1]]
        behind = [np.sum((points + _UP) * each.heading[:, None], axis=2) <= touching for each in (one, other)]
    return points, np.isfinite(points).all(axis=2) & ~behind[0] & ~behind[1]


def _likeliest(geodesic: Geodesic, sample: Observations, estimator: Estimator, trials: Trials, pair: Ints) -> Trials:
    """The crossings of each group's best pairs. Both of a pair stay, since the worse may be the fix's mirror image."""
    residuals = Residuals(geodesic, sample, trials)
    known = sample.knows_error[trials.group]
    loss = np.where(known, residuals.total(estimator.loss(residuals.size)), residuals.total(residuals.size))
    near = np.flatnonzero(~residuals.is_on_far_side())
    trials, pair, loss = trials[near], pair[near], loss[near]
    firsts = np.flatnonzero(starts_group(pair))
    best_pairs = firsts[np.lexsort((np.minimum.reduceat(loss, firsts), trials.group[firsts]))]
    return trials[np.isin(pair, pair[best_pairs[place_in_group(trials.group[best_pairs]) < _PAIRS_TRIED]])]
