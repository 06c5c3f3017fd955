"""A time for each row, from a field of date-times, numbers or text, and perhaps a field with its date."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime, Qt, QTime

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import Bools, Floats, Ints, Table, as_objects, checkpoint
from ...geodesy_plugin.calc.text.numbers import NUMBER
from ...geodesy_plugin.notation import time_numbers
from ...geodesy_plugin.notation.time_numbers import SPREADSHEET_EPOCH, TimeFormat, digits_of
from ...geodesy_plugin.notation.times import DAY, Time, parse_date, parse_time, parse_time_of_day
from ...geodesy_plugin.translation import tr
from ..running.job import Job
from ..support.compat import as_text
from .batches import Batch
from .source import Source
from .stored_times import StoredTimes

YEAR = 366 * DAY  # A time that is nearer than this to 1970 counts from no date.
DATE_NAMES = (
    r"date|datum|fecha|(utc|gmt|gps|local|lcl|acq|fix)\W?_?date|(date|datum|fecha)[\W_]*(utc|gmt|local|[dmy/.-]{6,})\W?"
)

_LOCAL = Qt.TimeSpec.LocalTime
_SHORT_DATE = re.compile(r"(\d\d)[-/.]\d\d[-/.](\d\d)(?!\d)")
_NEARLY_A_DAY = 22 * 3600
_BEYOND_ANY_CLOCK = 240_001  # as hhmmss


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
    """Reads TIME_FIELD and DATE_FIELD. Whether days or months come first is known only after the last batch."""

    def __init__(self, job: Job, source: Source, field: int) -> None:
        self._job = job
        self._source = source
        self._field = field
        self._name = source.fields.at(field).name()
        date_field = source.field_index("DATE_FIELD")
        self._date_field = None if date_field == field else date_field
        self._has_dates = self._date_field is not None
        self._numbers = _Numbers(job, field, self._name, has_dates=self._has_dates)
        self._dates = _Dates(job)
        self._unused_date = _likely_date_field(source, field)
        self._unused_days: set[str] = set()  # Two are enough to show that they matter.
        self._times_of_day: list[float] = []  # the first and last of each batch, among those without a date
        self._readable = 0
        self._undated = 0

    def read(self, batch: Batch) -> Times:
        """The rows' times. A row without one is rejected."""
        values = batch.column(self._field)
        kinds = set(map(type, values))
        if kinds - {QDateTime, int, float}:
            batch.reject(_are_empty(values), tr("'{name}' is empty", name=self._name))
        times = Times(np.full(len(batch), np.nan), np.zeros(len(batch), np.int16), np.ones(len(batch), bool))
        rows = np.flatnonzero(batch.usable)
        if kinds <= {QDateTime, type(None)}:
            self._read_date_times(batch, rows, values[rows].tolist(), times)
        elif kinds <= {int, float, type(None)}:
            self._read_numbers(batch, rows, values[rows], times)
        else:
            self._read_texts(batch, rows, as_objects(list(map(_as_text, values[rows]))), times)
        cause = tr("'{name}' cannot be read as a time, such as 2026-07-01T12:30:00Z", name=self._name)
        batch.reject(np.isnan(times.seconds), cause)
        if self._date_field is not None:
            self._add_dates(batch, self._date_field, times)
        elif self._unused_date is not None and len(self._unused_days) < 2:
            self._see_unused_days(batch, self._unused_date, times)
        self._readable += int(np.sum(~np.isnan(times.seconds)))
        return times

    def finish(self, times: Times) -> Floats:
        """The seconds of times that were read, once all have been. The log says how they were taken."""
        self._numbers.tell()
        self._tell_of_missing_dates()
        is_month_first = self._dates.settle_order() == DateOrder.MONTH_FIRST
        return times.seconds + float(DAY) * times.swap.astype(float) if is_month_first else times.seconds

    def _see_unused_days(self, batch: Batch, field: int, times: Times) -> None:
        if (is_undated := np.abs(times.seconds) < _BEYOND_ANY_CLOCK).any():
            days = batch.column(field)[is_undated]
            self._unused_days.update(map(_as_text, days[~_are_empty(days)]))

    def _tell_of_missing_dates(self) -> None:
        log = self._job.log
        if self._unused_date is not None and len(self._unused_days) > 1:
            doubt = tr(
                "'{name}' has no dates, and '{other}' has several days. To keep the days apart, set {parameter} "
                "to '{other}'.",
                name=self._name,
                other=self._source.fields.at(self._unused_date).name(),
                parameter=self._job.arguments.label("DATE_FIELD"),
            )
            log.warn(doubt)
        elif self._has_dates:
            return
        elif 0 < self._undated < self._readable:
            doubt = tr(
                "Times in '{name}' that lack a date, though others have one: {count}. They count as on 1 January 1970, "
                "so their order and their legs are wrong. Give each time its date.",
                name=self._name,
                count=self._undated,
            )
            log.warn(doubt)
        elif self._times_of_day:
            log.inform(tr("Times without a date are taken to be on one day."))
            if np.ptp(self._times_of_day) > _NEARLY_A_DAY:
                log.warn(tr("The times have no date, and may run past midnight. If so, their order is wrong."))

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

    def _read_numbers(self, batch: Batch, rows: Ints, values: Any, times: Times) -> None:
        times.seconds[rows], times.has_zone[rows], is_clock = self._numbers.read(batch, rows, values)
        self._count_undated(times.seconds[rows[is_clock]])

    def _read_texts(self, batch: Batch, rows: Ints, texts: Any, times: Times) -> None:
        is_number = np.array([NUMBER.fullmatch(text) is not None for text in texts], dtype=bool)
        self._read_numbers(batch, rows[is_number], as_objects([t.replace(",", ".") for t in texts[is_number]]), times)

        rows, texts = rows[~is_number], texts[~is_number]
        read = _as_array(list(map(parse_time_of_day if self._has_dates else parse_time, texts)))
        times.seconds[rows], times.swap[rows] = self._dates.take(batch, rows, self._name, texts, read)
        day_first, _, times.has_zone[rows], has_date = read.T
        self._count_undated(day_first[has_date == 0])

    def _count_undated(self, seconds: Floats) -> None:
        if len(seconds := seconds[~np.isnan(seconds)]):
            self._times_of_day += [seconds.min(), seconds.max()]
            self._undated += len(seconds)

    def _add_dates(self, batch: Batch, field: int, times: Times) -> None:
        """Count from its date each time that has none. Spreadsheets store such a time on a day around 1900-01-01."""
        since_epoch = times.seconds - SPREADSHEET_EPOCH
        is_stand_in = np.abs(since_epoch - DAY) < 2 * DAY
        are_days = self._numbers.format == TimeFormat.DAYS
        times.seconds[is_stand_in] = since_epoch[is_stand_in] if are_days else since_epoch[is_stand_in] % DAY
        is_undated = batch.usable & (np.abs(times.seconds) < YEAR)
        name = self._source.fields.at(field).name()
        values = batch.column(field)
        batch.reject(is_undated & _are_empty(values), tr("'{name}' is empty", name=name))
        rows = np.flatnonzero(is_undated & batch.usable)
        written = list(map(_as_text, values[rows]))
        spelt = {text: self._numbers.spell_date(text, name) for text in dict.fromkeys(written)}
        texts = as_objects([spelt[text] for text in written])
        midnights, times.swap[rows] = self._dates.take(
            batch, rows, name, texts, _as_array(list(map(parse_date, texts)))
        )
        times.seconds[rows] += midnights
        batch.reject(np.isnan(times.seconds), tr("'{name}' cannot be read as a date, such as 2026-07-01", name=name))


class _Numbers:
    """Reads numbers as TIME_FORMAT says. Without it they are seconds, and what else they could be is kept in mind."""

    def __init__(self, job: Job, field: int, name: str, *, has_dates: bool) -> None:
        self._job = job
        self._field = field
        self._name = name
        self._has_dates = has_dates
        self.format = TimeFormat(job.arguments.option("TIME_FORMAT"))
        self._said: dict[tuple[str, TimeFormat], str] = {}  # how each field's numbers were read, for the log
        self._lookalikes = {TimeFormat.DAYS, TimeFormat.PACKED}

    def read(self, batch: Batch, rows: Ints, values: Any) -> tuple[Floats, Bools, Bools]:
        """The seconds of numbers or their texts, whether each counts from UTC, and whether it is a time of day."""
        numbers = values.astype(float)
        is_automatic = self.format == TimeFormat.AUTOMATIC
        formats = time_numbers.formats_by_size(numbers) if is_automatic else {self.format: np.ones(len(rows), bool)}
        is_clock = np.abs(numbers) < 10**time_numbers.LONGEST_CLOCK
        is_clock &= self.format == TimeFormat.PACKED or (is_automatic and self._has_dates)
        seconds = np.full(len(rows), np.nan)
        is_utc = np.zeros(len(rows), bool)
        if is_clock.any():
            seconds[is_clock] = [time_numbers.read_clock(digits_of(each), self._width) for each in values[is_clock]]
        for each, is_meant in formats.items():
            if len(some := np.flatnonzero(is_meant & ~is_clock)):
                seconds[some] = self._read_as(each, values[some], numbers[some])
                is_utc[some] = each in time_numbers.PER_SECOND
        if is_automatic:
            if self._lookalikes:
                self._lookalikes &= time_numbers.lookalikes(numbers[formats[TimeFormat.SECONDS]])
            remark = tr("'{name}' is too large for seconds since 1970, and was read as milliseconds", name=self._name)
            batch.report(rows[formats[TimeFormat.MILLISECONDS]], remark, still_used=True)
        cause = tr("'{name}' has a number that does not fit {parameter}", name=self._name, parameter=self._label)
        batch.reject(rows[np.isnan(seconds)], cause)
        return seconds, is_utc, is_clock

    def spell_date(self, text: str, name: str) -> str:
        """The text of a date field, with a number turned into the date that it means."""
        if not NUMBER.fullmatch(text):
            return text
        given = self._job.arguments
        date = time_numbers.spell_date(digits_of(text), self.format, is_year_last=bool(given.option("DAY_FIRST")))
        if date is None:
            raise InputError(
                "In '{name}', dates such as {example} can be read in several ways. If the year comes first, or they "
                "are a spreadsheet's days, set {parameter}. If the year comes last, set {other}.",
                name=name,
                example=text,
                parameter=self._label,
                other=given.label("DAY_FIRST"),
            )
        if date != text and (midnight := parse_date(date)).day_first == midnight.month_first:
            self._said.setdefault((name, self.format), _example(name, text, _moment(midnight.day_first)[:10]))
        return date

    def tell(self) -> None:
        """Say how numbers were read, with a warning if they were taken for seconds but look like something else."""
        options = self._options
        if self.format == TimeFormat.AUTOMATIC and (self._name, TimeFormat.SECONDS) in self._said:
            likely = time_numbers.unit_in_title(self._name) or min(self._lookalikes, default=TimeFormat.SECONDS)
            if likely != TimeFormat.SECONDS:
                del self._said[self._name, TimeFormat.SECONDS]
                doubt = tr(
                    "The numbers in '{name}' were read as seconds, but '{option}' may fit them better. "
                    "Set {parameter}.",
                    name=self._name,
                    option=options[likely],
                    parameter=self._label,
                )
                self._job.log.warn(doubt)
        for sentence in self._said.values():
            self._job.log.inform(sentence)

    @property
    def _label(self) -> str:
        return self._job.arguments.label("TIME_FORMAT")

    @property
    def _options(self) -> list[str]:
        return list(self._job.arguments.tool.parameterDefinition("TIME_FORMAT").options())

    def _read_as(self, how: TimeFormat, values: Any, numbers: Floats) -> Floats:
        if how == TimeFormat.PACKED:
            seconds = np.array([time_numbers.read_packed(digits_of(value)) for value in values])
        else:
            seconds = time_numbers.read_count(numbers, how)
        if (self._name, how) not in self._said and len(read := np.flatnonzero(~np.isnan(seconds))):
            self._said[self._name, how] = (
                _example(self._name, digits_of(values[read[0]]), _moment(seconds[read[0]]))
                if how == TimeFormat.PACKED
                else tr("Numbers in '{name}': {format}.", name=self._name, format=self._options[how])
            )
        return seconds

    @cached_property
    def _width(self) -> int:
        """The digits of packed times of day. Only the whole field shows whether 600 is 06:00 or 00:06:00."""
        column: set[str] = set()
        for batch in Source(self._job.silent(), "INPUT").rows():
            checkpoint()
            texts = filter(NUMBER.fullmatch, set(map(_as_text, batch.column(self._field))))
            column.update(each for each in map(digits_of, texts) if abs(float(each)) < 10**time_numbers.LONGEST_CLOCK)
        width = time_numbers.clock_width(column)
        clocks = {digits: time_numbers.read_clock(digits, width) for digits in sorted(column, key=float)}
        unfit = [digits for digits, seconds in clocks.items() if np.isnan(seconds)]
        are_fractions = "." in "".join(column) and max(map(float, column)) < 25  # of a day, or of an hour
        names_a_unit = time_numbers.unit_in_title(self._name) is not None
        if self.format == TimeFormat.AUTOMATIC and (unfit or are_fractions or names_a_unit):
            raise InputError(
                "In '{name}', times of day such as {example} can be read in several ways. Set {parameter}, or write "
                "them like 12:30:05.",
                name=self._name,
                example=(unfit or list(clocks))[-1],
                parameter=self._label,
            )
        if fit := [digits for digits, seconds in clocks.items() if seconds < DAY]:
            self._said[self._name, TimeFormat.AUTOMATIC] = _example(self._name, fit[-1], _moment(clocks[fit[-1]])[11:])
        return width


class _Dates:
    """Watches written dates for the order of their days and months."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._chosen = DateOrder(job.arguments.option("DAY_FIRST"))
        self._name = ""  # of their field
        self._examples: dict[DateOrder, str] = {}  # a date that shows each order, or leaves it unknown
        self._short: set[tuple[str, ...]] = set()  # the first and last number of those such as 26/07/31

    def take(self, batch: Batch, rows: Ints, name: str, texts: Any, read: Floats) -> tuple[Floats, Floats]:
        """The `seconds` and `swap` of what was read. Rows that do not fit the chosen order are rejected."""
        day_first, month_first = read.T[:2]
        swap = np.round(np.nan_to_num(month_first - day_first) / DAY)
        showing = {
            DateOrder.UNKNOWN: swap != 0,
            DateOrder.DAY_FIRST: np.isnan(month_first) & ~np.isnan(day_first),
            DateOrder.MONTH_FIRST: np.isnan(day_first) & ~np.isnan(month_first),
        }
        for order, shown in showing.items():
            if order and self._chosen not in (order, DateOrder.UNKNOWN):
                cause = tr("the date does not fit {parameter}", parameter=self._job.arguments.label("DAY_FIRST"))
                batch.reject(rows[shown], cause)
            elif shown.any():
                self._name = name
                self._examples.setdefault(order, texts[shown][0])
        dated = texts[np.abs(np.fmax(day_first, month_first)) > 2 * DAY]
        self._short.update(match.groups() for match in map(_SHORT_DATE.match, dated) if match)
        return np.where(np.isnan(day_first), month_first, day_first), swap

    def settle_order(self) -> DateOrder:
        """The order that was chosen or that the dates show, which the log names."""
        if not self._examples:
            return DateOrder.UNKNOWN
        log = self._job.log
        order = self._chosen or self._evident_order()
        if len({first for first, _ in self._short}) < len({last for _, last in self._short}):
            doubt = tr(
                "The dates in '{name}' may begin with the year, but were read as ending with it. "
                "If so, write the year with four digits.",
                name=self._name,
            )
            log.warn(doubt)
        example = self._examples.get(order) or next(iter(self._examples.values()))
        if order == DateOrder.DAY_FIRST:
            log.inform(tr("Dates such as '{example}' are read as day, month and year.", example=example))
        else:
            log.inform(tr("Dates such as '{example}' are read as month, day and year.", example=example))
        return order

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


def _likely_date_field(source: Source, time_field: int) -> int | None:
    """The field that seems to hold the dates, though it was not chosen."""
    if source.field_index("DATE_FIELD") is not None:
        return None
    names = enumerate(source.fields.names())
    return next((at for at, name in names if at != time_field and re.fullmatch(DATE_NAMES, name.strip(), re.I)), None)


def _are_empty(values: Any) -> Bools:
    return np.array([value is None or (isinstance(value, str) and not value.strip()) for value in values], dtype=bool)


def _as_text(value: Any) -> str:
    if isinstance(value, (QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODateWithMs))
    return as_text(value).strip()


def _as_array(times: list[Time]) -> Floats:
    return np.array(times, dtype=float).reshape(-1, len(Time._fields))


def _moment(seconds: float) -> str:
    return str(np.datetime64(int(seconds // 1), "s")).replace("T", " ")


def _example(name: str, number: str, time: str) -> str:
    return tr("In '{name}', {number} is read as {time}.", name=name, number=number, time=time)
