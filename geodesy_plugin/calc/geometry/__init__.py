"""Lines and polygons on the ellipsoid: making them, measuring them, and fitting them to a map."""

from .circles import CONTOUR_VERTICES, Sectors, elevation_contours, largest_radius, sector_rings, sector_vertex_counts
from .densify import Legs, parts_needed, trace
from .inside import Interiors
from .lines import OPEN, SHELL, Lines, Vertices
from .measure import areas, measure_segments, sum_segments
from .seams import outline

__all__ = [
    "CONTOUR_VERTICES",
    "OPEN",
    "SHELL",
    "Interiors",
    "Legs",
    "Lines",
    "Sectors",
    "Vertices",
    "areas",
    "elevation_contours",
    "largest_radius",
    "measure_segments",
    "outline",
    "parts_needed",
    "sector_rings",
    "sector_vertex_counts",
    "sum_segments",
    "trace",
]
