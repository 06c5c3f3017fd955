"""geodesy:extractwithindistance, geodesy:selectwithindistance and geodesy:countwithindistance"""

from .count import CountWithinDistance
from .extract import ExtractWithinDistance
from .selection import SelectWithinDistance

__all__ = ["CountWithinDistance", "ExtractWithinDistance", "SelectWithinDistance"]
