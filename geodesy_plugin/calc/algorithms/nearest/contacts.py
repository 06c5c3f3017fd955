"""Where two segments come closest: where they meet, at an end of one of them, or within a polygon."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.closest_point import ClosestPoints, closest_points_on
from ...geometry.geometries import FeaturePoints, Geometries
from ...geometry.inside import Interiors
from ...geometry.lines import TOUCHING
from ...geometry.segments import Segments
from ...methods import Points, Ruler
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, earlier_copies, expand, offsets_of, place_in_group, starts_group
from ...support.table import Table
from ..intersections.solver import Kind, intersect_segments

INSIDE = -1  # in place of a segment: the place is within a polygon

_PLACES_AT_ONCE = 20_000
_SQUARE = 1e-6  # metres: a point no further ahead than this is at the foot of the perpendicular


@dataclass(frozen=True)
class Contacts(Table):
    """A place on an origin, and a place that is near it on a target."""

    origin: Ints
    target: Ints
    lon: Floats
    lat: Floats
    near_lon: Floats
    near_lat: Floats
    distance: Floats
    segment: Ints  # of the target
    along: Floats  # that segment
    is_cut_short: Bools  # whether the distance was still falling where a segment ended
    azimuth: Floats  # towards the near place. NaN unless the solver found it along the way, as is the next.
    right: Floats  # how far the origin's place is to the right of the segment

    @classmethod
    def shared(cls, origin: Ints, target: Ints, lon: Floats, lat: Floats, segment: Ints, along: Floats) -> Contacts:
        zero, unknown = np.zeros(len(lon)), np.full(len(lon), np.nan)
        return cls(origin, target, lon, lat, lon, lat, zero, segment, along, zero > 0, unknown, unknown)

    @classmethod
    def none(cls) -> Contacts:
        rows = np.empty(0, dtype=np.int64)
        values = np.empty(0)
        return cls.shared(rows, rows, values, values, rows, values)


def contacts_between(
    geodesic: Geodesic, a: Segments, b: Segments, segment: Ints, may_meet: Bools, ends: Bools | None = None
) -> Contacts:
    """For each row of an origin's segment and a target's, a few contacts of which one is the closest.

    `ends` says which of the four are worth trying: a row each for a's start and end, then for b's.
    """
    a_is_long, b_is_long = a.length > 0, b.length > 0
    both = a_is_long & b_is_long
    found = [Contacts.none()]

    if len(rows := np.flatnonzero(both & may_meet)):
        met = intersect_segments(geodesic, b[rows], a[rows])[0]
        met = met[met.kind != Kind.UNSOLVED]
        rows = rows[met.first]
        found.append(
            Contacts.shared(a.feature[rows], b.feature[rows], met.lon, met.lat, segment[rows], met.first_distance)
        )
        both[rows] = False

    if len(rows := np.flatnonzero(~a_is_long & ~b_is_long)):
        found.append(between_points(geodesic, a[rows], b[rows], segment[rows]))
    tried = np.array([both] * 4) if ends is None else both & ends
    tried[0] |= b_is_long & ~a_is_long
    tried[2] |= a_is_long & ~b_is_long
    if tried.any():
        found.append(_from_ends(geodesic, a, b, segment, *np.nonzero(tried)))
    return Contacts.joined(found)


def between_points(geodesic: Geodesic, a: Segments, b: Segments, segment: Ints) -> Contacts:
    distance, azimuth, _ = Ruler(geodesic.ellipsoid).measure(Points.at(a.lon1, a.lat1), Points.at(b.lon1, b.lat1))
    places = a.lon1, a.lat1, b.lon1, b.lat1
    return Contacts(a.feature, b.feature, *places, distance, segment, b.length, b.length > 0, azimuth, b.length)


def _from_ends(geodesic: Geodesic, a: Segments, b: Segments, segment: Ints, end: Ints, rows: Ints) -> Contacts:
    """For some rows, the contact of one of their four ends with the other segment."""
    lon, lat = np.array([[a.lon1, a.lon2, b.lon1, b.lon2], [a.lat1, a.lat2, b.lat1, b.lat2]])[:, end, rows]
    is_origins = end < 2
    others = Segments.joined([b[rows[is_origins]], a[rows[~is_origins]]])
    closest, is_cut_short = _closest_points(geodesic, others, lon, lat)
    places = np.where(is_origins, [lon, lat, closest.lon, closest.lat], [closest.lon, closest.lat, lon, lat])
    along = np.where(is_origins, closest.along, b.length[rows] * (end == 3))
    lon, lat, near_lon, near_lat = places
    is_foot = is_origins & (along > 0) & (along < others.length)
    azimuth, right = np.where(is_foot, closest.back_azimuth, np.nan), np.where(is_origins, closest.right, np.nan)
    pair = a.feature[rows], b.feature[rows], lon, lat, near_lon, near_lat
    return Contacts(*pair, closest.distance, segment[rows], along, is_cut_short, azimuth, right)


def _closest_points(geodesic: Geodesic, segments: Segments, lon: Floats, lat: Floats) -> tuple[ClosestPoints, Bools]:
    """The closest points on segments. One at an end is that very vertex, and one that touches is at no distance."""
    closest = closest_points_on(geodesic, segments.legs, lon, lat)
    at_ends, apart = [closest.along == 0, closest.along == segments.length], closest.distance > TOUCHING
    near_lon = np.select(at_ends, [segments.lon1, segments.lon2], closest.lon)
    near_lat = np.select(at_ends, [segments.lat1, segments.lat2], closest.lat)
    is_cut_short = apart & (np.abs(closest.ahead) > _SQUARE)
    return replace(closest, lon=near_lon, lat=near_lat, distance=closest.distance * apart), is_cut_short


class DistinctInteriors:
    """The interiors of features, in which the copies of a polygon cost nothing."""

    def __init__(self, features: Geometries) -> None:
        rings = features.rings
        original = np.arange(features.count)
        firsts = np.flatnonzero(starts_group(rings.feature))
        places = np.column_stack([rings.vertices.lon, rings.vertices.lat])
        if earlier_copies(*np.add.reduceat(places, rings.offsets[firsts]).T).any():
            table = np.column_stack([places, rings.role[rings.line_of_vertex], rings.signed_area[rings.line_of_vertex]])
            earliest: dict[bytes, int] = {}
            for feature, rows in zip(rings.feature[firsts].tolist(), np.split(table, rings.offsets[firsts[1:]])):
                original[feature] = earliest.setdefault(rows.tobytes(), feature)
        self._interiors = Interiors(features.ellipsoid, rings[original[rings.feature] == rings.feature])
        self._copies = np.argsort(original, kind="stable")
        self._offsets = offsets_of(np.bincount(original, minlength=features.count))

    def containing(self, lon: Floats, lat: Floats, most: int) -> tuple[Ints, Ints]:
        """The rows of the points that are inside, each with a feature. Of copies, only the earliest `most` count."""
        row, original = self._interiors.containing(lon, lat)
        pair, copy = expand(np.minimum(self._offsets[original + 1] - self._offsets[original], most))
        return row[pair], self._copies[self._offsets[original[pair]] + copy]


def origins_inside(points: FeaturePoints, interiors: DistinctInteriors, most: int) -> Contacts:
    """The contacts of those of the origins' probes that lie inside a target polygon."""
    row, target = interiors.containing(points.lon, points.lat, most)
    points = points[row]
    return Contacts.shared(
        points.feature, target, points.lon, points.lat, np.full(len(row), INSIDE), np.zeros(len(row))
    )


def targets_inside(origins: Geometries, targets: Geometries, most: int) -> Contacts:
    """The contacts of targets inside origin polygons: for each origin, no more than so many of the earliest."""
    found = Contacts.none()
    segments = targets.segments
    if not len(origins.rings):
        return found
    for start in range(0, len(targets.openings), _PLACES_AT_ONCE):
        segment = targets.openings[start : start + _PLACES_AT_ONCE]
        row, origin = origins.interiors.containing(segments.lon1[segment], segments.lat1[segment])
        segment = segment[row]
        new = Contacts.shared(
            origin, segments.feature[segment], segments.lon1[segment], segments.lat1[segment], segment, 0.0 * segment
        )
        found = Contacts.joined([found, new])
        order = np.argsort(found.origin, kind="stable")
        order = order[starts_group(found.origin[order], found.target[order])]
        found = found[order[place_in_group(found.origin[order]) < most]]
    return found
