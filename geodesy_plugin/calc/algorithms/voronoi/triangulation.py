"""The Delaunay triangulation of points on a sphere, by insertions and Lawson's flips, many at a time.

A stereographic map keeps circles, so the triangulation in its plane is the spherical one. The map is projected from one
of the points, which lies at infinity and is joined to the convex hull of the others.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...support.arrays import Bools, Floats, Ints, norms
from ...support.progress import advance, checkpoint

_JOGGLE = 2e-12  # radians, or 13 µm on the Earth: no three points stay in line, and no four on a circle
_ROUNDING = 1e-14

Complexes = Any


class Triangulation:
    """Triangles that cover a sphere. Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise.

    Each half-edge runs from its `origin`, and its `twin` runs the other way in the next triangle.
    """

    def __init__(self, corners: Ints, points: int) -> None:
        """Start with some triangles, and with room for those of so many points."""
        self.count = len(corners)
        self.origin, self.twin = np.zeros((2, 3 * (2 * points - 4)), dtype=np.int64)
        self._slot = np.arange(len(self.origin))
        self._claim = np.zeros(2 * points - 4, dtype=np.int64)
        start, end = corners.ravel(), np.roll(corners, -1, axis=1).ravel()
        self.origin[: len(start)] = start
        self.twin[np.argsort(start * points + end)] = np.argsort(end * points + start)

    def edges_of(self, triangles: Ints) -> Ints:
        """One half of each edge of some triangles."""
        halves = (3 * triangles[:, None] + np.arange(3)).ravel()
        return np.unique(np.minimum(halves, self.twin[halves]))

    def quadrilaterals(self, edges: Ints) -> Ints:
        """Four rows: the start and the end of each half-edge, and the corners on its left and on its right."""
        twins = self.twin[edges]
        return self.origin[np.array([edges, twins, _turn(edges, 2), _turn(twins, 2)])]

    def flip_some(self, edges: Ints) -> Bools:
        """Flip edges of which no two share a triangle, and say which. Each then runs from its right corner."""
        sides = np.column_stack([edges, self.twin[edges]]) // 3
        order = np.argsort(edges * 0.6180339887498949 % 1)  # In their own order, a chain would yield one at a time.
        self._claim[sides[order].ravel()] = np.repeat(order, 2)
        chosen = (self._claim[sides] == np.arange(len(edges))[:, None]).all(axis=1)
        one, other = edges[chosen], self.twin[edges[chosen]]
        _, _, left, right = self.quadrilaterals(one)
        around = np.array([_turn(one, 1), _turn(one, 2), _turn(other, 1), _turn(other, 2)])
        self._move(around.ravel(), np.roll(around, 1, axis=0).ravel())
        self.origin[one], self.origin[other] = right, left
        return chosen

    def split(self, triangles: Ints, points: Ints) -> Ints:
        """Put a point into each triangle. Gives three rows of triangles, one for each of the old sides."""
        parts = np.vstack([triangles, self.count + np.arange(2 * len(points)).reshape(2, -1)])
        self.count += 2 * len(points)
        self._move(np.concatenate([3 * triangles + 1, 3 * triangles + 2]), 3 * parts[1:].ravel())
        following = 3 * np.roll(parts, -1, axis=0)
        self.origin[3 * parts + 1], self.origin[3 * parts + 2] = self.origin[following], points
        self.twin[3 * parts + 1], self.twin[following + 2] = following + 2, 3 * parts + 1
        return parts

    def _move(self, old: Ints, new: Ints) -> None:
        self._slot[old] = new
        twins = self._slot[self.twin[old]]
        self._slot[old] = old
        self.origin[new] = self.origin[old]
        self.twin[new], self.twin[twins] = twins, new


def triangulate(points: Floats) -> Triangulation:
    """Triangulate three or more unit vectors. Where four are nearly on a circle, either diagonal may be chosen."""
    rng = np.random.default_rng(0)
    pole = int(np.argmin(points @ points.mean(axis=0)))
    others = np.delete(np.arange(len(points)), pole)
    plane = np.zeros(len(points), dtype=complex)
    plane[others] = _stereographic(points[pole], points[others] + rng.uniform(-_JOGGLE, _JOGGLE, (len(others), 3)))

    hull = others[_convex_hull(plane[others])]
    outside = np.column_stack([np.roll(hull, -1), hull, np.full(len(hull), pole)])
    inside = _triangles_of_convex(hull)
    mesh = Triangulation(np.vstack([inside, outside]), len(points))
    waiting = rng.permutation(np.setdiff1d(others, hull))
    home = _locate_in_convex(mesh, plane, waiting, len(inside) - 1)
    changed = np.arange(len(inside))
    while True:
        _restore_delaunay(mesh, plane, pole, changed, waiting, home)
        advance(1 - len(waiting) / len(points))
        if not len(waiting):
            return mesh
        triangles, first, which = np.unique(home, return_index=True, return_inverse=True)
        corners, added = mesh.origin[3 * triangles + np.arange(3)[:, None]], waiting[first]
        parts = mesh.split(triangles, added)
        waiting, which = np.delete(waiting, first), np.delete(which, first)
        left = _is_left(plane[added[which]], plane[corners[:, which]], plane[waiting])
        home = parts[np.argmax(left & ~np.roll(left, -1, axis=0), axis=0), which]
        changed = parts.ravel()


def perpendiculars(vectors: Floats) -> Floats:
    """A unit vector at right angles to each row."""
    across = np.cross(vectors, np.eye(3)[np.argmin(np.abs(vectors), axis=1)])
    return across / norms(across)[:, None]


def _restore_delaunay(
    mesh: Triangulation, plane: Complexes, pole: int, changed: Ints, points: Ints, home: Ints
) -> None:
    """Flip until no circumcircle holds a corner, and keep `home` the triangle that each of some points lies in."""
    edges = mesh.edges_of(changed)
    diagonal = np.full(mesh.count, -1)
    while True:
        checkpoint()
        corners = mesh.quadrilaterals(edges)
        edges = edges[_is_in_circle(plane[corners]) & (corners != pole).all(axis=0)]
        if not len(edges):
            return
        changed = np.concatenate([edges, mesh.twin[edges]]) // 3
        flipped = edges[mesh.flip_some(edges)]
        diagonal[flipped // 3] = diagonal[mesh.twin[flipped] // 3] = flipped
        moved = np.flatnonzero(diagonal[home] >= 0)
        edge = diagonal[home[moved]]
        left = _is_left(plane[mesh.origin[edge]], plane[mesh.origin[mesh.twin[edge]]], plane[points[moved]])
        home[moved] = np.where(left, edge, mesh.twin[edge]) // 3
        diagonal[changed] = -1
        edges = mesh.edges_of(changed)


def _stereographic(pole: Floats, points: Floats) -> Complexes:
    x_axis = perpendiculars(pole[None])[0]
    chords = points / norms(points)[:, None] - pole
    return (chords @ x_axis + 1j * (chords @ np.cross(x_axis, pole))) / norms(chords) ** 2


def _convex_hull(plane: Complexes) -> Ints:
    """The corners, counter-clockwise, by Andrew's monotone chain."""
    order, places = np.argsort(plane).tolist(), plane.tolist()
    hull: list[int] = []
    for sweep in (order, order[::-1]):
        checkpoint()
        chain: list[int] = []
        for point in sweep:
            while len(chain) > 1 and not _is_left(places[chain[-2]], places[chain[-1]], places[point]):
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    # Rounding can put a point of a very flat hull on both of its sides.
    return np.array(list(dict.fromkeys(hull)))


def _triangles_of_convex(ring: Ints) -> Ints:
    """Cut off every other corner, again and again, so that no triangle is many steps from the last."""
    triangles = [np.empty((0, 3), dtype=np.int64)]
    while len(ring) > 2:
        ears = np.arange(1, len(ring), 2)
        triangles.append(np.column_stack([ring[ears - 1], ring[ears], ring[(ears + 1) % len(ring)]]))
        ring = ring[::2]
    return np.vstack(triangles)


def _locate_in_convex(mesh: Triangulation, plane: Complexes, points: Ints, last: int) -> Ints:
    """The triangle that each point lies in, by walking from the last of a convex polygon's to earlier ones."""
    home = np.full(len(points), last)
    rows = np.arange(len(points))
    while len(rows):
        sides = 3 * home[rows] + np.arange(3)[:, None]
        twins = mesh.twin[sides]
        beyond = _is_left(plane[mesh.origin[twins]], plane[mesh.origin[sides]], plane[points[rows]])
        onward = np.where(beyond & (twins // 3 < home[rows]), twins // 3, -1).max(axis=0)
        rows = rows[onward >= 0]
        home[rows] = onward[onward >= 0]
    return home


def _turn(edges: Ints, steps: int) -> Ints:
    return edges - edges % 3 + (edges + steps) % 3


def _is_left(start: Complexes, end: Complexes, point: Complexes) -> Bools:
    return ((start - point).conjugate() * (end - point)).imag > 0


def _is_in_circle(corners: Complexes) -> Bools:
    """Whether the fourth corner is inside the circle through the others, beyond any doubt from rounding."""
    one = corners[:3] - corners[3]
    other, third = np.roll(one, -1, axis=0), np.roll(one, -2, axis=0)
    height = third.real**2 + third.imag**2
    plus, minus = height * one.real * other.imag, height * one.imag * other.real
    return (plus - minus).sum(axis=0) > _ROUNDING * (np.abs(plus) + np.abs(minus)).sum(axis=0)
