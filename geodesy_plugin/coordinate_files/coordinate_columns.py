"""Which columns hold the coordinates, where the titles allow several."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from ..calc import InputError
from .cells import is_coordinate, is_pair, mostly, value_of
from .options import ImportOptions
from .parts import parts_in_a_row, titled_parts
from .table import CellTable
from .titles import ALONE, AXES, Axis, candidates, naming, pair_candidates, says_degrees, words

_Columns = tuple[int, ...]

_MOST_RIVALS = 200  # Each is held against all other titles.
_LIMITS = {"longitude": 360, "latitude": 90}
_NUMBERED = re.compile(r"(?<!\d)\d\)?$")
_PRECISE = re.compile(r"[.,]\d{3}|[°ºNSEWO]")  # as an object's length hardly ever is


def coordinate_columns(table: CellTable, options: ImportOptions) -> _Columns:
    """The columns of x and y, or the one column that holds both."""
    if table.header.columns:
        return table.header.columns
    pairs = [column for column in pair_candidates(table.titles, options) if _holds_pairs(table.sample[column])]
    best = None if pairs and (options.x or options.y) else _best_of_both(table, options)
    if best is None or (pairs and not _both_fit(table, [columns[0] for columns in best], options)):
        return (_sole_column(table, pairs or pair_candidates(table.titles, options)),)
    x, y = (_sole_column(table, columns) for columns in best)
    if x == y:
        _sole_column(table, [x, y])
    if not (options.x or options.y) and _are_doubtful(table, (x, y)):
        return _resolve_doubt(table, (x, y), pairs, options)
    return x, y


def _best_of_both(
    table: CellTable, options: ImportOptions, without: Collection[int] = ()
) -> tuple[list[int], list[int]] | None:
    x, y = (_best_columns(table, axis, options, without) for axis in AXES)
    return (x, y) if x and y else None


def _best_columns(table: CellTable, axis: Axis, options: ImportOptions, without: Collection[int]) -> list[int]:
    columns = [column for column in candidates(table.titles, axis, options) if column not in without]
    if not 1 < len(columns) <= _MOST_RIVALS:
        return columns
    wholes = (find(table, column, axis) for column in columns for find in (titled_parts, parts_in_a_row))
    parts = {part for whole in wholes for part in whole.columns[1:]}
    ranks = {column: _rank(table, column, axis, options) for column in columns if column not in parts}
    return _plainest_columns(table, [column for column, rank in ranks.items() if rank == min(ranks.values())])


def _plainest_columns(table: CellTable, columns: list[int]) -> list[int]:
    """The column whose title the others only add to, as LatitudeS and Lat. 2 do to Latitude. Without one, all."""
    own = {column: words(table.titles[column]) for column in columns}
    for column, start in own.items():
        if start and all(other[: len(start)] == start != other for at, other in own.items() if at != column):
            return [column]
    unnumbered = [column for column in columns if not _NUMBERED.search(table.titles[column])]
    return unnumbered if len(unnumbered) == 1 else columns


def _rank(table: CellTable, column: int, axis: Axis, options: ImportOptions) -> _Columns:
    """Rank a column, the least best. A plain title of the CRS's kind stays best, so that its bad cells are reported."""
    found = naming(table.titles[column], axis)
    cells = table.sample[column]
    if found is None:
        return ()
    is_off_the_map = not options.is_geographic and _are_degrees(table.titles[column], cells)
    is_other_kind = is_off_the_map or found.is_angle != options.is_geographic
    is_unfit = is_off_the_map or (any(cells) and not _fits(table, column, axis, options))
    is_plain = found.closeness == ALONE and not is_other_kind
    by_title = _is_lone_letter(table, column, axis), found.closeness, is_other_kind, found.is_foreign
    return is_unfit and not is_plain, *by_title, is_unfit, found.is_doubtful


def _is_lone_letter(table: CellTable, column: int, axis: Axis) -> bool:
    """Whether it is an X without a Y, as R calls its row numbers, or the reverse."""
    partners = (naming(title, AXES[axis == "longitude"]) for title in table.titles)
    is_letter = table.titles[column].lower() in ("x", "y")
    return is_letter and not any(each and each.closeness == ALONE and not each.is_angle for each in partners)


def _are_degrees(title: str, cells: list[str]) -> bool:
    return says_degrees(title) and mostly(lambda cell: abs(value_of(cell) or 0) <= 360, cells)


def _fits(table: CellTable, column: int, axis: Axis, options: ImportOptions) -> bool:
    """Whether any cell is a coordinate in this kind of CRS."""
    values = (abs(value) for value in map(value_of, table.sample[column]) if value is not None)
    if options.is_geographic:
        return any(value <= _LIMITS[axis] / (1 if options.in_degrees else 0.9) for value in values)
    found = naming(table.titles[column], axis)
    return any(value > 360 or not (found and found.is_angle) for value in values)


def _both_fit(table: CellTable, columns: Sequence[int], options: ImportOptions) -> bool:
    return all(_fits(table, column, axis, options) for column, axis in zip(columns, AXES))


def _are_doubtful(table: CellTable, columns: Sequence[int]) -> bool:
    found = (naming(table.titles[column], axis) for column, axis in zip(columns, AXES))
    return all(each and each.is_doubtful for each in found)


def _resolve_doubt(table: CellTable, doubtful: _Columns, pairs: list[int], options: ImportOptions) -> _Columns:
    """Choose between columns whose titles may mean something else, and other coordinates in the file."""

    def are_precise(columns: Sequence[int]) -> bool:
        return _both_fit(table, columns, options) and any(mostly(_PRECISE.search, table.sample[at]) for at in columns)

    def values(columns: Sequence[int]) -> list[list[float | None]]:
        return [[value and round(value, 3) for value in map(value_of, table.sample[at])] for at in columns]

    rival = tuple(columns[0] for columns in _best_of_both(table, options, without=doubtful) or ())
    if not rival or _are_doubtful(table, rival) or not all(mostly(is_coordinate, table.sample[at]) for at in rival):
        return (pairs[0],) if pairs and not are_precise(doubtful) else doubtful
    if values(doubtful) == values(rival):
        return doubtful
    if not _both_fit(table, doubtful, options) or are_precise(doubtful) != are_precise(rival):
        return doubtful if are_precise(doubtful) else rival
    first, second = (" & ".join(map(table.name, columns)) for columns in (doubtful, rival))
    raise InputError(
        "The coordinates could be in {first}, or in {second}. Name the x and y columns.", first=first, second=second
    )


def _holds_pairs(cells: list[str]) -> bool:
    return any(map(is_pair, cells)) and not mostly(is_coordinate, cells)


def _sole_column(table: CellTable, columns: list[int]) -> int:
    if len(columns) > 1:
        raise InputError(
            "Several columns could hold the same coordinate: {columns}. Name the x and y columns.",
            columns=", ".join(map(table.name, columns)),
        )
    return columns[0]
