"""From features to arrays, in bounded batches."""

from .batches import Batch, LineBatch, PointBatch
from .gather import NamedPoints, gathered_lines
from .satellites import read_orbit_radius, read_satellites
from .source import Source

__all__ = [
    "Batch",
    "LineBatch",
    "NamedPoints",
    "PointBatch",
    "Source",
    "gathered_lines",
    "read_orbit_radius",
    "read_satellites",
]
