"""Array types, and the index arithmetic for groups of uneven size."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.signedinteger[Any]]
    Bools = NDArray[np.bool_]
else:  # numpy 1.20 has no NDArray
    ArrayLike = Floats = Ints = Bools = np.ndarray

__all__ = ["ArrayLike", "Bools", "Floats", "Ints"]


def broadcast(*values: ArrayLike) -> list[Floats]:
    """Float arrays of one shape, with at least one dimension."""
    return list(np.broadcast_arrays(*(np.atleast_1d(np.asarray(value, dtype=float)) for value in values)))


def offsets_of(sizes: ArrayLike) -> Ints:
    """Where each group starts, followed by the total.

    >>> offsets_of([2, 0, 3]).tolist()
    [0, 2, 2, 5]
    """
    return np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])


def expand(sizes: Ints) -> tuple[Ints, Ints]:
    """For every member of groups of the given sizes: its group, and its place in the group.

    >>> [column.tolist() for column in expand(np.array([2, 0, 3]))]
    [[0, 0, 2, 2, 2], [0, 1, 0, 1, 2]]
    """
    group = np.repeat(np.arange(len(sizes)), sizes)
    return group, np.arange(len(group)) - offsets_of(sizes)[group]


def expand_in_blocks(sizes: Ints, most: int) -> Iterator[tuple[Ints, Ints]]:
    """Like `expand`, in blocks of no more than so many members."""
    offsets = offsets_of(sizes)
    for start in range(0, offsets[-1], most):
        member = np.arange(start, min(start + most, offsets[-1]))
        group = np.searchsorted(offsets, member, side="right") - 1
        yield group, member - offsets[group]


def starts_group(*keys: Ints | Floats) -> Bools:
    """True at the first row, and wherever a key differs from the row before."""
    starts = np.ones(len(keys[0]), dtype=bool)
    starts[1:] = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return starts


def ends_group(*keys: Ints | Floats) -> Bools:
    """True at the last row, and wherever a key differs from the next row."""
    return np.roll(starts_group(*keys), -1)


def place_in_group(key: Ints) -> Ints:
    """Count from 0 within each run of equal keys."""
    rows = np.arange(len(key))
    return rows - np.maximum.accumulate(np.where(starts_group(key), rows, 0))


def earlier_copies(*columns: Floats | Ints) -> Ints:
    """For each row, how many rows before it have the same values.

    >>> earlier_copies(np.array([5, 7, 5, 5]), np.array([1, 1, 2, 1])).tolist()
    [0, 0, 0, 1]
    """
    # Sorting by one mixture is quick, and leaves few rows to be sorted by every column.
    mixture = np.sum([column * np.e**-at for at, column in enumerate(columns)], axis=0)
    order = np.argsort(mixture)
    rows = np.sort(order[~(starts_group(mixture[order]) & ends_group(mixture[order]))])
    rows = rows[np.lexsort([column[rows] for column in columns])]
    copies = np.zeros(len(order), dtype=np.int64)
    copies[rows] = place_in_group(np.cumsum(starts_group(*(column[rows] for column in columns))))
    return copies


def sum_by(group: Ints, values: ArrayLike, count: int) -> Floats:
    """The sum of the values in each of `count` groups."""
    return np.bincount(group, weights=np.asarray(values, dtype=float), minlength=count).astype(float)


def slices_within(costs: ArrayLike, budget: float) -> Iterator[slice]:
    """Consecutive slices that each cost no more than the budget, or hold a single row.

    >>> [(part.start, part.stop) for part in slices_within([1, 1, 5, 1], 2)]
    [(0, 2), (2, 3), (3, 4)]
    """
    spent = np.concatenate([[0], np.cumsum(costs)])
    start = 0
    while start < len(spent) - 1:
        stop = max(start + 1, int(np.searchsorted(spent, spent[start] + budget, side="right")) - 1)
        yield slice(start, stop)
        start = stop


def norms(vectors: Floats) -> Floats:
    """The length of each row."""
    return np.sqrt(np.einsum("ni,ni->n", vectors, vectors))


def running_sum(values: Floats, group: Ints) -> Floats:
    """The cumulative sum within each group. One sum over all would cost the later features their last digits."""
    total = values.copy()
    place = place_in_group(group)
    reach = 1
    while len(rows := np.flatnonzero(place >= reach)):
        total[rows] += total[rows - reach]
        reach *= 2
    return total


def as_objects(values: list[Any]) -> Any:
    """An array with one object for each value. np.array would unpack values that are lists."""
    objects = np.empty(len(values), dtype=object)
    objects[:] = values
    return objects


def scattered(columns: Mapping[Any, Any], rows: Ints | Bools, count: int) -> dict[Any, Any]:
    """Columns of `count` rows, with the given values in some and NaN or None in the others."""
    whole = {key: np.full(count, None, object if each.dtype == object else float) for key, each in columns.items()}
    for key, values in columns.items():
        whole[key][rows] = values
    return whole
