"""GEOS cannot be interrupted, so long calls to it are waited for from the side."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from contextvars import copy_context
from typing import Callable, TypeVar

from ...geodesy_plugin.calc.support.interruption import checkpoint
from ..support.compat import in_qgis_process

Result = TypeVar("Result")

_SECONDS_BETWEEN_CHECKS = 0.1


def awaited(work: Callable[[], Result]) -> Result:
    """After Cancel, the work is left to run to its next checkpoint. qgis_process could not exit before that."""
    if in_qgis_process():
        return work()
    pool = ThreadPoolExecutor(1)
    coming = pool.submit(copy_context().run, work)
    pool.shutdown(wait=False)
    while wait([coming], _SECONDS_BETWEEN_CHECKS).not_done:
        checkpoint()
    return coming.result()
