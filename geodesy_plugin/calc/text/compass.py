"""The points of the compass in English, German, Spanish, French, Portuguese and Italian."""

from __future__ import annotations

import re
from typing import Callable

from ..errors import InputError

_WORDS = {
    "N": "north nord norden nördlich norte",
    "S": "south süd sued süden südlich sur sud sul",
    "E": "east ost osten östlich este est leste l",
    "W": "west westen westlich oeste ouest ovest",
    "O": "",  # Ost is east, but oeste, ouest and ovest are west.
}
LETTER_OF = {word: letter for letter, words in _WORDS.items() for word in [letter.lower(), *words.split()]}

_LONG_WORD = re.compile(
    "(?:{})(?![a-z])|(?<![a-z])l(?![a-z])".format("|".join(word for word in LETTER_OF if len(word) > 1)), re.IGNORECASE
)
_LONE_O = re.compile(r"(?<![^\W\d])O(?![^\W\d])")


def with_letters(text: str) -> str:
    """The text with N, S, E and W in place of words."""
    return _LONG_WORD.sub(lambda word: LETTER_OF.get(word[0].lower(), word[0]), text)


def with_o_as(letter: str, text: str) -> str:
    return _LONE_O.sub(letter, text)


def refuse_lone_o(text: str, read: Callable[[str], object]) -> None:
    """Raise an error that explains it, if a lone O is all that keeps a text from being read."""
    if _LONE_O.search(text) and read(with_o_as("E", text)):
        raise InputError(
            "'{text}' cannot be read: O is east in German, but west in Spanish, French, Portuguese and Italian. "
            "Write E or W, or the whole word.",
            text=text,
        )
