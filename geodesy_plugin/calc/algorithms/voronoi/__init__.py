"""Voronoi cells and median lines on the ellipsoid.

The sites are triangulated on a sphere. Each triangle's vertex of the diagram is then solved on the ellipsoid, and the
triangles that this changes are flipped. The bisectors between those vertices are traced on the output's own map, where
they divide the region into faces. A search for the nearest sites checks the result.
"""

from .cells import LEAST_LENGTH, Cells, voronoi
from .region import draw_extent, extent_around

__all__ = ["LEAST_LENGTH", "Cells", "draw_extent", "extent_around", "voronoi"]
