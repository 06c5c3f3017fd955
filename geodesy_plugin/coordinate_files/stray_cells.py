"""The cells that keep a column of numbers from being one, such as NA."""

from __future__ import annotations

import re

from ..calc.errors import translatable
from ..notation.remarks import Remark, note
from .column_types import non_numbers

_KINDS_KEPT = 20
_DIGIT = re.compile(r"\d")


class StrayCells:
    """Watches a column's cells, until it is plainly one of text."""

    def __init__(self) -> None:
        self._numbers = self._others = 0
        self._first_lines: dict[str, int] = {}

    def see(self, cells: list[str], lines: list[int], *, are_numbers: bool) -> None:
        if self._others > self._numbers and len(self._first_lines) == _KINDS_KEPT:
            return
        others = [] if are_numbers else non_numbers(cells)
        self._others += len(others)
        self._numbers += len(cells) - cells.count("") - len(others)
        for cell in dict.fromkeys(others):
            if cell not in self._first_lines and len(self._first_lines) < _KINDS_KEPT:
                self._first_lines[cell] = lines[cells.index(cell)]

    def remark(self, name: str) -> Remark | None:
        """Why the column is text, if it has mostly numbers, or nothing else but one word."""
        word = next((cell for cell in self._first_lines if not _DIGIT.search(cell)), "")
        is_only_word = word and len(self._first_lines) == 1
        if not (self._numbers and self._others and (is_only_word or self._numbers >= self._others)):
            return None
        if word:
            text = translatable(
                "'{name}' stays text because of '{cell}' in line {line}. If that stands for an empty cell, list it "
                "under Words for an empty cell (NULL_VALUES)."
            )
        else:
            text = translatable("'{name}' stays text because of '{cell}' in line {line}.")
        cell = word or next(iter(self._first_lines))
        return note(text, name=name, cell=cell[:100], line=self._first_lines[cell])
