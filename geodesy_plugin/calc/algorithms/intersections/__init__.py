"""Where geodesics intersect: `lines` for lines as they are drawn, `extended` for whole geodesics and bearings."""

from ...geometry.lines import TOUCHING
from .extended import bearing_crossings, extended_crossings, index_pairs, on_legs, on_one_geodesic
from .lines import line_intersections
from .solver import Intersections, Kind

__all__ = [
    "TOUCHING",
    "Intersections",
    "Kind",
    "bearing_crossings",
    "extended_crossings",
    "index_pairs",
    "line_intersections",
    "on_legs",
    "on_one_geodesic",
]
