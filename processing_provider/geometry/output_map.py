"""The map that a run draws on: the input's own, or that of OUTPUT_CRS.

Everything is measured in the input's frame. Only the finished paths are carried over, to be cut at the new edge.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...geodesy_plugin.calc.geometry.densify import densify
from ...geodesy_plugin.calc.geometry.lines import Lines, Vertices
from ...geodesy_plugin.calc.geometry.seams import welded
from ...geodesy_plugin.calc.paths import Path
from ...geodesy_plugin.calc.support.angles import on_pole
from ...geodesy_plugin.calc.support.arrays import Bools, Floats, norms
from ..crs.frame import Frame
from ..running import DEFAULT_MAX_LENGTH, Job
from ..support.wkb import encode_points
from .builder import GeometryBuilder


class OutputMap:
    """The map of a result, for longitudes and latitudes in the frame `measured_in`. `frame` is the map's own.

    Without a job, it is the map of `measured_in`.
    """

    def __init__(self, job: Job | None, measured_in: Frame) -> None:
        crs = job.arguments.output_crs(measured_in.crs) if job else measured_in.crs
        self.is_own = crs == measured_in.crs
        self.frame = measured_in if self.is_own else Frame(crs)
        self._measured_in = measured_in
        self._shift = job.shift(measured_in, self.frame) if job and not self.is_own else None

    def builder(self, path: Path, *limits: Any, **options: Any) -> GeometryBuilder:
        """A builder for this map. It takes the arguments of a GeometryBuilder that follow its frame."""
        carry = None if self.is_own else partial(self._carried_lines, path)
        return replace(GeometryBuilder(self.frame, path, *limits, **options), carry=carry)

    def from_lonlat(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """Map coordinates, NaN where the map's CRS does not work."""
        return self.frame.from_lonlat(*self._carried(lon, lat))

    def points(self, lon: Floats, lat: Floats) -> tuple[list[bytes], Bools]:
        """A point for each place, and which of the known places the map cannot show."""
        x, y = self.from_lonlat(lon, lat)
        return encode_points(np.column_stack([x, y])), np.isnan(x) & ~np.isnan(lon)

    def project(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """Map coordinates, unchecked."""
        return self.frame.project(*self._carried(lon, lat))

    def noise(self, lon: Floats, lat: Floats) -> Floats:
        """The least deviation that the CRS allows at some places, in metres, or NaN where it does not work.

        Equal-area maps give a place back a millimetre off, whatever is drawn.
        """
        frame = self.frame
        once = frame.unproject(*self.from_lonlat(lon, lat))
        twice = frame.unproject(*frame.project(*once))
        return 2 * norms(frame.ellipsoid.position(*once) - frame.ellipsoid.position(*twice))

    def _carried_lines(self, path: Path, lines: Lines) -> Lines:
        if self._shift and self._shift.is_needed:
            # A shift bends a long path by metres. It moves a pole to a place that must not depend on the longitude.
            lines = welded(densify(path, lines, DEFAULT_MAX_LENGTH))
            lines = lines.with_lon(np.where(on_pole(lines.vertices.lat), 180, lines.vertices.lon))
        elif not (self.frame.antimeridian.breaks and self.frame.meridian == self._measured_in.meridian):
            lines = welded(lines)
        lon, lat = self._carried(lines.vertices.lon, lines.vertices.lat)
        return replace(lines, vertices=Vertices.at(lon, lat, lines.vertices.values))

    def _carried(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        return self._shift(lon, lat) if self._shift else (lon, lat)
