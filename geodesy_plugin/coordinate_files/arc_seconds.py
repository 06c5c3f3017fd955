"""Coordinates that are counted in seconds of arc, as in 220020.0000N. They look just like packed degrees."""

from __future__ import annotations

import re
from functools import partial

from ..calc.text.angles import read_angle
from .cells import mostly, value_of
from .parts import MINUTES, SECONDS
from .table import CellTable
from .titles import AXES, Axis, naming, words

_COUNT = re.compile(r"([NSEW+-]?) ?(\d+(?:[.,]\d*)?) ?([NSEW]?)")
_SAME_PLACE = 1e-3  # degrees


def as_degrees(cell: str) -> str:
    """A count of seconds as decimal degrees, with its sign or letter. Any other text gives an empty one."""
    match = _COUNT.fullmatch(cell)
    return f"{match[1]}{float(match[2].replace(',', '.')) / 3600:.15f}{match[3]}" if match else ""


def may_be_seconds(table: CellTable, columns: tuple[int, ...]) -> bool:
    """Whether both titles end in a word for seconds, over numbers that are too large for degrees."""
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
    cannot_be_packed = sum(not _is_packed(cell) for cell in cells) > len(cells) / 4
    return is_spelt_out or cannot_be_packed or all(map(partial(_has_a_twin_in_degrees, table), columns, AXES))


def _is_large(cell: str) -> bool:
    angle = read_angle(as_degrees(cell))
    return angle is not None and abs(angle.degrees) * 3600 > 360


def _is_packed(cell: str) -> bool:
    angle = read_angle(cell)
    return angle is not None and angle.packed_digits > 0


def _has_a_twin_in_degrees(table: CellTable, column: int, axis: Axis) -> bool:
    def agree(seconds: str, degrees: str) -> bool:
        angle, value = read_angle(as_degrees(seconds)), value_of(degrees)
        return angle is not None and value is not None and abs(angle.degrees - value) < _SAME_PLACE

    twins = (cells for title, cells in zip(table.titles, table.sample) if naming(title, axis))
    own = table.sample[column]
    return any(2 * sum(map(agree, own, cells)) > sum(map(bool, own)) for cells in twins)
