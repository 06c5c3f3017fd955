"""The place that best fits bearings and ranges, and its confidence ellipse, for many groups at once."""

from .checks import CompassBias
from .ellipses import Ellipses, ellipse_rings, ellipse_vertex_counts
from .estimators import ESTIMATORS, LIKELIHOOD, Estimator
from .lines_of_position import LinesOfPosition
from .model import ObservationModel
from .observations import Failure, Observations
from .reversal import fits_reversed
from .solutions import Fixes, best_fixes

__all__ = [
    "ESTIMATORS",
    "LIKELIHOOD",
    "CompassBias",
    "Ellipses",
    "Estimator",
    "Failure",
    "Fixes",
    "LinesOfPosition",
    "ObservationModel",
    "Observations",
    "best_fixes",
    "ellipse_rings",
    "ellipse_vertex_counts",
    "fits_reversed",
]
