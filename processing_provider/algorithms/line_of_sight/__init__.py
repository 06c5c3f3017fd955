"""Lines of sight over terrain."""

from .link_clearance import LinkClearance
from .sightline import Sightline

__all__ = ["LinkClearance", "Sightline"]
