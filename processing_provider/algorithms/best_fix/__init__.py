"""geodesy:bestfix"""

from .tool import BestFix

__all__ = ["BestFix"]
