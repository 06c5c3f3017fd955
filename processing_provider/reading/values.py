"""One number for each row: from a field, from an expression, or the same for all."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessingParameters

from ...geodesy_plugin.calc import InputError, parse_angle, parse_number
from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..running.job import Job
from ..running.numbers import Parser, doubtful_comma, has_doubtful_comma
from .batches import Batch
from .row_expression import RowExpression
from .source import Source

Values = Callable[[Batch], Floats]

NUMBER: Parser = parse_number
LATITUDE: Parser = partial(parse_angle, axis="latitude")
LONGITUDE: Parser = partial(parse_angle, axis="longitude")


def coordinate_parsers(frame: Frame) -> tuple[Parser, Parser]:
    return (LONGITUDE, LATITUDE) if frame.degrees_per_unit == 1 else (NUMBER, NUMBER)


def located(batch: Batch, frame: Frame, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Longitude and latitude for one pair of coordinates in each row. Rows that are no place are rejected."""
    lon, lat = frame.to_lonlat(x, y)
    batch.reject_each(frame.faults(x, y, np.isnan(lon)))
    batch.report_contradiction(frame, x, y)
    return lon, lat


def field_values(source: Source, parameter: str, parse: Parser, *, may_be_empty: bool = False) -> Values | None:
    """A reader of the field that a parameter names, if it names one. It rejects rows without a readable value."""
    index = source.field_index(parameter)
    if index is None:
        return None
    return lambda batch: read_numbers(batch, batch.column(index), source.fields.at(index).name(), parse, may_be_empty)


def required_field(job: Job, source: Source, parameter: str) -> int:
    index = source.field_index(parameter)
    if index is None:
        raise job.arguments.missing(parameter)
    return index


def required_field_values(job: Job, source: Source, parameter: str, parse: Parser) -> Values:
    values = field_values(source, parameter, parse)
    if values is None:
        raise job.arguments.missing(parameter)
    return values


def row_values(job: Job, source: Source, parameter: str, parse: Parser, *, may_be_empty: bool = False) -> Values | None:
    """A reader of the parameter's _FIELD twin, or else its expression, or else its number. None if none is given."""
    if from_field := field_values(source, f"{parameter}_FIELD", parse, may_be_empty=may_be_empty):
        if job.arguments.is_given(parameter):
            field = job.arguments.text(f"{parameter}_FIELD")
            number_box = job.arguments.label(parameter)
            job.log.inform(
                tr("The field '{field}' is used, and {parameter} is not.", field=field, parameter=number_box)
            )
        return from_field
    if QgsProcessingParameters.isDynamic(job.arguments.parameters, parameter):
        return _expression_values(job, source, parameter, parse, may_be_empty)
    if not job.arguments.is_set(parameter):
        return None
    number = job.arguments.number(parameter, parse)
    return lambda batch: np.full(len(batch), number)


def required_row_values(job: Job, source: Source, parameter: str, parse: Parser) -> Values:
    values = row_values(job, source, parameter, parse)
    if values is None:
        raise job.arguments.neither(parameter, f"{parameter}_FIELD")
    return values


def _expression_values(job: Job, source: Source, parameter: str, parse: Parser, may_be_empty: bool) -> Values:
    # The property's own evaluation would turn an error into NULL.
    expression = RowExpression(job, source, parameter, job.arguments.parameters[parameter].asExpression())
    return lambda batch: read_numbers(batch, batch.by_row(expression.results(batch)), parameter, parse, may_be_empty)


def read_numbers(batch: Batch, values: Any, name: str, parse: Parser, may_be_empty: bool = False) -> Floats:
    """Numbers from an array of objects, with NaN for the rows that are rejected or empty."""
    if set(map(type, values)) <= {int, float}:
        numbers = np.array(values, dtype=float)
        empty = np.zeros(len(batch), dtype=bool)
    else:
        texts = ["" if value is None else str(value).strip() for value in values]
        numbers = np.array([parsed(text, parse) for text in texts])
        empty = np.array([not text for text in texts])
        in_doubt = np.flatnonzero([has_doubtful_comma(text, parse) for text in texts])
        batch.report(in_doubt, doubtful_comma(name), still_used=True)
    if not may_be_empty:
        batch.reject(empty, tr("'{name}' is empty", name=name))
    if parse is NUMBER:
        cause = tr("'{name}' cannot be read as a number, such as 1234.5", name=name)
    else:
        cause = tr("'{name}' cannot be read as an angle of this kind, such as 45.5 or 45°30'", name=name)
    batch.reject(~np.isfinite(numbers) & ~empty, cause)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def parsed(text: str, parse: Parser) -> float:
    """The number in a text, or NaN if it cannot be read."""
    try:
        return parse(text)
    except InputError:
        return np.nan
