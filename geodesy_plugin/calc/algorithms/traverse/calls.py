"""The legs of a traverse as they were measured, and the traverse that they give on the ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.densify import Legs
from ...geometry.lines import TOUCHING
from ...paths import Path
from ...support.arrays import Floats, Ints
from ...support.table import Table

Place = tuple[float, float]  # longitude and latitude
COINCIDENT = 1e-7  # metres, within which two points have no azimuth between them
_UNEXPLAINED = 0.02  # the share of a misclosure that a blunder may leave to ordinary errors


@dataclass(frozen=True)
class Calls(Table):
    """One row for each leg. Azimuths count from the survey's own north, and lengths are those on the ground.

    A curve is given by its chord, and by the radians through which it turns to the right. A straight leg has 0.
    """

    azimuth: Floats
    distance: Floats
    turn: Floats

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

    def precision(self, length: float) -> float:
        """How many times the misclosure goes into a length. NaN if there is none to speak of."""
        return length / self.distance if self.distance > TOUCHING else np.nan


class Suspects(NamedTuple):
    """The legs, from 0, in whose distance or bearing one blunder would explain a misclosure, likeliest first."""

    distances: Ints
    bearings: Ints


class Traverse(NamedTuple):
    path: Path
    lon: Floats  # of each station, from the start on
    lat: Floats
    legs: Legs  # with true azimuths, and lengths on the ellipsoid
    calls: Calls  # as adjusted
    misclosure: Misclosure  # before that


def suspects(calls: Calls, misclosure: Misclosure) -> Suspects:
    """Find blunders. A wrong distance moves the end along its leg, and a wrong bearing keeps the leg's length."""
    steps = calls.distance * np.exp(1j * np.radians(calls.azimuth))
    mended = steps - misclosure.distance * np.exp(1j * np.radians(misclosure.azimuth))
    across = misclosure.distance * np.abs(np.sin(np.radians(calls.azimuth - misclosure.azimuth)))
    keeps_direction = (mended * steps.conj()).real > 0

    def explaining(left_over: Floats) -> Ints:
        order = np.argsort(left_over.round(6), kind="stable")
        return order[left_over[order] < _UNEXPLAINED * misclosure.distance]

    return Suspects(
        explaining(np.where(keeps_direction, across, np.inf)), explaining(np.abs(np.abs(mended) - calls.distance))
    )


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
