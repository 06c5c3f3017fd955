"""Choosing among the ways to split a file, or among a workbook's sheets."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from ..calc import InputError
from .cells import COMMENT_MARKS, Sheet
from .delimited import TextLines, UnclosedQuote, delimited_sheets, unquoted_sheets
from .grid_codes import header_of_references, refuse_grid_codes
from .header import ROWS_SEARCHED, Evidence, Header, find_header
from .options import ImportOptions
from .spaced import evenly_spaced_sheet, spaced_sheet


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
    if _may_be_references(found, options) and (header := _references_in_text(sheets, lines, options)):
        return header
    if failures and all(header.evidence == Evidence.LONE_COLUMN for header in found):
        _refuse_grid_codes(sheets)
        raise failures[0]
    return _best_first(found, sheets, options, file)[0]


def header_without_quoting(lines: TextLines, options: ImportOptions) -> Header | None:
    """The header of a text whose quotation marks are plain characters, if every row then has all its cells."""
    for sheet in unquoted_sheets(lines):
        header = find_header(sheet, options) or header_of_references(sheet, options)
        if header and len(header.row.cells) > 1:
            below = (cells for number, cells in sheet.rows() if number > header.row.number and "".join(cells).strip())
            widths = {len(cells) for cells in below if len(cells) > 1 or not cells[0].startswith(COMMENT_MARKS)}
            if len(widths) == 1 and widths.pop() >= len(header.row.cells):
                return header
    return None


def headers_of_workbook(sheets: list[Sheet], name: str, options: ImportOptions, file: str) -> list[Header]:
    """The headers of the sheet with this name, or of all that have coordinates."""
    chosen = [sheet for sheet in sheets if not name or sheet.name.casefold() == name.casefold()]
    if not chosen:
        names = ", ".join(sheet.name for sheet in sheets)
        raise InputError("There is no sheet '{sheet}'. The sheets are: {names}.", sheet=name, names=names)
    found = [header for sheet in chosen if (header := find_header(sheet, options))]
    if _may_be_references(found, options):
        found = [header for sheet in chosen if (header := header_of_references(sheet, options))] or found
    return _best_first(found, chosen, options, file)


def _may_be_references(found: list[Header], options: ImportOptions) -> bool:
    """Whether no coordinates were found, or only titles with none below them beside the one column that was named."""
    names_one = len({options.x, options.y} - {""}) == 1
    return not found or (names_one and all(header.evidence == Evidence.TITLES_ALONE for header in found))


def _references_in_text(sheets: list[Sheet], lines: TextLines, options: ImportOptions) -> Header | None:
    """The header with the most columns. Spaces come last, since they also stand within references."""
    found: list[Header] = []
    for sheet in sheets:
        with suppress(UnclosedQuote):  # split at the wrong separator
            found += filter(None, [header_of_references(sheet, options)])
    if not found and (spaced := evenly_spaced_sheet(lines)):
        return header_of_references(spaced, options)
    return max(found, key=lambda header: len(header.row.cells), default=None)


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
        "Name the x and y columns, or give their numbers, counted from 1. If one column holds both coordinates, as in "
        "52.23, 21.01, the x column (X_FIELD) alone will do.",
        file=file,
    )


def _refuse_grid_codes(sheets: list[Sheet]) -> None:
    cells: list[str] = []
    for sheet in sheets:
        with suppress(InputError):  # split at the wrong separator
            cells += (cell.strip() for row in islice(sheet.rows(), ROWS_SEARCHED) for cell in row.cells)
    refuse_grid_codes(cells)
