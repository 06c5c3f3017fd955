"""The cells of a grid as a quadtree of tiles, each within a ball in space. The grid's projection does not matter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Floats, Ints, norms, starts_group


@dataclass(frozen=True)
class Tiles:
    """One level of the tree. A tile holds so many tiles of the level below, from its `first`."""

    centre: Floats
    radius: Floats
    first: Ints
    size: Ints


def z_order(rows: int, columns: int) -> Ints:
    """A code for each cell, row by row. Without its last two bits it is the code of the cell's tile, and so on."""
    bits = np.arange(max(rows, columns).bit_length())
    down, across = (((np.arange(count)[:, None] >> bits & 1) << 2 * bits).sum(axis=1) for count in (rows, columns))
    return (2 * down[:, None] + across).ravel()


def quadtree(positions: Floats, codes: Ints) -> list[Tiles]:
    """The levels from the cells themselves, which are sorted by their codes, up to a single tile."""
    nothing = np.zeros(len(codes), dtype=np.int64)
    levels = [Tiles(positions, np.zeros(len(codes)), nothing, nothing)]
    while len(codes) > 1:
        below, codes = levels[-1], codes >> 2
        first = np.flatnonzero(starts_group(codes))
        size = np.diff(first, append=len(codes))
        centre = np.add.reduceat(below.centre, first) / size[:, None]
        reach = norms(below.centre - np.repeat(centre, size, axis=0)) + below.radius
        levels.append(Tiles(centre, np.maximum.reduceat(reach, first), first, size))
        codes = codes[first]
    return levels
