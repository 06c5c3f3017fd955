"""Tracks: fixes in the order of their times, and the legs between them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.lines import OPEN, Lines, Vertices
from ..methods import Points, Ruler
from ..support.angles import wrap_azimuth
from ..support.arrays import Bools, Floats, Ints, offsets_of, running_sum, starts_group
from ..support.progress import advance
from ..support.table import Table

_FIXES_AT_ONCE = 50_000
_FASTER_THAN_ANY_ORBIT = 12_000  # m/s
_LONGEST_STEP_AT_SEA = 500_000  # metres. The nearest land is farther than this from 0° N 0° E.
_SAME_PLACE = 1e-7  # degrees
_DECIMALS = 6  # Seconds since 1970 are stored to a quarter of a microsecond.


@dataclass(frozen=True)
class TrackLegs(Table):
    """The leg that ends at each of some fixes. At the first of a track, `along` is 0 and the measures are NaN."""

    track: Ints  # from 1
    step: Ints  # the fix's number within its track, from 1
    distance: Floats
    seconds: Floats
    speed: Floats
    azimuth: Floats  # at its start
    turn: Floats  # from the course on arrival at its start, right positive
    along: Floats


def order_of_fixes(time: Floats, group: Ints) -> Ints:
    """The order in which `Tracks` takes fixes. Those without a time, or at one time, keep theirs."""
    return np.lexsort([group] if np.isnan(time).all() else [time, group])


class Tracks:
    """Measures fixes that are sorted by group and time. A new group, or a pause longer than `max_gap`, starts a track.

    Times are seconds, or all NaN. `group`, `count`, `length`, `seconds`, `speed` and `max_speed` are of whole tracks.

    >>> lon, lat, time = np.array([[0, 1, 1, 5], [0, 0, 1, 5], [0, 60, 90, 900]], float)
    >>> tracks = Tracks(lon, lat, time, np.zeros(4, int), Ruler(WGS84), max_gap=600)
    >>> tracks.count.tolist(), tracks.legs(np.array([2])).turn.tolist()
    ([3, 1], [-90.0])
    """

    def __init__(
        self, lon: Floats, lat: Floats, time: Floats, group: Ints, ruler: Ruler, max_gap: float = np.inf
    ) -> None:
        self.lon, self.lat, self._time = lon, lat, time
        self._is_first = starts_group(group)
        self._is_first[1:] |= _seconds_between(time[:-1], time[1:]) > max_gap
        self.offsets = np.append(np.flatnonzero(self._is_first), len(lon))  # where each starts, and then the total
        first, last = self.offsets[:-1], self.offsets[1:] - 1
        self.group = group[first]
        self.count = np.diff(self.offsets)

        self._distance, self._azimuth, self._turn, self._along = np.empty((4, len(lon)))
        self.max_speed = np.full(len(first), np.nan)
        self.is_simultaneous, self.is_too_fast = np.zeros((2, len(lon)), dtype=bool)  # of each fix's leg
        heading = np.nan
        for start in range(0, len(lon), _FIXES_AT_ONCE):
            fixes = np.arange(start, min(start + _FIXES_AT_ONCE, len(lon)))
            heading = self._measure(ruler, fixes, heading)
            self._judge_speeds(fixes)
            advance((start + len(fixes)) / len(lon))
        self.length = self._along[last]
        self.seconds = _seconds_between(time[first], time[last])
        self.speed = _speed(self.length, self.seconds)

    def __len__(self) -> int:
        return len(self.group)

    def previous(self, fixes: Ints) -> Ints:
        """The fix before each. The first of a track stands for itself."""
        return fixes - ~self._is_first[fixes]

    def legs(self, fixes: Ints) -> TrackLegs:
        track = self._track_of(fixes)
        distance = self._distance[fixes]
        seconds = _seconds_between(self._time[self.previous(fixes)], self._time[fixes])
        seconds[self._is_first[fixes]] = np.nan
        measures = distance, seconds, _speed(distance, seconds), self._azimuth[fixes], self._turn[fixes]
        return TrackLegs(track + 1, fixes - self.offsets[track] + 1, *measures, self._along[fixes])

    def leg_lines(self, fixes: Ints) -> Lines:
        """A line to each fix from the one before."""
        return Lines.between(*(Vertices.at(self.lon[each], self.lat[each]) for each in (self.previous(fixes), fixes)))

    def lines(self, tracks: slice) -> Lines:
        """A line for each of a run of tracks that has more than one fix. Its feature is its place in the run."""
        count = self.count[tracks]
        drawn = np.flatnonzero(count > 1)
        fixes = self.offsets[tracks.start] + np.flatnonzero(np.repeat(count > 1, count))
        vertices = Vertices.at(self.lon[fixes], self.lat[fixes])
        return Lines(vertices, offsets_of(count[drawn]), drawn, np.full(len(drawn), OPEN))

    def strays_at(self, lon: float, lat: float) -> Bools:
        """The fixes at a place that their track reaches only by leaps, as a logger without a fix does 0,0."""
        is_there = np.abs(self.lon - lon) < _SAME_PLACE
        is_there[is_there] = np.abs(self.lat[is_there] - lat) < _SAME_PLACE
        ends = 1 + np.flatnonzero((is_there[1:] != is_there[:-1]) & ~self._is_first[1:])  # of legs to it or from it
        is_leap = self._distance[ends] > _LONGEST_STEP_AT_SEA
        leaping = np.setdiff1d(self._track_of(ends[is_leap]), self._track_of(ends[~is_leap]))
        is_there[is_there] = np.isin(self._track_of(np.flatnonzero(is_there)), leaping)
        return is_there

    def _track_of(self, fixes: Ints) -> Ints:
        return np.searchsorted(self.offsets, fixes, side="right") - 1

    def _judge_speeds(self, fixes: Ints) -> None:
        legs = self.legs(fixes)
        self.is_simultaneous[fixes] = legs.seconds == 0
        self.is_too_fast[fixes] = legs.speed > _FASTER_THAN_ANY_ORBIT
        firsts = np.flatnonzero(starts_group(legs.track))
        track = legs.track[firsts] - 1
        self.max_speed[track] = np.fmax(self.max_speed[track], np.fmax.reduceat(legs.speed, firsts))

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


def _speed(distance: Floats, seconds: Floats) -> Floats:
    """NaN where no time passed."""
    return distance / np.where(seconds > 0, seconds, np.nan)


def _seconds_between(earlier: Floats, later: Floats) -> Floats:
    return np.round(later - earlier, _DECIMALS)
