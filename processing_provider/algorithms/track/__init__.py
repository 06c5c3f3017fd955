"""geodesy:track"""

from .tool import Track

__all__ = ["Track"]
