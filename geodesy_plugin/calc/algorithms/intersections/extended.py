"""Where whole geodesics cross: extended paths, and bearings from stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...geometry.densify import Legs
from ...geometry.lines import TOUCHING, Lines
from ...meridian import half_meridian
from ...paths import Arrival, Geodesic
from ...support.arrays import Bools, Floats, Ints, ends_group, expand_in_blocks, starts_group
from ...support.progress import advance
from .solver import Intersections, Kind, intersections_at, solve

_PAIRS_AT_ONCE = 4000
_POSITION_ROUNDING = 1e-8  # metres
# Where to look for other crossings, in half circuits along the two geodesics.
_ALONG_BOTH = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
_ALONG_EITHER = np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])


class Crossings(NamedTuple):
    """A block of intersections, and the pairs that have none because both lie on one geodesic."""

    found: Intersections
    on_paths: Bools  # whether each lies between the ends of both lines
    on_one_geodesic: tuple[Ints, Ints]


def extended_intersections(geodesic: Geodesic, lines: Lines, others: Lines | None = None) -> Iterator[Crossings]:
    """For each pair of features, where the geodesics through their ends cross: first nearby, then on the far side."""
    legs = Legs.of(geodesic, end_to_end(lines))
    other_legs = legs if others is None else Legs.of(geodesic, end_to_end(others))
    start = np.arange(len(legs)) + 1 if others is None else np.zeros(len(legs), dtype=np.int64)
    for first, second in _index_pairs(start, np.full(len(legs), len(other_legs))):
        same = _on_one_geodesic(geodesic, legs[first], other_legs[second])
        both = Intersections.joined(extended_crossings(geodesic, legs[first[~same]], other_legs[second[~same]]))
        found = both[np.argsort(both.first, kind="stable")].named(first[~same], second[~same])
        inside = _room(legs[found.first], found.first_distance), _room(other_legs[found.second], found.second_distance)
        yield Crossings(found, np.minimum(*inside) >= -TOUCHING, (first[same], second[same]))


def bearing_intersections(
    geodesic: Geodesic, stations: Arrival, group: Ints, max_distance: float = np.inf
) -> Iterator[Crossings]:
    """Where the bearings of each pair of stations cross, ahead of both and within reach. They are sorted by group."""
    legs = Legs(*stations, np.full(len(group), geodesic.ellipsoid.semi_major))
    for first, second in _index_pairs(np.arange(len(group)) + 1, np.searchsorted(group, group, side="right")):
        gap = geodesic.inverse(legs.lon[first], legs.lat[first], legs.lon[second], legs.lat[second]).distance
        # Bearings from one place part for good, which is no fault of the data.
        first, second = (each[(gap > TOUCHING) & (gap <= 2 * (max_distance or np.inf))] for each in (first, second))
        same = _on_one_geodesic(geodesic, legs[first], legs[second])
        found = _bearing_crossings(geodesic, legs[first[~same]], legs[second[~same]]).named(first[~same], second[~same])
        found = found[~(np.maximum(found.first_distance, found.second_distance) > max_distance)]
        yield Crossings(found, np.ones(len(found), dtype=bool), (first[same], second[same]))


def end_to_end(lines: Lines) -> Lines:
    """Each feature as one segment, from its first vertex to its last."""
    first, last = starts_group(lines.feature), ends_group(lines.feature)
    chords = Lines.between(lines.vertices[lines.firsts[first]], lines.vertices[lines.lasts[last]])
    return replace(chords, feature=lines.feature[first])


def _index_pairs(start: Ints, stop: Ints) -> Iterator[tuple[Ints, Ints]]:
    """Pair each row i with the rows from start[i] up to stop[i], in bounded blocks."""
    total = np.sum(stop - start)
    for block, (row, place) in enumerate(expand_in_blocks(stop - start, _PAIRS_AT_ONCE)):
        yield row, start[row] + place
        advance((block * _PAIRS_AT_ONCE + len(row)) / total)


def _on_one_geodesic(geodesic: Geodesic, first: Legs, second: Legs) -> Bools:
    """Row by row, whether both ends of either leg lie on the other's geodesic."""
    return _holds(geodesic, first, second) | _holds(geodesic, second, first)


def extended_crossings(geodesic: Geodesic, first: Legs, second: Legs) -> tuple[Intersections, Intersections]:
    """Row by row, the crossing nearest to the two midpoints, and the nearest one on the far side of the ellipsoid.

    Nearness is the sum of the distances along both geodesics. The legs must not lie on one geodesic.
    """
    middle = np.array([first.length, second.length]) / 2
    near = np.array(solve(geodesic, first, second, *middle))
    # Half a circuit from the midpoints, the flattening decides between several crossings.
    unsure = np.flatnonzero(~(np.abs(near - middle).sum(axis=0) < 0.99 * np.pi * geodesic.ellipsoid.polar_radius))
    rivals = _solve_around(geodesic, first[unsure], second[unsure], middle[:, unsure], _ALONG_EITHER)
    near[:, unsure] = _nearest(np.concatenate([near[:, None, unsure], rivals], axis=1), middle[:, unsure])
    far = _nearest(_solve_far_side(geodesic, first, second, near), middle)
    return _classify(geodesic, first, second, *near), _classify(geodesic, first, second, *far)


def _bearing_crossings(geodesic: Geodesic, first: Legs, second: Legs) -> Intersections:
    """For the rows that have one, the first crossing ahead of both stations and within half a circuit.

    The bearings must not lie on one geodesic, nor start at one place.
    """
    nearest = np.array(solve(geodesic, first, second, 0, 0))
    found = np.concatenate([nearest[:, None], _solve_far_side(geodesic, first, second, nearest)], axis=1)
    ahead = np.all((found > TOUCHING) & (found <= half_meridian(geodesic.ellipsoid)), axis=0)
    x, y = _nearest(np.where(ahead, found, np.nan), np.zeros_like(nearest))
    return intersections_at(geodesic, first, second, x, y)[ahead.any(axis=0) | np.isnan(nearest[0])]


def _solve_around(geodesic: Geodesic, first: Legs, second: Legs, start: Floats, steps: Ints) -> Floats:
    """Distances by geodesic, step and row, given `start` by geodesic and row."""
    rows = np.tile(np.arange(len(first)), len(steps))
    trial = start[:, None] + steps.T[:, :, None] * np.pi * geodesic.ellipsoid.mean_radius
    return np.reshape(solve(geodesic, first[rows], second[rows], *trial.reshape(2, -1)), trial.shape)


def _solve_far_side(geodesic: Geodesic, first: Legs, second: Legs, crossing: Floats) -> Floats:
    """The four crossings half a circuit from a known one. On a sphere they are all its antipode."""
    found = _solve_around(geodesic, first, second, crossing, _ALONG_BOTH)
    half_circuits = np.abs(found[0] - crossing[0]) / (np.pi * geodesic.ellipsoid.mean_radius)
    return np.where(np.round(half_circuits) == 1, found, np.nan)


def _nearest(choices: Floats, origin: Floats) -> Floats:
    remoteness = np.nan_to_num(np.abs(choices - origin[:, None]).sum(axis=0), nan=np.inf)
    return choices[:, remoteness.argmin(axis=0), np.arange(choices.shape[2])]


def _room(legs: Legs, distance: Floats) -> Floats:
    """The distance to the nearer end, negative beyond it."""
    return np.minimum(distance, legs.length - distance)


def _classify(geodesic: Geodesic, first: Legs, second: Legs, x: Floats, y: Floats) -> Intersections:
    intersections = intersections_at(geodesic, first, second, x, y)
    at_end = np.abs(np.minimum(_room(first, x), _room(second, y))) <= TOUCHING
    return replace(intersections, kind=np.where(at_end, Kind.TOUCH, intersections.kind))


def _holds(geodesic: Geodesic, legs: Legs, others: Legs) -> Bools:
    """Whether each leg's geodesic holds the other's ends, seen from both its own: one may be near an antipode."""
    radius = geodesic.ellipsoid.mean_radius
    ends = [legs.at(geodesic, distance) for distance in (0, legs.length)]
    holds = np.ones(len(legs), dtype=bool)
    for point in (others.at(geodesic, distance) for distance in (0, others.length)):
        in_line = np.zeros(len(legs), dtype=bool)
        for end in ends:
            course = geodesic.inverse(end.lon, end.lat, point.lon, point.lat)
            lever = np.minimum(course.distance, radius)
            aside = np.nan_to_num(lever * np.abs(np.sin(np.radians(course.azimuth - end.heading))))
            # The direction of a short leg is only as good as the positions of its ends.
            in_line |= aside <= TOUCHING + _POSITION_ROUNDING * lever / legs.length
        holds &= in_line
    return holds
