"""Simplifying lines: leaving out the vertices that make no difference."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..support.arrays import Floats, norms, offsets_of, sum_by
from .lines import Lines


def simplified(ellipsoid: Ellipsoid, lines: Lines, within: Floats) -> Lines:
    """Replace runs of 2, 4, 8, ... segments by one, if its chord in space stays `within` a distance for each feature.

    >>> track = Lines.of([[(0, 0), (0.001, 0.000001), (0.002, 0), (0.002, 0.001)]])
    >>> simplified(WGS84, track, np.array([1.0])).vertices.lon.tolist()
    [0.0, 0.002, 0.002]
    """
    position = ellipsoid.position(lines.vertices.lon, lines.vertices.lat)
    line = lines.line_of_vertex
    kept = np.ones(len(line), dtype=bool)
    rows = lines.segments
    run = 1
    while len(rows) and run < np.diff(lines.offsets).max():
        run *= 2
        first = rows - (rows - lines.firsts[line[rows]]) % run
        last = np.minimum(first + run, lines.lasts[line[rows]])
        chord, offset = position[last] - position[first], position[rows] - position[first]
        along = np.clip(np.einsum("ni,ni->n", chord, offset) / np.maximum(norms(chord) ** 2, 1e-300), 0, 1)
        fits = norms(offset - along[:, None] * chord) <= within[lines.feature[line[rows]]]
        whole = sum_by(first, fits, len(line))[first] == last - first
        kept[rows[whole & (rows > first)]] = False
        rows = rows[whole]
    return replace(lines, vertices=lines.vertices[kept], offsets=offsets_of(kept)[lines.offsets])
