"""The place that best fits bearings and ranges, and its confidence ellipse, for many groups at once.

`best_fixes` takes `Observations` and gives `Fixes`. `Ellipses` and `LinesOfPosition` draw them.
"""

from .checks import CompassBias
from .ellipses import Ellipses
from .estimators import ESTIMATORS, LIKELIHOOD, Estimator
from .lines_of_position import LinesOfPosition
from .observations import Failure, ObservationModel, Observations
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
]
