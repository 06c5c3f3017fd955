"""The values that a tool was given, checked and in the types that it works with."""

from __future__ import annotations

import datetime
import math
from functools import cached_property
from typing import Any, Callable, TypeVar

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread

from ...geodesy_plugin.calc import (
    AIRY1830,
    CLARKE1866,
    GRS80,
    SPHERE,
    WGS72,
    WGS84,
    Ellipsoid,
    InputError,
    parse_number,
    translatable,
)
from ...geodesy_plugin.calc.algorithms.drawing import DEFAULT_MAX_LENGTH
from ...geodesy_plugin.translation import explain, tr
from ..support.compat import is_null
from ..support.threads import ask_main_thread
from .log import Log
from .numbers import Parser, doubtful_comma, has_doubtful_comma
from .units import AZIMUTH_UNITS, HEIGHT_UNITS, UNITS, North, Unit, Units

OWN, CUSTOM = translatable("The layer's own ellipsoid"), translatable("Custom")
# Each label with its ellipsoid. Saved models store an option's number, so a new one goes last.
EARTH_MODELS: dict[str, Ellipsoid | None] = {
    OWN: None,
    **{each.name: each for each in (WGS84, GRS80, WGS72, CLARKE1866, AIRY1830)},
    translatable("Sphere of radius 6371 km"): SPHERE,
    CUSTOM: None,
}
LONGEST = 1e12  # metres, for a radius or a height: beyond that, rounding exceeds 0.1 mm
_SMALLEST_BODY = 1e-6  # metres
_MOST_COUNTED = 1e18  # It fits an integer of numpy, and means all or too many, as any greater count does.

Answer = TypeVar("Answer")


class Arguments:
    """The parameter values of a run. Where one can be taken in more than one way, the log says which."""

    def __init__(
        self, tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self.tool = tool
        self.parameters = parameters
        self.context = context
        self._log = log

    def label(self, name: str) -> str:
        return f"'{self.tool.parameterDefinition(name).description()}' ({name})"

    def missing(self, name: str) -> InputError:
        return InputError("{parameter} needs a value.", parameter=self.label(name))

    def neither(self, name: str, other: str) -> InputError:
        return InputError("Give either {one} or {other}.", one=self.label(name), other=self.label(other))

    def overrides(self, name: str, other: str) -> str:
        """The sentence for a parameter that is used instead of another."""
        return tr("{parameter} is used, and {other} is not.", parameter=self.label(name), other=self.label(other))

    def is_given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not (is_null(value) or (isinstance(value, str) and not value))

    def is_set(self, name: str) -> bool:
        """Whether the parameter has a value of its own or a default."""
        definition = self.tool.parameterDefinition(name)
        return definition is not None and (self.is_given(name) or not is_null(definition.defaultValue()))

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

    def output_crs(self, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        given = self.parameters.get("OUTPUT_CRS")
        is_blank = isinstance(given, QgsCoordinateReferenceSystem) and not given.isValid()  # as a dialog may leave it
        return self.crs("OUTPUT_CRS") if self.is_set("OUTPUT_CRS") and not is_blank else own

    def number(self, name: str, parse: Parser = parse_number) -> float:
        """A finite number. Text is read like a cell, with the same warning."""
        if not self.is_set(name):
            raise self.missing(name)
        given: Any = self.parameters.get(name)
        if isinstance(given, QgsProperty):
            given = self._value_of(name, given)
        if isinstance(given, str) and given:  # QGIS would take text that it cannot read for 0.
            if has_doubtful_comma(given, parse):
                self._log.warn_once(f"comma in {name}", f"{doubtful_comma(name)}.")
            try:
                return parse(given)
            except InputError as error:
                raise InputError("{parameter}: {reason}", parameter=self.label(name), reason=explain(error)) from None
        is_number = isinstance(given, np.number)  # QGIS would take one of numpy's for 0, too.
        value = float(given if is_number else self.tool.parameterAsDouble(self.parameters, name, self.context))
        if not math.isfinite(value):
            raise InputError("{parameter} must be a finite number.", parameter=self.label(name))
        return value

    def _value_of(self, name: str, setting: QgsProperty) -> Any:
        """The one value of an expression. Where it needs a row, QGIS would take the default or 0."""
        context = self.context.expressionContext()
        value = setting.value(context)[0]
        if is_null(value) and setting.isActive() and QgsExpression(setting.asExpression()).referencedColumns():
            raise InputError(
                "{parameter} is the same for the whole run, so it cannot come from a field. Give a number.",
                parameter=self.label(name),
            )
        return value

    def require_within(self, name: str, value: float, least: float = -math.inf, most: float = math.inf) -> float:
        """A parameter's value, unless it is beyond what the arithmetic can carry."""
        if not least <= value <= most:
            raise InputError("{parameter} is too small or too large to calculate with.", parameter=self.label(name))
        return value

    def positive_number(self, name: str, parse: Parser = parse_number, *, may_be_zero: bool = False) -> float:
        value = self.number(name, parse)
        if value < 0 or (value == 0 and not may_be_zero):
            raise InputError("{parameter} must be greater than zero.", parameter=self.label(name))
        return value

    def whole_number(self, name: str, least: int) -> int:
        value = self.number(name)
        if value < least or value % 1:
            raise InputError(
                "{parameter} must be a whole number of at least {least}.", parameter=self.label(name), least=least
            )
        return int(min(value, _MOST_COUNTED))

    def length(self, name: str, *, may_be_zero: bool = False) -> float | None:
        """An optional distance in the run's units, as metres."""
        return self.positive_number(name, may_be_zero=may_be_zero) * self.unit.metres if self.is_set(name) else None

    @property
    def max_length(self) -> float:
        return self.length("MAX_LENGTH") or DEFAULT_MAX_LENGTH

    @cached_property
    def units(self) -> Units:
        distance, height, azimuth, north = (
            self.option(name) if self.is_set(name) else 0
            for name in ("UNITS", "HEIGHT_UNITS", "AZIMUTH_UNITS", "NORTH")
        )
        return Units(UNITS[distance], HEIGHT_UNITS[height], AZIMUTH_UNITS[azimuth], North(north))

    @property
    def unit(self) -> Unit:
        return self.units.distance

    @cached_property
    def date(self) -> datetime.date:
        text = self.text("DATE").strip()
        try:
            return datetime.datetime.fromisoformat(text).date() if text else datetime.date.today()
        except ValueError:
            raise InputError("The date '{text}' cannot be read. Write it like 2026-07-01.", text=text) from None

    def feature_source(self, name: str) -> QgsProcessingFeatureSource:
        source = self.tool.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise QgsProcessingException(self.tool.invalidSourceError(self.parameters, name))
        return source

    def ask_layer(self, name: str, question: Callable[[QgsVectorLayer], Answer]) -> Answer | None:
        """Learn something of the layer behind a feature source, on the thread that owns it. None if there is none.

        The answer must be plain values, since the user may remove the layer while the run goes on.
        """

        def answer() -> Answer | None:
            return None if layer is None or sip.isdeleted(layer) else question(layer)

        layer = self.vector_layer(name)
        return answer() if layer is None or layer.thread() == QThread.currentThread() else ask_main_thread(answer)

    def vector_layer(self, name: str) -> QgsVectorLayer | None:
        """The layer behind a feature source, which may belong to another thread: see `ask_layer`."""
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

    def ellipsoid(self, own: Ellipsoid) -> Ellipsoid:
        """The ellipsoid that EARTH_MODEL chooses, given the layer's own. The log names it."""
        model = list(EARTH_MODELS)[self.option("EARTH_MODEL")]
        if model != CUSTOM:
            ellipsoid = EARTH_MODELS[model] or own
            self._warn_of_unused_custom_ellipsoid()
        else:
            ellipsoid = Ellipsoid(self.number("SEMI_MAJOR"), self.number("INVERSE_FLATTENING"), tr("Custom"))
            self.require_within("SEMI_MAJOR", ellipsoid.semi_major, _SMALLEST_BODY, LONGEST)
        self._log.inform(_description(ellipsoid))
        return ellipsoid

    def _warn_of_unused_custom_ellipsoid(self) -> None:
        for name, default in (("SEMI_MAJOR", WGS84.semi_major), ("INVERSE_FLATTENING", WGS84.inverse_flattening)):
            value = self.tool.parameterAsDouble(self.parameters, name, self.context)
            if not math.isclose(value, default, rel_tol=2e-9):  # Some dialogs keep only six decimals.
                unused = tr(
                    "{parameter} is ignored, because the Earth model is not Custom.", parameter=self.label(name)
                )
                self._log.warn(unused)


def _description(ellipsoid: Ellipsoid) -> str:
    """An ellipsoid's name, with its figures unless it is one of the Earth models."""
    known, figures = EARTH_MODELS.get(ellipsoid.name), (ellipsoid.semi_major, ellipsoid.inverse_flattening)
    if known and np.allclose(figures, (known.semi_major, known.inverse_flattening), rtol=1e-9):
        return tr("Ellipsoid: {name}.", name=ellipsoid.name)
    return tr(
        "Ellipsoid: {name} (a = {a:.12g} m, 1/f = {inverse_flattening:.12g})",
        name=ellipsoid.name,
        a=ellipsoid.semi_major,
        inverse_flattening=ellipsoid.inverse_flattening,
    )
