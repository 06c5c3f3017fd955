"""Whether the ground hides something in the sky, and how far the terrain's answer can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...paths import Geodesic
from ...support.arrays import Bools, Floats
from .grid import highest_around
from .ground import Ground
from .rays import NEGLIGIBLE, Rays
from .sight import Sights, curvature, differs, horizons

HIGHEST_ON_EARTH = 8849.0  # metres: Mount Everest
_UNSEEN_RISE = 100.0  # metres by which the ground beyond a raster is taken to top the highest near its edge


@dataclass(frozen=True)
class Skyline:
    horizon: Floats
    distance: Floats
    least_mast: Floats  # NaN for a ray that is still going down at its end, which no height would free
    is_clear: Floats  # 1 or 0, or NaN where unknown ground in a gap could reach the ray
    has_gap: Bools
    ends_early: Bools  # whether the terrain ends for good while the ray is as low as the hills around
    dips_below_zero: Bools
    sea_changes_verdict: Bools  # if the ground below 0 is a sea floor
    sea_changes_numbers: Bools  # but not the verdict


def skyline(ground: Ground, rays: Rays, foot: Floats, mast: Floats, elevation: Floats) -> Skyline:
    """Trace rays from masts to the sky, for arrays in the shape of `elevation`. Where that is NaN, none is traced."""
    dry = _trace(ground, rays, foot, mast, elevation)
    if not ((low := dry.dips_below_zero).any() and ground.may_have_sea):
        return dry
    wet = _trace(replace(ground, water_level=0), rays, np.maximum(foot, 0), mast, np.where(low, elevation, np.nan))
    turns = low & differs(dry.is_clear, wet.is_clear)
    changes = low & (differs(dry.horizon, wet.horizon) | differs(dry.least_mast, wet.least_mast))
    return replace(dry, sea_changes_verdict=turns, sea_changes_numbers=changes & ~turns)


def _trace(ground: Ground, rays: Rays, foot: Floats, mast: Floats, elevation: Floats) -> Skyline:
    traced = ~np.isnan(elevation + rays.azimuth)

    def spread(values: Floats | Bools, otherwise: Floats | float) -> Any:
        whole = np.full(traced.shape, otherwise)
        whole[traced] = values
        return whole

    rays = rays[traced]
    eye = np.broadcast_to(foot + mast, traced.shape)[traced]
    slope = np.tan(np.radians(elevation[traced]))
    bending = curvature(ground.ellipsoid, rays.lat, rays.azimuth)
    seen = horizons(ground.sample(rays), Sights(eye, slope, bending))
    ray_height = eye + slope * seen.first_missing + bending / 2 * seen.first_missing**2
    within_reach = ray_height < (HIGHEST_ON_EARTH if ground.ellipsoid.is_earth else np.inf)
    is_clear = np.select([seen.elevation > elevation[traced], seen.has_gap & within_reach], [0, np.nan], 1)
    ends_early = within_reach & ~seen.has_gap
    hills = _highest_around_end(ground, rays[ends_early], seen.first_missing[ends_early])
    ends_early[ends_early] = ~(ray_height[ends_early] > hills + _UNSEEN_RISE)
    # Straight overhead there is no azimuth, and no ground in the way.
    overhead = elevation > 0
    least_height = np.where(slope + bending * rays.length < 0, np.nan, seen.least_height)
    least_mast = spread(least_height, np.where(overhead, -np.inf, np.nan)) - foot
    return Skyline(
        spread(seen.elevation, np.nan),
        spread(seen.distance, np.nan),
        np.where(least_mast < NEGLIGIBLE, 0, least_mast),
        spread(is_clear, overhead.astype(float)),
        spread(seen.has_gap, False),
        spread(ends_early, False),
        spread(seen.dips_below_zero, False),
        *np.zeros((2, *traced.shape), dtype=bool),
    )


def _highest_around_end(ground: Ground, rays: Rays, distance: Floats) -> Floats:
    end = Geodesic(ground.ellipsoid).direct(rays.lon, rays.lat, rays.azimuth, distance)
    return np.maximum(highest_around(ground.grid, *ground.grid.to_cells(end.lon, end.lat)), ground.water_level)
