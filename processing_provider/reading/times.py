"""A time for each row, from a field of date-times, numbers or text."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime, Qt, QTime

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.support import Bools, Floats, Ints, Table
from ...geodesy_plugin.calc.text.numbers import NUMBER
from ...geodesy_plugin.notation.times import DAY, Time, parse_time
from ...geodesy_plugin.translation import tr
from ..running.job import Job
from ..support.compat import as_text
from .batches import Batch
from .source import Source
from .stored_times import StoredTimes

_MOST_SECONDS = 1e11  # in the year 5138
_MILLISECONDS = (3e11, 1e13)  # from 1979. Below lie dates such as 202607011230, and above 20260701123000.
_LOCAL = Qt.TimeSpec.LocalTime
_SHORT_DATE = re.compile(r"(\d\d)[-/.]\d\d[-/.](\d\d)(?!\d)")
_NEARLY_A_DAY = 22 * 3600


class DateOrder(IntEnum):
    """The options of DAY_FIRST."""

    UNKNOWN = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


@dataclass(frozen=True)
class Times(Table):
    seconds: Floats  # since 1970, and for the day first where a date can be read both ways
    swap: Ints  # the days to add if the month comes first
    has_zone: Bools


class TimeReader:
    """Reads the field that a parameter names. Whether days or months come first is known only after the last batch."""

    def __init__(self, job: Job, source: Source, field: int) -> None:
        self._job = job
        self._source = source
        self._field = field
        self._name = source.fields.at(field).name()
        self._chosen = DateOrder(job.arguments.option("DAY_FIRST"))
        self._examples: dict[DateOrder, str] = {}  # a date that shows each order, or leaves it unknown
        self._times_of_day: list[float] = []  # the first and last of each batch, among those without a date
        self._short_dates: set[tuple[str, ...]] = set()  # the first and last number of those such as 26/07/31
        self._readable = 0
        self._undated = 0

    def read(self, batch: Batch) -> Times:
        """The rows' times. A row without one is rejected."""
        values = batch.column(self._field)
        kinds = set(map(type, values))
        is_empty = np.zeros(len(batch), dtype=bool)
        if kinds - {QDateTime, int, float}:
            is_empty[:] = [value is None or (isinstance(value, str) and not value.strip()) for value in values]
        batch.reject(is_empty, tr("'{name}' is empty", name=self._name))
        times = Times(np.full(len(batch), np.nan), np.zeros(len(batch), np.int16), np.ones(len(batch), bool))
        rows = np.flatnonzero(batch.usable)
        if kinds <= {QDateTime, type(None)}:
            self._read_date_times(batch, rows, values[rows].tolist(), times)
        elif kinds <= {int, float, type(None)}:
            self._read_numbers(batch, rows, values[rows].astype(float), times)
        else:
            self._read_texts(batch, rows, values[rows].tolist(), times)
        cause = tr("'{name}' cannot be read as a time, such as 2026-07-01T12:30:00Z", name=self._name)
        batch.reject(np.isnan(times.seconds), cause)
        self._readable += int(np.sum(~np.isnan(times.seconds)))
        return times

    def settled(self, times: Times) -> Floats:
        """The seconds of times that were read, once all have been. The log says how dates were taken."""
        log = self._job.log
        if 0 < self._undated < self._readable:
            doubt = tr(
                "'{name}' has {count} time(s) without a date among those with one. They count as on 1 January 1970, "
                "so their order and their legs are wrong. Give each time its date.",
                name=self._name,
                count=self._undated,
            )
            log.warn(doubt)
        elif self._times_of_day:
            log.inform(tr("Times without a date are taken to be on one day."))
            if np.ptp(self._times_of_day) > _NEARLY_A_DAY:
                log.warn(tr("The times have no date, and may run past midnight. If so, their order is wrong."))
        if not self._examples:
            return times.seconds
        order = self._chosen or self._evident_order()
        if len({first for first, _ in self._short_dates}) < len({last for _, last in self._short_dates}):
            doubt = tr(
                "The dates in '{name}' may begin with the year, but were read as ending with it. "
                "If so, write the year with four digits.",
                name=self._name,
            )
            log.warn(doubt)
        is_day_first = order == DateOrder.DAY_FIRST
        example = self._examples.get(order) or next(iter(self._examples.values()))
        if is_day_first:
            log.inform(tr("Dates such as '{example}' are read as day, month and year.", example=example))
        else:
            log.inform(tr("Dates such as '{example}' are read as month, day and year.", example=example))
        return times.seconds if is_day_first else times.seconds + float(DAY) * times.swap.astype(float)

    def _evident_order(self) -> DateOrder:
        examples = self._examples
        label = self._job.arguments.label("DAY_FIRST")
        shown = examples.keys() - {DateOrder.UNKNOWN}
        if len(shown) > 1:
            raise InputError(
                "'{name}' has the day first in '{one}', but the month first in '{other}'. "
                "Correct the dates, or set {parameter} to leave out those that do not fit.",
                name=self._name,
                one=examples[DateOrder.DAY_FIRST],
                other=examples[DateOrder.MONTH_FIRST],
                parameter=label,
            )
        if not shown:
            raise InputError(
                "In '{name}', dates such as '{example}' could have the day or the month first. Set {parameter}.",
                name=self._name,
                example=examples[DateOrder.UNKNOWN],
                parameter=label,
            )
        return shown.pop()

    @cached_property
    def _stored(self) -> StoredTimes:
        return StoredTimes(self._job, self._source, self._name)

    def _read_date_times(self, batch: Batch, rows: Ints, values: list[QDateTime], times: Times) -> None:
        is_local = np.array([spec == _LOCAL for spec in map(QDateTime.timeSpec, values)], dtype=bool)
        for value in compress(values, is_local):  # This machine's zone and summer time have no say.
            value.setTimeSpec(Qt.TimeSpec.UTC)
        seconds = np.array(list(map(QDateTime.toMSecsSinceEpoch, values))) / 1000
        times.seconds[rows] = np.where(list(map(QDateTime.isValid, values)), seconds, np.nan)
        times.seconds[rows] -= self._stored.shifts(batch.ids[rows].astype(np.int64), values, times.seconds[rows])
        if len(local := rows[is_local]):
            offset = self._stored.zones(batch.ids[local].astype(np.int64))
            times.seconds[local] -= np.nan_to_num(offset)
            times.has_zone[local] = ~np.isnan(offset)

    def _read_numbers(self, batch: Batch, rows: Ints, numbers: Floats, times: Times) -> None:
        name = self._name
        are_milliseconds = (numbers >= _MILLISECONDS[0]) & (numbers < _MILLISECONDS[1])
        seconds = np.where(np.abs(numbers) < _MOST_SECONDS, numbers, np.nan)
        times.seconds[rows] = np.where(are_milliseconds, numbers / 1000, seconds)
        remark = tr("'{name}' is too large for seconds since 1970, and was read as milliseconds", name=name)
        batch.report(rows[are_milliseconds], remark, still_used=True)
        packed = np.flatnonzero(np.isfinite(numbers) & np.isnan(times.seconds[rows]))
        times.seconds[rows[packed]] = [parse_time(f"{number:.0f}").day_first for number in numbers[packed]]
        times.has_zone[rows[packed]] = False
        if len(rows) and all(map(_is_like_a_date, numbers)):
            remark = tr("'{name}' looks like a date such as 20260701, but was read as seconds", name=name)
            batch.report(rows, remark, still_used=True)
        elif len(rows) and _are_like_clock_times(numbers):
            remark = tr("'{name}' looks like a time of day such as 123005, but was read as seconds", name=name)
            batch.report(rows, remark, still_used=True)

    def _read_texts(self, batch: Batch, rows: Ints, values: list[Any], times: Times) -> None:
        texts = np.array([_as_text(value) for value in values], dtype=object)
        is_number = np.array([NUMBER.fullmatch(text) is not None for text in texts], dtype=bool)
        numbers = np.array([float(text.replace(",", ".")) for text in texts[is_number]])
        self._read_numbers(batch, rows[is_number], numbers, times)

        rows, texts = rows[~is_number], texts[~is_number]
        read = np.array(list(map(parse_time, texts)), dtype=float).reshape(-1, len(Time._fields))
        day_first, month_first, has_zone, has_date = read.T
        self._short_dates.update(match.groups() for match in map(_SHORT_DATE.match, texts) if match)
        times.has_zone[rows] = has_zone
        times.swap[rows] = np.round(np.nan_to_num(month_first - day_first) / DAY)
        times.seconds[rows] = np.where(np.isnan(day_first), month_first, day_first)
        if len(clock := day_first[(has_date == 0) & ~np.isnan(day_first)]):
            self._times_of_day += [clock.min(), clock.max()]
            self._undated += len(clock)
        showing = {
            DateOrder.UNKNOWN: times.swap[rows] != 0,
            DateOrder.DAY_FIRST: np.isnan(month_first) & ~np.isnan(day_first),
            DateOrder.MONTH_FIRST: np.isnan(day_first) & ~np.isnan(month_first),
        }
        for order, shown in showing.items():
            if order and self._chosen not in (order, DateOrder.UNKNOWN):
                cause = tr("the date does not fit {parameter}", parameter=self._job.arguments.label("DAY_FIRST"))
                batch.reject(rows[shown], cause)
            elif shown.any():
                self._examples.setdefault(order, texts[shown][0])


def _as_text(value: Any) -> str:
    if isinstance(value, (QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODateWithMs))
    return as_text(value).strip()


def _is_like_a_date(number: float) -> bool:
    return bool(1.9e7 < number < 2.1e7 and 1 <= number // 100 % 100 <= 12 and number % 100 in range(1, 32))


def _are_like_clock_times(numbers: Floats) -> bool:
    """Whether all could be hhmmss, as NMEA writes it, over more than a minute. Elapsed seconds start lower."""
    fit = (numbers >= 10_000) & (numbers < 240_000) & (numbers % 10_000 < 6000) & (numbers % 100 < 60)
    return bool(fit.all() and np.ptp(numbers // 100))
