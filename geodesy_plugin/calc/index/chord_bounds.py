"""Bounds on the length of a geodesic, given its chord.

The surface bends no less than a circle of the radius of curvature at the poles, and no more than one of the meridian's
radius at the equator. So the geodesic lies between the arcs of those circles: 20 m apart at 1,000 km on the Earth, but
1,000 km apart at the antipode.
"""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Figure
from ..support.arrays import Floats

# In radii of the smaller circle. Beyond this, on the flattest figure, the chord may belong to more than half of it.
_LONGEST_CHORD = 1.5


def shortest_arc(figure: Figure, chord: Floats) -> Floats:
    return _arc(figure.semi_major**2 / figure.polar_radius, chord)


def longest_arc(figure: Figure, chord: Floats) -> Floats:
    radius = figure.polar_radius**2 / figure.semi_major
    return np.where(chord < _LONGEST_CHORD * radius, _arc(radius, chord), np.pi * figure.semi_major)


def _arc(radius: float, chord: Floats) -> Floats:
    return 2 * radius * np.arcsin(np.minimum(chord / (2 * radius), 1))
