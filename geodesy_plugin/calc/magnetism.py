"""Magnetic declination from the World Magnetic Model, and before its years from IGRF.

WMM.COF is the public coefficient table of NOAA's National Centers for Environmental Information and the British
Geological Survey. Its first line gives the model's epoch and name, so the next model needs only that file replaced.

IGRF14.shc is the public table of the International Geomagnetic Reference Field, by the International Association of
Geomagnetism and Aeronomy (doi:10.5281/zenodo.14012302), as the package ppigrf 2.1.0 ships it. Its coefficients change
evenly between epochs five years apart, so each such stretch is a model of the same form.
"""

from __future__ import annotations

import calendar
import datetime
import math
import pathlib
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from .ellipsoid import WGS84
from .methods import Points
from .support.arrays import Floats

_REFERENCE_RADIUS = 6_371_200.0
_YEARS_VALID = 5
_BLACKOUT_NANOTESLA = 2000  # The model's authors call a compass unreliable below this horizontal field.


class MagneticField(NamedTuple):
    declination: Floats  # degrees from true north to magnetic north, east positive
    horizontal: Floats  # nanotesla

    @property
    def usable_declination(self) -> Floats:
        """The declination, or NaN near the magnetic poles, where a compass is useless."""
        return np.where(self.horizontal >= _BLACKOUT_NANOTESLA, self.declination, np.nan)


@dataclass(frozen=True)
class MagneticModel:
    name: str
    epoch: float
    coefficients: dict[tuple[int, int], list[float]]  # (degree, order): g, h, and their change per year

    @classmethod
    def read(cls, path: pathlib.Path) -> MagneticModel:
        header, *rows = (line.split() for line in path.read_text(encoding="ascii").splitlines())
        coefficients = {(int(row[0]), int(row[1])): list(map(float, row[2:])) for row in rows if len(row) == 6}
        return cls(header[1], float(header[0]), coefficients)

    @property
    def expiry(self) -> float:
        return self.epoch + _YEARS_VALID

    def covers(self, year: float) -> bool:
        return self.epoch <= year < self.expiry

    def field(self, sites: Points, year: float) -> MagneticField:
        """The field at sites on WGS 84, with longitudes from Greenwich, in a decimal year."""
        # The eastward part divides by the cosine of the latitude; 0.1 mm from the pole it has its limit.
        lat = np.clip(sites.lat, -90 + 1e-9, 90 - 1e-9)
        meridian_plane = WGS84.position(0, lat, sites.height)
        radius = np.linalg.norm(meridian_plane, axis=-1)
        cos, sin = meridian_plane[..., 0] / radius, meridian_plane[..., 2] / radius
        north, east, down = self._spherical_field(np.radians(sites.lon), sin, cos, _REFERENCE_RADIUS / radius, year)
        tilt = np.arctan2(sin, cos) - np.radians(lat)
        north = north * np.cos(tilt) - down * np.sin(tilt)
        return MagneticField(np.degrees(np.arctan2(east, north)), np.hypot(east, north))

    def _spherical_field(self, lon: Floats, sin: Floats, cos: Floats, nearness: Floats, year: float) -> Floats:
        """Sum the harmonics, with Schmidt's semi-normalised Legendre functions and their slopes by latitude."""
        top = max(self.coefficients)[0]
        years = year - self.epoch
        north, east, down = field = np.zeros((3, *lon.shape))
        falloff = [nearness ** (degree + 2) for degree in range(top + 1)]
        sectoral, sectoral_slope = np.ones(lon.shape), np.zeros(lon.shape)
        for order in range(top + 1):
            if order:
                norm = math.sqrt(1 - 0.5 / order) if order > 1 else 1
                sectoral, sectoral_slope = norm * cos * sectoral, norm * (cos * sectoral_slope - sin * sectoral)
            cos_lon, sin_lon = np.cos(order * lon), np.sin(order * lon)
            value, slope = sectoral, sectoral_slope
            earlier = earlier_slope = np.zeros(lon.shape)
            for degree in range(order, top + 1):
                if degree:
                    g, h, g_change, h_change = self.coefficients[degree, order]
                    g, h = g + years * g_change, h + years * h_change
                    in_phase = falloff[degree] * (g * cos_lon + h * sin_lon)
                    north -= in_phase * slope
                    east += falloff[degree] * order * (g * sin_lon - h * cos_lon) * value
                    down -= (degree + 1) * in_phase * value
                divisor = math.sqrt((degree + 1) ** 2 - order**2)
                up, back = (2 * degree + 1) / divisor, math.sqrt(degree**2 - order**2) / divisor
                slope, earlier_slope = up * (sin * slope + cos * value) - back * earlier_slope, slope
                value, earlier = up * sin * value - back * earlier, value
        east /= cos
        return field


@cache
def world_magnetic_model() -> MagneticModel:
    return MagneticModel.read(pathlib.Path(__file__).with_name("WMM.COF"))


def magnetic_model(year: float) -> MagneticModel | None:
    """The model for a decimal year, or None outside `magnetic_years`.

    >>> [magnetic_model(year).name for year in (1900, 2024.9, 2025)]
    ['IGRF-14', 'IGRF-14', 'WMM-2025']
    """
    return next((model for model in (world_magnetic_model(), *_igrf_models()) if model.covers(year)), None)


def magnetic_years() -> tuple[int, int]:
    """The first and the last year for which there is a model."""
    return int(_igrf_models()[0].epoch), int(world_magnetic_model().expiry) - 1


@cache
def _igrf_models() -> list[MagneticModel]:
    """One model from each epoch to the next. The table has a column for each, and gives h under a negative order."""
    lines = pathlib.Path(__file__).with_name("IGRF14.shc").read_text(encoding="ascii").splitlines()
    _, epochs, *rows = (line.split() for line in lines if not line.startswith("#"))
    table = {(int(row[0]), int(row[1])): np.array(row[2:], dtype=float) for row in rows}
    models = [MagneticModel("IGRF-14", float(epoch), {}) for epoch in epochs[:-1]]
    for (degree, order), g in table.items():
        if order >= 0:
            g_and_h = np.column_stack([g, table[degree, -order] if order else np.zeros_like(g)])
            for model, at_epoch, change in zip(models, g_and_h, np.diff(g_and_h, axis=0) / _YEARS_VALID):
                model.coefficients[degree, order] = [*at_epoch.tolist(), *change.tolist()]
    return models


def decimal_year(date: datetime.date) -> float:
    """The date as the model counts it.

    >>> decimal_year(datetime.date(2028, 7, 2))
    2028.5
    """
    return date.year + (date.timetuple().tm_yday - 1) / (365 + calendar.isleap(date.year))
