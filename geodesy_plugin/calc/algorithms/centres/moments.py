"""The masses of lines and rings on the ellipsoid, and their first moments: the integrals of position in space.

A small one is worked out in its tangent plane. A large line is integrated along its geodesics, and so is a large ring,
by Stokes's theorem. With w = √(b² + (a²/b² - 1)z²), which is a sphere's radius, the area on its left has the moment

    x: ∮ (a/b) w y dz        y: -∮ (a/b) w x dz        z: ∮ (b/a) (a² + aw + w²) / 3(a + w) · (x dy - y dx)

These are smooth all over the globe, whose own moment is 0. So poles, seams and the antimeridian need no care, and the
two sides of a ring differ only in sign.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.areas import RingAreas
from ...geometry.densify import Legs, parts_needed
from ...geometry.lines import HOLE, Lines
from ...geometry.tangent_plane import TangentPlanes, in_space, plane_error
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, expand_in_blocks, sum_by

_PLANE_TOLERANCE = 5e-5  # metres, which is a reach of 1 km. Below that, rounding would spoil the integrals.
_LONGEST_PIECE = 0.01  # radii: up to this length, three nodes integrate a geodesic to within rounding
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_PIECES_AT_ONCE = 20_000


class Moments(NamedTuple):
    mass: Floats  # a length or an area
    moment: Floats


def sum_vectors_by(group: Ints, vectors: Floats, count: int) -> Floats:
    """The sum of the rows in each of `count` groups."""
    return np.column_stack([sum_by(group, column, count) for column in vectors.T])


def line_moments(ellipsoid: Ellipsoid, lines: Lines) -> Moments:
    """The length and the moment of each line."""
    planes, flat, reach = TangentPlanes.of(ellipsoid, replace(lines, feature=np.arange(len(lines))), len(lines))
    x, y, start = flat.vertices.x, flat.vertices.y, flat.segments
    length = np.hypot(flat.steps(x), flat.steps(y))
    total = flat.sum_of_segments(length)
    east, north = (flat.sum_of_segments(length * (each[start] + each[start + 1]) / 2)[:, None] for each in (x, y))
    found = Moments(total, total[:, None] * planes.origin + east * planes.axes[:, 0] + north * planes.axes[:, 1])

    large = plane_error(ellipsoid, reach) > _PLANE_TOLERANCE
    found.mass[large], found.moment[large] = _integrate(ellipsoid, lines[large], of_area=False)
    return found


def ring_moments(ellipsoid: Ellipsoid, rings: Lines) -> tuple[Floats, Floats, Floats]:
    """The area and the moment of what each ring encloses, which are negative for a hole, and the ring's reach."""
    found = RingAreas(ellipsoid, rings)
    moment = found.moments()
    if len(large := found.rings[~found.is_small]):
        moment[~found.is_small] = (
            np.sign(large.signed_area)[:, None] * _integrate(ellipsoid, large, of_area=True).moment
        )
    sign = np.where(rings.role == HOLE, -1, 1)
    return sign * found.area, sign[:, None] * moment, found.reach


def _integrate(ellipsoid: Ellipsoid, lines: Lines, *, of_area: bool) -> Moments:
    """The length of each line, and its own moment or that of the area on its left, by Gauss's rule."""
    geodesic = Geodesic(ellipsoid)
    legs = Legs.of(geodesic, lines)
    parts = parts_needed(legs.length, _LONGEST_PIECE * ellipsoid.polar_radius)
    start = ellipsoid.position(lines.vertices.lon[lines.firsts], lines.vertices.lat[lines.firsts])
    moment = np.zeros((len(lines), 3))
    for leg, part in expand_in_blocks(parts.astype(np.int64), _PIECES_AT_ONCE):
        pieces, line = legs[leg], lines.line_of_segment[leg]
        length = pieces.length / parts[leg]
        for node, weight in zip(_NODES, _WEIGHTS):
            place = pieces.at(geodesic, (part + (1 + node) / 2) * length)
            position, direction = in_space(ellipsoid, place)
            rate = _area_integrands(ellipsoid, start[line], position, direction) if of_area else position
            moment += sum_vectors_by(line, rate * (weight / 2 * length)[:, None], len(lines))
    return Moments(lines.sum_of_segments(legs.length), moment)


def _area_integrands(ellipsoid: Ellipsoid, start: Floats, position: Floats, direction: Floats) -> Floats:
    """The integrands of a ring's moment. They count from its start, which leaves out large terms that add up to 0."""
    a, b = ellipsoid.semi_major, ellipsoid.polar_radius
    w, start_w = (np.sqrt(b**2 + (a**2 / b**2 - 1) * each[:, 2] ** 2) for each in (position, start))
    factor, start_factor = (b / a * (a**2 + a * each + each**2) / (3 * (a + each)) for each in (w, start_w))
    x, y, _ = (position - start).T
    dx, dy, dz = direction.T
    round_axis = factor * (x * dy - y * dx) + (factor - start_factor) * (start[:, 0] * dy - start[:, 1] * dx)
    return np.column_stack([a / b * w * y * dz, -a / b * w * x * dz, round_axis])
