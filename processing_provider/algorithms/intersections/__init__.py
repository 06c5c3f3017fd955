"""Where paths and bearings intersect."""

from .bearings import BearingIntersections
from .paths import PathIntersections

__all__ = ["BearingIntersections", "PathIntersections"]
