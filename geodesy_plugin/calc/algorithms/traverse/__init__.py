"""Traverses: one leg after another from a start, their misclosure, and the compass rule."""

from .calls import Calls, Misclosure, Place, Traverse, height_factor, suspects
from .dead_reckoning import DeadReckoning
from .drawing import enclosed_area, leg_lines, leg_vertex_counts, outline
from .plane import PlaneSurvey

__all__ = [
    "Calls",
    "DeadReckoning",
    "Misclosure",
    "Place",
    "PlaneSurvey",
    "Traverse",
    "enclosed_area",
    "height_factor",
    "leg_lines",
    "leg_vertex_counts",
    "outline",
    "suspects",
]
