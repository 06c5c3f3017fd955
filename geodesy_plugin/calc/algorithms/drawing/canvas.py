"""The map that a result is drawn on. Only finished paths are carried over to it, to be cut at its own edge."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...geometry.densify import densify
from ...geometry.lines import Lines, Vertices
from ...geometry.map_frame import MapFrame, Transform
from ...geometry.seams import welded
from ...geometry.wkb import encode_points
from ...paths import Path
from ...support.angles import on_pole
from ...support.arrays import Bools, Floats, norms
from .builder import GeometryBuilder

DEFAULT_MAX_LENGTH = 50_000.0  # metres between the vertices of a drawn path


@dataclass
class Canvas:
    """A map to draw on. If places were measured in another frame, `carry` takes them into this one."""

    frame: MapFrame
    carry: Transform | None = None
    shifts_datum: bool = False
    keeps_seams: bool = False  # Both frames are cut along one meridian.

    @property
    def is_own(self) -> bool:
        return self.carry is None

    def builder(self, path: Path, *limits: Any, **options: Any) -> GeometryBuilder:
        """A builder for this map. It takes the arguments of a GeometryBuilder that follow its frame."""
        carry = None if self.is_own else partial(self._carry_lines, path)
        return replace(GeometryBuilder(self.frame, path, *limits, **options), carry=carry)

    def from_lonlat(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """Map coordinates, NaN where the map's CRS does not work."""
        return self.frame.from_lonlat(*self._carry(lon, lat))

    def points(self, lon: Floats, lat: Floats) -> tuple[list[bytes], Bools]:
        """A point for each place, and which of the known places the map cannot show."""
        x, y = self.from_lonlat(lon, lat)
        return encode_points(np.column_stack([x, y])), np.isnan(x) & ~np.isnan(lon)

    def project(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """Map coordinates, unchecked."""
        return self.frame.project(*self._carry(lon, lat))

    def noise(self, lon: Floats, lat: Floats) -> Floats:
        """The least deviation that the CRS allows at some places, in metres, or NaN where it does not work.

        Equal-area maps give a place back a millimetre off, whatever is drawn.
        """
        frame = self.frame
        once = frame.unproject(*self.from_lonlat(lon, lat))
        twice = frame.unproject(*frame.project(*once))
        return 2 * norms(frame.ellipsoid.position(*once) - frame.ellipsoid.position(*twice))

    def _carry_lines(self, path: Path, lines: Lines) -> Lines:
        if self.shifts_datum:
            # A shift bends a long path by metres. It moves a pole to a place that must not depend on the longitude.
            lines = welded(densify(path, lines, DEFAULT_MAX_LENGTH))
            lines = lines.with_lon(np.where(on_pole(lines.vertices.lat), 180, lines.vertices.lon))
        elif not self.keeps_seams:
            lines = welded(lines)
        lon, lat = self._carry(lines.vertices.lon, lines.vertices.lat)
        return replace(lines, vertices=Vertices.at(lon, lat, lines.vertices.values))

    def _carry(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        return self.carry(lon, lat) if self.carry else (lon, lat)
