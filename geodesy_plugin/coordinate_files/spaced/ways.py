"""The ways to split the rows, and which of them to take."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Callable, NamedTuple

from ..cells import is_coordinate, is_pair
from ..options import ImportOptions
from ..titles import AXES, Axis, candidates, names_a_coordinate, naming, pair_candidates
from .outline import Outline, cut, edges, padded_cells
from .words import NUMERIC, gaps, has_name_and_gap, phrases, titles_in, words, words_and_rest

Data = Callable[[], Iterable[str]]  # the lines that have numbers, from the top each time

SPACE, FIXED_WIDTH = " ", "fixed width"

_DECIMAL = re.compile(r"[-+\u2212]?\d*[.,]\d+")
_GAP_BEFORE_A_DECIMAL = re.compile(r"\s\s[-+]?\d+[.,]\d+$")
_TWO_NUMBERS = re.compile(r"[.,]\d+\s+[-+]?\d|\d\s+[-+]\d")
_SHARE_OF_HALF_POSITIONS = 0.1  # More rows with only one coordinate show that the columns have shifted.


class Way(NamedTuple):
    name: str
    titles: list[str]
    split: Callable[[str], list[str]]
    columns: list[int]  # of the coordinates


class _Result(NamedTuple):
    halves: int  # rows with one coordinate and not the other
    fingerprint: int  # of all coordinates


def way_below(header: str, data: Data, options: ImportOptions) -> Way | None:
    def way(name: str, titles: list[str], split: Callable[[str], list[str]]) -> Way:
        return Way(name, titles, split, _coordinate_columns(titles, options))

    titles = titles_in(header)
    wide = phrases(header)
    at_spaces = [way(SPACE, wide, phrases)]
    if titles != wide or not any(map(has_name_and_gap, data())):
        at_spaces.insert(0, way(SPACE, titles, partial(words_and_rest, len(titles))))
    gap = max(gaps(header), key=len, default=" ")
    at_spaces.append(way(SPACE, wide if len(gap) > 1 else titles, partial(_split_at, gap)))
    fitting = _judged([each for each in at_spaces if _has_all_cells(each, header, data)], data)

    outline = Outline(data())
    starts = outline.starts_under(header, lambda title: len(titles_in(title)) == 1 and names_a_coordinate(title))
    under = way(FIXED_WIDTH, cut(starts, header), partial(cut, starts))
    is_padded = any("  " in line.expandtabs() for lines in ([header], data()) for line in lines)
    is_exact = is_padded and all(_are_in_line(starts, column, [header], data) for column in range(len(starts)))
    if is_exact and (exact := _judged([under], data)):
        same = (each for each, result in fitting if result == exact[0][1] and len(each.titles) == len(starts))
        is_delimited = all(len(_split_at(gap, line)) == len(at_spaces[-1].titles) for line in data())
        if not (is_delimited and any(each is at_spaces[-1] and result != exact[0][1] for each, result in fitting)):
            return next(same, under)
    if not fitting and len(list(islice(data(), 2))) == 2:  # A single row is in line with itself.
        own = outline.starts()
        beside = [way(FIXED_WIDTH, each, partial(cut, own)) for each in (wide, titles) if len(each) == len(own)]
        in_line = [
            each
            for each, at in [(under, starts), *((each, own) for each in beside)]
            if all(_are_in_line(at, column, [], data) for column in each.columns)
        ]
        fitting = _judged(in_line, data)
    fewest = min((result.halves for _, result in fitting), default=0)
    best = [(each, result) for each, result in fitting if result.halves == fewest]
    return best[0][0] if len({result for _, result in best}) == 1 else None


def way_without_header(data: Data, columns: list[int]) -> Way | None:
    counts = {len(words(line)) for line in data()}
    if len(counts) == 1:
        return Way(SPACE, [""] * min(counts), words, columns)
    starts = Outline(data()).starts()
    if max(columns) < len(starts) and all(_are_in_line(starts, column, [], data) for column in columns):
        fixed = Way(FIXED_WIDTH, [""] * len(starts), partial(cut, starts), columns)
        if _judged([fixed], data):
            return fixed
    # What follows the coordinates cannot shift them.
    needed = max(columns) + 1
    if len({tuple(map(_is_numeric, words(line)[:needed])) for line in data()}) == 1:
        return Way(SPACE, [""] * (needed + 1), partial(_first_words, needed), columns)
    return None


def _coordinate_columns(titles: list[str], options: ImportOptions) -> list[int]:
    def rank(axis: Axis, column: int) -> tuple[int, bool]:
        named = naming(titles[column], axis)
        return (named.closeness, named.is_angle != options.is_geographic) if named else (0, False)

    options = replace(options, x="", y="") if options.numbers else options
    found = [min(columns, key=partial(rank, axis)) for axis in AXES if (columns := candidates(titles, axis, options))]
    if len(set(found)) == 2:
        return found
    return [column for column in pair_candidates(titles, options) if not _are_two_titles(titles[column])][:1]


def _are_two_titles(title: str) -> bool:
    return all(candidates(titles_in(title), axis, ImportOptions()) for axis in AXES) and "," not in title


def _has_all_cells(way: Way, header: str, data: Data) -> bool:
    """Whether a row is whole. It may lack its last cells, if the others are like a full row's and leave no hole."""
    width = len(way.titles)
    widest = max(map(len, gaps(header)), default=1)
    full = set()
    short = set()
    for line in data():
        cells = way.split(line)
        if len(cells) > width:
            return False
        if len(cells) == width:
            full.add(tuple(map(_shape, cells)))
        elif line.startswith(" " * widest) or any(len(gap) > widest for gap in gaps(line)):
            return False
        else:
            short.add(tuple(map(_shape, cells)))
    return sorted(way.columns) == [0, 1] or all(any(each[: len(shape)] == shape for each in full) for shape in short)


def _judged(ways: list[Way], data: Data) -> list[tuple[Way, _Result]]:
    """The ways of splitting that give coordinates."""
    return [(way, result) for way in ways if way.columns and (result := _result(way, data))]


def _result(way: Way, data: Data) -> _Result | None:
    rows = halves = whole = fingerprint = 0
    test = is_coordinate if len(way.columns) == 2 else is_pair
    for line in data():
        cells = way.split(line)
        own = [cells[column] if column < len(cells) else "" for column in way.columns]
        good = [bool(_DECIMAL.fullmatch(cell)) or test(cell) for cell in own]
        if len(own) == 2 and any(map(_has_run_together, own, good, (way.titles[at] for at in way.columns))):
            return None
        others = (cell for at, cell in enumerate(cells) if " " in cell and at not in way.columns)
        if '"' not in line and any(map(_has_two_numbers, others)):
            return None
        rows = rows + 1
        whole = whole + all(good)
        halves = halves + (any(good) and not all(good))
        fingerprint = hash((fingerprint, *own))
    is_fit = (whole or not rows) and halves <= max(_SHARE_OF_HALF_POSITIONS * rows, min(1, whole - 1))
    return _Result(halves, fingerprint) if is_fit else None


def _has_two_numbers(cell: str) -> bool:
    shapes = list(map(_shape, cell.split()))
    return bool(_GAP_BEFORE_A_DECIMAL.search(cell)) or ("decimal" in shapes and "text" not in shapes)


def _has_run_together(cell: str, is_readable: bool, title: str) -> bool:
    """Whether two columns were taken for one: 7 31.87 may be degrees and minutes, but not below "id Lat"."""
    if " " not in cell:
        return False
    return not is_readable or bool(_TWO_NUMBERS.search(cell)) or (len(titles_in(title)) > 1 and cell[-1].isdigit())


def _are_in_line(starts: list[int], column: int, header: list[str], data: Data) -> bool:
    """Whether a column's cells share an edge, or the place of their decimal marks."""
    shared = None
    for lines in (header, data()):
        for cell in (padded_cells(starts, line)[column] for line in lines):
            if cell.strip():
                shared = edges(cell) if shared is None else shared & edges(cell)
                if not shared:
                    return False
    return True


def _split_at(gap: str, line: str) -> list[str]:
    """Split at every such gap, so that a blank cell keeps its place."""
    return [cell.strip() for cell in line.split(gap)]


def _first_words(count: int, line: str) -> list[str]:
    found = words(line)
    return [*found[:count], " ".join(found[count:])]


def _is_numeric(cell: str) -> bool:
    return NUMERIC.match(cell) is not None


def _shape(cell: str) -> str:
    return "decimal" if _DECIMAL.fullmatch(cell) else "whole" if _is_numeric(cell) else "text"
