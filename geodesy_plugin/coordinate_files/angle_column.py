"""One coordinate in degrees, from its cell and from the parts beside it."""

from __future__ import annotations

import math
import re
from functools import cached_property
from typing import NamedTuple

from ..calc.errors import InputError, translatable
from ..calc.text.angles import Angle, read_angle, read_doubly_signed
from ..calc.text.compass import with_o_as
from ..calc.text.numbers import NUMBER
from ..notation.remarks import Remark, note, warning
from . import causes
from .arc_seconds import as_degrees
from .cells import angle_in, is_negative, mostly
from .parts import Parts, letter_in, part_in
from .signs import letter_in_title, meaning_of_o
from .table import CellTable
from .titles import Axis, folded

_BARE_DIGITS = re.compile(r"[NSEWO]? ?\d+(?:[.,]\d*)? ?[NSEWO]?")
_OTHER_UNIT = re.compile(r"(?<![a-z])(?:rad|radians?|gon|dms|gms|d?dd[\W_]?mm[ms.]*)(?![a-z])")


class Reading(NamedTuple):
    degrees: float
    cause: str = ""
    packed_parts: int | None = None  # 1 for 40N, 2 for 4038N, 3 for 403824N; None if marks divide it


class AngleColumn:
    def __init__(
        self, table: CellTable, parts: Parts, axis: Axis, partner: int, *, is_named: bool, in_seconds: bool
    ) -> None:
        self._table, self.parts, self._axis = table, parts, axis
        self._in_seconds = in_seconds
        self.name = table.name(parts.degrees)
        self.remarks: list[Remark] = []
        cells = table.sample[parts.degrees]
        self._has_minus = any(map(is_negative, cells))
        self._is_signed = False  # If so, the hemisphere's column only repeats the sign.
        self._letter = ""  # for every cell without its own
        if parts.hemisphere is not None:
            letters = (letter_in(cell, axis) for cell in table.sample[parts.hemisphere])
            southern = [cell for cell, letter in zip(cells, letters) if letter in ("S", "W", "O")]
            self._is_signed = mostly(is_negative, southern) if any(southern) else self._has_minus
        elif letter := letter_in_title(table, parts.degrees, partner, axis):
            self._take_title(letter, is_named)
        unit = _OTHER_UNIT.search(folded(f"{self.name} {table.units[parts.degrees]}"))
        if unit and len(parts.columns) == 1 and mostly(NUMBER.fullmatch, cells):
            text = translatable("'{name}' was read as decimal degrees, though its title says '{unit}'.")
            self.remarks.append(warning(text, name=self.name, unit=unit[0]))

    @property
    def is_plain(self) -> bool:
        """Whether a number in its cell is all there is to it."""
        return len(self.parts.columns) == 1 and not self._letter and not self._in_seconds

    def read(self, degrees: str, minutes: str, seconds: str, hemisphere: str) -> Reading:
        if not degrees:
            return Reading(math.nan, causes.EMPTY)
        text = degrees if self.parts.minutes is None else _joined(degrees, minutes, seconds)
        if self._in_seconds:
            text = as_degrees(degrees)
        if "O" in text:
            text = with_o_as(self._o, text)
        letter = self._letter if self.parts.hemisphere is None else letter_in(hemisphere, self._axis) or ""
        letter = self._o if letter == "O" else letter
        angle = read_angle(text) or self._doubly_signed(text)
        if letter == "O" or (angle is None and self._axis == "longitude" and angle_in(text)):
            return Reading(math.nan, causes.LONE_O)
        if angle is None or not angle.fits(self._axis):
            return Reading(math.nan, causes.NO_ANGLE)
        if angle.letters:
            if self.parts.hemisphere is not None and letter not in ("", angle.letters):
                return Reading(math.nan, causes.NO_HEMISPHERE)
        elif letter and (self._is_signed or is_negative(text)):
            is_at_odds = angle.degrees and (angle.degrees < 0) != (letter in "SW")
            return Reading(angle.degrees, causes.SIGN_KEPT if is_at_odds else "")
        elif letter:
            digits = f"{angle.degrees:.15f}" if "e" in text.lower() else text.lstrip("+")  # 2.355E+01
            angle = read_angle(f"{digits} {letter}")
        elif self.parts.hemisphere is not None and not self._has_minus and angle.degrees > 0:
            return Reading(math.nan, causes.NO_HEMISPHERE)
        if angle is None:
            return Reading(math.nan, causes.NO_ANGLE)
        is_bare = angle.letters and _BARE_DIGITS.fullmatch(text)
        return Reading(angle.degrees, "", max(1, angle.packed_digits // 2) if is_bare else None)

    def _doubly_signed(self, text: str) -> Angle | None:
        angle = read_doubly_signed(text)
        remark = note(causes.DOUBLY_SIGNED, name=self.name)
        if angle and angle.fits(self._axis) and remark not in self.remarks:
            self.remarks.append(remark)
        return angle

    @cached_property
    def _o(self) -> str:
        column = self.parts.degrees if self.parts.hemisphere is None else self.parts.hemisphere
        letter = meaning_of_o(self._table.column(column)) if self._axis == "longitude" else "O"
        letter = self._letter or letter if letter == "O" else letter
        if letter != "O":
            text = translatable("In '{name}', O was read as {letter}.")
            self.remarks.append(note(text, name=self._table.name(column), letter=letter))
        return letter

    def _take_title(self, letter: str, is_named: bool) -> None:
        angles = filter(None, map(angle_in, self._table.column(self.parts.degrees)))
        signs = {angle.degrees < 0 for angle in angles if angle.degrees and not angle.letters}
        if True not in signs:
            self._letter = letter
            text = translatable("The title of '{name}' puts its coordinates in the hemisphere {letter}.")
            self.remarks.append(note(text, name=self.name, letter=letter))
        elif False in signs and not is_named:
            raise InputError(
                "The title of '{name}' says {letter}, but its cells have both signs. Name the x and y columns to read "
                "them as they are, with minus for south and west.",
                name=self.name,
                letter=letter,
            )
        else:
            text = translatable(
                "The title of '{name}' says {letter}, but its cells have signs. Minus was read as {letter}."
            )
            self.remarks.append(warning(text, name=self.name, letter=letter))


def _joined(*cells: str) -> str:
    """Join the parts of an angle. The sign of -0° 30' may stand with the minutes, and a letter with any part."""
    letters = "".join(re.findall("[NSEWO]", "".join(cells)))
    parts = [part_in(cell.strip("NSEWO")) for cell in (*cells[:2], cells[2] or "0")]
    digits = " ".join("?" if part is None else f"{abs(part):.12f}".rstrip("0").rstrip(".") for part in parts)
    return "-" * any(map(is_negative, cells)) + digits.removesuffix(" 0") + letters
