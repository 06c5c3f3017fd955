"""Using the other cores. Geod and numpy release the GIL, so threads are enough."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import partial
from typing import Callable, TypeVar

import numpy as np

from .arrays import ArrayLike, Floats, broadcast
from .progress import advance, checkpoint, watched

Item = TypeVar("Item")

_ROWS_WORTH_A_THREAD = 2000
_MOST_ROWS_IN_A_SHARE = 100_000
_THREADS = min(os.cpu_count() or 1, 8)


def one_ahead(items: Iterator[Item]) -> Iterator[Item]:
    """Work out each item while the caller is busy with the one before. No item may be None.

    Progress is passed on in the caller's thread.
    """
    check, shares = partial(copy_context().run, checkpoint), deque([0.0], maxlen=1)

    def work_out() -> Item | None:
        with watched(check, shares.append):
            return next(items, None)

    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(work_out)
        while (item := coming.result()) is not None:
            coming = pool.submit(work_out)
            yield item
            advance(shares[0])


def on_all_cores(solver: Callable[..., tuple[Floats, Floats, Floats]], *arguments: ArrayLike) -> list[Floats]:
    """Call one of Geod's solvers, which do not broadcast."""
    arrays = broadcast(*arguments)
    shape = arrays[0].shape
    columns = [array.ravel() for array in arrays]
    size = len(columns[0])
    if size == 1:  # Geod tries its scalar path first, which numpy warns about for an array.
        return [np.full(shape, value) for value in solver(*(column.item() for column in columns))]
    if size < 2 * _ROWS_WORTH_A_THREAD:
        return [np.reshape(value, shape) for value in solver(*columns)]
    results = np.empty((3, size))

    def solve(share: slice) -> None:
        results[:, share] = solver(*(column[share] for column in columns))

    threads = min(_THREADS, size // _ROWS_WORTH_A_THREAD)
    bounds = np.linspace(0, size, 1 + max(threads, size // _MOST_ROWS_IN_A_SHARE)).astype(int)
    shares = list(map(slice, bounds, bounds[1:]))
    with ThreadPoolExecutor(threads) as pool:
        for first in range(0, len(shares), threads):
            checkpoint()
            list(pool.map(solve, shares[first : first + threads]))
    return list(results.reshape(3, *shape))
