"""geodesy:centroids and geodesy:meancenter"""

from .centroids import GeodesicCentroids
from .mean_center import MeanCenter

__all__ = ["GeodesicCentroids", "MeanCenter"]
