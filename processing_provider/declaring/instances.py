"""The algorithms that exist: in the Toolbox, but also in open dialogs, running tasks and the user's models.

Each points at the provider, which QGIS deletes when the plugin is unloaded. They get a stand-in before that.
"""

from __future__ import annotations

from threading import Lock
from weakref import WeakSet

from qgis.core import QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt import sip

_instances: WeakSet[QgsProcessingAlgorithm] = WeakSet()
_stand_ins: list[QgsProcessingProvider] = []  # They live as long as any of the algorithms' code.
_lock = Lock()  # A running model makes its steps on its own thread.


def keep_track_of(algorithm: QgsProcessingAlgorithm) -> None:
    with _lock:
        _instances.add(algorithm)


def replace_provider(provider: QgsProcessingProvider, stand_in: QgsProcessingProvider) -> None:
    _stand_ins.append(stand_in)
    with _lock:
        instances = list(_instances)
    for algorithm in instances:
        if not sip.isdeleted(algorithm) and algorithm.provider() is provider:
            algorithm.setProvider(stand_in)
