"""The legs of a traverse, as deeds and field books write them: a bearing, a distance, and for a curve its radius.

Spaces and commas part a bearing from its distance, but also stand within both. So a line is cut wherever it could be,
and it is read only if just one cut leaves a bearing and a distance.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Callable, NamedTuple

from ..calc.errors import InputError
from ..calc.text import may_be_thousands
from ..calc.text.numbers import DECIMAL, LONGEST, NUMBER, read_number, tidy

_POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")
_CARDINAL_WORD = re.compile("north|south|east|west", re.IGNORECASE)
_ANGLE_WORDS = {"degrees?|degs?": "°", "minutes?|mins?": "'", "seconds?|secs?": '"'}
_QUADRANT_FIRST = re.compile(r"([NS])[ -]?([EW]) ?(\d.*)", re.IGNORECASE)
_LETTERS_WITH_MARKS = re.compile(r"^([NS])[.-](?= ?\d)|(?<=[\d°'\"])-(?=[EW]\.?$)|(?<=[EW])\.$", re.IGNORECASE)

_METRIC = {"m|metres?|meters?": 1, "km": 1000, "NM|nmi": 1852}
_IN_FEET = {
    "'|ft|feet|foot": 1,
    "yds?|yards?": 3,
    "mi|miles?": 5280,
    "chs?|chains?": 66,
    "rds?|rods?|poles?|perch(?:es)?": 16.5,
    "lks?|links?": 0.66,
}
_WITH_UNIT = re.compile(r"(.*\d) ?([a-z']+)\.?", re.IGNORECASE)

_FILLER = re.compile(r"^\s*thence\b,?|\b(?:for )?a distance of\b|[\s;,.]+$", re.IGNORECASE)
_RADIUS = re.compile(r"[\s,;]+R ?=(.+)", re.IGNORECASE)
_BETWEEN_CELLS = re.compile(r"\s*(?:[\t;]|,\s)[\s;]*")
# A bearing that ends in a bare number may have taken it from the distance, unless it is written out in full.
_ENDS_IN_BARE_NUMBER = re.compile(rf".* {DECIMAL}")
_IN_FULL = re.compile(rf"[a-z. -]*(?:{DECIMAL}|\d+ \d\d \d\d(?:[.,]\d+)?)", re.IGNORECASE)


class Length(NamedTuple):
    """A number, and the size of the unit that it names: in metres, or else in feet, of which there are two kinds."""

    value: float
    metres: float | None = None
    feet: float | None = None


class LegText(NamedTuple):
    bearing: str
    distance: str
    radius: str = ""


def plain_bearing(text: str) -> str:
    """A bearing in a deed's words, spelt so that it can be read as an angle.

    >>> [plain_bearing(text) for text in ("due south", "NNE", "NW 79º 41' 27\\"", "N. 45 deg. 30 min. E.")]
    ['180.0°', '22.5°', 'N79° 41\\' 27"W', "N 45° 30' E"]
    """
    if NUMBER.fullmatch(text):
        return text
    text = re.sub(r"^due ", "", tidy(text), flags=re.IGNORECASE)
    text = _CARDINAL_WORD.sub(lambda word: word[0][0].upper(), text)
    if (point := re.sub("[ .-]", "", text).upper()) in _POINTS:
        return f"{_POINTS.index(point) * 360 / len(_POINTS)}°"
    for words, mark in _ANGLE_WORDS.items():
        text = re.sub(rf"(?<=\d) ?(?:{words})(?![a-z])[.,]?", mark, text, flags=re.IGNORECASE)
    text = _LETTERS_WITH_MARKS.sub(r"\1", text)
    return f"{first[1]}{first[3]}{first[2]}" if (first := _QUADRANT_FIRST.fullmatch(text)) else text


def parse_length(text: str) -> Length:
    """Read a distance that may name its unit.

    >>> parse_length("1,320.5"), parse_length("4 chains")
    (Length(value=1320.5, metres=None, feet=None), Length(value=4.0, metres=None, feet=66))
    """
    length = _read_length(text)
    if length is None:
        raise InputError("'{text}' cannot be read as a distance, such as 120.5 or 120.5 ft.", text=text[:LONGEST])
    if may_be_thousands(number := _number_and_unit(text)[0]):
        raise InputError(
            "'{text}' can be read in two ways. Write {thousands} or {decimals}.",
            text=text,
            thousands=number.replace(",", ""),
            decimals=number.replace(",", "."),
        )
    return length


def split_leg(line: str, parse_bearing: Callable[[str], float]) -> LegText:
    """Cut a line into its parts. `parse_bearing` must raise InputError for what is no bearing.

    >>> split_leg("thence N 45°30' E, 120.5 feet R=970;", parse_angle)
    LegText(bearing="N 45°30' E", distance='120.5 feet', radius='970')
    """

    def is_bearing(text: str) -> bool:
        with suppress(InputError):
            parse_bearing(text)
            return True
        return False

    text, *radius = _RADIUS.split(_FILLER.sub("", line[: 2 * LONGEST]).strip())[:2]
    cells = [tidy(cell) for cell in _BETWEEN_CELLS.split(text)]
    if len(cells) == 2 and is_bearing(cells[0]) and _read_length(cells[1]):
        return LegText(*cells, *map(tidy, radius))

    text = " ".join(cells)
    cuts = list(_cuts(text))
    possible = [cut for cut in cuts if is_bearing(cut.bearing)]
    sure = [cut for cut in possible if not _is_loose(cut.bearing)]
    lacks_distance = text.endswith("'") and is_bearing(text)  # as 45° 30' may, where the mark means minutes or feet
    if len(sure) == 1 and not lacks_distance:
        return LegText(*sure[0][:2], *map(tidy, radius))
    if possible:
        raise InputError(
            "It can be read in two ways. Put a semicolon or a tab between the bearing and the distance, and only there."
        )
    if len(cuts) == 1:
        parse_bearing(cuts[0].bearing)  # Its error says what is wrong.
    raise InputError("It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5.")


def _cuts(text: str) -> Iterator[LegText]:
    """The ways to cut a distance off the end. Here no space may stand between its thousands."""
    for gap in re.finditer("[ ,]", text):
        distance = text[gap.end() :]
        if _read_length(distance) and " " not in _number_and_unit(distance)[0]:
            yield LegText(text[: gap.start()].strip(" ,"), distance)


def _is_loose(bearing: str) -> bool:
    return bool(_ENDS_IN_BARE_NUMBER.fullmatch(bearing)) and not _IN_FULL.fullmatch(bearing)


def _number_and_unit(text: str) -> tuple[str, str]:
    text = tidy(text)
    return (named[1], named[2]) if (named := _WITH_UNIT.fullmatch(text)) else (text, "")


def _read_length(text: str) -> Length | None:
    number, unit = _number_and_unit(text)
    value = read_number(number)
    if value is None:
        return None
    if not unit:
        return Length(value)
    metres, feet = (
        next((size for names, size in units.items() if re.fullmatch(names, unit, re.IGNORECASE)), None)
        for units in (_METRIC, _IN_FEET)
    )
    return Length(value, metres, feet) if metres or feet else None
