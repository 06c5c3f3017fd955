"""Places and headings on the ellipsoid as vectors in space."""

from __future__ import annotations

import numpy as np

from .ellipsoid import Ellipsoid
from .paths import Arrival
from .support.arrays import Floats
from .tangent_plane import TangentPlanes


def in_space(ellipsoid: Ellipsoid, places: Arrival) -> tuple[Floats, Floats]:
    """The position of each place, and the unit vector along its heading."""
    planes = TangentPlanes.at(ellipsoid, places.lon, places.lat)
    heading = np.radians(places.heading)[:, None]
    return planes.origin, np.sin(heading) * planes.axes[:, 0] + np.cos(heading) * planes.axes[:, 1]
