"""From paths on the figure to valid geometries on a map."""

from .builder import Canvas, Drawn, encloses_nothing, outside_the_crs
from .kept import KeptGeometries, drawn_type
from .make_valid import untangled
from .output_map import OutputMap

__all__ = [
    "Canvas",
    "Drawn",
    "KeptGeometries",
    "OutputMap",
    "drawn_type",
    "encloses_nothing",
    "outside_the_crs",
    "untangled",
]
