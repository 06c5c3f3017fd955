"""Every place on a sphere that fits two observations that were taken there. Over long distances there can be several.

On a given meridian, a bearing or a range is a linear equation in the cosine and sine of the latitude. Two give both,
and that their squares add up to 1 is a trigonometric polynomial of degree four in the longitude.
"""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, Ints
from .observations import Observations, Trials

_DEGREE = 4
_NEARLY_REAL = 0.2  # radians. Two solutions that are close on the ellipsoid can be a complex pair on the sphere.
_LEAST_LEADING = 1e-12  # of the largest coefficient: some bearings lower the degree


def spherical_resections(one: Observations, other: Observations, north: Floats, radius: float) -> Trials:
    """The places for each pair of rows. `north` is the true azimuth from which a pair's readings count."""
    pair, lon = _longitudes(one, other, north, radius)
    one, other, north, lon = one[pair], other[pair], north[pair], lon[:, None]
    cosine, sine, determinant = _solved(one, other, north, radius, lon)
    lat = np.arctan2(sine * determinant, cosine * determinant)
    fits = np.abs(lat) < np.pi / 2
    for each in (one, other):  # The equation of a bearing also holds for the opposite one.
        a, b, right = _equation(each, north + 90, radius, lon)
        fits &= each.is_range[:, None] | (a * np.cos(lat) + b * np.sin(lat) > right)
    return Trials(one.group, np.degrees(lon[:, 0]), np.degrees(lat[:, 0]))[fits[:, 0]]


def _longitudes(one: Observations, other: Observations, north: Floats, radius: float) -> tuple[Ints, Floats]:
    """The polynomial's roots in radians, each with its pair. They are the eigenvalues of its companion matrix."""
    order = 2 * _DEGREE
    samples = np.linspace(0, 2 * np.pi, order + 1, endpoint=False)
    cosine, sine, determinant = _solved(one, other, north, radius, samples)
    falling = np.fft.fftshift(np.fft.fft(cosine**2 + sine**2 - determinant**2), axes=1)[:, ::-1]
    least = _LEAST_LEADING * np.abs(falling).max(axis=1, keepdims=True) + np.finfo(float).tiny
    companion = np.tile(np.eye(order, k=-1, dtype=complex), (len(one), 1, 1))
    companion[:, 0] = -falling[:, 1:] / np.where(np.abs(falling[:, :1]) < least, least, falling[:, :1])
    roots = np.linalg.eigvals(companion)
    off_circle = np.abs(roots) - 1
    pair, root = np.nonzero(np.abs(off_circle) < _NEARLY_REAL)
    return pair, (np.angle(roots) + off_circle)[pair, root]  # A complex pair gives one on either side.


def _solved(
    one: Observations, other: Observations, north: Floats, radius: float, lon: Floats
) -> tuple[Floats, Floats, Floats]:
    """By Cramer's rule, the numerators of the latitude's cosine and sine, and their denominator."""
    a1, b1, right1 = _equation(one, north, radius, lon)
    a2, b2, right2 = _equation(other, north, radius, lon)
    return right1 * b2 - right2 * b1, a1 * right2 - a2 * right1, a1 * b2 - a2 * b1


def _equation(rows: Observations, north: Floats, radius: float, lon: Floats) -> tuple[Floats, Floats, Floats]:
    """The terms of a cos(lat) + b sin(lat) = right, by row and longitude."""
    is_range = rows.is_range[:, None]
    azimuth = np.radians(rows.reading + north)[:, None]
    east = np.radians(rows.lon)[:, None] - lon
    lat = np.radians(rows.lat)[:, None]
    up, out, aside = np.sin(lat), np.cos(lat) * np.cos(east), np.cos(lat) * np.sin(east)
    return (
        np.where(is_range, out, np.sin(azimuth) * up),
        np.where(is_range, up, -np.sin(azimuth) * out),
        np.where(is_range, np.cos(rows.ranges / radius)[:, None], np.cos(azimuth) * aside),
    )
