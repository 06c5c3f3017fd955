"""What a file says about its CRS: by codes, names of datums, units or the size of its numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..calc import InputError, translatable
from .cells import mostly, value_of
from .options import ImportOptions
from .table import CellTable
from .titles import names_a_coordinate, naming, words

_CRS_WORDS = {"epsg", "srid", "crs", "srs", "wkid", "epsgcode"}
_FILLERS = {"code", "id", "nr", "no", "number", "coord", "coordinate", "horizontal", "xy"}
_CODE = re.compile(r"(?:.*\bEPSG(?:\W+0(?=/))?\W*)?([1-9]\d{3,5})(?:\.0)?", re.IGNORECASE)
_METRES_IN = {"km": 1000, **dict.fromkeys(["m", "metres", "meters"], 1), **dict.fromkeys(["ft", "feet"], 0.3048)}
_DATUM_TITLE = re.compile("datum|crs|srs|system|projec|reference", re.IGNORECASE)
# Datums are told apart by their semi-major axes, from the EPSG dataset. The modern ones agree to a few metres.
_DATUMS = {
    6378137: "WGS_?(19)?84 NAD_?(19)?83 ETRS_?(19)?89 GDA_?(94|2020) SIRGAS RGF_?93 NZGD_?2000 JGD_?20",
    6378206.4: "NAD_?(19)?27",
    6378388: "ED_?(19)?50 NZGD_?(19)?49 PSAD_?(19)?56",
    6377563.396: "OSGB_?(19)?36",
    6377397.155: "DHDN CH_?1903 MGI Tokyo",
    6378160: "AGD_?(19)?(66|84) SAD_?(19)?69",
    6378245: "Pulkovo SK_?42",
}
_DATUM_NAMES = {
    axis: re.compile("(?<![a-z])(?:{})(?![a-z])".format(names.replace(" ", "|").replace("_", "[ _-]")), re.IGNORECASE)
    for axis, names in _DATUMS.items()
}


def check_crs_codes(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> None:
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
        codes = ((line, _CODE.fullmatch(cell)) for line, cell, x in table.numbered_cells(column, columns[0]) if x)
        if found := next(((line, int(code[1])) for line, code in codes if code and int(code[1]) != options.epsg), None):
            values = {"column": table.name(column), "line": found[0], "code": found[1]}
            if may_stop and own <= _CRS_WORDS and options.epsg:
                raise InputError(
                    "'{column}' gives EPSG:{code} in line {line}, which is not the chosen CRS. Choose that CRS, and "
                    "read each CRS from a file of its own. To ignore the column, name the x and y columns.",
                    **values,
                )
            text = translatable("'{column}' gives EPSG:{code} in line {line}, but the chosen CRS was used.")
            table.warn(text, **values)


def check_map_units(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> None:
    """Warn where two columns under a projected CRS seem to be in another unit."""
    x, y = map(table.name, columns)
    for unit in {*words(x)[-1:], *words(table.units[columns[0]])} & {*words(y)[-1:], *words(table.units[columns[1]])}:
        if abs(_METRES_IN.get(unit, options.metres_per_unit) / options.metres_per_unit - 1) > 0.01:
            text = translatable("'{x}' and '{y}' say '{unit}', but were read in the unit of the CRS. Check the CRS.")
            table.warn(text, x=x, y=y, unit=unit)
    widest, highest = (max((abs(value_of(cell) or 0) for cell in table.sample[at]), default=0) for at in columns)
    if _sounds_like_degrees(x):
        table.warn(translatable("'{x}' sounds like degrees, but the CRS is projected. Check the CRS."), x=x)
    elif 0 < widest <= 180 and highest <= 90:
        text = translatable("'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.")
        table.warn(text, x=x, y=y)


def _sounds_like_degrees(x_title: str) -> bool:
    found = naming(x_title, "longitude")
    return bool(found and found.is_angle)


def check_datum_names(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> None:
    """Warn if the coordinates' titles, or else all columns of datums, name one that is not that of the CRS."""
    titles = [(table.header.row.number, table.titles[column]) for column in columns]
    if _name_a_datum(title for _, title in titles):
        others = {columns[0]: _first_other_datum(titles, options)}
    else:
        # A file with two pairs of coordinates may have a datum for each.
        others = {
            column: _first_other_datum(table.numbered_cells(column), options)
            for column, (title, cells) in enumerate(zip(table.titles, table.sample))
            if _DATUM_TITLE.search(title) and _name_a_datum(set(cells))
        }
    found = [(column, other) for column, other in others.items() if other]
    if found and len(found) == len(others):
        column, (line, datum) = found[0]
        text = translatable(
            "'{column}' names the datum {datum} in line {line}, but that of the chosen CRS was used. Such points may "
            "be hundreds of metres off."
        )
        table.warn(text, column=table.name(column), datum=datum, line=line)


def _name_a_datum(texts: Iterable[str]) -> bool:
    return any(names.search(text) for text in texts for names in _DATUM_NAMES.values())


def _first_other_datum(cells: Iterable[tuple[int, str]], options: ImportOptions) -> tuple[int, str] | None:
    others = [names for axis, names in _DATUM_NAMES.items() if abs(axis - options.ellipsoid.semi_major) > 1]
    seen = set()
    for line, cell in cells:
        if cell not in seen and (match := next(filter(None, (names.search(cell) for names in others)), None)):
            return line, match[0]
        seen.add(cell)
    return None
