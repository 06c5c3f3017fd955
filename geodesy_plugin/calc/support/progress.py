"""Progress and Cancel, without a callback being passed through every function.

A long calculation calls `advance` with the share of its own work that is done, or `checkpoint` if it cannot tell. Its
caller places that work within its own by a `stage`. If nobody watches, they do nothing.

>>> shares = []
>>> with watched(lambda: None, shares.append), stage(0.5, 1):
...     advance(0.5)
>>> shares
[0.75]
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Callable


class Cancelled(Exception):
    """The user stopped the work. It is no kind of bad input, so handlers for that let it pass."""


@dataclass
class _Watcher:
    check: Callable[[], None]
    report: Callable[[float], None]
    start: float = 0
    size: float = 1


_watcher: ContextVar[_Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched(check: Callable[[], None], report: Callable[[float], None] = lambda share: None) -> Iterator[None]:
    """Have calculations `report` their progress, and call `check` several times a second. It may raise `Cancelled`."""
    token = _watcher.set(_Watcher(check, report))
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def stage(start: float, end: float) -> Iterator[None]:
    """Count the work within as this stretch of the present work."""
    watcher = _watcher.get() or _Watcher(checkpoint, advance)
    outer = watcher.start, watcher.size
    watcher.start, watcher.size = watcher.start + start * watcher.size, (end - start) * watcher.size
    try:
        yield
    finally:
        watcher.start, watcher.size = outer


def advance(share: float) -> None:
    """Report that a share of the present work is done."""
    if watcher := _watcher.get():
        watcher.check()
        watcher.report(watcher.start + share * watcher.size)


def checkpoint() -> None:
    if watcher := _watcher.get():
        watcher.check()
