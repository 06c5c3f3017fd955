"""Lines of sight over terrain."""

from .link_clearance import LinkClearance

__all__ = ["LinkClearance"]
