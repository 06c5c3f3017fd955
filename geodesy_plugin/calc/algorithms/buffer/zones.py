"""The zones within a distance of features' lines, and which places lie clear of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.densify import Legs, densify
from ...geometry.inside import Interiors
from ...geometry.lines import Lines
from ...geometry.segments import LONGEST_ARC
from ...index.ball_tree import BallTree
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, norms, offsets_of, sum_by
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
        self.lines = lines = simplify(path.ellipsoid, lines, SIMPLIFYING * tolerances.of_curve)
        self.ball_tree = BallTree(path, Legs.of(path, lines), lines.feature[lines.line_of_segment], len(tolerances))
        self._interiors = Interiors(path.ellipsoid, polygons) if len(polygons) else None

    def judge(self, feature: Ints, lon: Floats, lat: Floats, margin: Floats) -> tuple[Bools, Bools]:
        """Which places are clear, and which are within their feature's `margin` of the offset curve."""
        low, high = (self.tolerances.radius - margin)[feature], (self.tolerances.radius + margin)[feature]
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


def simplify(ellipsoid: Ellipsoid, lines: Lines, within: Floats) -> Lines:
    """Replace runs of 2, 4, 8, ... segments by one, if its chord in space stays `within` a distance for each feature.

    >>> track = Lines.of([[(0, 0), (0.001, 0.000001), (0.002, 0), (0.002, 0.001)]])
    >>> simplify(WGS84, track, np.array([1.0])).vertices.lon.tolist()
    [0.0, 0.002, 0.002]
    """
    position = ellipsoid.position(lines.vertices.lon, lines.vertices.lat)
    line = lines.line_of_vertex
    kept = np.ones(len(line), dtype=bool)
    rows = lines.segments
    run = 1
    while len(rows) and run < np.diff(lines.offsets).max():
        run *= 2
        first = rows - (rows - lines.firsts[line[rows]]) % run
        last = np.minimum(first + run, lines.lasts[line[rows]])
        chord, offset = position[last] - position[first], position[rows] - position[first]
        along = np.clip(np.einsum("ni,ni->n", chord, offset) / np.maximum(norms(chord) ** 2, 1e-300), 0, 1)
        fits = norms(offset - along[:, None] * chord) <= within[lines.feature[line[rows]]]
        whole = sum_by(first, fits, len(line))[first] == last - first
        kept[rows[whole & (rows > first)]] = False
        rows = rows[whole]
    return replace(lines, vertices=lines.vertices[kept], offsets=offsets_of(kept)[lines.offsets])
