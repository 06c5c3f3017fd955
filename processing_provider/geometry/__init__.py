"""From paths on the ellipsoid to valid geometries on a map."""

from .builder import BuiltGeometries, GeometryBuilder, encloses_nothing, outside_the_crs
from .kept import KeptGeometries, built_type
from .make_valid import make_valid
from .output_map import OutputMap

__all__ = [
    "BuiltGeometries",
    "GeometryBuilder",
    "KeptGeometries",
    "OutputMap",
    "built_type",
    "encloses_nothing",
    "make_valid",
    "outside_the_crs",
]
