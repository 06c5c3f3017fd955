"""geodesy:nearest"""

from .tool import JoinByNearest

__all__ = ["JoinByNearest"]
