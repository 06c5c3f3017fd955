"""Between a map's coordinates and longitude and latitude on its datum."""

from .frame import Frame, no_way_to_the_datum

__all__ = ["Frame", "no_way_to_the_datum"]
