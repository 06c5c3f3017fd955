"""The ground along geodesics, and what can be seen over it."""

from .grid import Grid
from .ground import Ground, Samples, outlines
from .rays import NEGLIGIBLE, Rays
from .sight import Clearances, Horizons, Links, clearances, curvature, fresnel_radius, horizons
from .skyline import Skyline, skyline

__all__ = [
    "NEGLIGIBLE",
    "Clearances",
    "Grid",
    "Ground",
    "Horizons",
    "Links",
    "Rays",
    "Samples",
    "Skyline",
    "clearances",
    "curvature",
    "fresnel_radius",
    "horizons",
    "outlines",
    "skyline",
]
