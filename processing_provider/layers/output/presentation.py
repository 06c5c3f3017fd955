"""Aliases and styles for a result that is loaded into a project."""

from __future__ import annotations

from collections import deque
from typing import Callable

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

# Takes the layer, and for each of the tool's columns the name that it got there.
Style = Callable[[QgsVectorLayer, dict[str, str]], None]

# QGIS owns a post-processor, but does not keep its Python half alive. Batch mode has many waiting at once.
_waiting: deque[Presentation] = deque(maxlen=10_000)


class Presentation(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, aliases: dict[str, str], names: dict[str, str], style: Style | None) -> None:
        super().__init__()
        self._aliases, self._names, self._style = aliases, names, style
        _waiting.append(self)

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        for name, alias in self._aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        if self._style:
            self._style(layer, self._names)
            layer.triggerRepaint()
        if self in _waiting:
            _waiting.remove(self)
