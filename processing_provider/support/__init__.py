"""What every folder needs from QGIS: its field types across versions, and geometries as arrays."""

from .compat import BOOLEAN, INTEGER, LONG, REAL, TEXT, as_text
from .wkb import encode_points

__all__ = ["BOOLEAN", "INTEGER", "LONG", "REAL", "TEXT", "as_text", "encode_points"]
