"""Adding vertices along paths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..paths import Arrival, Path
from ..support.angles import cos_latitude, on_pole, wrap_longitude
from ..support.arrays import ArrayLike, Floats, Ints, expand, norms, offsets_of, sum_by
from ..support.table import Table
from .lines import Lines, Vertices

MAX_VERTICES = 10_000_000
_SHORT = 5e-3  # of the distance from the axis: such a chord is a millionth shorter than its path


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

    def left_of(self, path: Path, lon: Floats, lat: Floats) -> Floats:
        """How far a point lies on the left of each leg. Far from the start, only the sign is exact."""
        course = path.inverse(self.lon, self.lat, lon, lat)
        return course.distance * np.sin(np.radians(self.azimuth - np.nan_to_num(course.azimuth)))


def parts_needed(length: Floats, max_length: ArrayLike) -> Floats:
    """The fewest equal parts no longer than the limit. They are floats, since they may be too many to count."""
    with np.errstate(all="ignore"):
        return np.maximum(1, np.ceil(np.abs(length) / max_length * (1 - 1e-12)))


def rough_lengths(path: Path, lines: Lines) -> Floats:
    """The segments' lengths, for a forecast. A short one is measured by its chord."""
    ellipsoid, lat = path.ellipsoid, lines.vertices.lat
    length = norms(lines.steps(ellipsoid.position(lines.vertices.lon, lat)))
    # A rhumb line is much longer than its chord only if it winds round a pole.
    is_long = length > _SHORT * ellipsoid.semi_major * cos_latitude(lat[lines.segments])
    length[is_long] = Legs.of(path, lines, lines.segments[is_long]).length
    return length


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
    return sum_by(lines.feature, lines.sum_of_segments(parts) + 1, count)


def densify(path: Path, lines: Lines, max_length: float) -> Lines:
    """Divide each segment evenly into the fewest parts that are no longer than `max_length`.

    Longitudes run on from each segment's start and may pass 180.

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


def starts_after(starts: Ints, parts: Floats) -> Ints:
    """Where the parts begin, once the segments that began at `starts` have been divided."""
    leg, step = expand(parts.astype(np.int64))
    return (starts + offsets_of(parts - 1)[:-1])[leg] + step


def check_division(lines: Lines, starts: Ints, parts: Floats) -> None:
    forecast = np.ones(len(lines.vertices))
    forecast[starts] = parts
    check_vertex_count(vertex_counts(lines, forecast[lines.segments]))
