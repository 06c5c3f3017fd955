"""The Voronoi diagram on the ellipsoid: the sphere's triangles, flipped until their true circumcircles are empty."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.lines import TOUCHING
from ...support.arrays import Bools, Floats, Ints, norms
from ...support.disjoint_sets import DisjointSets
from ...support.progress import advance, stage
from ...support.table import Table
from .bisectors import Bisectors, Sites, circumcentres, dot, unit
from .triangulation import Triangulation, triangulate

_TRIANGLES_AT_ONCE = 20_000
_CLEARLY = 2  # times the rounding
_MOST_ROUNDS = 2000
_SHORT, _NEARLY_OPPOSITE = 0.5, 1.9  # chords, in radii
_SMALL_CIRCLE = 0.05  # radii: such a one is empty if it holds none of the neighbouring corners
_IN_A_ROW = 0.99  # the cosine of the angle at which two sites are seen from a third
_MOST_MERGED = 1e-4  # of the distance to the sites


@dataclass(frozen=True)
class Edges(Table):
    """Stretches of bisector. `start` and `end` are places, and the angle along grows by `span` between them."""

    left: Ints
    right: Ints
    start: Floats
    end: Floats
    span: Floats
    is_doubtful: Bools  # A third site may be nearer to an end.


def triangulate_distinct(sites: Sites) -> tuple[Ints, Triangulation | None]:
    """For each site the first that coincides with it, and the triangles of those first ones, if there are three."""
    reach = TOUCHING / sites.ellipsoid.semi_major
    _, first, copy = np.unique(np.round(sites.directions / (reach / 2)), axis=0, return_index=True, return_inverse=True)
    winner = first[copy.ravel()]
    while True:
        kept = np.unique(winner)
        mesh = triangulate(sites.directions[kept]) if len(kept) > 2 else None
        start, end = (kept[mesh.origin], kept[mesh.origin[mesh.twin]]) if mesh else (kept[:-1], kept[1:])
        close = norms(sites.directions[start] - sites.directions[end]) < reach
        if not close.any():
            return winner, mesh
        winner = _least_connected(len(winner), start[close], end[close])[winner]


def voronoi_edges(sites: Sites, mesh: Triangulation | None, max_deviation: float | None) -> Edges:
    """The edges between the cells of distinct sites. Their triangles are mended on the way."""
    if mesh is None:
        left = np.arange(len(sites.lon) - 1)
        place = Bisectors.between(sites, left, left + 1).locate(sites, *np.zeros((2, len(left))))[0]
        return Edges(left, left + 1, place, place, np.full(len(left), 2 * np.pi), left < 0)
    with stage(0, 0.5):
        centres, radii = _solve_all(sites, mesh)
    with stage(0.5, 0.8):
        wrong = _mend(sites, mesh, centres, radii)

    edges = mesh.edges_of(np.arange(mesh.count))
    start, end = mesh.twin[edges] // 3, edges // 3
    # Where four or more sites are on one circle, rounding would leave a tangle of tiny edges between their triangles.
    radius = sites.ellipsoid.semi_major
    length = norms(centres[start] - centres[end]) * radius
    vanishes = length < np.minimum(_MOST_MERGED * radii[start], (max_deviation or np.inf) / 10)
    vanishes[vanishes] = _in_circles(sites, mesh, centres, radii, edges[vanishes], is_wanted=True).max(axis=0) == 0
    vertex = _least_connected(mesh.count, start[vanishes], end[vanishes])
    centres = unit(np.column_stack([np.bincount(vertex, column) for column in centres.T])[vertex].astype(float))
    is_doubtful = np.isin(edges, wrong) | (np.maximum(radii[start], radii[end]) > _SMALL_CIRCLE * radius)
    edges, ends = edges[~vanishes], (centres[start[~vanishes]], centres[end[~vanishes]])

    corners = mesh.quadrilaterals(edges)
    return Edges(corners[0], corners[1], *ends, _spans(sites, corners, *ends), is_doubtful[~vanishes])


def _spans(sites: Sites, corners: Ints, start: Floats, end: Floats) -> Floats:
    """The angle along each edge, which is negative where rounding makes it run backwards.

    A cell lies within a lune, so no edge is much longer than half a turn. But for close sites in a row, rounding can
    put an end anywhere far away. Then the way round follows from whether the edge passes between its two sites.
    """
    bisectors = Bisectors.between(sites, corners[0], corners[1])
    one, other, *opposite = sites.directions[corners]
    first, last = (
        (bisectors.angles_of(each) - bisectors.angles_of(one + other)) % (2 * np.pi) for each in (start, end)
    )
    cosine = np.minimum(*(dot(unit(one - each), unit(other - each)) for each in opposite))
    least = np.where(cosine > _IN_A_ROW, -0.01, -np.pi / 2)
    return np.where(cosine < -_IN_A_ROW, last - first, (last - first - least) % (2 * np.pi) + least)


def _solve_all(sites: Sites, mesh: Triangulation) -> tuple[Floats, Floats]:
    centres, radii = np.empty((mesh.count, 3)), np.empty(mesh.count)
    for first in range(0, mesh.count, _TRIANGLES_AT_ONCE):
        advance(first / mesh.count)
        some = slice(first, first + _TRIANGLES_AT_ONCE)
        centres[some], radii[some] = circumcentres(sites, mesh.origin.reshape(-1, 3)[some])
    return centres, radii


def _mend(sites: Sites, mesh: Triangulation, centres: Floats, radii: Floats) -> Ints:
    """Flip each edge whose circumcircles hold the opposite corners, and give those for which that did not help."""
    corners, suspects = mesh.origin.reshape(-1, 3), []
    blocks = np.array_split(mesh.edges_of(np.arange(mesh.count)), 1 + mesh.count // _TRIANGLES_AT_ONCE)
    for done, block in enumerate(blocks, 1):
        suspects.append(block[_in_circles(sites, mesh, centres, radii, block).max(axis=0) > 0])
        advance(done / len(blocks))
    edges = np.concatenate(suspects)
    for rounds_left in range(_MOST_ROUNDS, -1, -1):
        inside = _in_circles(sites, mesh, centres, radii, edges)
        is_wrong = inside.max(axis=0) > 0
        edges, can_flip = edges[is_wrong], inside.min(axis=0)[is_wrong] >= 0
        start, end, left, right = sites.directions[mesh.quadrilaterals(edges)]
        # An edge that leads to the far side of the globe may be wrong only at its ends. It stays if it is right between
        # its two sites, and otherwise waits until the short edges are mended.
        length = norms(centres[edges // 3] - centres[mesh.twin[edges] // 3])
        is_right_between = (dot(start - left, end - left) > 0) & (dot(start - right, end - right) > 0)
        can_flip &= (left != right).any(axis=1) & ~(is_right_between & (length > _NEARLY_OPPOSITE))
        # Neighbours in a row share an edge, wherever rounding has put the centres of their flat triangles.
        can_flip &= np.minimum(*(dot(unit(start - each), unit(end - each)) for each in (left, right))) <= _IN_A_ROW
        if not (can_flip.any() and rounds_left):
            break
        can_flip &= length <= max(_SHORT, length[can_flip].min())
        touched = np.concatenate([edges, mesh.twin[edges]]) // 3
        flipped = edges[can_flip][mesh.flip_some(edges[can_flip])]
        changed = np.concatenate([flipped, mesh.twin[flipped]]) // 3
        centres[changed], radii[changed] = circumcentres(sites, corners[changed])
        edges = mesh.edges_of(touched)
    return edges


def _in_circles(
    sites: Sites, mesh: Triangulation, centres: Floats, radii: Floats, edges: Ints, *, is_wanted: bool = False
) -> Floats:
    """For both sides of edges: 1 if the circle holds the opposite corner, -1 if not, and 0 if rounding leaves it open.

    Unless the exact answer `is_wanted`, an edge for which neither corner seems to be inside gets -1.
    """
    sides, site = np.append(edges, mesh.twin[edges]) // 3, mesh.quadrilaterals(edges)[:1:-1].ravel()
    centres, radii, corners = centres[sides], radii[sides], mesh.origin.reshape(-1, 3)[sides]
    depth = radii - norms(centres - sites.directions[site]) * sites.ellipsoid.polar_radius  # at most
    rows = np.flatnonzero(depth > 0)
    depth[rows] = radii[rows] - sites.measure(centres[rows], site[rows])[0]
    found = np.full(len(site), -1.0)
    rows = np.flatnonzero(np.tile((depth > 0).reshape(2, -1).any(axis=0), 2) | is_wanted)
    distance, gradient = sites.measure(centres[rows], np.vstack([corners[rows].T, site[rows]]))
    # The site's gradient is a weighted mean of the corners'. Those weights magnify the rounding of the centre.
    towards = gradient[:3] - gradient[3]
    weights = dot(np.cross(np.roll(towards, 1, axis=0), np.roll(towards, 2, axis=0)), centres[rows])
    depth = dot(weights.T, (distance[:3] - distance[3]).T) * np.sign(weights.sum(axis=0))
    doubt = _CLEARLY * sites.noise * (np.abs(weights).sum(axis=0) + np.abs(weights.sum(axis=0)))
    found[rows] = np.sign(depth) * (np.abs(depth) > doubt)
    return found.reshape(2, -1)


def _least_connected(count: int, one: Ints, other: Ints) -> Ints:
    """For each of so many items, the least that it is linked with, by way of any others."""
    sets = DisjointSets(np.arange(count))
    sets.unite(one, other)
    return sets.find(np.arange(count))
