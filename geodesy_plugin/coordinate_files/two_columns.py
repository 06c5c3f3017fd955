"""Positions from a column for x and a column for y."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import repeat

import numpy as np

from ..calc import may_be_thousands, translatable
from ..calc.support import Floats
from ..calc.text.angles import EXAMPLES
from ..calc.text.numbers import read_number
from .angle_column import AngleColumn, Reading, are_seconds, may_be_seconds
from .column_types import ColumnType
from .options import ImportOptions
from .parts import all_parts
from .positions import COMMA_AS_DECIMAL, EMPTY, LOST_ZEROS, NO_NUMBER, Finding, Positions, group_findings
from .table import CellBlock, CellTable
from .titles import AXES

_PLAIN = re.compile(r"[-+.0-9]*")


class TwoAngles:
    def __init__(self, table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> None:
        self._table = table
        parts = all_parts(table, columns, are_named=options.names_both)
        x, y = map(table.name, columns)
        if in_seconds := are_seconds(table, columns):
            table.note(translatable("'{x}' and '{y}' were read as seconds of arc."), x=x, y=y)
        elif may_be_seconds(table, columns):
            doubt = translatable(
                "'{x}' and '{y}' were read as packed degrees. If they are seconds of arc, end their titles in 'sec'."
            )
            table.warn(doubt, x=x, y=y)
        self._axes = [
            AngleColumn(table, each, axis, partner, is_named=options.names_both, in_seconds=in_seconds)
            for each, axis, partner in zip(parts, AXES, columns[::-1])
        ]
        self.sources = ["', '".join(map(table.name, each.columns)) for each in parts]

    def read(self, block: CellBlock) -> Positions:
        if all(axis.is_plain for axis in self._axes):
            x, y = (_plain_numbers(block.columns[axis.parts.degrees], ",") for axis in self._axes)
            if x is not None and y is not None:
                return Positions(x, y, [])
        lon, lat = (
            list(map(axis.read, *(repeat("") if at is None else block.columns[at] for at in axis.parts)))
            for axis in self._axes
        )
        for row, both in enumerate(zip(lon, lat)):
            counts = [each.packed_parts or 0 for each in both]
            # A spreadsheet makes 130.5 of 00130.5, which is 1°30.5' and not 130.5°.
            if 0 < min(counts) < max(counts):
                (lon if counts[0] < counts[1] else lat)[row] = Reading(math.nan, LOST_ZEROS)
        if any((each.packed_parts or 0) > 1 for each in lon + lat):
            text = translatable("Coordinates such as 4038N were read as packed degrees and minutes: 40°38'N.")
            self._table.note(text)
        findings = [
            finding
            for readings, column, axis in zip((lon, lat), self._axes, AXES)
            for finding in group_findings((each.cause for each in readings), column.name, EXAMPLES[axis])
        ]
        return Positions(np.array([each.degrees for each in lon]), np.array([each.degrees for each in lat]), findings)


class TwoNumbers:
    """Reads positions from two columns of plain numbers. `types` have seen the whole columns."""

    def __init__(self, table: CellTable, columns: tuple[int, ...], types: Sequence[ColumnType]) -> None:
        self._columns, self._types = columns, types
        self.sources = [table.name(column) for column in columns]
        own = [types[column] for column in columns]
        proven = {each.thousands_mark for each in own} - {""}
        self._marks = [next((mark for mark in proven if each.may_group_with(mark)), "") for each in own]

    def warn_of_marks(self, table: CellTable) -> None:
        own = [(mark, self._types[column]) for mark, column in zip(self._marks, self._columns)]
        has_decimal_commas = any(each.decimal_mark == "," or each.thousands_mark == "." for each in self._types)
        if any(mark and not each.thousands_mark for mark, each in own):
            text = translatable(
                "Coordinates like 1{mark}500 were read as 1500: the mark may separate thousands, as it does in the "
                "other coordinate."
            )
            table.warn(text, mark=max(self._marks))
        elif has_decimal_commas and any(each.doubtful_mark == "." and not mark for mark, each in own):
            text = translatable(
                "Coordinates like 1.500 were read with a decimal point, but it may separate thousands in this file."
            )
            table.warn(text)

    def read(self, block: CellBlock) -> Positions:
        (x, of_x), (y, of_y) = map(_numbers, [block.columns[at] for at in self._columns], self.sources, self._marks)
        return Positions(x, y, of_x + of_y)


def _numbers(cells: list[str], name: str, thousands_mark: str) -> tuple[Floats, list[Finding]]:
    if thousands_mark:
        cells = [cell.replace(thousands_mark, "") for cell in cells]
    if (plain := _plain_numbers(cells, ".")) is not None:
        return plain, []
    numbers = list(map(read_number, cells))
    causes = (
        (NO_NUMBER if cell else EMPTY) if number is None else COMMA_AS_DECIMAL * may_be_thousands(cell)
        for cell, number in zip(cells, numbers)
    )
    return np.array(numbers, dtype=float), group_findings(causes, name)


def _plain_numbers(cells: list[str], other_decimal_mark: str) -> Floats | None:
    """Read a column at one stroke, if every cell is a plain number."""
    text = "".join(cells)
    if _PLAIN.fullmatch(text.replace(other_decimal_mark, ".")):
        with suppress(ValueError):
            return np.array(list(map(float, (cell.replace(",", ".") for cell in cells) if "," in text else cells)))
    return None
