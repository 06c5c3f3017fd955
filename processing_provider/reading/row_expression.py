"""A QGIS expression that is evaluated for each feature of a source."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.translation import tr
from ..running.job import Job
from .batches import Batch
from .source import Source


class RowExpression:
    """The expression `text`, which the user gave in `parameter`."""

    def __init__(self, job: Job, source: Source, parameter: str, text: str) -> None:
        given = job.arguments
        self._parameter = parameter
        self._expression = QgsExpression(text)
        self._context = given.tool.createExpressionContext(given.parameters, job.context, source.layer)
        self._context.setFields(source.fields)
        if not self._expression.prepare(self._context):
            raise InputError(
                "The expression for {parameter} cannot be evaluated: {reason}",
                parameter=given.label(parameter),
                reason=(self._expression.parserErrorString() or self._expression.evalErrorString()).strip(),
            )

    def results(self, batch: Batch) -> list[Any]:
        """One result for each feature. The rows of those for which it fails are rejected."""
        results = []
        failed = []
        for feature in batch.features:
            self._context.setFeature(feature)
            results.append(self._expression.evaluate(self._context))
            failed.append(self._expression.hasEvalError())
        batch.reject(np.array(failed)[batch.feature], tr("the expression for '{name}' fails", name=self._parameter))
        return results
