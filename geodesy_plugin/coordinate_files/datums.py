"""Datums that a file gives by name. They are told apart by their ellipsoids: the modern ones agree to a few metres."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..calc.errors import translatable
from ..notation.remarks import Remark, warning
from .options import ImportOptions
from .table import CellTable

_TITLE = re.compile("datum|crs|srs|system|projec|reference", re.IGNORECASE)
# Semi-major axes from the EPSG dataset.
_DATUMS = {
    6378137: "WGS_?(19)?84 NAD_?(19)?83 ETRS_?(19)?89 GDA_?(94|2020) SIRGAS RGF_?93 NZGD_?2000 JGD_?20",
    6378206.4: "NAD_?(19)?27",
    6378388: "ED_?(19)?50 NZGD_?(19)?49 PSAD_?(19)?56",
    6377563.396: "OSGB_?(19)?36",
    6377397.155: "DHDN CH_?1903 MGI Tokyo",
    6378160: "AGD_?(19)?(66|84) SAD_?(19)?69",
    6378245: "Pulkovo SK_?42",
}
_NAMES = {
    axis: re.compile("(?<![a-z])(?:{})(?![a-z])".format(names.replace(" ", "|").replace("_", "[ _-]")), re.IGNORECASE)
    for axis, names in _DATUMS.items()
}


def check_datum_names(table: CellTable, columns: tuple[int, ...], options: ImportOptions) -> Iterator[Remark]:
    """Warn if the coordinates' titles, or else all columns of datums, name one that is not that of the CRS."""
    titles = [(table.header.row.number, table.titles[column]) for column in columns]
    if _name_a_datum(title for _, title in titles):
        others = {columns[0]: _first_other(titles, options)}
    else:
        # A file with two pairs of coordinates may have a datum for each.
        others = {
            column: _first_other(table.numbered_cells(column), options)
            for column, (title, cells) in enumerate(zip(table.titles, table.sample))
            if _TITLE.search(title) and _name_a_datum(set(cells))
        }
    found = [(column, other) for column, other in others.items() if other]
    if found and len(found) == len(others):
        column, (line, datum) = found[0]
        text = translatable(
            "'{column}' names the datum {datum} in line {line}, but that of the chosen CRS was used. Such points may "
            "be hundreds of metres off."
        )
        yield warning(text, column=table.name(column), datum=datum, line=line)


def _name_a_datum(texts: Iterable[str]) -> bool:
    return any(names.search(text) for text in texts for names in _NAMES.values())


def _first_other(cells: Iterable[tuple[int, str]], options: ImportOptions) -> tuple[int, str] | None:
    others = [names for axis, names in _NAMES.items() if abs(axis - options.ellipsoid.semi_major) > 1]
    seen = set()
    for line, cell in cells:
        if cell not in seen and (match := next(filter(None, (names.search(cell) for names in others)), None)):
            return line, match[0]
        seen.add(cell)
    return None
