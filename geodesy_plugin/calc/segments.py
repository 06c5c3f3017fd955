"""Where geodesic segments intersect, and their closest points to others. Arguments broadcast against each other."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .algorithms.intersections.solver import intersect_segments
from .ellipsoid import Ellipsoid
from .geometry.boxes import Boxes
from .geometry.closest_point import closest_points_on
from .geometry.densify import Legs, parts_needed
from .geometry.lines import TOUCHING, Lines, Vertices
from .geometry.segments import LONGEST_ARC, Segments
from .methods import Points
from .paths import Geodesic
from .support.arrays import Floats, Ints, broadcast, expand, starts_group

_TIE = 1e-7  # metres


class Intersection(NamedTuple):
    """Where two segments meet, or NaN. `along` and `other_along` count from their starts; `angle` is 0 to 90."""

    lon: Floats
    lat: Floats
    along: Floats
    other_along: Floats
    angle: Floats


class ClosestPoint(NamedTuple):
    """A place on a segment, `along` it from its start. `side` is 1 for a point on its right, -1 on its left, else 0."""

    lon: Floats
    lat: Floats
    distance: Floats
    along: Floats
    side: Floats


def intersect(ellipsoid: Ellipsoid, start: Points, end: Points, other_start: Points, other_end: Points) -> Intersection:
    """Row by row, where two geodesic segments come within 0.1 mm: for a shared stretch, its beginning on the first.

    A segment without length intersects nothing.

    >>> from .ellipsoid import WGS84
    >>> ends = Points.at(-60, 50), Points.at(60, 50), Points.at([0, 90], 40), Points.at([0, 90], 80)
    >>> intersect(WGS84, *ends).lat.round(6).tolist()
    [67.266734, nan]
    """
    shape, known, ends = _rows(start, end, other_start, other_end)
    geodesic = Geodesic(ellipsoid)
    a = Segments.of(geodesic, Lines.between(*ends[:2]))
    b = Segments.of(geodesic, Lines.between(*ends[2:]))
    first, place = expand(np.bincount(b.feature, minlength=len(known))[a.feature])
    second = np.searchsorted(b.feature, a.feature[first]) + place
    boxes_a, boxes_b = (Boxes.around_segments(ellipsoid, each, each.feature) for each in (a, b))
    near = boxes_a.take(first).may_touch(boxes_b.take(second))
    first, second = first[near], second[near]
    found = intersect_segments(geodesic, a[first], b[second])[0].named(first, second)
    along = found.first_distance + a.before[found.first]
    columns = np.array([found.lon, found.lat, along, found.second_distance + b.before[found.second], found.angle])
    return Intersection(*_best(columns, known[a.feature[found.first]], along, shape))


def closest_point(ellipsoid: Ellipsoid, point: Points, start: Points, end: Points) -> ClosestPoint:
    """Row by row, the place on a geodesic segment that is closest to a point. It may be an end.

    >>> from .ellipsoid import WGS84
    >>> found = closest_point(WGS84, Points.at(1, 30), Points.at(0, 0), Points.at(5, 0))
    >>> found.along.round(3).tolist(), found.side.tolist()
    ([111319.491], [-1.0])
    """
    shape, known, (points, *ends) = _rows(point, start, end)
    geodesic = Geodesic(ellipsoid)
    legs = Legs.of(geodesic, Lines.between(*ends))
    parts = parts_needed(legs.length, LONGEST_ARC * ellipsoid.polar_radius)
    row, part = expand(parts.astype(np.int64))
    length = (legs.length / parts)[row]
    pieces = Legs(*legs[row].at(geodesic, part * length), length)
    found = closest_points_on(geodesic, pieces, points.lon[row], points.lat[row])
    found = replace(found, along=found.along + part * length)

    # Beside a joint two pieces are equally near to within rounding, but only one has the perpendicular.
    least = np.full(len(known), np.inf)
    np.minimum.at(least, row, found.distance)
    score = np.where(found.distance <= least[row] + _TIE, np.abs(found.ahead), np.inf)
    side = np.where((np.abs(found.right) > TOUCHING) & (length > 0), np.sign(found.right), 0)
    columns = np.array([found.lon, found.lat, found.distance, found.along, side])
    return ClosestPoint(*_best(columns, known[row], score, shape))


def _rows(*points: Points) -> tuple[tuple[int, ...], Ints, list[Vertices]]:
    """The arguments' common shape, the flat rows in which all are places, and those places."""
    table = np.array(broadcast(*(values for each in points for values in (each.lon, each.lat))))
    lon, lat = table.reshape(len(points), 2, -1).transpose(1, 0, 2)
    known = np.flatnonzero((np.isfinite(lon) & (np.abs(lat) <= 90)).all(axis=0))
    return table.shape[1:], known, list(map(Vertices.at, lon[:, known], lat[:, known]))


def _best(columns: Floats, row: Ints, score: Floats, shape: tuple[int, ...]) -> Floats:
    """The candidate with the least score for each row, in the arguments' shape. NaN where there is none."""
    order = np.lexsort((score, row))
    best = order[starts_group(row[order])]
    whole = np.full((len(columns), int(np.prod(shape))), np.nan)
    whole[:, row[best]] = columns[:, best]
    return whole.reshape(len(columns), *shape)
