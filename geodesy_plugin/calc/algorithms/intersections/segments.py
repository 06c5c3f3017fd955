"""Lines as short geodesic segments, and where two segments meet."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.densify import Legs, divide, parts_needed
from ...geometry.lines import TOUCHING, Lines
from ...index.box_tree import LONGEST_ARC, Boxes
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, ends_group, running_sum, starts_group
from ...support.table import Table
from .solver import Intersections, intersections_at, solve

_SHORTEST = 1e-6  # metres: a shorter segment has no direction to speak of


@dataclass(frozen=True)
class Segments(Table):
    lon1: Floats
    lat1: Floats
    lon2: Floats
    lat2: Floats
    azimuth: Floats
    length: Floats
    before: Floats  # the length of the feature's earlier segments
    feature: Ints
    chain: Ints  # counts unbroken runs: parts that join, as they do across the antimeridian, are one chain
    chain_start: Floats
    chain_end: Floats

    @classmethod
    def of(cls, geodesic: Geodesic, lines: Lines) -> Segments:
        lines, legs = _in_short_legs(geodesic, lines)
        real = legs.length > _SHORTEST
        legs, end, line = legs[real], lines.vertices[lines.segments[real] + 1], lines.line_of_segment[real]
        feature = lines.feature[line]

        new_chain = starts_group(feature)
        joints = np.flatnonzero(starts_group(line) & ~new_chain)
        gaps = geodesic.inverse(end.lon[joints - 1], end.lat[joints - 1], legs.lon[joints], legs.lat[joints])
        new_chain[joints] = gaps.distance > TOUCHING
        chain = np.cumsum(new_chain) - 1
        after = running_sum(legs.length, feature)
        before = after - legs.length
        extent = before[new_chain][chain], after[ends_group(chain)][chain]
        return cls(legs.lon, legs.lat, end.lon, end.lat, legs.azimuth, legs.length, before, feature, chain, *extent)

    @property
    def legs(self) -> Legs:
        return Legs(self.lon1, self.lat1, self.azimuth, self.length)

    def boxes(self, ellipsoid: Ellipsoid, label: Ints) -> Boxes:
        start, end = ellipsoid.position(self.lon1, self.lat1), ellipsoid.position(self.lon2, self.lat2)
        return Boxes.around_segments(ellipsoid, start, end, self.length, label)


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


def _in_short_legs(geodesic: Geodesic, lines: Lines) -> tuple[Lines, Legs]:
    legs = Legs.of(geodesic, lines)
    parts = parts_needed(legs.length, LONGEST_ARC * geodesic.ellipsoid.polar_radius)
    divided = divide(geodesic, lines, lines.segments, legs, parts)
    return divided, legs if divided is lines else Legs.of(geodesic, divided)
