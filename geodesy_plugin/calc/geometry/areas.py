"""The areas that rings enclose within geodesic edges, and for small rings their first moments.

A small ring is a fan of triangles in the tangent plane at its first vertex. With N and M the two radii of curvature,
the surface tilts by u = (x/N, y/M). So it is 1 + u²/2 times as large as the plane, and lies (x, y)·u/2 below it. An
edge (dx, dy) bows outwards by an area of (dx²/N + dy²/M)(u_x dy - u_y dx)/12. What these terms leave out is about
e²(L/R)³ of the area of a ring that reaches L from its first vertex: 1 part in 10¹⁰ at 10 km.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic
from ..support.arrays import Floats
from .enclosure import smaller_sides, with_signed_areas
from .lines import Lines
from .tangent_plane import TangentPlanes

_LONGEST_REACH = 1.6e-3  # radii: 10 km on the Earth
_LEAST_WIDTH = 1e-15  # radii: a few times the rounding of a position in space


class RingAreas:
    """The `area` of each ring. Loops that run against each other cancel, so polygons must be valid."""

    def __init__(self, ellipsoid: Ellipsoid, rings: Lines) -> None:
        self.rings = rings = with_signed_areas(Geodesic(ellipsoid), rings)
        self._planes, flat, self.reach = TangentPlanes.of(
            ellipsoid, replace(rings, feature=np.arange(len(rings))), len(rings)
        )
        self.is_small = (self.reach <= _LONGEST_REACH * ellipsoid.semi_major) & ~rings.encloses_most

        lat = rings.vertices.lat[rings.firsts]
        radii = np.array([ellipsoid.normal_radius(lat), ellipsoid.meridian_radius(lat)])
        place = np.array([flat.vertices.x, flat.vertices.y])
        tilt = place / np.repeat(radii, np.diff(rings.offsets), axis=1)
        # Each ring begins at its origin, so the step from its end to the next ring's start adds nothing.
        self._ends = a, b = place[:, :-1], place[:, 1:]
        self._tilts = u, v = tilt[:, :-1], tilt[:, 1:]
        self._triangle = _cross(a, b) / 2
        self._bow = _dot(b - a, v - u) * _cross(u + v, b - a) / 24
        signed = self._sum(self._triangle * (1 + (_dot(u, u + v) + _dot(v, v)) / 12) + self._bow)
        self._way = np.sign(signed) * (np.abs(signed) > _LEAST_WIDTH * ellipsoid.semi_major * self.reach)
        self.area = np.abs(signed * self._way)
        if not self.is_small.all():
            large = rings[~self.is_small]
            smaller = smaller_sides(ellipsoid, large)
            self.area[~self.is_small] = np.abs(
                smaller + ellipsoid.area * np.round(large.signed_area - smaller / ellipsoid.area)
            )

    def moments(self) -> Floats:
        """The integral of position in space over each ring. It holds only for those that are small."""
        (a, b), (u, v) = self._ends, self._tilts
        uu, uv, vv = _dot(u, u), _dot(u, v), _dot(v, v)
        shared = self._triangle * (1 / 3 + (uu + 2 * uv + vv) / 60) + self._bow / 2
        east, north = a * (shared + self._triangle * uu / 30) + b * (shared + self._triangle * vv / 30)
        up = -self._triangle * (_dot(a, u + v) + _dot(b, v)) / 12
        local = np.column_stack([self._way * self._sum(each) for each in (east, north, up)])
        return self.area[:, None] * self._planes.origin + np.einsum("na,nai->ni", local, self._planes.axes)

    def _sum(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.rings.firsts)


def _dot(a: Floats, b: Floats) -> Floats:
    return a[0] * b[0] + a[1] * b[1]


def _cross(a: Floats, b: Floats) -> Floats:
    return a[0] * b[1] - a[1] * b[0]
