"""The ground along geodesics, and what can be seen over it."""

from .grid import Grid
from .ground import Ground, Samples, outlines
from .pieces import Rays
from .sight import Clearances, Horizons, Links, clearances, curvature, fresnel_radius, horizons

__all__ = [
    "Clearances",
    "Grid",
    "Ground",
    "Horizons",
    "Links",
    "Rays",
    "Samples",
    "clearances",
    "curvature",
    "fresnel_radius",
    "horizons",
    "outlines",
]
