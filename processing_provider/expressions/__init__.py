"""The expression functions of the group Geodesy."""

from .definitions import DEFINITIONS
from .function import expression_functions

__all__ = ["DEFINITIONS", "expression_functions"]
