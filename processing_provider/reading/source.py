"""An input layer, read in bounded batches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsWkbTypes

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.geometry import Curves, EdgeTolerance, Shapes, decode
from ...geodesy_plugin.calc.support import Floats, slices_within, stage
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..crs.shift import DatumShift
from ..declaring.columns import Column
from ..running.job import Job
from ..support.compat import INTEGER, LONG, has_type
from ..support.geos import LayerDimensions
from .batches import Batch, GeometryBatch, LineBatch, PointBatch
from .edges import EdgeReader
from .kinds import UNCHECKED, kinds_present, refuse_points_for_lines
from .layer_facts import LayerFacts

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


class _Rows(NamedTuple):
    features: list[QgsFeature]
    wkb: list[bytes]

    def part(self, rows: slice) -> _Rows:
        return _Rows(self.features[rows], self.wkb[rows])


class Source:
    """The layer in a parameter. `id_parameter` names the one that may hold its id field."""

    def __init__(self, job: Job, parameter: str, id_parameter: str | None = None) -> None:
        self._job = job
        self.parameter = parameter
        self.layer = job.arguments.feature_source(parameter)
        self.fields = self.layer.fields()
        self.name: str = self.layer.sourceName()
        self.count: int = max(self.layer.featureCount(), 0)
        self.kind = QgsWkbTypes.geometryType(self.layer.wkbType())
        self.dimensions = LayerDimensions.of(self.layer.wkbType())
        self.facts = job.arguments.ask_layer(parameter, LayerFacts.of) or LayerFacts()
        self._id_index = self.field_index(id_parameter) if id_parameter else None
        self.problems = job.problems_of(self.name)
        self._span = _ProgressSpan(0, 0)
        refuse_points_for_lines(job.arguments, parameter, self.layer)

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
        crs = self.layer.sourceCrs()
        if not crs.isValid() and self.kind == _Kind.UnknownGeometry:
            crs = self.facts.stored_crs  # QGIS 3.22 gives a layer of collections none.
        if not crs.isValid():
            raise InputError(
                "'{layer}' has no CRS. Assign the one that its coordinates are in: EPSG:4326 for GPS degrees.",
                layer=self.name,
            )
        return Frame(crs)

    @cached_property
    def sole_kind(self) -> QgsWkbTypes.GeometryType:
        """Like `kind`, but a layer of collections that all hold one kind of geometry has that kind."""
        if self.kind != _Kind.UnknownGeometry:
            return self.kind
        kinds = kinds_present(self.layer)
        return kinds.pop() if len(kinds) == 1 else self.kind

    def has_key(self, name: str) -> bool:
        """Whether the layer's primary key is the integer field of this name."""
        index = self.fields.indexOf(name)
        return self.facts.key_fields == (index,) and has_type(self.fields[index], INTEGER, LONG)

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
        """Say in which unit the layer's heights are read, if it has any and that is not the metre."""
        if not (from_field or self.dimensions.z):
            return
        unit, log = self._job.arguments.units.height, self._job.log
        if unit.metres != 1:
            log.inform(tr("Heights of '{layer}': {unit}.", layer=self.name, unit=tr(unit.name)))
        elif self.frame.datum.has_feet:
            doubt = tr(
                "The CRS of '{layer}' is in feet, but its heights were read as metres. Check {parameter}.",
                layer=self.name,
                parameter=self._job.arguments.label("HEIGHT_UNITS"),
            )
            log.warn(doubt)

    def rows(self) -> Iterator[Batch]:
        """Batches that pay no heed to geometry."""
        return self._counted(Batch(rows.features, self.problems, self._id_index) for rows in self._read())

    def points(self, frame: Frame | None = None) -> Iterator[PointBatch]:
        """Batches in the layer's own frame, or in another layer's."""
        own_frame = self.frame
        shift = self._job.shift(self.frame, frame) if frame else None

        def batches() -> Iterator[PointBatch]:
            for rows in self._read():
                shapes = decode(rows.wkb, self.dimensions)
                batch = PointBatch(rows.features, self.problems, self._id_index, shapes, own_frame)
                yield self._finished(batch, rows, shift)

        return self._counted(batches())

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
        tolerance = tolerance or EdgeTolerance()
        edges = EdgeReader(self._job, self.name, self.frame, tolerance)
        shift = self._job.shift(self.frame, frame) if frame else None

        def batches() -> Iterator[WithLines]:
            for rows, shapes in self._leaving_room(edges, tolerance):
                batch = kind(rows.features, self.problems, self._id_index, shapes, self.frame)
                edges.read(batch)
                yield self._finished(batch, rows, shift)
            edges.tell()

        return self._counted(batches())

    def _leaving_room(self, edges: EdgeReader, tolerance: EdgeTolerance) -> Iterator[tuple[_Rows, Shapes]]:
        """Read fewer features at once where following their curves and edges adds many vertices."""
        for read in self._read():
            curves = Curves(read.wkb, self.frame, tolerance.for_curves, tolerance.path)
            for run in self._parts(curves.added_vertices()):
                rows = read.part(run)
                straight = curves.straightened(run)
                shapes = decode(straight, self.dimensions)
                for part in self._parts(edges.added_vertices(shapes, len(straight))):
                    is_all = part.stop - part.start == len(straight)
                    yield rows.part(part), shapes if is_all else decode(straight[part], self.dimensions)

    def _parts(self, added_vertices: Floats) -> Iterator[slice]:
        """Divide the current rows into runs that each gain a bounded number of vertices, and progress with them."""
        span = self._span
        step = span.size / len(added_vertices)
        for part in slices_within(added_vertices, _ADDED_VERTICES_AT_ONCE):
            self._span = _ProgressSpan(span.start + step * part.start, step * (part.stop - part.start))
            yield part

    def _finished(self, batch: ShapeBatch, rows: _Rows, shift: DatumShift | None) -> ShapeBatch:
        """Give a batch what it needs of the layer and the run, and bring it into the frame that was asked for."""
        batch.report_contradiction(self.frame, *batch.shapes.coordinates[:, :2].T)
        batch.wkb = rows.wkb
        batch.metres_per_z = self._job.arguments.units.height.metres
        if shift:
            batch.move(shift)
        return batch

    def _counted(self, batches: Iterator[SomeBatch]) -> Iterator[SomeBatch]:
        for batch in batches:
            with stage(self._span.start, self._span.start + self._span.size):
                yield batch
            if not batch.is_spread:
                self.problems.any_usable |= bool(batch.usable.any())
            self.advance(1)
        self.problems.require_usable()

    def _read(self) -> Iterator[_Rows]:
        request = QgsFeatureRequest()
        if getattr(self._job.arguments.parameters.get(self.parameter), "selectedFeaturesOnly", False):
            request.addOrderBy("$id")  # A selection comes in an order that changes from run to run.
        iterator = self.layer.getFeatures(request, UNCHECKED)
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
                self.facts.fill_in(features)
                yield _Rows(features, geometries)
        finally:
            iterator.close()
        self._warn_of_missing_features(done)

    def _warn_of_missing_features(self, done: int) -> None:
        if done < self.count and self.facts.has_exact_count:
            self._job.log.warn(
                tr(
                    "'{layer}' declares {count} features, but only {read} could be read. It may be damaged.",
                    layer=self.name,
                    count=self.count,
                    read=done,
                )
            )
        elif not done and self.parameter == "INPUT":  # A temporary layer is empty when its run is reopened later.
            self._job.log.warn_once("empty input", tr("'{layer}' has no features to work on.", layer=self.name))
