"""The map that a run draws on, and the input's own geometries on it."""

from .kept import KeptGeometries, built_type
from .output_map import OutputMap, encloses_nothing, outside_the_crs

__all__ = ["KeptGeometries", "OutputMap", "built_type", "encloses_nothing", "outside_the_crs"]
