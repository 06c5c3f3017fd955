"""Choosing a column's type so that no value changes: 007 and +44 stay text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple


def _lines(pattern: str) -> re.Pattern[str]:
    """A pattern that matches whole lines, so that many cells are judged at once as one text."""
    return re.compile(f"^(?:{pattern})$", re.MULTILINE)


def _other_lines(pattern: str) -> re.Pattern[str]:
    return re.compile(f"^(?!(?:{pattern})$)", re.MULTILINE)


_WHOLE = "-?(?:0|[1-9][0-9]{0,14})"
_LEADING = "-?[1-9][0-9]{0,2}"
_NO_INTEGER = _other_lines("0|-?[1-9][0-9]{0,17}")
# A code such as 1E5 is not taken for a number.
_REAL = f"(?:{_WHOLE}|-?(?=[.]))(?:[.,][0-9]+(?:[eE][-+]?[0-9]{{1,2}})?|[eE][-+][0-9]{{1,2}})?"
_NO_REAL = _other_lines(_REAL)
_ONE_REAL = re.compile(_REAL)
_DECIMAL_MARKS_BESIDE = {",": ".", ".": ",", "'": ".,", " ": ".,", "\u00a0": ".,"}
_NOT_GROUPED = {
    mark: _other_lines(f"(?:-?0|{_LEADING}(?:[{mark}][0-9]{{3}}){{0,4}})(?:[{decimal}][0-9]+)?")
    for mark, decimal in _DECIMAL_MARKS_BESIDE.items()
}
_NOT_SHORT = _other_lines(f"(?:-?0|{_LEADING})(?:[.,][0-9]+)?")  # too short to need a mark
_DOUBTFUL = {mark: _lines(f"{_LEADING}[{mark}][0-9]{{3}}") for mark in ".,"}
_DECIMAL = {mark: _lines(f"(?!{_LEADING}[{mark}][0-9]{{3}}$){_WHOLE}[{mark}][0-9]+.*") for mark in ".,"}
_LIST_OF_YEARS = _lines("[12][0-9]{3},[12][0-9]{3}")
_BYTE = "(?:1?[0-9]{2}|2[0-4][0-9]|25[0-5])"
_NO_CODE = _other_lines(rf"[0-9]{{3}}(?: [0-9]{{3}}){{2,}}|{_BYTE}(?:\.{_BYTE}){{3}}")  # phones and IP addresses


class Conversion(NamedTuple):
    kind: type
    thousands_mark: str = ""

    def __call__(self, cells: list[str]) -> list[Any]:
        if self.kind is str:
            return [cell or None for cell in cells]
        text = _as_one_text(cells)
        text = text.replace(self.thousands_mark, "") if self.thousands_mark else text
        return [self.kind(cell) if cell else None for cell in text.replace(",", ".").split("\n")]


class ColumnType:
    """Watches a column's cells."""

    def __init__(self) -> None:
        self.count = 0
        self._integer = self._code = True
        self.is_real = True  # whether every cell so far is a number without marks between its thousands
        self._groups_with = set(_NOT_GROUPED)
        self.marks: set[str] = set()
        self._decimals = dict.fromkeys(".,", 0)  # cells in which the mark can only be decimal, counted up to a few
        self._doubtful = dict.fromkeys(".,", 0)  # the same for cells such as 1.234 and 1,234
        self._has_only_years = True  # among its cells with a comma

    def see(self, cells: list[str]) -> None:
        cells = list(filter(None, cells))
        self.count += len(cells)
        if not cells or not (self._integer or self.is_real or self._groups_with):
            return
        text = _as_one_text(cells)
        if text.count("\n") >= len(cells):
            text = "a cell of several lines"
        self._integer = self._integer and not _NO_INTEGER.search(text)
        self.is_real = self.is_real and not _NO_REAL.search(text)
        self._code = self._code and not _NO_CODE.search(text)
        marks = {mark for mark in _NOT_GROUPED if mark in text}
        self.marks |= marks
        self._groups_with -= {mark for mark in self._groups_with & marks if _NOT_GROUPED[mark].search(text)}
        if self._groups_with - marks and _NOT_SHORT.search(text):
            self._groups_with &= marks
        for mark in self.marks.intersection(".,"):
            self._doubtful[mark] += len(list(islice(_DOUBTFUL[mark].finditer(text), 2)))
            self._decimals[mark] += len(list(islice(_DECIMAL[mark].finditer(text), 2)))
        if "," in marks:
            self._has_only_years = self._has_only_years and len(_LIST_OF_YEARS.findall(text)) == text.count(",")

    @property
    def decimal_mark(self) -> str:
        """The decimal mark that the column shows beyond doubt. One odd cell among many shows nothing."""
        shown = [mark for mark, count in self._decimals.items() if count >= min(2, self.count / 2) and count]
        return shown[0] if self.is_real and len(shown) == 1 else ""

    @property
    def thousands_mark(self) -> str:
        """The thousands mark that fits every cell, where some cell cannot be read without it."""
        marks = self._groups_with & self.marks
        return min(marks) if marks and not self.is_real and not self._code else ""

    @property
    def doubtful_mark(self) -> str:
        """The mark in a number such as 1.234 or 1,234, which could be either kind."""
        return next((mark for mark, count in self._doubtful.items() if count and self.is_real), "")

    @property
    def may_be_lists(self) -> bool:
        return "," in self.marks and self._has_only_years

    @property
    def may_be_thousands(self) -> bool:
        """Whether all its points could separate thousands, as in 1.500 and 950."""
        return self.may_group_with(".") and self.is_real and not self._decimals["."]

    def may_group_with(self, mark: str) -> bool:
        return mark in self._groups_with and mark in self.marks

    def conversion(self, files_decimal_mark: str, *, is_coordinate: bool) -> Conversion:
        """Choose the type. 1,500 stays text unless the file shows what its comma is, as may a lone 1.500."""
        other = {".": ",", ",": "."}.get(files_decimal_mark)
        is_usual = other and self.is_real and self._doubtful[other] >= min(2, self.count)
        if other and is_usual and self.may_group_with(other) and self.marks == {other} and not is_coordinate:
            return Conversion(int, other)
        if self.thousands_mark:
            return Conversion(float if self.marks - {self.thousands_mark} else int, self.thousands_mark)
        has_decimal_commas = files_decimal_mark == "," or (self._decimals[","] > 0 and not self.may_be_lists)
        is_doubtful = self._doubtful["."] if has_decimal_commas else "," in self.marks
        if is_doubtful or not self.count:
            return Conversion(str)
        return Conversion(int if self._integer else float if self.is_real else str)


def is_no_number(cell: str) -> bool:
    return bool(cell) and not _ONE_REAL.fullmatch(cell.replace("\u2212", "-"))


def decimal_mark_of(types: Sequence[ColumnType], coordinates: Sequence[int], *, in_degrees: bool) -> str:
    """The file's decimal mark. Its coordinates know best, and in degrees even 40.125 leaves no doubt."""
    own = [types[column] for column in coordinates]
    marks = {each.decimal_mark for each in own}
    if in_degrees:
        marks |= {each.doubtful_mark for each in own if not each.decimal_mark}
    if not marks - {""}:
        marks = {"," if each.thousands_mark == "." else each.decimal_mark for each in types if not each.may_be_lists}
    return "," if "," in marks else "." if "." in marks else ""


def _as_one_text(cells: list[str]) -> str:
    return "\n".join(cells).replace("\u2212", "-").replace("\u2019", "'").replace("\u202f", "\u00a0")
