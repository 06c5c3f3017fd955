"""Numbers and angles, read from text as people write it."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Literal

from .errors import InputError

Axis = Literal["longitude", "latitude", "azimuth", "any"]

_SYMBOLS = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"),
        **dict.fromkeys("\u00ba\u02da\u2070", "°"),
        **dict.fromkeys("\u2032\u2018\u2019\u02b9\u02bc\u00b4`", "'"),
        **dict.fromkeys("\u2033\u201c\u201d\u201e\u02ba\u02dd", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\ufeff", None),
    }
)
_DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
_NUMBER = re.compile(rf"[+-]?{_DECIMAL}(?:[eE][+-]?\d+)?", re.ASCII)
# A single point or comma is always the decimal mark.
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ',.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_THOUSANDS_OR_DECIMAL = re.compile(r"\s*[+-]?[1-9]\d{0,2},\d{3}\s*")
_SEXAGESIMAL = re.compile(
    rf"""({_DECIMAL})
    (?:[ ]?(?:°|DEG|D)|(?:[ ]?(?:°|DEG|D|:|-)[ ]?|[ ])({_DECIMAL})
    (?:[ ]?['M]|(?:[ ]?['M:-][ ]?|[ ])({_DECIMAL})(?:[ ]?")?)?)?""",
    re.ASCII | re.VERBOSE,
)
_LETTERS = re.compile(r"([NSEW]?) ?([+-]?) ?(.*?) ?([NSEW]?)")
_SECONDS_LETTER = re.compile(r"(M ?[\d.,]+)S")
_COMPASS_WORD = re.compile(r"NORTH|SOUTH|EAST|WEST")
_HEMISPHERES = {"longitude": "EW", "latitude": "NS", "azimuth": "", "any": "NSEW"}
_LONGEST = 100  # characters: keeps the patterns quick on any text


def parse_number(text: str) -> float:
    """Read a finite number with a decimal point or comma.

    >>> parse_number("12,5"), parse_number("1 234.5"), parse_number("1.234,5")
    (12.5, 1234.5, 1234.5)
    """
    value = _number(_tidy(text))
    if value is None:
        raise InputError("'{text}' is not a number.", text=text[:_LONGEST])
    return value


def may_be_thousands(text: str) -> bool:
    """Whether a comma that is read as the decimal mark could also separate thousands, as in 1,500."""
    return _THOUSANDS_OR_DECIMAL.fullmatch(text) is not None


def parse_angle(text: str, axis: Axis = "any") -> float:
    """Read degrees: decimal, with minutes and seconds, with a hemisphere, or as a quadrant bearing.

    The axis says which letters make sense: N and S for a latitude, E and W for a longitude, a quadrant bearing for
    an azimuth.

    >>> [parse_angle(text) for text in ("12,5", "45 30 N", "101.2W", "S 45°30' E")]
    [12.5, 45.5, -101.2, 134.5]
    """
    value = _angle(_tidy(text), axis)
    if value is None:
        raise InputError("'{text}' cannot be read as an angle of this kind.", text=text[:_LONGEST])
    return value


def _tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_SYMBOLS))
    text = " ".join(text.split()).replace("''", '"')
    return text if len(text) <= _LONGEST else ""


def _number(text: str) -> float | None:
    if _NUMBER.fullmatch(text):
        value = float(text.replace(",", "."))
        return value if math.isfinite(value) else None
    if grouped := _GROUPED.fullmatch(text):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    return None


def _angle(text: str, axis: Axis) -> float | None:
    if _NUMBER.fullmatch(text):
        return _number(text)
    # In 45d30m15s the last letter is the seconds' unit and not south, unless it stands out as in 45d30m15S.
    if not re.search(r"m ?[\d.,]+S", text):
        text = _SECONDS_LETTER.sub(r'\1"', text.upper())
    letters = _LETTERS.fullmatch(_COMPASS_WORD.sub(lambda word: word[0][0], text.upper()))
    if letters is None:
        return None
    before, sign, digits, after = letters.groups()
    degrees = _sexagesimal(digits)
    if degrees is None or (sign and (before or after)):
        return None
    if before and after:
        if axis not in ("azimuth", "any") or before not in "NS" or after not in "EW" or degrees > 90:
            return None
        return {"NE": degrees, "SE": 180 - degrees, "SW": 180 + degrees, "NW": 360 - degrees}[before + after] % 360
    hemisphere = before or after
    if hemisphere not in _HEMISPHERES[axis]:
        return None
    return -degrees if sign == "-" or hemisphere in ("S", "W") else degrees


def _sexagesimal(text: str) -> float | None:
    match = _SEXAGESIMAL.fullmatch(text)
    if match is None:
        return None
    parts = [float(part.replace(",", ".")) for part in match.groups() if part]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return None
    return sum(part / 60**place for place, part in enumerate(parts))
