"""A file of coordinates: its columns, its rows with their positions, and what was found out about it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from ..calc import InputError, translatable
from ..notation.remarks import Remark, note, warning
from .cells import is_coordinate, is_pair
from .column_types import ColumnType
from .coordinate_columns import coordinate_columns
from .crs_hints import check_crs_codes, check_datum_names, check_map_units
from .delimited import UnclosedQuote
from .encoding import LEGACY_ENCODING, TextFile, detect_encoding, rough_line_count
from .fields import Fields
from .grid_codes import refuse_grid_codes
from .header import Evidence, Header
from .layout import header_of_text, header_without_quoting, headers_of_workbook
from .odd_rows import SlippedRows, Totals
from .one_column import OneColumn
from .options import ImportOptions
from .positions import Positions
from .table import CellBlock, CellTable
from .two_columns import TwoAngles, TwoNumbers
from .workbook import is_workbook, unapplied_formats, workbook_sheets
from .zones import UtmColumns, check_zones, zone_columns


class Rows(NamedTuple):
    lines: list[int]
    values: list[list[Any]]  # for each field
    positions: Positions


class CoordinateFile:
    """Reads the file once to learn its columns. A workbook has no `encoding`.

    Close it after use: a reading that an error broke off holds the file open.
    """

    def __init__(self, path: Path, options: ImportOptions, *, encoding: str = "", sheet: str = "") -> None:
        self._options = options
        self._remarks: list[Remark] = []
        self._text: TextFile | None = None
        try:
            with closing(self):
                self.encoding = "" if is_workbook(path) else encoding or detect_encoding(path)
                if self.encoding:
                    self._study_text(path, is_assumed=not encoding)
                else:
                    header = self._header_of_workbook(path, sheet, options)
                    self._study(header, max(row.number for row in header.sheet.rows()))
        except OSError as error:
            raise InputError("Could not read '{file}': {reason}", file=path, reason=error.strerror) from error

    def close(self) -> None:
        if self._text:
            self._text.close()

    def rows(self) -> Iterator[Rows]:
        totals, slipped = Totals(), SlippedRows(self._table, self._columns)
        for block in self._table.blocks():
            positions = self._reader.read(block)
            totals.see(block, positions)
            slipped.see(block, positions)
            yield Rows(block.lines, self._fields.values(block), positions)
        if isinstance(self._reader, (OneColumn, UtmColumns)):
            self._reader.references.note_kinds()
        totals.warn(self._table)
        slipped.warn(self._table)

    @property
    def summary(self) -> Remark:
        header, (x, y) = self._table.header.row, self._reader.sources
        if any(header.cells):
            text = translatable("Header in line {line}. x from '{x}', y from '{y}'.")
            return note(text, line=header.number, x=x, y=y)
        text = translatable("No header. Rows from line {line}. x from '{x}', y from '{y}'.")
        return note(text, line=header.number + 1, x=x, y=y)

    @property
    def remarks(self) -> list[Remark]:
        """What was decided about the file. It is complete once the rows were read."""
        return self._remarks + self._table.remarks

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

    def _study_text(self, path: Path, *, is_assumed: bool) -> None:
        if self.encoding == LEGACY_ENCODING and is_assumed:
            text = translatable(
                "The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding."
            )
            self._remarks.append(warning(text))
        self._text = file = TextFile(path, self.encoding)
        try:
            self._study(header_of_text(file.lines, self._options, path.name), rough_line_count(path))
        except UnclosedQuote as error:
            header = header_without_quoting(file.lines, self._options)
            if header is None:
                raise
            text = translatable(
                "Line {line} has a quotation mark that is not closed. The file was read without quoting, since every "
                "row then has all its cells."
            )
            self._remarks.append(note(text, **error.values))
            self._study(header, rough_line_count(path))

    def _study(self, header: Header, last_line: int) -> None:
        options = self._options
        self.sheet = header.sheet.name  # for text, the separator
        self._table = table = CellTable(header, options)
        self._columns = columns = coordinate_columns(table, options)
        _check_columns(table, columns, options)
        self._fields = fields = Fields(table, columns, last_line, in_degrees=options.in_degrees)
        self.fields = fields.names_and_types
        self.row_count = fields.row_count
        self._reader = _reader(table, columns, fields.types, options)


def _check_columns(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> None:
    """Hold the coordinates against what else the file says about them, and against the CRS."""
    if table.header.evidence != Evidence.REFERENCES:
        for cells in (table.sample[column] for column in columns):
            if not any(is_coordinate(cell) or is_pair(cell) for cell in cells):
                refuse_grid_codes(cells)
    check_crs_codes(table, columns, options)
    check_datum_names(table, columns, options)
    if not options.is_geographic and table.header.evidence != Evidence.REFERENCES:
        check_zones(table, columns, options)
        if len(columns) == 2:
            check_map_units(table, columns, options)


def _reader(
    table: CellTable, columns: tuple[int, ...], types: list[ColumnType], options: ImportOptions
) -> OneColumn | TwoAngles | TwoNumbers | UtmColumns:
    if len(columns) == 1:
        return OneColumn(table, columns[0], options)
    numbers = TwoNumbers(table, columns, types)
    zones = options.is_geographic and zone_columns(table, columns, numbers.read(CellBlock([], table.sample)).x)
    if options.in_degrees and not zones:
        return TwoAngles(table, columns, options)
    numbers.warn_of_marks(table)
    return UtmColumns(table, numbers, zones, options) if zones else numbers
