"""The way from tangent planes to a map, as a quadratic for each plane, so that no vertex needs the projection.

A map's scale changes by about L/R within a reach L, which a quadratic follows. What is left is a cubic of about L³/R².
Nothing is assumed of the projection: each quadratic is fitted to twelve samples, and what it misses there bounds its
error. A pole, a tear or the map's edge makes that large.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..support.arrays import Floats
from .lines import Lines
from .tangent_plane import TangentPlanes

# An octagon round the unit disc, and a square within it.
_SAMPLES = np.append(
    np.exp(np.arange(8) * np.pi / 4 * 1j) / np.cos(np.pi / 8), np.exp(np.arange(0.25, 4) * np.pi / 2 * 1j) / 2
)
_TERMS = np.array([_SAMPLES**one * _SAMPLES.conj() ** other for one, other in np.ndindex(3, 3) if one + other < 3])
_FIT = np.linalg.pinv(_TERMS)
_SAFETY = 2  # Anywhere in the disc, a cubic is missed by less than the norm of its misses at the samples.
_EVEN = 0.02  # the share by which the scale may change within the reach


@dataclass(frozen=True)
class LocalMaps:
    """A quadratic for each plane, that holds within its `reach`. Lengths are metres on the ground."""

    reach: Floats
    coefficients: Any  # six complex columns, for points that are given in reaches
    error: Floats  # how far a point may be drawn from its place; infinite where the map is no quadratic
    bend: Floats  # times the square of an edge's length: how far it is drawn from where it runs in the plane

    @classmethod
    def fitted(
        cls, planes: TangentPlanes, reach: Floats, project: Callable[[Floats, Floats], tuple[Floats, Floats]]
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

    def draw(self, lines: Lines) -> Lines:
        """Take lines from their features' planes to the map."""
        sizes = np.diff(lines.offsets)
        scaled = self.coefficients / self.reach[:, None] ** np.array([0, 1, 2, 1, 2, 2])
        shift, back, back_squared, forth, mixed, forth_squared = (
            np.repeat(each, sizes) for each in scaled[lines.feature].T
        )
        point = lines.vertices.x + 1j * lines.vertices.y
        mirrored = point.conj()
        drawn = point * (forth + forth_squared * point + mixed * mirrored) + mirrored * (back + back_squared * mirrored)
        drawn += shift
        return lines.in_plane(drawn.real, drawn.imag)
