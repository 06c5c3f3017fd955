"""geodesy:buffer"""

from .tool import Buffer

__all__ = ["Buffer"]
