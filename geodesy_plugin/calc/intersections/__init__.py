"""Where geodesics meet: `paths` for lines as they are drawn, `endless` for whole geodesics and bearings."""

from ..shapes.lines import TOUCHING
from .extended import bearing_crossings, extended_crossings, index_pairs, on_legs, on_one_geodesic
from .lines import path_meetings
from .solver import Kind, Meetings

__all__ = [
    "TOUCHING",
    "Kind",
    "Meetings",
    "bearing_crossings",
    "extended_crossings",
    "index_pairs",
    "on_legs",
    "on_one_geodesic",
    "path_meetings",
]
