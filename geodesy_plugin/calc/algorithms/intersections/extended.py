"""Where whole geodesics cross: extended paths, and bearings from stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...geometry.densify import Legs
from ...geometry.lines import TOUCHING
from ...meridian import half_meridian
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, expand_in_blocks
from ...support.progress import advance
from .solver import Intersections, Kind, intersections_at, solve

_PAIRS_AT_ONCE = 4000
_POSITION_ROUNDING = 1e-8  # metres
# Where to look for other crossings, in half circuits along the two geodesics.
_ALONG_BOTH = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
_ALONG_EITHER = np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])


def index_pairs(start: Ints, stop: Ints) -> Iterator[tuple[Ints, Ints]]:
    """Pair each row i with the rows from start[i] up to stop[i], in bounded blocks."""
    total = np.sum(stop - start)
    for block, (row, place) in enumerate(expand_in_blocks(stop - start, _PAIRS_AT_ONCE)):
        yield row, start[row] + place
        advance((block * _PAIRS_AT_ONCE + len(row)) / total)


def on_one_geodesic(geodesic: Geodesic, first: Legs, second: Legs) -> Bools:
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
    far = _nearest(_on_far_side(geodesic, first, second, near), middle)
    return _classify(geodesic, first, second, *near), _classify(geodesic, first, second, *far)


def on_legs(intersections: Intersections, first: Legs, second: Legs) -> Bools:
    """Row by row, whether the intersection lies between the ends of both legs."""
    return (_inside(first, intersections.first_distance) >= -TOUCHING) & (
        _inside(second, intersections.second_distance) >= -TOUCHING
    )


def bearing_crossings(geodesic: Geodesic, first: Legs, second: Legs) -> Intersections:
    """For the rows that have one, the first crossing ahead of both stations and within half a circuit.

    The bearings must not lie on one geodesic, nor start at one place.
    """
    nearest = np.array(solve(geodesic, first, second, 0, 0))
    found = np.concatenate([nearest[:, None], _on_far_side(geodesic, first, second, nearest)], axis=1)
    ahead = np.all((found > TOUCHING) & (found <= half_meridian(geodesic.ellipsoid)), axis=0)
    x, y = _nearest(np.where(ahead, found, np.nan), np.zeros_like(nearest))
    return intersections_at(geodesic, first, second, x, y)[ahead.any(axis=0) | np.isnan(nearest[0])]


def _solve_around(geodesic: Geodesic, first: Legs, second: Legs, start: Floats, steps: Ints) -> Floats:
    """Distances by geodesic, step and row, given `start` by geodesic and row."""
    rows = np.tile(np.arange(len(first)), len(steps))
    trial = start[:, None] + steps.T[:, :, None] * np.pi * geodesic.ellipsoid.mean_radius
    return np.reshape(solve(geodesic, first[rows], second[rows], *trial.reshape(2, -1)), trial.shape)


def _on_far_side(geodesic: Geodesic, first: Legs, second: Legs, crossing: Floats) -> Floats:
    """The four crossings half a circuit from a known one. On a sphere they are all its antipode."""
    found = _solve_around(geodesic, first, second, crossing, _ALONG_BOTH)
    half_circuits = np.abs(found[0] - crossing[0]) / (np.pi * geodesic.ellipsoid.mean_radius)
    return np.where(np.round(half_circuits) == 1, found, np.nan)


def _nearest(choices: Floats, origin: Floats) -> Floats:
    remoteness = np.nan_to_num(np.abs(choices - origin[:, None]).sum(axis=0), nan=np.inf)
    return choices[:, remoteness.argmin(axis=0), np.arange(choices.shape[2])]


def _inside(legs: Legs, distance: Floats) -> Floats:
    """The distance to the nearer end, negative beyond it."""
    return np.minimum(distance, legs.length - distance)


def _classify(geodesic: Geodesic, first: Legs, second: Legs, x: Floats, y: Floats) -> Intersections:
    intersections = intersections_at(geodesic, first, second, x, y)
    at_end = np.abs(np.minimum(_inside(first, x), _inside(second, y))) <= TOUCHING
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
