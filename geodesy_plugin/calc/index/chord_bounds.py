"""Bounds on the length of a geodesic, given its chord.

The surface bends no less than a circle of the radius of curvature at the poles, and no more than one of the meridian's
radius at the equator. So the geodesic lies between the arcs of those circles: 20 m apart at 1,000 km on the Earth, but
1,000 km apart at the antipode.
"""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..support.arrays import Floats

# In radii of the smaller circle. Beyond this, on the flattest ellipsoid, the chord may belong to more than half of it.
_LONGEST_CHORD = 1.5


def shortest_arc(ellipsoid: Ellipsoid, chord: Floats) -> Floats:
    return _arc(ellipsoid.semi_major**2 / ellipsoid.polar_radius, chord)


def longest_arc(ellipsoid: Ellipsoid, chord: Floats) -> Floats:
    radius = ellipsoid.polar_radius**2 / ellipsoid.semi_major
    return np.where(chord < _LONGEST_CHORD * radius, _arc(radius, chord), np.pi * ellipsoid.semi_major)


def _arc(radius: float, chord: Floats) -> Floats:
    return 2 * radius * np.arcsin(np.minimum(chord / (2 * radius), 1))
