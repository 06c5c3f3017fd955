"""How far places are from agreeing with their groups' observations, and how that changes as they move.

One geodesic from the station gives an observation's residual. A move along that geodesic changes only the range, and a
move across it only the bearing, so the derivatives need no map and hold at a pole too. Vectors are metres east and
north at the place. Residuals are divided by their error, or by 1 m or 1 radian where that is unknown.

In a resection the bearing is that geodesic's azimuth at the place. It also changes because north turns as the place
moves, which near a pole is the larger part.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...support.angles import wrap_longitude
from ...support.arrays import Bools, Floats, expand, norms, offsets_of
from .observations import ObservationModel, Observations, Trials

_SHORTEST_LEVER = 1e-6  # metres: on a station, its bearing changes without bound
_LEAST_RATE = 1e-20  # radians for a metre: in a resection, the turning of north can cancel a bearing's change
_NOISE_OF_NORTH = 1e-9  # radians: some ten times the rounding of grid north
_LEAST_MEAN_COSINE = 0.01  # Bearings that agree less than this have no direction in common.


class Residuals:
    """One row for each trial and each observation of its group. Methods give one result for each trial."""

    def __init__(self, model: ObservationModel, observations: Observations, trials: Trials) -> None:
        geodesic = model.geodesic
        sizes = observations.sizes[trials.group]
        self.trial, member = expand(sizes)
        self.observation = observations.firsts[trials.group][self.trial] + member
        self._ellipsoid = geodesic.ellipsoid
        self._firsts = offsets_of(sizes)[:-1]
        self._only_bearings = observations.only_bearings[trials.group]
        self._seen = seen = observations[self.observation]
        self._lat = trials.lat[self.trial]
        self._course = course = geodesic.inverse(seen.lon, seen.lat, trials.lon[self.trial], self._lat)

        self._turning: Floats | None = None
        if model.is_resection:
            north, self._turning = model.north_and_turning(trials.lon, trials.lat)
            turn = np.radians(wrap_longitude(seen.reading + north[self.trial] - np.nan_to_num(course.back_azimuth)))
        else:
            turn = np.radians(wrap_longitude(seen.value - np.nan_to_num(course.azimuth)))
        self.residual = np.where(seen.is_range, seen.value - course.distance, turn)
        self.error = np.nan_to_num(np.where(seen.is_range, seen.error, np.radians(seen.error)), nan=1)
        self._noise = np.where(model.is_resection & ~seen.is_range, _NOISE_OF_NORTH, 0) / self.error
        # The von Mises likelihood is least squares on the chord of the angle.
        self._von_mises = self._only_bearings[self.trial]
        self.size = np.abs(np.where(self._von_mises, 2 * np.sin(turn / 2), self.residual)) / self.error

    @property
    def gap(self) -> Floats:
        """Each row's size in metres."""
        return np.maximum(self.size - self._noise, 0) / self._rate

    def total(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self._firsts)

    def greatest(self, values: Floats) -> Floats:
        return np.maximum.reduceat(values, self._firsts)

    def count(self, rows: Bools) -> Floats:
        return self.total(rows.astype(float))

    def standard_size(self, variance: Floats) -> Floats:
        """Each row's size in standard deviations, given each trial's variance."""
        return self.size / np.sqrt(variance)[self.trial]

    def nearest_station(self) -> Floats:
        return np.minimum.reduceat(self._course.distance, self._firsts)

    def farthest_station(self) -> Floats:
        return self.greatest(self._course.distance)

    def nearest_bearing(self) -> Floats:
        """The distance to the nearest station that has a bearing."""
        return np.minimum.reduceat(np.where(self._seen.is_range, np.inf, self._course.distance), self._firsts)

    def bending_distance(self) -> Floats:
        """The distance over which lines of position bend by about a radian: to a station, or until north has turned."""
        if self._turning is None:
            return self.nearest_station()
        turning = norms(self._turning) * (self.count(~self._seen.is_range) > 0)
        return 1 / np.maximum(turning, 1 / np.maximum(self.nearest_station(), _SHORTEST_LEVER))

    def is_on_far_side(self) -> Bools:
        """Whether each trial is where bearings that part meet again round the globe, opposite a place behind them."""
        return self._only_bearings & (self.nearest_station() > np.pi / 2 * self._ellipsoid.mean_radius)

    def squares_of_move(self, metres: float) -> Floats:
        """The most that so short a move adds to the sum of squares of a perfect fit."""
        return self.total((metres * self._rate + self._noise) ** 2)

    def variance(self, weight: Floats) -> Floats:
        """The weighted mean square. For bearings it is 1/κ, by Lenth's approximation."""
        mean_square = self.total(weight * self.size**2) / np.maximum(self.total(weight), np.finfo(float).tiny)
        cosine = np.maximum(1 - mean_square / 2, _LEAST_MEAN_COSINE)
        excess = (1 - cosine) ** 2 * (0.48794 - 0.82905 * cosine - 1.3915 * cosine**2) / cosine
        return mean_square + np.where(self._only_bearings, excess, 0)

    def downhill(self, weight: Floats) -> Floats:
        """Minus half the gradient of the loss."""
        return self.total((weight * self.pull)[:, None] * self.gradient)

    def information(self, weight: Floats) -> Floats:
        """The normal matrix of least squares."""
        return self._matrix(weight, 0, 0)

    def curvature(self, weight: Floats, bend: Floats) -> Floats:
        """Half the Hessian of the loss."""
        chord_slope_squared = (1 + self._cosine) / 2
        spreading = weight * self.pull / self._rate * np.cos(self._arc) / self._lever
        return self._matrix(
            weight * self._cosine + (bend - weight) * chord_slope_squared,
            np.where(self._seen.is_range, 0, spreading),
            np.where(self._seen.is_range, -spreading, 0),
        )

    def observed_information(self, weight: Floats) -> Floats:
        """Lenth's form for bearings alone, which pairs each fitted direction with the observed one."""
        sine = np.where(self._von_mises, np.sin(self.residual), 0)
        return self._matrix(weight * self._cosine, -weight * sine / 2, 0)

    def _matrix(self, direct: Floats, mixed: Floats | float, sideways: Floats | float) -> Floats:
        """A sum of symmetric matrices, each given along its observation's gradient and at right angles to it."""
        along = self.gradient
        aside = along[:, ::-1] * [-1, 1]
        first = direct[:, None] * along + np.reshape(mixed, (-1, 1)) * aside
        second = np.reshape(mixed, (-1, 1)) * along + np.reshape(sideways, (-1, 1)) * aside
        return self.total(along[:, :, None] * first[:, None] + aside[:, :, None] * second[:, None])

    @cached_property
    def _radius(self) -> Floats:
        """The radius of the sphere that curves as the ellipsoid does midway between the two latitudes."""
        lat = (self._lat + self._seen.lat) / 2
        return np.sqrt(self._ellipsoid.normal_radius(lat) * self._ellipsoid.meridian_radius(lat))

    @cached_property
    def _arc(self) -> Floats:
        return self._course.distance / self._radius

    @cached_property
    def _lever(self) -> Floats:
        """Metres across for each radian at the station: the reduced length, which Geod does not give."""
        return np.maximum(self._radius * np.abs(np.sin(self._arc)), _SHORTEST_LEVER)

    @cached_property
    def _rate(self) -> Floats:
        return np.maximum(norms(self.gradient), _LEAST_RATE / self.error)

    @cached_property
    def gradient(self) -> Floats:
        """The gradient of each observation: a range grows away from the station, and a bearing to the right of that."""
        azimuth = np.radians(np.nan_to_num(self._course.back_azimuth) + np.where(self._seen.is_range, 180, 270))
        way = np.column_stack([np.sin(azimuth), np.cos(azimuth)])
        of_bearing = way / self._lever[:, None]
        if self._turning is not None:  # The cosine is the geodesic scale.
            of_bearing = of_bearing * np.cos(self._arc)[:, None] + self._turning[self.trial]
        return np.where(self._seen.is_range[:, None], way, of_bearing) / self.error[:, None]

    @cached_property
    def pull(self) -> Floats:
        """Half the slope of each row's squared size."""
        return np.where(self._von_mises, np.sin(self.residual), self.residual) / self.error

    @cached_property
    def _cosine(self) -> Floats:
        return np.where(self._von_mises, np.cos(self.residual), 1)
