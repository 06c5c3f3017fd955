"""Rows of text cells, and what a cell or a row looks like, whatever its title says."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple

from ..calc.text.angles import Angle, read_angle, read_doubly_signed
from ..calc.text.compass import with_letters, with_o_as
from ..calc.text.numbers import read_number
from ..notation.places import read_pair

COMMENT_MARKS = ("#", "%", "//", "!")

_RULER = re.compile(r"[\s+|:]*[-=_]{3}[-=_\s+|:]*")
_UNIT = re.compile(
    r"""(?:(?:dec(?:imal)?\W*)?(?:deg(?:ree)?s?|grad(?:os|i)?|graus|degrés?|°|º|dd|dms|ddm)
    (?:[\W_]*(?:north|south|east|west|[nsewo]|dec(?:imal)?|min(?:utes)?|sec(?:onds)?))*
    |decimal|dezimalgrad|rad(?:ians?)?|gon|d{1,3}[\W_]*mm[ms\W]*|m|met(?:er|re|ro)s?|km|ft|feet|us[\W_]*ft)\.?""",
    re.IGNORECASE | re.VERBOSE,
)
_OTHER_UNIT = re.compile(r"[-\u2013]|%|[ckm]?m[23²³]?|k?g|t|s|min|h|kts?|m/s|km/h|hPa|mb|°[CF]|deg[CF]|years?")
_MORE_THAN_A_CODE = re.compile(r"\d[.,°º: -]\d|[°º']|\d{4}")  # 5N may be a flat, and 18S a zone.
_EAST_OR_WEST = re.compile(r"(?<![^\W\d])[EW](?![^\W\d])")


class Row(NamedTuple):
    number: int  # the line in the file, or the row in the sheet, from 1
    cells: list[str]


class Sheet(NamedTuple):
    """A worksheet, or a text file split at one separator. `rows` starts from the top each time it is called."""

    name: str
    rows: Callable[[], Iterator[Row]]
    is_worksheet: bool = False


def angle_in(cell: str) -> Angle | None:
    """The angle in a cell, only to judge a column by: a lone O is taken for either side."""
    return read_angle(with_o_as("E", cell)) or read_doubly_signed(cell)


def value_of(cell: str) -> float | None:
    angle = angle_in(cell)
    return angle.degrees if angle else read_number(cell)


def is_coordinate(cell: str) -> bool:
    return value_of(cell) is not None


def is_pair(cell: str) -> bool:
    """Whether a cell holds two coordinates. 48,5 and 48 30 are one."""
    return read_pair(with_o_as("E", cell)) is not None and not is_coordinate(cell)


def shows_axis(axis: str, cell: str) -> bool:
    angle = read_angle(cell)
    return bool(angle and angle.letters and angle.fits(axis) and _MORE_THAN_A_CODE.search(cell))


def is_unit(cell: str) -> bool:
    return bool(_UNIT.fullmatch(cell.strip(" #()[]")) or re.fullmatch(r"[(\[][NSEW][)\]]", cell))


def are_units(cells: Iterable[str]) -> bool:
    """Whether a row holds nothing but units, though none for the coordinates. One letter alone may be a name."""
    filled = [cell.strip("()[]") for cell in cells if cell]
    return len("".join(filled)) > 1 and all(is_unit(cell) or _OTHER_UNIT.fullmatch(cell) for cell in filled)


def is_ruler(text: str) -> bool:
    return _RULER.fullmatch(text) is not None


def is_negative(cell: str) -> bool:
    return cell.startswith(("-", "\u2212", "\u2013"))


def mostly(test: Callable[[str], object], cells: Iterable[str]) -> bool:
    """Whether more than half of the cells that are not empty pass."""
    return sum(1 if test(cell) else -1 for cell in cells if cell) > 0


def meaning_of_o(cells: Iterable[str]) -> str:
    """What O means in a column: west beside E, and east beside W. With neither or both, it stays O."""
    letters = {letter for cell in cells for letter in _EAST_OR_WEST.findall(with_letters(cell).upper())}
    return "W" if letters == {"E"} else "E" if letters == {"W"} else "O"
