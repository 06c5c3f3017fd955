"""A definition as QGIS wants an expression function."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import NULL, QgsExpression, QgsExpressionContext, QgsExpressionFunction, QgsGeometry

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.translation import explain
from .definitions import DEFINITIONS, Definition
from .frames import in_inner_frame, inner_frame, inner_layers, layer_frame, named_frame
from .shortcuts import ANSWERS, Shortcut, shortcut

GROUP = "Geodesy"

_IN_ANOTHER_LAYER = "geodesy:in another layer"  # a key in the context's cache
_MOST_SHORTCUTS = 64


def expression_functions() -> list[QgsExpressionFunction]:
    return [(QuickFunction if each.name in ANSWERS else Function)(each) for each in DEFINITIONS]


class Function(QgsExpressionFunction):
    def __init__(self, definition: Definition) -> None:
        parameters = [QgsExpressionFunction.Parameter(name) for name in definition.arguments]
        if definition.needs_frame:
            parameters.append(QgsExpressionFunction.Parameter("crs", True, ""))
        super().__init__(definition.name, parameters, GROUP, definition.help())
        self._definition = definition

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def prepare(self, node: Any, parent: QgsExpression, context: QgsExpressionContext | None) -> bool:
        if context and self._definition.needs_frame and inner_layers(context, node.dump()):
            context.setCachedValue(_IN_ANOTHER_LAYER, True)
        return True

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        if any(value.isEmpty() if isinstance(value, QgsGeometry) else value in (None, NULL) for value in values):
            return None
        try:
            if self._definition.needs_frame:
                values = _with_frame(values, context, node)
            result = self._definition.evaluate(*values)
        except InputError as error:
            parent.setEvalErrorString(f"{self.name()}: {explain(error)}")
            return None
        if isinstance(result, np.ndarray):
            return None if np.isnan(result[0]) else result.item()
        return result


class QuickFunction(Function):
    """Tries a shortcut first. Each is kept under the name of its CRS, which is the cheapest thing to ask QGIS for."""

    def __init__(self, definition: Definition) -> None:
        super().__init__(definition)
        self._shortcuts: dict[str, Shortcut] = {}

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        a, b, crs = values
        if not crs and context is not None and not context.hasCachedValue(_IN_ANOTHER_LAYER):
            crs = context.variable("layer_crs") or context.variable("layer_crs_definition")
        if not (crs and isinstance(crs, str)):
            return super().func(values, context, parent, node)
        if crs in self._shortcuts and (answer := self._shortcuts[crs](a, b)) is not None:
            return answer
        answer = super().func(values, context, parent, node)
        if answer is not None and crs not in self._shortcuts and len(self._shortcuts) < _MOST_SHORTCUTS:
            self._shortcuts[crs] = shortcut(_with_frame(values, context, node)[0], ANSWERS[self.name()])
        return answer


def _with_frame(values: list[Any], context: QgsExpressionContext | None, node: Any) -> list[Any]:
    """The arguments with the frame first, in place of the last one, crs."""
    *values, crs = values
    if not (isinstance(crs, str) and not crs):
        return [named_frame(crs), *values]
    if context and context.hasCachedValue(_IN_ANOTHER_LAYER) and (layers := inner_layers(context, node.dump())):
        frame = inner_frame(context, layers)
        arguments = (argument.dump() for argument in node.args().list())
        return [frame, *(in_inner_frame(value, text, context, frame) for value, text in zip(values, arguments))]
    return [layer_frame(context), *values]
