"""A plane for each feature that holds the whole globe, and has no edge to cut at.

It is the stereographic projection of the surface normals. The one place that it cannot show is put far from the offset
curve.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.densify import Legs, check_division, divide
from ...geometry.lines import Lines, Vertices
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, norms, starts_group

_UNIT_SPHERE = Ellipsoid(1, 0)
_MOST_PARTS = 16  # at a time, since a segment may pass much further from the centre at one end than at the other


@dataclass(frozen=True)
class StereographicPlanes:
    ellipsoid: Ellipsoid
    axes: Floats  # for each feature three unit rows: x, y and the plane's centre

    @classmethod
    def clear_of(cls, ellipsoid: Ellipsoid, curves: Lines, count: int) -> StereographicPlanes:
        """Centre each plane on its curve's first vertex, or on one of the five places at right angles to that."""
        feature = curves.feature[curves.line_of_vertex]
        firsts = np.flatnonzero(starts_group(feature))
        lon, lat = curves.vertices.lon[firsts], curves.vertices.lat[firsts]
        axes = np.tile(np.eye(3), (count, 1, 1))
        east, up = _UNIT_SPHERE.position(lon + 90, 0), _UNIT_SPHERE.position(lon, lat)
        axes[feature[firsts]] = own = np.stack([east, np.cross(up, east), up], axis=1)
        normals = cls(ellipsoid, axes)._normals(curves.vertices, feature)
        best = np.argmax(np.minimum.reduceat(np.hstack([normals, -normals]), firsts), axis=1)
        turned = np.take_along_axis(own, (best[:, None, None] + np.arange(1, 4)[:, None]) % 3, axis=1)
        turned[best >= 3, 1:] *= -1
        axes[feature[firsts]] = turned
        return cls(ellipsoid, axes)

    def flatten(self, lines: Lines, within: Floats) -> Lines:
        """Project lines to their planes, with enough vertices to stay `within` a distance for each feature."""
        path = Geodesic(self.ellipsoid)
        while True:
            feature, starts = lines.feature[lines.line_of_vertex], lines.segments
            normals = self._normals(lines.vertices, feature)
            x, y = normals.T[:2] / (1 + normals[:, 2])
            # A straight line bends on the ground by its distance from the centre, and a little by the flattening.
            bend = np.maximum(*np.hypot(x, y)[np.array([starts, starts + 1])]) + 6 * self.ellipsoid.flattening
            angle = norms(normals[starts + 1] - normals[starts])
            radius = self.ellipsoid.meridian_radius(np.array(90))
            parts = np.ceil(angle * np.sqrt(radius * bend / (8 * within[feature[starts]])))
            starts, parts = starts[parts > 1], parts[parts > 1]
            if not len(starts):
                return lines.in_plane(x, y)
            parts = np.minimum(parts, _MOST_PARTS)
            check_division(lines, starts, parts)
            lines = divide(path, lines, starts, Legs.of(path, lines, starts), parts)

    def places(self, feature: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The longitudes and latitudes of points in the planes."""
        normal = np.einsum("in,nij->jn", np.array([2 * x, 2 * y, 1 - x**2 - y**2]), self.axes[feature])
        return np.degrees(np.arctan2(normal[1], normal[0])), np.degrees(np.arctan2(normal[2], np.hypot(*normal[:2])))

    def units_per_metre(self, x: Floats, y: Floats) -> Floats:
        """The plane's greatest scale at some points, in any direction."""
        return (1 + x**2 + y**2) / (2 * self.ellipsoid.meridian_radius(np.array(0)))

    @property
    def least_scale(self) -> float:
        return float(1 / (2 * self.ellipsoid.meridian_radius(np.array(90))))

    def lift_rings(self, rings: Lines) -> Lines:
        """Rings of the planes on the ellipsoid, where they enclose what they did there."""
        x, y, starts = rings.vertices.x, rings.vertices.y, rings.segments
        step_x, step_y = rings.steps(x), rings.steps(y)
        middle_x, middle_y = x[starts] + step_x / 2, y[starts] + step_y / 2
        swept = (middle_x * step_y - middle_y * step_x) / (1 + middle_x**2 + middle_y**2)
        vertices = Vertices.at(*self.places(rings.feature[rings.line_of_vertex], x, y))
        return replace(rings, vertices=vertices, signed_area=rings.sum_of_segments(swept) / (2 * np.pi))

    def _normals(self, vertices: Vertices, feature: Ints) -> Floats:
        return np.einsum("nij,nj->ni", self.axes[feature], _UNIT_SPHERE.position(vertices.lon, vertices.lat))
