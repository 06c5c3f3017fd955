"""Coordinates that are places in their CRS, but seem to be meant for another.

Lying outside the area for which a CRS is meant proves nothing: many layers do. So there must be a likelier reading too.
"""

from __future__ import annotations

import numpy as np

from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.translation import tr
from .frame import Frame

# Degrees beyond the area of use.
_NEAR = 1
_FAR = 15  # National grids are used well beyond their zone, as UTM 33 is for all of Norway.
_SAMPLES = 16


def contradiction(frame: Frame, x: Floats, y: Floats) -> str | None:
    """What speaks against all these coordinates being in the frame's CRS, if anything does."""
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    has_area = frame.crs.bounds().height() > 0  # That of a custom CRS is 0 or NaN, by the version of QGIS.
    if not (len(known) and has_area):
        return None
    could_be_degrees = np.abs(x[known]).max() <= 360 and np.abs(y[known]).max() <= 90
    some = known[:: len(known) // _SAMPLES + 1]
    x, y = x[some], y[some]
    outside = _degrees_outside(frame, *_from_greenwich(frame, x, y))
    crs = frame.crs.userFriendlyIdentifier()
    if could_be_degrees and not frame.crs.isGeographic():
        if np.all(outside > _NEAR):
            return tr("the coordinates look like degrees, and lie outside the area of {crs}; check the CRS", crs=crs)
        # Some grids have their origin within their area, as the British one and world maps do.
        if np.all(_degrees_outside(frame, x, y) == 0) and np.any(x % 1) and np.any(y % 1):
            return tr("the coordinates look like degrees, and lie at the very origin of {crs}; check the CRS", crs=crs)
    if np.all(outside > _FAR) and np.all(_degrees_outside(frame, *_from_greenwich(frame, y, x)) == 0):
        return tr(
            "the coordinates lie far outside the area of {crs}, and would lie in it with x and y swapped", crs=crs
        )
    return None


def _from_greenwich(frame: Frame, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    lon, lat = frame.to_lonlat(x, y)
    return frame.to_greenwich(lon), lat


def _degrees_outside(frame: Frame, lon: Floats, lat: Floats) -> Floats:
    """About how far each place is from the CRS's area of use, as an arc. NaN for what is no place."""
    area = frame.crs.bounds()
    width = area.width() if area.width() >= 0 else area.width() + 360  # It then spans the antimeridian.
    east = (lon - area.xMinimum()) % 360
    aside = np.clip(np.minimum(east - width, 360 - east), 0, None) * np.cos(np.radians(lat))
    return np.hypot(aside, lat - np.clip(lat, area.yMinimum(), area.yMaximum()))
