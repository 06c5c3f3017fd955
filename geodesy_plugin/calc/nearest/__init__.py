"""The nearest points, lines and polygons to others, along the surface."""

from .features import Features, Spots
from .ranking import Neighbours
from .search import Found, Nearest

__all__ = ["Features", "Found", "Nearest", "Neighbours", "Spots"]
