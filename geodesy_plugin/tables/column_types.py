"""Choosing a column's type so that no value changes: 007 and +44 stay text."""

from __future__ import annotations

import re

from ..calc.text import may_be_thousands

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
# A code such as 1E5 is not taken for a number.
_REAL = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(?:[.,][0-9]+(?:[eE][-+]?[0-9]{1,2})?|[eE][-+][0-9]{1,2})?")
_POINTS_BETWEEN_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}((?:\.[0-9]{3})*)")


class ColumnType:
    """Watches a column's cells, and then converts them."""

    def __init__(self) -> None:
        self.is_empty = True
        self.has_decimal_comma = False  # beyond doubt
        self.has_grouping_points = False  # as in 1.234.567
        self.has_doubtful_point = False  # as in 1.234
        self._integer = self._real = True
        self._doubtful_comma = False

    def see(self, cell: str) -> None:
        if not cell:
            return
        self.is_empty = False
        if grouped := _POINTS_BETWEEN_THOUSANDS.fullmatch(cell):
            self.has_grouping_points |= bool(grouped[1])
            self.has_doubtful_point |= not grouped[1]
        if self._integer or self._real:
            cell = _plain_minus(cell)
            self._integer = self._integer and _INTEGER.fullmatch(cell) is not None
            self._real = self._real and _REAL.fullmatch(cell) is not None
            if self._real and "," in cell:
                self._doubtful_comma |= may_be_thousands(cell)
                self.has_decimal_comma |= not may_be_thousands(cell)

    def kind(self, file_has_decimal_commas: bool, file_groups_with_points: bool) -> type:
        """1,500 stays text unless the file shows that its commas are decimal marks, and then 1.500 stays text."""
        if self.has_doubtful_point and file_groups_with_points:
            return str
        if self.is_empty or (self._doubtful_comma and not file_has_decimal_commas):
            return str
        return int if self._integer else float if self._real else str


def converted(cell: str, kind: type) -> object:
    if not cell:
        return None
    return cell if kind is str else kind(_plain_minus(cell).replace(",", "."))


def _plain_minus(cell: str) -> str:
    return cell.replace("\u2212", "-")
