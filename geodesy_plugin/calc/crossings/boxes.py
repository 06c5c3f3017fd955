"""A spatial index of geodesic segments: a tree of oriented boxes in space.

In space there is no antimeridian and no pole. The boxes turn with their segments, so that long parallel lines do
not all become candidates for each other.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..figure import Figure
from ..search.point_index import spatial_order
from ..support.arrays import Bools, Floats, Ints
from ..support.interruption import checkpoint
from ..support.table import Table
from .solver import TOUCHING

LONGEST_ARC = 0.3  # radians: the bounds of the bulge hold for segments up to this length

_PAIRS_AT_ONCE = 30_000
# Boxes built from their children grow looser at every level, and boxes built from the leaves take long.
_LEVELS_FROM_ONE_BASE = 3


@dataclass(frozen=True)
class Boxes(Table):
    centre: Floats
    axes: Floats  # three unit rows for each box
    reach: Floats  # from the centre along each axis
    label: Ints  # for a box around others, the highest of their labels

    @classmethod
    def around_segments(cls, figure: Figure, start: Floats, end: Floats, length: Floats, label: Ints) -> Boxes:
        centre, chord = (start + end) / 2, end - start
        along = _unit(chord)
        across = _unit(np.cross(centre, along))
        # A geodesic bends towards the surface normal, no more sharply than the meridian at the equator. That
        # normal leans from the direction of the centre by about the flattening, which gives the sideways bound.
        bulge = 1.01 * length**2 * figure.semi_major / (8 * figure.polar_radius**2)
        reach = np.column_stack([length / 2, 2 * figure.flattening * bulge, bulge]) + 2 * TOUCHING
        return cls(centre, np.stack([along, across, np.cross(along, across)], axis=1), reach, label)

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
        between, turn = other.centre - self.centre, np.abs(self.axes @ other.axes.transpose(0, 2, 1))
        near = np.abs(_times(self.axes, between)) <= self.reach + _times(turn, other.reach)
        near &= np.abs(_times(other.axes, between)) <= other.reach + _times(turn.transpose(0, 2, 1), self.reach)
        return near[:, 0] & near[:, 1] & near[:, 2]


class Candidates(NamedTuple):
    query: Ints
    found: Ints
    finished: int  # every query before this one has had all its candidates


class BoxTree:
    def __init__(self, boxes: Boxes) -> None:
        self._order = spatial_order(boxes.centre)
        self._levels = [boxes[self._order]]
        while len(self._levels[-1]) > 1:
            base = (len(self._levels) - 1) // _LEVELS_FROM_ONE_BASE * _LEVELS_FROM_ONE_BASE
            self._levels.append(self._levels[base].around_runs(2 ** (len(self._levels) - base)))

    def candidates(self, queries: Boxes) -> Iterator[Candidates]:
        """In the order of the queries, and in bounded blocks: the boxes with a higher label that each may touch."""
        if len(self._order):
            rows = np.arange(len(queries))
            yield from self._descend(queries, rows, np.zeros_like(rows), len(self._levels) - 1)

    def _descend(self, queries: Boxes, all_rows: Ints, all_nodes: Ints, level: int) -> Iterator[Candidates]:
        boxes = self._levels[level]
        for start in range(0, len(all_rows), _PAIRS_AT_ONCE):
            rows, nodes = all_rows[start : start + _PAIRS_AT_ONCE], all_nodes[start : start + _PAIRS_AT_ONCE]
            finished = int(rows[-1])
            near = np.flatnonzero(boxes.label[nodes] > queries.label[rows])
            near = near[queries[rows[near]].may_touch(boxes[nodes[near]])]
            rows, nodes = rows[near], nodes[near]
            if level and len(rows):
                children = (2 * nodes[:, None] + np.arange(2)).ravel()
                exist = children < len(self._levels[level - 1])
                yield from self._descend(queries, np.repeat(rows, 2)[exist], children[exist], level - 1)
            else:
                yield Candidates(rows, self._order[nodes], finished)


def _unit(vectors: Floats) -> Floats:
    checkpoint()
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def _times(matrices: Floats, vectors: Floats) -> Floats:
    checkpoint()
    return np.einsum("nij,nj->ni", matrices, vectors)
