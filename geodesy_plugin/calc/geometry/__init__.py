"""Geometries on the ellipsoid: their types, what their edges and rings mean, and the way from a map's WKB to them."""

from .circles import CONTOUR_VERTICES, Sectors, elevation_contours, largest_radius, sector_rings, sector_vertex_counts
from .densify import Legs, parts_needed, trace
from .edges import EdgeTolerance
from .geometries import FeaturePoints, Geometries
from .inside import Interiors
from .lines import OPEN, SHELL, Lines, Vertices
from .map_frame import MapFrame, Projection
from .measure import areas, measure_segments, sum_segments
from .reading import read_geometries
from .seams import outline

__all__ = [
    "CONTOUR_VERTICES",
    "OPEN",
    "SHELL",
    "EdgeTolerance",
    "FeaturePoints",
    "Geometries",
    "Interiors",
    "Legs",
    "Lines",
    "MapFrame",
    "Projection",
    "Sectors",
    "Vertices",
    "areas",
    "elevation_contours",
    "largest_radius",
    "measure_segments",
    "outline",
    "parts_needed",
    "read_geometries",
    "sector_rings",
    "sector_vertex_counts",
    "sum_segments",
    "trace",
]
