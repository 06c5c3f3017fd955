"""Observations as they are plotted: a bearing as a line from its station, and a range as an arc around it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.antipodes import largest_radius
from ...geometry.densify import parts_needed
from ...geometry.lines import OPEN, TOUCHING, Lines, Vertices
from ...paths import Geodesic
from ...support.arrays import Floats, expand, offsets_of
from ...support.table import Table
from .observations import ObservationModel, Observations
from .solutions import Fixes

_OVERSHOOT = 1.25  # A bearing runs on past the fix, so that its crossings with the others show.
_LONE_BEARING = 1000  # metres, where nothing in the group gives a scale
_ARC = 40  # degrees


@dataclass(frozen=True)
class LinesOfPosition(Table):
    """Curves along which the azimuth and the distance from a station change evenly, from a first value by a step."""

    lon: Floats
    lat: Floats
    azimuth: Floats
    sweep: Floats
    distance: Floats
    run: Floats

    @classmethod
    def from_fixes(cls, model: ObservationModel, observations: Observations, fixes: Fixes) -> LinesOfPosition:
        """One for each observation. A range is a whole circle unless its group has just one fix.

        In a resection, a bearing's line leaves the station as far beside the fix as its residual says.
        """
        geodesic = model.geodesic
        is_range = observations.is_range
        first = fixes.solutions.number == 1
        lon, lat = np.full((2, len(observations.sizes)), np.nan)
        lon[fixes.solutions.group[first]] = fixes.ellipses.lon[first]
        lat[fixes.solutions.group[first]] = fixes.ellipses.lat[first]
        to_fix = geodesic.inverse(observations.lon, observations.lat, lon[observations.group], lat[observations.group])
        has_fix = ~np.isnan(to_fix.azimuth)

        bearing = np.where(
            has_fix, to_fix.azimuth + fixes.misfits.residual, observations.value + 180 * model.is_resection
        )
        length = np.where(has_fix, _OVERSHOOT * to_fix.distance, _reach(geodesic, observations))
        is_arc = has_fix & (np.bincount(fixes.solutions.group, minlength=len(lon)) == 1)[observations.group]
        return cls(
            observations.lon,
            observations.lat,
            np.where(is_range, np.where(is_arc, to_fix.azimuth - _ARC / 2, 0), bearing),
            np.where(is_range, np.where(is_arc, _ARC, 360), 0),
            np.where(is_range, observations.value, 0),
            np.where(is_range, 0, np.minimum(length, largest_radius(geodesic.ellipsoid))),
        )

    def vertex_counts(self, max_length: float) -> Floats:
        """An arc has a vertex at least for each degree."""
        return np.maximum(parts_needed(self.run + np.radians(self.sweep) * self.distance, max_length), self.sweep) + 1

    def lines(self, geodesic: Geodesic, max_length: float) -> Lines:
        sizes = self.vertex_counts(max_length).astype(np.int64)
        line, step = expand(sizes)
        each = self[line]
        share = step / (sizes[line] - 1)
        azimuth = each.azimuth + share * each.sweep % 360  # so that a circle ends exactly where it began
        point = geodesic.direct(each.lon, each.lat, azimuth, each.distance + share * each.run)
        return Lines(
            Vertices.at(point.lon, point.lat), offsets_of(sizes), np.arange(len(self)), np.full(len(self), OPEN)
        )


def _reach(geodesic: Geodesic, observations: Observations) -> Floats:
    """For each observation, a length that shows why its group has no fix: twice the group's extent."""
    first = observations.firsts[observations.group]
    apart = geodesic.inverse(observations.lon[first], observations.lat[first], observations.lon, observations.lat)
    extent = np.maximum.reduceat(apart.distance + observations.ranges, observations.firsts)
    return np.where(extent > TOUCHING, 2 * extent, _LONE_BEARING)[observations.group]
