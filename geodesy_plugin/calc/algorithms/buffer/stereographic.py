"""A conformal plane for each feature, which holds the whole globe and has no edge to cut at.

The ellipsoid goes to a unit sphere by the conformal latitude, and from there to the plane by the stereographic
projection. So small circles stay circles, and only their size depends on the place.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.densify import Legs, check_division, divide
from ...geometry.lines import Lines, Vertices
from ...paths import Geodesic
from ...support.arrays import ArrayLike, Floats, Ints, norms, starts_group

_MOST_PARTS = 16  # at a time, since a segment may pass much further from the centre at one end than at the other
_LAST_STEP = 1e-8  # of Newton's method, which then is right to its square


@dataclass(frozen=True)
class StereographicPlanes:
    ellipsoid: Ellipsoid
    axes: Floats  # for each feature three unit rows: x, y and the plane's centre

    @classmethod
    def at_first_vertices(cls, ellipsoid: Ellipsoid, lines: Lines, count: int) -> StereographicPlanes:
        """Centre each of `count` planes on its feature's first vertex, with y to the north."""
        is_first = starts_group(lines.feature)
        first = lines.vertices[lines.firsts[is_first]]
        east, up = _on_sphere(ellipsoid, first.lon + 90, 0 * first.lat), _on_sphere(ellipsoid, first.lon, first.lat)
        axes = np.tile(np.eye(3), (count, 1, 1))
        axes[lines.feature[is_first]] = np.stack([east, np.cross(up, east), up], axis=1)
        return cls(ellipsoid, axes)

    @classmethod
    def clear_of(cls, ellipsoid: Ellipsoid, curves: Lines, count: int) -> StereographicPlanes:
        """Keep the one place that a plane cannot show far from the curves.

        The centre is their first vertex, or one of the five places at right angles to that.
        """
        planes = cls.at_first_vertices(ellipsoid, curves, count)
        feature = curves.feature[curves.line_of_vertex]
        firsts = np.flatnonzero(starts_group(feature))
        directions, axes = planes.directions(curves), planes.axes.copy()
        best = np.argmax(np.minimum.reduceat(np.hstack([directions, -directions]), firsts), axis=1)
        turned = np.take_along_axis(axes[feature[firsts]], (best[:, None, None] + np.arange(1, 4)[:, None]) % 3, axis=1)
        turned[best >= 3, 1:] *= -1
        axes[feature[firsts]] = turned
        return cls(ellipsoid, axes)

    @property
    def least_scale(self) -> float:
        """The fewest units of a plane that a metre makes."""
        return 1 / (2 * self.ellipsoid.semi_major)

    def directions(self, lines: Lines) -> Floats:
        """Each vertex on the sphere, in the axes of its plane."""
        on_sphere = _on_sphere(self.ellipsoid, lines.vertices.lon, lines.vertices.lat)
        return np.einsum("nij,nj->ni", self.axes[lines.feature[lines.line_of_vertex]], on_sphere)

    def flatten(self, lines: Lines, within: Floats, aside: ArrayLike = 0) -> Lines:
        """Project lines, with enough vertices to stay `within` some metres of their geodesics, for each feature.

        That also holds for curves that run up to `aside` metres from them. Each vertex's value is the radians of the
        sphere that a metre makes there.
        """
        path, radius = Geodesic(self.ellipsoid), self.ellipsoid.semi_major
        least_bend = np.broadcast_to(unevenness(self.ellipsoid) + 2 * np.asarray(aside) / radius, len(within))
        while True:
            directions, starts, feature = self.directions(lines), lines.segments, lines.feature[lines.line_of_segment]
            x, y = directions.T[:2] / (1 + directions[:, 2])
            # A straight line bends on the ground by its distance from the centre.
            bend = np.maximum(*np.hypot(x, y)[np.array([starts, starts + 1])]) + least_bend[feature]
            parts = np.ceil(norms(lines.steps(directions)) * np.sqrt(radius * bend / (8 * within[feature])))
            starts, parts = starts[parts > 1], parts[parts > 1]
            if not len(starts):
                scale = _radians_per_metre(self.ellipsoid, np.sin(np.radians(lines.vertices.lat)))
                return replace(lines, vertices=replace(lines.vertices, values=scale[:, None])).in_plane(x, y)
            parts = np.minimum(parts, _MOST_PARTS)
            check_division(lines, starts, parts)
            lines = divide(path, lines, starts, Legs.of(path, lines, starts), parts)

    def lift(self, plane: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The longitudes and latitudes of points in the planes. The three arguments are broadcast."""
        square, axes = x**2 + y**2, np.moveaxis(self.axes[plane], (-1, -2), (0, 1))
        front, side, up = (2 * (x * each[0] + y * each[1]) + (1 - square) * each[2] for each in axes)
        sine, e = up / (1 + square), self.ellipsoid.eccentricity
        shift, step = e * np.arctanh(e * sine), np.inf
        while np.any(np.abs(step) > _LAST_STEP):
            tanh = np.tanh(shift)
            scaled = e * (sine + tanh) / (1 + sine * tanh)
            step = (e * np.arctanh(scaled) - shift) * (1 - scaled**2) / (1 - e**2)
            shift = shift + step
        tanh = np.tanh(shift)
        lat = np.arctan2(up + (1 + square) * tanh, np.sqrt((front**2 + side**2) * (1 - tanh**2)))
        return np.degrees(np.arctan2(side, front)), np.degrees(lat)

    def greatest_scale(self, x: Floats, y: Floats) -> Floats:
        """The most units that a metre can make at some points of a plane."""
        return (1 + x**2 + y**2) / 2 * _radians_per_metre(self.ellipsoid, np.ones(1))

    def lift_rings(self, rings: Lines) -> Lines:
        """Rings of the planes on the ellipsoid, where they enclose what they did there."""
        x, y, starts = rings.vertices.x, rings.vertices.y, rings.segments
        step_x, step_y = rings.steps(x), rings.steps(y)
        middle_x, middle_y = x[starts] + step_x / 2, y[starts] + step_y / 2
        swept = (middle_x * step_y - middle_y * step_x) / (1 + middle_x**2 + middle_y**2)
        vertices = Vertices.at(*self.lift(rings.feature[rings.line_of_vertex], x, y))
        return replace(rings, vertices=vertices, signed_area=rings.sum_of_segments(swept) / (2 * np.pi))


def unevenness(ellipsoid: Ellipsoid) -> float:
    """The greatest share by which the sphere's scale changes along a semi-major axis: about e²/2."""
    shift = ellipsoid.eccentricity * np.arctanh(ellipsoid.eccentricity)
    return float(shift * np.exp(2 * shift) / 2)


def _on_sphere(ellipsoid: Ellipsoid, lon: Floats, lat: Floats) -> Floats:
    sine, lon = np.sin(np.radians(lat)), np.radians(lon)
    tanh = np.tanh(ellipsoid.eccentricity * np.arctanh(ellipsoid.eccentricity * sine))
    cosine = np.cos(np.radians(lat)) * np.sqrt(1 - tanh**2)
    return np.column_stack([cosine * np.cos(lon), cosine * np.sin(lon), sine - tanh]) / (1 - sine * tanh)[:, None]


def _radians_per_metre(ellipsoid: Ellipsoid, sine: Floats) -> Floats:
    """The sphere's scale, by the sine of the latitude. It grows from the equator to the poles."""
    scaled = ellipsoid.eccentricity * sine
    tanh = np.tanh(ellipsoid.eccentricity * np.arctanh(scaled))
    return np.sqrt((1 - scaled**2) * (1 - tanh**2)) / (1 - sine * tanh) / ellipsoid.semi_major
