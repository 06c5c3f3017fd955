"""Where to start looking: at the crossings of pairs of observations that suit their whole group best.

Each group is laid on a sphere, with its first station on top and the others at their true distances and azimuths from
it. There a bearing and a range are both circles, each cut out by a plane, so one formula crosses any two. Positions
count from the top, which keeps their digits when stations are metres apart.

A resection crosses the reciprocal bearings. They count from the north of the unknown place, so where that may differ
from the first station's, each pair is crossed for norths all round the compass.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.lines import TOUCHING
from ...support.angles import cos_latitude, wrap_longitude
from ...support.arrays import Bools, Floats, Ints, expand, place_in_group, starts_group
from ...support.table import Table
from .descent import descend
from .estimators import LIKELIHOOD, Estimator
from .observations import Failure, ObservationModel, Observations, Trials
from .residuals import Residuals

_MOST_PAIRED = 8  # observations of a group
_PAIRS_TRIED = 3
_SAME_DIRECTION = 1e-7  # degrees
# Equal readings meet where north does. That is a fix only for stations whose norths differ by more degrees than this.
_SAME_NORTH = 5
_NORTHS_TRIED = 12
_STEADY_NORTH = 0.02  # radians by which north may turn within a resection's reach for one north to do
_NEXT_TO_THE_POLE = 89.999
_UP = np.array([0, 0, 1.0])
_DEGREE = 4
_NEARLY_REAL = 0.2  # radians. Two solutions that are close on the ellipsoid can be a complex pair on the sphere.
_LEAST_LEADING = 1e-12  # of the largest coefficient: some bearings lower the degree


@dataclass(frozen=True)
class _Circles(Table):
    """The points p, counted from the top of a unit sphere, with normal · p = offset. A range has no heading."""

    normal: Floats
    offset: Floats
    heading: Floats


def starting_places(model: ObservationModel, observations: Observations, estimator: Estimator) -> tuple[Trials, Ints]:
    """A few places for each group; and each group's Failure if it has none."""
    geodesic = model.geodesic
    radius = geodesic.ellipsoid.mean_radius
    origin = observations[observations.firsts]
    course = geodesic.inverse(
        origin.lon[observations.group], origin.lat[observations.group], observations.lon, observations.lat
    )
    moved = course.distance > TOUCHING
    if model.is_resection:
        carried = np.nan_to_num(observations.reading) + 180 + model.north_at(origin.lon, origin.lat)[observations.group]
        norths = np.where(_north_may_turn(observations, course.distance, radius), _NORTHS_TRIED, 1)
    else:
        # A direction keeps its angle to the geodesic along which it is carried to the first station.
        turn = np.where(moved, course.azimuth + 180 - course.back_azimuth, _turn_on_the_spot(observations))
        carried = observations.value + turn
        norths = np.ones(len(origin), dtype=np.int64)
    failure = np.select(
        [~observations.any(moved) & ~observations.is_mixed, _are_parallel(observations, carried)],
        [Failure.ONE_STATION, Failure.PARALLEL],
        Failure.NONE,
    )

    rows = _sample(observations, course.distance)
    sample = observations[rows]
    first, later = expand((sample.firsts + sample.sizes)[sample.group] - np.arange(len(sample)) - 1)
    second = first + 1 + later
    pair, nth_north = expand(norths[sample.group[first]])
    one, other = (
        _circles(
            observations[each],
            course.distance[each] / radius,
            np.nan_to_num(course.azimuth[each]),
            carried[each] + nth_north * 360 / _NORTHS_TRIED,
            radius,
        )
        for each in (rows[first[pair]], rows[second[pair]])
    )
    points, ahead = _crossings(one, other, TOUCHING / radius)
    crossing, side = np.nonzero(ahead & (failure == Failure.NONE)[sample.group[first[pair]], None])
    pair = pair[crossing]
    group = sample.group[first[pair]]
    east, north, up = (points[crossing, side] + _UP).T
    azimuth = np.degrees(np.arctan2(east, north))
    arc = np.arctan2(np.hypot(east, north), up)
    place = geodesic.direct(origin.lon[group], origin.lat[group], azimuth, radius * arc)
    trials = Trials(group, place.lon, place.lat)
    # The sphere's error can be many times a given one, and then every observation would count as far off.
    if estimator is not LIKELIHOOD and observations.knows_error.any():
        trials = _move_to_ellipsoid(model, sample, trials, first[pair], second[pair])
    trials = _best_crossings(model, sample, estimator, trials, pair)
    is_wide = (norths > 1) & (failure == Failure.NONE)
    trials = Trials.joined(
        [trials, _starts_beside_pole(observations, is_wide), _starts_from_two(model, observations, is_wide)]
    )

    lost = (failure == Failure.NONE) & ~np.isin(np.arange(len(origin)), trials.group)
    return trials, np.where(lost, np.where(observations.only_bearings, Failure.BEHIND, Failure.APART), failure)


def _move_to_ellipsoid(
    model: ObservationModel, sample: Observations, crossings: Trials, one: Ints, other: Ints
) -> Trials:
    """Move crossings from the sphere to where their two observations truly meet."""
    each = np.arange(len(crossings))
    pairs = replace(sample[np.column_stack([one, other]).ravel()], group=np.repeat(each, 2))
    fits = descend(model, pairs, LIKELIHOOD, replace(crossings, group=each))
    return Trials(crossings.group, fits.lon, fits.lat)


def _starts_from_two(model: ObservationModel, observations: Observations, wanted: Bools) -> Trials:
    """For some resections from just two observations, all that fit: there is no third to tell them apart."""
    firsts = observations.firsts[wanted & (observations.sizes == 2)]
    one = observations[firsts]
    north = model.north_at(one.lon, one.lat) if len(one) else np.empty(0)
    return _spherical_resections(one, observations[firsts + 1], north, model.geodesic.ellipsoid.mean_radius)


def _starts_beside_pole(observations: Observations, wanted: Bools) -> Trials:
    """For some resections, the place next to the nearer pole from which the first bearing is right.

    There north turns so fast that a search from afar would creep round the pole.
    """
    bearings = observations[~observations.is_range & wanted[observations.group]]
    first = bearings[starts_group(bearings.group)]
    lon = first.lon + np.where(first.lat > 0, first.reading - 180, -first.reading)
    return Trials(first.group, wrap_longitude(lon), np.copysign(_NEXT_TO_THE_POLE, first.lat))


def _turn_on_the_spot(observations: Observations) -> Floats:
    """The angle between each station's north and the first one's. On a pole, each counts from its own meridian."""
    east_of_first = wrap_longitude(observations.lon - observations.lon[observations.firsts][observations.group])
    return -east_of_first * np.sin(np.radians(observations.lat))


def _north_may_turn(observations: Observations, distance: Floats, radius: float) -> Bools:
    """Whether each resection reaches so far, for its latitude, that north may turn on the way to its fix."""
    extent = np.maximum.reduceat(distance + observations.ranges, observations.firsts)
    # The place lies on a circle through two stations, whose diameter follows from the angle between them.
    sine = np.sin(np.radians(np.maximum(_spread(observations, np.nan_to_num(observations.reading)), _SAME_DIRECTION)))
    reach = np.where(observations.only_bearings, extent / sine, extent)
    turns = reach > _STEADY_NORTH * radius * cos_latitude(observations.lat[observations.firsts])
    return turns & observations.has_bearings


def _are_parallel(observations: Observations, carried: Floats) -> Bools:
    are_equal = _spread(observations, np.nan_to_num(observations.reading)) < _SAME_DIRECTION
    allowed = np.where(are_equal, _SAME_NORTH, _SAME_DIRECTION)
    return observations.only_bearings & (_spread(observations, carried) < allowed)


def _spread(observations: Observations, azimuth: Floats) -> Floats:
    """The widest angle, up to 90°, at which a line of each group crosses its first."""
    from_first = azimuth - azimuth[observations.firsts][observations.group]
    return np.maximum.reduceat(np.abs(wrap_longitude(2 * from_first)) / 2, observations.firsts)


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


def _best_crossings(
    model: ObservationModel, sample: Observations, estimator: Estimator, trials: Trials, pair: Ints
) -> Trials:
    """The crossings of each group's best pairs. Both of a pair stay, since the worse may be the fix's mirror image."""
    residuals = Residuals(model, sample, trials)
    known = sample.knows_error[trials.group]
    loss = np.where(known, residuals.total(estimator.loss(residuals.size)), residuals.total(residuals.size))
    near = np.flatnonzero(~residuals.is_on_far_side())
    trials, pair, loss = trials[near], pair[near], loss[near]
    firsts = np.flatnonzero(starts_group(pair))
    best_pairs = firsts[np.lexsort((np.minimum.reduceat(loss, firsts), trials.group[firsts]))]
    return trials[np.isin(pair, pair[best_pairs[place_in_group(trials.group[best_pairs]) < _PAIRS_TRIED]])]


def _spherical_resections(one: Observations, other: Observations, north: Floats, radius: float) -> Trials:
    """Every place on a sphere that fits a pair of observations that were taken there, from the true azimuth `north`.

    On a given meridian, a bearing or a range is a linear equation in the cosine and sine of the latitude. Two give
    both, and that their squares add up to 1 is a trigonometric polynomial of degree four in the longitude.
    """
    pair, lon = _longitudes(one, other, north, radius)
    one, other, north, lon = one[pair], other[pair], north[pair], lon[:, None]
    cosine, sine, determinant = _solve(one, other, north, radius, lon)
    lat = np.arctan2(sine * determinant, cosine * determinant)
    fits = np.abs(lat) < np.pi / 2
    for each in (one, other):  # The equation of a bearing also holds for the opposite one.
        a, b, right = _equation(each, north + 90, radius, lon)
        fits &= each.is_range[:, None] | (a * np.cos(lat) + b * np.sin(lat) > right)
    return Trials(one.group, np.degrees(lon[:, 0]), np.degrees(lat[:, 0]))[fits[:, 0]]


def _longitudes(one: Observations, other: Observations, north: Floats, radius: float) -> tuple[Ints, Floats]:
    """The polynomial's roots in radians, each with its pair. They are the eigenvalues of its companion matrix."""
    order = 2 * _DEGREE
    samples = np.linspace(0, 2 * np.pi, order + 1, endpoint=False)
    cosine, sine, determinant = _solve(one, other, north, radius, samples)
    falling = np.fft.fftshift(np.fft.fft(cosine**2 + sine**2 - determinant**2), axes=1)[:, ::-1]
    least = _LEAST_LEADING * np.abs(falling).max(axis=1, keepdims=True) + np.finfo(float).tiny
    companion = np.tile(np.eye(order, k=-1, dtype=complex), (len(one), 1, 1))
    companion[:, 0] = -falling[:, 1:] / np.where(np.abs(falling[:, :1]) < least, least, falling[:, :1])
    roots = np.linalg.eigvals(companion)
    off_circle = np.abs(roots) - 1
    pair, root = np.nonzero(np.abs(off_circle) < _NEARLY_REAL)
    return pair, (np.angle(roots) + off_circle)[pair, root]  # A complex pair gives one on either side.


def _solve(
    one: Observations, other: Observations, north: Floats, radius: float, lon: Floats
) -> tuple[Floats, Floats, Floats]:
    """By Cramer's rule, the numerators of the latitude's cosine and sine, and their denominator."""
    a1, b1, right1 = _equation(one, north, radius, lon)
    a2, b2, right2 = _equation(other, north, radius, lon)
    return right1 * b2 - right2 * b1, a1 * right2 - a2 * right1, a1 * b2 - a2 * b1


def _equation(rows: Observations, north: Floats, radius: float, lon: Floats) -> tuple[Floats, Floats, Floats]:
    """The terms of a cos(lat) + b sin(lat) = right, by row and longitude."""
    is_range = rows.is_range[:, None]
    azimuth = np.radians(rows.reading + north)[:, None]
    east = np.radians(rows.lon)[:, None] - lon
    lat = np.radians(rows.lat)[:, None]
    up, out, aside = np.sin(lat), np.cos(lat) * np.cos(east), np.cos(lat) * np.sin(east)
    return (
        np.where(is_range, out, np.sin(azimuth) * up),
        np.where(is_range, up, -np.sin(azimuth) * out),
        np.where(is_range, np.cos(rows.ranges / radius)[:, None], np.cos(azimuth) * aside),
    )
