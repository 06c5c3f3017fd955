"""Lines of sight over the ground, by the method of ITU-R P.452.

At a distance d, the ground has dropped by d² / 2R below the level of the start, where R is the body's radius along
the ray. With that taken off every height the ray is a straight line, and each answer is the greatest or the least of
something along it. Refraction bends a radio ray as if R were larger by a factor k.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...support.arrays import Bools, Floats
from ...support.table import Table
from .greatest import Greatest
from .ground import Samples
from .rays import NEGLIGIBLE

FREE_SHARE = 0.6  # of the first Fresnel zone's radius: with that much clear, the ground costs no signal (ITU-R P.530)
ROUNDING = 1e-6  # metres by which the ground may seem to rise into a ray that only touches it


def curvature(ellipsoid: Ellipsoid, lat: Floats, azimuth: Floats) -> Floats:
    """1 / R along an azimuth, by Euler's formula."""
    eastward = np.sin(np.radians(azimuth)) ** 2
    return (1 - eastward) / ellipsoid.meridian_radius(lat) + eastward / ellipsoid.normal_radius(lat)


def fresnel_radius(wavelength: Floats, length: Floats, distance: Floats) -> Floats:
    """The radius of the first Fresnel zone, at a distance along a link."""
    return np.sqrt(wavelength * distance * np.maximum(length - distance, 0) / length)


@dataclass(frozen=True)
class Sights(Table):
    """Views from an eye at a height, up the slope `aim` towards a target that is far beyond all ground."""

    eye: Floats
    aim: Floats
    curvature: Floats

    def slope(self, distance: Floats, height: Floats) -> Floats:
        """The slope from the eye to the ground."""
        return _slope(height - self.eye, distance, self.curvature)

    def eye_to_graze(self, distance: Floats, height: Floats) -> Floats:
        """The height from which the target is seen just over the ground."""
        return height - (self.curvature / 2 * distance + self.aim) * distance


@dataclass(frozen=True)
class Horizons(Table):
    """The horizons that the known ground shows. `slope` and `distance` are NaN for a ray without any."""

    slope: Floats
    distance: Floats
    least_height: Floats  # from which the target is seen
    first_missing: Floats  # the distance to the nearest missing ground, or NaN
    has_gap: Bools  # whether known ground follows that
    dips_below_zero: Bools

    @property
    def elevation(self) -> Floats:
        return _angle(self.slope)


def horizons(ground: Iterable[Samples], sights: Sights) -> Horizons:
    """The horizon along each ray. An aim may be NaN, where the least height is of no interest."""
    steepest = Greatest(sights, Sights.slope)
    highest = Greatest(sights, Sights.eye_to_graze)
    first_missing, last_known = np.full((2, len(sights)), np.nan)
    dips = np.zeros(len(sights), dtype=bool)
    for samples in ground:
        own = sights[samples.ray]
        steepest.take(samples, own)
        highest.take(samples, own)
        ray, missing = samples.ray[samples.starts], np.isnan(samples.height)
        for extreme, so_far, counts in ((np.fmin, first_missing, missing), (np.fmax, last_known, ~missing)):
            found = extreme.reduceat(np.where(counts, samples.distance, np.nan), samples.starts)
            so_far[ray] = extreme(so_far[ray], found)
        dips[samples.ray[samples.height < 0]] = True
    return Horizons(*steepest.result(), highest.result()[0], first_missing, first_missing < last_known, dips)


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
        return _angle((self.end_height - self.start_height) / self.length - self.curvature * self.length / 2)

    @property
    def back_tilt(self) -> Floats:
        return _angle((self.start_height - self.end_height) / self.length - self.curvature * self.length / 2)

    def bulge(self, distance: Floats) -> Floats:
        """How far the body rises above the chord between the ends."""
        return self.curvature / 2 * distance * (self.length - distance)

    def ray_height(self, distance: Floats) -> Floats:
        """The height of the ray above the chord between the ends."""
        return self.start_height + (self.end_height - self.start_height) * distance / self.length

    def slope(self, distance: Floats, height: Floats) -> Floats:
        """The slope from the start's antenna to the ground."""
        return _slope(height - self.start_height, distance, self.curvature)

    def back_slope(self, distance: Floats, height: Floats) -> Floats:
        return _slope(height - self.end_height, self.length - distance, self.curvature)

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
        return self._shortfall(distance, height) * self.length / _unless_negligible(self.length - distance)

    def end_shortfall(self, distance: Floats, height: Floats) -> Floats:
        return self._shortfall(distance, height) * self.length / _unless_negligible(distance)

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
    for samples in ground:
        own = links[samples.ray]
        for search in searches:
            search.take(samples, own)
        has_gap[samples.ray[np.isnan(samples.height)]] = True
        dips[samples.ray[samples.height < 0]] = True
    values, distances = zip(*(search.result() for search in searches))
    slope, back_slope, intrusion, fresnel_intrusion, start_shortfall, end_shortfall = values
    return Clearances(
        horizon=_angle(slope),
        back_horizon=_angle(back_slope),
        clearance=np.where(np.abs(intrusion) < ROUNDING, 0, -intrusion),
        distance=distances[measures.index(Links.intrusion)],
        fresnel=-fresnel_intrusion,
        start_shortfall=start_shortfall,
        end_shortfall=end_shortfall,
        has_gap=has_gap,
        dips_below_zero=dips,
    )


def _slope(rise: Floats, distance: Floats, curvature: Floats) -> Floats:
    return rise / _unless_negligible(distance) - curvature / 2 * distance


def _unless_negligible(distance: Floats) -> Floats:
    """The distance, or NaN at an antenna's own foot, where the ground is in no direction."""
    return np.where(distance > NEGLIGIBLE, distance, np.nan)


def _angle(slope: Floats) -> Floats:
    return np.degrees(np.arctan(slope))
