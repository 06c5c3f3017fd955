"""geodesy:traverse"""

from .tool import TraverseTool

__all__ = ["TraverseTool"]
