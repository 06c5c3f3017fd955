"""Parameters that accept more than QGIS's own, and leave the judgement to the run, which can name the cause."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..support.compat import is_null


class NumberOrTwin(QgsProcessingParameterNumber):
    """Dialogs show it as required, yet a call may leave it out and give its twin, such as a field."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return is_null(value) or isinstance(value, str) or bool(super().checkValueIsAcceptable(value, context))


class TextOrTwin(QgsProcessingParameterString):
    """The same for text."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return is_null(value) or isinstance(value, str) or bool(super().checkValueIsAcceptable(value, context))


class Place(QgsProcessingParameterPoint):
    """It may be text as people write it, such as 51.47N 0.46W."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return bool(value.strip() if isinstance(value, str) else super().checkValueIsAcceptable(value, context))
