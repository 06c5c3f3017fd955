"""Columns that say which zone or grid square a row's easting and northing count from."""

from __future__ import annotations

import re

from ..calc.errors import InputError, translatable
from ..calc.notation.compass import LETTER_OF
from ..calc.remarks import Remark, warning
from .cells import mostly, value_of
from .options import ImportOptions, Zone
from .table import CellTable
from .titles import words

_GRIDS = {"utm", "mga", "gk", "gzd", "mgrs", "bng", "osgb", "utmzone"}
_ZONE_WORDS = {"zone", "zona", "huso", "fuso", "fuseau", "streifen", "hemisphere", "hemisferio", "band", "banda"}
_SQUARE_WORDS = {"square", "sq", "quadrat", "letters", "gridsquare", "km"}
_FILLERS = {"grid", "no", "nr", "num", "number", "id", "letter", "ch", "lat", "latitude", "wgs", "nad", "etrs", "os"}
_ZONE = re.compile(r"(?:utm|zone|[ _])*(?:0?([1-9]|[1-5]\d|60)(?:\.0)?)? ?([c-hj-np-x]|[a-z]{3,5})?", re.IGNORECASE)
_SQUARE = re.compile(r"(\d\d? ?[C-X] ?)?[A-Z]{2}")
_NORTHINGS_OF_BAND_S = (3_540_000, 4_440_000)  # 32° to 40° north. Elsewhere, S can only mean south.


def check_zones(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> list[Remark]:
    """Stops at a contradiction. Where the column may be about something else, such as fares, it may only warn."""
    remarks = []
    eastings = [value_of(cell) or 0 for cell in table.sample[columns[0]]]
    for column, (title, cells) in enumerate(zip(table.titles, table.sample)):
        own = set(words(title)) - _FILLERS
        is_titled = bool(own) and own <= _GRIDS | _ZONE_WORDS | _SQUARE_WORDS
        is_beside = column in (min(columns) - 1, min(columns) - 2, max(columns) + 1)
        if column in columns or not (is_titled or is_beside):
            continue
        is_square = mostly(lambda cell: (square := _SQUARE.fullmatch(cell)) and (square[1] or is_titled), cells)  # noqa: B023
        if is_square and len(columns) == 2 and max(eastings) < 100_000:
            raise InputError(
                "'{column}' names grid squares, as in MGRS or the British National Grid, and the coordinates count "
                "from their corners. Convert them to full eastings and northings.",
                column=table.name(column),
            )
        has_bands = mostly(lambda cell: all(_zone_in(cell)), cells)
        has_zones = is_titled and mostly(lambda cell: any(_zone_in(cell)), cells)
        may_be_utm = len(columns) == 1 or all(100_000 < easting < 900_000 for easting in eastings if easting)
        if not (has_zones or (has_bands and may_be_utm)):
            continue
        is_sure = is_titled and (has_bands or not own.isdisjoint(_GRIDS))
        is_about_utm = bool(options.zone and options.zone.is_utm)
        if not (is_sure or (options.zone and (is_about_utm or not own & {"band", "hemisphere"}))):
            continue
        if found := _first_contradiction(
            table, column, columns[-1], options.zone, letters_count=is_sure or own != {"zone"}
        ):
            values = {"column": table.name(column), "line": found[0], "zone": found[1]}
            if may_be_utm and is_titled and (is_sure or not options.names_both):
                raise InputError(
                    "'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's "
                    "CRS, and read each zone from a file of its own. If the column means something else, rename it.",
                    **values,
                )
            text = translatable("'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.")
            remarks.append(warning(text, **values))
    return remarks


def _zone_in(cell: str) -> tuple[int, str]:
    """The number and the band or hemisphere of a zone, each empty if it is not given."""
    match = _ZONE.fullmatch(cell)
    if match is None:
        return 0, ""
    letter = match[2] or ""
    if len(letter) > 1:
        letter = {"N": "N", "S": "M"}.get(LETTER_OF.get(letter.lower(), ""), "")  # M is a southern band.
    return int(match[1] or 0), letter.upper()


def _first_contradiction(
    table: CellTable, column: int, northing: int, zone: Zone | None, *, letters_count: bool
) -> tuple[int, str] | None:
    for block in table.blocks():
        for line, cell, y in zip(block.lines, block.columns[column], block.columns[northing]):
            number, letter = _zone_in(cell)
            if y and (number or (letter and letters_count)) and not (zone and _agrees(zone, number, letter, y)):
                return line, cell
    return None


def _agrees(zone: Zone, number: int, letter: str, northing: str) -> bool:
    if number not in (0, zone.number):
        return False
    if not (letter and zone.is_utm):
        return True
    if letter == "S":
        low, high = _NORTHINGS_OF_BAND_S
        return zone.is_south or low <= (value_of(northing) or low) <= high
    return (letter < "N") == zone.is_south
