"""A file of coordinates: its columns, its rows with their positions, and what was found out about it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, Callable, NamedTuple

from ..calc.errors import InputError, translatable
from ..calc.remarks import Remark, note, warning
from .cells import is_coordinate, is_pair
from .column_types import ColumnType, decimal_mark_of
from .coordinate_columns import coordinate_columns
from .crs_hints import check_crs_codes, check_map_units
from .encoding import LEGACY_ENCODING, detect_encoding, lines_of, rough_line_count
from .grid_codes import refuse_grid_codes
from .header import Header
from .layout import header_of_text, headers_of_workbook
from .one_column import OneColumn
from .options import ImportOptions
from .positions import Positions
from .table import CellTable
from .two_columns import TwoAngles, TwoNumbers
from .workbook import is_workbook, unapplied_formats, workbook_sheets
from .zones import check_zones


class Rows(NamedTuple):
    lines: list[int]
    values: list[list[Any]]  # for each field
    positions: Positions


class CoordinateFile:
    """Reads the file once to learn its columns, and tells `advance` how far it is. A workbook has no `encoding`."""

    def __init__(
        self,
        path: Path,
        options: ImportOptions,
        advance: Callable[[float], None],
        *,
        encoding: str = "",
        sheet: str = "",
    ) -> None:
        self._remarks: list[Remark] = []
        try:
            self.encoding = "" if is_workbook(path) else encoding or detect_encoding(path)
            if self.encoding:
                header = header_of_text(partial(lines_of, path, self.encoding), options, path.name)
                last_line = rough_line_count(path)
            else:
                header = self._header_of_workbook(path, sheet, options)
                last_line = max(row.number for row in header.sheet.rows())
        except OSError as error:
            raise InputError("Could not read '{file}': {reason}", file=path, reason=error.strerror) from error
        if self.encoding == LEGACY_ENCODING and not encoding:
            text = translatable(
                "The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding."
            )
            self._remarks.append(warning(text))
        self.sheet = header.sheet.name  # for text, the separator
        self._table = table = CellTable(header, options)
        columns = coordinate_columns(table, options)
        for cells in (table.sample[column] for column in columns):
            if not any(is_coordinate(cell) or is_pair(cell) for cell in cells):
                refuse_grid_codes(cells)
        self._remarks += check_crs_codes(table, columns, options)
        if not options.is_geographic:
            self._remarks += check_zones(table, columns, options)
            if len(columns) == 2:
                self._remarks += check_map_units(table, columns, options)

        self.row_count = 0
        types = self._survey(lambda line: advance(min(line / last_line, 1)))
        self._choose_fields(types, columns, decimal_mark_of(types, columns, in_degrees=options.in_degrees))
        self._reader: OneColumn | TwoAngles | TwoNumbers
        if len(columns) == 1:
            self._reader = OneColumn(table, columns[0], options)
        elif options.in_degrees:
            self._reader = TwoAngles(table, columns, options)
        else:
            self._reader = TwoNumbers(table, columns, types)

    def rows(self) -> Iterator[Rows]:
        for block in self._table.blocks():
            values = [convert(block.columns[column]) for column, convert in self._conversions.items()]
            yield Rows(block.lines, values, self._reader.read(block))

    @property
    def summary(self) -> Remark:
        header, (x, y) = self._table.header.row, self._reader.sources
        if any(header.cells):
            return note(
                translatable("Header in line {line}. x from '{x}', y from '{y}'."), line=header.number, x=x, y=y
            )
        text = translatable("No header. Rows from line {line}. x from '{x}', y from '{y}'.")
        return note(text, line=header.number + 1, x=x, y=y)

    @property
    def remarks(self) -> list[Remark]:
        """What was decided about the file. It is complete once the rows were read."""
        return self._remarks + self._reader.remarks

    def _header_of_workbook(self, path: Path, sheet: str, options: ImportOptions) -> Header:
        header, *others = headers_of_workbook(workbook_sheets(path), sheet, options, path.name)
        if others:
            text = translatable("These sheets have coordinates too, and were not read: {sheets}.")
            self._remarks.append(warning(text, sheets=", ".join(other.sheet.name for other in others)))
        if formats := unapplied_formats(path):
            text = translatable(
                "These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of "
                "day, or be read as days. To keep them as they are shown, save the sheet as CSV."
            )
            self._remarks.append(warning(text, formats=", ".join(formats)))
        return header

    def _survey(self, reach: Callable[[int], None]) -> list[ColumnType]:
        table = self._table
        types = [ColumnType() for _ in table.titles]
        for block in table.blocks():
            for column, cells in zip(types, block.columns):
                column.see(cells)
            self.row_count += len(block.lines)
            reach(block.lines[-1])
        if table.units_line:
            self._remarks.append(note(translatable("Line {line} holds units, and was skipped."), line=table.units_line))
        if table.comment_count:
            self._remarks.append(note(translatable("Lines of comment skipped: {count}."), count=table.comment_count))
        return types

    def _choose_fields(self, types: list[ColumnType], coordinates: tuple[int, ...], decimal_mark: str) -> None:
        """Make a field of every column that has a title or a value. Without a header, they keep their numbers."""
        table = self._table
        last = 0 if any(table.titles) else max(column for column, each in enumerate(types) if each.count)
        self._conversions = {
            column: each.conversion(decimal_mark, is_coordinate=column in coordinates)
            for column, each in enumerate(types)
            if table.titles[column] or each.count or column < last
        }
        self.fields = [(table.name(column), convert.kind) for column, convert in self._conversions.items()]
        for column, convert in self._conversions.items():
            if convert.thousands_mark:
                text = translatable("In '{name}', numbers like 1{mark}500 were read as 1500.")
                self._remarks.append(note(text, name=table.name(column), mark=convert.thousands_mark))
            elif decimal_mark == "." and convert == (float, "") and types[column].has_commas:
                text = translatable(
                    "The commas in '{name}' were read as decimal marks, though the file has points too."
                )
                self._remarks.append(warning(text, name=table.name(column)))
