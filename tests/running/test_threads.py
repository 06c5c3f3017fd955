"""Work on other threads."""

import threading

import pytest
from qgis.core import QgsApplication

from geodesy_toolbox.geodesy_plugin.calc.support.progress import Cancelled, watched
from geodesy_toolbox.processing_provider.support import threads


def test_cancel_does_not_wait_for_the_work_but_unloading_does():
    may_end, has_ended = threading.Event(), threading.Event()

    def cancel():
        raise Cancelled

    with watched(cancel), pytest.raises(Cancelled):
        threads.call_cancellably(lambda: may_end.wait() and has_ended.set())
    assert not has_ended.is_set()
    threading.Timer(0.05, may_end.set).start()
    threads.finish_background_work()
    assert has_ended.is_set()


def test_a_failure_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        threads.call_cancellably(lambda: 1 / 0)


@pytest.mark.parametrize("is_free", [True, False])
def test_the_main_thread_is_asked_unless_it_is_kept_waiting(is_free):
    outcome = threads.in_background(lambda: threads.ask_main_thread(threads.is_main_thread))
    while is_free and not outcome.done():
        QgsApplication.processEvents()
    assert outcome.result() == is_free
