"""Cutting a tangle of lines into upright strips, whose faces can be found one strip at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..support.arrays import Floats
from .lines import Lines, PlanarVertices

_NODES_IN_A_STRIP = 10_000
_LEEWAY = 8  # A border keeps clear of all vertices, and may move by a strip over this to do so.


def in_strips(edges: Lines) -> Iterator[Lines]:
    """One feature's noded edges, each strip with the borders that close its faces. Without many nodes it stays whole.

    Neighbouring strips have the very same vertices on their border.
    """
    x, y = edges.vertices.x, edges.vertices.y
    nodes = len(x) - len(np.unique(x + 1j * y))
    count = min(nodes // _NODES_IN_A_STRIP, len(np.unique(x)) // (2 * _LEEWAY))
    if count < 2:
        yield edges
        return
    edges = replace(edges, vertices=PlanarVertices.at(x, y))
    borders = list(map(_in_widest_gap, np.array_split(np.unique(x), _LEEWAY * count)[_LEEWAY::_LEEWAY]))
    for border in borders:
        edges = _with_crossings(edges, border)
    strip = np.searchsorted(borders, edges.vertices.x[edges.segments] + edges.steps(edges.vertices.x) / 2)
    for each in range(count):
        sides = Lines.of([[(border, y.min()), (border, y.max())] for border in borders[max(each - 1, 0) : each + 1]])
        yield Lines.joined(
            [edges.with_segments(strip == each), replace(sides, feature=edges.feature[[0] * len(sides)])]
        )


def _in_widest_gap(values: Floats) -> float:
    widest = np.diff(values).argmax()
    return float(values[widest : widest + 2].mean())


def _with_crossings(edges: Lines, border: float) -> Lines:
    x, y, starts = edges.vertices.x, edges.vertices.y, edges.segments
    starts = starts[(x[starts] < border) != (x[starts + 1] < border)]
    west, east = starts + (x[starts] > border), starts + (x[starts] < border)  # An edge that comes back is cut alike.
    height = y[west] + (border - x[west]) / (x[east] - x[west]) * (y[east] - y[west])
    return edges.with_inserted(starts, PlanarVertices.at(border, height))
