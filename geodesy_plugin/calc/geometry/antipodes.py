"""Ends so nearly opposite each other that the way between them is a matter of chance."""

from __future__ import annotations

import numpy as np

from ..support.angles import cos_latitude, wrap_longitude
from ..support.arrays import Bools, Floats
from .antimeridian import SLACK

# Degrees. Within about this of the Earth's antipode, a few kilometres turn the geodesic through a wide angle.
_NEARLY = 0.6


def are_nearly_antipodal(lon1: Floats, lat1: Floats, lon2: Floats, lat2: Floats) -> Bools:
    """Row by row, whether a slight change to an end could move the geodesic far. From a pole it follows a meridian.

    >>> are_nearly_antipodal(np.zeros(3), np.array([30, 30, 90]), np.array([180, 175, 0]), np.array([-30, -30, -90]))
    array([ True, False, False])
    """
    found = (np.abs(lat1 + lat2) < _NEARLY) & _are_off_the_poles(lat1, lat2)
    aside = wrap_longitude(lon2[found] - lon1[found] + 180) * cos_latitude(lat1[found])
    found[found] = np.hypot(aside, lat1[found] + lat2[found]) < _NEARLY
    return found


def are_on_opposite_meridians(lon1: Floats, lat1: Floats, lon2: Floats, lat2: Floats) -> Bools:
    """Row by row, whether the rhumb line is as short to the east as to the west. From a pole it follows a meridian.

    >>> are_on_opposite_meridians(np.zeros(3), np.array([30, 30, 90]), np.array([180, 179, 180]), np.zeros(3))
    array([ True, False, False])
    """
    return (np.abs(wrap_longitude(lon2 - lon1 + 180)) < SLACK) & _are_off_the_poles(lat1, lat2)


def _are_off_the_poles(lat1: Floats, lat2: Floats) -> Bools:
    return np.maximum(np.abs(lat1), np.abs(lat2)) < 90 - SLACK
