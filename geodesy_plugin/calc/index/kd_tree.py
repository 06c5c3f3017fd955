"""Nearest neighbours in space: SciPy's k-d tree where it is installed, and numpy where not."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..support.arrays import Floats, Ints, place_in_group, starts_group
from ..support.progress import checkpoint

Search = Callable[[Floats, int], tuple[Floats, Ints]]

_LEAF_SIZE = 8
_PAIRS_AT_ONCE = 30_000
_USUAL_NODES = 8  # in play for one origin
_SAMPLES = 32  # of a cell, to tell along which axis it is widest


def chord_search(targets: Floats) -> Search:
    """A function from positions and a count to the chords and rows of that many nearest targets, in any order."""
    try:
        from scipy.spatial import cKDTree  # Slow to import, and missing from some installers.
    except Exception:  # One that was built for another numpy raises ValueError, AttributeError and more.
        return PointTree(targets).search
    tree = cKDTree(targets)

    def search(origins: Floats, count: int) -> tuple[Floats, Ints]:
        chords, rows = tree.query(origins, count)
        return chords.reshape(-1, count), rows.reshape(-1, count)

    return search


def spatial_order(positions: Floats) -> Ints:
    """An order in which every aligned run of 2, 4, 8, ... rows is one cell of a k-d tree."""
    count = len(positions)
    size = 1 << max(count - 1, 0).bit_length()
    # The padding is NaN, which sorts last and so stays at the end.
    padded = np.full((3, size), np.nan)
    padded[:, :count] = positions.T
    order = np.arange(size)
    while size > 2:
        checkpoint()
        used = -(-count // size) * size
        rows = order[:used].reshape(-1, size)
        samples = padded.take(rows[:, :: max(1, size // _SAMPLES)].T, axis=1)
        widest = np.argmax(np.fmax.reduce(samples, axis=1) - np.fmin.reduce(samples, axis=1), axis=0)
        halves = np.argpartition(padded.take(rows + len(order) * widest[:, None]), size // 2, axis=1)
        order[:used] = np.take_along_axis(rows, halves, axis=1).ravel()
        size //= 2
    return order[order < count]


class PointTree:
    """A k-d tree of positions in numpy. The first axis of its arrays has x, y and z, and NaN fills them up.

    The targets round the leaf that an origin falls into give a first bound, within which the tree is then searched.
    """

    def __init__(self, targets: Floats) -> None:
        self._order = spatial_order(targets)
        self._positions = _fill_up(targets[self._order].T, _LEAF_SIZE)
        low = high = self._positions
        self._levels: list[tuple[Floats, Floats]] = []  # the corners of boxes, from the leaves up
        while low.shape[1] > 2:
            size = 2 if self._levels else _LEAF_SIZE
            low = _fill_up(np.fmin.reduce(low.reshape(3, -1, size), axis=2), 2)
            high = _fill_up(np.fmax.reduce(high.reshape(3, -1, size), axis=2), 2)
            self._levels.append((low, high))

    def search(self, origins: Floats, count: int) -> tuple[Floats, Ints]:
        """For each origin, the chords and rows of so many nearest targets, in ascending order of chords."""
        at, rows = np.ascontiguousarray(origins.T), np.arange(len(origins))
        leaf = np.zeros(len(rows), dtype=np.int64)
        for level in reversed(range(len(self._levels))):
            leaf = 2 * leaf + (self._gaps(level, at, 2 * leaf + 1) < self._gaps(level, at, 2 * leaf))
        width = min(max(_LEAF_SIZE, 1 << (2 * count - 1).bit_length()), len(self._order))
        first = np.minimum(leaf * _LEAF_SIZE // width * width, len(self._order) - width)
        home = first[:, None] + np.arange(width)
        squares = _squares(self._positions.take(home, axis=1) - at[:, :, None])
        best = np.argpartition(squares, count - 1, axis=1)[:, :count]
        squares, home = np.take_along_axis(squares, best, axis=1), np.take_along_axis(home, best, axis=1)

        bound = squares.max(axis=1)
        found = [(np.repeat(rows, count), home.ravel(), squares.ravel())]
        for row, leaf in self._leaves_within(at, bound, count, len(self._levels) - 1, rows, 0 * rows):
            places = leaf[:, None] * _LEAF_SIZE + np.arange(_LEAF_SIZE)
            squares = _squares(self._positions.take(places, axis=1) - at.take(row, axis=1)[:, :, None])
            pair, column = np.nonzero(squares < bound[row, None])
            row, place, square = row[pair], places[pair, column], squares[pair, column]
            is_new = (place < first[row]) | (place >= first[row] + width)
            new = row[is_new], place[is_new], square[is_new]
            found.append(_least_in_each_row(*new, count) if len(new[0]) > home.size else new)
        row, place, square = map(np.concatenate, zip(*found))
        _, place, square = _least_in_each_row(row, place, square, count)
        return np.sqrt(square).reshape(-1, count), self._order[place].reshape(-1, count)

    def _leaves_within(
        self, at: Floats, bound: Floats, count: int, level: int, all_rows: Ints, parents: Ints
    ) -> Iterator[tuple[Ints, Ints]]:
        """In blocks, rows with the leaves under their parents that are within their bound, which may fall."""
        for start in range(0, len(all_rows), _PAIRS_AT_ONCE):
            checkpoint()
            rows = np.repeat(all_rows[start : start + _PAIRS_AT_ONCE], 2)
            nodes = (2 * parents[start : start + _PAIRS_AT_ONCE, None] + np.arange(2)).ravel()
            own, size = at.take(rows, axis=1), _LEAF_SIZE << level
            if size >= count and len(rows) > _USUAL_NODES * (rows[-1] - rows[0] + 1):  # as from afar
                low, high = (corners.take(nodes, axis=1) for corners in self._levels[level])
                furthest = np.where(
                    nodes < len(self._order) // size, _squares(np.maximum(own - low, high - own)), np.inf
                )
                firsts = np.flatnonzero(starts_group(rows))
                enough = np.nextafter(np.minimum.reduceat(furthest, firsts), np.inf)
                bound[rows[firsts]] = np.minimum(bound[rows[firsts]], enough)
            near = np.flatnonzero(self._gaps(level, own, nodes) < bound[rows])
            if level:
                yield from self._leaves_within(at, bound, count, level - 1, rows[near], nodes[near])
            else:
                yield rows[near], nodes[near]

    def _gaps(self, level: int, at: Floats, nodes: Ints) -> Floats:
        """The squared chords to boxes."""
        low, high = (corners.take(nodes, axis=1) for corners in self._levels[level])
        return _squares(np.minimum(np.maximum(at, low), high) - at)


def _least_in_each_row(row: Ints, place: Ints, square: Floats, count: int) -> tuple[Ints, Ints, Floats]:
    order = np.argsort(square)
    order = order[np.argsort(row[order].astype(np.min_scalar_type(row.max(initial=0))), kind="stable")]  # by radix
    order = order[place_in_group(row[order]) < count]
    return row[order], place[order], square[order]


def _fill_up(columns: Floats, size: int) -> Floats:
    return np.hstack([columns, np.full((3, -columns.shape[1] % size), np.nan)])


def _squares(offsets: Floats) -> Floats:
    return offsets[0] ** 2 + offsets[1] ** 2 + offsets[2] ** 2
