"""The zones within a distance of features' lines, and which places lie clear of them."""

from __future__ import annotations

import numpy as np

from ..index.ball_tree import Reach
from ..index.box_tree import LONGEST_ARC
from ..paths import Geodesic
from ..shapes.densify import Legs, densify
from ..shapes.inside import Interiors
from ..shapes.lines import Lines
from ..shapes.simplify import thinned
from ..support.arrays import Bools, Floats, Ints
from .tolerances import THINNING, Margins


class Zones:
    """Distances count from `lines`, where a point is a line without length. `polygons` say what is inside.

    A place is *behind* the edge of a polygon if the outline moves away from it: inside one that grows, or outside one
    that shrinks. Any other place is *clear* if it is further than the distance. What is clear is all that a buffer
    leaves out, or all that remains of a polygon that shrinks.
    """

    def __init__(self, path: Geodesic, lines: Lines, polygons: Lines, margins: Margins) -> None:
        self.path, self.margins = path, margins
        lines = densify(path, lines, LONGEST_ARC / 2 * path.figure.polar_radius)
        self.lines = lines = thinned(path.figure, lines, THINNING * margins.tolerance)
        self.reach = Reach(path, Legs.of(path, lines), lines.owner[lines.line_of_segment], len(margins))
        self._interiors = Interiors(path.figure, polygons) if len(polygons) else None

    def judge(self, owner: Ints, lon: Floats, lat: Floats) -> tuple[Bools, Bools]:
        """Which places are clear, and which are so close to the rim that they tell nothing."""
        margins = self.margins[owner]
        low, high = margins.radius - margins.blur, margins.radius + margins.blur
        distance, rows = np.zeros(len(owner)), np.flatnonzero(~self.is_behind(owner, lon, lat))
        distance[rows] = self.reach.distances(owner[rows], lon[rows], lat[rows], low[rows], high[rows])
        return distance > high, (distance > low) & (distance <= high)

    def is_behind(self, owner: Ints, lon: Floats, lat: Floats) -> Bools:
        inside = np.zeros(len(owner), dtype=bool)
        if self._interiors and len(owner):
            point, polygon = self._interiors.containing(lon, lat)
            inside[point[polygon == owner[point]]] = True
        return inside != (self.margins.distance[owner] < 0)
