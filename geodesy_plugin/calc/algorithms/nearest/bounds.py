"""Bounds on the distances from origins, whole or segment by segment, to the nodes of a tree of the targets' boxes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce
from typing import Union

import numpy as np

from ...geometry.boxes import Boxes
from ...geometry.geometries import Geometries
from ...geometry.segments import Segments
from ...index.box_tree import BoxTree
from ...index.chord_bounds import longest_arc, shortest_arc
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, earlier_copies, norms, starts_group
from ...support.table import Table

_BLUNT = 2  # Bounds that are further apart than this many times the size of what they bound are worth a geodesic.
SEVERAL = -1  # in place of a target


class WholeFeatures:
    """A query for each origin that has a shape: `size` segments from its `first` on.

    `start` is its first vertex in space, and nothing of it is further from there than `reach`, along the surface.
    """

    def __init__(self, origins: Geometries) -> None:
        segments = origins.segments
        self.origins = origins
        self.first = np.flatnonzero(starts_group(segments.feature))
        self.size = np.diff(self.first, append=len(segments))
        self.origin = segments.feature[self.first]
        self.start = origins.starts[self.first]

        self._centre = np.add.reduceat(origins.starts + origins.ends, self.first) / (2 * self.size[:, None])
        centre = np.repeat(self._centre, self.size, axis=0)
        furthest = np.maximum(norms(origins.starts - centre), norms(origins.ends - centre))
        bulge = origins.boxes.thickness if len(origins.lines) else 0
        self._radius = np.maximum.reduceat(furthest + bulge, self.first)
        self.reach = longest_arc(origins.ellipsoid, 2 * self._radius)
        self.can_be_divided = bool(self._radius.any())

    def rows_of(self, run: slice) -> Ints:
        """The queries of a run of origins."""
        return np.arange(*np.searchsorted(self.origin, [run.start, run.stop]))

    def least_chord(self, rows: Ints, boxes: Boxes) -> Floats:
        """Row by row, a lower bound on the distance through space to a box."""
        return np.maximum(boxes.least_chord_to(self._centre.take(rows, axis=0)) - self._radius[rows], 0)


class SingleSegments:
    """Like `WholeFeatures`, with a query for each segment."""

    can_be_divided = False

    def __init__(self, origins: Geometries) -> None:
        self.origins = origins
        self.first = np.arange(len(origins.segments))
        self.size = np.ones_like(self.first)
        self.origin = origins.segments.feature
        self.start = origins.starts
        self.reach = origins.segments.length

    def least_chord(self, rows: Ints, boxes: Boxes) -> Floats:
        return boxes.least_chord(self.origins.boxes.take(rows))


Queries = Union[WholeFeatures, SingleSegments]


@dataclass(frozen=True)
class Nodes(Table):
    first: Ints  # the earliest segment within
    target: Ints  # that owns all those segments, or SEVERAL
    anchor: Ints  # a segment that starts near the middle
    radius: Floats  # nothing within is further from that start, along the surface


@dataclass(frozen=True)
class Bounds(Table):
    least: Floats  # to anything in the node
    most: Floats  # to the target that owns its anchor


@dataclass(frozen=True)
class SegmentBounds(Bounds):
    least_from_ends: Floats  # four columns: the origin's start and end, then the target's


class NodeBounds:
    """The tree, which keeps each feature's segments together if it is built `by_feature`.

    For each level, `repeats` has the fewest earlier targets that share any one segment of each node.
    """

    def __init__(self, targets: Geometries, *, by_feature: bool = False) -> None:
        self.targets = targets
        boxes = replace(targets.boxes, label=np.arange(len(targets.segments)))
        self.tree = BoxTree(boxes, targets.segments.feature if by_feature else None)
        self.repeats = [earlier_owners(targets.segments)[self.tree.order]]
        first = anchor = self.tree.order
        self.levels: list[Nodes] = []
        for boxes in self.tree.levels:
            if self.levels:
                left = 2 * np.arange(len(boxes))
                children = np.array([left, np.minimum(left + 1, len(first) - 1)])
                one, other = (norms(targets.starts[each] - boxes.centre) for each in anchor[children])
                first = first[children].min(axis=0)
                self.repeats.append(self.repeats[-1][children].min(axis=0))
                anchor = anchor[np.where(one <= other, children[0], children[1])]
            target = targets.segments.feature[first]
            target[target != targets.segments.feature[boxes.label]] = SEVERAL
            radius = longest_arc(targets.ellipsoid, boxes.greatest_chord_to(targets.starts[anchor]))
            self.levels.append(Nodes(first, target, anchor, radius))

    def by_chords(self, queries: Queries, rows: Ints, level: int, nodes: Ints, anchor: Ints) -> Bounds:
        """Bound the distances from queries to nodes, row by row, without solving a geodesic."""
        boxes = self.tree.levels[level].take(nodes)
        start = queries.start.take(rows, axis=0)
        most = norms(self.targets.starts.take(anchor, axis=0) - start)
        is_point = not len(queries.origins.lines) and not queries.can_be_divided
        least = boxes.least_chord_to(start) if is_point else queries.least_chord(rows, boxes)
        if level == 0:
            most = np.minimum(most, (least if is_point else boxes.least_chord_to(start)) + boxes.thickness)
        ellipsoid = self.targets.ellipsoid
        return Bounds(shortest_arc(ellipsoid, least), longest_arc(ellipsoid, most))

    def sharpen(self, bounds: Bounds, queries: Queries, rows: Ints, nodes: Nodes) -> Bounds:
        """Tighten the bounds of small, far nodes, which chords cannot tell apart, by the geodesic to the anchor."""
        ours, theirs = queries.origins.segments, self.targets.segments
        size = nodes.radius + queries.reach[rows]
        blunt = np.flatnonzero(bounds.most - bounds.least > _BLUNT * size)
        if not len(blunt):
            return bounds
        first, anchor = queries.first[rows[blunt]], nodes.anchor[blunt]
        places = ours.lon1[first], ours.lat1[first], theirs.lon1[anchor], theirs.lat1[anchor]
        distance = Geodesic(self.targets.ellipsoid).inverse(*places).distance
        least = bounds.least.copy()
        most = bounds.most.copy()
        least[blunt], most[blunt] = np.maximum(least[blunt], distance - size[blunt]), distance
        return Bounds(least, most)

    def between_segments(self, origins: Geometries, rows: Ints, segment: Ints) -> SegmentBounds:
        """Bound the distances from the origins' segments to the targets', by those of each end from the other."""
        targets, ellipsoid = self.targets, origins.ellipsoid
        ours, theirs = origins.boxes.take(rows), targets.boxes.take(segment)
        chords = np.column_stack(
            [theirs.least_chord_to(vertices.take(rows, axis=0)) for vertices in (origins.starts, origins.ends)]
            + [ours.least_chord_to(vertices.take(segment, axis=0)) for vertices in (targets.starts, targets.ends)]
        )
        shortest = reduce(np.minimum, chords.T)
        # Of two segments that cross, each has an end within half its length of the other.
        close = np.flatnonzero(shortest <= np.minimum(ours.reach[:, 0], theirs.reach[:, 0]))
        may_meet = np.zeros(len(rows), dtype=bool)
        may_meet[close] = ours.take(close).may_touch(theirs.take(close))
        most = longest_arc(ellipsoid, shortest + np.maximum(ours.thickness, theirs.thickness))
        least = np.where(may_meet, 0, shortest_arc(ellipsoid, shortest))
        return SegmentBounds(least, most, shortest_arc(ellipsoid, chords))


def earlier_owners(segments: Segments) -> Ints:
    """For each segment, how many earlier targets have it too. One that its own target repeats can never win."""
    ends = np.array([segments.lon1, segments.lat1, segments.lon2, segments.lat2])
    is_first = earlier_copies(*ends, segments.feature) == 0
    owners = np.full(len(segments), np.iinfo(np.int64).max)
    owners[is_first] = earlier_copies(*ends[:, is_first])
    return owners
