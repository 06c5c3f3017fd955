"""A file of coordinates: its columns, and its rows below the header."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ..calc.errors import InputError
from ..calc.support.interruption import checkpoint
from .column_types import ColumnType
from .delimited import detect_encoding, text_sheets
from .header import Header, Wanted, find_header
from .sheet import Row, Sheet
from .workbook import is_workbook, unapplied_formats, workbook_sheets


class CoordinateFile:
    """Reads the file once to learn its columns."""

    def __init__(self, path: Path, wanted: Wanted, *, encoding: str = "", sheet: str = "") -> None:
        try:
            self.encoding = "" if is_workbook(path) else encoding or detect_encoding(path)
            sheets = text_sheets(path, self.encoding) if self.encoding else _named(workbook_sheets(path), sheet)
        except OSError as error:
            raise InputError("Could not read '{file}': {reason}", file=path, reason=error.strerror) from error
        self.header, *others = _headers(sheets, wanted, path)
        self.other_sheets = [] if self.encoding else [other.sheet.name for other in others]
        self.x, self.y = self.header.coordinate_columns()
        if not (wanted.x and wanted.y):
            self.header.check_coordinates_are_whole()
        self.unapplied_formats = [] if self.encoding else unapplied_formats(path)

        self.titles = [" ".join(cell.split()) for cell in self.header.row.cells]
        types, self.row_count = [ColumnType() for _ in self.titles], 0
        for row in self.rows():
            for column, cell in zip(types, row.cells):
                column.see(cell)
            self.row_count += 1
            checkpoint()
        decimal_commas = any(column.has_decimal_comma for column in types)
        points_group = decimal_commas or any(column.has_grouping_points for column in types)
        self.has_doubtful_coordinates = points_group and any(
            types[each].has_doubtful_point for each in (self.x, self.y)
        )
        # The index, name and type of each column that has a name or a value.
        self.columns = [
            (index, title or f"field_{index + 1}", column.kind(decimal_commas, points_group))
            for index, (title, column) in enumerate(zip(self.titles, types))
            if title or not column.is_empty
        ]

    def rows(self) -> Iterator[Row]:
        """Those that are not empty, each with one trimmed cell for each cell of the header."""
        width = len(self.titles)
        for number, raw in self.header.sheet.rows():
            cells = [cell.strip() for cell in raw]
            if number <= self.header.row.number or not any(cells):
                continue
            if any(cells[width:]):
                raise InputError(
                    "Line {line} has more cells than the header's {width}. A value may hold the separator, as a "
                    "decimal comma does in a comma-separated file: put such values in quotes.",
                    line=number,
                    width=width,
                )
            yield Row(number, cells[:width] + [""] * (width - len(cells)))


def _named(sheets: list[Sheet], name: str) -> list[Sheet]:
    chosen = [sheet for sheet in sheets if not name or sheet.name.casefold() == name.casefold()]
    if not chosen:
        names = ", ".join(sheet.name for sheet in sheets)
        raise InputError("There is no sheet '{sheet}'. The sheets are: {names}.", sheet=name, names=names)
    return chosen


def _headers(sheets: list[Sheet], wanted: Wanted, path: Path) -> list[Header]:
    """The best first. Splitting at the wrong separator can fail, which matters only if no other works."""
    headers, failures = [], []
    for sheet in sheets:
        try:
            headers.append(find_header(sheet, wanted))
        except InputError as error:
            failures.append(error)
    if found := sorted(filter(None, headers), key=lambda header: not header.confirmed):
        return found
    if failures:
        raise failures[0]
    if wanted.x or wanted.y:
        names = ", ".join(filter(None, [wanted.x, wanted.y]))
        raise InputError("'{file}' has no header row with both coordinates: {names}.", file=path.name, names=names)
    raise InputError(
        "'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. "
        "Name the x and y columns, or add a header.",
        file=path.name,
    )
