"""A traverse whose azimuths each count from north at their own station, as a compass gives them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...geometry.densify import Legs
from ...paths import Geodesic, Path
from ...support.angles import wrap_azimuth
from ...support.arrays import Floats, Ints
from ...support.progress import advance
from .calls import COINCIDENT, Calls, Misclosure, Place, Traverse

_NOTICEABLE = 0.002  # metres


@dataclass(frozen=True)
class DeadReckoning:
    """`north` gives the true azimuth of the survey's north at places, or NaN. `scale` is the height factor."""

    path: Path
    north: Callable[[Floats, Floats], Floats]
    scale: float

    def walk(self, start: Place, calls: Calls) -> Traverse:
        """Follow the legs. After one that has no north, or that ends in a pole's spiral, the stations are NaN."""
        count = len(calls)
        lon, lat = np.full((2, count + 1), np.nan)
        lon[0], lat[0] = start
        azimuth = np.full(count, np.nan)
        length = calls.distance * self.scale
        for leg in range(count):
            here = lon[leg : leg + 1], lat[leg : leg + 1]
            azimuth[leg] = calls.azimuth[leg] + self.north(*here)[0]
            arrival = self.path.direct(*here, azimuth[leg], length[leg])
            if np.isnan(arrival.lon[0] + arrival.lat[0]):
                break
            lon[leg + 1], lat[leg + 1] = arrival.lon[0], arrival.lat[0]
            advance((leg + 1) / count)
        return Traverse(
            self.path, lon, lat, Legs(lon[:-1], lat[:-1], wrap_azimuth(azimuth), length), calls, Misclosure()
        )

    def with_misclosure(self, traverse: Traverse, end: Place) -> Traverse:
        course = Geodesic(self.path.ellipsoid).inverse(*end, traverse.lon[-1], traverse.lat[-1])
        azimuth = self._from_north(course.azimuth, course.distance, *np.reshape(end, (2, 1)))
        return traverse._replace(misclosure=Misclosure(course.distance.item() / self.scale, azimuth.item()))

    def roundabout_legs(self, traverse: Traverse) -> Ints:
        """The legs that are not the shortest way between their stations, and so cannot be adjusted."""
        legs = traverse.legs
        shortest = self.path.inverse(legs.lon, legs.lat, traverse.lon[1:], traverse.lat[1:]).distance
        return np.flatnonzero(legs.length > shortest + _NOTICEABLE)

    def adjusted(self, traverse: Traverse, end: Place) -> Traverse:
        """Apply the compass rule. Each leg must be the shortest way between its stations.

        The correction keeps its angle to the geodesic along which it is carried from the last station to another.
        The same azimuth everywhere would point in all directions near a pole.
        """
        geodesic = Geodesic(self.path.ellipsoid)
        last = traverse.lon[-1], traverse.lat[-1]
        correction = geodesic.inverse(*last, *end)
        carry = geodesic.inverse(*last, traverse.lon, traverse.lat)
        azimuth = np.nan_to_num(correction.azimuth) + np.nan_to_num(carry.back_azimuth + 180 - carry.azimuth)
        lon, lat, _ = geodesic.direct(traverse.lon, traverse.lat, azimuth, traverse.calls.shares * correction.distance)
        course = self.path.inverse(lon[:-1], lat[:-1], lon[1:], lat[1:])
        calls = replace(
            traverse.calls,
            azimuth=self._from_north(course.azimuth, course.distance, lon[:-1], lat[:-1]),
            distance=course.distance / self.scale,
        )
        legs = Legs(lon[:-1], lat[:-1], np.nan_to_num(course.azimuth), course.distance)
        return traverse._replace(lon=lon, lat=lat, legs=legs, calls=calls)

    def _from_north(self, azimuth: Floats, distance: Floats, lon: Floats, lat: Floats) -> Floats:
        return np.where(distance > COINCIDENT, wrap_azimuth(azimuth - self.north(lon, lat)), np.nan)
