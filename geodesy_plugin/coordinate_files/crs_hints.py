"""What a file says about its CRS, in a column of codes, in its units or by the size of its numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..calc.errors import InputError, translatable
from ..notation.remarks import Remark, warning
from .cells import mostly, value_of
from .options import ImportOptions
from .table import CellTable
from .titles import names_a_coordinate, naming, words

_CRS_WORDS = {"epsg", "srid", "crs", "srs", "wkid", "epsgcode"}
_FILLERS = {"code", "id", "nr", "no", "number", "coord", "coordinate", "horizontal", "xy"}
_CODE = re.compile(r"(?:.*\bEPSG(?:\W+0(?=/))?\W*)?(?P<code>[1-9]\d{3,5})(?:\.0)?", re.IGNORECASE)
_METRES_IN = {"km": 1000, **dict.fromkeys(["m", "metres", "meters"], 1), **dict.fromkeys(["ft", "feet"], 0.3048)}


def check_crs_codes(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> Iterator[Remark]:
    """Stops at another EPSG code. It only warns if the column may be about something else, or codes cannot tell."""
    # Beside latitudes or a second pair, the code may be that of the place's local grid.
    is_only_pair = not any(names_a_coordinate(title) for at, title in enumerate(table.titles) if at not in columns)
    may_stop = is_only_pair and not _sounds_like_degrees(table.name(columns[0])) and not (options.x or options.y)
    for column, (title, cells) in enumerate(zip(table.titles, table.sample)):
        own = set(words(title)) - _FILLERS
        if column in columns or not mostly(_CODE.fullmatch, cells):
            continue
        if own.isdisjoint(_CRS_WORDS) and not mostly(lambda cell: "EPSG" in cell.upper(), cells):
            continue
        if found := _first_other_code(table, column, columns[0], options.epsg):
            values = {"column": table.name(column), "line": found[0], "code": found[1]}
            if may_stop and own <= _CRS_WORDS and options.epsg:
                raise InputError(
                    "'{column}' gives EPSG:{code} in line {line}, which is not the chosen CRS. Choose that CRS, and "
                    "read each CRS from a file of its own. To ignore the column, name the x and y columns.",
                    **values,
                )
            text = translatable("'{column}' gives EPSG:{code} in line {line}, but the chosen CRS was used.")
            yield warning(text, **values)


def check_map_units(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> Iterator[Remark]:
    """Warn where two columns under a projected CRS seem to be in another unit."""
    x, y = map(table.name, columns)
    for unit in {*words(x)[-1:], *words(table.units[columns[0]])} & {*words(y)[-1:], *words(table.units[columns[1]])}:
        if abs(_METRES_IN.get(unit, options.metres_per_unit) / options.metres_per_unit - 1) > 0.01:
            text = translatable("'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.")
            yield warning(text, x=x, y=y, unit=unit)
    widest, highest = (max((abs(value_of(cell) or 0) for cell in table.sample[at]), default=0) for at in columns)
    if _sounds_like_degrees(x):
        yield warning(translatable("'{x}' sounds like degrees, but the CRS is projected. Check the CRS."), x=x)
    elif 0 < widest <= 180 and highest <= 90:
        text = translatable("'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.")
        yield warning(text, x=x, y=y)


def _sounds_like_degrees(x_title: str) -> bool:
    found = naming(x_title, "longitude")
    return bool(found and found.is_angle)


def _first_other_code(table: CellTable, column: int, x: int, epsg: int | None) -> tuple[int, int] | None:
    for block in table.blocks():
        for line, cell, coordinate in zip(block.lines, block.columns[column], block.columns[x]):
            if coordinate and (match := _CODE.fullmatch(cell)) and int(match["code"]) != epsg:
                return line, int(match["code"])
    return None
