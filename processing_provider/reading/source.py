"""An input layer, read in bounded batches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple, TypeVar

from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsProcessingFeatureSource, QgsVectorLayer, QgsWkbTypes

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.support.arrays import slices_within
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..declaring.columns import Column
from ..running.job import Job
from ..support.compat import INTEGER, LONG, has_type
from ..support.wkb import Dimensions, Shapes, decode
from .batches import Batch, GeometryBatch, LineBatch, PointBatch
from .edges import EdgeReader, EdgeTolerance
from .unsaved import Placeholders

_FEATURES_AT_ONCE = 5000
_BYTES_AT_ONCE = 2_000_000
_ADDED_VERTICES_AT_ONCE = 200_000

_Kind = QgsWkbTypes.GeometryType
SomeBatch = TypeVar("SomeBatch", bound=Batch)
ShapeBatch = TypeVar("ShapeBatch", bound="PointBatch | GeometryBatch")
WithLines = TypeVar("WithLines", bound=GeometryBatch)


class _ProgressSpan(NamedTuple):
    start: float
    size: float


class Source:
    """The layer in a parameter. `id_parameter` names the one that may hold its id field."""

    def __init__(self, job: Job, parameter: str, id_parameter: str | None = None) -> None:
        self._job = job
        self._parameter = parameter
        self.layer = job.arguments.feature_source(parameter)
        self.fields = self.layer.fields()
        self.name: str = self.layer.sourceName()
        self.count: int = max(self.layer.featureCount(), 0)
        self.kind = QgsWkbTypes.geometryType(self.layer.wkbType())
        self.dimensions = Dimensions.of(self.layer.wkbType())
        self._id_index = self.field_index(id_parameter) if id_parameter else None
        self.problems = job.problems_of(self.name)
        self._span = _ProgressSpan(0, 0)

    def id_column(self, column: Column) -> Column:
        """A column for the layer's ids, with their field's type."""
        return replace(column, like=QgsField("id", LONG) if self._id_index is None else self.fields.at(self._id_index))

    @property
    def may_be_multipoint(self) -> bool:
        return self.kind != _Kind.PointGeometry or bool(QgsWkbTypes.isMultiType(self.layer.wkbType()))

    @cached_property
    def frame(self) -> Frame:
        if self.kind == _Kind.NullGeometry:
            raise InputError(
                "'{layer}' is a table without geometry. Make points from it first, with the tool "
                "'Points from a coordinate file' (geodesy:importcoordinates).",
                layer=self.name,
            )
        if not self.layer.sourceCrs().isValid():
            raise InputError(
                "'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.",
                layer=self.name,
            )
        return Frame(self.layer.sourceCrs())

    @cached_property
    def stored(self) -> QgsVectorLayer | None:
        """The layer behind the source, to learn how it is stored."""
        return self._job.arguments.vector_layer(self._parameter)

    def has_key(self, name: str) -> bool:
        """Whether the layer's primary key is the integer field of this name."""
        layer = self.stored
        index = self.fields.indexOf(name)
        return (
            layer is not None
            and layer.primaryKeyAttributes() == [index]
            and has_type(self.fields[index], INTEGER, LONG)
        )

    def field_index(self, parameter: str) -> int | None:
        """The field that a parameter names, if it names one."""
        name = self._job.arguments.text(parameter)
        return self.index_of(name) if name else None

    def index_of(self, name: str) -> int:
        if (index := self.fields.lookupField(name)) < 0:
            raise InputError(
                "'{layer}' has no field '{field}'. Its fields are: {fields}.",
                layer=self.name,
                field=name,
                fields=", ".join(self.fields.names()),
            )
        return int(index)

    def announce_heights(self, *, from_field: bool = False) -> None:
        """Say in which unit the layer's heights are read, if it has any."""
        if not (from_field or self.dimensions.z):
            return
        unit, log = self._job.arguments.units.height, self._job.log
        log.inform(tr("Heights of '{layer}': {unit}.", layer=self.name, unit=tr(unit.name)))
        if unit.metres == 1 and self.frame.datum.has_feet:
            doubt = tr(
                "The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.",
                layer=self.name,
                parameter=self._job.arguments.label("HEIGHT_UNITS"),
            )
            log.warn(doubt)

    def rows(self) -> Iterator[Batch]:
        """Batches that pay no heed to geometry."""
        return self._counted(Batch(features, self.problems, self._id_index) for features, _ in self._read())

    def points(self, frame: Frame | None = None) -> Iterator[PointBatch]:
        """Batches in the layer's own frame, or in another layer's."""
        own_frame = self.frame
        batches = (
            PointBatch(features, self.problems, self._id_index, decode(geometries, self.dimensions), own_frame)
            for features, geometries in self._read()
        )
        return self._counted(self._in_frame(batch, frame) for batch in batches)

    def lines(self, frame: Frame | None = None, tolerance: EdgeTolerance | None = None) -> Iterator[LineBatch]:
        """Batches of lines and polygons that follow EDGES, in the layer's own frame or in another layer's."""
        return self._with_edges(LineBatch, frame, tolerance)

    def shapes(self, frame: Frame | None = None, tolerance: EdgeTolerance | None = None) -> Iterator[GeometryBatch]:
        """Like `lines`, for features that may hold points too."""
        return self._with_edges(GeometryBatch, frame, tolerance)

    def advance(self, share: float) -> None:
        """Report that a share of the current batch is done."""
        self._job.advance(self._span.start + share * self._span.size)

    def _with_edges(
        self, kind: type[WithLines], frame: Frame | None, tolerance: EdgeTolerance | None
    ) -> Iterator[WithLines]:
        edges = EdgeReader(self._job, self.name, self.frame, tolerance or EdgeTolerance())

        def batches() -> Iterator[WithLines]:
            for features, shapes in self._leaving_room(edges):
                batch = kind(features, self.problems, self._id_index, shapes, self.frame)
                edges.read(batch)
                yield self._in_frame(batch, frame)
            edges.tell()

        return self._counted(batches())

    def _leaving_room(self, edges: EdgeReader) -> Iterator[tuple[list[QgsFeature], Shapes]]:
        """Read fewer features at once where following their edges adds many vertices."""
        for features, geometries in self._read():
            shapes = decode(geometries, self.dimensions)
            span = self._span
            count = len(features)
            for part in slices_within(edges.added_vertices(shapes, count), _ADDED_VERTICES_AT_ONCE):
                share = (part.stop - part.start) / count
                self._span = _ProgressSpan(span.start + span.size * part.start / count, span.size * share)
                yield features[part], shapes if share == 1 else decode(geometries[part], self.dimensions)

    def _in_frame(self, batch: ShapeBatch, frame: Frame | None) -> ShapeBatch:
        batch.metres_per_z = self._job.arguments.units.height.metres
        if frame is not None:
            batch.move(partial(frame.transform_from, self.frame, context=self._job.context.transformContext()))
        return batch

    def _counted(self, batches: Iterator[SomeBatch]) -> Iterator[SomeBatch]:
        for batch in batches:
            batch.advance = self.advance
            yield batch
            if not batch.is_spread:
                self.problems.any_usable |= bool(batch.usable.any())
            self.advance(1)
        self.problems.require_usable()

    def _read(self) -> Iterator[tuple[list[QgsFeature], list[bytes]]]:
        # Processing's own validity check is planar, and refuses sound polygons that cross ±180.
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        request = QgsFeatureRequest()
        if getattr(self._job.arguments.parameters.get(self._parameter), "selectedFeaturesOnly", False):
            request.addOrderBy("$id")  # A selection comes in an order that changes from run to run.
        placeholders = Placeholders(self.stored)
        iterator = self.layer.getFeatures(request, unchecked)
        done = 0
        try:
            while True:
                features, geometries, size = [], [], 0
                for feature in iterator:
                    wkb = feature.geometry().asWkb().data()
                    features.append(feature)
                    geometries.append(wkb)
                    size += len(wkb)
                    if len(features) == _FEATURES_AT_ONCE or size > _BYTES_AT_ONCE:
                        break
                if not features:
                    break
                total = max(self.count, done + len(features))
                self._span = _ProgressSpan(done / total, len(features) / total)
                done = done + len(features)
                self.advance(0)
                placeholders.fill_in(features)
                yield features, geometries
        finally:
            iterator.close()
        if done < self.count:
            self._job.log.warn(
                tr(
                    "'{layer}' declares {count} features, but only {read} could be read. It may be damaged.",
                    layer=self.name,
                    count=self.count,
                    read=done,
                )
            )
