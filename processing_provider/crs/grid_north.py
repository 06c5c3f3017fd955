"""Where a map's grid north points on the ground.

Small steps east and north are projected, which gives the map's local stretching and turning. Undoing that for a step
along the grid gives its direction. This holds in any projection; in a conformal one it is the meridian convergence.
"""

from __future__ import annotations

import numpy as np

from ...geodesy_plugin.calc import Geodesic
from ...geodesy_plugin.calc.support import Floats, wrap_longitude
from .frame import Frame

_STEP = 2e-6  # radii, or 13 m on the Earth: far above rounding, and far below any bend of the grid


def grid_north(frame: Frame, lon: Floats, lat: Floats) -> Floats:
    """The true azimuth of grid north. NaN off the map."""
    if frame.degrees_per_unit:
        return np.zeros(len(lon))
    lon = wrap_longitude(lon)
    here = np.array(frame.from_lonlat(lon, lat))
    east, north = (_step_on_map(frame, lon, lat, here, azimuth) for azimuth in (90, 0))
    x, y = frame.datum.grid_north
    handedness = np.sign(east[0] * north[1] - east[1] * north[0])
    return np.degrees(np.arctan2(handedness * (x * north[1] - y * north[0]), handedness * (y * east[0] - x * east[1])))


def _step_on_map(frame: Frame, lon: Floats, lat: Floats, here: Floats, azimuth: float) -> Floats:
    """The mean of the steps ahead and behind, or the shorter one where the other leaps across the map."""
    ends = (
        Geodesic(frame.ellipsoid).direct(lon, lat, azimuth, way * _STEP * frame.ellipsoid.semi_major) for way in (1, -1)
    )
    ahead, behind = (way * (np.array(frame.project(end.lon, end.lat)) - here) for way, end in zip((1, -1), ends))
    ahead_size, behind_size = (np.nan_to_num(np.hypot(*step), nan=np.inf) for step in (ahead, behind))
    return np.select(
        [ahead_size > 2 * behind_size, behind_size > 2 * ahead_size], [behind, ahead], (ahead + behind) / 2
    )
