"""A map as the operations see it: the way between its coordinates and longitude and latitude on its own datum."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..ellipsoid import Ellipsoid
from ..errors import translatable
from ..support.angles import ROUNDING, on_pole, wrap_longitude
from ..support.arrays import Bools, Floats
from .lines import OPEN, Lines

Transform = Callable[[Floats, Floats], tuple[Floats, Floats]]  # gives NaN where it fails

# In radii of the body. PROJ puts Mercator's poles at 37 radii, where rounding stops them short of infinity.
_FARTHEST_POLE = 30
# A point that comes back from the map further away than this was folded onto another place. It is generous, since
# some inverse projections are only approximate.
_ROUND_TRIP = 2e-4
# Rounding can put a point of the map's outline just outside it. These shares of the way to its centre bring it back.
_NUDGES = (1e-13, 1e-10, 1e-7)
_AT_THE_ANTIMERIDIAN = 180 - 1e-6
OFF_THE_MAP = 5e-3  # radii on the map: more than any approximate inverse misses by


class Antimeridian(NamedTuple):
    """How a map behaves opposite its central meridian."""

    breaks: bool
    period: float  # the step in x for a full turn, on a map that repeats sideways; otherwise 0


class Projection(NamedTuple):
    """Between a map and degrees east of its datum's prime meridian."""

    to_map: Transform
    from_map: Transform
    centre: float  # the central meridian
    radius: float  # of the body, in map units

    def with_longitude_first(self) -> Projection:
        """PROJ leaves latitude first if longitudes run west or latitudes are planetocentric. Data has it second."""
        to_map, from_map = self.to_map, self.from_map
        if not abs(to_map(np.zeros(1), np.ones(1))[0][0]) > 0.5:
            return self
        return self._replace(to_map=lambda lon, lat: to_map(lon, lat)[::-1], from_map=lambda x, y: from_map(y, x))


class MapFrame:
    """A map whose longitudes count from its central meridian, so that its antimeridian is always at ±180.

    Without a projection, its coordinates are longitude and latitude. `radius` is the body's in map units: a yardstick.
    """

    def __init__(
        self, name: str, ellipsoid: Ellipsoid, projection: Projection | None = None, degrees_per_unit: float = 1
    ) -> None:
        self.name = name
        self.ellipsoid = ellipsoid
        self.degrees_per_unit = None if projection else degrees_per_unit
        self.centre = projection.centre if projection else 0.0
        self.radius = projection.radius if projection else float(np.degrees(1)) / degrees_per_unit
        if projection:
            self._to_map, self._from_map = projection.to_map, projection.from_map

    def unproject(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if self.degrees_per_unit:
            return x * self.degrees_per_unit, y * self.degrees_per_unit
        lon, lat = self._from_map(x, y)
        for inwards in _NUDGES:
            lost = np.isnan(lon) & np.isfinite(x + y)
            if not (lost.any() and self.antimeridian.breaks):
                break
            centre = np.array(self.project(np.zeros(1), np.zeros(1)))
            nudged = centre + (1 - inwards) * (np.array([x[lost], y[lost]]) - centre)
            lon[lost], lat[lost] = self._from_map(*nudged)
        return wrap_longitude(lon - self.centre), lat

    def project(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """Map coordinates, unchecked. Longitudes past ±180 run on, where the map repeats sideways."""
        if self.degrees_per_unit:
            return lon / self.degrees_per_unit, lat / self.degrees_per_unit
        x, y = self._project_once_round(wrap_longitude(lon), lat)
        return x + np.round(lon / 360) * self.antimeridian.period, y

    def to_lonlat(self, x: Floats, y: Floats, turns: float = 1, past_pole: float = ROUNDING) -> tuple[Floats, Floats]:
        """Longitude and latitude of input, NaN for what is no place. Longitudes may run on for so many turns."""
        lon, lat = self.unproject(x, y)
        if (
            not self.degrees_per_unit
            and (edge := np.abs(lon) >= _AT_THE_ANTIMERIDIAN).any()
            and self.antimeridian.breaks
        ):
            # Rounding chose the side of the map that these came back on.
            sides = (self.project(np.full(edge.sum(), side), lat[edge]) for side in (-180.0, 180.0))
            west, east = (np.hypot(side_x - x[edge], side_y - y[edge]) for side_x, side_y in sides)
            lon[edge] += 360 * np.select([(east < west) & (lon[edge] < 0), (west < east) & (lon[edge] > 0)], [1, -1])
        possible = (np.abs(lat) <= 90 + past_pole) & (np.abs(lon) <= 360 * turns + ROUNDING)
        if self.has_outline and (far := np.hypot(x, y) > self.radius).any():
            back_x, back_y = self.project(lon[far], lat[far])
            possible[far] &= ~(np.hypot(back_x - x[far], back_y - y[far]) > OFF_THE_MAP * self.radius)
        return np.where(possible, lon, np.nan), np.where(possible, np.clip(lat, -90, 90), np.nan)

    def from_lonlat(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        """Map coordinates for output, NaN where the CRS does not work."""
        x, y = self.project(lon, lat)
        if self.degrees_per_unit:
            return x, y
        moved = self.ellipsoid.position(*self.unproject(x, y)) - self.ellipsoid.position(lon, lat)
        returns = np.linalg.norm(moved, axis=-1) <= _ROUND_TRIP * self.ellipsoid.semi_major
        return np.where(returns, x, np.nan), np.where(returns, y, np.nan)

    def drawn_sides(self, lines: Lines, x: Floats, y: Floats) -> Floats:
        """For a ring that is drawn huge: 1 if it is filled on what is its left on the ground, else -1. Otherwise 0.

        Only such a ring can be drawn round its larger side, or round a point that the map cannot show.
        """
        area = lines.planar_areas(x, y)
        sides = np.zeros(len(lines))
        huge = (lines.role != OPEN) & (np.abs(area) > self.radius**2)
        if huge.any():
            first, step = lines.vertices[lines.firsts[huge]], 1e-3
            lon, lat = np.clip(wrap_longitude(first.lon), -179, 179), np.clip(first.lat, -89, 89)
            here, east, north = (
                np.array(self.project(lon + dx, lat + dy)) for dx, dy in ((0, 0), (step, 0), (0, step))
            )
            handedness = (east - here)[0] * (north - here)[1] - (east - here)[1] * (north - here)[0]
            sides[huge] = np.nan_to_num(np.sign(area[huge] * handedness))
        return sides

    def faults(self, x: Floats, y: Floats, lost: Bools) -> Iterator[tuple[Bools, str]]:
        """The likely causes for coordinates that `to_lonlat` lost."""
        finite = np.isfinite(x) & np.isfinite(y)
        yield lost & ~finite, translatable("the coordinates are not finite numbers")
        if self.degrees_per_unit:
            swapped = ~np.isnan(self.to_lonlat(y, x)[0])
            yield lost & swapped, translatable("the latitude is beyond 90°, so x and y may be swapped")
            yield lost, translatable("the coordinates cannot be degrees; they may be metres, so check the CRS")
        else:
            yield lost, translatable("the coordinates lie outside the map of their CRS; check the CRS")

    @cached_property
    def antimeridian(self) -> Antimeridian:
        """How the map behaves at ±180. It is found by trial, so that it holds for any projection."""
        if self.degrees_per_unit:
            return Antimeridian(True, 360 / self.degrees_per_unit)
        lat = np.array([-60.0, -30, 30, 60])
        (west_x, west_y), (east_x, east_y) = (self._project_once_round(np.full(4, lon), lat) for lon in (-180, 180))
        width, rise = east_x - west_x, east_y - west_y
        breaks = bool(np.any(np.hypot(width, rise) > 1e-3 * self.radius))
        repeats = breaks and np.allclose([width - width[0], rise], 0, atol=1e-9 * self.radius)
        return Antimeridian(breaks, width[0] * 180 / (180 - ROUNDING) if repeats else 0.0)

    @property
    def has_outline(self) -> bool:
        """Whether the map ends at its edge. Some such projections fold what lies beyond back onto the globe."""
        return self.antimeridian.breaks and not self.antimeridian.period

    def _project_once_round(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        # On the edge itself, rounding would choose the side of the map.
        lon = wrap_longitude(np.clip(lon, ROUNDING - 180, 180 - ROUNDING) + self.centre)
        x, y = self._to_map(lon, lat)
        infinite = on_pole(lat) & (np.maximum(np.abs(x), np.abs(y)) > _FARTHEST_POLE * self.radius)
        return np.where(infinite, np.nan, x), np.where(infinite, np.nan, y)
