"""Everything within a distance of points, lines and polygons, along the surface.

Walk round a feature, and keep the distance at right angles to it: that traces its *offset curve*. The buffer's outline
is part of the offset curve, whatever the distance.
"""

from .buffers import FAILED_ITS_CHECK, NOTHING_LEFT, Buffers, buffer, check_size, edge_tolerance, safe_size
from .dissolve import Union
from .tolerances import LEAST_DEVIATION, LEAST_DISTANCE

__all__ = [
    "FAILED_ITS_CHECK",
    "LEAST_DEVIATION",
    "LEAST_DISTANCE",
    "NOTHING_LEFT",
    "Buffers",
    "Union",
    "buffer",
    "check_size",
    "edge_tolerance",
    "safe_size",
]
