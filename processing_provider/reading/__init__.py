"""From features to arrays, in bounded batches."""

from ...geodesy_plugin.calc.geometry import EdgeTolerance
from .batches import Batch, GeometryBatch, LineBatch, PointBatch
from .gather import Named, NamedPoints
from .places import frame_for_places, lon_lat_frame, place_frame, require_place, typed_place
from .satellites import read_orbit_radius, read_satellites
from .source import Source

__all__ = [
    "Batch",
    "EdgeTolerance",
    "GeometryBatch",
    "LineBatch",
    "Named",
    "NamedPoints",
    "PointBatch",
    "Source",
    "frame_for_places",
    "lon_lat_frame",
    "place_frame",
    "read_orbit_radius",
    "read_satellites",
    "require_place",
    "typed_place",
]
