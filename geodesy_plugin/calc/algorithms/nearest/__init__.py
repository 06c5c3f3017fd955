"""The nearest points, lines and polygons to others, along the surface."""

from .features import FeaturePoints, Features
from .ranking import Neighbours
from .search import Nearest, NeighbourBlock

__all__ = ["FeaturePoints", "Features", "Nearest", "NeighbourBlock", "Neighbours"]
