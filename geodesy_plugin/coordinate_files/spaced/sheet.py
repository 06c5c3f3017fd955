"""Telling the header and the rows from the other lines."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Callable

from ...calc import InputError
from ..cells import COMMENT_MARKS, Row, Sheet, is_pair, is_ruler, is_unit
from ..delimited import TextLines, records
from ..header import COLUMNS_SEARCHED, ROWS_SEARCHED
from ..options import ImportOptions
from ..titles import AXES, candidates, fold_case, pair_candidates
from .splitting import NUMERIC, titles_in, words
from .ways import SPACE, Data, Way, way_below, way_without_header

_MARK = re.compile(r"\s*(?:#+|%+|//|!)(?=\s)")
_ROWS_TRIED_FIRST = 1000


def spaced_sheet(lines: TextLines, options: ImportOptions) -> Sheet | None:
    """Split a text at its spaces, from the header on. Without one, only if the columns were given by number."""
    first_row, unfit = 0, 0
    header: tuple[int, str] | None = None
    for number, line in islice(_filled_lines(lines, 1), ROWS_SEARCHED):
        if not _is_data(line):
            is_units = header and sum(map(is_unit, words(line))) > 1 and not re.search("(?i)lat|lon", line)
            if _names_coordinates(line, options) and not is_units:
                header = number, line
            continue
        first_row = first_row or number
        if header:
            if sheet := _sheet_below(lines, *header, options):
                return sheet
            unfit = unfit or header[0]
            header = None
    if header and not first_row:
        if not any(re.search(r"\d[,;|]", line) for _, line in islice(_filled_lines(lines, header[0] + 1), 1)):
            return _sheet_below(lines, *header, options)
        unfit = header[0]
    if options.numbers and first_row and (way := way_without_header(partial(_data, lines, first_row), options.numbers)):
        return Sheet(way.name, partial(_rows, lines, first_row, way))
    if unfit:
        raise InputError(
            "The columns below line {line} cannot be told apart: the rows neither have one cell for each title nor "
            "stand one below the other. Separate the cells with tabs, semicolons or commas. If that line is no "
            "header, give the numbers of the x and y columns.",
            line=unfit,
        )
    return None


def evenly_spaced_sheet(lines: TextLines) -> Sheet | None:
    """Split a text at its spaces, whatever its cells are, if every line has as many words."""

    def rows() -> Iterator[Row]:
        numbered = enumerate(lines(), start=1)
        return (Row(number, words(line)) for number, line in numbered if line.strip() and not _is_comment(line))

    return Sheet(SPACE, rows) if len({len(row.cells) for row in rows()}) == 1 else None


def _sheet_below(lines: TextLines, number: int, header: str, options: ImportOptions) -> Sheet | None:
    data = partial(_data, lines, number + 1)
    sample = list(islice(data(), _ROWS_TRIED_FIRST))
    if (mark := _MARK.match(header)) and not _are_numbered(sample, len(titles_in(header))):
        header = " " * mark.end() + header[mark.end() :]
    way = _confirm_way(partial(way_below, header, options=options), sample, data)
    return way and Sheet(way.name, partial(_rows, lines, number + 1, way, Row(number, way.titles)))


def _confirm_way(choose: Callable[[Data], Way | None], sample: list[str], data: Data) -> Way | None:
    """Whether each later row has as many words as the first rows have cells, which spares weighing all ways."""
    way = choose(lambda: sample)
    if way is None or len(sample) < _ROWS_TRIED_FIRST:
        return way
    patterns = {_pattern(line) for line in sample}
    is_regular = way.name == SPACE and {len(each) for each in patterns} == {len(way.titles)}
    return way if is_regular and all(_pattern(line) in patterns for line in data()) else choose(data)


def _pattern(line: str) -> tuple[bool, ...]:
    return tuple(word[-1:].isdigit() for word in words(line))


def _are_numbered(rows: list[str], width: int) -> bool:
    """Whether # is the title of a column of row numbers, rather than the mark of a comment."""
    return all(len(cells) == width and cells[0].isdecimal() for cells in map(words, rows))


def _rows(lines: TextLines, first: int, way: Way, header: Row | None = None) -> Iterator[Row]:
    if header:
        yield header
    for number, line in _filled_lines(lines, first):
        yield Row(number, way.split(line) if _is_data(line) else _other_cells(line, way))


def _other_cells(line: str, way: Way) -> list[str]:
    """The cells of a row of units, a comment, a total, or a row whose numbers are missing."""
    for cells in (way.split(line), words(line), words(line)[1:]):
        if max(way.columns) < len(cells) <= len(way.titles) and all(is_unit(cells[at]) for at in way.columns):
            return cells
    cells = way.split(line)
    is_whole = " ".join(cells).split() == " ".join(words(line)).split()  # No word was cut in two.
    return cells if is_whole and len(cells) <= len(way.titles) and not _is_comment(line) else [line.strip()]


def _names_coordinates(line: str, options: ImportOptions) -> bool:
    titles = titles_in(line)
    anything = ImportOptions()
    if not 2 <= len(titles) <= COLUMNS_SEARCHED:
        return False
    if (options.x or options.y) and not options.numbers:
        return all(fold_case(name) in fold_case(line) for name in (options.x, options.y))
    has_both = all(candidates(titles, axis, anything) for axis in AXES)
    return has_both or (not _is_comment(line) and bool(pair_candidates(titles, anything)))


def _data(lines: TextLines, first: int) -> Iterator[str]:
    return (line for _, line in _filled_lines(lines, first) if _is_data(line))


def _filled_lines(lines: TextLines, first: int) -> Iterator[tuple[int, str]]:
    for number, line in records(lines(), SPACE):
        if number >= first and line.strip() and not is_ruler(line):
            yield number, line.rstrip("\r\n")


def _is_data(line: str) -> bool:
    count = len(NUMERIC.findall(line))
    return not _is_comment(line) and (count > 1 or (count == 1 and any(map(is_pair, words(line)))))


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith(COMMENT_MARKS) and not start[1:2].isdigit()
