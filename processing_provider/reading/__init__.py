"""From features to arrays, in bounded batches."""

from .batches import Batch, LineBatch, PointBatch
from .compass import Compass, in_caution_zone
from .gather import NamedPoints, gathered_lines
from .satellites import read_orbit_radius, read_satellites
from .source import Source

__all__ = [
    "Batch",
    "Compass",
    "LineBatch",
    "NamedPoints",
    "PointBatch",
    "Source",
    "gathered_lines",
    "in_caution_zone",
    "read_orbit_radius",
    "read_satellites",
]
