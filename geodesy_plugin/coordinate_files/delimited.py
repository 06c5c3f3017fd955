"""Text whose cells stand between separators."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from functools import partial
from threading import Lock
from typing import Callable

from ..calc import InputError, translatable
from .cells import Row, Sheet

TextLines = Callable[[], Iterator[str]]

QUOTED = r'"(?:[^"]|"")*"(?!\S)'

_SEPARATORS = "\t;,|"
_LONGEST_CELL = 1 << 27  # The csv module's own limit is too small for a column of WKT.
_CHANGING_THE_LIMIT = Lock()


class UnclosedQuote(InputError):
    """A quotation mark opens a cell, and none closes it."""


def delimited_sheets(lines: TextLines) -> list[Sheet]:
    """The file split at each possible separator, which is the sheet's name."""
    return [Sheet(separator, partial(_rows, lines, separator)) for separator in _SEPARATORS]


def unquoted_sheets(lines: TextLines) -> list[Sheet]:
    """The same for a file that knows no quoting. A cell loses its quotation marks only if they enclose it."""

    def rows(separator: str) -> Iterator[Row]:
        for number, line in enumerate(lines(), start=1):
            cells = line.rstrip("\r\n").split(separator)
            yield Row(number, [unquote(cell.strip()) for cell in cells] if '"' in line else cells)

    return [Sheet(separator, partial(rows, separator)) for separator in _SEPARATORS]


def unquote(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell.startswith('"') and re.fullmatch(QUOTED, cell) else cell


def records(lines: Iterable[str], separator: str) -> Iterator[tuple[int, str]]:
    """Each row's text, with the number of its first line. Quotes can hold several lines together."""
    numbered = enumerate(lines, start=1)
    for number, line in numbered:
        if '"' in line and not line.startswith("#"):
            line = _whole_record(line, number, (more for _, more in numbered), separator)
        yield number, line


def _rows(lines: TextLines, separator: str) -> Iterator[Row]:
    numbered = enumerate(lines(), start=1)
    for number, line in numbered:
        if '"' not in line:
            yield Row(number, line.rstrip("\r\n").split(separator))
            continue
        cells = _cells([line], separator)
        if separator in cells[-1] and not line.endswith(("\n", "\r")):  # Only a line's end shows that it is open.
            line += "\n"
            cells = _cells([line], separator)
        if _is_open(cells) and not line.startswith("# "):
            cells = _cells([_whole_record(line, number, (more for _, more in numbered), separator)], separator)
        yield Row(number, cells)


def _whole_record(line: str, number: int, following: Iterator[str], separator: str) -> str:
    record = [line]

    def take_lines() -> Iterator[str]:
        yield line
        for more in following:
            record.append(more)
            yield more

    try:
        # A stray quote would swallow the following rows in silence, so a cell of several lines must be exact.
        if _is_open(_cells(take_lines(), separator)) or len(record) > 1:
            _cells(record, separator, strict=True)
    except csv.Error:
        raise UnclosedQuote(
            translatable("Line {line} has a quotation mark that is not closed properly."), line=number
        ) from None
    return "".join(record)


def _is_open(cells: list[str]) -> bool:
    return bool(cells) and cells[-1].endswith(("\n", "\r"))


def _cells(lines: Iterable[str], separator: str, *, strict: bool = False) -> list[str]:
    """The first record. The csv module has one limit for the whole process, so that is put back."""
    with _CHANGING_THE_LIMIT:
        limit = csv.field_size_limit(_LONGEST_CELL)
        try:
            return next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict))
        finally:
            csv.field_size_limit(limit)
