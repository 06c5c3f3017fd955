"""One coordinate in degrees, from its cell and from the parts beside it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from functools import cached_property, partial
from typing import NamedTuple

from ..calc import InputError, translatable
from ..calc.text.angles import Angle, read_angle, read_doubly_signed
from ..calc.text.compass import LETTER_OF, with_o_as
from ..calc.text.numbers import NUMBER
from .cells import angle_in, is_negative, meaning_of_o, mostly, value_of
from .parts import MINUTES, SECONDS, Parts, letter_in, part_in
from .positions import DOUBLY_SIGNED, EMPTY, LONE_O, NO_ANGLE, NO_HEMISPHERE, SIGN_KEPT
from .table import CellTable
from .titles import AXES, Axis, fold_case, naming, words

_BARE_DIGITS = re.compile(r"[NSEWO]? ?\d+(?:[.,]\d*)? ?[NSEWO]?")
_OTHER_UNIT = re.compile(r"(?<![a-z])(?:rad|radians?|gon|dms|gms|d?dd[\W_]?mm[ms.]*)(?![a-z])")
_SIDES = {"longitude": ("E", "W"), "latitude": ("N", "S")}
_FOREIGN = {"S": re.compile("южн|南|남위"), "W": re.compile("запад|西|서경")}
_EXPLAINS_THE_SIGN = re.compile(r"neg|minus|[(\[]-\W*[sw]|\b(?:[sw]|south|west)\W*-[)\]]")
_WRITTEN_WITHOUT_ACCENTS = {"sudl": "S", "sudlich": "S", "sudliche": "S", "westl": "W", "westliche": "W"}
_COUNT = re.compile(r"([NSEW+-]?) ?(\d+(?:[.,]\d*)?) ?([NSEW]?)")
_SAME_PLACE = 1e-3  # degrees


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
        cells = table.sample[parts.degrees]
        self._has_minus = any(map(is_negative, cells))
        self._is_signed = False  # If so, the hemisphere's column only repeats the sign.
        self._letter = ""  # for every cell without its own
        if parts.hemisphere is not None:
            letters = (letter_in(cell, axis) for cell in table.sample[parts.hemisphere])
            southern = [cell for cell, letter in zip(cells, letters) if letter in ("S", "W", "O")]
            self._is_signed = mostly(is_negative, southern) if any(southern) else self._has_minus
        elif letter := _letter_in_title(table, parts.degrees, partner, axis):
            self._take_title(letter, is_named)
        unit = _OTHER_UNIT.search(fold_case(f"{self.name} {table.units[parts.degrees]}"))
        if unit and len(parts.columns) == 1 and mostly(NUMBER.fullmatch, cells):
            text = translatable("'{name}' was read as decimal degrees, though its title says '{unit}'.")
            self._table.warn(text, name=self.name, unit=unit[0])

    @property
    def is_plain(self) -> bool:
        """Whether a number in its cell is all there is to it."""
        return len(self.parts.columns) == 1 and not self._letter and not self._in_seconds

    def read(self, degrees: str, minutes: str, seconds: str, hemisphere: str) -> Reading:
        if not degrees:
            return Reading(math.nan, EMPTY)
        text = degrees if self.parts.minutes is None else _join_parts(degrees, minutes, seconds)
        if self._in_seconds:
            text = _seconds_as_degrees(degrees)
        if "O" in text:
            text = with_o_as(self._meaning_of_o, text)
        letter = self._letter if self.parts.hemisphere is None else letter_in(hemisphere, self._axis) or ""
        letter = self._meaning_of_o if letter == "O" else letter
        angle = read_angle(text) or self._read_doubly_signed(text)
        if letter == "O" or (angle is None and self._axis == "longitude" and angle_in(text)):
            return Reading(math.nan, LONE_O)
        if angle is None or not angle.fits(self._axis):
            return Reading(math.nan, NO_ANGLE)
        if angle.letters:
            if self.parts.hemisphere is not None and letter not in ("", angle.letters):
                return Reading(math.nan, NO_HEMISPHERE)
        elif letter and (self._is_signed or is_negative(text)):
            is_at_odds = angle.degrees and (angle.degrees < 0) != (letter in "SW")
            return Reading(angle.degrees, SIGN_KEPT if is_at_odds else "")
        elif letter:
            digits = f"{angle.degrees:.15f}" if "e" in text.lower() else text.lstrip("+")  # 2.355E+01
            angle = read_angle(f"{digits} {letter}")
        elif self.parts.hemisphere is not None and not self._has_minus and angle.degrees > 0:
            return Reading(math.nan, NO_HEMISPHERE)
        if angle is None:
            return Reading(math.nan, NO_ANGLE)
        is_bare = angle.letters and _BARE_DIGITS.fullmatch(text)
        return Reading(angle.degrees, "", max(1, angle.packed_digits // 2) if is_bare else None)

    def _read_doubly_signed(self, text: str) -> Angle | None:
        angle = read_doubly_signed(text)
        if angle and angle.fits(self._axis):
            self._table.note(DOUBLY_SIGNED, name=self.name)
        return angle

    @cached_property
    def _meaning_of_o(self) -> str:
        column = self.parts.degrees if self.parts.hemisphere is None else self.parts.hemisphere
        letter = meaning_of_o(self._table.column(column)) if self._axis == "longitude" else "O"
        letter = self._letter or letter if letter == "O" else letter
        if letter != "O":
            text = translatable("In '{name}', O was read as {letter}.")
            self._table.note(text, name=self._table.name(column), letter=letter)
        return letter

    def _take_title(self, letter: str, is_named: bool) -> None:
        angles = filter(None, map(angle_in, self._table.column(self.parts.degrees)))
        signs = {angle.degrees < 0 for angle in angles if angle.degrees and not angle.letters}
        if True not in signs:
            self._letter = letter
            text = translatable("The title of '{name}' puts its coordinates in the hemisphere {letter}.")
            self._table.note(text, name=self.name, letter=letter)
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
            self._table.warn(text, name=self.name, letter=letter)


def _join_parts(*cells: str) -> str:
    """Join the parts of an angle. The sign of -0° 30' may stand with the minutes, and a letter with any part."""
    letters = "".join(re.findall("[NSEWO]", "".join(cells)))
    parts = [part_in(cell.strip("NSEWO")) for cell in (*cells[:2], cells[2] or "0")]
    digits = " ".join("?" if part is None else f"{abs(part):.12f}".rstrip("0").rstrip(".") for part in parts)
    return "-" * any(map(is_negative, cells)) + digits.removesuffix(" 0") + letters


def _letter_in_title(table: CellTable, column: int, partner: int, axis: Axis) -> str:
    """The hemisphere in a title: S or W, as in "Latitud Sur" or the unit "degrees_west". Otherwise empty."""
    positive, negative = _SIDES[axis]
    if _letters(words(table.units[column])) & {positive, negative} == {negative}:
        return negative
    title = table.titles[column]
    found = naming(title, axis)
    if not (found and found.is_angle) or _EXPLAINS_THE_SIGN.search(title.lower()):
        return ""
    if found.is_foreign and _FOREIGN[negative].search(title.lower()):
        return negative
    # What both titles have is no hemisphere, as in s_lat and s_lon. Nor is the s of "d m s".
    own = set(found.rest) - set(words(table.titles[partner])) - ({"s"} if {"d", "m"} & set(found.rest) else set())
    letters = _letters(own)
    if "O" in letters and "longitud" in title.lower():
        letters.add("W")
    others = (naming(other, axis) for other in table.titles)
    is_side_of_a_box = any(positive in _letters(other.rest) for other in others if other and other.is_angle)
    return negative if negative in letters and not is_side_of_a_box else ""


def _letters(title_words: Iterable[str]) -> set[str]:
    return {LETTER_OF.get(word) or _WRITTEN_WITHOUT_ACCENTS.get(word, "") for word in title_words}


def _seconds_as_degrees(cell: str) -> str:
    """A count of seconds as decimal degrees, with its sign or letter. Any other text gives an empty one."""
    match = _COUNT.fullmatch(cell)
    return f"{match[1]}{float(match[2].replace(',', '.')) / 3600:.15f}{match[3]}" if match else ""


def may_be_seconds(table: CellTable, columns: tuple[int, ...]) -> bool:
    """Whether both titles end in a word for seconds of arc, over numbers such as 220020N, which look packed."""
    titles = [words(table.titles[column]) for column in columns]
    are_titled = all(own and own[-1] in SECONDS and MINUTES.isdisjoint(own) for own in titles)
    return are_titled and any(mostly(_is_large, table.sample[column]) for column in columns)


def are_seconds(table: CellTable, columns: tuple[int, ...]) -> bool:
    """Whether it is sure. A mere S may also stand for the start, so then the cells or other columns must show it."""
    if not may_be_seconds(table, columns):
        return False
    is_spelt_out = all(len(words(table.titles[column])[-1]) > 2 for column in columns)
    cells = [cell for column in columns for cell in table.sample[column] if _is_large(cell)]
    # Of counts of seconds, more than half have 60 or more where packed minutes or seconds would stand.
    cannot_be_packed = sum(not (angle and angle.packed_digits) for angle in map(read_angle, cells)) > len(cells) / 4
    return is_spelt_out or cannot_be_packed or all(map(partial(_has_a_twin_in_degrees, table), columns, AXES))


def _is_large(cell: str) -> bool:
    angle = read_angle(_seconds_as_degrees(cell))
    return angle is not None and abs(angle.degrees) * 3600 > 360


def _has_a_twin_in_degrees(table: CellTable, column: int, axis: Axis) -> bool:
    def agree(seconds: str, degrees: str) -> bool:
        angle, value = read_angle(_seconds_as_degrees(seconds)), value_of(degrees)
        return angle is not None and value is not None and abs(angle.degrees - value) < _SAME_PLACE

    twins = (cells for title, cells in zip(table.titles, table.sample) if naming(title, axis))
    own = table.sample[column]
    return any(2 * sum(map(agree, own, cells)) > sum(map(bool, own)) for cells in twins)
