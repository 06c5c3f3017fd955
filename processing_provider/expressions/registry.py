"""The functions' places in QGIS's list.

A parsed expression keeps the position of its function in that list. Taking a function out would leave virtual fields
and styles calling another one, or freed memory. So each is registered once for the life of QGIS, and only what it
does changes when the plugin is unloaded, reloaded or upgraded.
"""

from __future__ import annotations

from typing import Any

import qgis
from qgis.core import QgsExpression, QgsExpressionFunction, QgsFields, QgsProject, QgsVectorLayer

from ...geodesy_plugin.translation import tr
from .aggregates import ProjectLayers
from .definitions import DEFINITIONS, Definition
from .function import Function, QuickFunction
from .shortcuts import ANSWERS

GROUP = "Geodesy"

# QGIS forgets the plugin's own modules when it unloads them. Later versions of the plugin look here too.
_REGISTERED: dict[str, Any] = vars(qgis).setdefault("_geodesy_toolbox_functions", {})


class _Registered(QgsExpressionFunction):
    """A function as QGIS knows it. It is given its `prepare` and `func`, which spares each row a call."""

    def __init__(self, definition: Definition) -> None:
        parameters = [QgsExpressionFunction.Parameter(name) for name in definition.arguments]
        if definition.needs_frame:
            parameters.append(QgsExpressionFunction.Parameter("crs", True, ""))
        super().__init__(definition.name, parameters, GROUP, definition.help())

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


class _Unloaded:
    """What a function does while the plugin is not loaded."""

    def __init__(self, name: str) -> None:
        self._error = tr("{function} needs the plugin Geodesy Toolbox, which is not enabled.", function=name)

    def prepare(self, *_: Any) -> bool:
        return True

    def func(self, values: Any, context: Any, parent: QgsExpression, node: Any) -> None:
        parent.setEvalErrorString(self._error)


class ExpressionFunctions:
    """Makes the functions work, until `withdraw`."""

    def __init__(self) -> None:
        self._layers = ProjectLayers()
        new = [definition for definition in DEFINITIONS if definition.name not in _REGISTERED]
        _REGISTERED.update({definition.name: _Registered(definition) for definition in new})
        for definition in DEFINITIONS:
            kind = QuickFunction if definition.name in ANSWERS else Function
            _hand_over(definition.name, kind(definition, self._layers))
        for definition in new:
            QgsExpression.registerFunction(_REGISTERED[definition.name])
        if new:
            _parse_virtual_fields_anew()

    def withdraw(self) -> None:
        for name in _REGISTERED:
            _hand_over(name, _Unloaded(name))
        self._layers.deleteLater()


def _hand_over(name: str, function: Function | _Unloaded) -> None:
    _REGISTERED[name].prepare = function.prepare
    _REGISTERED[name].func = function.func


def _parse_virtual_fields_anew() -> None:
    """Mend the fields that were parsed before: without our functions, or before version 1.1.0 took its own out."""
    for layer in QgsProject.instance().mapLayers().values():
        fields = layer.fields() if isinstance(layer, QgsVectorLayer) else QgsFields()
        for index in range(len(fields)):
            if fields.fieldOrigin(index) == QgsFields.FieldOrigin.OriginExpression:
                layer.updateExpressionField(index, layer.expressionField(index))
