"""Positions from grid references, each in its own zone."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Callable

import numpy as np

from ..calc import WGS84, InputError, translatable
from ..notation.maidenhead import Locator
from ..notation.references import read_reference, sound_reference
from ..notation.remarks import Remark
from ..notation.utm import BandOrHemisphere, Utm
from ..notation.utm_projection import POLAR, GridPoint, unproject
from .options import ImportOptions
from .positions import Finding, Positions
from .table import CellTable


class References:
    """Reads the references of one column. `all_texts` goes through the whole of it, and is seldom needed.

    Locators and polar squares look like many other codes, so they are read only where they are expected.
    """

    def __init__(
        self,
        table: CellTable,
        name: str,
        all_texts: Callable[[], Iterable[str]],
        options: ImportOptions,
        *,
        with_locators: bool = False,
        with_polar: bool = False,
    ) -> None:
        self._table, self._name, self._all_texts, self._options = table, name, all_texts, options
        self._with_locators, self._with_polar = with_locators, with_polar
        self._sides: set[float] = set()  # of the MGRS squares, and 0 for UTM
        self._locators: dict[float, Locator] = {}  # one of each size
        self._faults: dict[str, Remark] = {}  # the first of each kind, which stands for the others

    def read(self, texts: Sequence[str]) -> Positions:
        """Longitudes and latitudes. Findings name the malformed references, and any other text just gives NaN."""
        lon, lat = np.full((2, len(texts)), math.nan)
        points: dict[int, GridPoint] = {}
        malformed: dict[str, list[int]] = {}
        for row, text in enumerate(texts):
            try:
                reference = self._reference(text)
            except BandOrHemisphere as doubt:
                raise InputError(
                    "In '{text}', S could be the band from 32° to 40° north, or the southern hemisphere. Write "
                    "'{north}' for the band or '{south}' for the hemisphere, or choose a UTM CRS of the right "
                    "hemisphere.",
                    **doubt.values,
                ) from None
            except InputError as error:
                self._faults.setdefault(error.template, Remark(error.template, error.values, True))
                malformed.setdefault(error.template, []).append(row)
                continue
            if isinstance(reference, GridPoint):
                points[row] = reference
            elif reference:
                lon[row], lat[row] = reference.lon, reference.lat
                self._locators.setdefault(reference.height, reference)
        if points:
            lon[list(points)], lat[list(points)] = unproject(self._options.ellipsoid, list(points.values()))
            self._sides.update(point.square for point in points.values())
        findings = [Finding(rows, self._faults[fault]) for fault, rows in malformed.items()]
        return Positions(lon, lat, findings, is_lon_lat=~np.isnan(lon))

    def note_kinds(self) -> None:
        """Say which kinds of reference were read, once all have been."""
        if 0 in self._sides:
            self._table.note(translatable("UTM in '{name}' was read in each row's own zone."), name=self._name)
        if sides := sorted(self._sides - {0}):
            text = translatable("MGRS in '{name}' was read as the centres of squares with a side of {sides}.")
            self._table.note(text, name=self._name, sides=", ".join(f"{side:g} m" for side in sides))
        if self._locators:
            text = translatable("Maidenhead locators in '{name}' were read as the centres of squares of about {sizes}.")
            sizes = ("{} m \u00d7 {} m".format(*each.metres) for _, each in sorted(self._locators.items()))
            self._table.note(text, name=self._name, sizes=", ".join(sizes))
        if (self._sides or self._locators) and self._options.ellipsoid.semi_major != WGS84.semi_major:
            text = translatable(
                "The references in '{name}' were read on the datum of the chosen CRS, which is not WGS 84. If they "
                "come from a satellite receiver or a recent map, choose EPSG:4326."
            )
            self._table.warn(text, name=self._name)

    def _reference(self, text: str) -> GridPoint | Locator | None:
        reference = read_reference(text)
        if isinstance(reference, GridPoint):
            return reference if self._with_polar or reference.zone != POLAR else None
        if isinstance(reference, Utm):
            return reference.point(doubtful_is_south=self._s_is_south if reference.is_doubtful else None)
        return reference if self._with_locators else None

    @cached_property
    def _s_is_south(self) -> bool | None:
        """What S means where both fit, by the CRS or else by the letters of the other rows. None if neither tells."""
        zone = self._options.zone
        if zone and zone.is_utm:
            is_south = zone.is_south
        else:
            sound = (each for each in map(sound_reference, self._all_texts()) if isinstance(each, Utm))
            shown = {each.shows_a_hemisphere for each in sound if each.shows_a_band or each.shows_a_hemisphere}
            if len(shown) != 1:
                return None
            is_south = shown.pop()
        text = (
            translatable("In '{name}', S was read as the southern hemisphere, to go with the CRS or the other rows.")
            if is_south
            else translatable("In '{name}', S was read as the northern band S, to go with the CRS or the other rows.")
        )
        self._table.note(text, name=self._name)
        return is_south
