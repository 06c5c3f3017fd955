"""From the crossings of offset curves to the rings of buffers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....geometry.lines import Lines
from ....geometry.spans import spanned
from ....support.arrays import Bools, Floats, Ints, expand, starts_group, sum_by
from ....support.table import Table
from ..stretches import following
from .crossings import Crossings, crossings_of
from .pieces import SLANT, Complexes, Pieces, cycles, offset_pieces

_ROUNDING = 1e-12  # of a feature's size
_STRIDES = (16, 4, 1)  # Most crossings lie in many capsules, so a few of those are tried first.


@dataclass(frozen=True)
class Rings:
    """Rings of *spans*, which are pieces cut to their corners. `ring` numbers them from 0, in order of feature."""

    spans: Pieces
    ring: Ints
    is_shell: Bools

    @cached_property
    def feature(self) -> Ints:
        return self.spans.feature[starts_group(self.ring)]

    def select(self, wanted: Bools) -> Rings:
        rows = wanted[self.ring]
        return Rings(self.spans[rows], (np.cumsum(wanted) - 1)[self.ring[rows]], self.is_shell[wanted])

    def divide(self, parts: Ints) -> Rings:
        """Divide each span into so many equal parts."""
        if parts.max(initial=1) == 1:
            return self
        span, count = expand(parts)
        return Rings(self.spans[span].cut(count / parts[span], 1 / parts[span]), self.ring[span], self.is_shell)


@dataclass(frozen=True)
class _Runs(Table):
    """Unbroken stretches of outline: so many pieces of a tour, from a share of the first to a share of the last."""

    first: Ints
    count: Ints
    start: Floats
    stop: Floats
    ring: Ints


class Outlines:
    """The outlines round the capsules of planar lines. It takes the arguments of `offset_pieces`.

    `is_sure` says for each feature whether its outline is known, which may be empty.
    """

    def __init__(self, discs: Lines, as_lines: Bools, shrinks: Bools) -> None:
        self._shrinks = shrinks
        self._pieces, self._capsules, doubts = offset_pieces(discs, as_lines, shrinks)
        self.is_sure = np.ones(len(shrinks), dtype=bool)
        self.is_sure[doubts] = False
        self._size = np.zeros(len(shrinks))
        reach = np.hypot(discs.vertices.x, discs.vertices.y) + discs.vertices.values[:, 0]
        np.maximum.at(self._size, discs.feature, discs.extent(reach)[1])
        tour = self._pieces.tour
        self._tour_start = np.searchsorted(tour, tour)
        self._tour_size = np.bincount(tour)[tour]

        corners = self._corners()
        runs = _Runs.joined([self._between(corners), self._whole_tours(corners)])
        self._spans, self._ring = self._spans_of(runs[np.argsort(self._pieces.feature[runs.first], kind="stable")])

    def rings(self) -> Rings:
        """The rings of the features that are sure. The signed area, from a ring's first point, tells a shell."""
        spans, ring = self._spans, self._ring
        begins = starts_group(ring)
        start = spans.foot + spans.offset
        start -= start[begins][ring]
        bulge = np.abs(spans.offset) ** 2 * (spans.turn - np.sin(spans.turn))
        area = sum_by(ring, (start.conj() * start[following(ring)]).imag + bulge, 0)
        feature = spans.feature[begins]
        return Rings(spans, ring, (area > 0) != self._shrinks[feature]).select(self.is_sure[feature])

    def _corners(self) -> Crossings:
        """The crossings that are not under cover."""
        pieces = self._pieces
        crossings, is_crowded = crossings_of(pieces, self._size)
        self.is_sure &= ~is_crowded
        crossings = crossings[self.is_sure[pieces.feature[crossings.pieces[:, 0]]]]
        feature = pieces.feature[crossings.pieces[:, 0]]
        is_covered, touches = self._cover(crossings.place, feature, crossings.blur)
        is_doubtful = crossings.is_doubtful | (touches != pieces.touches[crossings.pieces].sum(axis=1))
        self.is_sure[feature[is_doubtful & ~is_covered]] = False
        return crossings[~is_covered & self.is_sure[feature]]

    def _cover(self, place: Complexes, feature: Ints, blur: Floats) -> tuple[Bools, Ints]:
        """Whether each place is surely within a capsule of its feature, and if not, how many it may touch."""
        capsules = self._capsules
        ends = np.array([capsules.start, capsules.start + capsules.along * capsules.length]) * SLANT
        margin = 1.01 * (capsules.radius + capsules.length * np.abs(capsules.taper))
        west, east = ends.real.min(axis=0) - margin, ends.real.max(axis=0) + margin
        south, north = ends.imag.min(axis=0) - margin, ends.imag.max(axis=0) + margin
        is_covered, touches = np.zeros(len(place), dtype=bool), np.zeros(len(place), dtype=np.int64)
        is_tried, slanted = np.zeros(len(capsules), dtype=bool), place * SLANT
        for stride in _STRIDES:
            rows, some = np.flatnonzero(~is_covered), stride * np.flatnonzero(~is_tried[::stride])
            is_tried[some] = True
            for capsule, row in spanned(
                feature[rows], slanted.real[rows], capsules.feature[some], west[some], east[some]
            ):
                capsule, row = some[capsule], rows[row]
                y = slanted.imag[row]
                near = (y > south[capsule]) & (y < north[capsule])
                capsule, row = capsule[near], row[near]
                beyond = capsules.beyond(capsule, place[row])
                is_covered[row[beyond < -blur[row]]] = True
                touches += np.bincount(row[beyond <= blur[row]], minlength=len(place))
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

        ring, place = cycles(after[1::2] // 2)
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
        first = first[~self._cover(pieces[first].at(0.5), feature, _ROUNDING * self._size[feature])[0]]
        return _Runs(first, self._tour_size[first], np.zeros(len(first)), np.ones(len(first)), -1 - first)

    def _spans_of(self, runs: _Runs) -> tuple[Pieces, Ints]:
        """The runs' pieces, cut to their corners, and the ring of each."""
        run, count = expand(runs.count)
        first = runs.first[run]
        tour_start = self._tour_start[first]
        whole = self._pieces[tour_start + np.mod(first - tour_start + count, self._tour_size[first])]
        is_last = count == runs.count[run] - 1
        self.is_sure[whole.feature[whole.before_gap & ~is_last]] = False
        start = np.where(count == 0, runs.start[run], 0)
        spans = whole.cut(start, np.where(is_last, runs.stop[run], 1) - start)
        return spans, np.cumsum(starts_group(runs.ring[run])) - 1
