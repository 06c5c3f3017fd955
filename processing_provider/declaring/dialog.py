"""Processing's own dialog, with the obvious inputs preselected and the last units. Calls without it never guess.

That dialog is no stable API. Where it is not as expected, Processing opens it by itself, without these additions.
"""

from __future__ import annotations

import importlib
import re
import weakref
from contextlib import suppress
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...geodesy_plugin.translation import tr
from .rasters import TerrainChoice

_DIALOGS = (
    ("processing.gui.algorithm_widget", "AlgorithmWidget"),  # from QGIS 4.2
    ("processing.gui.AlgorithmDialog", "AlgorithmDialog"),
)
_REMEMBERED = ("UNITS", "HEIGHT_UNITS", "AZIMUTH_UNITS", "SPEED_UNITS")
_SETTINGS = "geodesy_toolbox/last"
# Tools and groups whose units belong to their own trade, such as a deed's survey feet. All others share theirs.
_OWN_UNITS = ("traverse", "track", "crossings", "terrain", "satellites")
_LINES_OF_A_DEED = 9


def dialog_for(tool: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """The tool's dialog, or None to leave it to Processing."""
    dialog = _processings_dialog(tool, parent)
    if dialog is not None:
        for addition in (_preselect_fields, _preselect_terrain, _make_room_for_text, _remember_units):
            with suppress(AttributeError, KeyError, TypeError):
                addition(tool, dialog)
    return dialog


def suggested_field(field: QgsProcessingParameterDefinition, layer: QgsVectorLayer) -> str | None:
    patterns = [*field.metadata()["suggest"].split(";"), *[field.metadata()["in_tables"]] * (not layer.isSpatial())]
    names = (name for pattern in patterns for name in layer.fields().names() if re.fullmatch(pattern, name, re.I))
    return next(names, None)


def _processings_dialog(tool: QgsProcessingAlgorithm, parent: QWidget | None) -> Any:
    for module, name in _DIALOGS:
        with suppress(ImportError, TypeError):  # The latter is for another signature, or no such class.
            make: Any = getattr(importlib.import_module(module), name, None)
            return make(tool, parent=parent)
    return None


def _box(dialog: Any, name: str) -> Any:
    """The widget wrapper of a parameter. From QGIS 4.4 the panel is C++, and has methods for what were attributes."""
    panel = dialog.mainWidget()
    return panel.wrapper(name) if callable(panel.wrappers) else panel.wrappers[name]


def _context(dialog: Any) -> Any:
    panel = dialog.mainWidget()
    return panel.processingContext() if callable(panel.wrappers) else panel.processing_context


def _preselect_fields(tool: QgsProcessingAlgorithm, dialog: Any) -> None:
    for field in tool.parameterDefinitions():
        if "suggest" in field.metadata():
            layer_box = _box(dialog, field.parentLayerParameterName())
            preselect = partial(_preselect, _box(dialog, field.name()), _context(dialog))
            preselect(layer_box)
            layer_box.widgetValueHasChanged.connect(preselect)


def _preselect(field_box: Any, context: Any, layer_box: Any) -> None:
    source = getattr(layer_box.parameterValue(), "source", layer_box.parameterValue())  # as with a selection
    layer = QgsProcessingParameters.parameterAsVectorLayer(layer_box.parameterDefinition(), source, context)
    if layer is not None and (name := suggested_field(field_box.parameterDefinition(), layer)):
        field_box.setParameterValue(name, context)


def _preselect_terrain(tool: QgsProcessingAlgorithm, dialog: Any) -> None:
    terrain = tool.parameterDefinition("TERRAIN")
    if terrain is not None and not terrain.flags() & terrain.Flag.FlagOptional:
        box = _box(dialog, "TERRAIN")
        if choice := TerrainChoice.preselect(box.parameterValue()):
            dialog.setParameters({"TERRAIN": choice})
        else:  # A box that needs a layer ignores an empty value.
            box.wrappedWidget().findChild(QComboBox).setCurrentIndex(-1)


def _make_room_for_text(tool: QgsProcessingAlgorithm, dialog: Any) -> None:
    for text in tool.parameterDefinitions():
        if text.type() == "string" and text.multiLine():
            box = _box(dialog, text.name()).wrappedWidget()
            box.setMinimumHeight(_LINES_OF_A_DEED * box.fontMetrics().lineSpacing())


def _remember_units(tool: QgsProcessingAlgorithm, dialog: Any) -> None:
    """Start with the units of the last job of this kind, unless a script or the History fills the dialog in."""
    kind = next((each for each in (tool.name(), tool.groupId()) if each in _OWN_UNITS), "general")
    definitions = [each for each in tool.parameterDefinitions() if each.name() in _REMEMBERED]
    boxes = {each.name(): _box(dialog, each.name()) for each in definitions}
    last = {each.name(): _last_option(kind, each) for each in definitions}
    message_bar = dialog.messageBar()
    own = weakref.ref(dialog)  # In a cycle, a dialog without a parent could be collected at any time, on any thread.
    fill_in = type(dialog).setParameters

    def fill_in_with_default_units(parameters: dict[str, Any]) -> None:
        if parameters:  # Their numbers are in the units that they name, or else in the default ones.
            message_bar.clearWidgets()
            fill_in(own(), dict.fromkeys(last, 0) | parameters)

    def remember(is_successful: bool, _: object) -> None:
        for name, box in boxes.items() if is_successful else ():
            QgsSettings().setValue(f"{_SETTINGS}/{kind}/{name}", box.parameterValue())

    dialog.algorithmFinished.connect(remember)
    dialog.setParameters = fill_in_with_default_units
    fill_in(dialog, last)
    hidden = [
        f"{each.description()}: {each.options()[last[each.name()]]}"
        for each in definitions
        if last[each.name()] and each.flags() & each.Flag.FlagAdvanced
    ]
    if hidden:
        message = tr("As last time, in the advanced parameters: {units}.", units="; ".join(hidden))
        message_bar.pushMessage(message, duration=0)


def _last_option(kind: str, definition: QgsProcessingParameterDefinition) -> int:
    option = QgsSettings().value(f"{_SETTINGS}/{kind}/{definition.name()}", 0, int)
    return int(option) if 0 <= option < len(definition.options()) else 0
