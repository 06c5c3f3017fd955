"""From UTM, and from UPS at the poles, to longitude and latitude. Each point may lie in a zone of its own.

Both projections are conformal, so each is undone on a sphere, whose conformal latitude is then taken to the ellipsoid.
The series are Krüger's (1912), in the third flattening. Their four terms are good to 3 µm on the Earth.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval

from ..calc import Ellipsoid, half_meridian
from ..calc.support import Floats, wrap_longitude

POLAR = 0  # the zone of UPS
UTM_SCALE = 0.9996
FALSE_EASTING = 500_000
FALSE_NORTHING = 10_000_000  # of the equator, in the south
POLE = 2_000_000  # its easting and its northing in UPS

_UPS_SCALE = 0.994
# A row for each sine, with its coefficient as a polynomial in the third flattening.
_TO_THE_SPHERE = [
    [0, -1 / 2, 2 / 3, -37 / 96, 1 / 360],
    [0, 0, -1 / 48, -1 / 15, 437 / 1440],
    [0, 0, 0, -17 / 480, 37 / 840],
    [0, 0, 0, 0, -4397 / 161280],
]
_FROM_CONFORMAL_LATITUDE = [
    [0, 2, -2 / 3, -2, 116 / 45],
    [0, 0, 7 / 3, -8 / 5, -227 / 45],
    [0, 0, 0, 56 / 15, -136 / 35],
    [0, 0, 0, 0, 4279 / 630],
]


class GridPoint(NamedTuple):
    zone: int
    is_south: bool
    easting: float
    northing: float
    square: float = 0  # the side in metres, if the point is the centre of a square

    @property
    def epsg(self) -> int:
        """The code of its zone on WGS 84. UPS follows the sixty zones of UTM."""
        return (32700 if self.is_south else 32600) + (61 if self.zone == POLAR else self.zone)


def unproject(ellipsoid: Ellipsoid, points: Sequence[GridPoint]) -> tuple[Floats, Floats]:
    """The longitudes and latitudes of one or more points.

    >>> [each.round(6).item() for each in unproject(WGS84, [GridPoint(32, False, 691000, 5334000)])]
    [11.567053, 48.13057]
    """
    zone, south, easting, northing, _ = (np.array(each, dtype=float) for each in zip(*points))
    lon, conformal = _transverse_mercator(ellipsoid, easting - FALSE_EASTING, northing - south * FALSE_NORTHING)
    lon += 6 * zone - 183
    polar = zone == POLAR
    lon[polar], conformal[polar] = _polar_stereographic(
        ellipsoid, easting[polar] - POLE, northing[polar] - POLE, 1 - 2 * south[polar]
    )
    return wrap_longitude(lon), np.degrees(_with_sines(ellipsoid, _FROM_CONFORMAL_LATITUDE, conformal))


def _transverse_mercator(ellipsoid: Ellipsoid, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Degrees from the central meridian, and the conformal latitude in radians."""
    radius = UTM_SCALE * half_meridian(ellipsoid) / np.pi
    on_sphere = _with_sines(ellipsoid, _TO_THE_SPHERE, (y + 1j * x) / radius)
    north, east = on_sphere.real, on_sphere.imag
    return np.degrees(np.arctan2(np.sinh(east), np.cos(north))), np.arcsin(np.sin(north) / np.cosh(east))


def _polar_stereographic(ellipsoid: Ellipsoid, x: Floats, y: Floats, side: Floats) -> tuple[Floats, Floats]:
    """The longitude in degrees, and the conformal latitude in radians. `side` is 1 in the north and -1 in the south."""
    e = ellipsoid.eccentricity
    diameter = 2 * _UPS_SCALE * ellipsoid.semi_major / np.sqrt((1 + e) ** (1 + e) * (1 - e) ** (1 - e))
    return np.degrees(np.arctan2(x, -side * y)), side * (np.pi / 2 - 2 * np.arctan(np.hypot(x, y) / diameter))


def _with_sines(ellipsoid: Ellipsoid, series: Sequence[Sequence[float]], angle: Floats) -> Floats:
    third_flattening = ellipsoid.flattening / (2 - ellipsoid.flattening)
    terms = (polyval(third_flattening, row) * np.sin(2 * order * angle) for order, row in enumerate(series, start=1))
    return sum(terms, angle)
