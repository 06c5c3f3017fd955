"""Which polygons of a plane are invalid. GEOS is asked only about those that arrays cannot vouch for."""

from __future__ import annotations

import numpy as np

from ...geodesy_plugin.calc.geometry.lines import OPEN, Lines
from ...geodesy_plugin.calc.support.arrays import Bools, ends_group, starts_group
from .polygonize import geometries

_ROUNDING = 1e-12


def invalid_polygons(lines: Lines) -> list[int]:
    if not len(rings := lines[lines.role != OPEN]):
        return []
    is_alone = starts_group(rings.feature) & ends_group(rings.feature)
    if not len(doubtful := rings[~(is_alone & _is_star_shaped(rings))]):
        return []
    return [feature for feature, polygon in geometries(doubtful) if not polygon.isGeosValid()]


def _is_star_shaped(rings: Lines) -> Bools:
    """Whether each ring goes once round the mean of its vertices, always the same way. Then it cannot meet itself."""
    sizes, firsts, lasts = np.diff(rings.offsets), rings.firsts, rings.lasts
    x, y = (
        each - np.repeat(np.add.reduceat(each, firsts) / sizes, sizes) for each in (rings.vertices.x, rings.vertices.y)
    )
    next_x, next_y = np.roll(x, -1), np.roll(y, -1)
    ahead, behind = x * next_y, y * next_x
    way = np.sign(ahead - behind) * (np.abs(ahead - behind) > _ROUNDING * np.abs(ahead))
    rises = ((y < 0) & (next_y >= 0)).astype(np.int64)
    way[lasts] = rises[lasts] = 0
    is_closed = (x[firsts] == x[lasts]) & (y[firsts] == y[lasts])
    return is_closed & (np.abs(np.add.reduceat(way, firsts)) == sizes - 1) & (np.add.reduceat(rises, firsts) == 1)
