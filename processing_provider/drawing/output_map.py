"""The map that a run draws on: the input's own, or that of OUTPUT_CRS.

Everything is measured in the input's frame. Only the finished paths are carried over, to be cut at the new edge.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...geodesy_plugin.calc.paths import Path
from ...geodesy_plugin.calc.shapes.densify import densify
from ...geodesy_plugin.calc.shapes.enclosure import with_covers
from ...geodesy_plugin.calc.shapes.lines import NEW, Lines
from ...geodesy_plugin.calc.support import Floats, Ints, wrap_longitude
from ..crs.datum import datum_of
from ..crs.frame import Frame
from ..running import DEFAULT_MAX_LENGTH, Job
from .canvas import Canvas, Drawn, outside_the_crs


class OutputMap:
    """Takes longitudes and latitudes in the frame `measured_in`. `frame` is that of the map."""

    def __init__(self, job: Job, measured_in: Frame) -> None:
        crs = job.arguments.output_crs(measured_in.crs)
        self.is_own = crs == measured_in.crs
        self.frame = measured_in if self.is_own else Frame(crs)
        self._measured_in, self._shifts = measured_in, job.context.transformContext()
        self._same_datum = self.is_own or datum_of(crs).lon_lat == datum_of(measured_in.crs).lon_lat
        self._carried(*np.empty((2, 0)))  # Another planet is refused before the work.

    def canvas(self, path: Path, *limits: Any, **options: Any) -> Canvas:
        """Takes the arguments of a Canvas that follow its frame."""
        if self.is_own:
            return Canvas(self.frame, path, *limits, **options)
        return replace(_OtherCanvas(self.frame, path, *limits, **options), output_map=self)

    def place(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """NaN where the map's CRS does not work."""
        return self.frame.place(*self._carried(lon, lat))

    def carry(self, path: Path, lines: Lines) -> Lines:
        if not self._same_datum:  # A shift bends a long path by metres.
            lines = densify(path, lines, DEFAULT_MAX_LENGTH)
        lon, lat = self._carried(lines.vertices.lon, lines.vertices.lat)
        return replace(lines, vertices=replace(lines.vertices, lon=lon, lat=lat, source=np.full(len(lon), NEW)))

    def _carried(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        if self.is_own:
            return lon, lat
        if self._same_datum:
            return wrap_longitude(lon + (self._measured_in.meridian - self.frame.meridian)), lat
        return self.frame.taken_from(self._measured_in, lon, lat, self._shifts)


@dataclass(frozen=True)
class _OtherCanvas(Canvas):
    output_map: Any = None

    def _in_slices(self, sizes: Floats, make: Callable[[Ints], Lines]) -> Iterator[Drawn]:
        lost: list[Ints] = []

        def carried(rows: Ints) -> Lines:
            # What a ring encloses is decided where it was made.
            lines = self.output_map.carry(self.path, with_covers(self.path, make(rows), oriented=self.oriented))
            unplaced = lines.of_same_owner(np.isnan(np.add.reduceat(lines.vertices.lon, lines.firsts)))
            lost.append(rows[np.unique(lines.owner[unplaced])])
            return lines[~unplaced]

        for drawn in super()._in_slices(sizes, carried):
            if lost:
                drawn.faults.insert(0, (lost.pop(), outside_the_crs()))
            yield drawn
