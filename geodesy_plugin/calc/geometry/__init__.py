"""Geometries on the ellipsoid: their types, what their edges and rings mean, and the way from a map's WKB to them."""

from .antimeridian import SLACK
from .antipodes import has_ambiguous_path
from .curves import Curves
from .densify import Legs
from .edges import EdgeTolerance, follow_edges, gross_differences, has_only_drawn_edges, likely_added_vertices
from .geometries import FeaturePoints, Geometries
from .inside import Interiors
from .lines import HOLE, NEW, OPEN, SHELL, TOUCHING, Lines, Vertices
from .map_frame import OFF_THE_MAP, MapFrame, Projection
from .reading import TURNS_OF_A_LINE, locate_vertices, read_geometries
from .seams import outline
from .wkb import POINT, Dimensions, Shapes, decode, encode_points

__all__ = [
    "HOLE",
    "NEW",
    "OFF_THE_MAP",
    "OPEN",
    "POINT",
    "SHELL",
    "SLACK",
    "TOUCHING",
    "TURNS_OF_A_LINE",
    "Curves",
    "Dimensions",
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
    "decode",
    "encode_points",
    "follow_edges",
    "gross_differences",
    "has_ambiguous_path",
    "has_only_drawn_edges",
    "likely_added_vertices",
    "locate_vertices",
    "outline",
    "read_geometries",
]
