"""The nearest features, by branch and bound.

The segments of the origins go down the tree of the targets' segments together. The distance to a vertex of a node is
one that its target is sure to reach, and a node whose box is further than what has to be beaten is left. Only the few
pairs of segments that reach the bottom are solved. Each feature first goes down whole, within a ball. That suits one
that is small beside the targets, as a building is among streets. If many nodes stay in play, its segments go instead.

Contacts are compared by a score. It is their distance, except that those at no distance score below zero, in the order
of the targets' segments. So the earliest of many touching targets is found, and its earliest place, without solving
all.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Callable, NamedTuple

import numpy as np

from ...geometry.geometries import Geometries
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, expand_in_blocks, place_in_group, slices_within
from .contacts import INSIDE, Contacts, contacts_between, origins_inside, targets_inside
from .k_nearest import KNearest
from .node_bounds import NodeBounds, Nodes
from .queries import Queries, SingleSegments, WholeFeatures
from .ranking import TIE, Neighbours, best_of

_SEGMENTS_AT_ONCE = 2500
_SEGMENTS_AS_DEAR_AS_A_FEATURE = 4
_MOST_NODES_FOR_A_BALL = 32
_MOST_WITHIN_DISTANCE = 40  # to make room for: with a limit, a large number wanted only means all of them
_PAIRS_AT_ONCE = 30_000
_WIDENING = 4


class NeighbourBlock(NamedTuple):
    """All the neighbours of a run of origins. Some of those origins may have none."""

    origins: Ints
    neighbours: Neighbours


@dataclass(frozen=True)
class Nearest:
    """Finds so many nearest targets. `to_boundary` takes the targets' polygons for their outlines alone."""

    targets: Geometries
    wanted: int = 1
    max_distance: float = np.inf
    to_boundary: bool = False

    def prepare(self, advance: Callable[[float], None]) -> None:
        """Build now what the first search would, and report the share that is done."""
        steps = (lambda: self.targets.segments, lambda: self.targets.interiors, lambda: self.index)
        for done, step in enumerate(steps, 1):
            step()
            advance(done / len(steps))

    def blocks(self, origins: Geometries, own: Ints | None = None) -> Iterator[NeighbourBlock]:
        """The neighbours of origins, in order and in bounded blocks. `own` names for each a target to leave out."""
        left_out = np.full(origins.count, self.targets.count) if own is None else own
        whole = WholeFeatures(origins)
        sizes = np.bincount(origins.segments.feature, minlength=origins.count) / _SEGMENTS_AS_DEAR_AS_A_FEATURE
        enclosed = targets_inside(origins, self.targets, self.wanted + 1)
        expected = min(self.wanted, self.targets.count if np.isinf(self.max_distance) else _MOST_WITHIN_DISTANCE)
        for part in slices_within(np.maximum(sizes, expected), _SEGMENTS_AT_ONCE):
            descent = _Descent(self, origins, left_out)
            descent.note(enclosed[_among(enclosed.origin, part)])
            if not self.to_boundary:
                descent.note(origins_inside(origins.probes[_among(origins.probes.feature, part)], self.targets))
            contacts = descent.contacts_of(whole, np.flatnonzero(_among(whole.origin, part)))
            neighbours = best_of(self.targets, contacts, self.score(contacts), self.wanted)
            yield NeighbourBlock(np.arange(part.start, part.stop), neighbours)

    def score(self, contacts: Contacts) -> Floats:
        before_all = np.searchsorted(self.targets.segments.feature, contacts.target) - 1
        segment = np.where(contacts.segment == INSIDE, before_all, contacts.segment)
        return np.where(contacts.distance > 0, contacts.distance, self.touch_score(segment, contacts.target))

    def touch_score(self, segment: Ints, target: Ints) -> Ints:
        """The score of touching a segment. Each target has room before its first, for what is inside it."""
        return segment + target - len(self.targets.segments) - self.targets.count

    @cached_property
    def index(self) -> NodeBounds:
        return NodeBounds(self.targets)


class _Descent:
    """The search for one run of origins."""

    def __init__(self, nearest: Nearest, origins: Geometries, left_out: Ints) -> None:
        self._nearest, self._origins, self._left_out = nearest, origins, left_out
        self._index, self._segments = nearest.index, nearest.targets.segments
        self._k_nearest = KNearest(origins.count, nearest.targets.count, nearest.wanted, nearest.max_distance)
        self._contacts = Contacts.none()
        self._is_crowded = np.zeros(origins.count, dtype=bool)  # too many nodes were near the origin's ball

    def contacts_of(self, whole: WholeFeatures, rows: Ints) -> Contacts:
        """For these features: every contact that is the best with a wanted target, or tied with that, and some more."""
        self._walk(whole, rows)
        if self._is_crowded.any():
            segments = SingleSegments(self._origins)
            self._walk(segments, np.flatnonzero(self._is_crowded[segments.origin]))
        return self._contacts

    def note(self, contacts: Contacts) -> None:
        contacts = Contacts.joined([self._contacts, contacts[contacts.target != self._left_out[contacts.origin]]])
        score = self._nearest.score(contacts)
        self._k_nearest.offer(contacts.origin, contacts.target, score)
        self._contacts = contacts[score <= self._k_nearest.to_beat(contacts.origin, contacts.target) + TIE]

    def _walk(self, queries: Queries, rows: Ints) -> None:
        for _ in self._index.tree.walk(rows, partial(self._promising, queries)):
            pass

    def _promising(self, queries: Queries, level: int, rows: Ints, numbers: Ints) -> Ints:
        index, origin = self._index, queries.origin[rows]
        rough = index.by_chords(queries, rows, level, numbers)
        nodes = index.levels[level][numbers]
        self._offer(origin, nodes.anchor, rough.most)
        kept = np.flatnonzero(self._may_win(origin, nodes, rough.least) & (nodes.target != self._left_out[origin]))

        rows, origin, nodes, rough = rows[kept], origin[kept], nodes[kept], rough[kept]
        bounds = index.sharpened(rough, queries, rows, nodes)
        in_play = np.full(len(kept), True)
        if bounds is not rough:
            self._offer(origin, nodes.anchor, bounds.most)
            in_play = self._may_win(origin, nodes, bounds.least)
        if queries.can_be_divided:
            crowded = np.bincount(origin[in_play & (queries.reach[rows] > 0)]) > _MOST_NODES_FOR_A_BALL
            self._is_crowded[: len(crowded)] |= crowded
            in_play &= ~self._is_crowded[origin]
        if level == 0:
            for pair, place in expand_in_blocks(queries.size[rows] * in_play, _PAIRS_AT_ONCE):
                self._solve(queries.first[rows[pair]] + place, nodes[pair], bounds.least[pair])
        return kept[in_play]

    def _offer(self, origin: Ints, segment: Ints, distance: Floats) -> None:
        target = self._segments.feature[segment]
        score = np.where(distance > 0, distance, self._nearest.touch_score(segment, target))
        self._k_nearest.offer(origin, target, np.where(target == self._left_out[origin], np.inf, score))

    def _may_win(self, origin: Ints, nodes: Nodes, least: Floats) -> Bools:
        return self._best_score(nodes, least) <= self._k_nearest.to_beat(origin, nodes.target) + TIE

    def _best_score(self, nodes: Nodes, least: Floats) -> Floats:
        """The best score within each node. A box reaches further than its segment by more than it takes to touch."""
        return np.where(least > 0, least, self._nearest.touch_score(nodes.first, self._segments.feature[nodes.first]))

    def _solve(self, rows: Ints, leaves: Nodes, least: Floats) -> None:
        """Solve pairs of segments, each origin's most promising first, since they rule out most of the others."""
        ours = self._origins.segments
        geodesic = Geodesic(self._origins.ellipsoid)
        origin, each = ours.feature[rows], self._nearest.wanted + 1
        from_ends: Floats = np.zeros((len(rows), 4))
        if len(self._origins.lines):
            bounds = self._index.between_segments(self._origins, rows, leaves.first)
            self._offer(origin, leaves.first, bounds.most)
            least, from_ends = np.maximum(least, bounds.least), bounds.least_from_ends
        waiting = np.flatnonzero(self._may_win(origin, leaves, least))
        waiting = waiting[np.lexsort((self._best_score(leaves, least)[waiting], origin[waiting]))]
        while len(waiting := waiting[self._may_win(origin[waiting], leaves[waiting], least[waiting])]):
            is_next = place_in_group(origin[waiting]) < each
            now, waiting, each = waiting[is_next], waiting[~is_next], each * _WIDENING
            segment = leaves.first[now]
            to_beat = np.maximum(self._k_nearest.to_beat(origin[now], leaves.target[now]), 0)
            ends = (from_ends[now] <= to_beat[:, None] + TIE).T
            pairs = ours[rows[now]], self._segments[segment]
            self.note(contacts_between(geodesic, *pairs, segment, least[now] <= 0, ends))


def _among(rows: Ints, part: slice) -> Bools:
    return (rows >= part.start) & (rows < part.stop)
