"""The closest point on a path to another point.

Seen from a place on the geodesic, the point lies some way *ahead*: its distance times the cosine of its bearing. That
falls almost evenly along the geodesic and is 0 at the foot of the perpendicular, so the foot is found by interpolating
between a place before it and a place beyond it. Unlike a step on a sphere, this also converges a quarter circuit away,
where all places on the geodesic are about equally far.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic, Path
from ..support.arrays import Bools, Floats, Ints, starts_group
from ..support.table import Table
from .densify import Legs
from .tangent_plane import TangentPlanes

_MAX_ROUNDS = 40
_NEARBY = 2e-3  # radii: within this, one step from the foot in a tangent plane is enough
_CONVERGED = 5e-15  # radii: 30 nm on the Earth, which is a few times Geod's rounding
_TOO_SHORT_FOR_A_DIP = 1e-4  # radians: one within this length is shallower than Geod's rounding


@dataclass(frozen=True)
class ClosestPoints(Table):
    along: Floats  # from the start of the leg
    lon: Floats
    lat: Floats
    distance: Floats  # to the point
    ahead: Floats
    right: Floats  # negative if the point is on the left


def seen_from(path: Path, legs: Legs, along: Floats, lon: Floats, lat: Floats) -> ClosestPoints:
    """Row by row, how a point lies as seen from a place on a leg."""
    place = legs.at(path, along)
    course = path.inverse(place.lon, place.lat, lon, lat)
    bearing = np.radians(np.nan_to_num(course.azimuth - place.heading))
    offsets = course.distance * np.cos(bearing), course.distance * np.sin(bearing)
    return ClosestPoints(along, place.lon, place.lat, course.distance, *offsets)


def closest_points_on(geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats) -> ClosestPoints:
    """Row by row, the closest point on a leg, which may be an end. No leg may be longer than 0.3 radians.

    >>> along_the_equator = Legs(*np.array([[0.0], [0], [90], [500e3]]))
    >>> closest_points_on(Geodesic(WGS84), along_the_equator, np.array([1.0]), np.array([30.0])).along.round(3).tolist()
    [111319.491]
    """
    short = np.flatnonzero(legs.length < _NEARBY * geodesic.ellipsoid.semi_major)
    rows, closest = _nearby(geodesic, legs.take(short), lon[short], lat[short])
    rows = short[rows]
    if len(rows) < len(legs):
        others = np.delete(np.arange(len(legs)), rows)
        rest = _at_any_distance(geodesic, legs.take(others), lon[others], lat[others])
        closest = ClosestPoints.joined([closest, rest]).take(np.argsort(np.concatenate([rows, others])))
    return closest


def _nearby(geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats) -> tuple[Ints, ClosestPoints]:
    """The rows whose closest point a tangent plane finds, and those points. Each is checked on the ellipsoid."""
    ellipsoid = geodesic.ellipsoid
    nearby, converged = _NEARBY * ellipsoid.semi_major, _CONVERGED * ellipsoid.semi_major
    x, y = TangentPlanes.at(ellipsoid, legs.lon, legs.lat).flatten(np.arange(len(legs)), lon, lat)
    rows = np.flatnonzero(np.hypot(x, y) < nearby)
    legs, lon, lat = legs.take(rows), lon[rows], lat[rows]

    def tried(which: Ints, along: Floats) -> ClosestPoints:
        length = legs.length[which]
        along = np.select([along < converged, along > length - converged], [0, length], along)
        return seen_from(geodesic, legs.take(which), along, lon[which], lat[which])

    def is_settled(seen: ClosestPoints) -> Bools:
        return np.abs(np.clip(seen.along + seen.ahead, 0, legs.length) - seen.along) <= converged

    azimuth = np.radians(legs.azimuth)
    closest = tried(np.arange(len(rows)), x[rows] * np.sin(azimuth) + y[rows] * np.cos(azimuth))
    if len(again := np.flatnonzero(~is_settled(closest))):
        closest = _with_rows(closest, again, tried(again, (closest.along + closest.ahead)[again]))
    found = np.flatnonzero(is_settled(closest) & (closest.distance < 2 * nearby))
    return rows[found], closest.take(found)


def _at_any_distance(geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats) -> ClosestPoints:
    start, end = (seen_from(geodesic, legs, along, lon, lat) for along in (np.zeros(len(legs)), legs.length))
    rows = np.arange(len(legs))
    # Where the distance falls all the way, that says more than two distances that differ by rounding.
    end_is_nearer = np.where(start.ahead * end.ahead > 0, end.ahead > 0, end.distance < start.distance)
    closest = ClosestPoints.joined([start, end])[rows + len(rows) * end_is_nearer]

    between = np.flatnonzero((start.ahead > 0) & (end.ahead < 0))
    closest = _with_rows(
        closest, between, _solved(geodesic, legs[between], start[between], end[between], lon[between], lat[between])
    )
    if len(unsure := np.flatnonzero(_may_hide_a_dip(geodesic.ellipsoid, legs, start, end))):
        closest = _with_rows(closest, unsure, _by_halves(geodesic, legs[unsure], lon[unsure], lat[unsure]))
    return closest


def distance_at_most(path: Path, legs: Legs, fraction: Floats, lon: Floats, lat: Floats) -> Floats:
    """A close upper bound on the distance to a leg of any path and length, for a point near that fraction of it."""
    along = fraction * legs.length
    least = np.full(len(lon), np.nan)
    for _ in range(3):
        seen = seen_from(path, legs, along, lon, lat)
        least = np.fmin(least, seen.distance)
        along = np.clip(along + np.nan_to_num(seen.ahead), 0, legs.length)
    return least


def _solved(
    geodesic: Geodesic, legs: Legs, other: ClosestPoints, latest: ClosestPoints, lon: Floats, lat: Floats
) -> ClosestPoints:
    """Find closest points by the Pegasus method: each stays between the latest trial and one of falling weight."""
    rows = np.arange(len(legs))
    other_along = other.along
    other_ahead = other.ahead
    found = latest
    for _round in range(_MAX_ROUNDS):
        if not len(rows):
            break
        along = latest.along + (other_along - latest.along) * latest.ahead / (latest.ahead - other_ahead)
        trial = seen_from(geodesic, legs[rows], along, lon[rows], lat[rows])
        found = _with_rows(found, rows, trial)
        passed = trial.ahead * latest.ahead < 0
        weight = np.abs(latest.ahead) / (np.abs(latest.ahead) + np.abs(trial.ahead))
        other_along, other_ahead = np.where(passed, [latest.along, latest.ahead], [other_along, other_ahead * weight])
        still = (
            np.minimum(np.abs(trial.ahead), np.abs(along - other_along)) > _CONVERGED * geodesic.ellipsoid.semi_major
        )
        rows, latest, other_along, other_ahead = rows[still], trial[still], other_along[still], other_ahead[still]
    return found


def _may_hide_a_dip(ellipsoid: Ellipsoid, legs: Legs, start: ClosestPoints, end: ClosestPoints) -> Bools:
    """Whether the distance may both fall and rise unseen between the ends.

    It can only a quarter circuit away, where the flattening alone shapes it, and only if it is almost level at both.
    """
    arc, flattening = legs.length / ellipsoid.polar_radius, ellipsoid.flattening
    quarters = start.distance / (np.pi / 2 * ellipsoid.semi_major)
    level = np.maximum(np.abs(start.ahead), np.abs(end.ahead)) < 8 * flattening * arc**2 * start.distance
    return level & (np.abs(quarters - 1) < 3 * flattening) & (arc > _TOO_SHORT_FOR_A_DIP)


def _by_halves(geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats) -> ClosestPoints:
    half = legs.length / 2
    halves = Legs.joined([replace(legs, length=half), Legs(*legs.at(geodesic, half), half)])
    closest = closest_points_on(geodesic, halves, np.tile(lon, 2), np.tile(lat, 2))
    rows = np.tile(np.arange(len(legs)), 2)
    closest = replace(closest, along=closest.along + np.concatenate([0 * half, half]))
    order = np.lexsort((closest.distance, rows))
    return closest[order[starts_group(rows[order])]]


def _with_rows(closest: ClosestPoints, rows: Ints, new: ClosestPoints) -> ClosestPoints:
    chosen = np.arange(len(closest))
    chosen[rows] = len(closest) + np.arange(len(rows))
    return ClosestPoints.joined([closest, new])[chosen]
