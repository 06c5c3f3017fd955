"""Tours of lines, with the offset curve on the left: there and back, or round a closed line once in each direction."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.densify import Legs
from ...geometry.lines import Lines
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, ends_group, expand, offsets_of, starts_group
from ...support.threads import on_all_cores

_SHARPEST_INNER_TURN = 179  # degrees: any sharper, and rounding could make it an inner turn both ways


@dataclass(frozen=True)
class Stretches(Legs):
    """Moves along legs, during which the direction to the offset curve turns from one angle with the leg to another."""

    first_angle: Floats
    last_angle: Floats
    is_gap: Bools  # the inner side of a turn, where the offset curves of the two segments cross
    tour: Ints
    feature: Ints

    @classmethod
    def round(cls, path: Geodesic, lines: Lines, slight: Floats) -> Stretches:
        """Walk round lines: each segment, then the turn at its end. Turns up to `slight` degrees are shared by both."""
        lon, lat, starts = lines.vertices.lon, lines.vertices.lat, lines.segments
        # Unlike a Course, this has azimuths for a segment without length, which is what a point is.
        solved = np.array(
            on_all_cores(path.ellipsoid.geod.inv, lon[starts], lat[starts], lon[starts + 1], lat[starts + 1])
        )
        sizes = np.diff(lines.offsets) - 1
        line, place = expand(2 * sizes)
        back = (place >= sizes[line]).astype(np.int64)
        segment = offsets_of(sizes)[line] + np.where(back, 2 * sizes[line] - 1 - place, place)
        start, end = starts[segment] + back, starts[segment] + 1 - back
        leaves, arrives, length = solved[back, segment], solved[1 - back, segment] + 180, solved[2, segment]

        is_closed = (sizes > 1) & (lon[lines.firsts] == lon[lines.lasts]) & (lat[lines.firsts] == lat[lines.lasts])
        tour, feature = 2 * line + back * is_closed[line], lines.feature[line]
        onward = following(tour)
        turn = (leaves[onward] - arrives + _SHARPEST_INNER_TURN) % 360 - _SHARPEST_INNER_TURN
        is_slight = np.abs(turn) <= slight[feature]
        always = np.full(len(line), True)
        left = np.full(len(line), -90.0)
        first_angle = left.copy()
        last_angle = left + is_slight * turn / 2
        first_angle[onward] -= is_slight * turn / 2
        sides = cls(lon[start], lat[start], leaves, length, first_angle, last_angle, ~always, tour, feature)
        turns = cls(lon[end], lat[end], arrives, 0 * length, left, left + turn, turn < 0, tour, feature)
        in_turn = np.arange(2 * len(line)).reshape(2, -1).T
        return cls.joined([sides, turns])[in_turn[np.column_stack([always, ~is_slight])]]

    @property
    def turn(self) -> Floats:
        return np.radians(np.abs(self.last_angle - self.first_angle))

    def beside(self, path: Geodesic, fraction: Floats, distance: Floats) -> Floats:
        """Points of the offset curve, as rows of longitude, latitude and the heading outwards."""
        foot = np.array([self.lon, self.lat, self.azimuth])
        along = fraction * self.length
        foot[:, along > 0] = self[along > 0].at(path, along[along > 0])
        lon, lat, heading = foot
        angle = self.first_angle + fraction * (self.last_angle - self.first_angle)
        return np.column_stack(path.direct(lon, lat, heading + angle, distance))


def following(tour: Ints) -> Ints:
    """For each row the next of its tour, which is the first again after the last."""
    rows = np.arange(1, len(tour) + 1)
    rows[ends_group(tour)] = np.flatnonzero(starts_group(tour))
    return rows
