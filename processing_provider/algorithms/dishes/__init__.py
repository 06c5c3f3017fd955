"""Pointing dishes at geostationary satellites."""

from .look_angles import SatelliteLookAngles
from .point_dish import PointDish

__all__ = ["PointDish", "SatelliteLookAngles"]
