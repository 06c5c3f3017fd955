"""Aliases and styles for a result that is loaded into a project."""

from __future__ import annotations

from collections import deque
from typing import Callable

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..declaring.columns import Column
from ..running.job import Job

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


def load_when_done(
    job: Job,
    definition: QgsProcessingOutputLayerDefinition,
    names: list[tuple[Column, str]],
    style: Style | None,
    name: str,
) -> None:
    result, hint = job.results["OUTPUT"], QgsProcessingUtils.LayerHint.Vector
    title = definition.destinationName or name or job.arguments.tool.parameterDefinition("OUTPUT").description()
    details = QgsProcessingContext.LayerDetails(title, definition.destinationProject, "OUTPUT", hint)
    job.context.addLayerToLoadOnCompletion(result, details)
    aliases = {name: column.alias(job.arguments.units) for column, name in names if column.meaning}
    presentation = Presentation(aliases, {column.name: name for column, name in names}, style)
    job.context.layerToLoadOnCompletionDetails(result).setPostProcessor(presentation)
