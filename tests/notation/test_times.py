import calendar
import math

import pytest

from geodesy_toolbox.geodesy_plugin.notation.times import parse_time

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
        "1 jui 2026",
        "1/7",
        "1/7/202",
        "July 2026",
        "0000-00-00 00:00:00",
        "1" * 5000,
    ],
    ids=lambda text: text[:30],
)
def test_what_is_no_time(text):
    assert all(map(math.isnan, parse_time(text)[:2]))
