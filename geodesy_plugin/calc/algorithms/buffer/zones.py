"""The zones within a distance of features' lines, and which places lie clear of them."""

from __future__ import annotations

import numpy as np

from ...geometry.densify import Legs, densify
from ...geometry.inside import Interiors
from ...geometry.lines import Lines
from ...geometry.simplify import simplified
from ...index.ball_tree import BallTree
from ...index.box_tree import LONGEST_ARC
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints
from .tolerances import SIMPLIFYING, Tolerances


class Zones:
    """The zones within a distance of `lines`, where a point is a line without length. `polygons` give the insides.

    A place is *behind* the edge of a polygon if the outline moves away from it: inside one that grows, or outside one
    that shrinks. Any other place is *clear* if it is further than the distance. What is clear is all that a buffer
    leaves out, or all that remains of a polygon that shrinks.
    """

    def __init__(self, path: Geodesic, lines: Lines, polygons: Lines, tolerances: Tolerances) -> None:
        self.path, self.tolerances = path, tolerances
        lines = densify(path, lines, LONGEST_ARC / 2 * path.ellipsoid.polar_radius)
        self.lines = lines = simplified(path.ellipsoid, lines, SIMPLIFYING * tolerances.of_curve)
        self.ball_tree = BallTree(path, Legs.of(path, lines), lines.feature[lines.line_of_segment], len(tolerances))
        self._interiors = Interiors(path.ellipsoid, polygons) if len(polygons) else None

    def judge(self, feature: Ints, lon: Floats, lat: Floats) -> tuple[Bools, Bools]:
        """Which places are clear, and which are so close to the offset curve that they tell nothing."""
        tolerances = self.tolerances[feature]
        low, high = tolerances.radius - tolerances.blur, tolerances.radius + tolerances.blur
        distance = np.zeros(len(feature))
        rows = np.flatnonzero(~self.is_behind(feature, lon, lat))
        distance[rows] = self.ball_tree.distances(feature[rows], lon[rows], lat[rows], low[rows], high[rows])
        return distance > high, (distance > low) & (distance <= high)

    def is_behind(self, feature: Ints, lon: Floats, lat: Floats) -> Bools:
        inside = np.zeros(len(feature), dtype=bool)
        if self._interiors and len(feature):
            point, polygon = self._interiors.containing(lon, lat)
            inside[point[polygon == feature[point]]] = True
        return inside != (self.tolerances.distance[feature] < 0)
