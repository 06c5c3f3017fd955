"""Lines of sight over the ground, by the method of ITU-R P.452.

At a distance d, the ground has dropped by d² / 2R below the level of the start, where R is the body's radius along
the ray. With that taken off every height the ray is a straight line, and each answer is the greatest or the least of
something along it. Refraction bends a radio ray as if R were larger by a factor k.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..ellipsoid import Ellipsoid
from ..support.arrays import Bools, Floats
from ..support.table import Table
from .ground import Samples
from .rays import NEGLIGIBLE

_ROUNDING = 1e-6  # metres


def curvature(ellipsoid: Ellipsoid, lat: Floats, azimuth: Floats) -> Floats:
    """1 / R along an azimuth, by Euler's formula."""
    eastward = np.sin(np.radians(azimuth)) ** 2
    return (1 - eastward) / ellipsoid.meridian_radius(lat) + eastward / ellipsoid.normal_radius(lat)


def fresnel_radius(wavelength: Floats, length: Floats, distance: Floats) -> Floats:
    """The radius of the first Fresnel zone, at a distance along a link."""
    return np.sqrt(wavelength * distance * np.maximum(length - distance, 0) / length)


@dataclass(frozen=True)
class Horizons(Table):
    """The horizons that the known ground shows. `elevation` and `distance` are NaN for a ray without any."""

    elevation: Floats
    distance: Floats
    least_height: Floats  # from which the target is seen
    first_missing: Floats  # the distance to the nearest missing ground, or NaN
    has_gap: Bools  # whether known ground follows that


def horizons(ground: Iterable[Samples], eye: Floats, target_elevation: Floats, curvature: Floats) -> Horizons:
    """The horizon along each ray, from an eye at a height, towards a target that is far beyond all ground."""
    steepest, highest, nearest_missing, farthest_known = (_Greatest(len(eye)) for _ in range(4))
    target_slope = np.tan(np.radians(target_elevation))
    for samples in ground:
        ray, distance = samples.ray, samples.distance
        level = samples.height - curvature.take(ray) / 2 * distance**2
        steepest.take(samples, (level - eye.take(ray)) / _unless_negligible(distance))
        highest.take(samples, level - target_slope.take(ray) * distance)
        missing = np.isnan(level)
        nearest_missing.take(samples, np.where(missing, -distance, np.nan))
        farthest_known.take(samples, np.where(missing, np.nan, distance))
    has_gap = nearest_missing.distance < farthest_known.distance
    return Horizons(_angle(steepest.value), steepest.distance, highest.value, nearest_missing.distance, has_gap)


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


@dataclass(frozen=True)
class Clearances(Table):
    """How links clear the known ground."""

    horizon: Floats
    back_horizon: Floats
    clearance: Floats
    distance: Floats  # to the least clearance
    fresnel: Floats
    has_gap: Bools

    @property
    def is_clear(self) -> Floats:
        """Whether the ray is clear: 1 or 0, or NaN where only the ground in a gap could block it."""
        return np.select([self.clearance < 0, self.has_gap], [0, np.nan], 1)


def clearances(ground: Iterable[Samples], links: Links) -> Clearances:
    steepest, steepest_back, intrusion, fresnel_intrusion = (_Greatest(len(links)) for _ in range(4))
    has_gap = np.zeros(len(links), dtype=bool)
    for samples in ground:
        link, height = links[samples.ray], samples.height
        out, back = _unless_negligible(samples.distance), _unless_negligible(link.length - samples.distance)
        steepest.take(samples, (height - link.start_height) / out - link.curvature / 2 * out)
        steepest_back.take(samples, (height - link.end_height) / back - link.curvature / 2 * back)
        above_ray = height + link.bulge(samples.distance) - link.ray_height(samples.distance)
        intrusion.take(samples, above_ray)
        between = np.where(np.isnan(back), np.nan, out)
        fresnel_intrusion.take(samples, above_ray / fresnel_radius(link.wavelength, link.length, between))
        has_gap[samples.ray[np.isnan(height)]] = True
    # Rounding must not let the ground block an antenna that stands on it.
    clearance = np.where(np.abs(intrusion.value) < _ROUNDING, 0, -intrusion.value)
    return Clearances(
        _angle(steepest.value),
        _angle(steepest_back.value),
        clearance,
        intrusion.distance,
        -fresnel_intrusion.value,
        has_gap,
    )


class _Greatest:
    """For each ray, the greatest value so far and its distance. NaN is passed over."""

    def __init__(self, count: int) -> None:
        self.value, self.distance = np.full((2, count), np.nan)

    def take(self, samples: Samples, values: Floats) -> None:
        starts = samples.starts
        ray = samples.ray[starts]
        greatest = np.fmax.reduceat(values, starts)
        is_greatest = values == np.repeat(greatest, np.diff(starts, append=len(values)))
        distance = np.fmin.reduceat(np.where(is_greatest, samples.distance, np.nan), starts)
        better = (greatest > self.value[ray]) | np.isnan(self.value[ray])
        self.value[ray[better]], self.distance[ray[better]] = greatest[better], distance[better]


def _unless_negligible(distance: Floats) -> Floats:
    """The distance, or NaN at an antenna's own foot, where the ground is in no direction."""
    return np.where(distance > NEGLIGIBLE, distance, np.nan)


def _angle(slope: Floats) -> Floats:
    return np.degrees(np.arctan(slope))
