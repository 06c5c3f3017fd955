"""What was observed, on which ellipsoid and from which end, and the places that are tried against it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Callable

import numpy as np

from ...paths import Geodesic
from ...support.angles import wrap_longitude
from ...support.arrays import Bools, Floats, Ints, offsets_of
from ...support.table import Table

_STEP = 1e-3  # as a share of the distance from the Earth's axis, over which north turns by a radian
_SHORTEST_STEP = 0.01  # metres


class Failure(IntEnum):
    """Why a group, or one attempt at it, fixes no place."""

    NONE = 0
    ONE_STATION = 1
    PARALLEL = 2
    BEHIND = 3
    APART = 4
    ON_A_STATION = 5
    NO_CONVERGENCE = 6


@dataclass(frozen=True)
class Observations(Table):
    """One row for each bearing or range, sorted by group. Groups count from 0, and none is empty.

    `value` and its standard deviation `error` are true degrees or metres. `error` is NaN where the residuals must
    give it, which needs a group of one kind. `reading` is a bearing as it was read, from whichever north, and `value`
    is that bearing if it was taken at the station.
    """

    group: Ints
    lon: Floats
    lat: Floats
    is_range: Bools
    value: Floats
    error: Floats
    reading: Floats

    @classmethod
    def from_stations(
        cls, group: Ints, lon: Floats, lat: Floats, values: Floats, errors: Floats, reading: Floats
    ) -> tuple[Observations, Ints]:
        """The observations, and the station of each. `values` and `errors` have a bearing and a range, or NaN."""
        station, kind = np.nonzero(~np.isnan(values))
        places = group[station] - group[0], lon[station], lat[station]
        return cls(*places, kind == 1, values[station, kind], errors[kind], reading[station]), station

    @cached_property
    def sizes(self) -> Ints:
        return np.bincount(self.group)

    @cached_property
    def firsts(self) -> Ints:
        return offsets_of(self.sizes)[:-1]

    @cached_property
    def only_bearings(self) -> Bools:
        return ~self.any(self.is_range)

    @cached_property
    def has_bearings(self) -> Bools:
        return self.any(~self.is_range)

    @cached_property
    def is_mixed(self) -> Bools:
        return self.has_bearings & ~self.only_bearings

    @cached_property
    def knows_error(self) -> Bools:
        return ~np.isnan(self.error[self.firsts])

    @property
    def ranges(self) -> Floats:
        """Each row's range, or 0 for a bearing."""
        return np.where(self.is_range, self.value, 0)

    def select_groups(self, wanted: Bools) -> Observations:
        """The rows of some groups, which are numbered anew."""
        some = self[wanted[self.group]]
        return replace(some, group=(np.cumsum(wanted) - 1)[some.group])

    def any(self, rows: Bools) -> Bools:
        """Whether each group has any of these rows."""
        return np.logical_or.reduceat(rows, self.firsts)


@dataclass(frozen=True)
class Trials(Table):
    """Places, each with the group that it is tried for."""

    group: Ints
    lon: Floats
    lat: Floats


@dataclass(frozen=True)
class ObservationModel:
    """In a resection, bearings were taken at the unknown place towards the stations, and otherwise at the stations.

    `north` is the true azimuth of the north that readings count from, or gives it for places. A resection needs it at
    each place that is tried, so it must be finite everywhere.
    """

    geodesic: Geodesic
    is_resection: bool = False
    north: float | Callable[[Floats, Floats], Floats] = 0

    def north_at(self, lon: Floats, lat: Floats) -> Floats:
        return self.north(lon, lat) if callable(self.north) else np.full(len(lon), float(self.north))

    def step(
        self, lon: Floats, lat: Floats, azimuth: Floats, length: Floats, has_bearings: Bools
    ) -> tuple[Floats, Floats]:
        """Where a step of the search leads: along a geodesic, or else evenly in longitude and latitude.

        The second suits a resection whose north turns with the meridians. Its bearings change evenly with the
        longitude however near a pole is, where a straight step would leave the narrow valley of good fits.
        """
        end = self.geodesic.direct(lon, lat, azimuth, length)
        if not self.is_resection or callable(self.north):
            return end.lon, end.lat
        ellipsoid = self.geodesic.ellipsoid
        east = length * np.sin(np.radians(azimuth)) / np.maximum(ellipsoid.parallel_radius(lat), _SHORTEST_STEP)
        north = length * np.cos(np.radians(azimuth)) / ellipsoid.meridian_radius(lat)
        short_of_the_poles = np.clip(np.degrees(north), -0.9 * (90 + lat), 0.9 * (90 - lat))
        return (
            np.where(has_bearings, wrap_longitude(lon + np.degrees(east)), end.lon),
            np.where(has_bearings, lat + short_of_the_poles, end.lat),
        )

    def north_and_turning(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """North at each place, and the radians that the reading of a steady direction gains for a metre east and north.

        A geodesic keeps its direction, so the change of its heading from that north is the turning.
        """
        step = np.maximum(_STEP * self.geodesic.ellipsoid.parallel_radius(lat), _SHORTEST_STEP)
        azimuth = np.array([[0], [90], [0]])
        ends = self.geodesic.direct(lon, lat, azimuth, step * np.array([[0], [1], [1]]))
        north = self.north_at(np.append(lon, ends.lon[1:]), np.append(lat, ends.lat[1:])).reshape(3, -1)
        gained = wrap_longitude(ends.heading - azimuth - north + north[0])[1:]
        return north[0], (np.radians(gained) / step).T
