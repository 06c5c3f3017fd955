"""DBSCAN, without listing any point's neighbours.

A core point has enough points within the distance, and core points within the distance of each other are one cluster.
Those in a ball no wider than the distance are all linked, so one link to any of them serves for all, and a ball that
is in a point's cluster already is never opened.
"""

from __future__ import annotations

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.geometries import Geometries
from ...support.angles import wrap_longitude
from ...support.arrays import Bools, Floats, Ints
from ...support.disjoint_sets import DisjointSets
from ...support.progress import stage
from ..nearest import Index
from .balls import BRANCHES, Pairs, PointBalls, chord_limits
from .vicinity import PointCounter

NOISE = -1


def dbscan(
    ellipsoid: Ellipsoid, lon: Floats, lat: Floats, eps: float, min_size: int, *, with_borders: bool = True
) -> Ints:
    """The cluster of each point, from 0 in the order of their first points, or NOISE. A place at NaN is noise.

    `min_size` includes the point itself. A border point joins its nearest core point, and of several the westernmost.

    >>> dbscan(WGS84, np.array([0, 179.5, -179.5, 180]), np.zeros(4), 60e3, 3).tolist()
    [-1, 0, 0, 0]
    """
    cluster = np.full(len(lon), NOISE)
    if not len(rows := np.flatnonzero(~np.isnan(lon))):
        return cluster
    with stage(0, 0.4):
        balls = PointBalls(ellipsoid, lon[rows], lat[rows])
        size = PointCounter(balls).tally(balls.points, np.full(len(rows), eps), min_size).size
    rows = rows[balls.order]
    cores, borders = rows[size >= min_size], rows[(size > 1) & (size < min_size)]
    if not len(cores):
        return cluster
    with stage(0.4, 0.8):
        balls = PointBalls(ellipsoid, lon[cores], lat[cores])
        cluster[cores[balls.order]] = _components(ellipsoid, balls, eps)
    if with_borders and len(borders):
        cores = cores[np.lexsort((lat[cores], wrap_longitude(lon[cores])))]  # Ties must not follow the order of rows.
        with stage(0.8, 0.9):
            index = Index(Geometries.from_points(ellipsoid, lon[cores], lat[cores]))
        with stage(0.9, 1):
            near = index.nearest(Geometries.from_points(ellipsoid, lon[borders], lat[borders]), 1, eps)
        cluster[borders[near.origin]] = cluster[cores[near.target]]
    members = cluster != NOISE
    _, first, which = np.unique(cluster[members], return_index=True, return_inverse=True)
    cluster[members] = np.argsort(np.argsort(first))[which]
    return cluster


def _components(ellipsoid: Ellipsoid, balls: PointBalls, eps: float) -> Ints:
    """For each point of the tree, the first of those that steps of at most `eps` lead to."""
    numbers = np.arange(len(balls.order))
    limit = np.full(len(numbers), eps)
    widest = max(chord_limits(ellipsoid, limit[:1])[0].item(), 0)
    leader = numbers.copy()
    is_linked: dict[int, Bools] = {}  # whether all points of a ball are one component from the start
    from_above = np.zeros(1, dtype=bool)
    for level, radius in reversed(list(enumerate(balls.radii))):
        is_linked[level] = from_above[: len(radius)] | (2 * radius <= widest)
        ball = numbers // BRANCHES**level
        leader = np.minimum(leader, np.where(is_linked[level][ball], ball * BRANCHES**level, numbers))
        from_above = np.repeat(is_linked[level], BRANCHES)
    sets = DisjointSets(leader)

    def may_add_a_link(pairs: Pairs) -> Bools:
        first = pairs.first
        may_add = first < pairs.place  # Each link is looked for from its later end.
        linked = np.flatnonzero(may_add & is_linked[pairs.level][pairs.ball])
        may_add[linked] = sets.find(first[linked]) != sets.find(pairs.place[linked])
        return may_add

    for pairs in balls.within(balls.points, limit, may_add_a_link, lambda pairs: is_linked[pairs.level][pairs.ball]):
        sets.unite(pairs.place, pairs.first)
    return sets.find(numbers)
