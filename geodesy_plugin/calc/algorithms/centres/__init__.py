"""Centres on the ellipsoid: the centroid of a feature, and the mean or the median of points."""

from .centroid import Centroids, centroids
from .mean_center import Centres, centres_of
from .weighted_points import WeightedPoints

__all__ = ["Centres", "Centroids", "WeightedPoints", "centres_of", "centroids"]
