"""Nearest neighbours in space: SciPy's k-d tree where it is installed, and numpy where not."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ..support.arrays import Floats, Ints
from ..support.progress import checkpoint

Search = Callable[[Floats, int], tuple[Floats, Ints]]

_GROUP_SIZE = 16
_SAMPLES = 32  # of a cell, to tell along which axis it is widest


def chord_search(targets: Floats) -> Search:
    """A function from positions and a count to the chords and rows of that many nearest targets, in any order."""
    try:
        from scipy.spatial import cKDTree  # Slow to import, and missing from some installers.
    except Exception:  # One that was built for another numpy raises ValueError, AttributeError and more.
        return partial(_search_by_groups, targets)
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


def _search_by_groups(targets: Floats, origins: Floats, count: int) -> tuple[Floats, Ints]:
    """Compare each group of nearby origins with only those targets that the triangle inequality leaves in play."""
    chords = np.empty((len(origins), count))
    rows = np.empty((len(origins), count), dtype=np.int64)
    order = spatial_order(origins)
    columns = np.ascontiguousarray(targets.T)
    for start in range(0, len(order), _GROUP_SIZE):
        checkpoint()
        group = order[start : start + _GROUP_SIZE]
        centre = origins[group].mean(axis=0, keepdims=True)
        from_centre = _chords(centre, columns)[0]
        reach = np.partition(from_centre, count - 1)[count - 1] + 2 * _chords(centre, origins[group].T).max()
        in_play = np.flatnonzero(from_centre <= reach * (1 + 1e-12))
        between = _chords(origins[group], columns[:, in_play])
        nearest = np.argpartition(between, count - 1, axis=1)[:, :count]
        chords[group], rows[group] = np.take_along_axis(between, nearest, axis=1), in_play[nearest]
    return chords, rows


def _chords(origins: Floats, target_columns: Floats) -> Floats:
    return np.sqrt(sum((origins[:, axis, None] - target_columns[axis]) ** 2 for axis in range(3)))
