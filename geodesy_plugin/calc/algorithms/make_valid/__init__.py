"""Making polygons valid: each covers its places once, whatever its rings do."""

from .noding import with_shared_vertices
from .regions import make_valid, true_outline, with_true_outlines

__all__ = [
    "make_valid",
    "true_outline",
    "with_shared_vertices",
    "with_true_outlines",
]
