"""geodesy:pointsalong"""

from .tool import PointsAlong

__all__ = ["PointsAlong"]
