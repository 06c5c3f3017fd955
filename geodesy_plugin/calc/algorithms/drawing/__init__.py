"""From paths on the ellipsoid to valid geometries on a map."""

from .builder import ENCLOSES_NOTHING, OUTSIDE_THE_CRS, BuiltGeometries, GeometryBuilder
from .canvas import DEFAULT_MAX_LENGTH, Canvas

__all__ = ["DEFAULT_MAX_LENGTH", "ENCLOSES_NOTHING", "OUTSIDE_THE_CRS", "BuiltGeometries", "Canvas", "GeometryBuilder"]
