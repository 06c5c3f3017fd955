"""Which cells of a raster can be seen from some places, over the ground that blocks a link."""

from .cutout import Cutout, bounds_of
from .observer import Observer, View
from .tally import Tally
from .views import views

__all__ = ["Cutout", "Observer", "Tally", "View", "bounds_of", "views"]
