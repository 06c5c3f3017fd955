"""The distance from one point to one small feature, without arrays: for a few vertices, numpy costs far more than Geod.

The vertices are laid out in a plane by their true distances and azimuths from the point. There a short segment bows
only slightly, so the plane shows which segments may come closer than the nearest vertex. Those are solved on the
ellipsoid.
"""

from __future__ import annotations

import cmath
import math
import operator
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...ellipsoid import Ellipsoid
from ...geometry.lines import HOLE, OPEN, SHELL, TOUCHING

Place = tuple[float, float]

# In radii. Up to the first, the distance along a geodesic has one dip, and a ring stays within a hemisphere.
_FURTHEST = 1.2
_LONGEST_SEGMENT = 0.01
# At d from the middle of the plane, a geodesic bends by less than this many times d/R².
_BENDING = 2
_CONVERGED = 1e-8  # metres that another step would gain
_MAX_ROUNDS = 8


class Part(NamedTuple):
    """A line or a ring. A polygon is a shell followed by its holes."""

    lon: list[float]
    lat: list[float]
    role: int

    @property
    def is_plain(self) -> bool:
        """Whether it is a line, or a closed ring that cannot have been cut for a map."""
        if len(self.lon) < 2 or self.role == OPEN:
            return len(self.lon) >= 2
        return (self.lon[0], self.lat[0]) == (self.lon[-1], self.lat[-1]) and max(self.lon) - min(self.lon) < 180


def distance_from_point(ellipsoid: Ellipsoid, point: Place, parts: Sequence[Part]) -> float | None:
    """Metres to a feature, and 0 inside it. None if it is too far away, too large or too odd for this way.

    >>> round(distance_from_point(WGS84, (0.05, 0.01), [Part([0, 0.1], [0, 0], OPEN)]), 3)
    1105.743
    """
    if not (parts and all(part.is_plain for part in parts)):
        return None
    radius = ellipsoid.polar_radius
    least = math.inf
    candidates = []
    polygons = []  # whether the point is inside each
    for part in parts:
        lon, lat = part.lon, part.lat
        azimuths, _, distances = ellipsoid.geod.inv([point[0]] * len(lon), [point[1]] * len(lon), lon, lat)
        if not (max(distances) < _FURTHEST * radius and math.isfinite(sum(distances))):
            return None
        least = min(least, *distances)
        places = list(map(cmath.rect, distances, map(math.radians, azimuths)))
        if max(map(abs, map(operator.sub, places, places[1:]))) > _LONGEST_SEGMENT * radius:
            return None
        for at_least, at, share in _feet(places, _BENDING * max(distances) / radius**2):
            candidates.append((at_least, (lon[at], lat[at]), (lon[at + 1], lat[at + 1]), share))
        if part.role == SHELL:
            polygons.append(_is_wound(azimuths))
        elif part.role == HOLE and _is_wound(azimuths):
            polygons[-1] = False
    if any(polygons):
        return 0.0
    for at_least, start, end, share in sorted(candidates):
        if at_least < least:
            least = min(least, _to_segment(ellipsoid, point, start, end, share))
    return 0.0 if least <= TOUCHING else least


def _feet(places: list[complex], bending: float) -> Iterator[tuple[float, int, float]]:
    """The segments that may be closest between their ends: how close at least, which, and about where along it."""
    for at, (start, end) in enumerate(zip(places, places[1:])):
        if length := abs(end - start):
            seen = start / (start - end)  # the point, in lengths along the segment and beside it
            slip = bending * (abs(start) + length)  # of the foot, since the segment's direction is off
            if -slip < seen.real < 1 + slip:
                yield abs(seen.imag) * length - bending * length**2 / 8, at, seen.real


def _to_segment(ellipsoid: Ellipsoid, point: Place, start: Place, end: Place, share: float) -> float:
    """The distance to a segment, starting at a share of its length. Each step would be exact on a sphere."""
    geod, radius = ellipsoid.geod, ellipsoid.mean_radius
    azimuth, _, length = geod.inv(*start, *end)
    along = min(max(share, 0), 1) * length
    for _ in range(_MAX_ROUNDS):
        lon, lat, backwards = geod.fwd(*start, azimuth, along)
        towards, _, distance = geod.inv(lon, lat, *point)
        falling = -math.cos(math.radians(towards - backwards))
        step = min(max(radius * math.atan(math.tan(distance / radius) * falling), -along), length - along)
        if step * falling < _CONVERGED:
            break
        along += step
    return float(distance)


def _is_wound(azimuths: Sequence[float]) -> bool:
    """Whether a ring goes round the compass, as seen from the point."""
    return abs(sum((later - earlier + 180) % 360 - 180 for earlier, later in zip(azimuths, azimuths[1:]))) > 180
