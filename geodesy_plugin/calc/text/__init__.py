"""Numbers and angles, read from text as people write it."""

from __future__ import annotations

import re
from typing import Literal

from ..errors import InputError
from .angles import EXAMPLES, read_angle
from .compass import refuse_lone_o
from .numbers import LONGEST, read_number

Axis = Literal["longitude", "latitude", "azimuth", "any"]

_THOUSANDS_OR_DECIMAL = re.compile(r"\s*[+-]?[1-9]\d{0,2},\d{3}\s*")


def parse_number(text: str) -> float:
    """Read a finite number with a decimal point or comma.

    >>> parse_number("12,5"), parse_number("1 234.5"), parse_number("1.234,5")
    (12.5, 1234.5, 1234.5)
    """
    value = read_number(text)
    if value is None:
        raise InputError("'{text}' is not a number. Write it like 1234.5, without a unit.", text=text[:LONGEST])
    return value


def may_be_thousands(text: str) -> bool:
    """Whether a comma that is read as the decimal mark could also separate thousands, as in 1,500."""
    return _THOUSANDS_OR_DECIMAL.fullmatch(text) is not None


def parse_angle(text: str, axis: Axis = "any") -> float:
    """Read degrees: decimal, with minutes and seconds, with a hemisphere, or as a quadrant bearing.

    The axis says which letters make sense: N and S for a latitude, E and W for a longitude, a quadrant bearing for
    an azimuth. With a hemisphere, four digits or more are packed degrees, minutes and perhaps seconds.

    >>> [parse_angle(text) for text in ("12,5", "45 30 N", "101.2W", "S 45°30' E", "00130W", "19,2° Ost")]
    [12.5, 45.5, -101.2, 134.5, -1.5, 19.2]
    """
    angle = read_angle(text)
    if angle and angle.fits(axis):
        return angle.degrees
    if not angle and axis != "latitude":
        refuse_lone_o(text, read_angle)
    raise InputError(
        "'{text}' cannot be read as an angle of this kind. Write it like one of these: {examples}",
        text=text[:LONGEST],
        examples=EXAMPLES[axis],
    )
