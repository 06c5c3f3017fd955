"""Times that are written as numbers: counts of some unit, or packed digits. A number alone cannot say which."""

from __future__ import annotations

import calendar
import math
import re
from collections.abc import Collection
from datetime import date, timedelta
from enum import IntEnum

import numpy as np

from ..calc.support import Bools, Floats
from .times import DAY, parse_time


class TimeFormat(IntEnum):
    """The options of TIME_FORMAT."""

    AUTOMATIC = 0
    SECONDS = 1
    MILLISECONDS = 2
    MICROSECONDS = 3
    NANOSECONDS = 4
    DAYS = 5
    PACKED = 6


PER_SECOND = {
    TimeFormat.SECONDS: 1,
    TimeFormat.MILLISECONDS: 1e3,
    TimeFormat.MICROSECONDS: 1e6,
    TimeFormat.NANOSECONDS: 1e9,
}
SPREADSHEET_EPOCH = -25_569 * DAY  # 1899-12-30
LONGEST_CLOCK = 6  # digits, as in hhmmss

_MOST_SECONDS = 1e11  # in the year 5138
_MILLISECONDS = (3e11, 1e13)  # from 1979. Below lie dates such as 202607011230, and above 20260701123000.
_LIKELY_DAYS = (25_569, 55_000)  # from 1970 to 2050
_LIKELY_YEARS = ("18", "19", "20")
_PACKED = re.compile(r"(\d{4})(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)\.?(\d*))?)?)?", re.ASCII)
_UNITS_IN_TITLES = {
    TimeFormat.MILLISECONDS: re.compile(r"milli|\bms(?:ecs?)?\b"),
    TimeFormat.MICROSECONDS: re.compile(r"micro|\b[uµμ]s(?:ecs?)?\b"),
    TimeFormat.NANOSECONDS: re.compile(r"nano|\bns(?:ecs?)?\b"),
    TimeFormat.SECONDS: re.compile(r"\bs\b|\bse[ck]|\bseg|unix|epoch"),
}


def formats_by_size(numbers: Floats) -> dict[TimeFormat, Bools]:
    """Which numbers are taken for what, where nothing says how they are meant."""
    are_seconds = np.abs(numbers) < _MOST_SECONDS
    are_milliseconds = (numbers >= _MILLISECONDS[0]) & (numbers < _MILLISECONDS[1])
    return {
        TimeFormat.SECONDS: are_seconds,
        TimeFormat.MILLISECONDS: are_milliseconds,
        TimeFormat.PACKED: ~are_seconds & ~are_milliseconds,
    }


def unit_in_title(title: str) -> TimeFormat | None:
    """The unit that a title names.

    >>> unit_in_title("time(millisecond)").name, unit_in_title("TimeUS").name, unit_in_title("times")
    ('MILLISECONDS', 'MICROSECONDS', None)
    """
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", title).lower()
    return next((unit for unit, pattern in _UNITS_IN_TITLES.items() if pattern.search(words)), None)


def lookalikes(numbers: Floats) -> set[TimeFormat]:
    """The formats that all of some numbers would fit, though they are small enough to be seconds."""
    fits = {
        TimeFormat.DAYS: np.all((numbers >= _LIKELY_DAYS[0]) & (numbers < _LIKELY_DAYS[1])),
        TimeFormat.PACKED: all(map(_is_like_a_packed_time, map(digits_of, numbers))),
    }
    return {each for each, fit in fits.items() if fit}


def digits_of(number: float | str) -> str:
    """A number as it is written. Text keeps its leading zeros, and more digits than a float has."""
    if isinstance(number, float):
        return str(np.format_float_positional(number, trim="-"))
    return re.sub(r"\.0*$", "", str(number).replace(",", "."))


def read_count(numbers: Floats, unit: TimeFormat) -> Floats:
    """Seconds since 1970, or NaN beyond any calendar. A spreadsheet's days hold no more than milliseconds."""
    with np.errstate(over="ignore"):
        seconds = np.round(numbers * DAY + SPREADSHEET_EPOCH, 3) if unit == unit.DAYS else numbers / PER_SECOND[unit]
    return np.where(np.abs(seconds) < _MOST_SECONDS, seconds, np.nan)


def read_packed(digits: str) -> float:
    """Seconds since 1970, or NaN. Seven digits are a year and its day.

    >>> read_packed("1970010201"), read_packed("19700101000001.5"), read_packed("1970002")
    (90000.0, 1.5, 86400.0)
    """
    if len(digits) == 7 and digits.isdecimal():
        return parse_time(_ordinal_date(digits)).day_first
    match = _PACKED.fullmatch(digits)
    return parse_time("{}-{}-{} {}:{}:{}.{}0".format(*match.groups("00"))).day_first if match else math.nan


def read_clock(digits: str, width: int) -> float:
    """Seconds since midnight, or NaN, from hh, hhmm or hhmmss that may have lost its leading zeros."""
    whole, _, fraction = digits.partition(".")
    if not (whole + fraction).isdecimal() or len(whole) > width or (fraction and width < LONGEST_CLOCK):
        return math.nan
    clock = whole.zfill(width).ljust(LONGEST_CLOCK, "0")
    if clock[4:] == "60" and clock != "235960":  # Leap seconds come only at the end of a day.
        return math.nan
    return parse_time(f"{clock[:2]}:{clock[2:4]}:{clock[4:]}.{fraction}0").day_first


def clock_width(column: Collection[str]) -> int:
    """How many digits a column's times of day have in full: the fewest with which most of them can be read.

    >>> clock_width(["0", "600", "1800"]), clock_width(["600", "5959"]), clock_width(["000600"])
    (4, 6, 6)
    """
    return min((2, 4, 6), key=lambda width: sum(math.isnan(read_clock(digits, width)) for digits in column))


def spell_date(digits: str, how: TimeFormat, *, is_year_last: bool) -> str | None:
    """A date that is a number, as text for `parse_time`. None if only a format or an order could tell what it is.

    >>> spell_date("45415", TimeFormat.DAYS, is_year_last=False), spell_date("30524", 0, is_year_last=True)
    ('2024-05-03', '03/05/24')
    """
    whole = digits.partition(".")[0]
    if not (whole.isdecimal() and 5 <= len(whole) <= 8):
        return ""
    if len(whole) == 8 and whole[4:6] <= "12":  # With the year last, its century would stand there.
        return whole
    if how == TimeFormat.DAYS:
        return str(date(1899, 12, 30) + timedelta(int(whole))) if len(whole) == 5 else ""
    padded = whole.zfill(len(whole) + len(whole) % 2)
    if is_year_last or len(whole) == 8:
        return f"{padded[:2]}/{padded[2:4]}/{padded[4:]}"
    if how != TimeFormat.PACKED:
        return None
    return _ordinal_date(whole) if len(whole) == 7 else ("19" if padded >= "69" else "20") + padded


def _ordinal_date(digits: str) -> str:
    year, day = int(digits[:4]), int(digits[4:])
    return str(date(year, 1, 1) + timedelta(day - 1)) if year and 0 < day <= 365 + calendar.isleap(year) else ""


def _is_like_a_packed_time(digits: str) -> bool:
    """Whether it could be a date, or hhmmss as NMEA writes it. Elapsed seconds start lower."""
    size = len(digits.partition(".")[0])
    if size <= LONGEST_CLOCK:
        return size >= 5 and not math.isnan(read_clock(digits, LONGEST_CLOCK))
    return digits.startswith(_LIKELY_YEARS) and not math.isnan(read_packed(digits))
