"""The nearest features, by branch and bound.

The segments of the origins go down the tree of the targets' segments together. The distance to a vertex of a node is
one that its target is sure to reach, and a node whose box is further than what has to be beaten is left. Only the few
pairs of segments that reach the bottom are solved. Each feature first goes down whole, within a ball. That suits one
that is small beside the targets, as a building is among streets. If many nodes stay in play, its segments go instead.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...geometry.geometries import FeaturePoints, Geometries
from ...index.chord_bounds import longest_arc, shortest_arc
from ...index.kd_tree import PointTree
from ...methods import Points, Ruler
from ...paths import Geodesic
from ...support.arrays import (
    ArrayLike,
    Bools,
    Floats,
    Ints,
    expand_in_blocks,
    place_in_group,
    slices_within,
    starts_group,
)
from ...support.progress import advance
from ..make_valid import with_true_outlines
from .bounds import NodeBounds, Nodes, Queries, SingleSegments, WholeFeatures, earlier_owners
from .contacts import Contacts, DistinctInteriors, between_points, contacts_between, origins_inside, targets_inside
from .ranking import TIE, Neighbours, best_of, scores, touch_scores

_SEGMENTS_AT_ONCE = 2500
_SEGMENTS_AS_DEAR_AS_A_FEATURE = 4
_MOST_NODES_FOR_A_BALL = 32
_MOST_WITHIN_DISTANCE = 40  # to make room for: with a limit, a large number wanted only means all of them
_PAIRS_AT_ONCE = 30_000
_WIDENING = 4
_MOST_POINTS_TRIED = 64
_ROUNDING = 1e-6  # metres: more than that of a chord


class NeighbourBlock(NamedTuple):
    """All the neighbours of a run of origins. Some of those origins may have none."""

    origins: Ints
    neighbours: Neighbours


class Index:
    """Targets, made ready to be searched. It can be pickled. `to_boundary` takes polygons for their outlines alone.

    A limit is one distance, or one for each origin. It includes its end, and where it is NaN nothing is found.
    `own` names for each origin a target to leave out.

    >>> index = Index(Geometries.from_points(WGS84, np.array([3.0, 1, 2]), np.zeros(3)))
    >>> index.within(Geometries.from_points(WGS84, np.zeros(1), np.zeros(1)), 250e3).target.tolist()
    [1, 2]
    """

    def __init__(self, targets: Geometries, *, to_boundary: bool = False) -> None:
        self.targets = with_true_outlines(targets) if to_boundary else targets
        self._interiors = DistinctInteriors(targets) if len(targets.rings) and not to_boundary else None
        advance(0.3)
        self._points = _PointTargets(self.targets) if len(targets.points) and targets.are_single_points else None
        self._tree = None if self._points else NodeBounds(self.targets)

    def nearest(
        self, origins: Geometries, k: int = 1, max_distance: ArrayLike = np.inf, own: Ints | None = None
    ) -> Neighbours:
        """The k nearest targets of each origin, within the limit."""
        blocks = [block.neighbours for block in self.blocks(origins, k, max_distance, own)]
        return Neighbours.joined(blocks or [best_of(self.targets, Contacts.none(), k)])

    def within(self, origins: Geometries, metres: ArrayLike, own: Ints | None = None) -> Neighbours:
        """All targets within the limit."""
        return self.nearest(origins, max(self.targets.count, 1), metres, own)

    def blocks(
        self, origins: Geometries, k: int = 1, max_distance: ArrayLike = np.inf, own: Ints | None = None
    ) -> Iterator[NeighbourBlock]:
        """What `nearest` gives, in order and in bounded blocks."""
        limit = np.broadcast_to(max_distance, origins.count)
        limit = np.where(limit >= 0, limit, -np.inf)
        left_out = np.full(origins.count, self.targets.count) if own is None else own
        whole = WholeFeatures(origins)
        points = self._points if origins.are_single_points else None
        enclosed = targets_inside(origins, self.targets, k + 1)
        expected = np.minimum(k, np.where(limit == np.inf, self.targets.count, _MOST_WITHIN_DISTANCE))
        for run in _runs(origins, expected):
            rows, contacts = whole.rows_of(run), Contacts.none()
            if points:
                contacts, rows = points.contacts_of(origins, rows, k, limit, left_out)
            if len(rows) or len(origins.rings):
                self._tree = self._tree or NodeBounds(self.targets)
                descent = _Descent(self._tree, origins, k, limit, left_out)
                descent.note(enclosed[_among(enclosed.origin, run)])
                if self._interiors:
                    probes = origins.probes[_among(origins.probes.feature, run)]
                    descent.note(origins_inside(probes, self._interiors, k + 1))
                contacts = Contacts.joined([contacts, descent.contacts_of(whole, rows)])
            yield NeighbourBlock(np.arange(run.start, run.stop), best_of(self.targets, contacts, k))
            advance(run.stop / origins.count)


def distances(a: Geometries, b: Geometries) -> Floats:
    """Row by row, the least distance between two features: NaN if one is empty. A single feature serves every row.

    >>> from ...geometry import Lines
    >>> line = Geometries.from_lines(WGS84, Lines.of([[(0, 0), (2, 0)]]))
    >>> distances(Geometries.from_points(WGS84, np.array([1.0, 3]), np.zeros(2)), line).round(3).tolist()
    [0.0, 111319.491]
    """
    if a.count == 1 and b.count != 1:
        a, b = b, a
    if b.count not in (1, a.count):
        raise ValueError(f"{a.count} features cannot be paired with {b.count}.")
    least = np.full(a.count, np.nan)
    if a.are_single_points and b.are_single_points:
        ends = np.full((2, b.count), np.nan)
        ends[:, b.points.feature] = b.points.lon, b.points.lat
        lon, lat = np.broadcast_to(ends, (2, a.count))[:, a.points.feature]
        course = Ruler(a.ellipsoid).measure(Points.at(a.points.lon, a.points.lat), Points.at(lon, lat))
        least[a.points.feature] = course.distance
    elif b.count == 1:
        near = Index(b).nearest(a)
        least[near.origin] = near.distance
    else:
        bounds, whole = NodeBounds(b, by_feature=True), WholeFeatures(a)
        limit = np.full(a.count, np.inf)
        limit[_rows_inside(a.probes, b)] = limit[_rows_inside(b.probes, a)] = -np.inf
        least[limit < 0] = 0
        for run in _runs(a, 1):
            contacts = _PairedDescent(bounds, a, 1, limit, np.arange(a.count)).contacts_of(whole, whole.rows_of(run))
            np.fmin.at(least, contacts.origin, contacts.distance)
            advance(run.stop / a.count)
    return least


def _rows_inside(places: FeaturePoints, polygons: Geometries) -> Ints:
    """The rows in which one of the places is inside the polygon."""
    if not len(polygons.rings):
        return places.feature[:0]
    return polygons.interiors.containing(places.lon, places.lat, places.feature)[1]


def _runs(origins: Geometries, neighbours: ArrayLike) -> Iterator[slice]:
    """Runs of origins that are small enough to be searched at once, if each has so many neighbours."""
    sizes = np.bincount(origins.segments.feature, minlength=origins.count) / _SEGMENTS_AS_DEAR_AS_A_FEATURE
    return slices_within(np.maximum(sizes, neighbours), _SEGMENTS_AT_ONCE)


def _among(rows: Ints, run: slice) -> Bools:
    return (rows >= run.start) & (rows < run.stop)


class _PointTargets:
    """The short way from single points to single points: the few that are nearest by chord settle most origins."""

    def __init__(self, targets: Geometries) -> None:
        self._targets = targets
        self._copies = earlier_owners(targets.segments)
        self._trees: dict[int, tuple[Ints, PointTree]] = {}
        self._tree_for(2)

    def contacts_of(self, origins: Geometries, rows: Ints, k: int, limit: Floats, own: Ints) -> tuple[Contacts, Ints]:
        """The contacts of some of the origins' points with the targets that may be wanted, and the rows left open."""
        ellipsoid, theirs, origin = origins.ellipsoid, self._targets.segments, origins.segments.feature[rows]
        copies, eligible, tree = self._tree_for(k + 1)
        needed = k + copies + bool((own[origin] < self._targets.count).any())
        tried = min(needed if needed <= _MOST_POINTS_TRIED else _MOST_POINTS_TRIED // _WIDENING, len(eligible))
        found = [Contacts.none()]
        while len(rows) and tried <= _MOST_POINTS_TRIED:
            chords, segment = tree.search(origins.starts[rows], tried)
            segment, is_other = eligible[segment], theirs.feature[eligible[segment]] != own[origin, None]
            last_wanted = np.where(np.cumsum(is_other, axis=1) >= k, chords, np.inf).min(axis=1)
            to_beat = np.minimum(longest_arc(ellipsoid, last_wanted + _ROUNDING), limit[origin])
            may_win = shortest_arc(ellipsoid, chords - _ROUNDING) <= to_beat[:, None]
            is_open = may_win[:, -1] & (tried < len(eligible))
            row, column = np.nonzero(may_win & is_other & ~is_open[:, None])
            segment = segment[row, column]
            found.append(between_points(Geodesic(ellipsoid), origins.segments[rows[row]], theirs[segment], segment))
            rows, origin, tried = rows[is_open], origin[is_open], min(tried * _WIDENING, len(eligible))
        contacts = Contacts.joined(found)
        return contacts[contacts.distance <= limit[contacts.origin] + TIE], rows

    def _tree_for(self, wanted: int) -> tuple[int, Ints, PointTree]:
        """The most targets that are needed at any one place, the earliest so many at each, and their tree."""
        copies = min(wanted, int(self._copies.max()) + 1)
        if copies not in self._trees:
            eligible = np.flatnonzero(self._copies < copies)
            self._trees[copies] = eligible, PointTree(self._targets.starts[eligible])
        return copies, *self._trees[copies]


class _Descent:
    """The search for one run of origins."""

    def __init__(self, bounds: NodeBounds, origins: Geometries, wanted: int, limit: Floats, own: Ints) -> None:
        self._bounds, self._origins, self._wanted, self._own = bounds, origins, wanted, own
        self._segments = bounds.targets.segments
        self._k_nearest = _KNearest(bounds.targets.count, wanted, limit)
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
        contacts = Contacts.joined([self._contacts, contacts[self._is_wanted(contacts.origin, contacts.target)]])
        score = scores(self._bounds.targets, contacts)
        self._k_nearest.offer(contacts.origin, contacts.target, score)
        self._contacts = contacts[score <= self._k_nearest.to_beat(contacts.origin, contacts.target) + TIE]

    def _walk(self, queries: Queries, rows: Ints) -> None:
        for _ in self._bounds.tree.walk(rows, partial(self._sift, queries)):
            pass

    def _is_wanted(self, origin: Ints, target: Ints) -> Bools:
        return target != self._own[origin]

    def _may_hold_wanted(self, origin: Ints, level: int, numbers: Ints) -> Bools:
        """False for the origin's own nodes, and for those whose segments enough earlier targets have too."""
        own = self._own[origin]
        is_early = self._bounds.repeats[level][numbers] < self._wanted + (own < self._bounds.targets.count)
        return is_early & (self._bounds.levels[level].target[numbers] != own)

    def _sift(self, queries: Queries, level: int, rows: Ints, numbers: Ints) -> Ints:
        """Which pairs of a query and a node to go on with. Those with a leaf are solved."""
        index, origin = self._bounds, queries.origin[rows]
        anchor = index.levels[level].anchor[numbers]
        rough = index.by_chords(queries, rows, level, numbers, anchor)
        self._offer(origin, anchor, rough.most)
        kept = np.flatnonzero(rough.least <= self._k_nearest.reach(origin) + TIE)
        kept = kept[self._may_hold_wanted(origin[kept], level, numbers[kept])]
        rows, origin, nodes, rough = rows[kept], origin[kept], index.levels[level][numbers[kept]], rough[kept]
        bounds = index.sharpen(rough, queries, rows, nodes)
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
        near = np.flatnonzero(distance <= self._k_nearest.reach(origin))
        origin, segment, distance = origin[near], segment[near], distance[near]
        target = self._segments.feature[segment]
        score = np.where(distance > 0, distance, touch_scores(self._bounds.targets, segment, target))
        self._k_nearest.offer(origin, target, np.where(self._is_wanted(origin, target), score, np.inf))

    def _may_win(self, origin: Ints, nodes: Nodes, least: Floats) -> Bools:
        to_beat = self._k_nearest.to_beat(origin, nodes.target)
        return (self._best_score(nodes, least) if (to_beat < 0).any() else least) <= to_beat + TIE

    def _best_score(self, nodes: Nodes, least: Floats) -> Floats:
        """The best score within each node. A box reaches further than its segment by more than it takes to touch."""
        return np.where(
            least > 0, least, touch_scores(self._bounds.targets, nodes.first, self._segments.feature[nodes.first])
        )

    def _solve(self, rows: Ints, leaves: Nodes, least: Floats) -> None:
        """Solve pairs of segments, each origin's most promising first, since they rule out most of the others."""
        ours = self._origins.segments
        geodesic = Geodesic(self._origins.ellipsoid)
        origin, each = ours.feature[rows], self._wanted + 1
        from_ends: Floats = np.zeros((len(rows), 4))
        if len(self._origins.lines):
            bounds = self._bounds.between_segments(self._origins, rows, leaves.first)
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


class _PairedDescent(_Descent):
    """The search in which each origin may have only its own target."""

    def _is_wanted(self, origin: Ints, target: Ints) -> Bools:
        return target == origin

    def _may_hold_wanted(self, origin: Ints, level: int, numbers: Ints) -> Bools:
        first, last = self._bounds.levels[level].first[numbers], self._bounds.tree.levels[level].label[numbers]
        return (self._segments.feature[first] <= origin) & (origin <= self._segments.feature[last])


class _KNearest:
    """For each origin, the targets that are best so far, each with a score that it is sure to reach. Low is good."""

    def __init__(self, targets: int, wanted: int, limit: Floats) -> None:
        self._stride, self._wanted = targets + 1, wanted
        self._worst = limit.astype(float)
        self._pairs = np.empty(0, dtype=np.int64)
        self._scores = np.empty(0)

    def reach(self, origin: Ints) -> Floats:
        """The distance beyond which no target is wanted."""
        return np.maximum(self._worst[origin], 0)

    def to_beat(self, origin: Ints, target: Ints) -> Floats:
        """The score of the last target that is wanted, or the target's own if that is better."""
        worst = self._worst[origin]
        if self._wanted == 1 or not len(self._pairs):
            return worst
        pairs = origin * self._stride + target
        at = np.minimum(np.searchsorted(self._pairs, pairs), len(self._pairs) - 1)
        return np.where(self._pairs[at] == pairs, self._scores[at], worst)

    def offer(self, origin: Ints, target: Ints, score: Floats) -> None:
        better = np.flatnonzero(score < self.to_beat(origin, target))
        if not len(better):
            return
        if self._wanted == 1:  # Then it does not matter whose score it is.
            np.minimum.at(self._worst, origin[better], score[better])
            return
        pairs = np.concatenate([self._pairs, origin[better] * self._stride + target[better]])
        order = np.argsort(pairs, kind="stable")
        firsts = np.flatnonzero(starts_group(pairs[order]))
        scores = np.minimum.reduceat(np.concatenate([self._scores, score[better]])[order], firsts)
        pairs = pairs[order[firsts]]

        origin = pairs // self._stride
        last = np.lexsort((scores, origin))[place_in_group(origin) == self._wanted - 1]
        self._worst[origin[last]] = scores[last]
        leading = scores <= self._worst[origin]
        self._pairs, self._scores = pairs[leading], scores[leading]
