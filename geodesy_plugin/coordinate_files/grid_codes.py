"""Ways to write a place that were not read, so that the user can be told what they are."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..calc.errors import InputError
from ..notation.maidenhead import Locator
from ..notation.references import sound_reference
from ..notation.utm_projection import GridPoint

_LARGEST_SQUARE = 100  # metres. With fewer digits, MGRS may be a number plate, or a date such as 01JAN2020.
_CODES = {
    "British National Grid": re.compile(r"(?:H[PTUWXYZ]|[NS][A-HJ-Z]|T[AFGLMQRV]) ?(?:(?:\d\d){3,5}|\d{3,5} \d{3,5})"),
    "Plus Code": re.compile(r"[2-9CFGHJMPQRVWX]{8}\+[2-9CFGHJMPQRVWX]{2,3}"),
    "what3words": re.compile(r"///\w+\.\w+\.\w+"),
}
_SHAPE = re.compile(r"(?:SRID=\d+;)?(MULTIPOINT|(?:MULTI)?(?:LINESTRING|POLYGON))[ ZM]*\(", re.IGNORECASE)
_GEOHASH = re.compile(r"geo[ _]?hash", re.IGNORECASE)


def is_precise_reference(cell: str) -> bool:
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
        if is_precise_reference(cell):
            raise InputError(
                "'{cell}' looks like a reference in MGRS, UTM or Maidenhead. If it is one, name its column as the x "
                "column (X_FIELD), and leave the y column empty.",
                cell=cell,
            )
