"""From features to arrays, in bounded batches."""

from .batches import Batch, GeometryBatch, LineBatch, PointBatch
from .compass import Compass, in_caution_zone
from .edges import Fit
from .gather import Named, NamedPoints, gathered_lines
from .places import lon_lat_frame, place_frame, require_place, typed_place
from .satellites import read_orbit_radius, read_satellites
from .source import Source

__all__ = [
    "Batch",
    "Compass",
    "Fit",
    "GeometryBatch",
    "LineBatch",
    "Named",
    "NamedPoints",
    "PointBatch",
    "Source",
    "gathered_lines",
    "in_caution_zone",
    "lon_lat_frame",
    "place_frame",
    "read_orbit_radius",
    "read_satellites",
    "require_place",
    "typed_place",
]
