"""Choosing a column's type so that no value changes: 007 and +44 stay text."""

from __future__ import annotations

import re

from ..calc.text import may_be_thousands

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
# A code such as 1E5 is not taken for a number.
_REAL = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(?:[.,][0-9]+(?:[eE][-+]?[0-9]{1,2})?|[eE][-+][0-9]{1,2})?")


class ColumnType:
    """Watches a column's cells, and then converts them."""

    def __init__(self) -> None:
        self.is_empty = True
        self.has_decimal_comma = False  # beyond doubt
        self._integer = self._real = True
        self._doubtful_comma = False

    def see(self, cell: str) -> None:
        if not cell:
            return
        self.is_empty = False
        if self._integer or self._real:
            cell = _plain_minus(cell)
            self._integer = self._integer and _INTEGER.fullmatch(cell) is not None
            self._real = self._real and _REAL.fullmatch(cell) is not None
            if self._real and "," in cell:
                self._doubtful_comma |= may_be_thousands(cell)
                self.has_decimal_comma |= not may_be_thousands(cell)

    def kind(self, file_has_decimal_commas: bool) -> type:
        """Values like 1,500 stay text unless something in the file shows that its commas are decimal marks."""
        if self.is_empty or (self._doubtful_comma and not file_has_decimal_commas):
            return str
        return int if self._integer else float if self._real else str


def converted(cell: str, kind: type) -> object:
    if not cell:
        return None
    return cell if kind is str else kind(_plain_minus(cell).replace(",", "."))


def _plain_minus(cell: str) -> str:
    return cell.replace("\u2212", "-")
