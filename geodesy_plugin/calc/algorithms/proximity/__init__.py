"""What lies within a true distance: whether anything does, how much, and which points belong together."""

from .clusters import NOISE, dbscan
from .vicinity import Tally, Vicinity

__all__ = ["NOISE", "Tally", "Vicinity", "dbscan"]
