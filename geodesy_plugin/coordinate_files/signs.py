"""What a column as a whole says about its hemisphere: in its title, or by the letters beside a lone O."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..calc.text.compass import LETTER_OF, with_letters
from .table import CellTable
from .titles import Axis, naming, words

_SIDES = {"longitude": ("E", "W"), "latitude": ("N", "S")}
_EAST_OR_WEST = re.compile(r"(?<![^\W\d])[EW](?![^\W\d])")
_FOREIGN = {"S": re.compile("южн|南|남위"), "W": re.compile("запад|西|서경")}
_EXPLAINS_THE_SIGN = re.compile(r"neg|minus|[(\[]-\W*[sw]|\b(?:[sw]|south|west)\W*-[)\]]")
_WRITTEN_WITHOUT_ACCENTS = {"sudl": "S", "sudlich": "S", "sudliche": "S", "westl": "W", "westliche": "W"}


def letter_in_title(table: CellTable, column: int, partner: int, axis: Axis) -> str:
    """The hemisphere in a title: S or W, as in "Latitud Sur" or the unit "degrees_west". Otherwise empty."""
    positive, negative = _SIDES[axis]
    if _letters(words(table.units[column])) & {positive, negative} == {negative}:
        return negative
    title = table.titles[column]
    found = naming(title, axis)
    if not (found and found.is_angle) or _EXPLAINS_THE_SIGN.search(title.lower()):
        return ""
    if found.is_foreign and _FOREIGN[negative].search(title.lower()):
        return negative
    # What both titles have is no hemisphere, as in s_lat and s_lon. Nor is the s of "d m s".
    own = set(found.rest) - set(words(table.titles[partner])) - ({"s"} if {"d", "m"} & set(found.rest) else set())
    letters = _letters(own)
    if "O" in letters and "longitud" in title.lower():
        letters.add("W")
    others = (naming(other, axis) for other in table.titles)
    is_side_of_a_box = any(positive in _letters(other.rest) for other in others if other and other.is_angle)
    return negative if negative in letters and not is_side_of_a_box else ""


def meaning_of_o(cells: Iterable[str]) -> str:
    """What O means in a column: west beside E, and east beside W. With neither or both, it stays O."""
    letters = {letter for cell in cells for letter in _EAST_OR_WEST.findall(with_letters(cell).upper())}
    return "W" if letters == {"E"} else "E" if letters == {"W"} else "O"


def _letters(title_words: Iterable[str]) -> set[str]:
    return {LETTER_OF.get(word) or _WRITTEN_WITHOUT_ACCENTS.get(word, "") for word in title_words}
