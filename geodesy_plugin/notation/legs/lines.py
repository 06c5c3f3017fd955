"""A bare leg, on a line or in the cells of a table: a bearing, a distance, and for a curve its radius.

Spaces and commas part a bearing from its distance, but also stand within both. So a line is cut wherever it could be,
and it is read only if just one cut leaves a bearing and a distance.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Callable, NamedTuple

from ...calc import InputError, may_be_thousands, translatable
from ...calc.text.numbers import DECIMAL, LONGEST, NUMBER, read_number, tidy
from ..remarks import Remark, note
from .figures import Length, read_figures, unit_sizes
from .words import POINTS, Token, kinds_of, plain_text

_LONGEST_LEG = 1e9  # metres
_MOST_KEPT = 4096  # readings, since each part is read once to cut its line and again for its value
_ROUNDING = 1e-9  # the share by which a half circle's chord may exceed its diameter

_CARDINAL_WORD = re.compile("(?:north|south|east|west)(?!er|ward)", re.IGNORECASE)
_NEEDS_GRAMMAR = re.compile(r"[/¼-¾⅐-⅞]|°\.|[°'\"] ?[NS][EW]$")
_ANGLE_WORDS = {"degrees?|degs?": "°", "minutes?|mins?": "'", "seconds?|secs?": '"'}
_QUADRANT_FIRST = re.compile(r"([NS])[ -]?([EW]) ?(\d.*)", re.IGNORECASE)
_LETTERS_WITH_MARKS = re.compile(r"^([NS])[.-](?= ?\d)|(?<=[\d°'\"])-(?=[EW]\.?$)|(?<=[EW])\.$", re.IGNORECASE)

_WITH_UNIT = re.compile(r"(.*\d) ?([a-z']+)\.?", re.IGNORECASE)

_ITEM = re.compile(r"(?:\(?\d+[.)]|[LC]\d+[.:,;]?)\s+", re.IGNORECASE)
_FILLER = re.compile(r"^\s*(?:(?:thence|then|run)\b,?\s*)+|\b(?:for )?a distance of\b|[\s;,.]+$", re.IGNORECASE)
_RADIUS = re.compile(r"[\s,;]+R ?=(?!.* to )(.+)", re.IGNORECASE)
_BETWEEN_CELLS = re.compile(r"\s*(?:[\t;]|,\s)[\s;]*")
# A bearing that ends in a bare number may have taken it from the distance, unless it is written out in full.
_ENDS_IN_BARE_NUMBER = re.compile(rf".* {DECIMAL}")
_IN_FULL = re.compile(rf"[a-z. -]*(?:{DECIMAL}|\d+ \d\d \d\d(?:[.,]\d+)?)", re.IGNORECASE)


class TwoReadings(InputError):
    """A line's numbers can be shared between the bearing and the distance in more than one way."""


class NoLeg(InputError):
    """A line is no bare leg, for no reason that could be named."""


class Leg(NamedTuple):
    """A leg in degrees and metres, and its own words. A curve has its chord, and its radians to the right."""

    azimuth: float
    distance: float
    turn: float
    given_bearing: str
    given_distance: str
    remark: str = ""

    @property
    def heading(self) -> float:
        """The azimuth at its end."""
        return self.azimuth + math.degrees(self.turn) / 2


@dataclass
class Measures:
    """What figures mean in a run, and what the user should hear about those that were read.

    `parse_azimuth` gives the degrees of a plain bearing. `unit` is the metres in a length that names no unit.
    """

    parse_azimuth: Callable[[str], float]
    unit: float = 1
    foot: float = 0.3048
    names_feet: bool = False
    remarks: list[Remark] = field(default_factory=list)
    _has_thousands: bool = False

    def __post_init__(self) -> None:
        parse = self.parse_azimuth
        self.azimuth: Callable[[str], float] = lru_cache(_MOST_KEPT)(lambda text: parse(plain_bearing(text)))

    def metres(self, length: Length, text: str, limit: float = _LONGEST_LEG) -> float:
        self.names_feet |= bool(length.feet)
        if not self._has_thousands and re.match(r"[1-9]\d{0,2},\d{3}(?![\d.,])", text):
            self._has_thousands = True
            template = translatable("In distances such as '{text}', the comma was read as a mark of thousands.")
            self.remarks.append(note(template, text=text))
        metres = length.value * (length.feet * self.foot if length.feet else length.metres or self.unit)
        if abs(metres) > limit:
            raise InputError("The distance {text} is negative or too large.", text=text)
        return metres


class LegText(NamedTuple):
    bearing: str
    distance: str
    radius: str = ""


def read_leg(text: LegText, measures: Measures, label: LegText | None = None) -> Leg:
    """Read a bare leg, whose curve is the shorter arc. `label` is what to show in place of its text."""
    if not text.distance:
        raise InputError("It has no distance.")
    distance = measures.metres(parse_length(text.distance), text.distance)
    if distance < 0:
        raise InputError("The distance {text} is negative or too large.", text=text.distance)
    if distance and not text.bearing:
        raise InputError("It has no bearing.")
    radius = measures.metres(parse_length(text.radius), text.radius, limit=math.inf) if text.radius else 0
    if radius and distance > 2 * abs(radius) * (1 + _ROUNDING):
        raise InputError("The chord is longer than twice the radius {text}.", text=text.radius)
    turn = 2 * math.asin(max(-1, min(distance / 2 / radius, 1))) if radius else 0
    label = label or text
    given = f"{label.distance} R={label.radius}" if turn else label.distance
    return Leg(measures.azimuth(text.bearing or "0"), distance, turn, label.bearing, given)


def plain_bearing(text: str) -> str:
    """A bearing in a deed's words, spelt so that it can be read as an angle.

    >>> [plain_bearing(text) for text in ("due south", "NNE", "NW 79º 41' 27\\"", "N. 45 deg. 30 min. E.")]
    ['180.0°', '22.5°', 'N79° 41\\' 27"W', "N 45° 30' E"]
    """
    if NUMBER.fullmatch(text):
        return text
    if _NEEDS_GRAMMAR.search(text[:LONGEST]) and (figure := _sole_figure(text, "b")):
        return f"{figure.value:.12f}°"
    text = re.sub(r"^due ", "", tidy(text), flags=re.IGNORECASE)
    text = _CARDINAL_WORD.sub(lambda word: word[0][0].upper(), text)
    if (point := re.sub("[ .-]", "", text).upper()) in POINTS:
        return f"{POINTS.index(point) * 360 / len(POINTS)}°"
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
    if length is None and (figure := _sole_figure(text, "l")):
        return Length(*figure.value)
    if length is None:
        raise InputError("'{text}' cannot be read as a distance, such as 120.5 or 120.5 ft.", text=text[:LONGEST])
    if may_be_thousands(number := _number_and_unit(text)[0]):
        if length.feet and length.feet <= 3:  # Nobody writes feet, yards or links with a decimal comma.
            return length._replace(value=float(number.replace(",", "")))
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
    try:
        return _split(line, parse_bearing)
    except InputError:
        if item := _ITEM.match(line):  # Only now, since 1. may be an azimuth.
            return _split(line[item.end() :], parse_bearing)
        raise


def _split(line: str, parse_bearing: Callable[[str], float]) -> LegText:
    if len(line) > 2 * LONGEST:
        raise _no_leg()

    def is_bearing(text: str) -> bool:
        with suppress(InputError):
            parse_bearing(text)
            return True
        return False

    text, *radius = _RADIUS.split(_FILLER.sub("", line).strip())[:2]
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
        raise TwoReadings(
            translatable(
                "It can be read in two ways. Put a semicolon or a tab between the bearing and the distance, and only "
                "there."
            )
        )
    if len(cuts) == 1:
        parse_bearing(cuts[0].bearing)  # Its error says what is wrong.
    raise _no_leg()


def _no_leg() -> InputError:
    return NoLeg(translatable("It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5."))


def _sole_figure(text: str, kind: str) -> Token | None:
    """The figure of a kind that is all of a short text, by the grammar of deeds."""
    plain = plain_text(text) if len(text) <= LONGEST else ""
    figures = read_figures(plain)
    is_sole = kinds_of(figures) == kind and figures[0].start == 0 and figures[0].end >= len(plain.rstrip("."))
    return figures[0] if is_sole else None


def _cuts(text: str) -> Iterator[LegText]:
    """The ways to cut a distance off the end. Here no space may stand between its thousands."""
    for gap in re.finditer("[ ,]", text):
        distance = text[gap.end() :]
        if _read_length(distance) and " " not in _number_and_unit(distance)[0]:
            yield LegText(text[: gap.start()].strip(" ,"), distance)


def _is_loose(bearing: str) -> bool:
    return bool(_ENDS_IN_BARE_NUMBER.fullmatch(bearing)) and not _IN_FULL.fullmatch(bearing)


@lru_cache(_MOST_KEPT)
def _number_and_unit(text: str) -> tuple[str, str]:
    text = tidy(text)
    return (named[1], named[2]) if (named := _WITH_UNIT.fullmatch(text)) else (text, "")


@lru_cache(_MOST_KEPT)
def _read_length(text: str) -> Length | None:
    number, unit = _number_and_unit(text)
    value = read_number(number)
    if value is None:
        return None
    if not unit:
        return Length(value)
    metres, feet = unit_sizes(unit)
    return Length(value, metres, feet) if metres or feet else None
