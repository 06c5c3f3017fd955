"""The ways to split the rows, and which of them to take."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from typing import Callable, NamedTuple

from ..cells import is_coordinate, is_pair
from ..delimited import QUOTED, unquote
from ..options import ImportOptions
from ..titles import AXES, Axis, candidates, names_a_coordinate, naming, pair_candidates
from .splitting import NUMERIC, Outline, cut, edges, padded_cells, titles_in, words

Data = Callable[[], Iterable[str]]  # the lines that have numbers, from the top each time

SPACE, FIXED_WIDTH = " ", "fixed width"

_DECIMAL = re.compile(r"[-+\u2212]?\d*[.,]\d+")
_GAP_BEFORE_A_DECIMAL = re.compile(r"\s\s[-+]?\d+[.,]\d+$")
_TWO_NUMBERS = re.compile(r"[.,]\d+\s+[-+]?\d|\d\s+[-+]\d")
_SHARE_OF_HALF_POSITIONS = 0.1  # More rows with only one coordinate show that the columns have shifted.
_PHRASE = re.compile(rf"{QUOTED}|\S+(?: \S+)*")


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

    titles, wide = titles_in(header), _phrases(header)
    gap = max(_gaps(header), key=len, default=" ")
    at_gaps = way(SPACE, wide if len(gap) > 1 else titles, partial(_split_at, gap))
    at_spaces = [way(SPACE, wide, _phrases), at_gaps]
    if titles != wide or not any(map(_has_name_and_gap, data())):
        at_spaces.insert(0, way(SPACE, titles, partial(_words_and_rest, len(titles))))
    fitting = _fitting_ways([each for each in at_spaces if _has_all_cells(each, header, data)], data)

    outline = Outline(data())
    starts = outline.starts_under(header, lambda title: len(titles_in(title)) == 1 and names_a_coordinate(title))
    under = way(FIXED_WIDTH, cut(starts, header), partial(cut, starts))
    is_padded = any("  " in line.expandtabs() for line in chain([header], data()))
    is_under_titles = is_padded and _are_in_line(starts, range(len(starts)), lambda: chain([header], data()))
    if is_under_titles and under.columns and (exact := _result(under, data)):
        # Equal gaps between all cells are a separator, and a blank cell between two of them only seems to be padding.
        gaps_disagree = any(each is at_gaps and result != exact for each, result in fitting)
        gaps_separate = gaps_disagree and all(len(at_gaps.split(line)) == len(at_gaps.titles) for line in data())
        if not gaps_separate:
            agreeing = (each for each, result in fitting if result == exact and len(each.titles) == len(starts))
            return next(agreeing, under)
    if not fitting and len(list(islice(data(), 2))) == 2:  # A single row is in line with itself.
        own = outline.starts()
        beside = [way(FIXED_WIDTH, each, partial(cut, own)) for each in (wide, titles) if len(each) == len(own)]
        ways = zip([under, *beside], [starts, own, own])
        fitting = _fitting_ways([each for each, at in ways if _are_in_line(at, each.columns, data)], data)
    fewest = min((result.halves for _, result in fitting), default=0)
    best = [(each, result) for each, result in fitting if result.halves == fewest]
    return best[0][0] if len({result for _, result in best}) == 1 else None


def way_without_header(data: Data, columns: list[int]) -> Way | None:
    counts = {len(words(line)) for line in data()}
    if len(counts) == 1:
        return Way(SPACE, [""] * min(counts), words, columns)
    starts = Outline(data()).starts()
    if max(columns) < len(starts) and _are_in_line(starts, columns, data):
        fixed = Way(FIXED_WIDTH, [""] * len(starts), partial(cut, starts), columns)
        if _result(fixed, data):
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
    widest = max(map(len, _gaps(header)), default=1)
    full = set()
    short = set()
    for line in data():
        cells = way.split(line)
        if len(cells) > width:
            return False
        if len(cells) == width:
            full.add(tuple(map(_shape, cells)))
        elif line.startswith(" " * widest) or any(len(gap) > widest for gap in _gaps(line)):
            return False
        else:
            short.add(tuple(map(_shape, cells)))
    return sorted(way.columns) == [0, 1] or all(any(each[: len(shape)] == shape for each in full) for shape in short)


def _fitting_ways(ways: list[Way], data: Data) -> list[tuple[Way, _Result]]:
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
        rows += 1
        whole += all(good)
        halves += any(good) and not all(good)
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


def _are_in_line(starts: list[int], columns: Sequence[int], data: Data) -> bool:
    """Whether the cells of each column share an edge, or the place of their decimal marks."""
    shared: dict[int, set[tuple[str, int]]] = {}
    for cells in (padded_cells(starts, line) for line in data()):
        for column in (at for at in columns if cells[at].strip()):
            own = edges(cells[column])
            shared[column] = shared.get(column, own) & own
            if not shared[column]:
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


def _words_and_rest(count: int, line: str) -> list[str]:
    """Split at spaces. The last cell may be a text of several words, if it begins where the numbers end."""
    found = words(line)
    if len(found) > count > 1 and NUMERIC.match(found[count - 2]) and not NUMERIC.match(found[count - 1]):
        return [*found[: count - 1], " ".join(found[count - 1 :])]
    return found


def _phrases(line: str) -> list[str]:
    """Split at the wider gaps only."""
    return list(map(unquote, _PHRASE.findall(line)))


def _gaps(line: str) -> list[str]:
    return re.findall(r"\s+", re.sub(QUOTED, "0", line.strip()))


def _has_name_and_gap(line: str) -> bool:
    """Whether a single space after a word, beside wider gaps, may stand within a name."""
    line = re.sub(QUOTED, "0", line.strip())
    return "  " in line and re.search(r"[^\W\d] \S|\d [^\W\d]", line) is not None
