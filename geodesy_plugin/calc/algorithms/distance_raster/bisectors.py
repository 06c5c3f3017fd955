"""When chords, which are cheap, can say which of two places is nearer along the surface.

On a sphere they always can: the places that are equally far from two others lie in the plane halfway between these.
On an ellipsoid they stray from that plane, but only by a *margin*. It grows with the cube of the distance, as the
difference between two arcs on one chord does, and with the spread of the surface's curvatures. On the Earth the margin
allowed here is 4 cm at 100 km, 41 m at 1,000 km and 86 km at the antipode. Trials need at most 2/3 of it.
"""

from __future__ import annotations

from ...ellipsoid import Ellipsoid
from ...support.arrays import Floats

_ROUNDING = 1e-13  # radii


def bisector_margin(ellipsoid: Ellipsoid, chord: Floats) -> Floats:
    """How far beyond that plane a point can lie, and yet be no nearer to the place there, which is a chord away."""
    a, b = ellipsoid.semi_major, ellipsoid.polar_radius
    return ((a / b**2) ** 2 - 1 / a**2) / 8 * chord * chord * chord + _ROUNDING * a
