"""Lines of sight over the ground, by the method of ITU-R P.452.

At a distance d, the ground has dropped by d² / 2R below the level of the start, where R is the body's radius along
the ray. With that taken off every height the ray is a straight line, and each answer is the greatest or the least of
something along it. Refraction bends a radio ray as if R were larger by a factor k.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable, Generic

import numpy as np

from ...ellipsoid import Ellipsoid
from ...support.arrays import Bools, Floats, Ints, ends_group
from ...support.table import SomeTable, Table
from .ground import Samples
from .rays import NEGLIGIBLE

_STEPS = 16  # Each round of the search narrows it to two of them.
_ROUNDS = 5
_PATCHES_AT_ONCE = 2000
_LOTS_HELD = 16  # Many small arrays that live long, among a raster's blocks, keep freed memory from being reused.
_NOISE = 1e-10
ROUNDING = 1e-6  # metres by which the ground may seem to rise into a ray that only touches it


@dataclass(frozen=True)
class _Patches(Table):
    """Patches under rays. `distance` and `bed` have a column for the start, the middle and the end."""

    ray: Ints
    bound: Floats  # above the greatest value within
    distance: Floats
    bed: Floats
    water_level: Floats

    def at(self, share: Floats) -> tuple[Floats, Floats]:
        """The distance and the height at shares of the way, with a row of them for each patch."""
        first, middle, last = self.bed.T[:, :, None]
        bed = first + share * (last - first + (1 - share) * (4 * middle - 2 * (first + last)))
        start, _, end = self.distance.T[:, :, None]
        return start + share * (end - start), np.maximum(bed, self.water_level[:, None])


class Greatest(Generic[SomeTable]):
    """Finds the greatest `measure(ray, distance, height)` for each row of a table of rays. NaN is passed over.

    Within one patch between four cell centres, the ground along a ray is a parabola, which its three samples fix. The
    greatest value may lie between samples, and next to an antenna it may be far above theirs. So the few patches that
    could hold it are kept, and searched closely at the end.
    """

    def __init__(self, rays: SomeTable, measure: Callable[[SomeTable, Floats, Floats], Floats]) -> None:
        self._rays = rays
        self._measure = measure
        self._value, self._distance = np.full((2, len(rays)), np.nan)
        self._patches: list[_Patches] = []

    def take(self, samples: Samples, rays: SomeTable) -> None:
        """Take some samples into account, given the row of the table for each."""
        values = self._measure(rays, samples.distance, samples.height)
        starts = samples.starts
        sizes = np.diff(starts, append=len(values))
        greatest = np.fmax.reduceat(values, starts)
        distance = np.fmin.reduceat(np.where(values == np.repeat(greatest, sizes), samples.distance, np.nan), starts)
        self._improve(samples.ray[starts], greatest, distance)

        # A parabola rises half as far as its control point, which leaves room for a measure that is not quite one.
        first, middle, last = values[:-2], values[1:-1], values[2:]
        bound = np.maximum(np.maximum(first, last), 2 * middle - (first + last) / 2)
        beaten = bound < np.repeat(self._value[samples.ray[starts]], sizes)[1:-1]
        centres = 1 + np.flatnonzero(samples.is_middle[1:-1] & ~beaten & ~np.isnan(middle))
        rows = centres[:, None] + np.arange(-1, 2)
        bed, height = samples.bed[rows], samples.height[rows]
        water_level = np.where(bed < height, height, -np.inf).max(axis=1)
        self._patches.append(
            _Patches(samples.ray[centres], bound[centres - 1], samples.distance[rows], bed, water_level)
        )
        if len(self._patches) > _LOTS_HELD:
            self._patches = [self._contenders()]

    def result(self) -> tuple[Floats, Floats]:
        """The greatest value for each ray, and its distance."""
        if self._patches:
            patches = self._contenders()
            for start in range(0, len(patches), _PATCHES_AT_ONCE):
                self._search(patches[start : start + _PATCHES_AT_ONCE])
        return self._value, self._distance

    def _contenders(self) -> _Patches:
        patches = _Patches.joined(self._patches)
        return patches[~(patches.bound < self._value[patches.ray])]

    def _search(self, patches: _Patches) -> None:
        rays = self._rays[patches.ray[:, None]]
        rows = np.arange(len(patches))
        best = np.full(len(patches), 0.5)
        width = 1.0
        for _ in range(_ROUNDS):
            share = np.clip(best[:, None] + width * np.linspace(-0.5, 0.5, _STEPS + 1), 0, 1)
            distance, height = patches.at(share)
            values = np.fmax(self._measure(rays, distance, height), -np.inf)
            step = values.argmax(axis=1)
            best = share[rows, step]
            width *= 2 / _STEPS
        value, place = values[rows, step], distance[rows, step]
        order = np.lexsort((value, patches.ray))
        order = order[ends_group(patches.ray[order])]
        order = order[value[order] > self._value[patches.ray[order]] + _NOISE]
        self._improve(patches.ray[order], value[order], place[order])

    def _improve(self, ray: Ints, value: Floats, distance: Floats) -> None:
        better = (value > self._value[ray]) | np.isnan(self._value[ray])
        self._value[ray[better]] = value[better]
        self._distance[ray[better]] = distance[better]


def curvature(ellipsoid: Ellipsoid, lat: Floats, azimuth: Floats) -> Floats:
    """1 / R along an azimuth, by Euler's formula."""
    eastward = np.sin(np.radians(azimuth)) ** 2
    return (1 - eastward) / ellipsoid.meridian_radius(lat) + eastward / ellipsoid.normal_radius(lat)


@dataclass(frozen=True)
class Sights(Table):
    """Views from an eye at a height, up the slope `aim` towards a target that is far beyond all ground."""

    eye: Floats
    aim: Floats
    curvature: Floats

    def slope(self, distance: Floats, height: Floats) -> Floats:
        """The slope from the eye to the ground."""
        return slope_to(height - self.eye, distance, self.curvature)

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
        return slope_angle(self.slope)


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


def differs(one: Floats, other: Floats) -> Bools:
    """Whether answers differ by more than a hundredth of a metre or of a degree, or in being NaN."""
    return ~np.isclose(one, other, rtol=0, atol=0.01, equal_nan=True)


def slope_to(rise: Floats, distance: Floats, curvature: Floats) -> Floats:
    return rise / nan_at_foot(distance) - curvature / 2 * distance


def nan_at_foot(distance: Floats) -> Floats:
    """The distance, or NaN at an antenna's own foot, where the ground is in no direction."""
    return np.where(distance > NEGLIGIBLE, distance, np.nan)


def slope_angle(slope: Floats) -> Floats:
    return np.degrees(np.arctan(slope))
