"""A definition, evaluated as QGIS calls an expression function. Render threads may do so at the same time."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import NULL, Qgis, QgsExpression, QgsExpressionContext, QgsGeometry, QgsMessageLog

from ...geodesy_plugin.calc import InputError, may_be_thousands
from ...geodesy_plugin.translation import explain
from ..running.numbers import doubtful_comma
from .aggregates import IN_ANOTHER_LAYER, ProjectLayers, in_one_frame, note_another_layer
from .definitions import GEOMETRIES, Definition
from .frames import layer_frame, named_frame
from .shortcuts import ANSWERS, Shortcut, shortcut

_DISTANCES = ("metres", "start", "end")
_MOST_SHORTCUTS = 64
_COMMA_WAS_REPORTED = "geodesy_toolbox_comma"  # a key in the context's cache


class Function:
    def __init__(self, definition: Definition, layers: ProjectLayers) -> None:
        self._definition = definition
        self._layers = layers
        self._needs_frame = definition.needs_frame
        self._metres = [place for place, name in enumerate(definition.arguments) if name in _DISTANCES]

    def prepare(self, node: Any, parent: QgsExpression, context: QgsExpressionContext | None) -> bool:
        if context and self._needs_frame:
            *arguments, crs = node.args().list()
            geometries = [each for each, name in zip(arguments, self._definition.arguments) if name in GEOMETRIES]
            try:
                if crs.dump() == "''":
                    note_another_layer(geometries, context, self._layers)
            except InputError as error:
                self._report(error, parent)
                return False
        return True

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        if any(value.isEmpty() if isinstance(value, QgsGeometry) else value in (None, NULL) for value in values):
            return None
        for place in self._metres:
            if isinstance(values[place], str) and may_be_thousands(values[place]):
                self._warn_of_comma(context, self._definition.arguments[place])
        try:
            if self._needs_frame:
                values = self._with_frame(values, context, parent, node)
            result = self._definition.evaluate(*values)
        except InputError as error:
            self._report(error, parent)
            return None
        if isinstance(result, np.ndarray):
            return None if np.isnan(result[0]) else result.item()
        return result

    def _report(self, error: InputError, expression: QgsExpression) -> None:
        expression.setEvalErrorString(f"{self._definition.name}: {explain(error)}")

    def _warn_of_comma(self, context: QgsExpressionContext | None, argument: str) -> None:
        """Warn in QGIS's own log, since no run's log can be reached from here: once for all rows of a context."""
        if context is not None:
            if context.hasCachedValue(_COMMA_WAS_REPORTED):
                return
            context.setCachedValue(_COMMA_WAS_REPORTED, True)
        warning = f"{self._definition.name}: {doubtful_comma(argument)}."
        QgsMessageLog.logMessage(warning, "Geodesy Toolbox", Qgis.MessageLevel.Warning)

    def _with_frame(
        self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any
    ) -> list[Any]:
        """The arguments with the frame first, in place of the last one, crs."""
        *values, crs = values
        if not (isinstance(crs, str) and not crs):
            return [named_frame(crs), *values]
        if context and context.hasCachedValue(IN_ANOTHER_LAYER):
            return in_one_frame(values, node.args().list(), parent, context, self._layers)
        return [layer_frame(context), *values]


class QuickFunction(Function):
    """Tries a shortcut first. Each is kept under the name of its CRS, which is the cheapest thing to ask QGIS for."""

    def __init__(self, definition: Definition, layers: ProjectLayers) -> None:
        super().__init__(definition, layers)
        self._shortcuts: dict[str, Shortcut] = {}

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        a, b, crs = values
        if not crs and context is not None and not context.hasCachedValue(IN_ANOTHER_LAYER):
            crs = context.variable("layer_crs") or context.variable("layer_crs_definition")
        if not (crs and isinstance(crs, str)):
            return super().func(values, context, parent, node)
        if crs in self._shortcuts and (answer := self._shortcuts[crs](a, b)) is not None:
            return answer
        answer = super().func(values, context, parent, node)
        if answer is not None and crs not in self._shortcuts and len(self._shortcuts) < _MOST_SHORTCUTS:
            self._shortcuts[crs] = shortcut(
                self._with_frame(values, context, parent, node)[0], ANSWERS[self._definition.name]
            )
        return answer
