"""What every folder needs from QGIS: its field types across versions, and geometries as arrays."""

from ...geodesy_plugin.calc.geometry import encode_points
from .compat import BOOLEAN, INTEGER, LONG, REAL, TEXT, as_text

__all__ = ["BOOLEAN", "INTEGER", "LONG", "REAL", "TEXT", "as_text", "encode_points"]
