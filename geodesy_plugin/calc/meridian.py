"""Distance along a meridian, from the Fourier series of its radius of curvature."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .ellipsoid import Ellipsoid, _also_as_ellipsoid
from .support.arrays import ArrayLike, Floats, broadcast

_SAMPLES = 64  # The flattest ellipsoid allowed needs 17 terms.
_NEWTON_STEPS = 6  # Each doubles the digits, from a first guess that is off by about the flattening.


@_also_as_ellipsoid
def meridian_arc(figure: Ellipsoid, from_lat: ArrayLike, to_lat: ArrayLike) -> Floats:
    """The distance from one latitude to another, north positive.

    >>> from .ellipsoid import WGS84
    >>> meridian_arc(WGS84, 0, 90).round(3).tolist()
    [10001965.729]
    """
    from_lat, to_lat = broadcast(from_lat, to_lat)
    return mean_meridian_radius(figure, from_lat, to_lat) * np.radians(to_lat - from_lat)


@_also_as_ellipsoid
def half_meridian(figure: Ellipsoid) -> float:
    """The distance from pole to pole, which is the greatest on the ellipsoid."""
    return float(np.pi * _series(figure)[0])


@_also_as_ellipsoid
def mean_meridian_radius(figure: Ellipsoid, from_lat: Floats, to_lat: Floats) -> Floats:
    """Arc per radian between two latitudes. Nothing cancels here, however close they are."""
    total = np.radians(from_lat + to_lat)
    span = (to_lat - from_lat) / 180
    radius = np.zeros(total.shape)
    for order, coefficient in reversed(list(enumerate(_series(figure)))):
        radius += coefficient * np.cos(order * total) * np.sinc(order * span)
    return radius


@_also_as_ellipsoid
def latitude_after(figure: Ellipsoid, from_lat: Floats, arc: Floats) -> Floats:
    """The latitude reached after an arc northwards. It exceeds 90 where the arc passes a pole."""
    lat = from_lat + np.degrees(arc / _series(figure)[0])
    for _ in range(_NEWTON_STEPS):
        step = np.degrees((arc - meridian_arc(figure, from_lat, lat)) / figure.meridian_radius(lat))
        lat = lat + step
        if not np.any(np.abs(step) > 1e-7):
            break
    return lat


@lru_cache(maxsize=16)
def _series(figure: Ellipsoid) -> Floats:
    """The coefficients c[k] in radius = sum of c[k] cos(2 k lat), down to rounding error."""
    spectrum = np.fft.rfft(figure.meridian_radius(np.arange(_SAMPLES) * 180 / _SAMPLES)).real / _SAMPLES
    spectrum[1:] *= 2
    return spectrum[: np.argmax(np.abs(spectrum) < 2e-16 * spectrum[0])]
