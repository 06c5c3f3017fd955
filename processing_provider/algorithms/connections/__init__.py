"""The true path between two places."""

from .connect_places import ConnectPlaces
from .route import Route
from .xy_to_line import XyToLine

__all__ = ["ConnectPlaces", "Route", "XyToLine"]
