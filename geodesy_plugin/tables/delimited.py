"""Delimited text in any of the usual encodings."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ..calc.errors import InputError
from .sheet import Row, Sheet

LEGACY_ENCODING = "Windows-1252"

_SEPARATORS = "\t;,| "
_MARKS = (  # UTF-32 first: its mark begins like that of UTF-16.
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "UTF-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "UTF-16"),
    ((codecs.BOM_UTF8,), "UTF-8"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")
_LONGEST_CELL = 1 << 27  # The csv module's own limit is too small for a column of WKT.


def detect_encoding(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
        for marks, encoding in _MARKS:
            if start.startswith(marks):
                return encoding
        if start.count(0) > len(start) // 4:  # Digits and separators take a zero byte each in UTF-16.
            return "UTF-16-LE" if start[1::2].count(0) > start[::2].count(0) else "UTF-16-BE"
    return _utf8_or_legacy(path)


def _utf8_or_legacy(path: Path) -> str:
    """Legacy text is hardly ever valid UTF-8 by chance, so a file with much of both is damaged."""
    valid, invalid = 0, []
    with path.open(encoding="UTF-8", errors="surrogateescape") as file:
        for number, line in enumerate(file, start=1):
            if not line.isascii():
                undecoded = len(_UNDECODED.findall(line))
                valid += len(line) - len(line.encode("ascii", "ignore")) - undecoded
                invalid += [number] * undecoded
    if invalid and valid >= len(invalid):
        raise InputError("The file is UTF-8, but line {line} is not. Correct it, or name an encoding.", line=invalid[0])
    return LEGACY_ENCODING if invalid else "UTF-8"


def text_sheets(path: Path, encoding: str) -> list[Sheet]:
    """The file split at each possible separator, which is the sheet's name."""
    try:
        b"\0\0\0\0".decode(encoding)
    except (LookupError, ValueError):
        raise InputError("'{encoding}' is not a known encoding.", encoding=encoding) from None
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    return [Sheet(separator, partial(_rows, path, encoding, separator)) for separator in _SEPARATORS]


def _rows(path: Path, encoding: str, separator: str) -> Iterator[Row]:
    record: list[str] = []
    split = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    reader = split(_lines(path, encoding, record))
    try:
        for cells in reader:
            # A stray quote would swallow the following rows in silence, so a cell of several lines must be exact.
            if len(record) > 1 or (cells and cells[-1].endswith(("\n", "\r"))):
                list(split(record, strict=True))
            yield Row(reader.line_num - len(record) + 1, cells)
            record.clear()
    except csv.Error:
        raise InputError(
            "Line {line} has a quotation mark that is not closed properly.", line=reader.line_num - len(record) + 1
        ) from None


def _lines(path: Path, encoding: str, record: list[str]) -> Iterator[str]:
    """The file's lines, each also added to `record`."""
    try:
        with path.open(encoding=encoding, newline="") as file:
            for line in file:
                if "\0" in line:
                    raise UnicodeError
                record.append(line.lstrip("\ufeff").removesuffix("\x1a"))
                yield record[-1]
    except UnicodeError:
        raise InputError(
            "The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.",
            encoding=encoding,
        ) from None
