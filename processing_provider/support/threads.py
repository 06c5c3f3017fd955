"""Work that belongs on another thread than the run's own."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextvars import copy_context
from typing import Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QMetaObject, QObject, QRunnable, Qt, QThread, QThreadPool, pyqtSlot

from ...geodesy_plugin.calc.support.cancellation import checkpoint
from .compat import in_qgis_process

Result = TypeVar("Result")

_MAIN_THREAD_TIMEOUT = 20  # seconds
_SECONDS_BETWEEN_CHECKS = 0.1


class _Task(QRunnable):
    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work

    def run(self) -> None:
        self._work()


class _MainThreadCall(QObject):
    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work
        self.outcome: Future[None] = Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self._work()
            except Exception as error:  # It is raised again in the thread that asked.
                self.outcome.set_exception(error)
            else:
                self.outcome.set_result(None)


def in_background(work: Callable[[], None]) -> None:
    """Start work in Qt's own pool, which QGIS waits for before it shuts down. qgis_process does it at once."""
    if in_qgis_process():
        work()
    else:
        QThreadPool.globalInstance().start(_Task(work))


def on_main_thread(work: Callable[[], None]) -> bool:
    """Do work on the main thread, and say whether it was done. It is not if a script keeps that thread waiting."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
        return True
    call = _MainThreadCall(work)
    call.moveToThread(main)
    QMetaObject.invokeMethod(call, "run", Qt.ConnectionType.QueuedConnection)
    wait([call.outcome], _MAIN_THREAD_TIMEOUT)
    if call.outcome.cancel():
        return False
    call.outcome.result()
    return True


def call_cancellably(work: Callable[[], Result]) -> Result:
    """Wait for work that cannot be interrupted, such as a call to GEOS, in a way that Cancel can end.

    The work is then left to run to its next checkpoint. qgis_process could not exit before that, so it just waits.
    """
    if in_qgis_process():
        return work()
    pool = ThreadPoolExecutor(1)
    coming = pool.submit(copy_context().run, work)
    pool.shutdown(wait=False)
    while wait([coming], _SECONDS_BETWEEN_CHECKS).not_done:
        checkpoint()
    return coming.result()
