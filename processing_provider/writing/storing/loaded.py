"""The project's layers that show the previous result.

They hold its files open, which Windows takes for a lock, and they remember its fields and rows. So they let go of
their source while it is replaced, and then open it anew. Their names and styles stay.
"""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.translation import tr
from ...running.job import Job
from ...storage.data_source import DataSource
from ...support.threads import ask_main_thread, on_main_thread


class LoadedLayers:
    """The project's layers of one `kind` on an output.

    The user works on while a tool runs, so they are looked up each time, and only on the main thread.
    """

    def __init__(self, job: Job, data_source: DataSource, kind: type[QgsMapLayer] = QgsVectorLayer) -> None:
        self._project = job.context.project() or QgsProject.instance()
        self._log = job.log
        self._data_source = data_source
        self._kind = kind

    def __bool__(self) -> bool:
        """Whether a layer shows the output. One whose table went with the previous file does not."""
        return bool(self._names(lambda layer: layer.isValid() and isinstance(layer, self._kind)))

    def refuse_edits(self) -> None:
        if edited := self._names(_is_edited):
            raise InputError(
                "The output would replace the layer '{layer}', which is being edited. Stop editing it first.",
                layer=edited[0],
            )

    def while_closed(self, work: Callable[[], None]) -> None:
        lost = []

        def close_work_and_open() -> None:
            layers = [layer for layer in self._layers() if not _is_edited(layer)]
            closed = [(layer, layer.source(), layer.crs(), layer.isValid()) for layer in layers]
            for layer in layers:
                was_blocked = layer.blockSignals(True)  # An open attribute table would go empty, and stay so.
                _set_source(layer, "")
                layer.blockSignals(was_blocked)
            # QGIS closes the connections that it read through only when events are processed.
            QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            try:
                work()
            finally:
                for layer, source, crs, was_valid in closed:
                    _set_source(layer, source)
                    if not layer.crs().isValid():  # The user assigned it.
                        layer.setCrs(crs)
                    if was_valid and not layer.isValid():
                        lost.append(layer.name())
                    layer.triggerRepaint()

        if not (self._names(lambda _: True) and on_main_thread(close_work_and_open)):
            work()
        for name in lost:
            message = tr(
                "The layer '{layer}' has lost its data, since the whole of '{output}' was replaced. "
                "To add a result to a GeoPackage, name a table in it.",
                layer=name,
                output=self._data_source.name,
            )
            self._log.warn(message)

    def reopen(self) -> None:
        self.while_closed(lambda: None)

    def change(self, change: Callable[[Any], None]) -> None:
        def change_each() -> None:
            for layer in self._layers():
                if layer.isValid() and isinstance(layer, self._kind):
                    change(layer)

        on_main_thread(change_each)

    def _names(self, is_wanted: Callable[[QgsMapLayer], bool]) -> list[str]:
        if self._data_source.provider == "memory":
            return []
        return ask_main_thread(lambda: [layer.name() for layer in filter(is_wanted, self._layers())])

    def _layers(self) -> list[QgsMapLayer]:
        """The layers that the output replaces. A whole file takes along those of any kind."""
        output = self._data_source
        kind = self._kind if output.table else QgsMapLayer
        return [layer for layer in self._project.mapLayers().values() if isinstance(layer, kind) and self._holds(layer)]

    def _holds(self, layer: QgsMapLayer) -> bool:
        output = self._data_source
        own = DataSource.of_source(layer.providerType(), layer.source())
        return output.overwrites(own.with_table() if output.table and output.shares_a_file(own) else own)


def _is_edited(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and bool(layer.isEditable())


def _set_source(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
