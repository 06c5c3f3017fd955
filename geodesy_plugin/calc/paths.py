"""The kinds of path between two points. Everything that draws or measures is written on their two verbs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, TypeVar, Union

import numpy as np

from .ellipsoid import Ellipsoid, _also_as_ellipsoid
from .meridian import latitude_after, mean_meridian_radius
from .support.angles import ROUNDING, cos_latitude, wrap_azimuth, wrap_longitude
from .support.arrays import ArrayLike, Floats, broadcast
from .support.threads import on_all_cores


class Course(NamedTuple):
    """The answer to the inverse problem. Between coincident points both azimuths are NaN."""

    distance: Floats
    azimuth: Floats
    back_azimuth: Floats


class Arrival(NamedTuple):
    """The answer to the direct problem. `heading` is the azimuth with which the path would go on."""

    lon: Floats
    lat: Floats
    heading: Floats

    def back_azimuth(self, distance: Floats) -> Floats:
        """The azimuth towards the start, given the distance that led here. After a negative one it lies ahead."""
        return wrap_azimuth(self.heading + np.select([distance > 0, distance < 0], [180, 0], np.nan))


@dataclass(frozen=True)
class _OnEllipsoid:
    figure: Ellipsoid  # the released name

    @property
    def ellipsoid(self) -> Ellipsoid:
        return self.figure


_Kind = TypeVar("_Kind", bound=_OnEllipsoid)


def _takes_ellipsoid(kind: type[_Kind]) -> type[_Kind]:
    kind.__init__ = _also_as_ellipsoid(kind.__init__)  # type: ignore[method-assign]
    return kind


@_takes_ellipsoid
@dataclass(frozen=True)
class Geodesic(_OnEllipsoid):
    """The shortest path: a great circle on a sphere. At a pole, azimuths refer to the meridian that was given.

    >>> from .ellipsoid import WGS84
    >>> [value.round(3).tolist() for value in Geodesic(WGS84).inverse(0, 0, 1, 0)]
    [[111319.491], [90.0], [270.0]]
    """

    def inverse(self, lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike) -> Course:
        azimuth, back_azimuth, distance = on_all_cores(self.ellipsoid.geod.inv, lon1, lat1, lon2, lat2)
        return _course(distance, azimuth, back_azimuth)

    def direct(self, lon: ArrayLike, lat: ArrayLike, azimuth: ArrayLike, distance: ArrayLike) -> Arrival:
        """The place at an azimuth and a distance from another. A negative distance goes backwards."""
        lon, lat, back_azimuth = on_all_cores(self.ellipsoid.geod.fwd, lon, lat, azimuth, distance)
        return Arrival(lon, lat, wrap_azimuth(back_azimuth + 180))

    def longest_step(self, lat1: Floats, lat2: Floats, azimuth: Floats) -> Floats:
        """A length up to which a piece of this path is the one that `inverse` finds between its ends."""
        return np.full(np.shape(azimuth), 3 * self.ellipsoid.polar_radius)


@_takes_ellipsoid
@dataclass(frozen=True)
class Rhumb(_OnEllipsoid):
    """The path of constant azimuth, the shorter way round."""

    def inverse(self, lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike) -> Course:
        lon1, lat1, lon2, lat2 = broadcast(lon1, lat1, lon2, lat2)
        lat1, lat2 = _possible(lat1), _possible(lat2)
        north = mean_meridian_radius(self.ellipsoid, lat1, lat2) * np.radians(lat2 - lat1)
        east = self._mean_parallel_radius(lat1, lat2) * np.radians(wrap_longitude(lon2 - lon1))
        azimuth = np.degrees(np.arctan2(east, north))
        return _course(np.hypot(east, north), azimuth, azimuth + 180)

    def direct(self, lon: ArrayLike, lat: ArrayLike, azimuth: ArrayLike, distance: ArrayLike) -> Arrival:
        """The place at an azimuth and a distance from another. NaN where the path would spiral round a pole forever."""
        lon, lat, azimuth, distance = broadcast(lon, lat, azimuth, distance)
        lat = _possible(lat)
        azimuth = wrap_azimuth(azimuth)
        east = np.where(azimuth % 180 == 0, 0, distance * np.sin(np.radians(azimuth)))
        north = np.where(azimuth % 180 == 90, 0, distance * np.cos(np.radians(azimuth)))
        end_lat = _possible(latitude_after(self.ellipsoid, lat, north))
        with np.errstate(divide="ignore", invalid="ignore"):
            turn = np.where(east == 0, 0, np.degrees(east / self._mean_parallel_radius(lat, end_lat)))
        lost = np.where(np.isfinite(lon + turn + end_lat), 0, np.nan)
        return Arrival(wrap_longitude(lon + turn + lost), end_lat + lost, azimuth + lost)

    def longest_step(self, lat1: Floats, lat2: Floats, azimuth: Floats) -> Floats:
        """A length up to which a piece of this path is the one that `inverse` finds between its ends."""
        tightest = self.ellipsoid.parallel_radius(np.maximum(np.abs(lat1), np.abs(lat2)))
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(azimuth % 180 == 0, np.inf, 3 * tightest / np.abs(np.sin(np.radians(azimuth))))

    def _mean_parallel_radius(self, lat1: Floats, lat2: Floats) -> Floats:
        """Meridian arc over the change in isometric latitude: metres east per radian of longitude.

        Both differences are written with the sine of the half difference, so that nothing cancels on a line that
        runs nearly east-west.
        """
        e = self.ellipsoid.eccentricity
        span = np.radians(lat2 - lat1)
        sine_change = 2 * cos_latitude((lat1 + lat2) / 2) * np.sin(span / 2)
        sine_product = np.sin(np.radians(lat1)) * np.sin(np.radians(lat2))
        with np.errstate(divide="ignore", invalid="ignore"):
            isometric_change = np.arcsinh(sine_change / (cos_latitude(lat1) * cos_latitude(lat2)))
            isometric_change -= e * np.arctanh(e * sine_change / (1 - e**2 * sine_product))
            radius = mean_meridian_radius(self.ellipsoid, lat1, lat2) * span / isometric_change
        return np.where(np.abs(span) < 1e-100, self.ellipsoid.parallel_radius(lat1), radius)


Path = Union[Geodesic, Rhumb]


def _possible(lat: Floats) -> Floats:
    return np.where(np.abs(lat) <= 90 + ROUNDING, np.clip(lat, -90, 90), np.nan)


def _course(distance: Floats, azimuth: Floats, back_azimuth: Floats) -> Course:
    undefined = np.where(distance > 0, 0, np.nan)
    return Course(distance, wrap_azimuth(azimuth) + undefined, wrap_azimuth(back_azimuth) + undefined)
