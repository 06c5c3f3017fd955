"""Parameters that accept more than QGIS's own, and leave the judgement to the run, which can name the cause."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..support.compat import is_null


class NumberParameter(QgsProcessingParameterNumber):
    """A number that may be text, such as 42 gon. Even if dialogs require it, a call may give its twin instead."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        is_left_to_the_run = is_null(value) or isinstance(value, (str, np.number))
        return is_left_to_the_run or bool(super().checkValueIsAcceptable(value, context))


class TextParameter(QgsProcessingParameterString):
    """Text that a call may replace by its twin, even if dialogs show it as required."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return is_null(value) or isinstance(value, str) or bool(super().checkValueIsAcceptable(value, context))


class PlaceParameter(QgsProcessingParameterPoint):
    """A place that may be text as people write it, such as 51.47N 0.46W."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        if isinstance(value, str):
            return bool(value.strip() or self.flags() & self.Flag.FlagOptional)
        return isinstance(value, QgsPointXY) or bool(super().checkValueIsAcceptable(value, context))
