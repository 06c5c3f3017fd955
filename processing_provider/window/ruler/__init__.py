"""The ruler: `tool` takes clicks and keys, `route` measures and draws, and `panel` shows the `legs`."""

from .tool import RulerTool

__all__ = ["RulerTool"]
