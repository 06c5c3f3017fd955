"""A coordinate that is spread over columns: degrees, minutes, seconds and hemisphere.

A column is a part if its cells fit, and either its title says so or the other coordinate has such a neighbour too.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from ..calc import InputError, translatable
from ..calc.text.compass import LETTER_OF
from ..calc.text.numbers import read_number
from .cells import is_negative, mostly, shows_axis
from .table import CellTable
from .titles import AXES, Axis, names_a_coordinate, naming, words

MINUTES = {"m", "mm", "min", "mins", "minute", "minutes", "minuten", "minuto", "minutos", "minuti", "primi"}
SECONDS = {"s", "ss", "sec", "secs", "second", "seconds", "sek", "sekunden", "seg", "segundos", "secondes", "secondi"}
_HEMISPHERE = {"hem", "hemi", "hemis", "hemisphere", "hemisphare", "hemisferio", "emisfero", "halbkugel"}
_SIGN = _HEMISPHERE | {"dir", "direction", "ref", "sign", "ns", "ew"}
_FILLERS = {"decimal", "dec", "of", "or", "ind", "indicator"}
_BOTH_SIDES = {
    "longitude": {"ew", "we", "eo", "ow", "eastwest", "ostwest", "esteoeste", "estouest"},
    "latitude": {"ns", "sn", "northsouth", "nordsud", "nortesur"},
}
_LETTERS = {"longitude": "EWO", "latitude": "NS"}
_SIGNS = {"+": 0, "1": 0, "+1": 0, "-": 1, "-1": 1}
_MARKS = " °º'\"\u2032\u2033\u2019\u201d\u00b4"


class Parts(NamedTuple):
    degrees: int
    minutes: int | None = None
    seconds: int | None = None
    hemisphere: int | None = None

    @property
    def columns(self) -> list[int]:
        return [column for column in self if column is not None]


def letter_in(cell: str, axis: Axis) -> str | None:
    """The hemisphere that a cell names: by a letter or a word, within a quadrant such as SW, or by a sign."""
    text = cell.lower().rstrip(".").removesuffix("ern")
    if text in _SIGNS:
        return _LETTERS[axis][_SIGNS[text]]
    letter = text[axis == "longitude"].upper() if re.fullmatch("[ns][ew]", text) else LETTER_OF.get(text)
    return letter if letter and letter in _LETTERS[axis] else None


def part_in(cell: str) -> float | None:
    return read_number(cell.strip("NSEW").strip(_MARKS))


def titled_parts(table: CellTable, column: int, axis: Axis) -> Parts:
    """The parts of a coordinate that say in their titles what they belong to."""

    def sixtieths(kind: set[str]) -> int | None:
        return next((at for at in _namesakes(table, column, axis, kind) if _are_sixtieths(table, at)), None)

    minutes = sixtieths(MINUTES) if _may_have_minutes(table, column, axis) else None
    seconds = None if minutes is None else sixtieths(SECONDS)
    own = list(_namesakes(table, column, axis, _SIGN | _BOTH_SIDES[axis] | {"h", "n", "s", "e", "w"}))
    general = [at for at in _nearest_first(table, column) if _names_a_hemisphere(table.titles[at], axis)]
    hemisphere = next((at for at in own + general if _are_letters(table, at, axis, or_signs=at in own)), None)
    return Parts(column, minutes, seconds, hemisphere)


def parts_in_a_row(table: CellTable, column: int, axis: Axis) -> Parts:
    """The parts of a coordinate that show by their cells alone: its minutes and seconds, and then its letter."""
    parts = _add_sixtieths(table, Parts(column), set())
    letter = max(parts.columns) + 1
    # Two columns of whole numbers may be the sides of a box.
    is_finer = parts.minutes is not None and (parts.seconds is not None or not _are_whole(table, parts.minutes))
    if is_finer and letter < len(table.titles) and _are_letters(table, letter, axis):
        return parts._replace(hemisphere=letter)
    return Parts(column)


def all_parts(table: CellTable, columns: tuple[int, ...], *, are_named: bool) -> list[Parts]:
    """The parts of x and of y, with warnings about the neighbours that were left."""
    titled = [titled_parts(table, column, axis) for column, axis in zip(columns, AXES)]
    taken = {column for parts in titled for column in parts.columns}
    widest = [_add_sixtieths(table, parts, taken) for parts in titled]
    lettered = _add_letters(table, widest, taken)
    if lettered and all(parts.hemisphere == max(parts.columns) for parts in lettered):
        chosen = lettered  # What stands between degrees and their letter can only be minutes and seconds.
    else:
        chosen = _add_bare_titles(table, titled, widest)
        chosen = _add_letters(table, chosen, taken) or chosen

    text = translatable("'{column}' looks like a part of '{coordinate}', but was not read as one. Check the points.")
    for parts, wide, axis in zip(chosen, widest, AXES):
        doubtful = _unfit_parts(table, parts, axis, are_named) + _stray_letters(table, parts, axis, taken)
        if parts.minutes is None and wide.minutes is not None and not names_a_coordinate(table.titles[wide.minutes]):
            is_titled = bool(MINUTES.intersection(words(table.titles[wide.minutes])))
            doubtful += [wide.minutes] * (is_titled or all(each.minutes is not None for each in widest))
        for column in doubtful:
            table.warn(text, column=table.name(column), coordinate=table.name(parts.degrees))
    return chosen


def _add_sixtieths(table: CellTable, parts: Parts, taken: set[int]) -> Parts:
    """Add the next columns, if their cells could be minutes and seconds."""

    def next_sixtieths(column: int | None) -> int | None:
        if column is None or column + 1 in (*taken, len(table.titles)):
            return None
        return column + 1 if _are_whole(table, column) and _are_sixtieths(table, column + 1) else None

    minutes = next_sixtieths(parts.degrees) if parts.minutes is None else parts.minutes
    return parts._replace(minutes=minutes, seconds=next_sixtieths(minutes) if parts.seconds is None else parts.seconds)


def _add_bare_titles(table: CellTable, titled: list[Parts], widest: list[Parts]) -> list[Parts]:
    """Add the minutes and seconds that both coordinates have, under no title or one such as "min"."""

    def are_bare(columns: Iterable[int | None], titles: set[str]) -> bool:
        return all(at is not None and set(words(table.titles[at])) <= titles | _FILLERS for at in columns)

    if are_bare((parts.minutes for parts in widest), MINUTES):
        titled = [parts._replace(minutes=wide.minutes) for parts, wide in zip(titled, widest)]
    if all(parts.minutes is not None for parts in titled) and are_bare((each.seconds for each in widest), SECONDS):
        titled = [parts._replace(seconds=wide.seconds) for parts, wide in zip(titled, widest)]
    return titled


def _add_letters(table: CellTable, both: list[Parts], taken: set[int]) -> list[Parts] | None:
    """Add the hemispheres that stand in the same place beside both coordinates."""
    for columns in zip(*map(_places_of_a_letter, both)):
        found = [
            parts._replace(hemisphere=at if _is_untitled_letter(table, parts, at, axis, taken) else parts.hemisphere)
            for parts, at, axis in zip(both, columns, AXES)
        ]
        if all(parts.hemisphere is not None for parts in found):
            return found
    return None


def _stray_letters(table: CellTable, parts: Parts, axis: Axis, taken: set[int]) -> list[int]:
    """The neighbours that would turn a coordinate round, if they were its hemisphere."""
    if any(map(is_negative, table.sample[parts.degrees])):
        return []
    near = (at for at in _places_of_a_letter(parts) if _is_untitled_letter(table, parts, at, axis, taken))
    return [at for at in near if any(letter_in(cell, axis) in ("S", "W", "O") for cell in table.sample[at])]


def _places_of_a_letter(parts: Parts) -> tuple[int, int, int]:
    """Where a coordinate's hemisphere may stand: after it, before it, or as in "lat, lon, N, W"."""
    last = max(parts.degrees, parts.minutes or 0, parts.seconds or 0)
    return last + 1, parts.degrees - 1, last + 2


def _is_untitled_letter(table: CellTable, parts: Parts, column: int, axis: Axis, taken: set[int]) -> bool:
    is_free = parts.hemisphere is None and 0 <= column < len(table.titles) and column not in taken
    has_its_own = mostly(partial(shows_axis, axis), table.sample[parts.degrees])
    return is_free and not has_its_own and _are_letters(table, column, axis)


def _unfit_parts(table: CellTable, parts: Parts, axis: Axis, are_named: bool) -> list[int]:
    """Columns whose titles make them parts, though their cells do not fit. They stop a run without settings."""
    cells = table.sample[parts.degrees]
    titles = set()
    if parts.hemisphere is None and not any(is_negative(cell) or shows_axis(axis, cell) for cell in cells):
        titles |= _SIGN
    if _may_have_minutes(table, parts.degrees, axis):
        titles |= MINUTES | SECONDS
    unread = [at for at in _namesakes(table, parts.degrees, axis, titles) if at not in parts and any(table.sample[at])]
    if unread and not are_named:
        raise InputError(
            "The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell, but its cells "
            "do not fit. Correct them, or name the x and y columns to read these as they are.",
            column=table.name(unread[0]),
        )
    late = (at for at in _namesakes(table, parts.degrees, axis, titles) if not any(table.sample[at]))
    return unread + [at for at in late if any(table.column(at))]  # These are filled only below the sample.


def _namesakes(table: CellTable, column: int, axis: Axis, kinds: set[str]) -> Iterator[int]:
    """The columns that are titled like this one, but for one of these words."""
    own = set(words(table.titles[column])) | set(getattr(naming(table.titles[column], axis), "rest", ()))
    for at in _nearest_first(table, column):
        found = naming(table.titles[at], axis)
        if found and found.is_angle and (extra := set(found.rest) - own - _FILLERS) and extra <= kinds:
            yield at


def _names_a_hemisphere(title: str, axis: Axis) -> bool:
    own = [word for word in words(title) if word not in _FILLERS]
    return "".join(own) in _BOTH_SIDES[axis] - {"sn"} or not _HEMISPHERE.isdisjoint(own)


def _nearest_first(table: CellTable, column: int) -> list[int]:
    """Order columns by nearness: to the right, and then to the left."""
    return [*range(column + 1, len(table.titles)), *reversed(range(column))]


def _may_have_minutes(table: CellTable, column: int, axis: Axis) -> bool:
    """Beside lat_max, lat_min is a minimum."""
    return _are_whole(table, column) and not any(_namesakes(table, column, axis, {"max", "maximum"}))


def _are_whole(table: CellTable, column: int) -> bool:
    return mostly(lambda cell: (part := part_in(cell)) is not None and part % 1 == 0, table.sample[column])


def _are_sixtieths(table: CellTable, column: int) -> bool:
    return mostly(lambda cell: (part := part_in(cell)) is not None and abs(part) < 60, table.sample[column])


def _are_letters(table: CellTable, column: int, axis: Axis, *, or_signs: bool = False) -> bool:
    return mostly(lambda cell: letter_in(cell, axis) and (or_signs or cell not in _SIGNS), table.sample[column])
