"""A bounded run of features, as arrays, and which of its rows can be used."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...geodesy_plugin.calc import Ellipsoid
from ...geodesy_plugin.calc.geometry import (
    NEW,
    OPEN,
    POINT,
    TURNS_OF_A_LINE,
    FeaturePoints,
    Geometries,
    Lines,
    Shapes,
    Vertices,
    encode_points,
    locate_vertices,
)
from ...geodesy_plugin.calc.support import Bools, Floats, Ints, advance, as_objects, expand, sum_by
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame, no_way_to_the_datum
from ..crs.plausibility import contradiction
from ..running.problems import ProblemCounts
from ..support.compat import is_null
from ..support.geos import from_wkb

_TYPE_ENDS = 5  # bytes into a WKB

Move = Callable[[Floats, Floats], tuple[Floats, Floats]]


class Batch:
    """Rows of a table. `feature` gives each row's feature: there is one row for each, or for each of its points."""

    def __init__(
        self, features: list[QgsFeature], problems: ProblemCounts, id_field: int | None, feature: Ints | None = None
    ) -> None:
        self.features = features
        self.feature = np.arange(len(features)) if feature is None else feature
        self.usable = np.ones(len(self.feature), dtype=bool)
        self.is_spread = False  # If so, the rows that it was spread over say whether it was of use.
        self.problems = problems
        self._id_field = id_field
        self._is_contradicted = False
        self.advance: Callable[[float], None] = advance  # reports the share of the batch that is done

    def __len__(self) -> int:
        return len(self.feature)

    @cached_property
    def ids(self) -> Any:
        if self._id_field is None:
            return self.by_row([feature.id() for feature in self.features])
        return self.column(self._id_field)

    @cached_property
    def names(self) -> Any:
        """What warnings call each row."""
        return self.names_from(self.ids)

    def names_from(self, values: Any) -> Any:
        """One value for each row, with the feature's id where it is NULL."""
        names = values.copy()
        for row in np.flatnonzero([name is None for name in names]).tolist():
            names[row] = f"$id={self.features[self.feature[row]].id()}"
        return names

    def column(self, field: int) -> Any:
        return self.by_row([feature.attribute(field) for feature in self.features])

    def by_row(self, values: list[Any]) -> Any:
        """One value for each feature, as an array of objects with one for each row. NULL becomes None."""
        if not set(map(type, values)) <= {int, float, str}:
            values = [None if is_null(value) else value for value in values]
        return as_objects(values)[self.feature]

    def spread(self, rows: Ints) -> Batch:
        """A batch with these rows, repeats included, for results that can each fail on their own."""
        spread = Batch(self.features, self.problems, self._id_field, self.feature[rows])
        spread.usable, self.is_spread = self.usable[rows], True
        spread.advance = lambda share: self.advance((rows[0] + share * (rows[-1] + 1 - rows[0])) / len(self))
        return spread

    def reject(self, rows: Bools | Ints, cause: str) -> None:
        """Make rows unusable. A row counts under its first cause only."""
        numbers = np.arange(len(self))[rows]
        self.report(numbers[self.usable[numbers]], cause)
        self.usable[numbers] = False

    def reject_each(self, faults: Iterable[tuple[Bools | Ints, str]]) -> None:
        """Reject the rows that the calculation module found fault with, and translate its causes."""
        for rows, cause in faults:
            self.reject(rows, tr(cause))

    def report(self, rows: Ints, cause: str, *, still_used: bool = False) -> None:
        if len(rows):
            self.problems.add(cause, len(rows), self.names[rows], still_used=still_used)

    def report_contradiction(self, frame: Frame, x: Floats, y: Floats) -> None:
        """Remark on the usable rows if these, their coordinates, seem to be in another CRS than the frame's."""
        if not self._is_contradicted and (doubt := contradiction(frame, x, y)):
            self._is_contradicted = True  # A row may have several pairs of coordinates, and counts once.
            self.report(np.flatnonzero(self.usable), doubt, still_used=True)


class _ShapeBatch(Batch):
    """A batch with geometry. `vertices` has a row for every coordinate in `shapes`, with that row as its source."""

    shapes: Shapes
    vertices: Vertices
    wkb: list[bytes]  # of each feature, as it was read
    metres_per_z = 1.0

    @property
    def heights(self) -> Floats:
        return self.heights_at(self.vertices)

    def heights_at(self, vertices: Vertices) -> Floats:
        """Z in metres for each vertex, or 0."""
        values = vertices.values[:, :1] * self.metres_per_z
        return np.nan_to_num(values[:, 0], posinf=0, neginf=0) if self.shapes.dimensions.z else np.zeros(len(values))

    def move(self, to_frame: Move) -> None:
        """Take the longitudes and latitudes to another frame."""
        self.vertices = self._moved(self.vertices, self._row_of_vertex, to_frame)

    def _moved(self, vertices: Vertices, rows: Ints, to_frame: Move) -> Vertices:
        lon, lat = to_frame(vertices.lon, vertices.lat)
        self.reject(np.unique(rows[np.isnan(lon)]), no_way_to_the_datum())
        return vertices.moved_to(lon, lat)

    def _locate(self, shapes: Shapes, frame: Frame, row_of_vertex: Ints, turns: float = 1) -> None:
        self._row_of_vertex = row_of_vertex
        x, y = shapes.coordinates[:, :2].T
        self.shapes, self.vertices = locate_vertices(frame, shapes, turns)
        if (lost := np.isnan(self.vertices.lon)).any():
            self.reject_each((np.unique(row_of_vertex[faulty]), cause) for faulty, cause in frame.faults(x, y, lost))

    def _reject_shapeless(self, shapes: Shapes) -> None:
        self.reject(~np.isin(self.feature, shapes.feature), tr("there is no geometry"))


class PointBatch(_ShapeBatch):
    """One row for each point. A feature without points has one unusable row."""

    def __init__(
        self, features: list[QgsFeature], problems: ProblemCounts, id_field: int | None, shapes: Shapes, frame: Frame
    ) -> None:
        foreign = sum_by(shapes.feature, shapes.role != POINT, len(features)) > 0
        members = np.where(foreign, 0, np.bincount(shapes.feature, minlength=len(features)))
        super().__init__(features, problems, id_field, expand(np.maximum(members, 1))[0])
        self._reject_shapeless(shapes)
        self.reject(foreign[self.feature], tr("the geometry is not a point"))

        coordinates = np.full((len(self), shapes.dimensions.width), np.nan)
        coordinates[self.usable] = shapes.coordinates[shapes.offsets[:-1][~foreign[shapes.feature]]]
        self._locate(shapes._replace(coordinates=coordinates), frame, np.arange(len(self)))

    def geometries(self, rows: Ints) -> list[bytes]:
        """The rows' points as they were read."""
        return encode_points(self.shapes.coordinates[rows], self.shapes.dimensions)


class GeometryBatch(_ShapeBatch):
    """One row for each feature, of any kind. Points and lines are those of the rows that are usable now."""

    _lines: Lines

    def __init__(
        self, features: list[QgsFeature], problems: ProblemCounts, id_field: int | None, shapes: Shapes, frame: Frame
    ) -> None:
        super().__init__(features, problems, id_field)
        self._reject_shapeless(shapes)
        self._has_points, self._has_lines, self._has_rings = (
            sum_by(shapes.feature, wanted, len(self)) > 0
            for wanted in (shapes.role == POINT, shapes.role == OPEN, shapes.role > OPEN)
        )
        self._reject_mixtures()
        rows = np.repeat(shapes.feature, np.diff(shapes.offsets))
        self._locate(shapes, frame, rows, TURNS_OF_A_LINE)

    @property
    def lines(self) -> Lines:
        """Lines and rings that follow EDGES, and know what they enclose. Vertices that were added are NEW."""
        return self._lines[self.usable[self._lines.feature]]

    @lines.setter
    def lines(self, lines: Lines) -> None:
        self._lines = lines

    @property
    def given_lines(self) -> Lines:
        """Lines and rings with just the input's vertices."""
        shapes = self.shapes
        wanted = self.usable[shapes.feature] & (shapes.role != POINT)
        return Lines(self.vertices, shapes.offsets, shapes.feature, shapes.role)[wanted]

    @property
    def points(self) -> Vertices:
        return self.vertices[self.shapes.offsets[:-1][self._is_usable_point]]

    @property
    def point_feature(self) -> Ints:
        return self.shapes.feature[self._is_usable_point]

    def as_geometries(self, ellipsoid: Ellipsoid) -> Geometries:
        """The rows as operations take them. An unusable one is empty."""
        points = self.points
        return Geometries(ellipsoid, len(self), FeaturePoints(points.lon, points.lat, self.point_feature), self.lines)

    def move(self, to_frame: Move) -> None:
        super().move(to_frame)
        lines = self.lines
        added = np.flatnonzero(lines.vertices.source == NEW)
        moved = self._moved(lines.vertices[added], lines.feature[lines.line_of_vertex[added]], to_frame)
        lon, lat = self.vertices.lon[lines.vertices.source], self.vertices.lat[lines.vertices.source]
        lon[added], lat[added] = moved.lon, moved.lat
        self.lines = lines.moved_to(lon, lat)

    def reject_strays(self, kind: QgsWkbTypes.GeometryType) -> None:
        """Reject geometries of another kind than the layer's. QGIS gives a mixed file the type of its first."""
        kinds = QgsWkbTypes.GeometryType
        if kind != kinds.UnknownGeometry:
            holds = [kind == each for each in (kinds.PolygonGeometry, kinds.LineGeometry, kinds.PointGeometry)]
            fits = np.where(self._has_rings, holds[0], np.where(self._has_lines, *holds[1:]))
            self.reject(~fits, tr("the geometry is not of the layer's type"))

    def geometries(self, kind: QgsWkbTypes.GeometryType) -> list[bytes]:
        """The features' own geometries, as far as a layer of this kind can hold them."""
        if kind == QgsWkbTypes.GeometryType.UnknownGeometry:
            return self.wkb
        one_of_each_type = {wkb[:_TYPE_ENDS]: wkb for wkb in self.wkb}
        fits = {start: not wkb or from_wkb(wkb).type() == kind for start, wkb in one_of_each_type.items()}
        return [wkb if fits[wkb[:_TYPE_ENDS]] else _members_of_kind(wkb, kind) for wkb in self.wkb]

    @property
    def _is_usable_point(self) -> Bools:
        return self.usable[self.shapes.feature] & (self.shapes.role == POINT)

    def _reject_mixtures(self) -> None:
        """Reject the features whose mix of geometries this kind of batch cannot hold: here, none."""


class LineBatch(GeometryBatch):
    """A batch in which each feature has either lines or polygons."""

    def _reject_mixtures(self) -> None:
        self.reject(self._has_points, tr("the geometry holds a point where lines are needed"))
        self.reject(self._has_lines & self._has_rings, tr("the geometry mixes lines and polygons"))


def _members_of_kind(wkb: bytes, kind: QgsWkbTypes.GeometryType) -> bytes:
    """What a collection holds of one kind, as a multipart geometry. Empty for anything but a collection."""
    geometry = from_wkb(wkb)
    return geometry.asWkb().data() if geometry.convertGeometryCollectionToSubclass(kind) else b""
