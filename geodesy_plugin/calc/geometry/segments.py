"""Lines as short geodesic segments, which know how far along their feature they lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..paths import Geodesic
from ..support.arrays import Floats, Ints, ends_group, running_sum, starts_group
from ..support.table import Table
from .densify import Legs, divide, parts_needed
from .lines import TOUCHING, Lines

LONGEST_ARC = 0.3  # radians: the index's bounds of the bulge hold for segments up to this length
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


def _in_short_legs(geodesic: Geodesic, lines: Lines) -> tuple[Lines, Legs]:
    legs = Legs.of(geodesic, lines)
    parts = parts_needed(legs.length, LONGEST_ARC * geodesic.ellipsoid.polar_radius)
    divided = divide(geodesic, lines, lines.segments, legs, parts)
    return divided, legs if divided is lines else Legs.of(geodesic, divided)
