"""The one type that operations take: many features, each with any number of points, lines and rings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic
from ..support.arrays import Bools, Floats, Ints, expand, norms, offsets_of, starts_group
from ..support.table import Table
from .antimeridian import ALMOST_THE_POLE
from .boxes import Boxes
from .inside import Interiors
from .lines import HOLE, OPEN, TOUCHING, Lines
from .seams import without_seams
from .segments import Segments
from .wkb import POINT, Shapes


@dataclass(frozen=True)
class FeaturePoints(Table):
    lon: Floats
    lat: Floats
    feature: Ints


@dataclass(frozen=True)
class Geometries:
    """`count` features, each with any number of points, lines and rings.

    `outlines` are those of the rings, if they were found beforehand.
    """

    ellipsoid: Ellipsoid
    count: int
    points: FeaturePoints
    lines: Lines
    outlines: Lines | None = None

    @classmethod
    def from_points(cls, ellipsoid: Ellipsoid, lon: Floats, lat: Floats) -> Geometries:
        """One feature for each place."""
        return cls(ellipsoid, len(lon), FeaturePoints(lon, lat, np.arange(len(lon))), Lines.of([]))

    @classmethod
    def from_lines(cls, ellipsoid: Ellipsoid, lines: Lines, count: int | None = None) -> Geometries:
        none = FeaturePoints(np.empty(0), np.empty(0), np.empty(0, dtype=np.int64))
        return cls(ellipsoid, int(lines.feature.max(initial=-1)) + 1 if count is None else count, none, lines)

    @classmethod
    def joined(cls, ellipsoid: Ellipsoid, groups: Sequence[Geometries]) -> Geometries:
        points = [FeaturePoints(np.empty(0), np.empty(0), np.empty(0, dtype=np.int64))]
        lines = [Lines.of([])]
        count = 0
        outlines = []
        for group in groups:
            points.append(replace(group.points, feature=group.points.feature + count))
            lines.append(replace(group.lines, feature=group.lines.feature + count))
            if group.outlines is not None:
                outlines.append(replace(group.outlines, feature=group.outlines.feature + count))
            count += group.count
        return cls(
            ellipsoid,
            count,
            FeaturePoints.joined(points),
            Lines.joined(lines),
            Lines.joined(outlines) if outlines else None,
        )

    def flat(self) -> Geometries:
        """The geometries without Z, M and the way back to the input's vertices."""
        return replace(self, lines=self.lines.flat())

    def parts(self, source: Shapes) -> tuple[Geometries, Ints]:
        """Each point, line and polygon as a feature, and whose it was, in the order in which `source` has them.

        An empty feature stays one.
        """
        is_empty = self.is_empty
        feature, role = (each[~is_empty[source.feature]] for each in (source.feature, source.role))
        owner = expand(np.bincount(feature[role != HOLE], minlength=self.count) + is_empty)[0]
        part = np.cumsum(role != HOLE) - 1 + offsets_of(is_empty)[feature]
        points, lines = (
            replace(self.points, feature=part[role == POINT]),
            replace(self.lines, feature=part[role != POINT]),
        )
        return Geometries(self.ellipsoid, len(owner), points, lines), owner

    @property
    def is_empty(self) -> Bools:
        return np.bincount(np.append(self.points.feature, self.lines.feature), minlength=self.count) == 0

    @property
    def are_single_points(self) -> bool:
        """Whether every feature is one point, or is empty."""
        return not len(self.lines) and bool(starts_group(self.points.feature).all())

    @cached_property
    def rings(self) -> Lines:
        return self.lines[self.lines.role != OPEN]

    @cached_property
    def interiors(self) -> Interiors:
        return Interiors(self.ellipsoid, self.rings)

    @cached_property
    def segments(self) -> Segments:
        """All segments, by feature. A point is one without length, and only those of lines have a `before`."""
        paths = self._segments_of(self.lines[self.lines.role == OPEN])
        outlines = without_seams(self.ellipsoid, self.rings) if self.outlines is None else self.outlines
        edges = self._segments_of(outlines)
        points = _points(FeaturePoints.joined([self.points, _rings_on_a_pole(self.rings)]))
        segments = Segments.joined([paths, replace(edges, before=np.full(len(edges), np.nan)), points])
        return segments[np.argsort(segments.feature, kind="stable")]

    @cached_property
    def openings(self) -> Ints:
        """The segments that do not go on from the one before. Their starts show what lies wholly inside a polygon."""
        segments = self.segments
        breaks = (segments.lon1 != np.roll(segments.lon2, 1)) | (segments.lat1 != np.roll(segments.lat2, 1))
        return np.flatnonzero(breaks | starts_group(segments.feature))

    @cached_property
    def probes(self) -> FeaturePoints:
        """Where the openings start. A polygon of the whole globe has none, and gives a vertex instead."""
        starts, rings = self.segments[self.openings], self.rings
        whole = ~np.isin(rings.feature, starts.feature)
        corner = rings.vertices[rings.firsts[whole]]
        return FeaturePoints.joined(
            [
                FeaturePoints(starts.lon1, starts.lat1, starts.feature),
                FeaturePoints(corner.lon, corner.lat, rings.feature[whole]),
            ]
        )

    @cached_property
    def starts(self) -> Floats:
        """The position in space of each segment's first vertex."""
        return self.ellipsoid.position(self.segments.lon1, self.segments.lat1)

    @cached_property
    def ends(self) -> Floats:
        return self.ellipsoid.position(self.segments.lon2, self.segments.lat2) if len(self.lines) else self.starts

    @cached_property
    def boxes(self) -> Boxes:
        segments = self.segments
        return Boxes.around_arcs(self.ellipsoid, self.starts, self.ends, segments.length, segments.feature)

    def _segments_of(self, lines: Lines) -> Segments:
        """The segments of lines. A line that goes nowhere counts as a point."""
        if not len(lines):
            return _points(self.points[:0])
        steps = np.diff(self.ellipsoid.position(lines.vertices.lon, lines.vertices.lat), axis=0)[lines.segments]
        stays = lines.sum_of_segments(norms(steps) > TOUCHING) == 0
        first = lines.vertices[lines.firsts[stays]]
        points = FeaturePoints(first.lon, first.lat, lines.feature[stays])
        return Segments.joined([Segments.of(Geodesic(self.ellipsoid), lines), _points(points)])


def _rings_on_a_pole(rings: Lines) -> FeaturePoints:
    """The shells that never leave a pole, as points. They have no outline, though they are somewhere."""
    south, north = rings.extent(rings.vertices.lat)
    on_pole = (np.maximum(south, -north) >= ALMOST_THE_POLE) & (rings.role != HOLE) & ~rings.encloses_most
    first = rings.vertices[rings.firsts[on_pole]]
    return FeaturePoints(first.lon, first.lat, rings.feature[on_pole])


def _points(points: FeaturePoints) -> Segments:
    lon = points.lon
    lat = points.lat
    zero = np.zeros(len(points))
    unknown = np.full(len(points), np.nan)
    return Segments(lon, lat, lon, lat, zero, zero, unknown, points.feature, np.arange(len(points)), unknown, unknown)
