"""What was observed, and the places that are tried against it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ...support.arrays import Bools, Floats, Ints, offsets_of
from ...support.table import Table


class Failure(IntEnum):
    """Why a group, or one attempt at it, fixes no place."""

    NONE = 0
    ONE_STATION = 1
    PARALLEL = 2
    BEHIND = 3
    APART = 4
    ON_A_STATION = 5
    NO_CONVERGENCE = 6


@dataclass(frozen=True)
class Observations(Table):
    """One row for each bearing or range, sorted by group. Groups count from 0, and none is empty.

    `value` and its standard deviation `error` are true degrees or metres. `error` is NaN where the residuals must
    give it, which needs a group of one kind. `reading` is a bearing as it was read, from whichever north, and `value`
    is that bearing if it was taken at the station.
    """

    group: Ints
    lon: Floats
    lat: Floats
    is_range: Bools
    value: Floats
    error: Floats
    reading: Floats

    @cached_property
    def sizes(self) -> Ints:
        return np.bincount(self.group)

    @cached_property
    def firsts(self) -> Ints:
        return offsets_of(self.sizes)[:-1]

    @cached_property
    def only_bearings(self) -> Bools:
        return ~self.any(self.is_range)

    @cached_property
    def has_bearings(self) -> Bools:
        return self.any(~self.is_range)

    @cached_property
    def is_mixed(self) -> Bools:
        return self.has_bearings & ~self.only_bearings

    @cached_property
    def knows_error(self) -> Bools:
        return ~np.isnan(self.error[self.firsts])

    @property
    def ranges(self) -> Floats:
        """Each row's range, or 0 for a bearing."""
        return np.where(self.is_range, self.value, 0)

    def of_groups(self, wanted: Bools) -> Observations:
        """The rows of some groups, which are numbered anew."""
        some = self[wanted[self.group]]
        return replace(some, group=(np.cumsum(wanted) - 1)[some.group])

    def any(self, rows: Bools) -> Bools:
        """Whether each group has any of these rows."""
        return np.logical_or.reduceat(rows, self.firsts)


@dataclass(frozen=True)
class Trials(Table):
    """Places, each with the group that it is tried for."""

    group: Ints
    lon: Floats
    lat: Floats
