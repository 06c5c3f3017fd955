"""Choosing among the ways to split a file, or among a workbook's sheets."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from ..calc.errors import InputError
from .delimited import TextLines, delimited_sheets
from .grid_codes import refuse_grid_codes
from .header import ROWS_SEARCHED, Evidence, Header, find_header
from .options import ImportOptions
from .sheet import Sheet
from .spaced import spaced_sheet


def header_of_text(lines: TextLines, options: ImportOptions, file: str) -> Header:
    """The best header among all ways to split a text. A way may fail, which matters only if no other works."""
    sheets = delimited_sheets(lines)
    found: list[Header] = []
    failures: list[InputError] = []
    for sheet in [*sheets, None]:
        best = min((header.evidence for header in found), default=Evidence.LONE_COLUMN)
        if best == Evidence.TWO_TITLES or (sheet is None and best <= Evidence.CELLS):
            break
        try:
            sheet = sheet or spaced_sheet(lines, options)
            found += filter(None, [sheet and find_header(sheet, options)])
        except InputError as error:
            failures.append(error)
    if failures and all(header.evidence == Evidence.LONE_COLUMN for header in found):
        _refuse_grid_codes(sheets)
        raise failures[0]
    return _best_first(found, sheets, options, file)[0]


def headers_of_workbook(sheets: list[Sheet], name: str, options: ImportOptions, file: str) -> list[Header]:
    """The headers of the sheet with this name, or of all that have coordinates."""
    chosen = [sheet for sheet in sheets if not name or sheet.name.casefold() == name.casefold()]
    if not chosen:
        names = ", ".join(sheet.name for sheet in sheets)
        raise InputError("There is no sheet '{sheet}'. The sheets are: {names}.", sheet=name, names=names)
    return _best_first(filter(None, (find_header(sheet, options) for sheet in chosen)), chosen, options, file)


def _best_first(headers: Iterable[Header], sheets: list[Sheet], options: ImportOptions, file: str) -> list[Header]:
    if found := sorted(headers, key=lambda header: header.evidence):
        return found
    _refuse_grid_codes(sheets)
    names = ", ".join(filter(None, [options.x, options.y]))
    if options.numbers:
        raise InputError(
            "'{file}' has no coordinates in these columns, counted from 1: {names}.", file=file, names=names
        )
    if names:
        raise InputError("'{file}' has no header row with both coordinates: {names}.", file=file, names=names)
    raise InputError(
        "'{file}' has no header row that names two coordinate columns, such as lon and lat, or x and y. "
        "Name the x and y columns, or give their numbers, counted from 1.",
        file=file,
    )


def _refuse_grid_codes(sheets: list[Sheet]) -> None:
    cells: list[str] = []
    for sheet in sheets:
        with suppress(InputError):  # split at the wrong separator
            cells += (cell.strip() for row in islice(sheet.rows(), ROWS_SEARCHED) for cell in row.cells)
    refuse_grid_codes(cells)
