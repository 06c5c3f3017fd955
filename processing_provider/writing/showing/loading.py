"""Having QGIS load a result into the project when the run is over."""

from __future__ import annotations

from collections import deque
from typing import Any, Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ...running.job import Job


class _WhenLoaded(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, show: Callable[[Any], None]) -> None:
        super().__init__()
        self._show = show
        _waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._show(layer)
        if self in _waiting:
            _waiting.remove(self)


# QGIS owns a post-processor, but does not keep its Python half alive. Batch mode has many waiting at once.
_waiting: deque[_WhenLoaded] = deque(maxlen=10_000)


def destination_project(job: Job, parameter: str) -> QgsProject | None:
    """The project that a result is to be loaded into, if any."""
    given = job.arguments.parameters.get(parameter)
    return given.destinationProject if isinstance(given, QgsProcessingOutputLayerDefinition) else None


def load_when_done(job: Job, parameter: str, show: Callable[[Any], None], name: str = "") -> None:
    """Load a published result if that was asked for, and then `show` it. `name` serves unless the user gave one."""
    if (project := destination_project(job, parameter)) is None:
        return
    definition = job.arguments.tool.parameterDefinition(parameter)
    title = (
        job.arguments.parameters[parameter].destinationName or name or _after_the_input(job, definition.description())
    )
    hints = QgsProcessingUtils.LayerHint
    hint = hints.Raster if definition.type() == "rasterDestination" else hints.Vector
    result = job.results[parameter]
    job.context.addLayerToLoadOnCompletion(result, QgsProcessingContext.LayerDetails(title, project, parameter, hint))
    job.context.layerToLoadOnCompletionDetails(result).setPostProcessor(_WhenLoaded(show))


def _after_the_input(job: Job, title: str) -> str:
    """A result's title, behind the name of the run's first layer if it has one."""
    given = job.arguments
    inputs = (each.name() for each in given.tool.parameterDefinitions() if each.type() == "source")
    first = next(filter(given.is_given, inputs), None)
    name = first and given.ask_layer(first, QgsVectorLayer.name)
    return f"{name} \N{EN DASH} {title}" if name else title
