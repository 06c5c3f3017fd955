"""When chords, which are cheap, can say which of two places is nearer along the surface.

On a sphere they always can: the places that are equally far from two others lie in the plane halfway between these.
On an ellipsoid they stray from that plane, but only by a *margin*. It grows with the cube of the distance, as the
difference between two arcs on one chord does, and with the spread of the surface's curvatures. On the Earth the margin
allowed here is 4 cm at 100 km, 41 m at 1,000 km and 86 km at the antipode. Trials need at most 2/3 of it.

From afar, hundreds of the short segments of a curve lie within that margin. Then the cell is *aimed* at one place among
them: it is moved to where the geodesic from there would end on a sphere. Chords from that position are all but exact
near the aim, and the margin grows only with the distance from it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...index.chord_bounds import longest_arc
from ...methods import Points
from ...paths import Geodesic
from ...support.arrays import Floats, norms
from ...support.table import Table

_ROUNDING = 1e-13  # radii
_LONGEST_AIM = 2.7  # radians, on a sphere


def bisector_margin(ellipsoid: Ellipsoid, chord: Floats) -> Floats:
    """How far beyond that plane a point can lie, and yet be no nearer to the place there, which is a chord away."""
    return _spread(ellipsoid) / 8 * chord * chord * chord + _ROUNDING * ellipsoid.semi_major


@dataclass(frozen=True)
class AimedCells(Table):
    position: Floats
    aim: Floats
    distance: Floats  # between the cell and its aim

    @classmethod
    def at(cls, ellipsoid: Ellipsoid, cells: Points, aim: Floats) -> AimedCells:
        """Aim each cell at a position on the surface."""
        up = aim * [1, 1, (1 - ellipsoid.flattening) ** -2]
        up /= norms(up)[:, None]
        from_axis = np.hypot(up[:, 0], up[:, 1])
        lon, lat = np.arctan2(up[:, 1], up[:, 0]), np.arctan2(up[:, 2], from_axis)
        course = Geodesic(ellipsoid).inverse(np.degrees(lon), np.degrees(lat), cells.lon, cells.lat)
        azimuth, sin_lon, cos_lon = np.radians(np.nan_to_num(course.azimuth)), np.sin(lon), np.cos(lon)
        east, north = np.sin(azimuth), np.cos(azimuth)
        inwards = north * up[:, 2]
        direction = np.column_stack(
            [-east * sin_lon - inwards * cos_lon, east * cos_lon - inwards * sin_lon, north * from_axis]
        )
        radius = ellipsoid.mean_radius
        arc = course.distance[:, None] / radius
        return cls(aim + radius * (np.sin(arc) * direction - 2 * np.sin(arc / 2) ** 2 * up), aim, course.distance)

    def margin(self, ellipsoid: Ellipsoid, chord: Floats) -> Floats:
        """The margin for places within a chord of the aim. It is infinite where they may be near the antipode."""
        reach = self.distance + chord
        margin = _spread(ellipsoid) / 4 * chord * reach * reach + _ROUNDING * ellipsoid.semi_major
        return np.where(reach < (_LONGEST_AIM - 2 * ellipsoid.flattening) * ellipsoid.mean_radius, margin, np.inf)

    def bound(self, ellipsoid: Ellipsoid, chord: Floats, from_aim: Floats, side: int) -> Floats:
        """A lower (-1) or upper (1) bound on the distance to a place, by its chords from the position and the aim."""
        diameter, from_aim = 2 * ellipsoid.mean_radius, from_aim + _ROUNDING * ellipsoid.semi_major
        chord = np.sqrt(np.clip(chord**2 + side * 2 * from_aim * self.margin(ellipsoid, from_aim), 0, None))
        arc = np.where(chord < diameter, diameter * np.arcsin(np.minimum(chord / diameter, 1)), side * np.inf)
        by_triangle = self.distance + side * longest_arc(ellipsoid, from_aim)
        return side * (np.minimum(side * arc, side * by_triangle) + _ROUNDING * ellipsoid.semi_major)


def _spread(ellipsoid: Ellipsoid) -> float:
    """The difference between the squares of the greatest and the least curvature, to first order."""
    return (ellipsoid.semi_major / ellipsoid.polar_radius**2) ** 2 - 1 / ellipsoid.semi_major**2
