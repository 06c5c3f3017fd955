"""Finding a column of grid references. It is looked for last, so that it never displaces other coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..calc.errors import InputError
from ..notation.maidenhead import Locator
from ..notation.references import looks_like_a_reference, sound_reference
from ..notation.utm_projection import POLAR, GridPoint
from .cells import mostly
from .grid_codes import is_precise_reference
from .header import Evidence, Header, above_coordinates, first_rows
from .options import ImportOptions
from .sheet import Row, Sheet
from .titles import names_locators, names_zoned_references, titled

_GRID = re.compile("grid|square", re.IGNORECASE)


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
    for column in range(max((len(row.cells) for row in rows), default=0)):
        cells = [row.cells[column] if column < len(row.cells) else "" for row in rows]
        is_title = [_is_asked_for(cell, options) for cell in cells]
        first = next((at for at, cell in enumerate(cells) if not is_title[at] and looks_like_a_reference(cell)), None)
        if first is None:
            continue
        least = min(2, sum(map(bool, rows[first].cells)))  # A caption above the table may speak of MGRS too.
        above = [row for row, asks in zip(rows[:first], is_title) if asks and sum(map(bool, row.cells)) >= least]
        if above:
            yield Header(sheet, above[-1], Evidence.REFERENCES, (column,))
        elif header := above_coordinates(sheet, rows, (column,), looks_like_a_reference):
            if options.x or options.y:
                is_wanted = set(options.numbers) == {column}
            else:
                is_wanted = _leave_no_doubt(cells[first:], header.row.cells[column])
            if is_wanted:
                yield header._replace(evidence=Evidence.REFERENCES)


def _is_asked_for(title: str, options: ImportOptions) -> bool:
    if options.x or options.y:
        return not options.numbers and all(titled([title], name) for name in (options.x, options.y) if name)
    return names_zoned_references(title) or names_locators(title)


def _leave_no_doubt(cells: list[str], title: str) -> bool:
    """Whether cells can be nothing but references. AB12cd may be an article, NT27 a British square, BAW12 a flight."""

    def is_telling(cell: str) -> bool:
        reference = sound_reference(cell)
        if isinstance(reference, Locator):
            return _GRID.search(title) is not None
        return not isinstance(reference, GridPoint) or reference.zone != POLAR

    precise = filter(is_precise_reference, cells)
    return mostly(looks_like_a_reference, cells) and any(map(is_telling, precise)) and _are_often_sound(cells)


def _are_often_sound(cells: list[str]) -> bool:
    """Whether half are sound. Of other codes with the same shape, a few are sound by chance."""
    return 2 * sum(sound_reference(cell) is not None for cell in cells) >= sum(map(looks_like_a_reference, cells))
