"""Work that belongs on another thread than the run's own.

There is one device: a `_Call`, whose outcome is a future. It is sent either to the main thread or to a new one.
"""

from __future__ import annotations

import threading
from concurrent.futures import Future, wait
from contextvars import copy_context
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QMetaObject, QObject, Qt, QThread, pyqtSlot

from ...geodesy_plugin.calc.support import checkpoint
from .compat import in_qgis_process

Result = TypeVar("Result")

_BACKGROUND = "Geodesy Toolbox"  # the name of the threads that are started here
_SECONDS_BETWEEN_CHECKS = 0.1


class _Call(QObject):
    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work = work
        self.outcome: Future[Any] = Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._work())
            except Exception as error:  # It is raised again in the thread that asks for the outcome.
                self.outcome.set_exception(error)


def is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def in_background(work: Callable[[], Result]) -> Future[Result]:
    """Start work on a thread of its own. qgis_process, which exits without waiting for any, does it at once."""
    call = _Call(work)
    if in_qgis_process():
        call.run()
    else:
        threading.Thread(target=call.run, name=_BACKGROUND, daemon=False).start()
    return call.outcome


def finish_background_work() -> None:
    """Wait for all work in the background, since QGIS would crash if it shut down beneath it."""
    for thread in threading.enumerate():
        if thread.name == _BACKGROUND and thread.is_alive():
            thread.join()


def call_cancellably(work: Callable[[], Result]) -> Result:
    """Wait for work that cannot be interrupted, such as a call to GEOS, in a way that Cancel can end.

    The work is then left to run to its next checkpoint.
    """
    context = copy_context()
    outcome = in_background(lambda: context.run(work))
    while wait([outcome], _SECONDS_BETWEEN_CHECKS).not_done:
        checkpoint()
    return outcome.result()


def on_main_thread(work: Callable[[], object], seconds: float = 20) -> bool:
    """Do work on the main thread, and say whether it was done. It is not if a script keeps that thread waiting."""
    if is_main_thread():
        work()
        return True
    call = _Call(work)
    call.moveToThread(QCoreApplication.instance().thread())
    QMetaObject.invokeMethod(call, "run", Qt.ConnectionType.QueuedConnection)
    wait([call.outcome], seconds)
    if call.outcome.cancel():
        return False
    call.outcome.result()
    return True


def ask_main_thread(question: Callable[[], Result]) -> Result:
    """Look at the project's layers on the main thread, where none can be removed meanwhile.

    If that thread is kept waiting, as by a script, it is removing none either, and the question is answered here.
    """
    answers: list[Result] = []
    return answers[0] if on_main_thread(lambda: answers.append(question()), seconds=1) else question()
