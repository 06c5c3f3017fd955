"""The lines of a text file, in any of the usual encodings."""

from __future__ import annotations

import codecs
import re
from collections.abc import Generator, Iterator
from pathlib import Path
from weakref import WeakSet

from ..calc import InputError
from ..calc.support import checkpoint

LEGACY_ENCODING = "Windows-1252"

_MARKS = (  # UTF-32 first: its mark begins like that of UTF-16.
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "UTF-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "UTF-16"),
    ((codecs.BOM_UTF8,), "UTF-8"),
)
_UNDECODED = re.compile("[\udc80-\udcff]")
# Loggers pad their cells with NUL. Within a cell, or among control codes, it shows a wrong encoding or no text at all.
_NOT_PADDING = re.compile(r'[^\s\0,;|"]\0+[^\s\0,;|"]|[\x01-\x08\x0e-\x19]')
_CHARACTERS_AT_ONCE = 1 << 16
_LINES_BETWEEN_CHECKS = 10_000


def detect_encoding(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
    for marks, encoding in _MARKS:
        if start.startswith(marks):
            return encoding
    # Digits and separators take a zero byte each in UTF-16, always on the same side. Padding has no side.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) // 5:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return _utf8_or_legacy(path)


class TextFile:
    """Gives a file's lines from the top, as often as it is asked."""

    def __init__(self, path: Path, encoding: str) -> None:
        self._path, self._encoding = path, encoding
        self._readings: WeakSet[Generator[str, None, None]] = WeakSet()

    def lines(self) -> Iterator[str]:
        reading = _lines_of(self._path, self._encoding)
        self._readings.add(reading)
        return reading

    def close(self) -> None:
        """End the readings that were broken off. An error's traceback would keep them, and Windows the file locked."""
        for reading in list(self._readings):
            reading.close()


def _lines_of(path: Path, encoding: str) -> Generator[str, None, None]:
    """The lines of a file, with their line ends, and with spaces for padding."""
    try:
        b"\0\0\0\0".decode(encoding)
    except (LookupError, ValueError):
        raise InputError("'{encoding}' is not a known encoding.", encoding=encoding) from None
    try:
        with path.open(encoding=encoding, newline="") as file:
            while lines := file.readlines(_CHARACTERS_AT_ONCE):
                checkpoint()
                text = "".join(lines)
                yield from map(_clean, lines) if any(mark in text for mark in "\0\ufeff\x1a") else lines
    except UnicodeError:
        raise InputError(
            "The file is not text in {encoding}. Name its encoding, or save it as CSV in UTF-8 or as XLSX.",
            encoding=encoding,
        ) from None


def rough_line_count(path: Path) -> int:
    """Count lines well enough for a progress bar, in any encoding and with any line ends."""
    with path.open("rb") as file:
        chunks = iter(lambda: file.read(_CHARACTERS_AT_ONCE), b"")
        return 1 + sum(chunk.count(b"\n") or chunk.count(b"\r") for chunk in chunks)


def _clean(line: str) -> str:
    if "\0" in line and _NOT_PADDING.search(line):
        raise UnicodeError
    return line.replace("\0", " ").lstrip("\ufeff").removesuffix("\x1a")


def _utf8_or_legacy(path: Path) -> str:
    """Tell UTF-8 from legacy text, which is hardly ever valid UTF-8 by chance. A file with much of both is damaged."""
    valid, invalid = 0, []
    with path.open(encoding="UTF-8", errors="surrogateescape") as file:
        for number, line in enumerate(file, start=1):
            if number % _LINES_BETWEEN_CHECKS == 0:
                checkpoint()
            if not line.isascii():
                undecoded = len(_UNDECODED.findall(line))
                valid += len(line) - len(line.encode("ascii", "ignore")) - undecoded
                invalid += [number] * undecoded
    if invalid and valid >= len(invalid):
        raise InputError("The file is UTF-8, but line {line} is not. Correct it, or name an encoding.", line=invalid[0])
    return LEGACY_ENCODING if invalid else "UTF-8"
