"""Points at even distances along lines. A feature's lines are walked one after the other, and gaps do not count."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..paths import Path
from ..support.angles import on_pole, wrap_longitude
from ..support.arrays import Floats, Ints, ends_group, running_sum
from ..support.table import Table
from .densify import Legs
from .lines import NEW, Lines, Vertices

_AT_VERTEX = 1e-4  # metres: a point this close to a vertex, or to the end, is that place
_SHORTEST = 1e-6  # metres: a shorter leg has no direction to speak of


@dataclass(frozen=True)
class Spacing(Table):
    """For each feature, where its points lie. Their number is a float, since they may be too many to count."""

    first: Floats
    step: Floats
    length: Floats
    size: Floats

    @classmethod
    def every(cls, step: Floats, first: Floats, length: Floats, *, include_end: bool) -> Spacing:
        """Points at even steps from a first one.

        >>> Spacing.every(np.array([4.0, 5]), np.zeros(2), np.full(2, 10.0), include_end=True).size.tolist()
        [4.0, 3.0]
        """
        with np.errstate(all="ignore"):
            steps = (length - first) / step
            slack = np.minimum(_AT_VERTEX / step, 0.25)
            size = np.maximum(np.ceil(steps - slack), 0) + 1 if include_end else np.floor(steps + slack) + 1
        return cls(first, step, length, np.maximum(size, 0))

    @classmethod
    def in_parts(cls, parts: int, length: Floats, *, include_end: bool) -> Spacing:
        size = np.where(length > 0, float(parts + include_end), 1)
        return cls(np.zeros(len(length)), length / parts, length, size)

    def along(self, place: Ints) -> Floats:
        """Row by row, the distance to a feature's point of this number, from 0."""
        along = self.first + place * self.step
        return np.where(along < self.length - np.minimum(_AT_VERTEX, self.step / 4), along, self.length)


class Walk:
    """The lines of `count` features, along one kind of path. `length` is NaN for a feature without lines."""

    def __init__(self, path: Path, lines: Lines, count: int) -> None:
        self._path, self._lines = path, lines
        legs = Legs.of(path, lines)
        feature = lines.feature[lines.line_of_segment]
        moves = legs.length > _SHORTEST
        # A feature that goes nowhere keeps one leg, to stand on.
        kept = moves | (ends_group(feature) & ~np.isin(feature, feature[moves]))
        self._legs = replace(legs, length=legs.length * moves)[kept]
        self._starts, self._feature = lines.segments[kept], feature[kept]
        self._after = running_sum(self._legs.length, self._feature)
        self.length = np.full(count, np.nan)
        last = ends_group(self._feature)
        self.length[self._feature[last]] = self._after[last]

    def at(self, feature: Ints, along: Floats) -> tuple[Vertices, Floats]:
        """The places at distances along features, and the course from each on: at the end, the one on arrival."""
        leg = np.searchsorted(self._ends, feature + 1j * (along + _AT_VERTEX), side="right")
        leg = np.minimum(leg, np.searchsorted(self._feature, feature, side="right") - 1)
        legs, starts = self._legs[leg], self._starts[leg]
        distance = legs.length - (self._after[leg] - along)
        at_end, at_start = along >= self.length[feature], distance <= _SHORTEST
        distance = np.select([at_end, at_start], [legs.length, 0], distance)
        lon, lat, course = legs.at(self._path, distance)
        fraction = distance / np.maximum(legs.length, _SHORTEST)
        places = Vertices.at(lon, lat, self._lines.values_along(starts, fraction))

        # A vertex is given back as it is. On a pole it takes the meridian that the course refers to.
        rows = np.flatnonzero(at_start | at_end)
        vertex, legs = self._lines.vertices[(starts + at_end)[rows]], legs[rows]
        is_pole = on_pole(vertex.lat)
        places.lon[rows] = wrap_longitude(np.where(is_pole, legs.lon, vertex.lon))
        places.lat[rows], places.values[rows] = vertex.lat, vertex.values
        places.source[rows] = np.where(places.lon[rows] == vertex.lon, vertex.source, NEW)
        course[rows[is_pole]] = legs.azimuth[is_pole]
        return places, np.where(self.length[feature] > 0, course, np.nan)

    @cached_property
    def _ends(self) -> Floats:
        """Where each leg ends, as a complex number: that sorts by feature and then by distance, and loses no digits."""
        return self._feature + 1j * self._after
