"""The rows below a header, without the units, rulers and comments among them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..calc.errors import InputError
from .cells import COMMENT_MARKS, are_units, is_coordinate, is_pair, is_ruler, is_unit
from .header import Header
from .options import ImportOptions
from .sheet import Row
from .titles import AXES, candidates

_ROWS_JUDGED = 1000
_CELLS_AT_ONCE = 25_000


class CellBlock(NamedTuple):
    """Some rows, as one list of trimmed cells for each title."""

    lines: list[int]
    columns: list[list[str]]


class CellTable:
    def __init__(self, header: Header, options: ImportOptions) -> None:
        self.header = header
        self.titles = [" ".join(cell.split()) for cell in header.row.cells]
        self.units = [""] * len(self.titles)
        self.units_line = 0
        self.comment_count = 0  # known once all rows were read
        self._last_of_header = header.row.number
        self._is_commented = self.titles[0].startswith(COMMENT_MARKS) and self.titles[0] not in COMMENT_MARKS
        self._skip_units([[at] for at in header.columns] or [candidates(self.titles, axis, options) for axis in AXES])
        self.sample = next(self.blocks(_ROWS_JUDGED), CellBlock([], [[] for _ in self.titles])).columns

    def name(self, column: int) -> str:
        return self.titles[column] or f"field_{column + 1}"

    def blocks(self, size: int = 0) -> Iterator[CellBlock]:
        rows, width = self._rows(), len(self.titles)
        while True:
            # One flat list: thousands of small ones would set off the garbage collector again and again.
            lines, cells = [], []
            for number, own in islice(rows, size or 1 + _CELLS_AT_ONCE // width):
                lines.append(number)
                cells += own
            if not lines:
                return
            yield CellBlock(lines, [list(map(str.strip, cells[column::width])) for column in range(width)])

    def column(self, index: int) -> Iterator[str]:
        """All cells of a column, at the cost of reading the file again."""
        return (row.cells[index].strip() for row in self._rows())

    def _skip_units(self, coordinates: list[list[int]]) -> None:
        below = (row for row in self.header.sheet.rows() if row.number > self.header.row.number)
        for number, cells in islice((row for row in below if "".join(row.cells).strip()), 3):
            cells = [cell.strip() for cell in (cells + self.units)[: len(self.units)]]
            own = [[cells[column] for column in columns] for columns in coordinates]
            if are_units(cells) or all(any(map(is_unit, each)) and not any(map(is_coordinate, each)) for each in own):
                self.units, self.units_line = cells, number
            elif not is_ruler("".join(cells)):
                return
            self._last_of_header = number

    def _rows(self) -> Iterator[Row]:
        width = len(self.titles)
        comments = 0
        for row in self.header.sheet.rows():
            number, cells = row
            if number <= self._last_of_header or not (text := "".join(cells).strip()):
                continue
            if text.startswith(COMMENT_MARKS) and self._is_comment(cells):
                comments += 1
            elif len(cells) == width:
                yield row
            elif "".join(cells[width:]).strip():
                raise InputError(
                    "Line {line} has more cells than the header's {width}. A value may hold the separator, as a "
                    "decimal comma does in a comma-separated file: put such values in quotes.",
                    line=number,
                    width=width,
                )
            else:
                yield Row(number, cells[:width] + [""] * (width - len(cells)))
        self.comment_count = comments

    def _is_comment(self, cells: list[str]) -> bool:
        """Whether a row is a comment. Data may begin with an id such as #7, or with a spreadsheet's #N/A."""
        if not cells[0].lstrip().startswith(COMMENT_MARKS):
            return False
        has_position = sum(map(is_coordinate, cells)) >= 2 or any(map(is_pair, cells[1:]))
        return not has_position and (self._is_commented or len(cells) != len(self.titles))
