"""Columns that say which zone or grid square a row's easting and northing count from."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from ..calc import InputError, translatable
from ..calc.support import Floats
from ..calc.text.compass import LETTER_OF
from ..notation.remarks import warning
from ..notation.utm import NORTHINGS_OF_BAND_S
from .cells import mostly, value_of
from .options import ImportOptions, Zone
from .positions import Finding, Positions
from .references import References
from .table import CellBlock, CellTable
from .titles import words
from .two_columns import TwoNumbers

_GRIDS = {"utm", "mga", "gk", "gzd", "mgrs", "bng", "osgb", "utmzone"}
_HEMISPHERE_WORDS = {"hemisphere", "hemisferio"}
_ZONE_WORDS = {"zone", "zona", "huso", "fuso", "fuseau", "streifen", "band", "banda"} | _HEMISPHERE_WORDS
_SQUARE_WORDS = {"square", "sq", "quadrat", "letters", "gridsquare", "km"}
_FILLERS = {"grid", "no", "nr", "num", "number", "id", "letter", "ch", "lat", "latitude", "wgs", "nad", "etrs", "os"}
_ZONE = re.compile(r"(?:utm|zone|[ _])*(?:0?([1-9]|[1-5]\d|60)(?:\.0)?)? ?([c-hj-np-x]|[a-z]{3,5})?", re.IGNORECASE)
_SQUARE = re.compile(r"(\d\d? ?[C-X] ?)?[A-Z]{2}")


class ZoneColumns(NamedTuple):
    """Where a row's UTM zone has its number, and where its band or hemisphere. They may be one column."""

    number: int
    letter: int


def zone_columns(table: CellTable, columns: tuple[int, ...], x: Floats) -> ZoneColumns | None:
    """The columns that say each row's UTM zone, if most of the sample's `x` are eastings."""
    if 2 * sum(map(_is_utm_easting, x)) <= np.isfinite(x).sum():
        return None
    numbers, letters = [], []
    for column, (title, cells) in enumerate(zip(table.titles, table.sample)):
        is_complete = _is_beside(column, columns) and mostly(lambda cell: all(_zone_in(cell)), cells)
        if column not in columns and (_is_titled(title) or is_complete):
            numbers += [column] * mostly(lambda cell: _zone_in(cell)[0], cells)
            letters += [column] * mostly(lambda cell: _zone_in(cell)[1], cells)
    if len(numbers) != 1:
        return None
    if not letters:
        raise InputError(
            "'{column}' gives zones without a band or a hemisphere. Add these, as in 32U or 32 north, or in a column "
            "'hemisphere'. If all rows lie in one zone, choose its CRS instead.",
            column=table.name(numbers[0]),
        )
    # A hemisphere leaves less doubt than a band.
    return ZoneColumns(numbers[0], min(letters, key=lambda at: _HEMISPHERE_WORDS.isdisjoint(words(table.titles[at]))))


def check_zones(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> None:
    """Stops at a contradiction. Where the column may be about something else, such as fares, it may only warn."""
    eastings = [value_of(cell) or 0 for cell in table.sample[columns[0]]]
    for column, (title, cells) in enumerate(zip(table.titles, table.sample)):
        own = set(words(title)) - _FILLERS
        is_titled = _is_titled(title)
        if column in columns or not (is_titled or _is_beside(column, columns)):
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
        may_be_utm = len(columns) == 1 or all(_is_utm_easting(easting) for easting in eastings if easting)
        if not (has_zones or (has_bands and may_be_utm)):
            continue
        is_sure = is_titled and (has_bands or not own.isdisjoint(_GRIDS))
        is_about_utm = bool(options.zone and options.zone.is_utm)
        if not (is_sure or (options.zone and (is_about_utm or not own & {"band", "hemisphere"}))):
            continue
        rows = table.numbered_cells(column, columns[-1])
        if found := _first_contradiction(rows, options.zone, letters_count=is_sure or own != {"zone"}):
            values = {"column": table.name(column), "line": found[0], "zone": found[1]}
            if may_be_utm and is_titled and (is_sure or not options.names_both):
                raise InputError(
                    "'{column}' gives the zone {zone} in line {line}, which is not that of the CRS. Choose that zone's "
                    "CRS, or EPSG:4326 to read each row in its own UTM zone. If the column means something else, "
                    "rename it.",
                    **values,
                )
            text = translatable("'{column}' has {zone} in line {line}. If that is a zone, it is not that of the CRS.")
            table.warn(text, **values)


def _is_titled(title: str) -> bool:
    own = set(words(title)) - _FILLERS
    return bool(own) and own <= _GRIDS | _ZONE_WORDS | _SQUARE_WORDS


def _is_beside(column: int, coordinates: tuple[int, ...]) -> bool:
    return column in (min(coordinates) - 1, min(coordinates) - 2, max(coordinates) + 1)


def _is_utm_easting(easting: float) -> bool:
    return 100_000 < easting < 900_000


def _zone_in(cell: str) -> tuple[int, str]:
    """The number and the band or hemisphere of a zone, each empty if it is not given."""
    match = _ZONE.fullmatch(cell)
    if match is None:
        return 0, ""
    letter = match[2] or ""
    if len(letter) > 1:
        letter = {"N": "N", "S": "M"}.get(LETTER_OF.get(letter.lower(), ""), "")  # M is a southern band.
    return int(match[1] or 0), letter.upper()


def _first_contradiction(rows: Iterable[Any], zone: Zone | None, *, letters_count: bool) -> tuple[int, str] | None:
    for line, cell, y in rows:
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
        low, high = NORTHINGS_OF_BAND_S
        return zone.is_south or low <= (value_of(northing) or low) <= high
    return (letter < "N") == zone.is_south


class UtmColumns:
    """Reads eastings and northings beside a column of UTM zones, where the CRS is geographic."""

    def __init__(self, table: CellTable, numbers: TwoNumbers, zones: ZoneColumns, options: ImportOptions) -> None:
        self._table, self._numbers, self._zones = table, numbers, zones
        self._name = "', '".join(table.name(column) for column in dict.fromkeys(zones))
        self._is_hemisphere = not _HEMISPHERE_WORDS.isdisjoint(words(table.titles[zones.letter]))
        self.references = References(table, self._name, self._all_texts, options)
        self.sources = numbers.sources

    def read(self, block: CellBlock) -> Positions:
        numbers = self._numbers.read(block)
        positions = self.references.read(list(self._texts(block, numbers)))
        unread = [row for row, is_read in enumerate(positions.is_lon_lat) if not is_read]
        # A row is counted under its first cause only, so this is for what the others leave.
        cause = warning(translatable("'{name}' and the coordinates beside it are no UTM reference"), name=self._name)
        others = [Finding(unread, cause)] if unread else []
        return positions._replace(findings=numbers.findings + positions.findings + others)

    def _texts(self, block: CellBlock, numbers: Positions) -> Iterator[str]:
        """Each row's reference, as it would be written in one cell."""
        zones = (block.columns[column] for column in self._zones)
        for with_number, with_letter, x, y in zip(*zones, numbers.x.tolist(), numbers.y.tolist()):
            match = _ZONE.fullmatch(with_letter)
            letter = match[2] or "" if match else ""
            if self._is_hemisphere or len(letter) > 1:
                letter = {"N": "north", "S": "south"}.get(LETTER_OF.get(letter.lower(), ""), "")
            zone = f"{_zone_in(with_number)[0] or ''} {letter}".strip()
            yield "" if math.isnan(x + y) else f"{zone} {x:.15g} {y:.15g}"

    def _all_texts(self) -> Iterator[str]:
        for block in self._table.blocks():
            yield from self._texts(block, self._numbers.read(block))
