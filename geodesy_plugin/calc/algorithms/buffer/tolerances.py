"""How the deviation that is allowed is shared out among the steps that make a buffer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.lines import Lines
from ...support.arrays import ArrayLike, Floats, Ints, norms, sum_by
from ...support.table import Table

# Shares of the deviation. These five add up to less than 1.
READING = 0.05  # following edges that are meant as drawn
SIMPLIFYING = 0.14  # leaving out vertices; or geodesics, straight in a plane
SAG = 0.25  # chords in place of the offset curve's arcs
PLANE = 0.03  # those chords, straight in the plane where they are crossed; or a disc's rim in a plane
DRAWING = 0.5  # the outline, straight on the map

LEAST_DEVIATION = 1e-6  # metres of deviation: a hundred times the rounding of a geodesic
LEAST_DISTANCE = LEAST_DEVIATION * 1000  # Any less counts as none.
_DEVIATION_WITHOUT_DISTANCE = 1.0
_COARSEST = 0.02  # of the distance: a circle keeps 32 vertices


@dataclass(frozen=True)
class Tolerances(Table):
    """For each feature its distance, which is negative to shrink it, and its deviation. Both are metres."""

    distance: Floats
    deviation: Floats

    @classmethod
    def of(cls, ellipsoid: Ellipsoid, distance: Floats, deviation: float | None) -> Tolerances:
        """Tolerances for distances. The deviation defaults to a thousandth, and all that reach everywhere are alike."""
        distance = np.where(np.abs(distance) >= LEAST_DISTANCE, distance, 0)
        equator = 2 * np.pi * ellipsoid.semi_major
        distance = np.where(np.abs(distance) > equator / 2, np.copysign(equator, distance), distance)
        usual = np.where(distance == 0, _DEVIATION_WITHOUT_DISTANCE, np.abs(distance) / 1000)
        return cls(distance, usual if deviation is None else np.full(len(distance), min(deviation, equator)))

    @property
    def radius(self) -> Floats:
        return np.abs(self.distance)

    @property
    def of_curve(self) -> Floats:
        """The deviation that the offset curve is made for."""
        return np.minimum(self.deviation, _COARSEST * self.radius)

    @property
    def blur(self) -> Floats:
        """How far the offset curve's edges may be from the true offset curve."""
        return (SAG + PLANE) * self.of_curve

    def bend(self, ellipsoid: Ellipsoid) -> Floats:
        """The factor that, times an eighth of an arc's angle squared, bounds how far the arc leaves its chord.

        The angle is the turn about a vertex, or the way along a segment in radii. On a sphere of radius 1, both arcs
        have the factor sin(distance) cos(distance).
        """
        return np.minimum(self.radius, ellipsoid.semi_major**2 / ellipsoid.polar_radius)

    def step(self, ellipsoid: Ellipsoid) -> Floats:
        """The angle of one edge of the offset curve."""
        return np.sqrt(8 * SAG * np.minimum(self.of_curve / self.bend(ellipsoid), _COARSEST))

    def circle_edges(self, ellipsoid: Ellipsoid) -> Ints:
        """How many edges a whole circle has: as many in each quadrant."""
        return 4 * np.ceil(np.pi / 2 / self.step(ellipsoid)).astype(np.int64)

    def forecast(self, ellipsoid: Ellipsoid, lines: Lines) -> Floats:
        """Roughly the fewest vertices for each feature: those of one circle, and those that a map needs along it."""
        steps = np.diff(ellipsoid.position(lines.vertices.lon, lines.vertices.lat), axis=0)[lines.segments]
        length = sum_by(lines.feature, lines.sum_of_segments(norms(steps)), len(self))
        vertices = length / usual_edge(ellipsoid, self.deviation)
        moves = self.distance != 0
        vertices[moves] += 2 * np.pi / self[moves].step(ellipsoid)
        return vertices


def usual_edge(ellipsoid: Ellipsoid, deviation: ArrayLike) -> Floats:
    """The length of an edge on a map that bends geodesics as a world map does at middle latitudes."""
    return np.sqrt(8 * DRAWING * ellipsoid.semi_major * np.asarray(deviation))
