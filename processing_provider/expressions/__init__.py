"""The expression functions of the group Geodesy."""

from .definitions import DEFINITIONS
from .registry import ExpressionFunctions

__all__ = ["DEFINITIONS", "ExpressionFunctions"]
