"""Places that are equally far from two sites, or from three.

Places are unit vectors from the body's centre. That map to a sphere keeps angles, but for the square of the flattening,
so a true bisector runs close to a great circle. It is found by going along that circle, and then aside until the two
distances agree. Both searches keep a bracket, since distances have kinks near a site's antipode.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...ellipsoid import Ellipsoid
from ...support.arrays import Floats, Ints, norms
from ...support.progress import checkpoint
from ...support.table import Table
from ...support.threads import on_all_cores
from .triangulation import perpendiculars

_NOISE = 1.6e-15  # radii, or 10 nm on the Earth: the rounding in a difference of two distances
_BRACKET = 1.5  # radians to either side of the sphere's answer
_MOST_STEPS = 120


@dataclass(frozen=True)
class Sites:
    ellipsoid: Ellipsoid
    lon: Floats
    lat: Floats

    @cached_property
    def directions(self) -> Floats:
        return directions_of(self.ellipsoid, self.lon, self.lat)

    @property
    def noise(self) -> float:
        return _NOISE * self.ellipsoid.semi_major

    def measure(self, places: Floats, site: Ints) -> tuple[Floats, Floats]:
        """The distances from places to one or more rows of sites, and their gradients in metres per radian."""
        lon, lat = lonlat_of(self.ellipsoid, places)
        azimuth, _, distance = on_all_cores(self.ellipsoid.geod.inv, lon, lat, self.lon[site], self.lat[site])
        east = np.column_stack([-np.sin(np.radians(lon)), np.cos(np.radians(lon)), np.zeros(len(lon))])
        radius = self.ellipsoid.semi_major * (1 - self.ellipsoid.flattening * places[:, 2:] ** 2)
        azimuth = np.radians(azimuth)[..., None]
        return distance, -radius * (np.sin(azimuth) * east + np.cos(azimuth) * np.cross(places, east))

    def chords(self, start: Ints, end: Ints) -> Floats:
        """The vectors between sites. Rounding would tilt a short one, so its drop is worked out from its length."""
        up = self.directions[start]
        chord = self.directions[end] - up
        return chord - (dot(chord, up) + dot(chord, chord) / 2)[:, None] * up


@dataclass(frozen=True)
class Bisectors(Table):
    """Bisectors of pairs of sites, with the axes of their great circles. Angles rise with `left` on the left."""

    left: Ints
    right: Ints
    x_axis: Floats
    y_axis: Floats
    rightwards: Floats

    @classmethod
    def between(cls, sites: Sites, left: Ints, right: Ints) -> Bisectors:
        rightwards = unit(sites.chords(left, right))
        x_axis = perpendiculars(rightwards)
        return cls(left, right, x_axis, np.cross(x_axis, rightwards), rightwards)

    @property
    def pairs(self) -> Ints:
        return np.array([self.left, self.right])

    def angles_of(self, places: Floats) -> Floats:
        return np.arctan2(dot(places, self.y_axis), dot(places, self.x_axis))

    def locate(self, sites: Sites, along: Floats, aside: Floats) -> tuple[Floats, Floats, Floats]:
        """The place at an angle along each bisector, and what `measure` gives there. `aside` is a guess, made true."""
        on_circle = np.cos(along)[:, None] * self.x_axis + np.sin(along)[:, None] * self.y_axis
        places, distances, gradients = np.empty((len(self), 3)), np.empty((2, len(self))), np.empty((2, len(self), 3))
        pairs = self.pairs

        def imbalance(rows: Ints, angle: Floats) -> tuple[Floats, Floats]:
            cos, sin = np.cos(angle)[:, None], np.sin(angle)[:, None]
            places[rows] = cos * on_circle[rows] + sin * self.rightwards[rows]
            distances[:, rows], gradients[:, rows] = distance, gradient = sites.measure(places[rows], pairs[:, rows])
            onwards = cos * self.rightwards[rows] - sin * on_circle[rows]
            return distance[0] - distance[1], dot(gradient[0] - gradient[1], onwards)

        _find_roots(imbalance, aside, sites.noise)
        return places, distances, gradients


def circumcentres(sites: Sites, corners: Ints) -> tuple[Floats, Floats]:
    """The place that is equally far from each row of three sites and sees them counter-clockwise, and that distance."""
    # The bisector of the longest side is the one that rounding moves least.
    sides = sites.directions[np.roll(corners, -1, axis=1)] - sites.directions[corners]
    longest = np.argmax(dot(sides, sides), axis=1)
    first, second, third = np.take_along_axis(corners, (longest[:, None] + np.arange(3)) % 3, axis=1).T
    bisectors = Bisectors.between(sites, first, second)
    along = bisectors.angles_of(np.cross(sites.chords(third, first), sites.chords(third, second)))
    centres, radii, aside = np.empty((len(corners), 3)), np.empty(len(corners)), np.zeros(len(corners))

    def imbalance(rows: Ints, angle: Floats) -> tuple[Floats, Floats]:
        some, offset = bisectors.take(rows), aside[rows]
        places, distances, gradients = some.locate(sites, angle, offset)
        centres[rows], radii[rows], aside[rows] = places, distances[0], offset
        distance, gradient = sites.measure(places, third[rows])
        tangent = np.cross(places, gradients[0] - gradients[1])
        with np.errstate(divide="ignore", invalid="ignore"):
            slope = dot(gradients[0] - gradient, tangent) / dot(tangent, np.cross(places, some.rightwards))
        return distances[0] - distance, slope

    _find_roots(imbalance, along, 2 * sites.noise)
    return centres, radii


def directions_of(ellipsoid: Ellipsoid, lon: Floats, lat: Floats) -> Floats:
    return unit(ellipsoid.position(lon, lat))


def lonlat_of(ellipsoid: Ellipsoid, directions: Floats) -> tuple[Floats, Floats]:
    x, y, z = directions.T
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y) * (1 - ellipsoid.flattening) ** 2))


def angles_between(one: Floats, other: Floats) -> Floats:
    return 2 * np.arctan2(norms(one - other), norms(one + other))


def unit(vectors: Floats) -> Floats:
    return vectors / norms(vectors)[:, None]


def dot(one: Floats, other: Floats) -> Floats:
    return np.einsum("...i,...i->...", one, other)


def _find_roots(function: Callable[[Ints, Floats], tuple[Floats, Floats]], angle: Floats, noise: float) -> None:
    """Move each angle to where a rising function is 0: by Newton's method, or by bisection where that is slow."""
    rows = np.arange(len(angle))
    low, high, before = angle - _BRACKET, angle + _BRACKET, np.full(len(angle), np.inf)
    for _ in range(_MOST_STEPS):
        checkpoint()
        now = angle[rows]
        value, slope = function(rows, now)
        low, high = np.where(value < 0, now, low), np.where(value < 0, high, now)
        with np.errstate(divide="ignore", invalid="ignore"):
            newton = now - value / slope
        gains = (low < newton) & (newton < high) & (np.abs(value) < before / 2)
        goes_on = (np.abs(value) > noise) & (high - low > _NOISE)
        rows = rows[goes_on]
        if not len(rows):
            return
        angle[rows] = np.where(gains, newton, (low + high) / 2)[goes_on]
        low, high, before = low[goes_on], high[goes_on], np.abs(value[goes_on])
