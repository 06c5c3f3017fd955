"""The place that best fits bearings and ranges, and its confidence ellipse, for many groups at once."""

from .ellipses import Ellipses, ellipse_rings, ellipse_vertex_counts
from .estimators import ESTIMATORS
from .observations import Failure, Observations
from .solutions import Fixes, best_fixes

__all__ = [
    "ESTIMATORS",
    "Ellipses",
    "Failure",
    "Fixes",
    "Observations",
    "best_fixes",
    "ellipse_rings",
    "ellipse_vertex_counts",
]
