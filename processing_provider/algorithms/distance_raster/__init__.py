"""geodesy:distanceraster"""

from .tool import DistanceRaster

__all__ = ["DistanceRaster"]
