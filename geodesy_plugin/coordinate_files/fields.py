"""The fields that a table's columns become, which takes a look at all its rows."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

from ..calc.errors import translatable
from ..notation.remarks import Remark, note, warning
from .column_types import ColumnType, Conversion, decimal_mark_of
from .stray_cells import StrayCells
from .table import CellBlock, CellTable
from .workbook import as_typed


class Fields:
    """A field for every column that has a title or a value. `reach` is told the line that was read last."""

    def __init__(
        self, table: CellTable, coordinates: tuple[int, ...], reach: Callable[[int], None], *, in_degrees: bool
    ) -> None:
        self._table, self._coordinates = table, coordinates
        self.row_count = 0
        self.types = [ColumnType() for _ in table.titles]
        self._strays = [StrayCells() for _ in table.titles]
        for block in table.blocks():
            for each, strays, cells in zip(self.types, self._strays, block.columns):
                each.see(cells)
                strays.see(cells, block.lines, are_numbers=each.is_real)
            self.row_count += len(block.lines)
            reach(block.lines[-1])

        self._decimal_mark = decimal_mark_of(self.types, coordinates, in_degrees=in_degrees)
        # Without a header, columns keep their numbers.
        last = 0 if any(table.titles) else max((at for at, each in enumerate(self.types) if each.count), default=0)
        self._conversions = {
            column: each.conversion(self._decimal_mark, is_coordinate=column in coordinates)
            for column, each in enumerate(self.types)
            if table.is_named(column) or each.count or column < last
        }
        self.names_and_types = [(table.name(column), convert.kind) for column, convert in self._conversions.items()]

    def values(self, block: CellBlock) -> list[list[Any]]:
        """The values of some rows, for each field."""
        is_stored = self._table.header.sheet.is_worksheet
        return [
            convert(list(map(as_typed, block.columns[at])) if is_stored and convert.kind is str else block.columns[at])
            for at, convert in self._conversions.items()
        ]

    def remarks(self) -> Iterator[Remark]:
        for column, convert in self._conversions.items():
            if remark := self._remark_on(column, convert):
                yield remark

    def _remark_on(self, column: int, convert: Conversion) -> Remark | None:
        name, seen = self._table.name(column), self.types[column]
        if convert.thousands_mark:
            text = translatable("In '{name}', numbers like 1{mark}500 were read as 1500.")
            return note(text, name=name, mark=convert.thousands_mark)
        if self._decimal_mark == "." and convert.kind is float and seen.has_commas:
            text = translatable("The commas in '{name}' were read as decimal marks, though the file has points too.")
            return warning(text, name=name)
        if column in self._coordinates:
            return None
        if convert.kind is str and seen.doubtful_mark:
            text = translatable("'{name}' stays text, since numbers like 1{mark}500 could be 1.5 or 1500.")
            return note(text, name=name, mark=seen.doubtful_mark)
        if convert.kind is str:
            return self._strays[column].remark(name)
        if not self._decimal_mark and seen.may_be_thousands and not self._table.header.sheet.is_worksheet:
            return note(translatable("In '{name}', numbers like 1.500 were read as 1.5, and not as 1500."), name=name)
        return None
