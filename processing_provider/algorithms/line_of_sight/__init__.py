"""Lines of sight over terrain."""

from .link_clearance import LinkClearance
from .sightline import Sightline
from .viewshed import Viewshed

__all__ = ["LinkClearance", "Sightline", "Viewshed"]
