"""The nearest feature to every cell of a grid."""

from .search import NO_TARGET, NearestToCells, Proximity

__all__ = ["NO_TARGET", "NearestToCells", "Proximity"]
