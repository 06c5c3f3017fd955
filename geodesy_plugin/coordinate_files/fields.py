"""The fields that a table's columns become, which takes a look at all its rows."""

from __future__ import annotations

import re
from typing import Any

from ..calc import translatable
from ..calc.support import advance
from .column_types import ColumnType, Conversion, decimal_mark_of, is_no_number
from .table import CellBlock, CellTable
from .workbook import as_typed

_KINDS_KEPT = 20
_DIGIT = re.compile(r"\d")


class Fields:
    """A field for every column that has a title or a value. It reads all rows, and counts progress by `last_line`."""

    def __init__(self, table: CellTable, coordinates: tuple[int, ...], last_line: int, *, in_degrees: bool) -> None:
        self._table, self._coordinates = table, coordinates
        self.row_count = 0
        self.types = [ColumnType() for _ in table.titles]
        self._strays = [_StrayCells() for _ in table.titles]
        for block in table.blocks():
            for each, strays, cells in zip(self.types, self._strays, block.columns):
                each.see(cells)
                strays.see(cells, block.lines, are_numbers=each.is_real)
            self.row_count += len(block.lines)
            advance(min(block.lines[-1] / last_line, 1))

        self._decimal_mark = decimal_mark_of(self.types, coordinates, in_degrees=in_degrees)
        # Without a header, columns keep their numbers.
        last = 0 if any(table.titles) else max((at for at, each in enumerate(self.types) if each.count), default=0)
        self._conversions = {
            column: each.conversion(self._decimal_mark, is_coordinate=column in coordinates)
            for column, each in enumerate(self.types)
            if table.is_named(column) or each.count or column < last
        }
        self.names_and_types = [(table.name(column), convert.kind) for column, convert in self._conversions.items()]
        table.note_omissions()
        for column, convert in self._conversions.items():
            self._remark_on(column, convert)

    def values(self, block: CellBlock) -> list[list[Any]]:
        """The values of some rows, for each field."""
        is_stored = self._table.header.sheet.is_worksheet
        return [
            convert(list(map(as_typed, block.columns[at])) if is_stored and convert.kind is str else block.columns[at])
            for at, convert in self._conversions.items()
        ]

    def _remark_on(self, column: int, convert: Conversion) -> None:
        table, name, seen = self._table, self._table.name(column), self.types[column]
        if convert.thousands_mark:
            text = translatable("In '{name}', numbers like 1{mark}500 were read as 1500.")
            table.note(text, name=name, mark=convert.thousands_mark)
        elif self._decimal_mark == "." and convert.kind is float and "," in seen.marks:
            text = translatable("The commas in '{name}' were read as decimal marks, though the file has points too.")
            table.warn(text, name=name)
        elif column in self._coordinates:
            return
        elif convert.kind is str and seen.doubtful_mark:
            text = translatable("'{name}' stays text, since numbers like 1{mark}500 could be 1.5 or 1500.")
            table.note(text, name=name, mark=seen.doubtful_mark)
        elif convert.kind is str:
            self._strays[column].explain(table, name)
        elif not self._decimal_mark and seen.may_be_thousands and not table.header.sheet.is_worksheet:
            table.note(translatable("In '{name}', numbers like 1.500 were read as 1.5, and not as 1500."), name=name)


class _StrayCells:
    """Watches for the cells that keep a column from being numbers, such as NA, until it is plainly one of text."""

    def __init__(self) -> None:
        self._numbers = self._others = 0
        self._first_lines: dict[str, int] = {}

    def see(self, cells: list[str], lines: list[int], *, are_numbers: bool) -> None:
        if self._others > self._numbers and len(self._first_lines) == _KINDS_KEPT:
            return
        others = [] if are_numbers else list(filter(is_no_number, cells))
        self._others += len(others)
        self._numbers += len(cells) - cells.count("") - len(others)
        for cell in dict.fromkeys(others):
            if cell not in self._first_lines and len(self._first_lines) < _KINDS_KEPT:
                self._first_lines[cell] = lines[cells.index(cell)]

    def explain(self, table: CellTable, name: str) -> None:
        """Say why the column is text, if it has mostly numbers, or nothing else but one word."""
        word = next((cell for cell in self._first_lines if not _DIGIT.search(cell)), "")
        is_only_word = word and len(self._first_lines) == 1
        if not (self._numbers and self._others and (is_only_word or self._numbers >= self._others)):
            return
        if word:
            text = translatable(
                "'{name}' stays text because of '{cell}' in line {line}. If that stands for an empty cell, list it "
                "under Words for an empty cell (NULL_VALUES)."
            )
        else:
            text = translatable("'{name}' stays text because of '{cell}' in line {line}.")
        cell = word or next(iter(self._first_lines))
        table.note(text, name=name, cell=cell[:100], line=self._first_lines[cell])
