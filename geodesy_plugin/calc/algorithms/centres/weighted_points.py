"""Points with weights, in groups."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...ellipsoid import Ellipsoid
from ...support.arrays import Floats, Ints, expand, starts_group
from ...support.table import Table

_UNIT_SPHERE = Ellipsoid(1, 0)


def normals(lon: Floats, lat: Floats) -> Floats:
    """The upward unit vectors at places."""
    return _UNIT_SPHERE.position(lon, lat)


@dataclass(frozen=True)
class WeightedPoints(Table):
    """Points of positive weight. The methods need them sorted by `group`, which counts from 0 and leaves none out."""

    lon: Floats
    lat: Floats
    weight: Floats
    group: Ints

    @cached_property
    def firsts(self) -> Ints:
        return np.flatnonzero(starts_group(self.group))

    @cached_property
    def sizes(self) -> Ints:
        return np.diff(self.firsts, append=len(self))

    def of_groups(self, groups: Ints) -> WeightedPoints:
        """The points of some groups, which may repeat, and are numbered anew from 0."""
        group, place = expand(self.sizes[groups])
        return replace(self[self.firsts[groups][group] + place], group=group)

    def total(self, values: Floats) -> Floats:
        """Each group's weighted sum of one value, or one array, for each point."""
        return np.add.reduceat((self.weight * values.T).T, self.firsts)

    def greatest(self, values: Floats) -> Floats:
        return np.maximum.reduceat(values, self.firsts)

    def with_least(self, values: Floats) -> Ints:
        """Each group's first point with the least value."""
        rows = np.flatnonzero(values == np.minimum.reduceat(values, self.firsts)[self.group])
        return rows[starts_group(self.group[rows])]
