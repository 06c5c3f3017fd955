"""Which points are inside which polygons."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic
from ..support.angles import wrap_longitude
from ..support.arrays import ArrayLike, Ints, broadcast
from .antimeridian import ALMOST_THE_POLE, cut_at_antimeridian
from .enclosure import with_signed_areas
from .lines import OPEN, Lines
from .spans import shortened
from .winding import Windings, inside


class Interiors:
    """The polygons among some lines, with geodesic edges. A point on an outline may count as inside or not.

    >>> box = Lines.of([[(170, -10), (-170, -10), (-170, 10), (170, 10), (170, -10)]], role=1)
    >>> [each.tolist() for each in Interiors(WGS84, box).containing([0, 180, 175], [0, 10.1, 10.2])]
    [[1], [0]]
    """

    def __init__(self, ellipsoid: Ellipsoid, lines: Lines) -> None:
        path = Geodesic(ellipsoid)
        self._rings = cut_at_antimeridian(path, shortened(path, with_signed_areas(path, lines[lines.role != OPEN])))
        self._windings = Windings.on_ellipsoid(path, self._rings)

    def containing(self, lon: ArrayLike, lat: ArrayLike, feature: Ints | None = None) -> tuple[Ints, Ints]:
        """The rows of the points that are inside, each with its polygon's feature. Sorted by row, then by feature.

        With a `feature` for each point, only that one is tried.
        """
        lon, lat = broadcast(wrap_longitude(lon), np.clip(lat, -ALMOST_THE_POLE, ALMOST_THE_POLE))
        known = np.flatnonzero(np.isfinite(lon + lat))
        lon = np.where(lon == 180, -180, lon)
        wound = self._windings.round(lon[known], lat[known], None if feature is None else feature[known])
        point, feature = inside(self._rings, wound)
        return known[point], feature
