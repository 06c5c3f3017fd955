"""Both coordinates of a place in one text.

WKT, GeoJSON, ISO 6709, geo: links and hemisphere letters all say which number is the latitude. Two bare numbers do not.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from ..errors import InputError
from ..remarks import Remark
from .angles import Angle, in_hemisphere, read_angle
from .compass import refuse_lone_o, with_letters
from .numbers import LONGEST, tidy

_REAL = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d\d?)?"
_X, _Y = rf"(?P<x>{_REAL})", rf"(?P<y>{_REAL})"
_TYPE = '"type": ?"Point"'
_STANDARDS = [
    re.compile(pattern, re.ASCII | re.IGNORECASE)
    for pattern in (
        rf"(?:SRID=(?P<srid>\d+); ?)?POINT ?Z?M? ?\( ?{_X} {_Y}(?: {_REAL}){{0,2}} ?\)",
        rf'\{{ ?(?:{_TYPE}, ?)?"coordinates": ?\[ ?{_X}, ?{_Y}(?:, ?{_REAL})? ?\](?:, ?{_TYPE})? ?\}}',
        rf"geo:{_Y},{_X}(?:,{_REAL})?(?:;u=[\d.]+)?",
    )
]
_ISO_6709 = re.compile(
    r"([+-])((?:\d\d){1,3}(?:\.\d+)?)([+-])(\d(?:\d\d){1,3}(?:\.\d+)?)(?:[+-][\d.]+)?(?:CRSWGS_84)?/?", re.ASCII
)
_BESIDE_A_LETTER = re.compile(r"(?<=[NSEW])|(?=[NSEW])", re.IGNORECASE)
_SEPARATORS = (";", "/", ", ", " ", ",")  # the surest first: the last two can also stand within a coordinate


class Pair(NamedTuple):
    """Two coordinates. If it `is_ordered`, the first is x; otherwise they are as they were written."""

    first: float
    second: float
    is_ordered: bool
    is_degrees: bool = False  # whether the notation is for degrees only
    srid: int | None = None


class Place(NamedTuple):
    lon: float
    lat: float
    by_custom: bool  # Only custom put the latitude first: the other order is a place too.

    @property
    def remarks(self) -> tuple[Remark, ...]:
        return ()


def parse_place(text: str) -> Place:
    """Read a longitude and a latitude in degrees.

    >>> parse_place("51.47N 0.46W")
    Place(lon=-0.46, lat=51.47, by_custom=False)
    >>> parse_place("40.6399, -73.7787")
    Place(lon=-73.7787, lat=40.6399, by_custom=True)
    """
    pair = read_pair(text)
    if pair is None:
        refuse_lone_o(text, read_pair)
    elif pair.srid in (None, 4326):
        is_lon_first = pair.is_ordered or abs(pair.first) > 90
        lon, lat = (pair.first, pair.second) if is_lon_first else (pair.second, pair.first)
        if abs(lat) <= 90 and abs(lon) <= 360:
            return Place(lon, lat, by_custom=not is_lon_first and abs(lon) <= 90 and lon != lat)
    raise InputError(
        "'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.",
        text=text[:LONGEST],
    )


def read_pair(text: str) -> Pair | None:
    text = tidy(text)
    for standard in _STANDARDS:
        if match := standard.fullmatch(text):
            srid = match.groupdict().get("srid")
            return Pair(float(match["x"]), float(match["y"]), True, srid=int(srid) if srid else None)
    if match := _ISO_6709.fullmatch(text):
        lat = in_hemisphere(match[2], "S" if match[1] == "-" else "N")
        return _by_letters(lat, in_hemisphere(match[4], "W" if match[3] == "-" else "E"))
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1].strip()
    return _bare(text) or _lettered(with_letters(text))


def _bare(text: str) -> Pair | None:
    text = text.replace(" ,", ", ").replace("  ", " ")
    separator = next((each for each in _SEPARATORS if each in text), ",")
    parts = text.split(separator)
    if separator == " " and len(parts) in (4, 6):  # minutes, and perhaps seconds, on both sides
        parts = [" ".join(parts[: len(parts) // 2]), " ".join(parts[len(parts) // 2 :])]
    # 1 40.6, -73.7 is a row's number and a place, since the other half has no minutes.
    if len(parts) != 2 or ("°" not in text and len(parts[0].split()) != len(parts[1].split())):
        return None
    first, second = map(read_angle, parts)
    if not (first and second) or first.letters or second.letters:
        return None
    return Pair(first.degrees, second.degrees, False, is_degrees="°" in text)


def _lettered(text: str) -> Pair | None:
    cuts = (cut.start() for cut in _BESIDE_A_LETTER.finditer(text))
    halves = ((text[:cut].rstrip(" ,;/"), text[cut:].lstrip(" ,;/")) for cut in cuts)
    readings = {_by_letters(read_angle(first), read_angle(second)) for first, second in halves if first and second}
    readings.discard(None)
    return readings.pop() if len(readings) == 1 else None


def _by_letters(one: Angle | None, other: Angle | None) -> Pair | None:
    if one and other and one.letters and other.letters:
        for lon, lat in ((one, other), (other, one)):
            if lon.fits("longitude") and lat.fits("latitude"):
                return Pair(lon.degrees, lat.degrees, True, is_degrees=True)
    return None
