"""geodesy:distancematrix"""

from .tool import DistanceMatrix

__all__ = ["DistanceMatrix"]
