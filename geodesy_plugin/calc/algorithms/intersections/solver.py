"""The crossing of two geodesics, by the method of C. F. F. Karney, "Geodesic intersections", arXiv:2308.00495.

From a trial point on each geodesic, solve the spherical triangle that the two points and their headings form, step
along both lines, and repeat. Each round about doubles the number of correct digits.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...geometry.densify import Legs
from ...geometry.lines import TOUCHING
from ...geometry.segments import Segments
from ...paths import Arrival, Course, Geodesic
from ...support.arrays import ArrayLike, Floats, Ints, broadcast
from ...support.table import Table

_MAX_ROUNDS = 30
_CONVERGED = 2e-13  # radians, about a micrometre: one more step then reaches rounding error


class Kind(IntEnum):
    CROSS = 0
    TOUCH = 1
    OVERLAP = 2
    UNSOLVED = 3  # the rounds ran out; the position is unknown


@dataclass(frozen=True)
class Intersections(Table):
    """Where pairs of paths intersect. `first` and `second` name them, and distances run from their starts."""

    first: Ints
    second: Ints
    first_distance: Floats
    second_distance: Floats
    lon: Floats
    lat: Floats
    angle: Floats
    kind: Ints

    def named(self, first: Ints, second: Ints) -> Intersections:
        """Replace row numbers by what stands in those rows."""
        return replace(self, first=first[self.first], second=second[self.second])


def solve(
    geodesic: Geodesic, first: Legs, second: Legs, first_trial: ArrayLike, second_trial: ArrayLike
) -> tuple[Floats, Floats]:
    """The distances along two geodesics to their crossing nearest the trial distances. NaN where none is found."""
    x, y, _ = (np.array(column) for column in broadcast(first_trial, second_trial, first.length))
    radius = geodesic.ellipsoid.mean_radius
    open_rows = np.flatnonzero(np.isfinite(x + y))
    for _round in range(_MAX_ROUNDS):
        if not len(open_rows):
            break
        p, q = first[open_rows].at(geodesic, x[open_rows]), second[open_rows].at(geodesic, y[open_rows])
        gap = geodesic.inverse(p.lon, p.lat, q.lon, q.lat)
        first_step, second_step = _spherical_steps(gap.distance / radius, gap, p.heading, q.heading)
        x[open_rows] += radius * first_step
        y[open_rows] += radius * second_step
        # A long step from two points that are close shows lines that are nearly one, so it is checked again.
        moved = np.abs(first_step) + np.abs(second_step)
        open_rows = open_rows[(gap.distance / radius > _CONVERGED) | (moved > 1e-6)]
    x[open_rows] = y[open_rows] = np.nan
    return x, y


def intersections_at(geodesic: Geodesic, first: Legs, second: Legs, x: Floats, y: Floats) -> Intersections:
    """Describe the crossings of legs at known distances. The paths are named by row."""
    p, q = first.at(geodesic, x), second.at(geodesic, y)
    # Headings are compared in space: at a pole, each refers to a meridian of its own.
    one = _direction(p)
    other = _direction(q)
    angle = np.arctan2(np.linalg.norm(np.cross(one, other), axis=1), np.abs(np.sum(one * other, axis=1)))
    rows = np.arange(len(x))
    kind = np.where(np.isnan(x), Kind.UNSOLVED, Kind.CROSS)
    return Intersections(rows, rows, x, y, p.lon, p.lat, np.degrees(angle), kind)


def _spherical_steps(arc: Floats, gap: Course, first_heading: Floats, second_heading: Floats) -> tuple[Floats, Floats]:
    """Radians to the nearer crossing of two great circles through points that are an arc apart."""
    first = np.radians(first_heading - gap.azimuth)
    second = np.radians(second_heading - gap.back_azimuth + 180)
    versine = 2 * np.sin(arc / 2) ** 2
    apart = np.sin(second - first)
    first_step = np.sin(arc) * np.sin(second), apart - versine * np.cos(first) * np.sin(second)
    second_step = np.sin(arc) * np.sin(first), apart + versine * np.cos(second) * np.sin(first)
    side = np.where(np.abs(np.arctan2(*first_step)) + np.abs(np.arctan2(*second_step)) > np.pi, -1, 1)
    x, y = (np.where(arc == 0, 0, np.arctan2(side * sine, side * cosine)) for sine, cosine in (first_step, second_step))
    return x, y


def _direction(point: Arrival) -> Floats:
    lon, lat, heading = np.radians(point)
    east = np.sin(heading)
    inwards = np.cos(heading) * np.sin(lat)
    x, y = -east * np.sin(lon) - inwards * np.cos(lon), east * np.cos(lon) - inwards * np.sin(lon)
    return np.column_stack([x, y, np.cos(heading) * np.cos(lat)])


def intersect_segments(geodesic: Geodesic, a: Segments, b: Segments) -> tuple[Intersections, Intersections]:
    """Row by row, the first and the last place along `a` that two segments share, for the rows that share one.

    An end that lies on the other segment decides by itself, so the solver sees only clean crossings.
    """
    starts = geodesic.inverse(a.lon1, a.lat1, b.lon1, b.lat1)
    a_to_end = geodesic.inverse(a.lon1, a.lat1, b.lon2, b.lat2)
    b_to_end = geodesic.inverse(b.lon1, b.lat1, a.lon2, a.lat2)
    # The four ends, each as seen from the start of the other segment: a's two, then b's two.
    distance = np.array([starts.distance, b_to_end.distance, starts.distance, a_to_end.distance])
    azimuth = np.array([starts.back_azimuth, b_to_end.azimuth, starts.azimuth, a_to_end.azimuth])
    bearing = np.radians(np.nan_to_num(azimuth) - np.array([b.azimuth, b.azimuth, a.azimuth, a.azimuth]))
    along, across = distance * np.cos(bearing), distance * np.sin(bearing)
    length = np.array([b.length, b.length, a.length, a.length])

    in_line = np.abs(across) <= TOUCHING
    lies_on = in_line & (along >= -TOUCHING) & (along <= length + TOUCHING)
    along = np.clip(along, 0, length)
    zero = np.zeros(len(a))
    x, y = np.array([zero, a.length, along[2], along[3]]), np.array([along[0], along[1], zero, b.length])
    lon, lat = np.array([a.lon1, a.lon2, b.lon1, b.lon2]), np.array([a.lat1, a.lat2, b.lat1, b.lat2])

    touching = np.flatnonzero(lies_on.any(axis=0))
    straddles = (across[0::2] * across[1::2] < 0) & ~(in_line[0::2] & in_line[1::2])
    crossing = np.flatnonzero(straddles.all(axis=0) & ~lies_on.any(axis=0))
    legs_a, legs_b = a.legs[crossing], b.legs[crossing]
    solved = solve(geodesic, legs_a, legs_b, legs_a.length / 2, legs_b.length / 2)
    crossings = replace(intersections_at(geodesic, legs_a, legs_b, *solved), first=crossing, second=crossing)

    def with_end(which: Ints) -> Intersections:
        end = which[touching], touching
        ends = intersections_at(geodesic, a.legs[touching], b.legs[touching], x[end], y[end])
        return Intersections.joined(
            [crossings, replace(ends, first=touching, second=touching, lon=lon[end], lat=lat[end])]
        )

    return with_end(np.where(lies_on, x, np.inf).argmin(axis=0)), with_end(np.where(lies_on, x, -1).argmax(axis=0))
