"""Processing's own dialog, with the obvious fields preselected. Calls without a dialog never guess."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingParameters, QgsVectorLayer
from qgis.PyQt.QtWidgets import QWidget


def dialog_for(tool: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """The tool's dialog, or None to leave it to Processing."""
    fields = [each for each in tool.parameterDefinitions() if "suggest" in each.metadata()]
    if not fields:
        return None
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog  # No stable API, so it may move.
    except ImportError:
        return None
    dialog = AlgorithmDialog(tool, False, parent)
    panel = dialog.mainWidget()
    for field in fields:
        layer_box = panel.wrappers[field.parentLayerParameterName()]
        preselect = partial(_preselect, panel.wrappers[field.name()], panel.processing_context)
        layer_box.widgetValueHasChanged.connect(preselect)
        preselect(layer_box)
    return dialog


def suggested_field(field: QgsProcessingParameterDefinition, layer: QgsVectorLayer) -> str | None:
    patterns = [*field.metadata()["suggest"].split(";"), *[field.metadata()["in_tables"]] * (not layer.isSpatial())]
    names = (name for pattern in patterns for name in layer.fields().names() if re.fullmatch(pattern, name, re.I))
    return next(names, None)


def _preselect(field_box: Any, context: Any, layer_box: Any) -> None:
    source = getattr(layer_box.parameterValue(), "source", layer_box.parameterValue())  # as with a selection
    layer = QgsProcessingParameters.parameterAsVectorLayer(layer_box.parameterDefinition(), source, context)
    if layer is not None and (name := suggested_field(field_box.parameterDefinition(), layer)):
        field_box.setParameterValue(name, context)
