"""Adding vertices along paths, by length or by deviation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..errors import InputError
from ..paths import Arrival, Path
from ..support.angles import on_pole, wrap_longitude
from ..support.arrays import ArrayLike, Floats, Ints, expand, offsets_of, sum_by
from ..support.table import Table
from .lines import NEW, OPEN, Lines, Vertices

MAX_VERTICES = 10_000_000

# Deviation is sampled here, most closely near the ends, where a map's scale can change fastest. A peak between
# two samples is a few percent higher than they are, which the margin allows for.
_SAMPLES = np.sin(np.linspace(0, np.pi / 2, 13)[1:-1]) ** 2
_MARGIN = 0.94
_SEGMENTS_SAMPLED_AT_ONCE = 10_000


class Projection(Protocol):
    """A map on which lines are drawn straight. Both directions give NaN where the map does not reach."""

    def project(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]: ...

    def unproject(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...


@dataclass(frozen=True)
class Legs(Table):
    """Stretches of path, each by its start, its azimuth there and its length."""

    lon: Floats
    lat: Floats
    azimuth: Floats
    length: Floats

    @classmethod
    def of(cls, path: Path, lines: Lines, starts: Ints | None = None) -> Legs:
        """The segments of lines: all, or those that begin at the given vertices."""
        starts = lines.segments if starts is None else starts
        lon, lat = lines.vertices.lon, lines.vertices.lat
        # A pole's own longitude means nothing: the leg follows the meridian of its other end.
        lon1 = np.where(on_pole(lat[starts]), lon[starts + 1], lon[starts])
        lon2 = np.where(on_pole(lat[starts + 1]), lon1, lon[starts + 1])
        course = path.inverse(lon1, lat[starts], lon2, lat[starts + 1])
        return cls(lon1, lat[starts], np.nan_to_num(course.azimuth), course.distance)

    def at(self, path: Path, distance: ArrayLike) -> Arrival:
        return path.direct(self.lon, self.lat, self.azimuth, distance)


def parts_needed(length: Floats, max_length: ArrayLike) -> Floats:
    """The fewest equal parts no longer than the limit. They are floats, since they may be too many to count."""
    with np.errstate(all="ignore"):
        return np.maximum(1, np.ceil(np.abs(length) / max_length * (1 - 1e-12)))


def check_vertex_count(per_feature: ArrayLike) -> None:
    if (most := np.max(per_feature, initial=0)) > MAX_VERTICES:
        raise InputError(
            "One feature would get {count:,.0f} vertices, and the limit is {limit:,}. "
            "Allow longer segments or a larger deviation, and check the distance units.",
            count=min(most, 1e18),
            limit=MAX_VERTICES,
        )


def vertex_counts(lines: Lines, parts: Floats, count: int = 0) -> Floats:
    """How many vertices each feature has once its segments are divided into so many parts."""
    return sum_by(lines.owner, lines.sum_of_segments(parts) + 1, count)


def densify(path: Path, lines: Lines, max_length: float) -> Lines:
    """Divide each segment evenly into the fewest parts that are no longer than `max_length`.

    Longitudes run on from each segment's start and may pass 180.

    >>> from ..figure import WGS84
    >>> from ..paths import Geodesic
    >>> densify(Geodesic(WGS84), Lines.of([[(170, 0), (-170, 0)]]), 600e3).vertices.lon.round(6).tolist()
    [170.0, 175.0, 180.0, 185.0, -170.0]
    """
    legs = Legs.of(path, lines)
    parts = parts_needed(legs.length, max_length)
    check_vertex_count(vertex_counts(lines, parts))
    return divide(path, lines, lines.segments, legs, parts)


def divide(path: Path, lines: Lines, starts: Ints, legs: Legs, parts: Floats) -> Lines:
    """Divide the segments that begin at `starts`, and follow `legs`, each into so many equal parts."""
    leg, step = expand(parts.astype(np.int64) - 1)
    fraction, legs = (step + 1) / parts[leg], legs[leg]
    point = legs.at(path, fraction * legs.length)
    lon = legs.lon + wrap_longitude(point.lon - legs.lon)
    return lines.with_inserted(starts[leg], Vertices.at(lon, point.lat, lines.values_along(starts[leg], fraction)))


def trace(path: Path, start: Vertices, legs: Legs, parts: Floats) -> Lines:
    """One line from each start along its leg, which may be longer than the shortest way to its end."""
    sizes = parts.astype(np.int64) + 1
    leg, step = expand(sizes)
    point = legs[leg].at(path, step / parts[leg] * legs.length[leg])
    first = step == 0
    lon, lat = np.where(first, start.lon[leg], point.lon), np.where(first, start.lat[leg], point.lat)
    vertices = Vertices(lon, lat, start.values[leg], np.where(first, start.source[leg], NEW))
    return Lines(vertices, offsets_of(sizes), np.arange(len(sizes)), np.full(len(sizes), OPEN))


def limit_deviation(path: Path, lines: Lines, projection: Projection, max_deviation: float) -> Lines:
    """Add vertices until every segment, drawn straight on the map, stays within `max_deviation` of its path."""
    starts = lines.segments
    while len(starts):
        legs = Legs.of(path, lines, starts)
        # Deviation falls with the square of the length.
        needed = np.ceil(np.sqrt(deviations(path, lines, starts, legs, projection) / (_MARGIN * max_deviation)))
        needed = np.where(legs.length > max_deviation, np.nan_to_num(needed, nan=1, posinf=2), 1)
        forecast = np.ones(len(lines.vertices))
        forecast[starts] = np.maximum(needed, 1)
        check_vertex_count(vertex_counts(lines, forecast[lines.segments]))
        # Halving, rather than taking the forecast, puts the vertices where the path bends.
        too_far = needed > 1
        starts, parts = starts[too_far], np.where(needed[too_far] == 3, 3.0, 2.0)
        lines = divide(path, lines, starts, legs[too_far], parts)
        leg, step = expand(parts.astype(np.int64))
        starts = (starts + offsets_of(parts - 1)[:-1])[leg] + step
    return lines


def deviations(path: Path, lines: Lines, starts: Ints, legs: Legs, projection: Projection) -> Floats:
    """How far each drawn segment strays from its leg: infinite if it leaves the map, NaN if an end is not on it."""
    worst = np.empty(len(starts))
    for first in range(0, len(starts), _SEGMENTS_SAMPLED_AT_ONCE):
        chunk = slice(first, first + _SEGMENTS_SAMPLED_AT_ONCE)
        start, end = lines.vertices[starts[chunk]], lines.vertices[starts[chunk] + 1]
        (x1, y1), (x2, y2) = projection.project(start.lon, start.lat), projection.project(end.lon, end.lat)
        leg, fraction = np.repeat(np.arange(len(x1)), len(_SAMPLES)), np.tile(_SAMPLES, len(x1))
        drawn = projection.unproject(x1[leg] + fraction * (x2 - x1)[leg], y1[leg] + fraction * (y2 - y1)[leg])
        away = _distance_to_leg(path, legs[chunk][leg], fraction, *drawn).reshape(-1, len(_SAMPLES))
        worst[chunk] = np.where(np.isnan(away), np.inf, away).max(axis=1) + 0 * (x1 + x2)
    return worst


def _distance_to_leg(path: Path, legs: Legs, fraction: Floats, lon: Floats, lat: Floats) -> Floats:
    """Slide along each leg towards the foot of the perpendicular. Stopping early can only overstate the distance."""
    along, least = fraction * legs.length, np.full(len(lon), np.nan)
    for _ in range(3):
        foot = legs.at(path, along)
        course = path.inverse(foot.lon, foot.lat, lon, lat)
        least = np.fmin(least, course.distance)
        ahead = np.nan_to_num(course.distance * np.cos(np.radians(course.azimuth - foot.heading)))
        along = np.clip(along + ahead, 0, legs.length)
    return least
