"""Rows of ids and numbers as CSV, byte for byte as GDAL writes them, without a Python string for each cell.

Every cell is laid out in a slot of fixed width, padded with zero bytes that are dropped at the end.
"""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from ....geodesy_plugin.calc.support import Floats, Ints

_NEEDS_QUOTES = re.compile(r'[,";\t\r\n]')
_BARE_NUMBER = re.compile(rb'("[^"]*")|(?<![^,])([-+.]*\d[-+.\deEdD]*)(?=[,\n])')
_BYTES_AT_ONCE = 400_000  # what stays in the processor's cache

_DIGITS = 15
_POWERS = 10 ** np.arange(_DIGITS + 2, dtype=np.int64)
_NUMBER_SLOT = 32  # bytes: 8 digits, the point, 16 digits and the comma, in groups of four
_ALL, _NO_LEADING_ZEROS, _NO_TRAILING_ZEROS = 0, 10_000, 20_000  # where each table of digits starts
_BLANK, _POINT, _COMMA = np.array([b"", b".", b"\0\0\0,"], dtype="S4").view(np.uint32)


def csv_lines(columns: list[Any]) -> Iterator[bytes]:
    """The rows as CSV. Columns of objects are ids, which are few and much repeated. In the others, NaN is NULL."""
    runs: list[tuple[Any, Any]] = []  # the slots of ids and their rows, or None and neighbouring columns of numbers
    for are_ids, group in groupby(columns, key=lambda column: column.dtype == object):
        run = list(group)
        runs += map(_id_slots, run) if are_ids else [(None, np.column_stack(run).astype(float))]
    width = sum(_NUMBER_SLOT * rows.shape[1] if slots is None else slots.shape[1] for slots, rows in runs)
    step = max(1, _BYTES_AT_ONCE // width)
    for start in range(0, len(columns[0]), step):
        some = slice(start, start + step)
        lines = np.hstack([_number_slots(rows[some]) if slots is None else slots[rows[some]] for slots, rows in runs])
        lines[:, -1] = ord("\n")
        yield lines.tobytes().translate(None, b"\0")


def _id_slots(column: Any) -> tuple[Any, Ints]:
    ids = column.tolist()
    row_of = {value: row for row, value in enumerate(set(ids))}
    texts = np.array([_text(value) for value in row_of], dtype="S")
    slots = np.column_stack([texts.view(np.uint8).reshape(-1, texts.itemsize), np.full(len(texts), ord(","), np.uint8)])
    return slots, np.fromiter(map(row_of.__getitem__, ids), np.int64, len(ids))


def _text(value: object) -> bytes:
    if value is None or value != value:
        return b""
    text = f"{value:.{_DIGITS}g}" if isinstance(value, float) else str(value)
    return ('"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text).encode()


def _number_slots(table: Floats) -> Any:
    """Lay out numbers. The digits before and after the point are found as integers, and looked up four at a time."""
    values = table.ravel()
    usual = (values >= 1) & (values < 1e8)
    size = np.where(usual, values, 1)
    whole = size.astype(np.int64)
    whole_digits = np.searchsorted(_POWERS, whole, side="right")
    scale = _POWERS[_DIGITS - whole_digits]
    exact = (size - whole) * scale
    rounded = np.rint(exact)
    # Also left to Python: a carry into the whole part, and a half that the product's own rounding may have decided.
    usual &= (rounded < scale) & (0.5 - np.abs(exact - rounded) > scale * 2e-16)
    fraction = np.where(usual, rounded.astype(np.int64), 0) * _POWERS[whole_digits + 1]

    digits = _digit_table()
    high = whole // 10_000
    slots = np.empty((len(values), _NUMBER_SLOT // 4), dtype=np.uint32)
    slots[:, 0] = digits[high + _NO_LEADING_ZEROS]
    slots[:, 1] = digits[whole - high * 10_000 + np.where(high > 0, _ALL, _NO_LEADING_ZEROS)]
    slots[:, 2] = np.where(fraction > 0, _POINT, _BLANK)
    for place, power in enumerate(_POWERS[12::-4], start=3):
        group = fraction // power
        fraction -= group * power
        slots[:, place] = digits[group + np.where(fraction > 0, _ALL, _NO_TRAILING_ZEROS)]
    others = np.array(list(map(_text, values[~usual].tolist())), dtype=f"S{_NUMBER_SLOT}")
    slots[~usual] = others.view(np.uint32).reshape(-1, _NUMBER_SLOT // 4)
    slots[:, -1] = _COMMA
    return slots.view(np.uint8).reshape(len(table), -1)


@cache
def _digit_table() -> Any:
    digits = [b"%04d" % number for number in range(10_000)]
    stripped = [*digits, *(each.lstrip(b"0") for each in digits), *(each.rstrip(b"0") for each in digits)]
    return np.array(stripped, dtype="S4").view(np.uint32)


def quote_numeric_names(path: Path) -> None:
    """Quote the names that are bare numbers, as ids often are. GDAL would take the header for a row of data."""
    copy = path.with_name(f"{path.name}.quoted")
    with path.open("rb") as file:
        header = file.readline()
        quoted = _BARE_NUMBER.sub(lambda found: found[1] or b'"' + found[2] + b'"', header)
        if quoted == header:
            return
        with copy.open("wb") as target:
            target.write(quoted)
            shutil.copyfileobj(file, target)
    copy.replace(path)
