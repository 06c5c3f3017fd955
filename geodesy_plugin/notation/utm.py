"""UTM with its zone, as in 32U 691000 5334000.

The letter is a band of latitude to some and a hemisphere to others. That matters only for S: band S lies in the north.
"""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ..calc import WGS84, InputError, meridian_arc, translatable
from ..calc.text.compass import LETTER_OF
from .utm_projection import FALSE_NORTHING, UTM_SCALE, GridPoint

# Each band with its southern and northern latitude.
BANDS = {band: (8 * at - 80, 8 * at - 72) for at, band in enumerate("CDEFGHJKLMNPQRSTUVW")} | {"X": (72, 84)}
NORTHINGS_OF_BAND_S = (3_540_000, 4_440_000)  # Elsewhere, S can only mean south.

_ZONE = r"(?:UTM:? ?)?(?:ZONE ?)?(?P<zone>\d\d?)(?: ?(?P<letter>[A-Z]|[^\W\d_]{4,8}))?"
_EASTING = r"(?:E:? ?)?(?P<easting>\d{4,8}(?:[.,]\d+)?)(?: ?M)?(?: ?E)?"
_NORTHING = r"(?:N:? ?)?(?P<northing>\d{1,8}(?:[.,]\d+)?)(?: ?M)?(?: ?N)?"
_GAP = "[ ,;/]+"
_ZONE_FIRST = re.compile(_GAP.join([_ZONE, _EASTING, _NORTHING]), re.IGNORECASE)
_ZONE_LAST = re.compile(_GAP.join([_EASTING, _NORTHING, _ZONE]), re.IGNORECASE)
_BEYOND_THE_BAND = 120_000  # metres, about a degree: a country that lies mostly in one band is often given its letter
_NORTHINGS = {False: (0, 9_600_000), True: (900_000, FALSE_NORTHING)}  # north and south, with the overlap at the poles


class BandOrHemisphere(InputError):
    """The letter S fits both as a band and as a hemisphere."""


class Utm(NamedTuple):
    """A reference as it was written."""

    text: str
    zone: int
    letter: str  # in capitals; or a word, or nothing
    easting: float
    northing: float

    @property
    def is_doubtful(self) -> bool:
        return self.letter == "S" and NORTHINGS_OF_BAND_S[0] <= self.northing <= NORTHINGS_OF_BAND_S[1]

    @property
    def shows_a_band(self) -> bool:
        return self.letter in BANDS and self.letter not in "NS"

    @property
    def shows_a_hemisphere(self) -> bool:
        return not self.is_doubtful if self.letter == "S" else self.letter == "N" and not self._is_in_band()

    def point(self, *, doubtful_is_south: bool | None = None) -> GridPoint:
        """The point, or an error that names what is wrong with the reference."""
        check_zone(self.text, self.zone)
        if not 10_000 <= self.easting < 1_000_000:
            raise InputError(
                "'{text}' is no UTM reference: the easting comes first, and has six digits.", text=self.text
            )
        is_south = doubtful_is_south if self.is_doubtful else self._is_south()
        if is_south is None:
            numbers = f"{self.easting:.12g} {self.northing:.12g}"
            raise BandOrHemisphere(
                translatable(
                    "In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write "
                    "'{north}' for the band, or '{south}' for the hemisphere."
                ),
                text=self.text,
                north=f"{self.zone} north {numbers}",
                south=f"{self.zone} south {numbers}",
            )
        least, most = _NORTHINGS[is_south]
        if not least <= self.northing <= most:
            raise InputError("'{text}' is no UTM reference: its northing lies beyond the grid.", text=self.text)
        return GridPoint(self.zone, is_south, self.easting, self.northing)

    def _is_south(self) -> bool:
        if self.shows_a_band:
            if not self._is_in_band():
                raise InputError(
                    "'{text}' is no UTM reference: its northing does not lie in the band {band}.",
                    text=self.text,
                    band=self.letter,
                )
            return self.letter < "N"
        hemisphere = LETTER_OF.get(self.letter.lower())
        if hemisphere not in ("N", "S"):
            raise InputError(
                "'{text}' is no UTM reference: its zone needs a band from C to X without I and O, as in 32U, or a "
                "hemisphere, as in 32 north.",
                text=self.text,
            )
        return hemisphere == "S"

    def _is_in_band(self) -> bool:
        least, most = _northings_of(self.letter)
        return least - _BEYOND_THE_BAND <= self.northing <= most + _BEYOND_THE_BAND


def read_utm(text: str) -> Utm | None:
    """Read a tidy text that has the shape of a reference. Its `point` checks it."""
    match = _ZONE_FIRST.fullmatch(text) or _ZONE_LAST.fullmatch(text)
    if match is None:
        return None
    easting = float(match["easting"].replace(",", "."))
    northing = float(match["northing"].replace(",", "."))
    return Utm(text, int(match["zone"]), (match["letter"] or "").upper(), easting, northing)


def check_zone(text: str, zone: int) -> None:
    if not 1 <= zone <= 60:
        raise InputError("'{text}' has the zone {zone}, but zones run from 1 to 60.", text=text, zone=zone)


@cache
def _northings_of(band: str) -> list[float]:
    """Where a band begins and ends, on the central meridian."""
    return list((UTM_SCALE * meridian_arc(WGS84, 0, BANDS[band]) + FALSE_NORTHING * (band < "N")).tolist())
