"""From the crossings of offset curves to the rings of buffers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....geometry.densify import parts_needed
from ....geometry.lines import HOLE, SHELL, Lines, PlanarVertices
from ....support.arrays import (
    Bools,
    Floats,
    Ints,
    ends_group,
    expand,
    expand_in_blocks,
    offsets_of,
    starts_group,
    sum_by,
)
from ....support.progress import checkpoint
from ....support.table import Table
from ..stretches import following
from ..tolerances import Tolerances
from .crossings import Crossings, crossings_of
from .pieces import Complexes, Pieces

# Each crossing is measured to each segment. For a feature with more of either, the general way is the quicker one.
MOST_VERTICES = 300
_MOST_MEASUREMENTS = 200_000
_MEASUREMENTS_AT_ONCE = 50_000
_ROUNDING = 1e-12  # of a feature's size


@dataclass(frozen=True)
class _Runs(Table):
    """Unbroken stretches of outline: so many pieces of a tour, from a share of the first to a share of the last."""

    first: Ints
    count: Ints
    start: Floats
    stop: Floats
    ring: Ints


class Outlines:
    """The outlines of the buffers of planar lines, or of valid polygons. `reach` is each feature's, buffer included.

    `is_sure` says for each feature whether its outline is known, which may be empty.
    """

    def __init__(self, lines: Lines, tolerances: Tolerances, reach: Floats) -> None:
        self._tolerances, self._reach = tolerances, reach
        self._pieces, doubts = Pieces.round(lines, tolerances)
        self.is_sure = np.isin(np.arange(len(tolerances)), lines.feature)
        self.is_sure[doubts] = False
        self._segments = self._pieces[self._pieces.is_segment]
        self._segment_counts = np.bincount(self._segments.feature, minlength=len(tolerances))
        tour = self._pieces.tour
        self._tour_start = np.searchsorted(tour, tour)
        self._tour_size = np.bincount(tour)[tour]

        corners = self._corners()
        runs = _Runs.joined([self._between(corners), self._whole_tours(corners)])
        self._spans, self._ring = self._pieces_of(runs[np.argsort(self._pieces.feature[runs.first], kind="stable")])

    def rings(self, step: Floats, longest: Floats) -> Lines:
        """Polygons for the features that are sure. Each has the greatest angle of an arc's edges, and their length.

        A chord stays within the sector of its arc, where no other part of the outline can be, so no edges cross.
        """
        wanted = self.is_sure[self._spans.feature]
        spans, ring = self._spans[wanted], self._ring[wanted]
        edges = np.maximum(
            parts_needed(spans.turn, step[spans.feature]), parts_needed(spans.length, longest[spans.feature])
        )
        sizes = edges.astype(np.int64) + ends_group(ring)
        count = expand(sizes)[1]
        place = np.exp(1j * (count * np.repeat(spans.turn / edges, sizes)))
        place *= np.repeat(spans.offset, sizes)
        place += np.repeat(spans.foot, sizes) + count * np.repeat(spans.step / edges, sizes)
        firsts = np.flatnonzero(starts_group(ring))
        offsets = offsets_of(sizes)[np.append(firsts, len(spans))]
        place[offsets[1:] - 1] = place[offsets[:-1]]
        roles = np.where(self._is_shell(spans, ring), SHELL, HOLE)
        return Lines(PlanarVertices.at(place.real, place.imag), offsets, spans.feature[firsts], roles)

    def _corners(self) -> Crossings:
        """The crossings that are not under cover."""
        pieces = self._pieces
        crossings = crossings_of(pieces, self._reach[pieces.feature])
        feature = pieces.feature[crossings.pieces[:, 0]]
        self.is_sure &= np.bincount(feature, minlength=len(self.is_sure)) * self._segment_counts <= _MOST_MEASUREMENTS
        crossings, feature = crossings[self.is_sure[feature]], feature[self.is_sure[feature]]
        is_covered, touches = self._cover(crossings.place, feature, crossings.blur)
        is_doubtful = crossings.is_doubtful | (touches != pieces.touches[crossings.pieces].sum(axis=1))
        self.is_sure[feature[is_doubtful & ~is_covered]] = False
        return crossings[~is_covered & self.is_sure[feature]]

    def _cover(self, place: Complexes, feature: Ints, blur: Floats) -> tuple[Bools, Floats]:
        """Whether each place is surely nearer to its feature than the distance, and how many segments it may reach."""
        segments, radius = self._segments, self._tolerances.radius[feature]
        firsts = offsets_of(self._segment_counts)[feature]
        length = np.abs(segments.step)
        across = np.exp(-1j * np.angle(segments.step))
        is_covered, touches = np.zeros(len(place), dtype=bool), np.zeros(len(place))
        for row, count in expand_in_blocks(self._segment_counts[feature], _MEASUREMENTS_AT_ONCE):
            checkpoint()
            segment = firsts[row] + count
            seen = (place[row] - segments.foot[segment]) * across[segment]
            beyond = np.sqrt((seen.real - np.clip(seen.real, 0, length[segment])) ** 2 + seen.imag**2) - radius[row]
            margin = blur[row]
            is_covered[row[beyond < -margin]] = True
            touches += np.bincount(row[beyond <= margin], minlength=len(place))
        return is_covered, touches

    def _between(self, corners: Crossings) -> _Runs:
        """The run from each corner to the next, ring after ring."""
        pieces = self._pieces
        piece, share = corners.pieces.ravel(), corners.shares.ravel()
        # Along a tour, coming out of cover and going under it must take turns. The first have the odd numbers.
        order = np.lexsort((share, piece))
        after = np.empty_like(order)
        after[order] = order[following(pieces.tour[piece[order]])]
        is_astray = after % 2 == np.arange(len(after)) % 2
        if is_astray.any():
            self.is_sure[pieces.feature[piece[is_astray]]] = False
            return self._between(corners[self.is_sure[pieces.feature[corners.pieces[:, 0]]]])

        ring, place = _cycles(after[1::2] // 2)
        start = 2 * np.lexsort((place, ring)) + 1
        stop = after[start]
        passes_the_end = (piece[stop] < piece[start]) | ((piece[stop] == piece[start]) & (share[stop] < share[start]))
        count = piece[stop] - piece[start] + 1 + passes_the_end * self._tour_size[piece[start]]
        return _Runs(piece[start], count, share[start], share[stop], ring[start // 2])

    def _whole_tours(self, corners: Crossings) -> _Runs:
        """The tours without a corner that are rings as they stand."""
        pieces = self._pieces
        is_broken = np.zeros(len(pieces), dtype=bool)
        is_broken[self._tour_start[corners.pieces]] = is_broken[self._tour_start[pieces.before_gap]] = True
        first = np.flatnonzero(starts_group(pieces.tour) & ~is_broken & self.is_sure[pieces.feature])
        feature = pieces.feature[first]
        first = first[~self._cover(pieces[first].at(0.5), feature, _ROUNDING * self._reach[feature])[0]]
        return _Runs(first, self._tour_size[first], np.zeros(len(first)), np.ones(len(first)), -1 - first)

    def _pieces_of(self, runs: _Runs) -> tuple[Pieces, Ints]:
        """The runs' pieces, cut to their corners, and the ring of each. A feature's shell comes before its holes."""
        run, count = expand(runs.count)
        first = runs.first[run]
        tour_start = self._tour_start[first]
        whole = self._pieces[tour_start + np.mod(first - tour_start + count, self._tour_size[first])]
        is_last = count == runs.count[run] - 1
        self.is_sure[whole.feature[whole.before_gap & ~is_last]] = False
        start = np.where(count == 0, runs.start[run], 0)
        share = np.where(is_last, runs.stop[run], 1) - start
        foot, offset = whole.foot + start * whole.step, whole.offset * np.exp(1j * start * whole.turn)
        spans = replace(whole, foot=foot, step=share * whole.step, offset=offset, turn=share * whole.turn)

        begins = starts_group(runs.ring[run])
        ring = np.cumsum(begins) - 1
        is_shell, feature = self._is_shell(spans, ring), spans.feature[begins]
        shells, holes = (sum_by(feature, each, len(self.is_sure)) for each in (is_shell, ~is_shell))
        self.is_sure &= (shells == 1) | (holes == 0)  # With several shells, it would take a search to place the holes.
        if not holes.any():
            return spans, ring
        order = np.lexsort((~is_shell[ring], spans.feature))
        return spans[order], ring[order]

    def _is_shell(self, spans: Pieces, ring: Ints) -> Bools:
        """For each ring, whether the buffer is within it. The signed area tells, taken from its first point."""
        begins = starts_group(ring)
        ring = np.cumsum(begins) - 1
        start = spans.foot + spans.offset
        start -= start[begins][ring]
        bulge = np.abs(spans.offset) ** 2 * (spans.turn - np.sin(spans.turn))
        area = sum_by(ring, (start.conj() * start[following(ring)]).imag + bulge, 0)
        return (area > 0) == (self._tolerances.distance[spans.feature[begins]] > 0)


def _cycles(after: Ints) -> tuple[Ints, Ints]:
    """For each member of a permutation, the least member of its cycle, and a number that grows along the cycle.

    >>> [each.tolist() for each in _cycles(np.array([2, 0, 1, 3]))]
    [[0, 0, 0, 3], [0, -1, -2, 0]]
    """
    least, steps_to_least, reach = np.arange(len(after)), np.zeros(len(after), dtype=np.int64), 1
    while (is_less := least[after] < least).any():
        steps_to_least = np.where(is_less, reach + steps_to_least[after], steps_to_least)
        least = np.minimum(least, least[after])
        after, reach = after[after], 2 * reach
    return least, -steps_to_least
