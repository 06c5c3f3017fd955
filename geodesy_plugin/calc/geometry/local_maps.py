"""The way from planes on the ellipsoid to a map, as a quadratic for each, so that no vertex needs the projection.

A map's scale changes by about L/R within a reach L, which a quadratic follows. What is left is a cubic of about L³/R².
Nothing is assumed of the projection: each quadratic is fitted to twelve samples, and what it misses there bounds its
error. A pole, a tear or the map's edge makes that large.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable, Protocol

import numpy as np

from ..support.arrays import Bools, Floats, Ints
from .lines import Lines

# An octagon round the unit disc, and a square within it.
_SAMPLES = np.append(
    np.exp(np.arange(8) * np.pi / 4 * 1j) / np.cos(np.pi / 8), np.exp(np.arange(0.25, 4) * np.pi / 2 * 1j) / 2
)
_TERMS = np.array([_SAMPLES**one * _SAMPLES.conj() ** other for one, other in np.ndindex(3, 3) if one + other < 3])
_FIT = np.linalg.pinv(_TERMS)
_SAFETY = 2  # Anywhere in the disc, a cubic is missed by less than the norm of its misses at the samples.
_EVEN = 0.02  # the share by which the scale may change within the reach


class Planes(Protocol):
    def lift(self, plane: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The longitudes and latitudes of points in the planes. The three arguments are broadcast."""


@dataclass(frozen=True)
class LocalMaps:
    """A quadratic for each plane, that holds within its `reach`. Lengths are in the planes' units."""

    reach: Floats
    coefficients: Any  # six complex columns, for points that are given in reaches
    error: Floats  # how far a point may be drawn from its place; infinite where the map is no quadratic
    bend: Floats  # times the square of an edge's length: how far it is drawn from where it runs in the plane

    @classmethod
    def fitted(
        cls, planes: Planes, reach: Floats, project: Callable[[Floats, Floats], tuple[Floats, Floats]]
    ) -> LocalMaps:
        """`project` takes longitudes and latitudes to the map, or to NaN."""
        samples = reach[:, None] * _SAMPLES
        lon, lat = planes.lift(np.arange(len(reach))[:, None], samples.real, samples.imag)
        x, y = project(lon.ravel(), lat.ravel())
        drawn = (x + 1j * y).reshape(samples.shape)
        relative = drawn - drawn[:, :1]  # A grid's millions would cost the fit its last digits.
        coefficients = np.einsum("ns,st->nt", relative, _FIT)
        missed = np.linalg.norm(relative - np.einsum("nt,ts->ns", coefficients, _TERMS), axis=1)
        coefficients[:, 0] += drawn[:, 0]

        _, back, back_squared, forth, mixed, forth_squared = np.abs(coefficients.T)
        curving = back_squared + mixed + forth_squared
        least_scale = (1 - _EVEN) * np.abs(forth - back)
        is_even = 2 * curving < _EVEN * least_scale
        metres = reach / np.where(is_even, least_scale, 1)
        error = np.where(is_even, _SAFETY * missed * metres, np.inf)
        return cls(reach, coefficients, error, curving * metres / (4 * reach**2))

    @property
    def mirrors(self) -> Bools:
        """Whether each map turns left into right."""
        return np.abs(self.coefficients[:, 1]) > np.abs(self.coefficients[:, 3])

    def draw(self, lines: Lines) -> Lines:
        """Take lines from their features' planes to the map."""
        drawn = self.draw_points(lines.feature, np.diff(lines.offsets), lines.vertices.x + 1j * lines.vertices.y)
        return lines.in_plane(drawn.real, drawn.imag)

    def draw_points(self, plane: Ints, sizes: Ints, point: Any) -> Any:
        """Take runs of so many complex points, each run from its plane, to the map."""
        shift, back, back_squared, forth, mixed, forth_squared = self._scaled.take(np.repeat(plane, sizes), axis=1)
        mirrored = point.conj()
        drawn = point * (forth + forth_squared * point + mixed * mirrored) + mirrored * (back + back_squared * mirrored)
        drawn += shift
        return drawn

    @cached_property
    def _scaled(self) -> Any:
        """The coefficients in rows, for points in the planes' own units."""
        return np.ascontiguousarray(self.coefficients.T / self.reach ** np.array([0, 1, 2, 1, 2, 2])[:, None])
