"""Where a distance along an azimuth leads, and the path there."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import translatable
from ..geometry import Shapes
from ..geometry.densify import Legs, parts_needed
from ..geometry.lines import NEW, OPEN, Lines, Vertices
from ..paths import Path
from ..support.angles import wrap_azimuth
from ..support.arrays import Floats, expand, offsets_of
from .drawing import BuiltGeometries, Canvas

_FARTHEST = 1e12  # metres: beyond this, a number no longer holds its millimetres


class Destinations:
    """The ends of a leg from each start. They are NaN where a value is, and in the rows of `faults`."""

    def __init__(self, path: Path, start: Vertices, azimuth: Floats, metres: Floats) -> None:
        is_too_far = np.abs(metres) > _FARTHEST
        self._path, self._start = path, start
        self._legs = legs = Legs(start.lon, start.lat, wrap_azimuth(azimuth), np.where(is_too_far, np.nan, metres))
        end = legs.at(path, legs.length)
        self.lon, self.lat, self.back_azimuth = end.lon, end.lat, end.back_azimuth(legs.length)
        self.faults = [
            (is_too_far, translatable("the distance is too large")),
            (
                np.isnan(end.lat) & ~np.isnan(start.lat + azimuth + legs.length),
                translatable("the rhumb line reaches a pole, where it ends"),
            ),
        ]

    def draw(self, canvas: Canvas, max_length: float, source: Shapes | None = None) -> Iterator[BuiltGeometries]:
        """Draw the legs, in blocks of bounded size."""
        path, legs = self._path, self._legs
        parts = parts_needed(legs.length, np.minimum(max_length, path.longest_step(legs.lat, self.lat, legs.azimuth)))
        return canvas.builder(path, max_length, source=source).generate(
            np.where(np.isnan(self.lat), 0, parts + 1),
            lambda rows: _trace(path, self._start[rows], legs[rows], parts[rows]),
        )


def _trace(path: Path, start: Vertices, legs: Legs, parts: Floats) -> Lines:
    """One line from each start along its leg, which may be longer than the shortest way to its end."""
    sizes = parts.astype(np.int64) + 1
    leg, step = expand(sizes)
    point = legs[leg].at(path, step / parts[leg] * legs.length[leg])
    first = step == 0
    lon, lat = np.where(first, start.lon[leg], point.lon), np.where(first, start.lat[leg], point.lat)
    vertices = Vertices(lon, lat, start.values[leg], np.where(first, start.source[leg], NEW))
    return Lines(vertices, offsets_of(sizes), np.arange(len(sizes)), np.full(len(sizes), OPEN))
