"""Splitting a line at its spaces, outside quotes, or at the gutters that are blank in every line."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Callable, NamedTuple

from ..delimited import QUOTED, unquote

TITLE = re.compile(rf"{QUOTED}|\S+(?: [(\[][^)\]]{{0,100}}[)\]](?!\S))?")  # with its unit, as in Lat (deg)
NUMERIC = re.compile(r"""(?<!\S)"?[-+\u2212NSEW]?\.?\d""")

_WORD = re.compile(rf"{QUOTED}|\S+")
_INK, _LETTER, _POINT = re.compile(r"\S"), re.compile(r"[^\W\d_]"), re.compile(r"[.,]")
_UNMARKED = re.compile("[^\0]")
_WIDEST = 20_000  # characters in which gutters are looked for. The last column takes the rest.


def words(line: str) -> list[str]:
    return list(map(unquote, _WORD.findall(line))) if '"' in line else line.split()


def titles_in(line: str) -> list[str]:
    return list(map(unquote, TITLE.findall(line)))


class _Span(NamedTuple):
    start: int
    stop: int

    @property
    def bits(self) -> int:
        return (1 << self.stop) - (1 << self.start)


class Outline:
    """The places at which any line has a character, a letter or a decimal mark, as bits."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._ink = self._letters = self._points = 0
        for line in (each.expandtabs()[:_WIDEST] for each in lines):
            self._ink |= _bits(_INK, line)
            self._letters |= _bits(_LETTER, line)
            self._points |= _bits(_POINT, line)

    def starts(self) -> list[int]:
        """Where the columns begin, to judge by the cells alone. Words with one space between them are one name."""
        spans = _spans(self._ink)
        return [
            span.start
            for before, span in zip([None, *spans], spans)
            if not (
                before and span.start - before.stop == 1 and self._letters & before.bits and self._letters & span.bits
            )
        ]

    def starts_under(self, header: str, names_a_coordinate: Callable[[str], bool]) -> list[int]:
        """Where the columns begin, if the titles stand over their cells."""
        header = header.expandtabs()
        titled = sum(_Span(*word.span()).bits for word in TITLE.finditer(header))
        columns: list[_Span] = []
        for span in self._join_to_titles(_spans(self._ink | titled), titled):
            if columns and header[columns[-1].start : span.stop].strip().count("  ") == 0:
                # A word of a long title has no cells of its own.
                filled = [each for each in (columns[-1], span) if self._ink & each.bits]
                if len(filled) < 2 and not any(names_a_coordinate(header[slice(*each)].strip()) for each in filled):
                    span = _Span(columns.pop().start, span.stop)
            columns.append(span)
        return [column.start for column in columns]

    def _join_to_titles(self, spans: list[_Span], titled: int) -> list[_Span]:
        """Join untitled words of long names to their nearer neighbour, though never after a number such as 40.5."""
        joined: list[_Span] = []
        for span, after in zip(spans, [*spans[1:], None]):
            before = joined[-1] if joined else None
            if before and before.bits & titled and not span.bits & titled and after:
                is_hemisphere = span.stop - span.start == 1 and self._letters & span.bits
                is_finished = self._points & before.bits and not self._letters & before.bits and not is_hemisphere
                left, right = span.start - before.stop, after.start - span.stop
                goes_left = left < right or (left == right and not is_finished)
            else:
                goes_left = bool(before and not (before.bits & titled and span.bits & titled))
            joined.append(_Span(joined.pop().start, span.stop) if goes_left else span)
        return joined


def padded_cells(starts: list[int], line: str) -> list[str]:
    line = line.expandtabs()
    return [line[start:stop] for start, stop in zip([0, *starts[1:]], [*starts[1:], None])]


def cut(starts: list[int], line: str) -> list[str]:
    return [unquote(cell.strip()) for cell in padded_cells(starts, line)]


def edges(cell: str) -> set[tuple[str, int]]:
    """What a padded cell can have in line with another."""
    found = {("left", len(cell) - len(cell.lstrip())), ("right", len(cell.rstrip()))}
    return found | {("point", point.start()) for point in _POINT.finditer(cell)}


def _bits(pattern: re.Pattern[str], line: str) -> int:
    return int("0" + _UNMARKED.sub("0", pattern.sub("\0", line)).replace("\0", "1")[::-1], 2)


def _spans(bits: int) -> list[_Span]:
    return [_Span(*run.span()) for run in re.finditer("1+", f"{bits:b}"[::-1])]
