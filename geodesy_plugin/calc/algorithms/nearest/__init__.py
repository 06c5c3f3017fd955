"""The nearest points, lines and polygons to others, along the surface."""

from .ranking import Neighbours
from .search import Nearest, NeighbourBlock

__all__ = ["Nearest", "NeighbourBlock", "Neighbours"]
