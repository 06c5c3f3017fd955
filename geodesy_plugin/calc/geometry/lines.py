"""Many lines and polygon rings as one vertex table plus offsets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..support.arrays import ArrayLike, Bools, Floats, Ints, broadcast, expand, offsets_of, starts_group, sum_by
from ..support.table import Table

# The role of a line. A polygon is a shell followed by its holes; rings repeat their first vertex.
OPEN, SHELL, HOLE = 0, 1, 2
NEW = -1  # the source of a vertex that was not in the input
# Paths meet when they come this close, in metres. It is far above the solver's rounding, and also covers
# coordinates that were stored with nine decimals or passed through a projection.
TOUCHING = 1e-4


@dataclass(frozen=True)
class Vertices(Table):
    """Vertices on the ellipsoid. `x` and `y` are their longitude and latitude, for code that suits any plane."""

    x: Floats
    y: Floats
    values: Floats  # one column for each quantity that is interpolated, such as Z and M
    source: Ints  # the input vertex that this one is, or NEW

    @classmethod
    def at(cls, lon: ArrayLike, lat: ArrayLike, values: Floats | None = None) -> Vertices:
        lon, lat = broadcast(lon, lat)
        return cls(lon, lat, np.empty((len(lon), 0)) if values is None else values, np.full(len(lon), NEW))

    @property
    def lon(self) -> Floats:
        return self.x

    @property
    def lat(self) -> Floats:
        return self.y

    def moved_to(self, lon: Floats, lat: Floats) -> Vertices:
        """The same vertices at other places on the ellipsoid."""
        return Vertices(lon, lat, self.values, self.source)


class PlanarVertices(Vertices):
    """Vertices on a map or another plane, which cannot be mistaken for places on the ellipsoid."""

    @property
    def lon(self) -> Floats:
        raise TypeError("Vertices in a plane have no longitude or latitude.")

    lat = lon


@dataclass(frozen=True)
class Lines:
    vertices: Vertices
    offsets: Ints  # line i has the vertices from offsets[i] up to offsets[i + 1]: at least two
    feature: Ints  # the index of the feature that each line belongs to, in ascending order
    role: Ints
    # What each ring encloses, as a share of the globe that is positive on its left. NaN until `enclosure` decides.
    signed_area: Floats = field(default_factory=lambda: np.empty(0))

    def __post_init__(self) -> None:
        if len(self.signed_area) != len(self):
            object.__setattr__(self, "signed_area", np.full(len(self), np.nan))

    @classmethod
    def of(cls, lines: Sequence[Sequence[tuple[float, float]] | Floats], role: int = OPEN) -> Lines:
        """One feature for each list of (longitude, latitude)."""
        lon, lat = np.concatenate([np.empty((0, 2)), *lines]).T
        feature = np.arange(len(lines))
        return cls(Vertices.at(lon, lat), offsets_of([len(line) for line in lines]), feature, np.full(len(lines), role))

    @classmethod
    def between(cls, start: Vertices, end: Vertices) -> Lines:
        """One two-point feature for each row."""
        rows = np.arange(len(start))
        vertices = Vertices.joined([start, end])[np.column_stack([rows, rows + len(rows)]).ravel()]
        return cls(vertices, np.arange(len(rows) + 1) * 2, rows, np.full(len(rows), OPEN))

    @classmethod
    def joined(cls, groups: Sequence[Lines]) -> Lines:
        return cls(
            type(groups[0].vertices).joined([lines.vertices for lines in groups]),
            offsets_of(np.concatenate([np.diff(lines.offsets) for lines in groups])),
            np.concatenate([lines.feature for lines in groups]),
            np.concatenate([lines.role for lines in groups]),
            np.concatenate([lines.signed_area for lines in groups]),
        )

    def __len__(self) -> int:
        return len(self.feature)

    def __getitem__(self, rows: Bools | Ints) -> Lines:
        """Select lines as numpy selects rows: by a mask, or by their positions."""
        if rows.dtype == bool:
            return self if rows.all() else self._rows(rows, self.vertices[rows[self.line_of_vertex]])
        line, place = expand(np.diff(self.offsets)[rows])
        return self._rows(rows, self.vertices[self.firsts[rows][line] + place])

    def _rows(self, rows: Bools | Ints | slice, vertices: Vertices) -> Lines:
        offsets = offsets_of(self.offsets[1:][rows] - self.firsts[rows])
        return Lines(vertices, offsets, self.feature[rows], self.role[rows], self.signed_area[rows])

    @cached_property
    def line_of_vertex(self) -> Ints:
        return np.repeat(np.arange(len(self)), np.diff(self.offsets))

    @cached_property
    def segments(self) -> Ints:
        """The vertices at which a segment starts: all but the last of each line."""
        return np.delete(np.arange(len(self.vertices)), self.lasts)

    @cached_property
    def line_of_segment(self) -> Ints:
        return self.line_of_vertex[self.segments]

    @property
    def firsts(self) -> Ints:
        return self.offsets[:-1]

    @property
    def lasts(self) -> Ints:
        return self.offsets[1:] - 1

    @property
    def shells(self) -> Ints:
        """For each hole its shell, and for each other line itself."""
        return np.maximum.accumulate(np.where(self.role == HOLE, 0, np.arange(len(self))))

    def by_feature(self) -> Iterator[Lines]:
        firsts = np.flatnonzero(starts_group(self.feature)).tolist()
        for first, stop in zip(firsts, [*firsts[1:], len(self)]):
            yield self._rows(slice(first, stop), self.vertices[self.offsets[first] : self.offsets[stop]])

    def of_features(self, features: Ints) -> Lines:
        """The lines of some features, in ascending order, which are numbered anew from 0."""
        some = self[np.isin(self.feature, features)]
        return replace(some, feature=np.searchsorted(features, some.feature))

    @property
    def encloses_most(self) -> Bools:
        """For each line, whether it is known to enclose more than half the globe, as even a small ring may."""
        return np.abs(self.signed_area) > 0.5

    def of_same_feature(self, chosen: Bools) -> Bools:
        """For each line, whether any line of its feature is chosen."""
        return np.isin(self.feature, self.feature[chosen])

    def with_features(self, others: Lines) -> Lines:
        """These lines and those of other features, in the order of their features."""
        if not len(others):
            return self
        both = Lines.joined([self, others])
        return both[np.argsort(both.feature, kind="stable")]

    def with_segments(self, kept: Bools) -> Lines:
        """Each unbroken run of the kept segments as an open line."""
        starts = self.segments[kept]
        begins = np.diff(starts, prepend=-2) > 1
        sizes = np.diff(np.flatnonzero(begins), append=len(starts)) + 1
        run, place = expand(sizes)
        vertices, feature = (
            self.vertices[starts[begins][run] + place],
            self.feature[self.line_of_vertex[starts[begins]]],
        )
        return Lines(vertices, offsets_of(sizes), feature, np.full(len(sizes), OPEN))

    def steps(self, values: Floats) -> Floats:
        """The change along each segment of something that has one value per vertex."""
        return values[self.segments + 1] - values[self.segments]

    def extent(self, values: Floats) -> tuple[Floats, Floats]:
        """The least and the greatest in each line of one value per vertex. NaN is passed over."""
        return np.fmin.reduceat(values, self.firsts), np.fmax.reduceat(values, self.firsts)

    def sum_of_segments(self, values: ArrayLike) -> Floats:
        """Add up one value per segment to one per line."""
        return sum_by(self.line_of_segment, values, len(self))

    def flat(self) -> Lines:
        """The lines without Z, M and the way back to the input's vertices."""
        return replace(self, vertices=Vertices.at(self.vertices.lon, self.vertices.lat))

    def with_lon(self, lon: Floats) -> Lines:
        return self.moved_to(lon, self.vertices.lat)

    def moved_to(self, lon: Floats, lat: Floats) -> Lines:
        return replace(self, vertices=self.vertices.moved_to(lon, lat))

    def in_plane(self, x: Floats, y: Floats) -> Lines:
        """The same lines with their vertices at these coordinates of a plane."""
        return replace(self, vertices=PlanarVertices(x, y, self.vertices.values, self.vertices.source))

    def with_inserted(self, after: Ints, added: Vertices) -> Lines:
        """Insert each added vertex after an existing one. `after` is in ascending order."""
        if not len(after):
            return self
        copies = 1 + np.bincount(after, minlength=len(self.vertices))
        rows, place = expand(copies)
        rows[place > 0] = len(self.vertices) + np.arange(len(after))
        vertices = type(self.vertices).joined([self.vertices, added])[rows]
        return replace(self, vertices=vertices, offsets=offsets_of(copies)[self.offsets])

    def values_along(self, starts: Ints, fraction: Floats) -> Floats:
        """The values at a fraction of the way along the segments that begin at the given vertices."""
        values = self.vertices.values
        return values[starts] + fraction[:, None] * (values[starts + 1] - values[starts])

    def planar_areas(self, x: Floats, y: Floats) -> Floats:
        """The area of each ring in a plane with these vertex coordinates, counter-clockwise positive."""
        start, y = self.segments, y - y[self.firsts][self.line_of_vertex]  # A thin ring keeps its digits.
        return self.sum_of_segments((x[start] - x[start + 1]) * (y[start] + y[start + 1]) / 2)
