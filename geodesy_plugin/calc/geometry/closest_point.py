"""The closest point on a path to another point.

Seen from a place on the geodesic, the point lies some way *ahead*: its distance times the cosine of its bearing. That
falls almost evenly along the geodesic and is 0 at the foot of the perpendicular. Steps that would be exact on a sphere
find most feet at once. They fail about a quarter circuit away, where all places on the geodesic are about equally far.
There the foot is found by interpolating between a place before it and a place beyond it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic, Path
from ..support.arrays import Bools, Floats, Ints, norms, starts_group
from ..support.table import Table
from .densify import Legs
from .tangent_plane import TangentPlanes

_MAX_ROUNDS = 40
_MAX_STEPS = 6
_LONGEST_CHORD = 1.0  # least radii of curvature: up to here the distance along a leg has one dip, and steps are quick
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
    back_azimuth: Floats  # at the point


def seen_from(path: Path, legs: Legs, along: Floats, lon: Floats, lat: Floats) -> ClosestPoints:
    """Row by row, how a point lies as seen from a place on a leg."""
    place = legs.at(path, along)
    course = path.inverse(place.lon, place.lat, lon, lat)
    bearing = np.radians(np.nan_to_num(course.azimuth - place.heading))
    offsets = course.distance * np.cos(bearing), course.distance * np.sin(bearing)
    return ClosestPoints(along, place.lon, place.lat, course.distance, *offsets, course.back_azimuth)


def closest_points_on(
    geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats, guess: Floats | None = None, slant: float = 0
) -> ClosestPoints:
    """Row by row, the closest point on a leg, which may be an end. No leg may be longer than 0.3 radians.

    A `guess` is a distance along the leg, and must be NaN unless the leg is well within a quarter circuit of the point.
    The geodesic that is found may miss the perpendicular by `slant` radians.

    >>> along_the_equator = Legs(*np.array([[0.0], [0], [90], [500e3]]))
    >>> closest_points_on(Geodesic(WGS84), along_the_equator, np.array([1.0]), np.array([30.0])).along.round(3).tolist()
    [111319.491]
    """
    radius, converged = geodesic.ellipsoid.mean_radius, _CONVERGED * geodesic.ellipsoid.semi_major
    along = _feet_on_sphere(geodesic.ellipsoid, legs, lon, lat) if guess is None else guess
    rows = np.flatnonzero(~np.isnan(along))
    along, length = along[rows], legs.length[rows]
    is_open = np.ones(len(legs), dtype=bool)
    solved, found = [], []
    for _ in range(_MAX_STEPS):
        along = np.where(along < converged, 0, np.where(along > length - converged, length, along))
        seen = seen_from(geodesic, legs.take(rows), along, lon[rows], lat[rows])
        arc = seen.distance / radius
        better = np.clip(
            along + radius * np.arctan2(seen.ahead / radius * np.sinc(arc / np.pi), np.cos(arc)), 0, length
        )
        is_settled = np.abs(better - along) <= converged + slant * seen.distance
        if len(rows) == len(legs) and is_settled.all():
            return seen
        solved.append(rows[is_settled])
        found.append(seen[is_settled])
        is_open[solved[-1]] = False
        rows, along, length = rows[~is_settled], better[~is_settled], length[~is_settled]
        if not len(rows):
            break
    if len(rows := np.flatnonzero(is_open)):
        solved.append(rows)
        found.append(_search_between_ends(geodesic, legs.take(rows), lon[rows], lat[rows]))
    return ClosestPoints.joined(found).take(np.argsort(np.concatenate(solved), kind="stable"))


def _feet_on_sphere(ellipsoid: Ellipsoid, legs: Legs, lon: Floats, lat: Floats) -> Floats:
    """How far along each leg the foot would be on a sphere that touches at its start. NaN for a point that is far."""
    planes = TangentPlanes.at(ellipsoid, legs.lon, legs.lat)
    offset = ellipsoid.position(lon, lat) - planes.origin
    east, north, up = np.einsum("nij,nj->in", planes.axes, offset)
    azimuth, radius = np.radians(legs.azimuth), ellipsoid.mean_radius
    along = radius * np.arctan2(east * np.sin(azimuth) + north * np.cos(azimuth), radius + up)
    is_near = norms(offset) < _LONGEST_CHORD * ellipsoid.polar_radius**2 / ellipsoid.semi_major
    return np.where(is_near, along, np.nan)


def _search_between_ends(geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats) -> ClosestPoints:
    start, end = (seen_from(geodesic, legs, along, lon, lat) for along in (np.zeros(len(legs)), legs.length))
    rows = np.arange(len(legs))
    # Where the distance falls all the way, that says more than two distances that differ by rounding.
    end_is_nearer = np.where(start.ahead * end.ahead > 0, end.ahead > 0, end.distance < start.distance)
    closest = ClosestPoints.joined([start, end])[rows + len(rows) * end_is_nearer]

    between = np.flatnonzero((start.ahead > 0) & (end.ahead < 0))
    closest = _with_rows(
        closest, between, _find_feet(geodesic, legs[between], start[between], end[between], lon[between], lat[between])
    )
    if len(unsure := np.flatnonzero(_may_hide_a_dip(geodesic.ellipsoid, legs, start, end))):
        closest = _with_rows(closest, unsure, _search_halves(geodesic, legs[unsure], lon[unsure], lat[unsure]))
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


def _find_feet(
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


def _search_halves(geodesic: Geodesic, legs: Legs, lon: Floats, lat: Floats) -> ClosestPoints:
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
