"""Clearing up without keeping the user waiting."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QRunnable, QThreadPool

from ..support.compat import in_qgis_process


class _Chore(QRunnable):
    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work

    def run(self) -> None:
        self._work()


def in_background(work: Callable[[], None]) -> None:
    """In Qt's own pool, which QGIS waits for before it shuts down. qgis_process is about to, so it gains nothing."""
    if in_qgis_process():
        work()
    else:
        QThreadPool.globalInstance().start(_Chore(work))
