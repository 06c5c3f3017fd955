"""Lets a caller stop a long calculation, without a callback being passed through every function."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable

_check: ContextVar[Callable[[], None]] = ContextVar("check", default=lambda: None)


class Cancelled(Exception):
    """The user stopped the work. It is no kind of bad input, so handlers for that let it pass."""


@contextmanager
def cancellable(check: Callable[[], None]) -> Iterator[None]:
    """Have long calculations call `check` several times a second. It stops them by raising `Cancelled`."""
    token = _check.set(check)
    try:
        yield
    finally:
        _check.reset(token)


def checkpoint() -> None:
    _check.get()()
