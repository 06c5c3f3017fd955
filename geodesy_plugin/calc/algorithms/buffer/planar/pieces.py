"""Offset curves in a plane, as tours of sides and arcs that keep the feature on their left."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....geometry.lines import HOLE, OPEN, Lines
from ....support.arrays import Bools, Floats, Ints, expand, offsets_of, starts_group, sum_by
from ....support.table import Table
from ..stretches import following
from ..tolerances import SIMPLIFYING, Tolerances

Complexes = Any  # an array of points or vectors

_STRAIGHT = 1e-5  # radians: the sides at a slighter turn would cross too flatly to tell where


@dataclass(frozen=True)
class Pieces(Table):
    """Sides and arcs. The foot moves from `foot` by `step`, while the way from it to the curve turns by `turn`."""

    foot: Complexes
    step: Complexes  # 0 for an arc
    offset: Complexes  # from the foot to the curve, at the start
    turn: Floats  # radians anticlockwise, and 0 for a side
    before_gap: Bools  # whether the inner side of a turn follows, where the curve breaks off under cover
    touches: Ints  # how many of the feature's segments are at just the distance from it
    is_segment: Bools  # marks one piece for each of the feature's segments, and for each lone point
    tour: Ints
    feature: Ints

    @classmethod
    def round(cls, lines: Lines, tolerances: Tolerances) -> tuple[Pieces, Ints]:
        """The pieces round lines and valid polygons, and the features that are in doubt."""
        vertices, strays = _Tours.of(lines, tolerances.distance < 0).straightened()
        step, turn = vertices.steps_and_turns()
        is_point, is_end, feature = step == 0, vertices.is_end, vertices.feature
        turns_back = ~is_end & (np.abs(turn) > np.pi - _STRAIGHT)
        doubts = feature[turns_back | (strays > SIMPLIFYING * tolerances.of_curve[feature])]

        # Each vertex has the side that leaves it, and then the arc round the next vertex.
        onward = following(vertices.tour)
        turn = np.where(is_point, 2 * np.pi, turn[onward])
        along = np.where(is_point, -1, step)  # A circle starts in the north.
        offset = -1j * along / np.abs(along) * tolerances.radius[feature]
        zero, one, place, tour = np.zeros(len(turn)), np.ones(len(turn), dtype=np.int64), vertices.place, vertices.tour
        sides = cls(place, step, offset, zero, turn < 0, one, vertices.is_forward, tour, feature)
        arcs = cls(place[onward], 0 * step, offset, turn, zero > 0, 2 - is_end[onward], is_point, tour, feature)
        in_turn = np.arange(2 * len(turn)).reshape(2, -1).T
        return cls.joined([sides, arcs])[in_turn[np.column_stack([~is_point, turn > 0])]], doubts

    @property
    def length(self) -> Floats:
        return np.abs(self.step) + np.abs(self.offset) * self.turn

    def at(self, share: Floats | float) -> Complexes:
        """The point at a share of the way along each piece."""
        return self.foot + share * self.step + self.offset * np.exp(1j * share * self.turn)


@dataclass(frozen=True)
class _Tours(Table):
    """The vertices of closed walks: there and back along a line, or round a ring with the buffer on the right."""

    place: Complexes
    is_end: Bools  # of an open line
    is_forward: Bools  # whether the step from here is the first along its segment
    tour: Ints
    feature: Ints

    @classmethod
    def of(cls, lines: Lines, shrinks: Bools) -> _Tours:
        x, y = lines.vertices.x, lines.vertices.y
        is_reversed = (lines.planar_areas(x, y) < 0) ^ (lines.role == HOLE) ^ shrinks[lines.feature]
        place = x + 1j * y
        is_new = starts_group(lines.line_of_vertex, place)
        place, offsets = place[is_new], offsets_of(is_new)[lines.offsets]
        segments, is_open = np.diff(offsets) - 1, lines.role == OPEN
        is_closed = (segments > 0) & (place[offsets[:-1]] == place[offsets[1:] - 1])

        line, count = expand(np.maximum(segments * (1 + is_open), 1))
        count += (segments * (is_reversed & ~is_open))[line]
        size = segments[line]
        is_back = count >= np.maximum(size, 1)
        vertex = np.where(is_back, 2 * size - count, count)
        is_end = ~is_closed[line] & ((vertex == 0) | (vertex == size))
        tour = 2 * line + (is_back & is_closed[line])
        return cls(place[offsets[line] + vertex], is_end, ~(is_back & is_open[line]), tour, lines.feature[line])

    def steps_and_turns(self) -> tuple[Complexes, Floats]:
        """The step from each vertex, and the turn to the left at it."""
        onward = following(self.tour)
        step, turn = self.place[onward] - self.place, np.empty(len(self))
        turn[onward] = np.angle(step[onward] * step.conj())
        return step, np.where(self.is_end, np.pi, turn)

    def straightened(self) -> tuple[_Tours, Floats]:
        """Leave out the vertices at which a tour goes straight on, and say how far each step may now stray."""
        turn = np.abs(self.steps_and_turns()[1])
        is_kept = turn >= _STRAIGHT
        kept = self[is_kept]
        # Those before a tour's first kept vertex lie on its last step.
        before, tour = np.cumsum(is_kept)[~is_kept] - 1, self.tour[~is_kept]
        before = np.where(before < np.searchsorted(kept.tour, tour), np.searchsorted(kept.tour, tour + 1) - 1, before)
        length = np.abs(kept.place[following(kept.tour)] - kept.place)
        return kept, sum_by(before, turn[~is_kept], len(kept)) * length / 2
