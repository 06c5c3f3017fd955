"""Angles: decimal, with minutes and seconds, packed as in 4038N, or as a quadrant bearing."""

from __future__ import annotations

import re
from typing import NamedTuple

from .compass import with_letters
from .numbers import DECIMAL, NUMBER, read_number, tidy

EXAMPLES = {
    "longitude": "-73.78, 73°46'48\"W, 07346.8W",
    "latitude": "40.64, 40°38'24\"N, 4038.4N",
    "azimuth": "134.5, 134°30', S 45°30' E",
    "any": "-45.5, 45°30'W, S 45°30' E",
}

_SEXAGESIMAL = re.compile(
    rf"""({DECIMAL})
    (?:[ ]?(?:°|DEG|D)|(?:[ ]?(?:°|DEG|D|:|-)[ ]?|[ ])({DECIMAL})
    (?:[ ]?['M]|(?:[ ]?['M:-][ ]?|[ ])({DECIMAL})(?:[ ]?")?)?)?""",
    re.ASCII | re.VERBOSE,
)
_LETTERS = re.compile(r"([NSEW]?) ?([+-]?) ?(.*?) ?([NSEW]?)")
_LETTER_FOR_DEGREES = re.compile(r"(\d{1,3})°?([NSEW])(\d[\d.,]*'[\d.,\" ]*)")  # 20E59'52"
_SECONDS_LETTER = re.compile(r"(M ?[\d.,]+)S")
_SOUTH_AFTER_SECONDS = re.compile(r"m ?[\d.,]+S")
_PACKED = re.compile(r"(\d{4,})([.,]\d+)?", re.ASCII)
# For each count of digits before the decimal mark, how many are degrees. Other counts could be read in two ways.
_LATITUDE_DIGITS = {4: 2, 6: 2}
_LONGITUDE_DIGITS = {4: 2, 5: 3, 6: 2, 7: 3}
_LETTERS_OF_AXIS = {"longitude": ("E", "W"), "latitude": ("N", "S"), "azimuth": ("NE", "SE", "SW", "NW")}


class Angle(NamedTuple):
    degrees: float
    letters: str = ""  # a hemisphere, or the two of a quadrant bearing
    packed_digits: int = 0  # before the decimal mark, if it was packed

    def fits(self, axis: str) -> bool:
        return not self.letters or axis == "any" or self.letters in _LETTERS_OF_AXIS[axis]


def read_angle(text: str) -> Angle | None:
    text = tidy(text)
    if NUMBER.fullmatch(text):
        degrees = read_number(text)
        return None if degrees is None else Angle(degrees)
    text = with_letters(text)
    # In 45d30m15s the last letter is the seconds' unit and not south, unless it stands out as in 45d30m15S.
    if not _SOUTH_AFTER_SECONDS.search(text):
        text = _SECONDS_LETTER.sub(r'\1"', text.upper())
    if within := _LETTER_FOR_DEGREES.fullmatch(text):
        return in_hemisphere(f"{within[1]}°{within[3]}", within[2])
    letters = _LETTERS.fullmatch(text.upper())
    if letters is None:
        return None
    before, sign, digits, after = letters.groups()
    if sign and (before or after):
        return None
    if before and after:
        return _bearing(before, digits, after)
    if before or after:
        return in_hemisphere(digits, before or after)
    degrees = _sexagesimal(digits)
    return None if degrees is None else Angle(-degrees if sign == "-" else degrees)


def read_doubly_signed(text: str) -> Angle | None:
    """Read an angle with both a minus and S or W, as in -41°S. Whoever takes it for south or west should say so."""
    before, minus, after = tidy(text).partition("-")
    angle = read_angle(before + after) if minus and not any(map(str.isdigit, before)) else None
    return angle if angle and angle.letters in ("S", "W") else None


def in_hemisphere(digits: str, letter: str) -> Angle | None:
    """Read digits that have a hemisphere. Only that makes 4038 packed minutes: a bare number always means itself."""
    is_latitude, count = letter in "NS", 0
    if packed := _PACKED.fullmatch(digits):
        count = len(whole := packed[1])
        first = (_LATITUDE_DIGITS if is_latitude else _LONGITUDE_DIGITS).get(count)
        if first is None:
            return None
        digits = " ".join([whole[:first], *re.findall("..", whole[first:])]) + (packed[2] or "")
    degrees = _sexagesimal(digits)
    if degrees is None or degrees > (90 if is_latitude else 360):
        return None
    return Angle(-degrees if letter in "SW" else degrees, letter, count)


def _bearing(start: str, digits: str, towards: str) -> Angle | None:
    degrees = _sexagesimal(digits)
    quadrant = start + towards
    if degrees is None or degrees > 90 or quadrant not in _LETTERS_OF_AXIS["azimuth"]:
        return None
    azimuths = {"NE": degrees, "SE": 180 - degrees, "SW": 180 + degrees, "NW": 360 - degrees}
    return Angle(azimuths[quadrant] % 360, quadrant)


def _sexagesimal(text: str) -> float | None:
    match = _SEXAGESIMAL.fullmatch(text)
    if match is None:
        return None
    parts = [float(part.replace(",", ".")) for part in match.groups() if part]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return None
    return sum(part / 60**place for place, part in enumerate(parts))
