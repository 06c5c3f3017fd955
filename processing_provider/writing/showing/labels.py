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
    """The expression for a rounded number and the unit in its heading. A whole number gets no decimals."""
    value = f"round({QgsExpression.quotedColumnRef(field)}, {decimals})"
    return f"format_number({value}, if({value} % 1 = 0, 0, {decimals})) || {_unit_variable(layer, field)}"


def length_with_unit(layer: QgsVectorLayer, field: str) -> str:
    """The expression for a length in any unit: at most six digits and three decimals, and no zeros at the end."""
    length = QgsExpression.quotedColumnRef(field)
    rounded = f"round({length}, clamp(0, 5 - floor(log10(max(abs({length}), 1))), 3))"
    needed = " ".join(f"WHEN round(@length, {decimals}) = @length THEN {decimals}" for decimals in range(3))
    number = f"with_variable('length', {rounded}, format_number(@length, CASE {needed} ELSE 3 END))"
    return f"{number} || {_unit_variable(layer, field)}"


def unit_in(heading: str) -> str:
    """What a heading has in brackets, as in 'Azimuth (gon, Grid north) 2'."""
    found = re.search(r"\(([^()]+)\)( \d+)?$", heading)
    return found[1] if found else ""


def renew_units(layer: QgsVectorLayer) -> None:
    for name in QgsExpressionContextUtils.layerScope(layer).variableNames():
        if name.startswith(_UNIT_OF):
            QgsExpressionContextUtils.setLayerVariable(layer, name, _unit(layer, name.removeprefix(_UNIT_OF)))


def _unit_variable(layer: QgsVectorLayer, field: str) -> str:
    """The expression for a field's unit: a variable, so that it stays true in a style that outlives its result."""
    QgsExpressionContextUtils.setLayerVariable(layer, _UNIT_OF + field, _unit(layer, field))
    return f"coalesce(var({QgsExpression.quotedString(_UNIT_OF + field)}), '')"


def _unit(layer: QgsVectorLayer, field: str) -> str:
    """A field's unit, as it follows a number."""
    unit = unit_in(layer.attributeDisplayName(layer.fields().lookupField(field))).partition(",")[0]
    return unit if unit in ("", "°") else f" {unit}"
