"""Centres on the ellipsoid: the centroid of a feature, and the mean or the median of points."""

from .centroid import Centroids, centroid
from .mean_center import Centres, mean_center
from .weighted_points import WeightedPoints

__all__ = ["Centres", "Centroids", "WeightedPoints", "centroid", "mean_center"]
