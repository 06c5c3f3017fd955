"""Tracks: fixes in the order of their times, and the legs between them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..methods import Points, Ruler
from ..support.angles import wrap_azimuth
from ..support.arrays import Bools, Floats, Ints, running_sum, starts_group
from ..support.table import Table

_FIXES_AT_ONCE = 50_000
_FASTER_THAN_ANY_ORBIT = 12_000  # m/s
_LONGEST_STEP_AT_SEA = 500_000  # metres. The nearest land is farther than this from 0° N 0° E.
_SAME_PLACE = 1e-7  # degrees
_DECIMALS = 6  # Seconds since 1970 are stored to a quarter of a microsecond.


@dataclass(frozen=True)
class TrackLegs(Table):
    """The leg that ends at each of some fixes. At the first of a track, `along` is 0 and the rest are NaN."""

    distance: Floats
    seconds: Floats
    azimuth: Floats  # at its start
    turn: Floats  # from the course on arrival at its start, right positive
    along: Floats

    @property
    def speed(self) -> Floats:
        return speed(self.distance, self.seconds)


def speed(distance: Floats, seconds: Floats) -> Floats:
    """NaN where no time passed."""
    return distance / np.where(seconds > 0, seconds, np.nan)


def seconds_between(earlier: Floats, later: Floats) -> Floats:
    return np.round(later - earlier, _DECIMALS)


class Tracks:
    """Fixes that are sorted by group and time. A new group, or a pause longer than `max_gap`, starts a track.

    Times are seconds, or all NaN. The legs are known once `measure` has run to its end.

    >>> tracks = Tracks(*np.array([[0, 1, 1, 5], [0, 0, 1, 5], [0, 60, 90, 900]], float), np.zeros(4, int), 600)
    >>> list(tracks.measure(Ruler(WGS84))), tracks.offsets.tolist(), tracks.legs(np.array([2])).turn.tolist()
    ([1.0], [0, 3, 4], [-90.0])
    """

    def __init__(self, lon: Floats, lat: Floats, time: Floats, group: Ints, max_gap: float = np.inf) -> None:
        self.lon = lon
        self.lat = lat
        self._time = time
        self._is_first = starts_group(group)
        self._is_first[1:] |= seconds_between(time[:-1], time[1:]) > max_gap
        self.offsets = np.append(np.flatnonzero(self._is_first), len(lon))  # where each starts, and then the total
        self.group = group[self.offsets[:-1]]
        self._distance, self._azimuth, self._turn, self._along = np.empty((4, len(lon)))

    def __len__(self) -> int:
        return len(self.group)

    def measure(self, ruler: Ruler) -> Iterator[float]:
        """Measure the legs in blocks, and give the share that is done after each."""
        heading = np.nan
        for fixes in self.blocks():
            heading = self._measure(ruler, fixes, heading)
            yield (int(fixes[-1]) + 1) / len(self.lon)

    def blocks(self) -> Iterator[Ints]:
        """The numbers of all fixes, a bounded run at a time."""
        count = len(self.lon)
        return (np.arange(start, min(start + _FIXES_AT_ONCE, count)) for start in range(0, count, _FIXES_AT_ONCE))

    def track_of(self, fixes: Ints) -> Ints:
        return np.searchsorted(self.offsets, fixes, side="right") - 1

    def previous(self, fixes: Ints) -> Ints:
        """The fix before each. The first of a track stands for itself."""
        return fixes - ~self._is_first[fixes]

    def legs(self, fixes: Ints) -> TrackLegs:
        seconds = seconds_between(self._time[self.previous(fixes)], self._time[fixes])
        seconds[self._is_first[fixes]] = np.nan
        return TrackLegs(self._distance[fixes], seconds, self._azimuth[fixes], self._turn[fixes], self._along[fixes])

    @property
    def length(self) -> Floats:
        return self._along[self.offsets[1:] - 1]

    @property
    def seconds(self) -> Floats:
        return seconds_between(self._time[self.offsets[:-1]], self._time[self.offsets[1:] - 1])

    @property
    def max_speed(self) -> Floats:
        most = np.full(len(self), np.nan)
        for fixes in self.blocks():
            track = self.track_of(fixes)
            firsts = np.flatnonzero(starts_group(track))
            most[track[firsts]] = np.fmax(most[track[firsts]], np.fmax.reduceat(self.legs(fixes).speed, firsts))
        return most

    def simultaneous_and_too_fast(self) -> tuple[Bools, Bools]:
        """The fixes whose legs take no time, and those whose legs are faster than any satellite."""
        is_simultaneous, is_too_fast = np.zeros((2, len(self.lon)), dtype=bool)
        for fixes in self.blocks():
            legs = self.legs(fixes)
            is_simultaneous[fixes] = legs.seconds == 0
            is_too_fast[fixes] = legs.speed > _FASTER_THAN_ANY_ORBIT
        return is_simultaneous, is_too_fast

    def strays_at(self, lon: float, lat: float) -> Bools:
        """The fixes at a place that their track reaches only by leaps, as a logger without a fix does 0,0."""
        is_there = np.abs(self.lon - lon) < _SAME_PLACE
        is_there[is_there] = np.abs(self.lat[is_there] - lat) < _SAME_PLACE
        ends = 1 + np.flatnonzero((is_there[1:] != is_there[:-1]) & ~self._is_first[1:])  # of legs to it or from it
        is_leap = self._distance[ends] > _LONGEST_STEP_AT_SEA
        leaping = np.setdiff1d(self.track_of(ends[is_leap]), self.track_of(ends[~is_leap]))
        is_there[is_there] = np.isin(self.track_of(np.flatnonzero(is_there)), leaping)
        return is_there

    def _measure(self, ruler: Ruler, fixes: Ints, heading_before: float) -> float:
        """Measure the legs of a block. It takes, and returns, the course on arrival at the last fix so far."""
        previous = self.previous(fixes)
        is_first = self._is_first[fixes]
        start, end = (Points.at(self.lon[each], self.lat[each]) for each in (previous, fixes))
        course = ruler.measure(start, end)
        self._distance[fixes] = np.where(is_first, np.nan, course.distance)
        self._azimuth[fixes] = course.azimuth

        # A leg without length has no course, so the one before it still holds.
        arrival = np.append(heading_before, course.back_azimuth + 180)
        is_known = np.append(True, is_first) | ~np.isnan(arrival)
        heading = arrival[np.maximum.accumulate(np.where(is_known, np.arange(len(arrival)), 0))]
        self._turn[fixes] = 180 - wrap_azimuth(180 - (course.azimuth - heading[:-1]))

        steps = course.distance.copy()
        if not is_first[0]:
            steps[0] += self._along[previous[0]]
        self._along[fixes] = running_sum(steps, np.cumsum(is_first))
        return float(heading[-1])
