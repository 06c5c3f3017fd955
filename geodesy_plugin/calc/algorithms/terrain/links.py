"""Radio links: how the ray between two antennas, and its Fresnel zone, clear the ground."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...methods import Points, Ruler
from ...support.arrays import Bools, Floats, Ints
from ...support.table import Table
from .ground import Ground, Samples
from .rays import NEGLIGIBLE, Rays
from .sight import ROUNDING, Greatest, curvature, differs, nan_at_foot, slope_angle, slope_to

FREE_SHARE = 0.6  # of the first Fresnel zone's radius: with that much clear, the ground costs no signal (ITU-R P.530)


def fresnel_radius(wavelength: Floats, length: Floats, distance: Floats) -> Floats:
    """The radius of the first Fresnel zone, at a distance along a link."""
    return np.sqrt(wavelength * distance * np.maximum(length - distance, 0) / length)


@dataclass(frozen=True)
class Links(Table):
    """Radio links. The heights are those of the antennas, on the terrain's own scale. A wavelength may be NaN."""

    length: Floats
    start_height: Floats
    end_height: Floats
    curvature: Floats
    wavelength: Floats

    @property
    def tilt(self) -> Floats:
        return slope_angle((self.end_height - self.start_height) / self.length - self.curvature * self.length / 2)

    @property
    def back_tilt(self) -> Floats:
        return slope_angle((self.start_height - self.end_height) / self.length - self.curvature * self.length / 2)

    def bulge(self, distance: Floats) -> Floats:
        """How far the body rises above the chord between the ends."""
        return self.curvature / 2 * distance * (self.length - distance)

    def ray_height(self, distance: Floats) -> Floats:
        """The height of the ray above the chord between the ends."""
        return self.start_height + (self.end_height - self.start_height) * distance / self.length

    def slope(self, distance: Floats, height: Floats) -> Floats:
        """The slope from the start's antenna to the ground."""
        return slope_to(height - self.start_height, distance, self.curvature)

    def back_slope(self, distance: Floats, height: Floats) -> Floats:
        return slope_to(height - self.end_height, self.length - distance, self.curvature)

    def intrusion(self, distance: Floats, height: Floats) -> Floats:
        """How far the ground rises above the ray."""
        return height + self.bulge(distance) - self.ray_height(distance)

    def fresnel_intrusion(self, distance: Floats, height: Floats) -> Floats:
        """The same in radii of the first Fresnel zone, which has none at the ends."""
        is_between = np.minimum(distance, self.length - distance) > NEGLIGIBLE
        radius = fresnel_radius(self.wavelength, self.length, np.where(is_between, distance, np.nan))
        return self.intrusion(distance, height) / radius

    def start_shortfall(self, distance: Floats, height: Floats) -> Floats:
        """How much higher the start must be to clear the ground, and any Fresnel zone by its free share."""
        return self._shortfall(distance, height) * self.length / nan_at_foot(self.length - distance)

    def end_shortfall(self, distance: Floats, height: Floats) -> Floats:
        return self._shortfall(distance, height) * self.length / nan_at_foot(distance)

    def _shortfall(self, distance: Floats, height: Floats) -> Floats:
        radius = fresnel_radius(np.fmax(self.wavelength, 0), self.length, distance)
        return self.intrusion(distance, height) + FREE_SHARE * radius


@dataclass(frozen=True)
class Clearances(Table):
    """How links clear the known ground."""

    horizon: Floats
    back_horizon: Floats
    clearance: Floats
    distance: Floats  # to the least clearance
    fresnel: Floats
    start_shortfall: Floats  # negative where the antenna is higher than it needs to be
    end_shortfall: Floats
    has_gap: Bools
    dips_below_zero: Bools

    @property
    def is_clear(self) -> Floats:
        """Whether the ray is clear: 1 or 0, or NaN where only the ground in a gap could block it."""
        return np.select([self.clearance < 0, self.has_gap], [0, np.nan], 1)


def link_verdicts(clear: Floats | float, fresnel: Floats | float) -> Ints:
    """0 for a link that is clear, 1 for one that grazes the ground, 2 if it is blocked and 3 if that is unknown."""
    return np.select([np.isnan(clear), np.equal(clear, 0), np.less(fresnel, FREE_SHARE)], [3, 2, 1], 0)


class CheckedLinks(NamedTuple):
    rays: Rays
    links: Links
    found: Clearances
    values: dict[str, Floats]  # the answers, by the names of their fields
    sea_changes_verdict: Bools  # if the ground below 0 is a sea floor
    sea_changes_numbers: Bools  # but not the verdict


def check_links(
    ground: Ground, start: Points, end: Points, feet: Floats, k_factor: float, wavelength: Floats
) -> CheckedLinks:
    """Check links between places that are apart. Their heights are those of masts, on the two rows of `feet`."""
    course = Ruler(ground.ellipsoid).measure(start, end)
    bending = curvature(ground.ellipsoid, start.lat, course.azimuth)
    bending += curvature(ground.ellipsoid, end.lat, course.back_azimuth)
    rays = Rays(start.lon, start.lat, course.azimuth, course.distance)
    masts = Links(course.distance, start.height, end.height, bending / 2 / k_factor, wavelength)
    checked = _trace(ground, rays, masts, feet)
    if (low := checked.found.dips_below_zero).any() and ground.may_have_sea:
        wet = _trace(replace(ground, water_level=0), rays[low], masts[low], np.maximum(feet[:, low], 0))
        before, after = (link_verdicts(each.is_clear, each.fresnel) for each in (checked.found[low], wet.found))
        turns = before != after
        changes = np.any([differs(dry[low], wet.values[name]) for name, dry in checked.values.items()], axis=0)
        checked.sea_changes_verdict[low], checked.sea_changes_numbers[low] = turns, changes & ~turns
    return checked


def _trace(ground: Ground, rays: Rays, masts: Links, feet: Floats) -> CheckedLinks:
    """What the ground does to links, whose heights are given above their feet."""
    links = replace(masts, start_height=feet[0] + masts.start_height, end_height=feet[1] + masts.end_height)
    found = clearances(ground.sample(rays), links)

    def least(own: Floats, shortfall: Floats, other: Floats) -> Floats:
        # Next to an antenna that lies on the ground, no height at the far end frees the Fresnel zone.
        is_hopeless = (other < NEGLIGIBLE) & ~np.isnan(links.wavelength)
        return np.select([is_hopeless, own + shortfall < NEGLIGIBLE], [np.nan, 0], own + shortfall)

    values = {
        "tilt": links.tilt,
        "back_tilt": links.back_tilt,
        "horizon": found.horizon,
        "back_horiz": found.back_horizon,
        "clear": found.is_clear,
        "clearance": found.clearance,
        "obst_dist": found.distance,
        "fresnel": found.fresnel,
        "min_start": least(masts.start_height, found.start_shortfall, masts.end_height),
        "min_end": least(masts.end_height, found.end_shortfall, masts.start_height),
    }
    return CheckedLinks(rays, links, found, values, *np.zeros((2, len(rays)), dtype=bool))


def clearances(ground: Iterable[Samples], links: Links) -> Clearances:
    """How each link clears the samples of its ground."""
    measures = (
        Links.slope,
        Links.back_slope,
        Links.intrusion,
        Links.fresnel_intrusion,
        Links.start_shortfall,
        Links.end_shortfall,
    )
    searches = [Greatest(links, measure) for measure in measures]
    has_gap, dips = np.zeros((2, len(links)), dtype=bool)
    start_ground = np.full(len(links), np.nan)
    for samples in ground:
        own = links[samples.ray]
        for search in searches:
            search.take(samples, own)
        has_gap[samples.ray[np.isnan(samples.height)]] = True
        dips[samples.ray[samples.height < 0]] = True
        is_start = samples.distance == 0
        start_ground[samples.ray[is_start]] = samples.height[is_start]
    values, distances = zip(*(search.result() for search in searches))
    slope, back_slope, intrusion, fresnel_intrusion, start_shortfall, end_shortfall = values
    # Equal masts over a valley have their least clearance at both ends, and rounding must not choose between them.
    is_least_at_start = intrusion - (start_ground - links.start_height) < ROUNDING
    return Clearances(
        horizon=slope_angle(slope),
        back_horizon=slope_angle(back_slope),
        clearance=np.where(np.abs(intrusion) < ROUNDING, 0, -intrusion),
        distance=np.where(is_least_at_start, 0, distances[measures.index(Links.intrusion)]),
        fresnel=-fresnel_intrusion,
        start_shortfall=start_shortfall,
        end_shortfall=end_shortfall,
        has_gap=has_gap,
        dips_below_zero=dips,
    )
