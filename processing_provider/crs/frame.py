"""A CRS as the tools see it: the way between map coordinates and longitude and latitude on its own datum."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsUnitTypes

from ...geodesy_plugin.calc.geometry.lines import OPEN, Lines
from ...geodesy_plugin.calc.support.angles import ROUNDING, on_pole, wrap_longitude
from ...geodesy_plugin.calc.support.arrays import Bools, Floats
from ...geodesy_plugin.translation import tr
from .datum import central_meridian, datum_of
from .reprojection import Reprojection
from .shift import DatumShift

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


class Frame:
    """A CRS whose longitudes count from the central meridian, so that its antimeridian is always at ±180."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs = crs
        self.datum = datum_of(crs)
        self.centre = central_meridian(crs)  # from the prime meridian
        self.ellipsoid = self.datum.ellipsoid
        self.degrees_per_unit = self.datum.degrees_per_unit
        self.meridian = self.datum.prime_meridian + self.centre  # from Greenwich
        if self.degrees_per_unit is None:
            self._to_map = Reprojection(self.datum.lon_lat, crs)
            self._from_map = Reprojection(crs, self.datum.lon_lat)
            # PROJ leaves latitude first if longitudes run west or latitudes are planetocentric. Data has it second.
            is_swapped = not self.datum.is_projected and abs(self._to_map(np.zeros(1), np.ones(1))[0][0]) > 0.5
            self._axes = slice(None, None, -1 if is_swapped else 1)

    def to_greenwich(self, lon: Floats) -> Floats:
        return wrap_longitude(lon + self.meridian)

    def unproject(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if self.degrees_per_unit:
            return x * self.degrees_per_unit, y * self.degrees_per_unit
        lon, lat = self._from_map(*(x, y)[self._axes])
        for inwards in _NUDGES:
            lost = np.isnan(lon) & np.isfinite(x + y)
            if not (lost.any() and self.antimeridian.breaks):
                break
            centre = np.array(self.project(np.zeros(1), np.zeros(1)))
            nudged = centre + (1 - inwards) * (np.array([x[lost], y[lost]]) - centre)
            lon[lost], lat[lost] = self._from_map(*nudged[self._axes])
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
        yield lost & ~finite, tr("the coordinates are not finite numbers")
        if self.degrees_per_unit:
            swapped = ~np.isnan(self.to_lonlat(y, x)[0])
            yield lost & swapped, tr("the latitude is beyond 90°, so x and y may be swapped")
            yield lost, tr("the coordinates cannot be degrees; they may be metres, so check the CRS")
        else:
            yield lost, tr("the coordinates lie outside the map of their CRS; check the CRS")

    def transform_from(
        self, other: Frame, lon: Floats, lat: Floats, context: QgsCoordinateTransformContext
    ) -> tuple[Floats, Floats]:
        """Another frame's longitudes and latitudes, in this one. Unlike `Job.shift`, it leaves no word in the log."""
        return DatumShift(other, self, context)(lon, lat)

    @cached_property
    def radius(self) -> float:
        """The body's radius in map units, as a yardstick."""
        if self.crs.isGeographic():
            return float(np.degrees(1)) / (self.degrees_per_unit or 1)
        metre = QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceUnit.DistanceMeters, self.crs.mapUnits())
        return float(self.ellipsoid.semi_major * metre)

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
        x, y = self._to_map(lon, lat)[self._axes]
        infinite = on_pole(lat) & (np.maximum(np.abs(x), np.abs(y)) > _FARTHEST_POLE * self.radius)
        return np.where(infinite, np.nan, x), np.where(infinite, np.nan, y)


def no_way_to_the_datum() -> str:
    return tr("the coordinates cannot be transformed to the first layer's datum")
