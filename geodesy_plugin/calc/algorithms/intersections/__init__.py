"""Where geodesics intersect: `lines` for lines as they are drawn, `extended` for whole geodesics and bearings."""

from ...geometry.lines import TOUCHING
from .extended import bearing_intersections, end_to_end, extended_intersections
from .lines import line_intersections
from .solver import Intersections, Kind

__all__ = [
    "TOUCHING",
    "Intersections",
    "Kind",
    "bearing_intersections",
    "end_to_end",
    "extended_intersections",
    "line_intersections",
]
