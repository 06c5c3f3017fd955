"""Text whose cells have only spaces between them.

A space can also stand within a title or a name, and a blank cell leaves no trace, so columns shift easily. Each way of
splitting is therefore tried, and counts only if every row fits it. Cells that stand exactly under their titles settle
the matter. Otherwise the ways that fit must agree on the coordinates.
"""

from .sheet import evenly_spaced_sheet, spaced_sheet
from .ways import FIXED_WIDTH

__all__ = ["FIXED_WIDTH", "evenly_spaced_sheet", "spaced_sheet"]
