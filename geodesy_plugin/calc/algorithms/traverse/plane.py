"""A traverse whose azimuths all count from the meridian of its start, as on a deed.

It is computed in the plane, as the surveyor did. The plane is then laid on the ellipsoid so that azimuths and distances
from the start are true. At a distance r from there, other lengths shrink by up to r² / 6R². Points of the plane are
complex numbers, north + i east, so that their angle is an azimuth.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geometry.densify import Legs
from ...paths import Geodesic
from ...support.angles import wrap_azimuth
from ...support.arrays import Floats
from .calls import COINCIDENT, Calls, Misclosure, Place, Traverse


@dataclass(frozen=True)
class PlaneSurvey:
    """`north` is the true azimuth of the survey's north at the start, and `scale` the height factor."""

    geodesic: Geodesic
    start: Place
    north: float
    scale: float

    def traverse(self, calls: Calls, end: Place | None, *, adjust: bool) -> Traverse:
        stations = _stations(calls)
        misclosure = Misclosure()
        if end is not None:
            error = stations[-1] - self._in_plane(end)
            misclosure = Misclosure(abs(error), _azimuth(error).item())
            if adjust:
                stations -= calls.shares * error
                calls = replace(calls, azimuth=_azimuth(np.diff(stations)), distance=np.abs(np.diff(stations)))
        azimuth = np.degrees(np.angle(stations)) + self.north
        lon, lat, _ = self.geodesic.direct(*self.start, azimuth, np.abs(stations) * self.scale)
        course = self.geodesic.inverse(lon[:-1], lat[:-1], lon[1:], lat[1:])
        legs = Legs(lon[:-1], lat[:-1], np.nan_to_num(course.azimuth), course.distance)
        return Traverse(self.geodesic, lon, lat, legs, calls, misclosure)

    def distortion(self, calls: Calls) -> float:
        """The largest share by which a length on the ellipsoid falls short of that in the plane."""
        return float((np.abs(_stations(calls)).max() / self.geodesic.ellipsoid.mean_radius) ** 2 / 6)

    def _in_plane(self, place: Place) -> Any:
        course = self.geodesic.inverse(*self.start, *place)
        return _steps(np.nan_to_num(course.azimuth) - self.north, course.distance / self.scale).item()


def _stations(calls: Calls) -> Any:
    return np.cumsum(np.append(0, _steps(calls.azimuth, calls.distance)))


def _steps(azimuth: Floats, distance: Floats) -> Any:
    return distance * np.exp(1j * np.radians(azimuth))


def _azimuth(steps: Any) -> Floats:
    return np.where(np.abs(steps) > COINCIDENT, wrap_azimuth(np.degrees(np.angle(steps))), np.nan)
