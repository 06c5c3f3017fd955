"""The far side of the globe, where the way to a place is a matter of chance."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic, Path
from ..support.angles import cos_latitude, wrap_longitude
from ..support.arrays import Bools, Floats
from .antimeridian import SLACK

# Degrees. Within about this of the Earth's antipode, a few kilometres turn the geodesic through a wide angle.
_NEARLY = 0.6


def has_ambiguous_path(path: Path, lon1: Floats, lat1: Floats, lon2: Floats, lat2: Floats) -> Bools:
    """Row by row, whether a slight change to an end could move the path far. From a pole it follows a meridian.

    That is so for a geodesic between near antipodes, and for a rhumb line between opposite meridians.

    >>> lon, lat = np.array([180, 175, 0]), np.array([30, 30, 90])
    >>> has_ambiguous_path(Geodesic(WGS84), np.zeros(3), lat, lon, -lat)
    array([ True, False, False])
    """
    aside = wrap_longitude(lon2 - lon1 + 180)
    found = np.maximum(np.abs(lat1), np.abs(lat2)) < 90 - SLACK
    if not isinstance(path, Geodesic):
        return found & (np.abs(aside) < SLACK)
    found &= np.abs(lat1 + lat2) < _NEARLY
    found[found] = np.hypot(aside[found] * cos_latitude(lat1[found]), lat1[found] + lat2[found]) < _NEARLY
    return found


def largest_radius(ellipsoid: Ellipsoid) -> float:
    """The distance beyond which geodesics from a point begin to cross each other near its antipode."""
    return np.pi * ellipsoid.polar_radius
