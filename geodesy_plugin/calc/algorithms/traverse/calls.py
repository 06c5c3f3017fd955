"""The legs of a traverse as they were measured, and the traverse that they give on the ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.densify import Legs
from ...paths import Path
from ...support.arrays import Floats
from ...support.table import Table

Place = tuple[float, float]  # longitude and latitude
COINCIDENT = 1e-7  # metres, within which two points have no azimuth between them


@dataclass(frozen=True)
class Calls(Table):
    """One row for each leg. Azimuths count from the survey's own north, and lengths are those on the ground.

    A curve is given by its chord, and by the radians through which it turns to the right. A straight leg has 0.
    """

    azimuth: Floats
    distance: Floats
    turn: Floats

    @classmethod
    def with_radii(cls, azimuth: Floats, distance: Floats, radius: Floats) -> Calls:
        """Each curve is the shorter arc, and turns right if its radius is positive. A straight leg's is infinite."""
        return cls(azimuth, distance, 2 * np.arcsin(np.clip(distance / (2 * radius), -1, 1)))

    @property
    def length(self) -> Floats:
        """Along each leg, round its curve."""
        return self.distance / chord_share(self.turn)

    @property
    def shares(self) -> Floats:
        """The compass rule: the share of the misclosure by which each station moves, from 0 at the start to 1."""
        along = np.cumsum(np.append(0, self.length))
        return along / along[-1]


class Misclosure(NamedTuple):
    """From the known end to the computed one, like a call. NaN without a known end."""

    distance: float = np.nan
    azimuth: float = np.nan


class Traverse(NamedTuple):
    path: Path
    lon: Floats  # of each station, from the start on
    lat: Floats
    legs: Legs  # with true azimuths, and lengths on the ellipsoid
    calls: Calls  # as adjusted
    misclosure: Misclosure  # before that


def height_factor(ellipsoid: Ellipsoid, lat: float, height: float) -> float:
    """What a level distance at a height is multiplied by to give that on the ellipsoid, by the Gaussian radius.

    >>> round(height_factor(SPHERE, 45, 637.1), 7)
    0.9999
    """
    at = np.array([lat])
    radius = np.sqrt(ellipsoid.normal_radius(at) * ellipsoid.meridian_radius(at)).item()
    return float(radius / (radius + height))


def chord_share(turn: Floats) -> Floats:
    """The chord of an arc that turns through so many radians, as a share of the arc."""
    return np.sinc(turn / (2 * np.pi))
