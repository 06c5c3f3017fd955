"""Rows of text cells, from one way of reading a file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple


class Row(NamedTuple):
    number: int  # the line in the file, or the row in the sheet, from 1
    cells: list[str]


class Sheet(NamedTuple):
    """A worksheet, or a text file split at one separator. `rows` starts from the top each time it is called."""

    name: str
    rows: Callable[[], Iterator[Row]]
    is_worksheet: bool = False
