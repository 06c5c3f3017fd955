"""The algorithms that exist: in the Toolbox, but also in open dialogs, running tasks and the user's models.

Each points at the provider, which QGIS deletes when the plugin is unloaded. They must let go of it before that.
"""

from __future__ import annotations

from threading import Lock
from weakref import WeakSet

from qgis.core import QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt import sip

_instances: WeakSet[QgsProcessingAlgorithm] = WeakSet()
_lock = Lock()  # A running model makes its steps on its own thread.


def keep_track_of(algorithm: QgsProcessingAlgorithm) -> None:
    with _lock:
        _instances.add(algorithm)


def detach_from(provider: QgsProcessingProvider) -> None:
    with _lock:
        instances = list(_instances)
    for algorithm in instances:
        if not sip.isdeleted(algorithm) and algorithm.provider() is provider:
            algorithm.setProvider(None)
