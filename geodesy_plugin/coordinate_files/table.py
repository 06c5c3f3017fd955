"""The rows below a header, without the units, rulers and comments among them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from ..calc import InputError, translatable
from ..notation.remarks import Remark, note, warning
from .cells import COMMENT_MARKS, Row, are_units, is_coordinate, is_pair, is_ruler, is_unit
from .header import Header
from .options import ImportOptions
from .titles import AXES, candidates
from .workbook import as_typed

_ROWS_JUDGED = 1000
_CELLS_AT_ONCE = 25_000


class CellBlock(NamedTuple):
    """Some rows, as one list of trimmed cells for each title."""

    lines: list[int]
    columns: list[list[str]]
    short: Sequence[int] = ()  # the rows that had too few cells


class CellTable:
    def __init__(self, header: Header, options: ImportOptions) -> None:
        self.header = header
        self.remarks: list[Remark] = []  # what any reader of the table decided about it
        self.titles = [" ".join(cell.split()) for cell in header.row.cells]
        self.units = [""] * len(self.titles)
        self.units_line = 0
        self._comment_count = 0
        self._emptied: set[int] = set()  # the columns with a word for an empty cell
        self._null_values = options.null_values
        self._names = self.titles
        self._last_of_header = header.row.number
        self._is_commented = self.titles[0].startswith(COMMENT_MARKS) and self.titles[0] not in COMMENT_MARKS
        coordinates = [[at] for at in header.columns] or [candidates(self.titles, axis, options) for axis in AXES]
        self._skip_units(coordinates)
        if header.sheet.is_worksheet and any(self.titles):
            self._join_merged_titles([column for columns in coordinates for column in columns])
        self.sample = next(self.blocks(_ROWS_JUDGED), CellBlock([], [[] for _ in self.titles])).columns

    def name(self, column: int) -> str:
        return self._names[column] or f"field_{column + 1}"

    def is_named(self, column: int) -> bool:
        return bool(self._names[column])

    def blocks(self, size: int = 0) -> Iterator[CellBlock]:
        rows, width = self._rows(), len(self.titles)
        while True:
            # One flat list: thousands of small ones would set off the garbage collector again and again.
            lines, cells, short = [], [], []
            for number, own in islice(rows, size or 1 + _CELLS_AT_ONCE // width):
                lines.append(number)
                cells += own
                if len(own) < width:
                    short.append(len(lines) - 1)
                    cells += [""] * (width - len(own))
            if not lines:
                return
            yield CellBlock(lines, [self._trim(cells[column::width], column) for column in range(width)], short)

    def column(self, index: int) -> Iterator[str]:
        """All cells of a column, at the cost of reading the file again."""
        return (cell for block in self.blocks() for cell in block.columns[index])

    def numbered_cells(self, *columns: int) -> Iterator[tuple[Any, ...]]:
        """The same for some columns: each row's line, and then its cells."""
        return (row for block in self.blocks() for row in zip(block.lines, *(block.columns[at] for at in columns)))

    def note(self, text: str, **values: object) -> None:
        if (remark := note(text, **values)) not in self.remarks:
            self.remarks.append(remark)

    def warn(self, text: str, **values: object) -> None:
        self.remarks.append(warning(text, **values))

    def note_omissions(self) -> None:
        """Say what was left out, once all rows were read."""
        if self.units_line:
            self.note(translatable("Line {line} holds units, and was skipped."), line=self.units_line)
        if self._comment_count:
            self.note(translatable("Lines of comment skipped: {count}."), count=self._comment_count)
        if self._emptied:
            text = translatable("Words for an empty cell were found in: {names}.")
            self.note(text, names=", ".join(map(self.name, sorted(self._emptied))))
        if self._names != self.titles:
            self.note(translatable("The titles run over two rows, which were joined."))

    def _trim(self, cells: list[str], column: int) -> list[str]:
        cells = list(map(str.strip, cells))
        if self._null_values and (nulls := set(filter(self._is_null, set(cells)))):
            self._emptied.add(column)
            return ["" if cell in nulls else cell for cell in cells]
        return cells

    def _is_null(self, cell: str) -> bool:
        return (as_typed(cell) if self.header.sheet.is_worksheet else cell) in self._null_values

    def _join_merged_titles(self, coordinates: list[int]) -> None:
        """Join titles that are spread over two rows. GDAL gives a merged cell's text to its first cell alone."""
        line = self.header.row.number
        near = {row.number: row.cells for row in self.header.sheet.rows() if abs(row.number - line) == 1}
        blank = [""] * len(self.titles)
        above, below = (
            [" ".join(cell.split()) for cell in (near.get(line + step, []) + blank)[: len(blank)]] for step in (-1, 1)
        )
        self._names = _add_titles_above(self.titles, above)
        if self.units_line == line + 1 or _are_subtitles(self._names, below, coordinates):
            self._names = _add_subtitles(self._names, below)
            self._last_of_header = max(self._last_of_header, line + 1)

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
            elif len(cells) <= width:
                yield row
            elif "".join(cells[width:]).strip():
                raise InputError(
                    "Line {line} has more cells than the header's {width}. A value may hold the separator, as a "
                    "decimal comma does in a comma-separated file: put such values in quotes.",
                    line=number,
                    width=width,
                )
            else:
                yield Row(number, cells[:width])
        self._comment_count = comments

    def _is_comment(self, cells: list[str]) -> bool:
        """Whether a row is a comment. Data may begin with an id such as #7, or with a spreadsheet's #N/A."""
        if not cells[0].lstrip().startswith(COMMENT_MARKS):
            return False
        has_position = sum(map(is_coordinate, cells)) >= 2 or any(map(is_pair, cells[1:]))
        return not has_position and (self._is_commented or len(cells) != len(self.titles))


def _add_titles_above(titles: list[str], above: Sequence[str]) -> list[str]:
    """The titles, with those that are merged down from the row above.

    That row must also have a heading over several titles, as "Position" stands over "Lat" and "Lon".
    """
    has_heading = any(above[at - 1] and not above[at] and titles[at - 1] and titles[at] for at in range(1, len(titles)))
    is_caption = any(cell.endswith(":") or is_coordinate(cell) or cell[:1].isdigit() for cell in above)
    return [title or upper for title, upper in zip(titles, above)] if has_heading and not is_caption else titles


def _are_subtitles(titles: list[str], below: Sequence[str], coordinates: Sequence[int]) -> bool:
    """Whether the row below the titles divides a merged one, as "Width" and "Height" do "Size"."""
    divides = any(below[at] and below[at - 1] and titles[at - 1] and not titles[at] for at in range(1, len(titles)))
    return divides and not any(below[at] for at in coordinates) and not any(map(is_coordinate, below))


def _add_subtitles(titles: list[str], below: Sequence[str]) -> list[str]:
    """Names for the columns of a divided title: "Size Width" and "Size Height"."""
    names = list(titles)
    start = 0
    for at, title in enumerate(titles):
        if title or not below[at]:
            start = at
        elif titles[start]:
            names[start], names[at] = (f"{titles[start]} {below[each]}".strip() for each in (start, at))
    return names
