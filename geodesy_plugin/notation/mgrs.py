"""MGRS, as in 18TWL8040007900: a UTM zone, a band, two letters for a square of 100 km, and digits within it.

The squares' rows repeat every 2,000 km, and the band says which is meant. Round the poles there is no zone, and the
bands A, B, Y and Z are the western and eastern halves of UPS. The lettering is that of NGA.STND.0037 for WGS 84.
"""

from __future__ import annotations

import re
import string
from functools import cache

import numpy as np

from ..calc import WGS84, InputError
from .utm import BANDS, check_zone
from .utm_projection import FALSE_NORTHING, POLAR, GridPoint, unproject

_SQUARE = 100_000
_MOST_DIGITS = 11  # of each coordinate: micrometres
_LETTERS = string.ascii_uppercase.replace("I", "").replace("O", "")
_COLUMNS = (_LETTERS[16:], _LETTERS[:8], _LETTERS[8:16])  # by the remainder of the zone
_ROWS = _LETTERS[:20]
# For each polar band, the letters of its columns and of its rows, and the number of the first of each.
_POLAR_BANDS = {
    "A": ("JKLPQRSTUXYZ", _LETTERS, 8, 8),
    "B": ("ABCFGHJKLPQR", _LETTERS, 20, 8),
    "Y": ("RSTUXYZ", _LETTERS[:14], 13, 13),
    "Z": ("ABCFGHJ", _LETTERS[:14], 20, 13),
}
# Without a zone it needs digits, or ATL would be a place in Antarctica.
_REFERENCE = re.compile(r"(?:(\d\d?) ?|(?=[ABYZ].*\d))([A-Z]) ?([A-Z])([A-Z])(?: ?(\d+)(?: (\d+))?)?", re.ASCII)


def read_mgrs(text: str) -> GridPoint | None:
    """The centre of the square that a tidy text names. A malformed reference raises an error that names its fault.

    >>> read_mgrs("18T WL 804 079")
    GridPoint(zone=18, is_south=False, easting=580450.0, northing=4507950.0, square=100.0)
    """
    match = _REFERENCE.fullmatch(text.upper())
    if match is None:
        return None
    zone, band, column, row, east, north = match.groups("")
    if not north:
        east, north = east[: len(east) // 2], east[len(east) // 2 :]
    if len(east) != len(north) or len(east) > _MOST_DIGITS:
        raise InputError(
            "'{text}' is no MGRS reference: its easting and northing need the same number of digits, usually five.",
            text=text,
        )
    x, y = _utm_square(text, int(zone), band, column, row) if zone else _polar_square(text, band, column, row)
    side = _SQUARE / 10 ** len(east)
    easting = x * _SQUARE + (int(east or 0) + 0.5) * side
    northing = y * _SQUARE + (int(north or 0) + 0.5) * side
    return GridPoint(int(zone or POLAR), band < "N", easting, northing, side)


def _utm_square(text: str, zone: int, band: str, column: str, row: str) -> tuple[int, int]:
    """The easting and northing of a square's corner, in squares."""
    check_zone(text, zone)
    if band not in BANDS:
        raise InputError(
            "'{text}' is no MGRS reference: the band after a zone is a letter from C to X, without I and O.", text=text
        )
    columns = _COLUMNS[zone % 3]
    if column not in columns or row not in _ROWS:
        raise _no_such_square(text, columns, _ROWS)
    x = 1 + columns.index(column)
    y = _rows_in_band(band, x).get((_ROWS.index(row) - (0 if zone % 2 else 5)) % len(_ROWS))
    if y is None:
        raise InputError(
            "'{text}' is no MGRS reference: the square {square} does not lie in the band {band}.",
            text=text,
            square=column + row,
            band=band,
        )
    return x, y


def _polar_square(text: str, band: str, column: str, row: str) -> tuple[int, int]:
    columns, rows, first_column, first_row = _POLAR_BANDS[band]
    if column not in columns or row not in rows:
        raise _no_such_square(text, columns, rows)
    return first_column + columns.index(column), first_row + rows.index(row)


def _no_such_square(text: str, columns: str, rows: str) -> InputError:
    return InputError(
        "'{text}' is no MGRS reference: the letters of a square in this zone are one of {columns}, then one of {rows}.",
        text=text,
        columns=columns,
        rows=rows,
    )


@cache
def _rows_in_band(band: str, column: int) -> dict[int, int]:
    """The rows whose square in this column reaches into a band, by their place in the cycle of letters."""
    rows = range(FALSE_NORTHING // _SQUARE + 1)
    corners = [GridPoint(1, band < "N", x * _SQUARE, y * _SQUARE) for y in rows for x in (column, column + 1)]
    lat = unproject(WGS84, corners)[1].reshape(-1, 2)
    south, north = BANDS[band]
    reaches = (lat[1:].max(axis=1) > south) & (lat[:-1].min(axis=1) < north)
    return {row % len(_ROWS): row for row in np.flatnonzero(reaches).tolist()}
