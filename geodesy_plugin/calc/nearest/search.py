"""The nearest features, by branch and bound.

The segments of the origins go down the tree of the targets' segments together. The distance to a vertex of a node is
one that its target is sure to reach, and a node whose box is further than what has to be beaten is left. Only the few
pairs of segments that reach the bottom are solved.

Contacts are compared by a score. It is their distance, except that those at no distance score below zero, in the order
of the targets' segments. So the earliest of many touching targets is found, and its earliest place, without solving
all.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..paths import Geodesic
from ..support.arrays import Bools, Floats, Ints, offsets_of, place_in_group, slices_within
from .contacts import INSIDE, Contacts, contacts_between, origins_inside, targets_inside
from .features import Features
from .k_nearest import KNearest
from .node_bounds import NodeBounds, Nodes
from .ranking import TIE, Neighbours, best_of

_SEGMENTS_AT_ONCE = 2500
_MOST_WITHIN_DISTANCE = 40  # to make room for: with a limit, a large number wanted only means all of them
_WIDENING = 4


class NeighbourBlock(NamedTuple):
    """All the neighbours of a run of origins. Some of those origins may have none."""

    origins: Ints
    neighbours: Neighbours


@dataclass(frozen=True)
class Nearest:
    """Finds so many nearest targets. `to_boundary` takes the targets' polygons for their outlines alone."""

    targets: Features
    wanted: int = 1
    max_distance: float = np.inf
    to_boundary: bool = False

    def prepare(self, advance: Callable[[float], None]) -> None:
        """Build now what the first search would, and report the share that is done."""
        steps = (lambda: self.targets.segments, lambda: self.targets.interiors, lambda: self.index)
        for done, step in enumerate(steps, 1):
            step()
            advance(done / len(steps))

    def blocks(self, origins: Features, own: Ints | None = None) -> Iterator[NeighbourBlock]:
        """The neighbours of origins, in order and in bounded blocks. `own` names for each a target to leave out."""
        left_out = np.full(origins.count, self.targets.count) if own is None else own
        sizes = np.bincount(origins.segments.feature, minlength=origins.count)
        offsets = offsets_of(sizes)
        enclosed = targets_inside(origins, self.targets, self.wanted + 1)
        expected = min(self.wanted, self.targets.count if np.isinf(self.max_distance) else _MOST_WITHIN_DISTANCE)
        for part in slices_within(np.maximum(sizes, expected), _SEGMENTS_AT_ONCE):
            descent = _Descent(self, origins, left_out)
            descent.note(enclosed[_among(enclosed.origin, part)])
            if not self.to_boundary:
                descent.note(origins_inside(origins.probes[_among(origins.probes.feature, part)], self.targets))
            contacts = descent.contacts_of(np.arange(offsets[part.start], offsets[part.stop]))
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

    def __init__(self, nearest: Nearest, origins: Features, left_out: Ints) -> None:
        self._nearest, self._origins, self._left_out = nearest, origins, left_out
        self._index, self._segments = nearest.index, nearest.targets.segments
        self._k_nearest = KNearest(origins.count, nearest.targets.count, nearest.wanted, nearest.max_distance)
        self._contacts = Contacts.none()

    def contacts_of(self, rows: Ints) -> Contacts:
        """For these segments: every contact that is the best with a wanted target, or tied with that, and some more."""
        for _ in self._index.tree.walk(rows, self._promising):
            pass
        return self._contacts

    def note(self, contacts: Contacts) -> None:
        contacts = Contacts.joined([self._contacts, contacts[contacts.target != self._left_out[contacts.origin]]])
        score = self._nearest.score(contacts)
        self._k_nearest.offer(contacts.origin, contacts.target, score)
        self._contacts = contacts[score <= self._k_nearest.to_beat(contacts.origin, contacts.target) + TIE]

    def _promising(self, level: int, rows: Ints, numbers: Ints) -> Ints:
        index, origin = self._index, self._origins.segments.feature[rows]
        bounds = index.by_chords(self._origins, rows, level, numbers)
        nodes = index.levels[level][numbers]
        self._offer(origin, nodes.anchor, bounds.to_anchor)
        kept = np.flatnonzero(self._may_win(origin, nodes, bounds.least) & (nodes.target != self._left_out[origin]))

        rows, origin, nodes = rows[kept], origin[kept], nodes[kept]
        bounds = index.sharpened(bounds[kept], self._origins, rows, nodes)
        self._offer(origin, nodes.anchor, bounds.to_anchor)
        if level == 0:
            self._solve(rows, nodes, bounds.least)
        return kept[self._may_win(origin, nodes, bounds.least)]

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
        waiting = np.lexsort((self._best_score(leaves, least), origin))
        while len(waiting := waiting[self._may_win(origin[waiting], leaves[waiting], least[waiting])]):
            is_next = place_in_group(origin[waiting]) < each
            now, waiting, each = waiting[is_next], waiting[~is_next], each * _WIDENING
            segment = leaves.first[now]
            self.note(contacts_between(geodesic, ours[rows[now]], self._segments[segment], segment, least[now] <= 0))


def _among(rows: Ints, part: slice) -> Bools:
    return (rows >= part.start) & (rows < part.stop)
