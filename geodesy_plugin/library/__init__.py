"""The operations of `calc` on Shapely, WKB and GeoPandas: what `import geodesy_toolbox as gt` offers."""

import shapely

if not hasattr(shapely, "from_wkb"):
    raise ImportError(f"The Python functions of Geodesy Toolbox need Shapely 2, not {shapely.__version__}.")

from ..calc import SPHERE, WGS84, Ellipsoid, InputError
from .along_lines import interpolate, locate, substring
from .constructing import buffer, centroid, densify, destination, voronoi
from .measuring import area, azimuth, distance, distance_matrix, length
from .searching import Index, dbscan, intersections

__all__ = [
    "SPHERE",
    "WGS84",
    "Ellipsoid",
    "Index",
    "InputError",
    "area",
    "azimuth",
    "buffer",
    "centroid",
    "dbscan",
    "densify",
    "destination",
    "distance",
    "distance_matrix",
    "interpolate",
    "intersections",
    "length",
    "locate",
    "substring",
    "voronoi",
]
