"""A spatial index of geodesic segments: a tree of oriented boxes in space.

In space there is no antimeridian and no pole. The boxes turn with their segments, so that long parallel lines do
not all become candidates for each other.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..ellipsoid import Ellipsoid
from ..geometry.lines import TOUCHING
from ..support.arrays import Bools, Floats, Ints, norms
from ..support.cancellation import checkpoint
from ..support.table import Table
from .kd_tree import spatial_order

LONGEST_ARC = 0.3  # radians: the bounds of the bulge hold for segments up to this length

_PAIRS_AT_ONCE = 30_000
_BOXES_AT_ONCE = 2**13  # They fit the processor's cache, and whole nodes fit them.
_FEW_PAIRS = 256  # So few take no longer to test than one, and go down several levels at once.
# Boxes built from their children grow looser at every level, and boxes built from the leaves take long.
_LEVELS_FROM_ONE_BASE = 3
_SIDEWAYS = np.array([np.pi, np.e, 1])  # No place with round coordinates lies this way.

# Takes a level, and pairs of a query's row and a node of that level. Gives the numbers of the pairs to go on with.
Filter = Callable[[int, Ints, Ints], Ints]


@dataclass(frozen=True)
class Boxes(Table):
    centre: Floats
    axes: Floats  # three unit rows for each box
    reach: Floats  # from the centre along each axis
    label: Ints  # for a box around others, the highest of their labels

    @classmethod
    def around_segments(cls, ellipsoid: Ellipsoid, start: Floats, end: Floats, length: Floats, label: Ints) -> Boxes:
        centre, chord = (start + end) / 2, end - start
        is_point = length == 0
        chord[is_point] = np.cross(centre[is_point], _SIDEWAYS)  # Its box still lies flat, as those around it will.
        along = _unit(chord)
        across = _unit(np.cross(centre, along))
        # A geodesic bends towards the surface normal, no more sharply than the meridian at the equator. That
        # normal leans from the direction of the centre by about the flattening, which gives the sideways bound.
        bulge = 1.01 * length**2 * ellipsoid.semi_major / (8 * ellipsoid.polar_radius**2)
        reach = np.column_stack([length / 2, 2 * ellipsoid.flattening * bulge, bulge]) + 2 * TOUCHING
        return cls(centre, np.stack([along, across, np.cross(along, across)], axis=1), reach, label)

    @property
    def thickness(self) -> Floats:
        """For a box around a segment: no place in it is further than this from the segment, or from its chord."""
        return 3 * (self.reach[:, 1] + self.reach[:, 2])

    def around_runs(self, size: int) -> Boxes:
        """One box around each run of so many boxes, turned like the first of them."""
        firsts = np.arange(0, len(self), size)
        axes = self.axes[firsts][np.arange(len(self)) // size]
        centre = _times(axes, self.centre)
        reach = _times(np.abs(axes @ self.axes.transpose(0, 2, 1)), self.reach)
        low, high = np.minimum.reduceat(centre - reach, firsts), np.maximum.reduceat(centre + reach, firsts)
        middle = _times(self.axes[firsts].transpose(0, 2, 1), (low + high) / 2)
        return Boxes(middle, self.axes[firsts], (high - low) / 2, np.maximum.reduceat(self.label, firsts))

    def may_touch(self, other: Boxes) -> Bools:
        """Row by row: false only if an axis of either box separates the two."""
        near = np.maximum(*self._gaps(other)) <= 0
        return near[:, 0] & near[:, 1] & near[:, 2]

    def least_chord(self, other: Boxes) -> Floats:
        """Row by row, a lower bound on the distance between the two boxes."""
        return np.maximum(*(norms(np.maximum(gaps, 0)) for gaps in self._gaps(other)))

    def least_chord_to(self, positions: Floats) -> Floats:
        return norms(np.maximum(np.abs(_times(self.axes, positions - self.centre)) - self.reach, 0))

    def greatest_chord_to(self, positions: Floats) -> Floats:
        return norms(np.abs(_times(self.axes, positions - self.centre)) + self.reach)

    def _gaps(self, other: Boxes) -> tuple[Floats, Floats]:
        """The room between the boxes along the axes of the one, and along those of the other."""
        between = other.centre - self.centre
        turn = np.abs(self.axes @ other.axes.transpose(0, 2, 1))
        return (
            np.abs(_times(self.axes, between)) - self.reach - _times(turn, other.reach),
            np.abs(_times(other.axes, between)) - other.reach - _times(turn.transpose(0, 2, 1), self.reach),
        )


class Candidates(NamedTuple):
    query: Ints
    found: Ints
    finished: int  # every query before this one has had all its candidates


class BoxTree:
    """A binary tree of boxes. Level 0 has them in `order`, and node i above it holds nodes 2i and 2i + 1 below."""

    def __init__(self, boxes: Boxes) -> None:
        self.order = spatial_order(boxes.centre)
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


def _unit(vectors: Floats) -> Floats:
    checkpoint()
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def _times(matrices: Floats, vectors: Floats) -> Floats:
    checkpoint()
    return np.einsum("nij,nj->ni", matrices, vectors)
