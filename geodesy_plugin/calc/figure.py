"""The names under which `ellipsoid` was released."""

from .ellipsoid import AIRY1830, CLARKE1866, GRS80, LEAST_INVERSE_FLATTENING, SPHERE, WGS72, WGS84
from .ellipsoid import NAMED_ELLIPSOIDS as NAMED_FIGURES
from .ellipsoid import Ellipsoid as Figure

__all__ = [
    "AIRY1830",
    "CLARKE1866",
    "GRS80",
    "LEAST_INVERSE_FLATTENING",
    "NAMED_FIGURES",
    "SPHERE",
    "WGS72",
    "WGS84",
    "Figure",
]
