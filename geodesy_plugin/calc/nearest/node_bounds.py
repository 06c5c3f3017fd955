"""The tree of boxes that finds crossings, made to say how far each of its nodes is from a segment."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..index.box_tree import BoxTree
from ..index.chord_bounds import longest_arc, shortest_arc
from ..paths import Geodesic
from ..support.arrays import Floats, Ints, norms
from ..support.table import Table
from .features import Features
from .k_nearest import SEVERAL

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
    to_anchor: Floats  # at most


class NodeBounds:
    def __init__(self, targets: Features) -> None:
        self._targets = targets
        self.tree = BoxTree(targets.segments.boxes(targets.ellipsoid, np.arange(len(targets.segments))))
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

    def by_chords(self, origins: Features, rows: Ints, level: int, nodes: Ints) -> Bounds:
        """Bound the distances from segments to nodes, row by row, without solving a geodesic."""
        boxes = self.tree.levels[level].take(nodes)
        start = origins.starts.take(rows, axis=0)
        ellipsoid = origins.ellipsoid
        least = boxes.least_chord(origins.boxes.take(rows)) if len(origins.lines) else boxes.least_chord_to(start)
        to_anchor = norms(self._targets.starts.take(self.levels[level].anchor[nodes], axis=0) - start)
        return Bounds(shortest_arc(ellipsoid, least), longest_arc(ellipsoid, to_anchor))

    def sharpened(self, bounds: Bounds, origins: Features, rows: Ints, nodes: Nodes) -> Bounds:
        """Tighten the bounds of small, far nodes, which chords cannot tell apart, by the geodesic to the anchor."""
        ours, theirs = origins.segments, self._targets.segments
        size = nodes.radius + ours.length[rows]
        blunt = np.flatnonzero(bounds.to_anchor - bounds.least > _BLUNT * size)
        rows, anchor = rows[blunt], nodes.anchor[blunt]
        places = ours.lon1[rows], ours.lat1[rows], theirs.lon1[anchor], theirs.lat1[anchor]
        distance = Geodesic(origins.ellipsoid).inverse(*places).distance
        least = bounds.least.copy()
        to_anchor = bounds.to_anchor.copy()
        least[blunt], to_anchor[blunt] = np.maximum(least[blunt], distance - size[blunt]), distance
        return Bounds(least, to_anchor)
