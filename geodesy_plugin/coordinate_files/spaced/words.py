"""Splitting a line at its spaces, outside quotes."""

from __future__ import annotations

import re

from ..delimited import QUOTED, unquoted

TITLE = re.compile(rf"{QUOTED}|\S+(?: [(\[][^)\]]*[)\]](?!\S))?")  # with its unit, as in Lat (deg)
NUMERIC = re.compile(r"""(?<!\S)"?[-+\u2212NSEW]?\.?\d""")

_WORD = re.compile(rf"{QUOTED}|\S+")
_PHRASE = re.compile(rf"{QUOTED}|\S+(?: \S+)*")


def words(line: str) -> list[str]:
    return list(map(unquoted, _WORD.findall(line))) if '"' in line else line.split()


def words_and_rest(count: int, line: str) -> list[str]:
    """Split at spaces. The last cell may be a text of several words, if it begins where the numbers end."""
    found = words(line)
    if len(found) > count > 1 and NUMERIC.match(found[count - 2]) and not NUMERIC.match(found[count - 1]):
        return [*found[: count - 1], " ".join(found[count - 1 :])]
    return found


def titles_in(line: str) -> list[str]:
    return list(map(unquoted, TITLE.findall(line)))


def phrases(line: str) -> list[str]:
    """Split at the wider gaps only."""
    return list(map(unquoted, _PHRASE.findall(line)))


def gaps(line: str) -> list[str]:
    return re.findall(r"\s+", re.sub(QUOTED, "0", line.strip()))


def has_name_and_gap(line: str) -> bool:
    """Whether a single space after a word, beside wider gaps, may stand within a name."""
    line = re.sub(QUOTED, "0", line.strip())
    return "  " in line and re.search(r"[^\W\d] \S|\d [^\W\d]", line) is not None
