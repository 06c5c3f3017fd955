"""The ground along geodesics, and what can be seen over it."""

from .grid import Grid
from .ground import Ground, Samples, outlines
from .rays import NEGLIGIBLE, Rays
from .sight import FREE_SHARE, Clearances, Horizons, Links, Sights, clearances, curvature, fresnel_radius, horizons
from .skyline import HIGHEST_ON_EARTH, Skyline, skyline

__all__ = [
    "FREE_SHARE",
    "HIGHEST_ON_EARTH",
    "NEGLIGIBLE",
    "Clearances",
    "Grid",
    "Ground",
    "Horizons",
    "Links",
    "Rays",
    "Samples",
    "Sights",
    "Skyline",
    "clearances",
    "curvature",
    "fresnel_radius",
    "horizons",
    "outlines",
    "skyline",
]
