"""A geostationary satellite as people write it: its longitude, alone or beside its name."""

from __future__ import annotations

import re

from ..calc import InputError
from ..calc.text.angles import read_angle
from ..calc.text.compass import refuse_lone_o
from ..calc.text.numbers import tidy

# Beside a name, the hemisphere is needed: Intelsat 19 is not at 19°, nor is Astra 1L at 1° leste.
_POSITION = re.compile(
    r"(?<![\d.,°'])(?<!\s-)\d{1,3}(?:[.,]\d+)? ?(?:° ?(?:\d+' ?)?)?(?:[EW]|[^\W\d_]{3,})(?![^\W_])", re.IGNORECASE
)
_MODEL = re.compile(r"\dE|\d+e")  # Astra 2E is at 28.2° east, and Intelsat 35e at 34.5° west.


def parse_satellite(text: str) -> float:
    """Read a satellite's longitude.

    >>> [parse_satellite(text) for text in ("-101.2", "Astra 28.2E", "Astra 2E (28,2° Ost)", "Intelsat 21 58W")]
    [-101.2, 28.2, 28.2, -58.0]
    """
    longitudes = _longitudes(text)
    if len(longitudes) != 1:
        refuse_lone_o(text, _longitudes)
        raise InputError(
            "The satellite '{text}' cannot be read. Give its longitude, like -101.2, 101.2 W or Astra 28.2E.", text=text
        )
    return longitudes.pop()


def has_name(text: str) -> bool:
    return read_angle(text) is None


def may_lack_position(text: str) -> bool:
    """Whether what was read as the longitude could be part of the name."""
    positions = _positions(text) if has_name(text) else []
    return bool(positions) and all(map(_MODEL.fullmatch, positions))


def _longitudes(text: str) -> set[float]:
    if (alone := read_angle(text)) is not None:
        return {alone.degrees} if alone.fits("longitude") and abs(alone.degrees) <= 360 else set()
    positions = _positions(text)
    surest = [each for each in positions if re.search("[.,°]", each)] or [
        each for each in positions if not _MODEL.fullmatch(each)
    ]
    return {angle.degrees for angle in map(read_angle, surest or positions) if angle}


def _positions(text: str) -> list[str]:
    return [
        each for each in _POSITION.findall(tidy(text)) if (angle := read_angle(each)) and angle.letters in ("E", "W")
    ]
