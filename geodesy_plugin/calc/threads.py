"""Using the other cores. Geod and numpy release the GIL, so threads are enough."""

from __future__ import annotations

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Callable, TypeVar

import numpy as np

from .arrays import ArrayLike, Floats, broadcast

Item = TypeVar("Item")

_ROWS_WORTH_A_THREAD = 2000
_THREADS = min(os.cpu_count() or 1, 8)


def one_ahead(items: Iterator[Item]) -> Iterator[Item]:
    """Work out each item while the caller is busy with the one before. No item may be None."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item


def on_all_cores(solver: Callable[..., tuple[Floats, Floats, Floats]], *arguments: ArrayLike) -> list[Floats]:
    """Call one of Geod's solvers, which do not broadcast."""
    arrays = broadcast(*arguments)
    shape, columns = arrays[0].shape, [array.ravel() for array in arrays]
    size = len(columns[0])
    threads = min(_THREADS, size // _ROWS_WORTH_A_THREAD)
    if size == 1:  # Geod tries its scalar path first, which numpy warns about for an array.
        return [np.full(shape, value) for value in solver(*(column.item() for column in columns))]
    if threads <= 1:
        return [np.reshape(value, shape) for value in solver(*columns)]
    with ThreadPoolExecutor(threads) as pool:
        shares = pool.map(solver, *(np.array_split(column, threads) for column in columns))
        return [np.concatenate(value).reshape(shape) for value in zip(*shares)]
