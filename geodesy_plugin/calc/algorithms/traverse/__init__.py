"""Traverses: one leg after another from a start, their misclosure, and the compass rule."""

from .calls import Calls, Place, Traverse, height_factor
from .dead_reckoning import DeadReckoning
from .drawing import leg_lines, leg_vertex_counts, outline, segments_left_out
from .plane import PlaneSurvey

__all__ = [
    "Calls",
    "DeadReckoning",
    "Place",
    "PlaneSurvey",
    "Traverse",
    "height_factor",
    "leg_lines",
    "leg_vertex_counts",
    "outline",
    "segments_left_out",
]
