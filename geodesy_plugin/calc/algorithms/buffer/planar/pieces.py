"""Offset curves in a plane, as tours of sides and arcs that keep the feature on their left."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....geometry.lines import HOLE, Lines
from ....support.arrays import Bools, Floats, Ints, starts_group
from ....support.table import Table
from ..stretches import following

Complexes = Any  # an array of points or vectors

# Boxes are swept at a slant, since lines often run north and south, and then would all be tried with each other.
SLANT = np.exp(0.3j)
_STRAIGHT = 1e-5  # radians: a slighter turn needs no arc
_SLIVER = 1e-9  # radians between two segments at a vertex, at which rounding may decide which is on the left


@dataclass(frozen=True)
class Capsules(Table):
    """The hulls of the discs at both ends of segments. The radius grows by `taper` for each unit of length."""

    start: Complexes
    along: Complexes  # a unit vector
    length: Floats
    radius: Floats
    taper: Floats
    feature: Ints

    def beyond(self, rows: Ints, place: Complexes) -> Floats:
        """How far each place is outside the capsule of its row."""
        seen, taper = (place - self.start[rows]) * self.along[rows].conj(), self.taper[rows]
        foot = np.clip(seen.real + np.abs(seen.imag) * taper / np.sqrt(1 - taper**2), 0, self.length[rows])
        return np.sqrt((seen.real - foot) ** 2 + seen.imag**2) - self.radius[rows] - foot * taper


@dataclass(frozen=True)
class Pieces(Table):
    """Sides and arcs. The foot moves from `foot` by `step`, while the way from it to the curve turns by `turn`."""

    foot: Complexes
    step: Complexes  # 0 for an arc
    offset: Complexes  # from the foot to the curve, at the start
    turn: Floats  # radians anticlockwise, and 0 for a side
    before_gap: Bools  # whether the curve breaks off here, under cover
    touches: Ints  # how many capsules it runs along
    tour: Ints
    feature: Ints

    @property
    def length(self) -> Floats:
        return np.abs(self.step) + np.abs(self.offset) * self.turn

    def at(self, share: Floats | float) -> Complexes:
        """The point at a share of the way along each piece."""
        return self.foot + share * self.step + self.offset * np.exp(1j * share * self.turn)

    def cut(self, start: Floats, share: Floats) -> Pieces:
        """So much of each piece, from a share of the way along it."""
        foot, offset = self.foot + start * self.step, self.offset * np.exp(1j * start * self.turn)
        return replace(self, foot=foot, step=share * self.step, offset=offset, turn=share * self.turn)

    def boxes(self, slant: complex = 1) -> tuple[Floats, Floats]:
        """The least and the greatest x and y of each piece, in two rows, once the plane is turned by `slant`."""
        start, end, foot = (self.foot + self.offset) * slant, self.at(1) * slant, self.foot * slant
        start, end, foot = (np.array([each.real, each.imag]) for each in (start, end, foot))
        radius = np.abs(self.offset)
        bulge, reach = radius * (1 - np.cos(self.turn / 2)), np.where(self.turn > 0, radius, np.inf)
        low, high = np.minimum(start, end) - bulge, np.maximum(start, end) + bulge
        return np.maximum(low, foot - reach), np.minimum(high, foot + reach)


def offset_pieces(discs: Lines, as_lines: Bools, shrinks: Bools) -> tuple[Pieces, Capsules, Ints]:
    """The offset curves round lines whose values are radii, their capsules, and the features that are in doubt.

    A feature is walked on both sides if it is taken `as_lines`, and else on the side to which its rings move.
    """
    nodes, edges, doubts = _tours(discs, as_lines, shrinks)
    tail, head, onward, feature = edges.tail, edges.head, following(edges.tour), nodes.feature[edges.tail]
    step, radius, is_point = nodes.place[head] - nodes.place[tail], nodes.radius[head], tail == head
    length = np.abs(step)
    along = np.where(is_point, -1, step) / np.where(is_point, 1, length)  # A circle starts in the north.
    taper = np.clip((radius - nodes.radius[tail]) / np.where(is_point, 1, length), -0.5, 0.5)
    is_segment = ~as_lines[feature] | (tail <= head)
    capsules = Capsules(nodes.place[tail], along, length, nodes.radius[tail], taper, feature)[is_segment]
    degree = np.bincount(np.append(tail[is_segment], head[is_segment & ~is_point]), minlength=len(nodes))

    # Each edge has its side, and then the arc round its head.
    tilt = np.arcsin(taper)
    normal, length = -1j * along * np.exp(-1j * tilt), length * np.cos(tilt)
    turn = np.where(is_point, 2 * np.pi, edges.turn + tilt - tilt[onward])
    has_arc = turn >= _STRAIGHT
    # At an inner turn, each side's end lies in the other's capsule, as far as their crossing if that one reaches it.
    mitre = np.where(has_arc, 0, radius * np.tan(np.minimum(-turn, np.pi - _SLIVER) / 2))
    cut_end, cut_start = mitre * (mitre <= length[onward]), np.empty(len(edges))
    cut_start[onward] = mitre * (mitre <= length)
    rest = length - cut_start - cut_end
    has_side = rest > 0
    is_broken = ~has_side[onward] & ~is_point
    before_gap = ~has_arc & (is_broken | (mitre > np.minimum(length, length[onward])))

    foot, offset = nodes.place[tail] + cut_start * 1j * normal, nodes.radius[tail] * normal
    sides = Pieces(foot, rest * 1j * normal, offset, 0 * turn, before_gap, 1 + 0 * tail, edges.tour, feature)
    arcs = Pieces(nodes.place[head], 0 * step, radius * normal, turn, is_broken, degree[head], edges.tour, feature)
    in_turn = np.arange(2 * len(turn)).reshape(2, -1).T
    return Pieces.joined([sides, arcs])[in_turn[np.column_stack([has_side, has_arc])]], capsules, doubts


@dataclass(frozen=True)
class _Nodes(Table):
    place: Complexes
    radius: Floats
    feature: Ints


@dataclass(frozen=True)
class _Edges(Table):
    """Steps from node to node, each with the turn to the left that follows it. A lone point leads to itself."""

    tail: Ints
    head: Ints
    turn: Floats
    tour: Ints


def _tours(discs: Lines, as_lines: Bools, shrinks: Bools) -> tuple[_Nodes, _Edges, Ints]:
    """Walk round each feature, always taking the rightmost way on. So lines may share vertices and whole segments."""
    x, y, feature = discs.vertices.x, discs.vertices.y, discs.feature[discs.line_of_vertex]
    order = np.lexsort((x + 1j * y, feature))
    is_new = starts_group(feature[order], x[order], y[order])
    node = np.empty(len(order), dtype=np.int64)
    node[order] = np.cumsum(is_new) - 1
    nodes = _Nodes(x + 1j * y, discs.vertices.values[:, 0], feature)[order[is_new]]

    is_reversed = (discs.planar_areas(x, y) < 0) ^ (discs.role == HOLE) ^ shrinks[discs.feature]
    tail, head = (node[discs.segments + each[discs.line_of_segment]] for each in (is_reversed, ~is_reversed))
    is_joined = np.zeros(len(nodes), dtype=bool)
    is_joined[tail[tail != head]] = is_joined[head[tail != head]] = True
    wanted = (tail != head) | ~is_joined[tail]
    returns = wanted & as_lines[nodes.feature[tail]]
    keys = np.sort(np.append((tail * len(nodes) + head)[wanted], (head * len(nodes) + tail)[returns]))
    tail, head = np.divmod(keys[starts_group(keys)], len(nodes))

    # Complex numbers sort by their real part first, so the edges that leave a node come anticlockwise.
    leaves = tail + 1j * np.angle(nodes.place[head] - nodes.place[tail])
    order = np.argsort(leaves, kind="stable")
    tail, head, leaves = tail[order], head[order], leaves[order]
    back = np.angle(nodes.place[tail] - nodes.place[head])
    after = np.searchsorted(leaves, head + 1j * back, side="right")
    wraps = np.append(tail, -1)[after] != head
    after[wraps] = np.minimum(np.searchsorted(tail, head[wraps]), len(tail) - 1)
    turn = leaves.imag[after] - back + 2 * np.pi * wraps - np.pi
    is_doubtful = (np.bincount(after, minlength=len(after)) != 1) | (tail[after] != head)
    is_doubtful |= (np.abs(turn) > np.pi - _SLIVER) & (head[after] != tail)
    doubts = np.unique(nodes.feature[tail[is_doubtful]])
    tour, place = cycles(after)
    order = np.lexsort((place, tour))
    return nodes, _Edges(tail, head, turn, tour)[order[~np.isin(nodes.feature[tail[order]], doubts)]], doubts


def cycles(after: Ints) -> tuple[Ints, Ints]:
    """For each member of a permutation, the least member of its cycle, and a number that grows along the cycle.

    >>> [each.tolist() for each in cycles(np.array([2, 0, 1, 3]))]
    [[0, 0, 0, 3], [0, -1, -2, 0]]
    """
    least, steps_to_least, reach = np.arange(len(after)), np.zeros(len(after), dtype=np.int64), 1
    while (is_less := least[after] < least).any():
        steps_to_least = np.where(is_less, reach + steps_to_least[after], steps_to_least)
        least = np.minimum(least, least[after])
        after, reach = after[after], 2 * reach
    return least, -steps_to_least
