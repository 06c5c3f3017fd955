"""Distances from origins to targets: to all, to those that pass a filter, or to the truly nearest.

A geodesic is slow to solve, and a chord through the body is quick to look up and never longer. So each origin is
first measured to the few targets that are nearest by chord. If the worst that it wants to keep is nearer than the
chord to any other target, its choice is final. The origins for which that fails try again with four times as many.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ...index.chord_bounds import shortest_arc
from ...index.kd_tree import Search, chord_search
from ...methods import Method, Points, Ruler
from ...support.angles import in_sector
from ...support.arrays import Bools, Floats, Ints, earlier_copies, place_in_group, starts_group, sum_by
from ...support.progress import advance
from ...support.table import Table

_PAIRS_AT_ONCE = 50_000
_FIRST_TRY_WITHIN_DISTANCE = 16
_WIDENING = 4


@dataclass(frozen=True)
class Pairs(Table):
    """Measured pairs, sorted by origin, and then by distance if the nearest were asked for, otherwise by target."""

    origin: Ints
    target: Ints
    distance: Floats
    azimuth: Floats
    back_azimuth: Floats


class PairBlock(NamedTuple):
    """All the pairs of a run of origins. Some of those origins may have none."""

    origins: Ints
    pairs: Pairs


class Summary(NamedTuple):
    size: Ints
    least: Floats
    greatest: Floats
    mean: Floats
    deviation: Floats


@dataclass(frozen=True)
class Pairing:
    """Which targets an origin is paired with. The filters apply before the nearest are chosen.

    Ties go to the earlier target.
    """

    ruler: Ruler
    targets: Points
    nearest: int = 0
    max_distance: float | None = None
    sector: tuple[float, float] | None = None
    north: Callable[[Floats, Floats], Floats] = lambda lon, lat: np.zeros(len(lon))  # what the sector counts from

    def blocks(self, origins: Points, *, own_row: Ints | None = None) -> Iterator[PairBlock]:
        """The pairs, in bounded blocks. `own_row` names for each origin a target to leave out."""
        if self.nearest:
            tried = self.nearest + (own_row is not None) + 1 + int(self._copies[self._eligible].max(initial=0))
        else:
            tried = len(self.targets) if self.max_distance is None else _FIRST_TRY_WITHIN_DISTANCE
        left_out = np.full(len(origins), -1) if own_row is None else own_row
        for block in self._blocks(origins, left_out, np.arange(len(origins)), tried):
            yield block
            advance((block.origins[-1] + 1) / len(origins))

    def _blocks(self, origins: Points, left_out: Ints, rows: Ints, tried: int) -> Iterator[PairBlock]:
        tried = min(tried, len(self._eligible))
        step = max(1, _PAIRS_AT_ONCE // max(tried, 1))
        for start in range(0, len(rows), step):
            waiting = rows[start : start + step]
            pairs, settled = self._choose(origins, left_out, waiting, tried)
            if not settled.all():
                pairs = pairs[np.isin(pairs.origin, waiting[settled])]
                for retried in self._blocks(origins, left_out, waiting[~settled], tried * _WIDENING):
                    last = retried.origins[-1]
                    ready = Pairs.joined([pairs[pairs.origin <= last], retried.pairs])
                    yield PairBlock(waiting[waiting <= last], ready[np.argsort(ready.origin, kind="stable")])
                    waiting, pairs = waiting[waiting > last], pairs[pairs.origin > last]
            if len(waiting):
                yield PairBlock(waiting, pairs)

    def _choose(self, origins: Points, left_out: Ints, rows: Ints, tried: int) -> tuple[Pairs, Bools]:
        """Choose among the `tried` targets nearest by chord, and say for which origins that settles it."""
        origin = np.repeat(rows, tried)
        if tried == len(self._eligible):
            target = np.tile(self._eligible, len(rows))
            untried = np.full(len(rows), np.inf)
        else:
            chords, found = self._search(self.ruler.position(origins[rows]), tried)
            target = self._eligible[np.sort(found, axis=1).ravel()]
            untried = self.ruler.least_distance(chords.max(axis=1))
            if self.ruler.method in (Method.GEODESIC, Method.RHUMB):
                untried = shortest_arc(self.ruler.ellipsoid, untried)

        pairs = Pairs(origin, target, *self.ruler.measure(origins[origin], self.targets[target]))
        wanted = target != left_out[origin]
        worst_wanted = np.full(len(rows), np.inf if self.max_distance is None else self.max_distance)
        if self.max_distance is not None:
            wanted &= pairs.distance <= self.max_distance
        if self.sector is not None:
            north = np.repeat(self.north(origins.lon[rows], origins.lat[rows]), tried)
            wanted &= in_sector(pairs.azimuth - north, *self.sector)
        pairs = pairs[wanted]
        if self.nearest:
            pairs = pairs[np.lexsort((pairs.distance, pairs.origin))]
            place = place_in_group(pairs.origin)
            last = pairs[place == self.nearest - 1]
            worst_wanted[np.searchsorted(rows, last.origin)] = last.distance
            pairs = pairs[place < self.nearest]
        return pairs, (worst_wanted < untried) | np.isinf(untried)

    @cached_property
    def _copies(self) -> Ints:
        return earlier_copies(self.targets.lon, self.targets.lat, self.targets.height)

    @cached_property
    def _eligible(self) -> Ints:
        """The targets that can be chosen: at one place, as many as are wanted, and one for the origin itself."""
        return np.flatnonzero(self._copies <= self.nearest) if self.nearest else np.arange(len(self.targets))

    @cached_property
    def _search(self) -> Search:
        return chord_search(self.ruler.position(self.targets[self._eligible]))


def summarise(block: PairBlock) -> Summary:
    """Statistics of each origin's distances, NaN where it has none. The deviation is that of the population."""
    count = len(block.origins)
    distance = block.pairs.distance
    row = np.searchsorted(block.origins, block.pairs.origin)
    size = np.bincount(row, minlength=count)
    least, greatest = np.full(count, np.nan), np.full(count, np.nan)
    firsts = np.flatnonzero(starts_group(row))
    least[size > 0], greatest[size > 0] = np.minimum.reduceat(distance, firsts), np.maximum.reduceat(distance, firsts)
    with np.errstate(invalid="ignore"):
        mean = sum_by(row, distance, count) / size
        return Summary(size, least, greatest, mean, np.sqrt(sum_by(row, (distance - mean[row]) ** 2, count) / size))
