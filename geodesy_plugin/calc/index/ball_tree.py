"""A ball tree, which says whether places are within a distance of their own feature.

Each feature's segments are divided into quarters again and again. Every such node is a ball round one of its vertices.
A search ends at the first of those vertices that is near enough. It compares chords, and solves a geodesic only where
they leave a doubt.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..geometry.closest_point import closest_points_on
from ..geometry.densify import Legs
from ..paths import Geodesic
from ..support.arrays import Bools, Floats, Ints, norms, place_in_group, starts_group
from ..support.progress import checkpoint
from .chord_bounds import longest_arc

_BRANCHES = 4
_PAIRS_AT_ONCE = 10_000
_ROUND_VERTICES, _ROUND_LEGS = 3, 4  # where a ball has its two radii
_LONGEST_SURE = 1.6  # radians: beyond this, a geodesic may outgrow the tightest arc over its chord


class _Level(NamedTuple):
    """A column for each node of the level above, with a row for each of its children. A missing child is at NaN."""

    node: Ints
    leg: Ints  # its start is the node's centre
    balls: Floats  # along the first axis: x, y, z, the radius that holds its vertices, and the one that holds its legs


class _Query(NamedTuple):
    """The places that are searched for. Each row has one or more, along the first axis."""

    lon: Floats
    lat: Floats
    position: Floats
    low: Floats
    high: Floats
    surely_low: Floats  # as chords
    perhaps_low: Floats
    perhaps_high: Floats
    found: Bools
    radius: int  # which of the two


class BallTree:
    """A tree of balls around short legs, which are sorted by which of `count` features they belong to."""

    def __init__(self, path: Geodesic, legs: Legs, feature: Ints, count: int) -> None:
        self._path, self._legs = path, legs
        self._levels = list(self._build_levels(feature, count))

    def covers(self, feature: Ints, lon: Floats, lat: Floats, limit: Floats) -> Bools:
        """Whether a single vertex has both of two places within the limit. The places are along the first axis."""
        query = self._query(lon, lat, limit, limit, _ROUND_VERTICES)
        for _ in self._search(query, 0, np.arange(len(feature)), feature):
            pass
        return query.found

    def distances(self, feature: Ints, lon: Floats, lat: Floats, low: Floats, high: Floats) -> Floats:
        """The distances to places' own features: exact between `low` and `high`, else only on the right side."""
        query = self._query(lon[None], lat[None], low, high, _ROUND_LEGS)
        distance = np.full(len(feature), np.inf)
        for rows, leg in self._search(query, 0, np.arange(len(feature)), feature):
            np.minimum.at(distance, rows, closest_points_on(self._path, self._legs[leg], lon[rows], lat[rows]).distance)
        return np.where(query.found, 0, distance)

    def _query(self, lon: Floats, lat: Floats, low: Floats, high: Floats, radius: int) -> _Query:
        """Limits as chords. A geodesic bends less than the meridian at the equator, and more than at a pole."""
        ellipsoid = self._path.ellipsoid
        tight, wide = ellipsoid.meridian_radius(np.array([0, 90]))
        sure = _chord(tight, np.minimum(low, _LONGEST_SURE * tight))
        # Stretching the ellipsoid into a sphere shortens no path, which says more about a long one.
        sure = np.maximum(sure, (1 - ellipsoid.flattening) * _chord(ellipsoid.semi_major, low))
        position = np.ascontiguousarray(ellipsoid.position(lon, lat).transpose(0, 2, 1))
        found = np.zeros(len(low), dtype=bool)
        return _Query(lon, lat, position, low, high, sure, _chord(wide, low), _chord(wide, high), found, radius)

    def _search(self, query: _Query, depth: int, all_rows: Ints, all_parents: Ints) -> Iterator[tuple[Ints, Ints]]:
        """Mark the rows that have a vertex within `low`. Give the others with the legs that may come within `high`."""
        level = self._levels[depth]
        for first in range(0, len(all_rows), _PAIRS_AT_ONCE):
            checkpoint()
            rows, parents = all_rows[first : first + _PAIRS_AT_ONCE], all_parents[first : first + _PAIRS_AT_ONCE]
            balls = level.balls.take(parents, axis=2)
            apart = balls[:3] - query.position.take(rows, axis=2)[:, :, None]
            chord = np.sqrt(np.einsum("pibn,pibn->pbn", apart, apart).max(axis=0))
            query.found[rows[(chord <= query.surely_low[rows]).any(axis=0)]] = True
            pair, child = np.nonzero(((chord - balls[query.radius] <= query.perhaps_high[rows]) & ~query.found[rows]).T)
            rows, parents = rows[pair], parents[pair]
            leg = level.leg[child, parents]
            goes_on = np.ones(len(rows), dtype=bool)
            if len(unsure := np.flatnonzero(chord[child, pair] <= query.perhaps_low[rows])):
                radius = balls[query.radius, child[unsure], pair[unsure]]
                goes_on[unsure] = self._solve(query, rows[unsure], leg[unsure]) - radius <= query.high[rows[unsure]]
                goes_on &= ~query.found[rows]
            if depth + 1 < len(self._levels):
                yield from self._search(query, depth + 1, rows[goes_on], level.node[child, parents][goes_on])
            else:
                yield rows[goes_on], leg[goes_on]

    def _solve(self, query: _Query, rows: Ints, leg: Ints) -> Floats:
        course = self._path.inverse(query.lon[:, rows], query.lat[:, rows], self._legs.lon[leg], self._legs.lat[leg])
        distance: Floats = course.distance.max(axis=0)
        query.found[rows[distance <= query.low[rows]]] = True
        return distance

    def _build_levels(self, feature: Ints, count: int) -> Iterator[_Level]:
        starts = self._path.ellipsoid.position(self._legs.lon, self._legs.lat)
        order = _sort_along_widest(starts, np.arange(len(feature)), feature)
        parent = feature
        while True:
            checkpoint()
            part = _BRANCHES * place_in_group(parent) // np.bincount(parent)[parent]
            begins = starts_group(parent, part)
            firsts = np.flatnonzero(begins)
            node = np.cumsum(begins) - 1
            order = _sort_along_widest(starts, order, node)
            centre = order[firsts + np.bincount(node) // 2]
            reach = longest_arc(self._path.ellipsoid, norms(starts[order] - starts[centre[node]]))
            radii = np.maximum.reduceat([reach, reach + self._legs.length[order]], firsts, axis=1)

            size = _BRANCHES, count
            level = _Level(np.zeros(size, dtype=np.int64), np.zeros(size, dtype=np.int64), np.full((5, *size), np.nan))
            cell = part[firsts], parent[firsts]
            level.node[cell], level.leg[cell] = node[firsts], centre
            level.balls[:, cell[0], cell[1]] = [*starts[centre].T, *radii]
            yield level
            if len(firsts) == len(order):
                return
            parent = node
            count = len(firsts)


def _sort_along_widest(position: Floats, order: Ints, group: Ints) -> Ints:
    """Sort each group along the axis on which it is widest."""
    begins = starts_group(group)
    position = position[order]
    firsts = np.flatnonzero(begins)
    widest = np.argmax(np.maximum.reduceat(position, firsts) - np.minimum.reduceat(position, firsts), axis=1)
    return order[np.lexsort((position[np.arange(len(group)), widest[np.cumsum(begins) - 1]], group))]


def _chord(radius: float, arc: Floats) -> Floats:
    return 2 * radius * np.sin(np.clip(arc / radius, -np.pi, np.pi) / 2)
