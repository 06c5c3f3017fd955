"""The tree of boxes that finds crossings, made to say how far each of its nodes is from a segment."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ...geometry.geometries import Geometries
from ...index.box_tree import BoxTree
from ...index.chord_bounds import longest_arc, shortest_arc
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, norms
from ...support.table import Table
from .k_nearest import SEVERAL
from .queries import Queries

_BLUNT = 2  # Bounds that are further apart than this many times the size of what they bound are worth a geodesic.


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
    def __init__(self, targets: Geometries) -> None:
        self._targets = targets
        self.tree = BoxTree(replace(targets.boxes, label=np.arange(len(targets.segments))))
        first = anchor = self.tree.order
        self.levels: list[Nodes] = []
        for boxes in self.tree.levels:
            if self.levels:
                left = 2 * np.arange(len(boxes))
                children = np.array([left, np.minimum(left + 1, len(first) - 1)])
                one, other = (norms(targets.starts[each] - boxes.centre) for each in anchor[children])
                first = first[children].min(axis=0)
                anchor = anchor[np.where(one <= other, children[0], children[1])]
            target = targets.segments.feature[first]
            target[target != targets.segments.feature[boxes.label]] = SEVERAL
            radius = longest_arc(targets.ellipsoid, boxes.greatest_chord_to(targets.starts[anchor]))
            self.levels.append(Nodes(first, target, anchor, radius))

    def by_chords(self, queries: Queries, rows: Ints, level: int, nodes: Ints) -> Bounds:
        """Bound the distances from queries to nodes, row by row, without solving a geodesic."""
        boxes = self.tree.levels[level].take(nodes)
        start = queries.start.take(rows, axis=0)
        most = norms(self._targets.starts.take(self.levels[level].anchor[nodes], axis=0) - start)
        if level == 0:
            most = np.minimum(most, boxes.least_chord_to(start) + boxes.thickness)
        ellipsoid = self._targets.ellipsoid
        return Bounds(shortest_arc(ellipsoid, queries.least_chord(rows, boxes)), longest_arc(ellipsoid, most))

    def sharpened(self, bounds: Bounds, queries: Queries, rows: Ints, nodes: Nodes) -> Bounds:
        """Tighten the bounds of small, far nodes, which chords cannot tell apart, by the geodesic to the anchor."""
        ours, theirs = queries.origins.segments, self._targets.segments
        size = nodes.radius + queries.reach[rows]
        blunt = np.flatnonzero(bounds.most - bounds.least > _BLUNT * size)
        if not len(blunt):
            return bounds
        first, anchor = queries.first[rows[blunt]], nodes.anchor[blunt]
        places = ours.lon1[first], ours.lat1[first], theirs.lon1[anchor], theirs.lat1[anchor]
        distance = Geodesic(self._targets.ellipsoid).inverse(*places).distance
        least = bounds.least.copy()
        most = bounds.most.copy()
        least[blunt], most[blunt] = np.maximum(least[blunt], distance - size[blunt]), distance
        return Bounds(least, most)

    def between_segments(self, origins: Geometries, rows: Ints, segment: Ints) -> SegmentBounds:
        """Bound the distances from the origins' segments to the targets', by those of each end from the other."""
        targets, ellipsoid = self._targets, origins.ellipsoid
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
