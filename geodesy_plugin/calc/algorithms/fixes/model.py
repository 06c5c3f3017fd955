"""The observation model: on which ellipsoid observations were made, and at which end bearings were taken."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...paths import Geodesic
from ...support.angles import wrap_longitude
from ...support.arrays import Bools, Floats

_STEP = 1e-3  # as a share of the distance from the Earth's axis, over which north turns by a radian
_SHORTEST_STEP = 0.01  # metres


@dataclass(frozen=True)
class ObservationModel:
    """In a resection, bearings were taken at the unknown place towards the stations, and otherwise at the stations.

    `north` is the true azimuth of the north that readings count from, or gives it for places. A resection needs it at
    each place that is tried, so it must be finite everywhere.
    """

    geodesic: Geodesic
    is_resection: bool = False
    north: float | Callable[[Floats, Floats], Floats] = 0

    def reversed(self) -> ObservationModel:
        """The model in which the same readings were taken at the other end."""
        return replace(self, is_resection=not self.is_resection)

    def north_at(self, lon: Floats, lat: Floats) -> Floats:
        return self.north(lon, lat) if callable(self.north) else np.full(len(lon), float(self.north))

    def stepped(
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
