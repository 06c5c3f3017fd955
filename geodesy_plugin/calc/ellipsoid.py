"""The sphere or ellipsoid that is measured on."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, Callable, TypeVar, cast

import numpy as np
from pyproj import Geod

from .errors import InputError
from .support.angles import cos_latitude
from .support.arrays import ArrayLike, Floats, broadcast

# Geod's series lose accuracy with the flattening: 1.5 mm at 1/10 and 0.3 m at 1/5, on a body of the Earth's size.
LEAST_INVERSE_FLATTENING = 5

_Function = TypeVar("_Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid of revolution. An inverse flattening of 0 means a sphere.

    >>> round(WGS84.polar_radius, 3)
    6356752.314
    """

    semi_major: float
    inverse_flattening: float
    name: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        if not 0 < self.semi_major < math.inf:
            raise InputError(
                "The semi-major axis must be a positive number of metres, not {value}.", value=self.semi_major
            )
        if not (self.inverse_flattening == 0 or LEAST_INVERSE_FLATTENING <= self.inverse_flattening < math.inf):
            raise InputError(
                "The inverse flattening 1/f must be 0 for a sphere, or at least {least}, not {value}. "
                "The Earth's is about 298.257.",
                least=LEAST_INVERSE_FLATTENING,
                value=self.inverse_flattening,
            )

    def __reduce__(self) -> tuple[type[Ellipsoid], tuple[float, float, str]]:
        """Pickle the parameters alone, without the solver that is cached."""
        return type(self), (self.semi_major, self.inverse_flattening, self.name)

    @classmethod
    def from_flattening(cls, semi_major: float, flattening: float, name: str = "") -> Ellipsoid:
        return cls(semi_major, 1 / flattening if flattening else 0, name)

    @classmethod
    def from_polar_radius(cls, semi_major: float, polar_radius: float, name: str = "") -> Ellipsoid:
        bulge = semi_major - polar_radius
        return cls(semi_major, semi_major / bulge if bulge else 0, name)

    @classmethod
    def from_eccentricity(cls, semi_major: float, eccentricity: float, name: str = "") -> Ellipsoid:
        if not 0 <= eccentricity < 1:
            raise InputError("The eccentricity must be at least 0 and below 1, not {value}.", value=eccentricity)
        return cls.from_flattening(semi_major, eccentricity**2 / (1 + math.sqrt(1 - eccentricity**2)), name)

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def polar_radius(self) -> float:
        return self.semi_major * (1 - self.flattening)

    @property
    def eccentricity(self) -> float:
        return math.sqrt(self.flattening * (2 - self.flattening))

    @property
    def mean_radius(self) -> float:
        return (2 * self.semi_major + self.polar_radius) / 3

    @property
    def area(self) -> float:
        stretch = math.atanh(self.eccentricity) / self.eccentricity if self.eccentricity else 1
        return 2 * math.pi * (self.semi_major**2 + stretch * self.polar_radius**2)

    @property
    def is_earth(self) -> bool:
        """Whether the size is the Earth's. Venus, the nearest other body, is 5% smaller."""
        return abs(self.semi_major / WGS84.semi_major - 1) < 0.01

    @cached_property
    def geod(self) -> Geod:
        return Geod(a=self.semi_major, f=self.flattening)

    def normal_radius(self, lat: Floats) -> Floats:
        """The radius of curvature from east to west."""
        return self.semi_major / np.sqrt(1 - (self.eccentricity * np.sin(np.radians(lat))) ** 2)

    def meridian_radius(self, lat: Floats) -> Floats:
        """The radius of curvature from north to south."""
        return self.normal_radius(lat) ** 3 * ((1 - self.flattening) / self.semi_major) ** 2

    def parallel_radius(self, lat: Floats) -> Floats:
        """The distance from the axis."""
        return self.normal_radius(lat) * cos_latitude(lat)

    def position(self, lon: ArrayLike, lat: ArrayLike, height: ArrayLike = 0) -> Floats:
        """Body-centred x, y and z, along a new last axis."""
        lon, lat, height = broadcast(lon, lat, height)
        normal = self.normal_radius(lat)
        from_axis = (normal + height) * cos_latitude(lat)
        z = (normal * (1 - self.flattening) ** 2 + height) * np.sin(np.radians(lat))
        return np.stack([from_axis * np.cos(np.radians(lon)), from_axis * np.sin(np.radians(lon)), z], axis=-1)


def _also_as_ellipsoid(function: _Function) -> _Function:
    """Let a parameter that was released as `figure` be given as `ellipsoid` too, as it is everywhere else."""

    @wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        if "ellipsoid" in keywords and "figure" not in keywords:
            keywords["figure"] = keywords.pop("ellipsoid")
        return function(*arguments, **keywords)

    return cast(_Function, call)


# Defining parameters from the EPSG dataset.
WGS84 = Ellipsoid(6378137, 298.257223563, "WGS 84")
GRS80 = Ellipsoid(6378137, 298.257222101, "GRS 1980")
WGS72 = Ellipsoid(6378135, 298.26, "WGS 72")
CLARKE1866 = Ellipsoid.from_polar_radius(6378206.4, 6356583.8, "Clarke 1866")
AIRY1830 = Ellipsoid(6377563.396, 299.3249646, "Airy 1830")
SPHERE = Ellipsoid(6371000, 0, "Sphere")
NAMED_ELLIPSOIDS = (WGS84, GRS80, WGS72, CLARKE1866, AIRY1830, SPHERE)
