"""Confidence ellipses: their size, and their outlines on the ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.antipodes import largest_radius
from ...geometry.densify import parts_needed
from ...geometry.lines import SHELL, Lines, Vertices
from ...paths import Geodesic
from ...support.arrays import Floats, expand, offsets_of
from ...support.table import Table

_LEAST_IN_A_QUARTER = 90
_THINNEST_DRAWN = 1e-3  # metres: exact observations leave an ellipse that is all rounding


@dataclass(frozen=True)
class Ellipses(Table):
    """Confidence ellipses. The axes are geodesics from the centre, and NaN where there is no ellipse."""

    lon: Floats
    lat: Floats
    semi_major: Floats
    semi_minor: Floats
    azimuth: Floats

    @classmethod
    def from_information(
        cls, ellipsoid: Ellipsoid, lon: Floats, lat: Floats, information: Floats, squares: Floats
    ) -> Ellipses:
        """The places that add no more than `squares` to the sum of squares, unless they reach round the globe."""
        strength, axes = np.linalg.eigh(information)
        with np.errstate(divide="ignore", invalid="ignore"):
            major, minor = np.sqrt(squares / strength.T)
        unbounded = np.where(major < largest_radius(ellipsoid), 0, np.nan)
        azimuth = np.degrees(np.arctan2(axes[:, 0, 0], axes[:, 1, 0]))
        return cls(lon, lat, major + unbounded, minor + unbounded, azimuth + unbounded)

    def vertex_counts(self, max_length: float) -> Floats:
        """The vertices of each outline, or 0 without one. A multiple of four puts one on the ends of both axes."""
        in_a_quarter = parts_needed(np.pi / 2 * np.nan_to_num(self.semi_major), max_length)
        return np.where(np.isnan(self.semi_major), 0, 4 * np.maximum(in_a_quarter, _LEAST_IN_A_QUARTER) + 1)

    def rings(self, geodesic: Geodesic, max_length: float) -> Lines:
        """One ring for each, with its inside on the left."""
        sizes = self.vertex_counts(max_length).astype(np.int64)
        ring, step = expand(sizes)
        each, parts = self[ring], sizes[ring] - 1
        phase = 2 * np.pi * (step % parts) / parts
        ahead = np.maximum(each.semi_major, _THINNEST_DRAWN) * np.cos(phase)
        left = np.maximum(each.semi_minor, _THINNEST_DRAWN) * np.sin(phase)
        azimuth = each.azimuth - np.degrees(np.arctan2(left, ahead))
        point = geodesic.direct(each.lon, each.lat, azimuth, np.hypot(ahead, left))
        return Lines(
            Vertices.at(point.lon, point.lat), offsets_of(sizes), np.arange(len(self)), np.full(len(self), SHELL)
        )


def squared_radius(confidence: float | Floats, freedom: Floats) -> Floats:
    """The squared radius, in variances, of the circle that holds this share of errors in two dimensions.

    It is twice the quantile of F(2, freedom) if so many residuals gave the variance, and that of χ²(2) if `freedom`
    is infinite. It is NaN if there are none.

    >>> squared_radius(0.95, np.array([1, 10, np.inf, 0])).round(2).tolist()
    [399.0, 8.21, 5.99, nan]
    """
    known = -2 * np.log1p(-confidence)
    few = np.where((freedom > 0) & np.isfinite(freedom), freedom, np.nan)
    return np.where(np.isinf(freedom), known, few * np.expm1(known / few))
