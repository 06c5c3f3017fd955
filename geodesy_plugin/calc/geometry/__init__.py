"""Geometries on the ellipsoid: their types, what their edges and rings mean, and the way from a map's WKB to them."""

from .antimeridian import SLACK
from .antipodes import has_ambiguous_path, largest_radius
from .densify import Legs, parts_needed
from .edges import EdgeTolerance
from .geometries import FeaturePoints, Geometries
from .inside import Interiors
from .lines import NEW, OPEN, SHELL, Lines, Vertices
from .map_frame import MapFrame, Projection
from .reading import TURNS_OF_A_LINE, locate_vertices, read_geometries
from .seams import outline
from .wkb import POINT, Shapes, encode_points

__all__ = [
    "NEW",
    "OPEN",
    "POINT",
    "SHELL",
    "SLACK",
    "TURNS_OF_A_LINE",
    "EdgeTolerance",
    "FeaturePoints",
    "Geometries",
    "Interiors",
    "Legs",
    "Lines",
    "MapFrame",
    "Projection",
    "Shapes",
    "Vertices",
    "encode_points",
    "has_ambiguous_path",
    "largest_radius",
    "locate_vertices",
    "outline",
    "parts_needed",
    "read_geometries",
]
