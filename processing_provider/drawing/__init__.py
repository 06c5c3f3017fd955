"""From paths on the figure to valid geometries on a map."""

from .canvas import Canvas, Drawn, encloses_nothing, outside_the_crs

__all__ = ["Canvas", "Drawn", "encloses_nothing", "outside_the_crs"]
