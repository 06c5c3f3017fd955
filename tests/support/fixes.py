"""Stations around known targets, with observations that Geod makes."""

from typing import NamedTuple

import numpy as np

from .reference import GEOD


class Survey(NamedTuple):
    """Each array has a row for each group, and a column for each station. NaN is not observed."""

    lon: np.ndarray
    lat: np.ndarray
    azimuth: np.ndarray
    range: np.ndarray

    @classmethod
    def around(cls, lon, lat, outwards, distance):
        arrays = np.broadcast_arrays(np.reshape(lon, (-1, 1)), np.reshape(lat, (-1, 1)), outwards, distance)
        arrays = [np.array(each, dtype=float) for each in arrays]
        return cls(*(np.reshape(each, arrays[0].shape) for each in GEOD.fwd(*map(np.ravel, arrays))), arrays[3])

    @classmethod
    def random(cls, rng, lon, lat, stations, reach):
        """Stations on all sides of half a circle, so that no two are in line with the target."""
        shape = len(lon), stations
        outwards = (
            rng.uniform(0, 360, (len(lon), 1)) + (np.arange(stations) + rng.uniform(0, 0.5, shape)) * 180 / stations
        )
        return cls.around(lon, lat, outwards, reach * rng.uniform(0.5, 1, shape))

    def seen_from(self, lon, lat):
        """The same stations as landmarks, with the bearings that are taken at each group's target."""
        lon, lat = (np.broadcast_to(np.reshape(each, (-1, 1)), self.lon.shape).astype(float) for each in (lon, lat))
        azimuth = GEOD.inv(lon.ravel(), lat.ravel(), self.lon.ravel(), self.lat.ravel())[0]
        return self._replace(azimuth=np.reshape(azimuth, self.lon.shape) % 360)

    def with_noise(self, rng, degrees, metres):
        azimuth, distance = rng.normal(self.azimuth, degrees) % 360, rng.normal(self.range, metres)
        return self._replace(azimuth=azimuth, range=distance)

    def layer(self):
        from .tools import points  # It needs QGIS, which the rest does not.

        groups, stations = self.lon.shape
        a, r = (np.where(np.isnan(each), None, each).ravel() for each in (self.azimuth, self.range))
        return points(zip(self.lon.ravel(), self.lat.ravel()), a=a, r=r, g=np.repeat(range(groups), stations))

    def fix(self, kinds, **options):
        """`kinds` holds a for the azimuths, r for the ranges, or both."""
        from .tools import run

        fields = {name: kind for name, kind in (("AZIMUTH_FIELD", "a"), ("RANGE_FIELD", "r")) if kind in kinds}
        return run("bestfix", INPUT=self.layer(), GROUP_FIELD="g", **fields, **options)
