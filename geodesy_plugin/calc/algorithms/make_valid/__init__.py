"""Making polygons valid: each covers its places once, whatever its rings do."""

from .regions import make_valid

__all__ = ["make_valid"]
