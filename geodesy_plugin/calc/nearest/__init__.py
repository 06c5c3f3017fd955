"""The nearest points, lines and polygons to others, along the surface."""

from .choice import Neighbours
from .features import Features, Spots
from .search import Found, Nearest

__all__ = ["Features", "Found", "Nearest", "Neighbours", "Spots"]
