"""The points within a distance of places, found a ball at a time.

Points are sorted so that every aligned run of 4, 16, 64, ... lies close together, and each run gets a ball in space.
A ball that is wholly within the distance is taken unopened, so a crowd costs no more than a single point. Chords
decide nearly all, and a geodesic is solved only where they leave a doubt.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ...ellipsoid import Ellipsoid
from ...index.kd_tree import spatial_order
from ...methods import Points, Ruler
from ...support.arrays import Bools, Floats, Ints, norms
from ...support.progress import advance, checkpoint
from ..nearest.ranking import TIE

BRANCHES = 4

_PAIRS_AT_ONCE = 10_000
_ROUNDING = 1e-13  # in radii: more than that of a chord
_LONGEST_SURE = 1.6  # radians: beyond this, a geodesic may outgrow the tightest arc over its chord


class Pairs(NamedTuple):
    """Places with balls of one level. The balls of level 0 are the points."""

    level: int
    place: Ints
    ball: Ints

    @property
    def first(self) -> Ints:
        """Each ball's first point."""
        return self.ball * int(BRANCHES**self.level)

    def where(self, rows: Bools | Ints) -> Pairs:
        return Pairs(self.level, self.place[rows], self.ball[rows])


Test = Callable[[Pairs], Bools]


class PointBalls:
    """A tree over one or more points. It numbers them in its own `order`, which gives their rows."""

    def __init__(self, ellipsoid: Ellipsoid, lon: Floats, lat: Floats) -> None:
        self._ellipsoid = ellipsoid
        positions = ellipsoid.position(lon, lat)
        self.order = spatial_order(positions)
        self.points = Points.at(lon[self.order], lat[self.order])
        low = high = positions = positions[self.order]
        self.radii = [np.zeros(len(lon))]
        self._families = [_by_parent(positions, self.radii[0])]
        while len(low) > 1:
            checkpoint()
            firsts, size = np.arange(0, len(low), BRANCHES), BRANCHES ** len(self.radii)
            low, high = np.minimum.reduceat(low, firsts), np.maximum.reduceat(high, firsts)
            centres = (low + high) / 2
            from_centre = norms(positions - centres.take(np.arange(len(lon)) // size, axis=0))
            self.radii.append(np.maximum.reduceat(from_centre, np.arange(0, len(lon), size)))
            self._families.append(_by_parent(centres, self.radii[-1]))

    def sums(self, values: Floats) -> list[Floats]:
        """For each level, the sums over its balls of a value for each row."""
        levels = [values[self.order]]
        while len(levels[-1]) > 1:
            levels.append(np.add.reduceat(levels[-1], np.arange(0, len(levels[-1]), BRANCHES)))
        return levels

    def within(self, places: Points, limit: Floats, matters: Test, may_take: Test) -> Iterator[Pairs]:
        """Balls that together hold the points within each place's limit, each once, in bounded blocks.

        A ball is dropped unless it still `matters` to its place, and opened unless the caller `may_take` it whole.
        """
        ruler = Ruler(self._ellipsoid)
        positions = np.ascontiguousarray(ruler.position(places).T)
        surely, perhaps = chord_limits(self._ellipsoid, limit)

        def descend(level: int, all_places: Ints, parents: Ints) -> Iterator[Pairs]:
            for start in range(0, len(parents), _PAIRS_AT_ONCE):
                checkpoint()
                place, parent = all_places[start : start + _PAIRS_AT_ONCE], parents[start : start + _PAIRS_AT_ONCE]
                balls = self._families[level].take(parent, axis=2)
                apart = balls[:3] - positions.take(place, axis=1)[:, None]
                chord = np.sqrt(np.einsum("ibn,ibn->bn", apart, apart))
                row, child = np.divmod(np.flatnonzero((chord - balls[3] <= perhaps[place]).T), BRANCHES)
                pairs = Pairs(level, place[row], parent[row] * BRANCHES + child)
                kept = np.flatnonzero(matters(pairs))
                pairs, chord = pairs.where(kept), chord.take((child * len(place) + row)[kept])

                radius, is_whole = self.radii[level][pairs.ball], may_take(pairs)
                is_within = is_whole & (chord + radius <= surely[pairs.place])
                is_spot = is_whole & (radius == 0)
                if len(unsure := np.flatnonzero(is_spot & ~is_within)):
                    spots = pairs.where(unsure)
                    distance = ruler.measure(places[spots.place], self.points[spots.first]).distance
                    is_within[unsure] = distance <= limit[spots.place] + TIE
                if is_within.any():
                    yield pairs.where(is_within)
                if level:
                    yield from descend(level - 1, *pairs.where(~(is_within | is_spot))[1:])

        searched = np.flatnonzero(limit >= 0)
        for start in range(0, len(searched), _PAIRS_AT_ONCE // BRANCHES):
            advance(start / len(searched))
            block = searched[start : start + _PAIRS_AT_ONCE // BRANCHES]
            yield from descend(len(self.radii) - 1, block, 0 * block)


def chord_limits(ellipsoid: Ellipsoid, limit: Floats) -> tuple[Floats, Floats]:
    """The chords up to which a geodesic is surely within a limit, and perhaps.

    It bends less than the meridian at the equator, and more than that at a pole. And stretching the ellipsoid into a
    sphere shortens no path, which says more about a long one.
    """

    def chord(radius: float, arc: Floats) -> Floats:
        return 2 * radius * np.sin(np.minimum(arc / radius, np.pi) / 2)

    a, b = ellipsoid.semi_major, ellipsoid.polar_radius
    surely = np.maximum(chord(b * b / a, np.minimum(limit, _LONGEST_SURE * b * b / a)), b / a * chord(a, limit))
    margin = np.where(limit >= np.pi * a, np.inf, -_ROUNDING * a)
    return surely + margin, chord(a * a / b, limit + TIE) + _ROUNDING * a


def _by_parent(centres: Floats, radii: Floats) -> Floats:
    """x, y, z and the radius, by child and by parent. A missing child is at NaN."""
    balls = np.vstack([np.column_stack([centres, radii]), np.full((-len(radii) % BRANCHES, 4), np.nan)])
    return np.ascontiguousarray(balls.reshape(-1, BRANCHES, 4).T)
