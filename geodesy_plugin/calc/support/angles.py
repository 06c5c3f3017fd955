"""Arithmetic on angles in degrees."""

from __future__ import annotations

import numpy as np

from .arrays import ArrayLike, Bools, Floats

# About 0.1 mm on the Earth: above the noise of map projections, below any survey.
ROUNDING = 1e-9


def wrap_longitude(lon: ArrayLike) -> Floats:
    """Bring longitudes into [-180, 180]. Those already there are returned exactly.

    >>> wrap_longitude([190, -180, 180]).tolist()
    [-170.0, -180.0, 180.0]
    """
    degrees = np.asarray(lon, dtype=float)
    return degrees - 360 * np.round(degrees / 360)


def wrap_azimuth(azimuth: ArrayLike) -> Floats:
    """Bring azimuths into [0, 360)."""
    degrees = np.asarray(azimuth, dtype=float)
    wrapped = degrees - 360 * np.floor(degrees / 360)
    # Text formats keep 15 digits, and would round anything above this to 360.
    return np.where((wrapped >= 360 - 1e-12) | (wrapped < 0), 0.0, wrapped)


def cos_latitude(lat: Floats) -> Floats:
    """The cosine, exactly 0 at a pole and accurate next to one."""
    return np.sin(np.radians(90 - np.abs(lat)))


def on_pole(lat: Floats) -> Bools:
    return np.abs(lat) >= 90 - ROUNDING


def sector_width(start: ArrayLike, end: ArrayLike) -> Floats:
    """The clockwise angle from one azimuth to another. From 0 to 360 is a full circle; from 90 to 90 is nothing."""
    turn = np.subtract(end, start)
    is_whole_turns = np.abs(wrap_longitude(turn)) <= ROUNDING
    return np.where(is_whole_turns, np.where(np.abs(turn) > 180, 360.0, 0.0), wrap_azimuth(turn))


def in_sector(azimuth: Floats, start: float, end: float) -> Bools:
    """Whether azimuths lie clockwise from `start` to `end`, both included. NaN lies in no sector."""
    return wrap_azimuth(azimuth - start + ROUNDING) <= sector_width(start, end) + 2 * ROUNDING
