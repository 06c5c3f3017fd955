"""Where to point a dish at a geostationary satellite."""

from __future__ import annotations

import importlib
import math
import sys
from dataclasses import dataclass
from types import ModuleType
from typing import Any

import numpy as np

from .ellipsoid import Ellipsoid, _also_as_ellipsoid
from .errors import InputError
from .methods import Points
from .support.angles import cos_latitude, wrap_azimuth
from .support.arrays import ArrayLike, Floats, broadcast
from .support.table import Table

GEOSTATIONARY_RADIUS = 42_164_170.0
SPEED_OF_LIGHT = 299_792_458.0

_OVERHEAD = 1e-12  # radians from the zenith within which the azimuth is rounding noise
_LOWEST_REFRACTED = -1.0
_HIGHEST_REFRACTING_SITE_KM = 3.0


@dataclass(frozen=True)
class LookAngles(Table):
    """The direction to a satellite. `azimuth` and `skew` are NaN if it is straight overhead or underfoot."""

    azimuth: Floats
    elevation: Floats
    skew: Floats
    slant_distance: Floats


@_also_as_ellipsoid
def check_orbit(figure: Ellipsoid, orbit_radius: float) -> None:
    if not figure.semi_major < orbit_radius < math.inf:
        raise InputError(
            "An orbit radius of {radius:.0f} m is not outside the body, whose radius is {body:.0f} m. "
            "Give the distance from the body's centre, in metres.",
            radius=orbit_radius,
            body=figure.semi_major,
        )


@_also_as_ellipsoid
def look_angles(
    figure: Ellipsoid, sites: Points, satellite_lon: ArrayLike, *, orbit_radius: float = GEOSTATIONARY_RADIUS
) -> LookAngles:
    """The direction to a satellite over the equator. Elevation is above the plane tangent to the ellipsoid.

    >>> from .ellipsoid import WGS84
    >>> look_angles(WGS84, Points.at(-0.12, 51.5), 28.2).elevation.round(2).tolist()
    [25.4]
    """
    check_orbit(figure, orbit_radius)
    lon, lat, height, satellite_lon = broadcast(sites.lon, sites.lat, sites.height, satellite_lon)
    # The body is turned so that the site lies in the x-z plane, which makes y point east.
    site = figure.position(0, lat, height)
    apart = np.radians(satellite_lon - lon)
    x = orbit_radius * np.cos(apart) - site[..., 0]
    east = orbit_radius * np.sin(apart)
    z = -site[..., 2]
    sin_lat, cos_lat = np.sin(np.radians(lat)), cos_latitude(lat)
    north, up = z * cos_lat - x * sin_lat, x * cos_lat + z * sin_lat

    level = np.hypot(east, north)
    undefined = np.where(level > _OVERHEAD * np.abs(up), 0, np.nan)
    skew = np.arctan2(-np.sin(apart) * cos_lat * np.where(lat < 0, -1, 1), np.abs(sin_lat))
    return LookAngles(
        azimuth=wrap_azimuth(np.degrees(np.arctan2(east, north))) + undefined,
        elevation=np.degrees(np.arctan2(up, level)),
        skew=np.degrees(skew) + undefined,
        slant_distance=np.hypot(level, up),
    )


def apparent_elevation(elevation: ArrayLike, height: ArrayLike = 0) -> Floats:
    """Elevation with the refraction of the Earth's atmosphere, by ITU-R P.834. NaN below -1 degree.

    The formula is stated for heights from 0 to 3 km. Other sites get the nearer of the two.
    """
    t, metres = broadcast(elevation, height)
    t = np.where(t >= _LOWEST_REFRACTED, t, np.nan)
    h = np.clip(metres / 1000, 0, _HIGHEST_REFRACTING_SITE_KM)
    divisor = 1.728 + 0.5411 * t + 0.03723 * t**2
    divisor += h * (0.1815 + 0.06272 * t + 0.01380 * t**2) + h**2 * (0.01727 + 0.008288 * t)
    return np.minimum(t + 1 / divisor, 90)


class _CallableModule(ModuleType):
    """A module that can be called and pickled: scripts use `calc.look_angles` as this module and as its function."""

    __call__ = staticmethod(look_angles)

    def __reduce__(self) -> tuple[Any, tuple[str]]:
        return importlib.import_module, (self.__name__,)


sys.modules[__name__].__class__ = _CallableModule
