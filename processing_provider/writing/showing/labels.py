"""Labels that can be read on any background."""

from __future__ import annotations

import re

from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

Placement = QgsPalLayerSettings.Placement
_UNIT_OF = "unit_of_"


def label(layer: QgsVectorLayer, expression: str, placement: QgsPalLayerSettings.Placement, *, gap: float = 0) -> None:
    """Label a layer with an expression. `gap` is in millimetres."""
    halo = QgsTextBufferSettings()
    text = QgsTextFormat()
    settings = QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text.setSize(8)
    text.setColor(QColor("#222222"))
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.dist = placement, gap
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def with_unit(layer: QgsVectorLayer, field: str, decimals: int) -> str:
    """The expression for a rounded number and the unit in its heading. A whole number gets no decimals.

    The unit is a variable of the layer, so that it stays true in a style that outlives its result.
    """
    QgsExpressionContextUtils.setLayerVariable(layer, _UNIT_OF + field, _unit(layer, field))
    value = f"round({QgsExpression.quotedColumnRef(field)}, {decimals})"
    unit = QgsExpression.quotedString(_UNIT_OF + field)
    return f"format_number({value}, if({value} % 1 = 0, 0, {decimals})) || coalesce(var({unit}), '')"


def renew_units(layer: QgsVectorLayer) -> None:
    for name in QgsExpressionContextUtils.layerScope(layer).variableNames():
        if name.startswith(_UNIT_OF):
            QgsExpressionContextUtils.setLayerVariable(layer, name, _unit(layer, name.removeprefix(_UNIT_OF)))


def _unit(layer: QgsVectorLayer, field: str) -> str:
    """The unit in a field's heading, as in 'Azimuth (gon, Grid north) 2'."""
    found = re.search(r"\(([^(,)]+)[^()]*\)( \d+)?$", layer.attributeDisplayName(layer.fields().lookupField(field)))
    return "" if found is None else found[1] if found[1] == "°" else f" {found[1]}"
