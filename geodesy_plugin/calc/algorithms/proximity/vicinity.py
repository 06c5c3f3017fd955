"""Whether any target lies within a distance of a feature, and how many do."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.geometries import Geometries
from ...methods import Points
from ...support.arrays import ArrayLike, Bools, Floats, Ints, sum_by
from ..nearest import Index
from .balls import BRANCHES, Pairs, PointBalls


class Tally(NamedTuple):
    """For each origin, the number of targets near it, and the sum of their weights."""

    size: Ints
    weight: Floats


class Vicinity:
    """Targets, perhaps with a weight each, made ready to be counted.

    A limit is one distance, or one for each origin. It includes its end, and where it is NaN nothing is found.
    `own` names for each origin a target to leave out, or else the number of targets.

    >>> targets = Geometries.from_points(WGS84, np.array([179.0, -179, 0]), np.zeros(3))
    >>> Vicinity(targets).tally(targets, 250e3).size.tolist()
    [2, 2, 1]
    """

    def __init__(self, targets: Geometries, weights: Floats | None = None) -> None:
        self._targets, self._weights = targets, weights

    def is_near(self, origins: Geometries, metres: ArrayLike, own: Ints | None = None) -> Bools:
        """Whether each origin has a target within the limit."""
        return self._tally(origins, metres, own, enough=1).size > 0

    def tally(self, origins: Geometries, metres: ArrayLike, own: Ints | None = None) -> Tally:
        return self._tally(origins, metres, own, enough=max(self._targets.count, 1))

    def _tally(self, origins: Geometries, metres: ArrayLike, own: Ints | None, enough: int) -> Tally:
        """Count for each origin until it has enough."""
        tally = Tally(np.zeros(origins.count, dtype=np.int64), np.zeros(origins.count))
        limit = np.broadcast_to(np.asarray(metres, dtype=float), origins.count)
        if self._points and origins.are_single_points:
            row = origins.points.feature
            places = Points.at(origins.points.lon, origins.points.lat)
            left_out = None if own is None else self._point_of_target[own[row]]
            tally.size[row], tally.weight[row] = self._points.tally(places, limit[row], enough, left_out)
            return tally
        for block in self._index.blocks(origins, enough, limit, own):
            near, run = block.neighbours, block.origins
            tally.size[run] = np.bincount(near.origin - run[0], minlength=len(run))
            if self._weights is not None:
                tally.weight[run] = sum_by(near.origin - run[0], self._weights[near.target], len(run))
        return tally

    @cached_property
    def _index(self) -> Index:
        return Index(self._targets)

    @cached_property
    def _points(self) -> PointCounter | None:
        targets, points = self._targets, self._targets.points
        if not (len(points) and targets.are_single_points):
            return None
        weights = None if self._weights is None else self._weights[points.feature]
        return PointCounter(PointBalls(targets.ellipsoid, points.lon, points.lat), weights)

    @cached_property
    def _point_of_target(self) -> Ints:
        point = np.full(self._targets.count + 1, -1)
        point[self._targets.points.feature] = np.arange(len(self._targets.points))
        return point


class PointCounter:
    """Counts the points of a tree without listing them."""

    def __init__(self, balls: PointBalls, weights: Floats | None = None) -> None:
        self._balls = balls
        self._sizes = balls.sums(np.ones(len(balls.order)))
        self._weights = None if weights is None else balls.sums(weights)
        self._number_of_row = np.append(np.argsort(balls.order), -1)

    def tally(self, places: Points, limit: Floats, enough: int, left_out: Ints | None = None) -> Tally:
        """Count for each place until it has enough. `left_out` has for each a point's row, or -1."""
        size, weight = np.zeros((2, len(places)))
        own = np.full(len(places), -1) if left_out is None else self._number_of_row[left_out]

        def lacks_more(pairs: Pairs) -> Bools:
            return size[pairs.place] < enough

        def holds_only_others(pairs: Pairs) -> Bools:  # To subtract a weight afterwards would cost the sum its digits.
            return np.not_equal(own[pairs.place] // BRANCHES**pairs.level, pairs.ball)

        for level, place, ball in self._balls.within(places, limit, lacks_more, holds_only_others):
            run = slice(place[0], place[-1] + 1)
            size[run] += np.bincount(place - place[0], self._sizes[level][ball])
            if self._weights:
                weight[run] += np.bincount(place - place[0], self._weights[level][ball])
        return Tally(size.astype(np.int64), weight)
