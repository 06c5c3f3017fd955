"""Between a map's coordinates and longitude and latitude on its datum."""

from .frame import Frame, no_way_to_the_datum
from .shift import DatumShift

__all__ = ["DatumShift", "Frame", "no_way_to_the_datum"]
