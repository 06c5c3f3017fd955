"""The project's layers that show the previous result.

They hold its files open, which Windows takes for a lock, and they remember its fields and rows. So they let go of
their source while it is replaced, and then open it anew. Their names and styles stay.
"""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsDataProvider, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ....geodesy_plugin.calc.errors import InputError
from ...running.job import Job
from ...storage.data_source import DataSource
from ...support.threads import on_main_thread


class LoadedLayers:
    """The project's layers on an output. They are looked up each time, since the user works on while a tool runs."""

    def __init__(self, job: Job, data_source: DataSource) -> None:
        self._project = job.context.project() or QgsProject.instance()
        self._data_source = data_source

    def __bool__(self) -> bool:
        return bool(self._layers())

    def refuse_edits(self) -> None:
        for layer in self._layers():
            if layer.isEditable():
                raise InputError(
                    "The output would replace the layer '{layer}', which is being edited. Stop editing it first.",
                    layer=layer.name(),
                )

    def while_closed(self, work: Callable[[], None]) -> None:
        def close_work_and_open() -> None:
            closed = [(layer, layer.source(), layer.crs()) for layer in self._layers() if not layer.isEditable()]
            for layer, _, _ in closed:
                was_blocked = layer.blockSignals(True)  # An open attribute table would go empty, and stay so.
                _set_source(layer, "")
                layer.blockSignals(was_blocked)
            # QGIS closes the connections that it read through only when events are processed.
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            try:
                work()
            finally:
                for layer, source, crs in closed:
                    _set_source(layer, source)
                    if not layer.crs().isValid():  # The user assigned it.
                        layer.setCrs(crs)
                    layer.triggerRepaint()

        if not (self and on_main_thread(close_work_and_open)):
            work()

    def reopen(self) -> None:
        self.while_closed(lambda: None)

    def change(self, change: Callable[[QgsVectorLayer], None]) -> None:
        def change_each() -> None:
            for layer in filter(QgsVectorLayer.isValid, self._layers()):
                change(layer)

        on_main_thread(change_each)

    def _layers(self) -> list[QgsVectorLayer]:
        layers = () if self._data_source.provider == "memory" else self._project.mapLayers().values()
        return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and self._is_replaced(layer)]

    def _is_replaced(self, layer: QgsVectorLayer) -> bool:
        output = self._data_source
        own = DataSource.of_source(layer.providerType(), layer.source())
        return output.overwrites(own.with_table() if output.shares_a_file(own) else own)


def _set_source(layer: QgsVectorLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
