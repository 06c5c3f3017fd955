import calendar
import math
import random
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.notation.time_numbers import (
    TimeFormat,
    read_clock,
    read_count,
    read_packed,
    spell_date,
)
from geodesy_toolbox.geodesy_plugin.notation.times import parse_date, parse_time, parse_time_of_day

NOON = 1_782_909_000  # 2026-07-01 12:30 UTC, by `date +%s`


@pytest.mark.parametrize(
    "text, after, has_zone",
    [
        ("2026-07-01T12:30:00Z", 0, True),
        ("2026-07-01 12:30", 0, False),
        ("2026-07-01T14:30:00.25+02:00", 0.25, True),
        ("2026-07-01t12:30:00,1234567z", 0.1234567, True),
        ("2026-07-01T07:00:00-0530", 0, True),
        ("2026/07/01 13:30:00+01", 0, True),
        ("2026:07:01 12:30:00", 0, False),  # EXIF
        ("20260701T123000Z", 0, True),
        ("20260701123005", 5, False),
        ("2026-07-01 12:30:00 UTC", 0, True),
        ("2026-07-01 15:30 GMT+3", 0, True),
        ("2026-07-01", -45_000, False),
        ("2026-06-30 24:00", -45_000, False),
        ("2026-06-30T23:59:60Z", -45_000, True),
        ("Wed, 01 Jul 2026 12:30:00 GMT", 0, True),
        ("Wed Jul  1 12:30:00 2026", 0, False),
        ("July 1st, 2026 at 12:30 p.m.", 0, False),
        ("Jul 1, 2026 12:30 AM", -43_200, False),
        ("01-JUL-26 8:30 AM EDT", 0, True),
        ("1. Juli 2026, 14:30 Uhr MESZ", 0, True),
        ("1er juillet 2026 à 12:30", 0, False),
        ("20260701123059.5", 59.5, False),
        ("2026-07-01T12:30.5Z", 30, True),
        ("2026-07-01T12,51", 36, False),
        ("12:30:08 2026-07-01", 8, False),
        ("20260701 1230", 0, False),
        ("2026-07-01 12Z", -1800, True),
        ("Wed Jul 01 2026 14:30:00 GMT+0200 (CEST)", 0, True),
        ("Wed Jul 01 2026 14:30:00 GMT+0200 (Mitteleuropäische Sommerzeit)", 0, True),
        ("2026-07-01T14:30+02:00[Europe/Paris]", 0, True),
        ("2026-07-01 07:30:00 -0500 CDT", 0, True),
        ("1 de julio de 2026 12:30", 0, False),
    ],
)
def test_a_time_with_one_reading(text, after, has_zone):
    time = parse_time(text)
    assert (time.day_first, time.month_first) == pytest.approx((NOON + after,) * 2, abs=1e-6, rel=0)
    assert time.has_zone == has_zone


@pytest.mark.parametrize("text", ["1/7/2026 12:30", "01.07.2026 12:30:00", "01-07-26 12:30 PM", "12:30 1/7/2026"])
def test_day_and_month_either_way_round(text):
    assert parse_time(text)[:2] == (NOON, calendar.timegm((2026, 1, 7, 12, 30, 0)))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "noon",
        "2026-02-30 12:00",
        "13/13/2026",
        "2026-07-01 25:00",
        "2026-07-01 12:60",
        "2026-07-01 13:30 PM",
        "2026-07-01 12:30 CST",
        "2026-07-01 12:30+25:00",
        "2026-07-01 12:30 13:30",
        "12:30.5",  # A spreadsheet writes minutes and seconds so.
        "2026-07-01 12:30.5",
        "2026-07-01 930",
        "2026-07-01 10.5",
        "2026-07-01 10-05",
        "1 jui 2026",
        "1/7",
        "1/7/202",
        "July 2026",
        "0000-00-00 00:00:00",
        "1" * 1_000_000,
        "2026-07-01 12:30:00." + "1 " * 500_000,
    ],
    ids=lambda text: text[:30],
)
def test_what_is_no_time(text):
    assert all(map(math.isnan, parse_time(text)[:2]))


DATES = ["%Y-%m-%d", "%Y%m%d", "%Y/%m/%d", "%d.%m.%Y", "%m/%d/%Y", "%d-%m-%y", "%d %b %Y", "%B %d, %Y", "%a %b %d %Y"]
# Each with the seconds that it can tell apart.
CLOCKS = {
    "%H:%M:%S": 1,
    "%H%M%S": 1,
    "%H.%M.%S": 1,
    "%H-%M-%S": 1,
    "%I:%M:%S %p": 1,
    "%I.%M.%S %p": 1,
    "%H:%M": 60,
    "%H%M": 60,
    "%H.%M": 60,
    "%Hh%M": 60,
    "%I %p": 3600,
}


def moments(step, hours_east=0):
    """Seconds from 1970 to 2065, each with what a clock then shows."""
    rng = random.Random(37)
    for _ in range(30):
        seconds = rng.randrange(86_400, 3_000_000_000, step)
        yield seconds, datetime.fromtimestamp(seconds, timezone(timedelta(hours=hours_east)))


@pytest.mark.parametrize("zone, hours_east", [("", 0), (" UTC", 0), ("+02:00", 2), (" %z", -7), (" GMT%z (X)", 9)])
@pytest.mark.parametrize("date", DATES)
def test_times_are_read_back_from_every_notation(date, zone, hours_east):
    for clock, step in CLOCKS.items():
        for seconds, moment in moments(step, hours_east):
            text = moment.strftime(f"{date} {clock}{zone}")
            assert parse_time(text)[date.startswith("%m")] == seconds, text


@pytest.mark.parametrize("date", DATES)
def test_a_date_and_a_time_of_day_are_read_back_apart(date):
    for clock, step in CLOCKS.items():
        for seconds, moment in moments(step):
            day, time = moment.strftime(f"{date} 0:00"), moment.strftime(clock)
            assert parse_date(day)[date.startswith("%m")] + parse_time_of_day(time).day_first == seconds, (day, time)


@pytest.mark.parametrize(
    "notation, step",
    [("%Y%j", 86_400), ("%Y%m%d", 86_400), ("%Y%m%d%H", 3600), ("%Y%m%d%H%M", 60), ("%Y%m%d%H%M%S", 1)],
)
def test_packed_digits_are_read_back(notation, step):
    for seconds, moment in moments(step):
        assert read_packed(moment.strftime(notation)) == seconds


@pytest.mark.parametrize("notation, step", [("%H", 3600), ("%H%M", 60), ("%H%M%S", 1)])
def test_packed_times_of_day_are_read_back_without_their_zeros(notation, step):
    for seconds, moment in moments(step):
        assert read_clock(str(int(moment.strftime(notation))), len(notation)) == seconds % 86_400


@pytest.mark.parametrize("notation", ["%Y%m%d", "%y%m%d", "%Y%j", "%d%m%y", "%d%m%Y"])
def test_dates_are_read_back_from_numbers(notation):
    for seconds, moment in moments(86_400):
        text = spell_date(moment.strftime(notation), TimeFormat.PACKED, is_year_last=notation.startswith("%d"))
        assert parse_date(text).day_first == seconds


def test_a_spreadsheets_days():
    """Microsoft's help has 39448 for 1 January 2008."""
    assert read_count(np.array([39_448.25]), TimeFormat.DAYS) == calendar.timegm((2008, 1, 1, 6, 0, 0))


def test_any_text_is_read_or_refused():
    rng = random.Random(37)
    parts = [*"0123456789-:./, TZh+(²٣", "2026", "07", "12", "2026-07-01", "jul", "pm"]
    for _ in range(3000):
        text = "".join(rng.choices(parts, k=rng.randrange(9)))
        spelt = spell_date(text, TimeFormat(rng.randrange(7)), is_year_last=False) or ""
        times = [*parse_time_of_day(text)[:2], *parse_date(spelt)[:2], read_packed(text), read_clock(text, 6)]
        assert not any(map(math.isinf, times))
