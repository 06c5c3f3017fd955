"""One run of a tool: its parameters, its log and progress, and its end."""

from __future__ import annotations

import math
from contextlib import ExitStack
from functools import cached_property
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.figure import NAMED_FIGURES, Figure
from ...geodesy_plugin.calc.interruption import interruptible
from ...geodesy_plugin.calc.text import parse_number
from ...geodesy_plugin.translation import explain, tr
from .compat import in_qgis_process, is_null, push_warning
from .problems import Tally
from .units import UNITS, Unit

DEFAULT_MAX_LENGTH = 50_000.0


class Job:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> None:
        self.tool = tool
        self.parameters = parameters
        self.context = context
        self.feedback = feedback or QgsProcessingFeedback()
        self.results: dict[str, Any] = {}
        self.at_end = ExitStack()  # Outputs enter here, to be published or discarded.
        self._tallies: list[Tally] = []
        self._stage = (0.0, 1.0)

    def run(self, work: Callable[[Job], None]) -> dict[str, Any]:
        if failure := self._failure_of(work):
            # QGIS never frees an exception that reaches it, so this one leaves behind the frames that read inputs.
            raise QgsProcessingException(failure)
        for tally in self._tallies:
            for warning in tally.warnings():
                self.warn(warning)
        return {**self.results, "PROBLEMS": sum(tally.total for tally in self._tallies)}

    def _failure_of(self, work: Callable[[Job], None]) -> str | None:
        try:
            with self.at_end, interruptible(self.stop_if_cancelled):
                work(self)
                self.stage(1, 1)
        except InputError as error:
            return explain(error)
        return None

    def tally(self, subject: str) -> Tally:
        self._tallies.append(Tally(subject))
        return self._tallies[-1]

    def inform(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        push_warning(self.feedback, message)

    def stage(self, start: float, end: float) -> None:
        """Give the work that follows its stretch of the progress bar."""
        self._stage = start, end
        self.advance(0)

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise InputError("Cancelled. No result was kept.")

    def advance(self, share: float) -> None:
        """Report that a share of the stage is done."""
        if in_qgis_process():  # It notices Ctrl+C only when it prints, which can be seconds apart.
            QgsApplication.processEvents()
        self.stop_if_cancelled()
        start, end = self._stage
        self.feedback.setProgress(max(self.feedback.progress(), 100 * (start + share * (end - start))))

    def label(self, name: str) -> str:
        return f"'{self.tool.parameterDefinition(name).description()}' ({name})"

    def missing(self, name: str) -> InputError:
        return InputError("{parameter} needs a value.", parameter=self.label(name))

    def neither(self, name: str, other: str) -> InputError:
        return InputError("Give either {one} or {other}.", one=self.label(name), other=self.label(other))

    def is_set(self, name: str) -> bool:
        """Whether the parameter has a value of its own or a default."""
        definition, value = self.tool.parameterDefinition(name), self.parameters.get(name)
        if definition is None:
            return False
        return not (is_null(value) or (isinstance(value, str) and not value)) or not is_null(definition.defaultValue())

    def text(self, name: str) -> str:
        return str(self.tool.parameterAsString(self.parameters, name, self.context)) if self.is_set(name) else ""

    def flag(self, name: str) -> bool:
        return bool(self.tool.parameterAsBoolean(self.parameters, name, self.context))

    def option(self, name: str) -> int:
        return int(self.tool.parameterAsEnum(self.parameters, name, self.context))

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        crs = self.tool.parameterAsCrs(self.parameters, name, self.context)
        if not crs.isValid():
            raise InputError("{parameter} is not a known CRS.", parameter=self.label(name))
        return crs

    def number(self, name: str, parse: Callable[[str], float] = parse_number) -> float:
        if not self.is_set(name):
            raise self.missing(name)
        given = self.parameters.get(name)
        if isinstance(given, str) and given:  # QGIS would take text that it cannot read for 0.
            try:
                return parse(given)
            except InputError as error:
                raise InputError("{parameter}: {reason}", parameter=self.label(name), reason=explain(error)) from None
        value = float(self.tool.parameterAsDouble(self.parameters, name, self.context))
        if not math.isfinite(value):
            raise InputError("{parameter} must be a finite number.", parameter=self.label(name))
        return value

    def whole_number(self, name: str, least: int) -> int:
        value = self.number(name)
        if value < least or value % 1:
            raise InputError(
                "{parameter} must be a whole number of at least {least}.", parameter=self.label(name), least=least
            )
        return int(value)

    def length(self, name: str, *, may_be_zero: bool = False) -> float | None:
        """An optional distance in the run's units, as metres."""
        if not self.is_set(name):
            return None
        value = self.number(name)
        if value < 0 or (value == 0 and not may_be_zero):
            raise InputError("{parameter} must be greater than zero.", parameter=self.label(name))
        return value * self.unit.metres

    @property
    def max_length(self) -> float:
        return self.length("MAX_LENGTH") or DEFAULT_MAX_LENGTH

    @cached_property
    def unit(self) -> Unit:
        return UNITS[self.option("UNITS") if self.is_set("UNITS") else 0]

    def feature_source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.tool.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise QgsProcessingException(self.tool.invalidSourceError(self.parameters, name))
        return source

    def vector_layer(self, name: str) -> QgsVectorLayer | None:
        """The layer behind a feature source, to learn where it is stored. Features are read from the source."""
        value = self.parameters.get(name)
        if isinstance(value, QgsVectorLayer):
            return value
        return QgsProcessingUtils.mapLayerFromString(self.location(name), self.context)

    def location(self, name: str) -> str:
        """The text behind a source or an output, without opening it."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return str(value or "")

    def figure(self, own: Figure) -> Figure:
        """The figure that EARTH_MODEL chooses, given the layer's own. The log names it."""
        figures = (own, *NAMED_FIGURES)
        model = self.option("EARTH_MODEL")
        if model < len(figures):
            figure = figures[model]
        else:
            figure = Figure(self.number("SEMI_MAJOR"), self.number("INVERSE_FLATTENING"), tr("Custom"))
        self.inform(
            tr(
                "Figure: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})",
                name=figure.name,
                a=figure.semi_major,
                inverse_flattening=figure.inverse_flattening,
            )
        )
        return figure
