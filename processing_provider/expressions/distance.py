"""The distance between two single geometries, for expressions."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...geodesy_plugin.calc.algorithms.nearest import Index
from ...geodesy_plugin.calc.geometry import read_geometries
from ..crs.frame import Frame
from ..support.geos import from_wkb
from .shortcuts import small_distance

_MOST_BYTES_WORTH_A_TRY = 20_000


def distance_between(frame: Frame, one: bytes, other: bytes) -> float:
    """The distance in metres, as geodesy:nearest measures it. NaN if either geometry is empty."""
    smaller, larger = sorted((one, other), key=len)
    is_small = len(larger) <= _MOST_BYTES_WORTH_A_TRY
    if is_small and (distance := small_distance(frame, from_wkb(smaller), from_wkb(larger))) is not None:
        return distance
    near = _index(frame, larger).nearest(read_geometries(frame, [smaller])[0].flat())
    return float(near.distance[0]) if len(near) else np.nan


@lru_cache(maxsize=4)
def _index(frame: Frame, wkb: bytes) -> Index:
    """The index of a geometry, kept because an expression tends to measure every feature to the same large one."""
    return Index(read_geometries(frame, [wkb])[0].flat())
