"""Whether the ground hides something in the sky, and how far the terrain's answer can be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..support.arrays import Bools, Floats
from .ground import Ground
from .rays import Rays
from .sight import curvature, horizons

_HIGHEST_ON_EARTH = 8849.0  # metres: Mount Everest


@dataclass(frozen=True)
class Skyline:
    horizon: Floats
    distance: Floats
    least_height: Floats  # NaN for a ray that is still going down at its end, which no height would free
    is_clear: Floats  # 1 or 0, or NaN where unknown ground in a gap could reach the ray
    has_gap: Bools
    ends_early: Bools  # whether the terrain ends for good where unknown ground could reach the ray


def skyline(ground: Ground, rays: Rays, eye: Floats, elevation: Floats, advance: Callable[[float], None]) -> Skyline:
    """Trace rays towards the sky, for arrays in the shape of `elevation`. Where that is NaN, nothing is traced."""
    traced = ~np.isnan(elevation + rays.azimuth)

    def spread(values: Floats | Bools, otherwise: Floats | float) -> Any:
        whole = np.full(traced.shape, otherwise)
        whole[traced] = values
        return whole

    rays = rays[traced]
    eye = np.broadcast_to(eye, traced.shape)[traced]
    slope = np.tan(np.radians(elevation[traced]))
    bending = curvature(ground.ellipsoid, rays.lat, rays.azimuth)
    seen = horizons(ground.along(rays, advance), eye, elevation[traced], bending)
    ray_height = eye + slope * seen.first_missing + bending / 2 * seen.first_missing**2
    within_reach = ray_height < (_HIGHEST_ON_EARTH if ground.ellipsoid.is_earth else np.inf)
    is_clear = np.select([seen.elevation > elevation[traced], seen.has_gap & within_reach], [0, np.nan], 1)
    # Straight overhead there is no azimuth, and no ground in the way.
    overhead = elevation > 0
    return Skyline(
        spread(seen.elevation, np.nan),
        spread(seen.distance, np.nan),
        spread(
            np.where(slope + bending * rays.length < 0, np.nan, seen.least_height), np.where(overhead, -np.inf, np.nan)
        ),
        spread(is_clear, overhead.astype(float)),
        spread(seen.has_gap, False),
        spread(within_reach & ~seen.has_gap, False),
    )
