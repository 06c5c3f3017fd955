"""Which points are inside which polygons."""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Figure
from ..paths import Geodesic
from ..support.angles import wrap_longitude
from ..support.arrays import ArrayLike, Ints, broadcast
from .antimeridian import ALMOST_THE_POLE, cut_at_edge
from .enclosure import with_covers
from .lines import OPEN, Lines
from .spans import shortened
from .winding import Windings, inside


class Interiors:
    """The polygons among some lines, with geodesic edges. A point on an outline may count as inside or not.

    >>> from ..ellipsoid import WGS84
    >>> box = Lines.of([[(170, -10), (-170, -10), (-170, 10), (170, 10), (170, -10)]], role=1)
    >>> [each.tolist() for each in Interiors(WGS84, box).containing([0, 180, 175], [0, 10.1, 10.2])]
    [[1], [0]]
    """

    def __init__(self, figure: Figure, lines: Lines) -> None:
        path = Geodesic(figure)
        self._rings = cut_at_edge(path, shortened(path, with_covers(path, lines[lines.role != OPEN])))
        self._windings = Windings.on_figure(path, self._rings)

    def containing(self, lon: ArrayLike, lat: ArrayLike) -> tuple[Ints, Ints]:
        """The rows of the points that are inside, each with the feature's owner. Sorted by row, then by owner."""
        lon, lat = broadcast(wrap_longitude(lon), np.clip(lat, -ALMOST_THE_POLE, ALMOST_THE_POLE))
        known = np.flatnonzero(np.isfinite(lon + lat))
        point, owner = inside(self._rings, self._windings.round(np.where(lon == 180, -180, lon)[known], lat[known]))
        return known[point], owner
