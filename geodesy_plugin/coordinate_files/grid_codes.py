"""Finding a column of grid references, last so that it displaces no other coordinates, and naming unread codes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..calc import InputError
from ..notation.maidenhead import Locator
from ..notation.references import looks_like_a_reference, sound_reference
from ..notation.utm_projection import POLAR, GridPoint
from .cells import Row, Sheet, mostly
from .header import Evidence, Header, first_rows, header_above, widest
from .options import ImportOptions
from .titles import find_title, names_locators, names_zoned_references

_GRID = re.compile("grid|square", re.IGNORECASE)
_LARGEST_SQUARE = 100  # metres. With fewer digits, MGRS may be a number plate, or a date such as 01JAN2020.
_CODES = {
    "British National Grid": re.compile(r"(?:H[PTUWXYZ]|[NS][A-HJ-Z]|T[AFGLMQRV]) ?(?:(?:\d\d){3,5}|\d{3,5} \d{3,5})"),
    "Plus Code": re.compile(r"[2-9CFGHJMPQRVWX]{8}\+[2-9CFGHJMPQRVWX]{2,3}"),
    "what3words": re.compile(r"///\w+\.\w+\.\w+"),
}
_SHAPE = re.compile(r"(?:SRID=\d+;)?(MULTIPOINT|(?:MULTI)?(?:LINESTRING|POLYGON))[ ZM]*\(", re.IGNORECASE)
_GEOHASH = re.compile(r"geo[ _]?hash", re.IGNORECASE)


def header_of_references(sheet: Sheet, options: ImportOptions) -> Header | None:
    rows = first_rows(sheet)
    found = list(_headers(sheet, rows, options))
    if len(found) > 1:
        names = (header.row.cells[header.columns[0]] or str(header.columns[0] + 1) for header in found)
        raise InputError(
            "Several columns hold grid references: {columns}. Name one of them as the x column.",
            columns=", ".join(names),
        )
    return found[0] if found else None


def _headers(sheet: Sheet, rows: list[Row], options: ImportOptions) -> Iterator[Header]:
    for column in range(widest(rows)):
        cells = [row.cells[column] if column < len(row.cells) else "" for row in rows]
        is_title = [_is_asked_for(cell, options) for cell in cells]
        first = next((at for at, cell in enumerate(cells) if not is_title[at] and looks_like_a_reference(cell)), None)
        if first is None:
            continue
        least = min(2, sum(map(bool, rows[first].cells)))  # A caption above the table may speak of MGRS too.
        above = [row for row, asks in zip(rows[:first], is_title) if asks and sum(map(bool, row.cells)) >= least]
        if above:
            yield Header(sheet, above[-1], Evidence.REFERENCES, (column,))
        elif header := header_above(sheet, rows, (column,), looks_like_a_reference):
            if options.x or options.y:
                is_wanted = set(options.numbers) == {column}
            else:
                is_wanted = _leave_no_doubt(cells[first:], header.row.cells[column])
            if is_wanted:
                yield header._replace(evidence=Evidence.REFERENCES)


def _is_asked_for(title: str, options: ImportOptions) -> bool:
    if options.x or options.y:
        return not options.numbers and all(find_title([title], name) for name in (options.x, options.y) if name)
    return names_zoned_references(title) or names_locators(title)


def _leave_no_doubt(cells: list[str], title: str) -> bool:
    """Whether cells can be nothing but references. AB12cd may be an article, NT27 a British square, BAW12 a flight."""

    def is_telling(cell: str) -> bool:
        reference = sound_reference(cell)
        if isinstance(reference, Locator):
            return _GRID.search(title) is not None
        return not isinstance(reference, GridPoint) or reference.zone != POLAR

    precise = filter(_is_precise_reference, cells)
    return mostly(looks_like_a_reference, cells) and any(map(is_telling, precise)) and _are_often_sound(cells)


def _are_often_sound(cells: list[str]) -> bool:
    """Whether half are sound. Of other codes with the same shape, a few are sound by chance."""
    return 2 * sum(sound_reference(cell) is not None for cell in cells) >= sum(map(looks_like_a_reference, cells))


def _is_precise_reference(cell: str) -> bool:
    """Whether a cell is a sound reference, and longer than most codes that look like one."""
    reference = sound_reference(cell)
    if isinstance(reference, Locator):
        return reference.height < 1
    return reference.square <= _LARGEST_SQUARE if isinstance(reference, GridPoint) else reference is not None


def refuse_grid_codes(cells: Iterable[str]) -> None:
    """Raise an error that names the notation, if cells without coordinates are in one that is known."""
    for cell in cells:
        if shape := _SHAPE.match(cell):
            raise InputError(
                "The file holds shapes ({kind}) rather than points. Add it to QGIS as a delimited text layer with WKT.",
                kind=shape[1].upper(),
            )
        codes = (name for name, pattern in _CODES.items() if pattern.fullmatch(cell))
        if code := "Geohash" if _GEOHASH.fullmatch(cell) else next(codes, None):
            raise InputError(
                "'{cell}' looks like a reference in {system}, which this tool does not read. Convert it to latitude "
                "and longitude, or to a column each for the full easting and northing.",
                cell=cell,
                system=code,
            )
        if _is_precise_reference(cell):
            raise InputError(
                "'{cell}' looks like a reference in MGRS, UTM or Maidenhead. If it is one, name its column as the x "
                "column (X_FIELD), and leave the y column empty.",
                cell=cell,
            )
