"""Finding a sheet's header: by titles with coordinates below them, or else above the first row of coordinates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum
from functools import partial
from itertools import islice
from typing import Callable, NamedTuple

from ..calc.text.numbers import NUMBER
from ..notation.places import read_pair
from .cells import COMMENT_MARKS, Row, Sheet, is_coordinate, is_pair, is_ruler, is_unit, mostly, shows_axis
from .options import ImportOptions
from .titles import AXES, candidates, pair_candidates

ROWS_SEARCHED = 200
COLUMNS_SEARCHED = 16_384  # as many as a spreadsheet has

_ROWS_THAT_SHOW_THE_AXES = 30
_SRID = re.compile(r"SRID=\d+$")
_BARE_MINUTES = re.compile(r"\d+ +\d+\.\d+")
_SPLIT_AT_DECIMAL_COMMAS = re.compile(r"\d,\d+\s+-?\d+,\d")


class Evidence(IntEnum):
    """What speaks for a header, the best first."""

    TWO_TITLES = 0  # with coordinates below them
    ONE_TITLE = 1  # with both coordinates below it
    CELLS = 2
    TITLES_ALONE = 3
    LONE_COLUMN = 4  # Any file is one column at a separator that it does not have.
    REFERENCES = 5


class Header(NamedTuple):
    sheet: Sheet
    row: Row  # Without a header, its cells are empty, and its number is that before the first row.
    evidence: Evidence
    columns: tuple[int, ...] = ()  # of the coordinates, if they were not found by title


def first_rows(sheet: Sheet) -> list[Row]:
    """The rows in which a header is looked for."""
    rows = list(islice((_trim(row) for row in sheet.rows() if "".join(row.cells).strip()), ROWS_SEARCHED))
    return _drop_bare_mark(sheet, rows)


def find_header(sheet: Sheet, options: ImportOptions) -> Header | None:
    rows = first_rows(sheet)
    if sheet.name == ";" and any(_is_split_within_ewkt(row.cells) for row in rows):
        return None
    by_title = _find_by_two_titles(sheet, rows, options)
    if options.numbers:
        by_number = header_above(sheet, rows, tuple(dict.fromkeys(options.numbers)))
        is_data = by_title and by_number and by_title.row.number > by_number.row.number
        # Titles can be numbers too: pandas calls its columns 0, 1, 2.
        return by_title if by_title and (not is_data or _counts_from_zero(by_title.row)) else by_number
    if by_title and by_title.evidence == Evidence.TWO_TITLES:
        return by_title
    found = _find_by_one_title(sheet, rows, options)
    if not (found or by_title or options.x or options.y):
        return _find_by_cells(sheet, rows)
    return min(filter(None, [by_title, found]), key=lambda header: header.evidence, default=None)


def _find_by_two_titles(sheet: Sheet, rows: list[Row], options: ImportOptions) -> Header | None:
    """The last row with coordinate names before the first one with coordinates, since a title may name them too."""
    found: list[Row] = []
    last: list[list[int]] = []
    for row in rows:
        if found and all(_passes(is_coordinate, row.cells, columns) for columns in last):
            is_cut = sheet.name == "," and _has_swallowed_a_column(found[-1], row, last)
            return None if is_cut else Header(sheet, found[-1], Evidence.TWO_TITLES)
        if found and (row.cells == found[-1].cells or all(_passes(is_unit, row.cells, columns) for columns in last)):
            continue
        x, y = (candidates(row.cells, axis, options) for axis in AXES)
        if x and y and len({*x, *y}) > 1 and not _is_split_wrongly(sheet, [row.cells[at] for at in x + y]):
            found, last = [*found, row], [x, y]
    # With nothing below to confirm it, a row that has numbers is data that happens to say "East" and "Y".
    plausible = (row for row in found if options.names_both or not any(map(is_coordinate, row.cells)))
    return next((Header(sheet, row, Evidence.TITLES_ALONE) for row in plausible), None)


def _find_by_one_title(sheet: Sheet, rows: list[Row], options: ImportOptions) -> Header | None:
    found: Row | None = None
    columns: list[int] = []
    for row in rows:
        if found and _passes(is_pair, row.cells, columns):
            return Header(sheet, found, Evidence.ONE_TITLE if len(found.cells) > 1 else Evidence.LONE_COLUMN)
        is_data = found and len(row.cells) <= len(found.cells) and len(found.cells) > 1 and not _is_remark(found)
        # POINT (1 2) has a word for a place in it, and is still no title.
        if not is_data and (named := [at for at in pair_candidates(row.cells, options) if not is_pair(row.cells[at])]):
            found, columns = row, named
    return None


def _find_by_cells(sheet: Sheet, rows: list[Row]) -> Header | None:
    """Find the header above hemisphere letters, ISO 6709 or WKT, which need no title."""
    last = rows[-_ROWS_THAT_SHOW_THE_AXES:]
    cells = [[row.cells[at] for row in last[len(last) > 1 :] if at < len(row.cells)] for at in range(widest(last))]
    x, y = ([at for at, some in enumerate(cells) if mostly(partial(shows_axis, axis), some)] for axis in AXES)
    both = [at for at, some in enumerate(cells) if mostly(_is_ordered_pair, some)]
    columns = (*x, *y) if len(x) == len(y) == 1 else tuple(both) if len(both) == 1 else ()
    return header_above(sheet, rows, columns) if columns else None


def header_above(
    sheet: Sheet, rows: list[Row], columns: tuple[int, ...], test: Callable[[str], bool] | None = None
) -> Header | None:
    """The header above the first row with coordinates in two columns, or both in one, or cells that pass a test."""
    test = test or (is_coordinate if len(columns) == 2 else is_pair)
    first = next((at for at, row in enumerate(rows) if all(_passes(test, row.cells, [each]) for each in columns)), None)
    if first is None or (sheet.name == "," and _SPLIT_AT_DECIMAL_COMMAS.search(",".join(rows[first].cells))):
        return None
    width = len(rows[first].cells)
    evidence = Evidence.CELLS if width > 1 else Evidence.LONE_COLUMN
    for row in reversed(rows[:first]):
        if is_ruler("".join(row.cells)) or all(_passes(is_unit, row.cells, [column]) for column in columns):
            continue
        if len(row.cells) <= max(columns) or (_is_remark(row) and len(row.cells) < width):
            break
        if not any(map(is_coordinate, row.cells)) and all(row.cells[column] for column in columns):
            return Header(sheet, row, evidence, columns)
        first = rows.index(row)  # It is a row of data whose coordinates are missing.
    return Header(sheet, Row(rows[first].number - 1, [""] * widest(rows[first:])), evidence, columns)


def _is_split_wrongly(sheet: Sheet, titles: list[str]) -> bool:
    """Whether titles were split at the wrong separator, as "id;lat, lon" is at its comma."""
    return sheet.name == "," and any(re.search(r"\w\s*[\t;|]\s*\w", re.sub(r"\(.*\)", "", title)) for title in titles)


def _is_split_within_ewkt(cells: list[str]) -> bool:
    return any(_SRID.search(cell) and is_pair(after) for cell, after in zip(cells, cells[1:]))


def _has_swallowed_a_column(header: Row, row: Row, columns: list[list[int]]) -> bool:
    """Whether a column holds two, as "id lat" does over "1 40.6399" where the other coordinate has no minutes."""
    spaced = [at for at, *_ in columns if _passes(_BARE_MINUTES.fullmatch, row.cells, [at])]
    is_decimal = any(_passes(NUMBER.fullmatch, row.cells, each) for each in columns)
    return is_decimal and any(" " in header.cells[at] for at in spaced)


def _drop_bare_mark(sheet: Sheet, rows: list[Row]) -> list[Row]:
    """Drop a leading # with a separator after it, if no row has a cell for it."""
    plain = [row for row in rows if not row.cells[0].startswith(COMMENT_MARKS)]
    may_be_ids = sheet.name != "\t" and all(row.cells[0].isdecimal() for row in plain)
    return [
        Row(row.number, row.cells[1:])
        if row.cells[0] in COMMENT_MARKS and not may_be_ids and 0 < widest(plain) == len(row.cells) - 1
        else row
        for row in rows
    ]


def _counts_from_zero(row: Row) -> bool:
    titles = list(filter(None, row.cells))
    return titles == [str(number) for number in range(len(titles))]


def _is_remark(row: Row) -> bool:
    return row.cells[0].startswith(COMMENT_MARKS)


def _passes(test: Callable[[str], object], cells: Sequence[str], columns: Sequence[int]) -> bool:
    return any(column < len(cells) and test(cells[column]) for column in columns)


def widest(rows: list[Row]) -> int:
    return max((len(row.cells) for row in rows), default=0)


def _trim(row: Row) -> Row:
    return Row(row.number, [cell.strip() for cell in row.cells[:COLUMNS_SEARCHED]])


def _is_ordered_pair(cell: str) -> bool:
    pair = read_pair(cell)
    return pair is not None and pair.is_ordered and (len(cell) > 8 or "." in cell)
