"""Dates and times, as programs and people write them."""

from __future__ import annotations

import math
import re
from datetime import date, datetime
from functools import lru_cache
from typing import NamedTuple

from ..calc.text.numbers import LONGEST

DAY = 86_400  # seconds
_EPOCH = datetime(1970, 1, 1)

# In English, German, French and Spanish. Any beginning of three letters or more that fits one month is read.
_MONTHS = (
    "january januar jänner janvier enero",
    "february februar février fevrier febrero",
    "march märz maerz mrz mars marzo",
    "april avril abril",
    "may mai mayo",
    "june juni juin junio",
    "july juli juillet julio",
    "august août aout agosto",
    "september septembre septiembre",
    "october oktober octobre octubre",
    "november novembre noviembre",
    "december dezember décembre decembre diciembre",
)
# Hours east of Greenwich. Names with two meanings, such as CST, BST and IST, are left out.
_ZONES = {
    **dict.fromkeys(["z", "ut", "utc", "gmt", "wet"], 0),
    **dict.fromkeys(["west", "cet", "mez"], 1),
    **dict.fromkeys(["cest", "mesz", "eet"], 2),
    "eest": 3,
    "edt": -4,
    "est": -5,
    "cdt": -5,
    "mdt": -6,
    "mst": -7,
    "pdt": -7,
    "pst": -8,
}
_CLOCK = re.compile(
    r"(?<![\d:])(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?"
    r" ?(?:(?P<half>[ap])\.? ?m\b\.?|uhr\b)?"
    rf" ?(?:(?P<zone>{'|'.join(_ZONES)})\b)?"
    r" ?(?:(?P<sign>[+-])(?P<hours>\d\d?):?(?P<minutes>\d\d)?\b"
    r"(?: ?\(.*\)$|\[.*\]$| [a-z]{3,5}$)?)?",  # After an offset, the zone's name adds nothing.
    re.ASCII,
)
_PACKED_DATE = re.compile(r"^(\d{4})-?(\d\d)-?(\d\d)(?:[t _]|$|(?=\d{6}(?!\d)))", re.ASCII)
# After a date: 1800, 180030, 10.30.00, 10-30-00 or 10h30, and an hour alone as in 18Z or 6 pm.
_CLOCK_WITHOUT_COLONS = re.compile(
    r"(?<=[ t_])(?:(?P<hour>\d\d|\d(?=[.h]))(?P<mark>[.h]?|-(?=\d\d-))(?P<minute>\d\d)"
    r"(?:(?P=mark)(?P<second>\d\d(?:[.,]\d+)?))?|(?P<lone_hour>\d\d?))(?=$| ?[a-z+]|(?<=\d{4})-| -)",
    re.ASCII,
)
_ISO_FRACTION = re.compile(r"(\d{4}-?\d\d-?\d\dt)(\d\d)(?::?(\d\d))?[.,](\d+)(?![\d.])", re.ASCII)
_NUMBERS = re.compile(r"(\d{1,4})([-/.:]) ?(\d\d?)\2 ?(\d{1,4})\.?", re.ASCII)
_FILLERS = re.compile(
    r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b\.?|(?<=\d)(?:st|nd|rd|th|er|t)\b|\b(?:at|of|um|à|de)\b|,"
)


class Time(NamedTuple):
    """A time as seconds since 1970. One without a zone counts as UTC, and one without a date as on 1970-01-01.

    There are two readings, which differ for a date such as 3/4/2026. One that is impossible is NaN.
    """

    day_first: float = math.nan
    month_first: float = math.nan
    has_zone: bool = False
    has_date: bool = True

    @property
    def is_readable(self) -> bool:
        return not (math.isnan(self.day_first) and math.isnan(self.month_first))


def parse_time(text: str) -> Time:
    """Read a date, a time of day, or both.

    >>> parse_time("1970-01-02T01:00:00+01:00")
    Time(day_first=86400.0, month_first=86400.0, has_zone=True, has_date=True)
    >>> parse_time("13/1/1970 12:01 AM")[:2]
    (1036860.0, nan)
    """
    if len(text) > LONGEST:
        return Time()
    if time := _read_usual_iso(text):
        return time
    time = _read_with_colons(" ".join(text.lower().split()))
    return time if time.is_readable else _read_with_colons(_add_colons(text))


@lru_cache(maxsize=4096)
def parse_time_of_day(text: str) -> Time:
    """Read a time whose date stands elsewhere, so that 10.30.00 is no date. It may still have one of its own."""
    time = parse_time(f"1/1/1970 {text}")
    return time if time.is_readable else parse_time(text)


@lru_cache(maxsize=4096)
def parse_date(text: str) -> Time:
    """Read the midnight that begins a date. A time of day or a zone after it, as databases add, is ignored."""
    if not (time := parse_time(text)).has_date or not time.is_readable:
        return Time()
    return Time(*_midnights(_CLOCK.sub(" ", _add_colons(text))))


def _read_usual_iso(text: str) -> Time | None:
    """Python reads the commonest form several times as fast as the patterns do."""
    if text[4:5] != "-" or text[13:14] != ":" or text[16:17] in (".", ","):  # It takes 12:30.5 for 12:30:00.5.
        return None
    try:
        moment = datetime.fromisoformat(text.replace("Z", "+00:00"))
    except ValueError:
        return None
    seconds = moment.timestamp() if moment.tzinfo else (moment - _EPOCH).total_seconds()
    return Time(seconds, seconds, moment.tzinfo is not None)


def _add_colons(text: str) -> str:
    """The text in lower case, with a packed date spelt out, and its time of day as h:mm:ss."""
    text = " ".join(text.lower().split())
    if iso := _ISO_FRACTION.match(text):
        day, hour, minute, fraction = iso.groups()
        more_minutes, second = divmod(round(float(f".{fraction}") * (60 if minute else 3600), 6), 60)
        text = f"{day}{hour}:{int(minute or 0) + int(more_minutes):02}:{second:09.6f}{text[iso.end() :]}"
    text = _PACKED_DATE.sub(r"\1-\2-\3 ", text).rstrip()
    for clock in _CLOCK_WITHOUT_COLONS.finditer(text):
        day = text[: clock.start() - 1]
        if not _CLOCK.search(day) and Time(*_midnights(day)).is_readable:
            hour = clock["hour"] or clock["lone_hour"]
            return f"{day} {hour}:{clock['minute'] or '00'}:{clock['second'] or '00'}{text[clock.end() :]}"
    return text


def _read_with_colons(text: str) -> Time:
    clock = _CLOCK.search(text)
    if clock is None:
        return Time(*_midnights(text))
    rest = f"{text[: clock.start()]} {text[clock.end() :]}".strip()
    seconds = _seconds_of_day(clock) - _zone_offset(clock)
    day_first, month_first = _midnights(rest) if rest else (0, 0)
    return Time(day_first + seconds, month_first + seconds, bool(clock["zone"] or clock["sign"]), bool(rest))


def _seconds_of_day(clock: re.Match[str]) -> float:
    hour = int(clock["hour"])
    minute = int(clock["minute"])
    second = float((clock["second"] or "0").replace(",", "."))
    if clock["half"]:
        if hour > 12:
            return math.nan
        hour = hour % 12 + 12 * (clock["half"] == "p")
    seconds = 3600 * hour + 60 * minute + second
    # 24:00 ends a day, and 23:59:60 is a leap second.
    return seconds if minute < 60 and second < 61 and (hour < 24 or seconds == DAY) else math.nan


def _zone_offset(clock: re.Match[str]) -> float:
    named = 3600 * _ZONES[clock["zone"] or "z"]
    if not clock["sign"]:
        return named
    hours = int(clock["hours"])
    minutes = int(clock["minutes"] or 0)
    if hours > 14 or minutes > 59:
        return math.nan
    return (3600 * hours + 60 * minutes) * (-1 if clock["sign"] == "-" else 1)


@lru_cache(maxsize=4096)
def _midnights(text: str) -> tuple[float, float]:
    """The start of a date's day, read with the day first and with the month first."""
    text = _FILLERS.sub(" ", text).strip()
    if numbers := _NUMBERS.fullmatch(text):
        first, _, second, third = numbers.groups()
        if len(first) == 4:
            return (_midnight(first, int(second), third),) * 2
        return _midnight(third, int(second), first), _midnight(third, int(first), second)
    words = re.findall(r"[^\W\d_]+", text)
    digits = re.findall(r"[0-9]+", text)
    if len(words) != 1 or len(digits) != 2:
        return math.nan, math.nan
    year, day = digits if len(digits[0]) == 4 else digits[::-1]
    return (_midnight(year, _month(words[0]), day),) * 2


def _month(word: str) -> int:
    """The month's number, or 0."""
    fitting = [number for number, names in enumerate(_MONTHS, 1) if f" {word}" in f" {names}"]
    return fitting[0] if len(fitting) == 1 and len(word) >= 3 else 0


def _midnight(year: str, month: int, day: str) -> float:
    """NaN for a day that does not exist. A year of two digits is from 1969 to 2068, as in POSIX."""
    if len(year) not in (2, 4) or len(day) > 2:
        return math.nan
    full_year = int(year) if len(year) == 4 else 1969 + (int(year) - 69) % 100
    try:
        return float((date(full_year, month, int(day)) - _EPOCH.date()).days * DAY)
    except ValueError:
        return math.nan
