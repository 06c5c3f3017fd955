"""Maidenhead locators, as in JN58td. Each pair of letters or digits divides the square before it, longitude first."""

from __future__ import annotations

import math
import re
from string import ascii_uppercase, digits
from typing import NamedTuple

from ..calc import WGS84, InputError

_ALPHABETS = (ascii_uppercase[:18], digits, ascii_uppercase[:24], digits, ascii_uppercase[:24], digits)
# With a last pair that may be cut short. Two letters alone are too much like any other text.
_LOCATOR = re.compile(r"[A-Z]{2} ?\d\d(?: ?[A-Z]{2} ?\d\d){0,2}(?: ?[A-Z]{2} ?\d?|[A-Z])?", re.ASCII | re.IGNORECASE)


class Locator(NamedTuple):
    """The centre of a square, and its height in degrees. It is twice as many degrees wide."""

    lon: float
    lat: float
    height: float

    @property
    def metres(self) -> tuple[int, int]:
        """Roughly the square's width and height."""
        height = math.radians(self.height) * WGS84.mean_radius
        return round(2 * height * math.cos(math.radians(self.lat))), round(height)


def read_locator(text: str) -> Locator | None:
    """Read a tidy text. A malformed locator raises an error that names its fault.

    >>> read_locator("JN58")
    Locator(lon=11.0, lat=48.5, height=1.0)
    """
    if not _LOCATOR.fullmatch(text):
        return None
    code = text.replace(" ", "").upper()
    if len(code) % 2 or len(code) > 2 * len(_ALPHABETS):
        raise InputError("'{text}' is no Maidenhead locator: it needs from two to six whole pairs.", text=text)
    column = row = 0
    count = 1
    for east, north, alphabet in zip(code[::2], code[1::2], _ALPHABETS):
        if east not in alphabet or north not in alphabet:
            raise InputError(
                "'{text}' is no Maidenhead locator: the letters of the pair {pair} must be from A to {last}.",
                text=text,
                pair=east + north,
                last=alphabet[-1],
            )
        column = column * len(alphabet) + alphabet.index(east)
        row = row * len(alphabet) + alphabet.index(north)
        count *= len(alphabet)
    return Locator(360 * (column + 0.5) / count - 180, 180 * (row + 0.5) / count - 90, 180 / count)
