"""A spatial index of geodesic segments: a tree of oriented boxes in space, which has no antimeridian and no pole."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..geometry.boxes import Boxes
from ..support.arrays import Ints
from .kd_tree import spatial_order

_PAIRS_AT_ONCE = 30_000
_BOXES_AT_ONCE = 2**13  # They fit the processor's cache, and whole nodes fit them.
_FEW_PAIRS = 256  # So few take no longer to test than one, and go down several levels at once.
# Boxes built from their children grow looser at every level, and boxes built from the leaves take long.
_LEVELS_FROM_ONE_BASE = 3

# Takes a level, and pairs of a query's row and a node of that level. Gives the numbers of the pairs to go on with.
Filter = Callable[[int, Ints, Ints], Ints]


class Candidates(NamedTuple):
    query: Ints
    found: Ints
    finished: int  # every query before this one has had all its candidates


class BoxTree:
    """A binary tree of boxes. Level 0 has them in `order`, and node i above it holds nodes 2i and 2i + 1 below.

    If the boxes have a `group`, those of each stay together.
    """

    def __init__(self, boxes: Boxes, group: Ints | None = None) -> None:
        self.order = spatial_order(boxes.centre)
        if group is not None:
            self.order = self.order[np.argsort(group[self.order], kind="stable")]
        self.levels = [boxes.take(self.order)]
        while len(self.levels[-1]) > 1:
            base = (len(self.levels) - 1) // _LEVELS_FROM_ONE_BASE * _LEVELS_FROM_ONE_BASE
            below = self.levels[base]
            size = 2 ** (len(self.levels) - base)
            runs = (below[start : start + _BOXES_AT_ONCE] for start in range(0, len(below), _BOXES_AT_ONCE))
            self.levels.append(Boxes.joined([run.around_runs(size) for run in runs]))

    def candidates(self, queries: Boxes) -> Iterator[Candidates]:
        """The boxes with a higher label that each query may touch, in query order and in bounded blocks."""

        def touching(level: int, rows: Ints, nodes: Ints) -> Ints:
            boxes = self.levels[level]
            higher = np.flatnonzero(boxes.label[nodes] > queries.label[rows])
            return higher[queries.take(rows[higher]).may_touch(boxes.take(nodes[higher]))]

        return self.walk(np.arange(len(queries)), touching)

    def walk(self, rows: Ints, keep: Filter) -> Iterator[Candidates]:
        """The boxes to which the filter lets each row through, in the order of the rows and in bounded blocks."""
        if len(self.order):
            yield from self._descend(keep, len(self.levels) - 1, rows, np.zeros_like(rows))

    def _descend(self, keep: Filter, level: int, all_rows: Ints, all_nodes: Ints) -> Iterator[Candidates]:
        for start in range(0, len(all_rows), _PAIRS_AT_ONCE):
            rows, nodes = all_rows[start : start + _PAIRS_AT_ONCE], all_nodes[start : start + _PAIRS_AT_ONCE]
            finished = int(rows[-1])
            kept = keep(level, rows, nodes)
            rows, nodes = rows[kept], nodes[kept]
            if level and len(rows):
                down = min(level, max(1, (_FEW_PAIRS // len(rows)).bit_length()))
                children = (2**down * nodes[:, None] + np.arange(2**down)).ravel()
                exist = children < len(self.levels[level - down])
                yield from self._descend(keep, level - down, np.repeat(rows, 2**down)[exist], children[exist])
            else:
                yield Candidates(rows, self.order[nodes], finished)
