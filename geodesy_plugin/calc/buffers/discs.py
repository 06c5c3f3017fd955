"""The short cut for a single point, whose rim is its outline."""

from __future__ import annotations

import numpy as np

from ..figure import Figure
from ..paths import Geodesic
from ..shapes.circles import largest_radius
from ..shapes.lines import SHELL, Lines, Vertices
from ..support.arrays import Bools, ends_group, expand, offsets_of, starts_group
from .margins import Margins


def gives_a_disc(figure: Figure, lines: Lines, margins: Margins) -> Bools:
    """For each line, whether it has no length, is all of its feature, and stays well short of the antipode."""
    moves = lines.sum_of_segments(np.hypot(lines.steps(lines.vertices.lon), lines.steps(lines.vertices.lat))) > 0
    distance, is_alone = margins.distance[lines.owner], starts_group(lines.owner) & ends_group(lines.owner)
    return ~moves & is_alone & (distance > 0) & (distance < 0.9 * largest_radius(figure))


def discs(path: Geodesic, points: Lines, margins: Margins) -> Lines:
    margins = margins[points.owner]
    edges = 4 * np.ceil(np.pi / 2 / margins.step(path.figure)).astype(np.int64)
    ring, step = expand(edges + 1)
    centres, azimuth = points.vertices[points.firsts[ring]], -360 * (step % edges[ring]) / edges[ring]
    lon, lat, _ = path.direct(centres.lon, centres.lat, azimuth, margins.distance[ring])
    cover = np.sin(margins.distance / (2 * path.figure.mean_radius)) ** 2
    return Lines(Vertices.at(lon, lat), offsets_of(edges + 1), points.owner, np.full(len(points), SHELL), cover)
