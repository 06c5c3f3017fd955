"""The nearest points, lines and polygons to others, along the surface.

An `Index` searches any geometries, and `distances` pairs them row by row. A `Pairing` is for points alone, by any
method and with filters. `distance_from_point` is for single values.
"""

from .doubts import follows_map_edge, is_shared_border, slants_to_drawn_edges
from .one_point import Part, distance_from_point
from .pairs import PairBlock, Pairing, summarise
from .ranking import Neighbours
from .search import Index, NeighbourBlock, distances

__all__ = [
    "Index",
    "NeighbourBlock",
    "Neighbours",
    "PairBlock",
    "Pairing",
    "Part",
    "distance_from_point",
    "distances",
    "follows_map_edge",
    "is_shared_border",
    "slants_to_drawn_edges",
    "summarise",
]
