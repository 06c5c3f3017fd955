"""Finding the header row, and in it the coordinate columns."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from ..calc.errors import InputError
from ..calc.text import parse_angle, parse_number
from .sheet import Row, Sheet

_ROWS_SEARCHED = 200
_NOT_PART_OF_A_NAME = re.compile(r"\(.*\)|\[.*\]|\b(?:deg|degrees?|dd|dms|decimal|wgs|84|wgs84|coord|coordinate)\b")


class _Names(NamedTuple):
    angle: set[str]
    grid: set[str]


_X = _Names(
    {"lon", "lng", "long", "longitude", "longitud", "longitudine", "lange", "laenge", "langengrad", "laengengrad"},
    {"x", "easting", "eastings", "east", "xcoord", "rechtswert", "ostwert"},
)
_Y = _Names(
    {"lat", "latitude", "latitud", "latitudine", "breite", "breitengrad"},
    {"y", "northing", "northings", "north", "ycoord", "hochwert", "nordwert"},
)
_WEST, _SOUTH, _POSITIVE = {"w", "west"}, {"s", "south"}, {"e", "east", "n", "north", "d"}  # d as in "d m s"
_SIGNS = {"dir", "direction", "hem", "hemi", "hemisphere", "ref", "sign", "ns", "ew"}
_DEGREES, _MINUTES = {"d", "deg", "degree", "degrees"}, {"m", "min", "minute", "minutes"}


@dataclass(frozen=True)
class Wanted:
    """The coordinate columns by name, or "" to find them by their usual names."""

    x: str = ""
    y: str = ""
    in_degrees: bool = True


@dataclass(frozen=True)
class Header:
    """`x` and `y` list the columns that fit equally well. It is `confirmed` if coordinates follow."""

    sheet: Sheet
    row: Row
    x: list[int]
    y: list[int]
    confirmed: bool = False

    def coordinate_columns(self) -> tuple[int, int]:
        for columns in (self.x, self.y):
            if len(columns) > 1:
                raise InputError(
                    "Several columns could hold the same coordinate: {columns}. Name the x and y columns.",
                    columns=", ".join(self.row.cells[column].strip() for column in columns),
                )
        return self.x[0], self.y[0]

    def check_coordinates_are_whole(self) -> None:
        """Refuse a header that puts a coordinate's sign or minutes elsewhere than in its cell."""
        cells = self.row.cells
        for column, names, negative in ((self.x[0], _X.angle, _WEST), (self.y[0], _Y.angle, _SOUTH)):
            own = set(_all_words(cells[column]))
            parts = _SIGNS | _MINUTES if own & _DEGREES else _SIGNS
            others = (cell for cell in cells if (words := set(_all_words(cell))) & names and words & parts)
            is_negated = own & names and own & negative and not own & _POSITIVE
            if hint := cells[column] if is_negated else next((cell for cell in others if cell != cells[column]), None):
                raise InputError(
                    "The column '{column}' suggests that a coordinate's sign or minutes stand outside its cell. "
                    "Put each coordinate whole into one cell, or name the x and y columns to read them as they are.",
                    column=hint.strip(),
                )

    @property
    def names_angles(self) -> bool:
        return bool(_X.angle.intersection(_words(self.row.cells[self.x[0]])))


def find_header(sheet: Sheet, wanted: Wanted) -> Header | None:
    """The last row with coordinate names before the first one with coordinates, since a title may name them too."""
    headers: list[Header] = []
    for row in islice((row for row in sheet.rows() if any(row.cells)), _ROWS_SEARCHED):
        if headers and _has_coordinates(row, last := headers[-1]):
            return Header(sheet, last.row, last.x, last.y, confirmed=True)
        x, y = _best(row.cells, wanted.x, _X, wanted.in_degrees), _best(row.cells, wanted.y, _Y, wanted.in_degrees)
        is_repeat = bool(headers) and row.cells == headers[-1].row.cells
        if x and y and not set(x) & set(y) and not is_repeat:
            headers.append(Header(sheet, row, x, y))
    return headers[0] if headers else None


def _best(cells: list[str], name: str, usual: _Names, in_degrees: bool) -> list[int]:
    if name:
        fits = [[cell.strip() == name.strip() for cell in cells], [_folded(cell) == _folded(name) for cell in cells]]
    else:
        words, kinds = list(map(_words, cells)), usual if in_degrees else usual[::-1]
        fits = [[len(each) == 1 and each[0] in names for each in words] for names in kinds]
        fits += [[len(each) <= 3 and not names.isdisjoint(each) for each in words] for names in kinds]
    return next(([column for column, fit in enumerate(row) if fit] for row in fits if any(row)), [])


def _folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def _words(cell: str) -> list[str]:
    return re.findall(r"[a-z]+", _NOT_PART_OF_A_NAME.sub(" ", _spaced(cell)))


def _all_words(cell: str) -> list[str]:
    return re.findall(r"[a-z]+", _spaced(cell))


def _spaced(cell: str) -> str:
    plain = unicodedata.normalize("NFKD", cell[:100]).encode("ascii", "ignore").decode()
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", plain).lower()


def _has_coordinates(row: Row, header: Header) -> bool:
    return all(column < len(row.cells) and _is_coordinate(row.cells[column]) for column in (header.x[0], header.y[0]))


def _is_coordinate(text: str) -> bool:
    for parse in (parse_number, parse_angle):
        try:
            parse(text)
        except InputError:
            continue
        return True
    return False
