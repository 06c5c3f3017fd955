"""A layer or table that a run writes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ...geodesy_plugin.calc.algorithms.drawing import BuiltGeometries
from ...geodesy_plugin.calc.support import Bools, Ints
from ...geodesy_plugin.translation import tr
from ..declaring.columns import Column
from ..reading.batches import Batch
from ..reading.source import Source
from ..running.job import Job
from ..running.project_edge import ProjectEdge
from ..storage import disk
from ..storage.data_source import DataSource
from ..storage.formats import CSV, GEOJSON, GEOPACKAGE, TEMPORARY
from ..support.geos import LayerDimensions
from ..support.threads import call_cancellably, in_background
from .failures import WRITING_ERRORS
from .formats.bulk import CsvRows, GeoPackageRows, is_plain
from .formats.encoding import encoding_for
from .formats.format_check import FormatCheck
from .formats.verify import require_all_rows
from .publication import Result
from .schema import Schema
from .showing.loading import destination_project, load_when_done
from .showing.presentation import Presentation, Style
from .showing.sample import sample_of
from .sink import Sink
from .storing import stage_for
from .storing.style_file import StoredStyle
from .styles import plain_lines, plain_polygons

Geometries = Sequence[bytes]
Values = Mapping[Any, Any]  # an array under the key of each column

_Kind = QgsWkbTypes.GeometryType
_PLAIN_STYLES = {_Kind.LineGeometry: plain_lines, _Kind.PolygonGeometry: plain_polygons}
_FEATURES_AT_ONCE = 1000  # so that they stay in the processor's cache
_ROWS_SLOW_TO_CLOSE = 30_000


class Output(Result):
    """A table of `columns`, after the fields of `keep` if that is given. It is published when the job ends well.

    `rows` is the least number of rows to expect, so that too many are refused at once. `repeats` says that a
    kept feature may give more than one row. `name` is for the loaded layer, unless the user names it. A run may have
    an Output for each destination `parameter`.
    """

    def __init__(
        self,
        job: Job,
        columns: Sequence[Column],
        *,
        keep: Source | None = None,
        geometry: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry,
        crs: QgsCoordinateReferenceSystem | None = None,
        rows: int = 0,
        repeats: bool = False,
        style: Style | None = None,
        name: str = "",
        parameter: str = "OUTPUT",
    ) -> None:
        has_geometry = geometry != QgsWkbTypes.Type.NoGeometry
        super().__init__(job, parameter, DataSource.of_output(job, parameter, has_geometry=has_geometry))
        self._columns = columns
        self._name = name
        self._geometry = geometry
        self._crs = job.arguments.output_crs(crs) if crs else QgsCoordinateReferenceSystem()
        given = job.arguments.parameters.get(parameter)
        self._definition = given if isinstance(given, QgsProcessingOutputLayerDefinition) else None
        self._appending = bool(self._definition and self._definition.useRemapping())
        self._writer: Sink | CsvRows | GeoPackageRows | None = None
        self._stored_style = StoredStyle()
        self.rows = 0

        self._format = self.data_source.format
        kind = QgsWkbTypes.geometryType(geometry)
        self._format.check_kind(kind)
        self._format.check_rows(rows)
        self._schema = Schema(self._format, columns, keep)
        may_streak = has_geometry and kind != _Kind.PointGeometry and destination_project(job, parameter) is not None
        self._edge = ProjectEdge(job, self._crs) if may_streak else None
        style = style or _PLAIN_STYLES.get(kind)
        self._presentation = Presentation.of(job, self._schema, keep, style)
        if repeats or not (keep and keep.has_key("id")):
            self.data_source = self.data_source.with_new_key(self._schema.fields.names())

        options = dict(self._definition.createOptions) if self._definition else {}
        options["fileEncoding"] = encoding_for(self._format, options.get("fileEncoding") or "", job.log)
        with self._failing_clearly():
            self._check = FormatCheck(self._format, self._schema.fields, has_geometry, options["fileEncoding"], job.log)
            self._stage = stage_for(job, self.data_source, appending=self._appending)
            self.enrol()
            self._stage.prepare()
            self._open(options, repeats)
            self._stage.spare_neighbours(finished=False)
            if keep is None and not has_geometry:
                self._go_over_to_bulk()
        self._check.announce()

    @classmethod
    def extending(
        cls,
        job: Job,
        source: Source,
        columns: Sequence[Column],
        geometry: QgsWkbTypes.Type,
        *,
        repeats: bool = False,
        each: int = 1,
        style: Style | None = None,
        parameter: str = "OUTPUT",
    ) -> Output:
        """For a tool that works feature by feature, and writes at least `each` rows for each."""
        return cls(
            job,
            columns,
            keep=source,
            geometry=geometry,
            crs=source.frame.crs,
            rows=source.count * each,
            repeats=repeats,
            style=style,
            parameter=parameter,
        )

    def write(self, values: Values, geometries: Geometries | None = None) -> None:
        """Add rows, given as an array for each column's key. NaN and None become NULL."""
        self._add(self._scaled(values), geometries, None)

    def write_features(self, batch: Batch, rows: Ints, values: Values, geometries: Geometries) -> None:
        """Add rows of a batch with their own attributes, and values that are NULL wherever the row is unusable."""
        usable = batch.usable[rows]
        columns = self._scaled(values)
        batch.problems.any_usable |= bool(usable.any())
        if not usable.all():
            columns = [_blanked(column, ~usable) for column in columns]
        self._add(columns, geometries, [batch.features[feature] for feature in batch.feature[rows].tolist()])

    def write_built(self, batch: Batch, blocks: Iterable[BuiltGeometries], values: Values) -> None:
        """Add each row of a batch with its built geometry. A row that could not be built is unusable."""
        for built in blocks:
            batch.reject_each(built.faults)
            self.write_features(batch, built.rows, built.select(values), built.geometries)
            batch.advance(built.progress / len(batch))

    def _open(self, options: dict[str, Any], repeats: bool) -> None:
        job, geometry, crs = self._job, self._geometry, self._crs
        name = self.parameter
        # A temporary layer has one type, so it takes mixed geometries only as collections.
        collects = self._format is TEMPORARY and QgsWkbTypes.geometryType(geometry) == _Kind.UnknownGeometry
        if collects:
            geometry = LayerDimensions.of(geometry).added_to(QgsWkbTypes.Type.GeometryCollection)
        is_table = geometry == QgsWkbTypes.Type.NoGeometry
        destination = {name: self._definition if self._appending else self._stage.destination}
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if repeats else QgsFeatureSink.SinkFlags()
        fields = self._schema.stored_fields(self._presentation.headings)
        sink, written = job.arguments.tool.parameterAsSink(
            destination, name, job.context, fields, geometry, crs, flags, options, *self._format.options(is_table)
        )
        self._writer = Sink(sink, fields, collects=collects)
        del sink
        self._stage.opened(written)
        if self._format is GEOJSON and not is_table and not crs.authid().startswith(("EPSG:", "OGC:")):
            job.log.warn(tr("GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage."))

    def _go_over_to_bulk(self) -> None:
        file, fields = self._stage.file, self._schema.fields
        if file and self._format in (CSV, GEOPACKAGE) and is_plain(fields) and not self._schema.has_nested_values:
            self._close()
            self._writer = CsvRows(file) if self._format is CSV else GeoPackageRows(file, fields)

    def _scaled(self, values: Values) -> list[Any]:
        columns = ((values[column.key], column.divisor(self._job.arguments.units)) for column in self._columns)
        return [np.asarray(each) if divisor == 1 else each / divisor for each, divisor in columns]

    def _add(self, columns: list[Any], geometries: Geometries | None, kept: list[QgsFeature] | None) -> None:
        count = len(kept if kept is not None else columns[0])
        self._format.check_rows(self.rows + count)
        if self._edge and geometries:
            self._edge.watch(geometries)
        with self._failing_clearly():
            if isinstance(self._writer, Sink):
                for start in range(0, count, _FEATURES_AT_ONCE):
                    self._job.stop_if_cancelled()
                    part = slice(start, start + _FEATURES_AT_ONCE)
                    shapes = geometries[part] if geometries else [b""] * len(range(count)[part])
                    rows = self._schema.rows([column[part] for column in columns], kept and kept[part], shapes)
                    self._writer.write(self._check.fitting(rows))
            elif self._writer:
                self._check.check_columns(columns)
                self._writer.write(columns)
        self.rows += count

    @property
    def _is_slow_to_close(self) -> bool:
        """Closing a large GeoPackage builds its spatial index, which takes seconds that Cancel should not wait for."""
        return bool(self._stage.file) and isinstance(self._writer, Sink) and self.rows > _ROWS_SLOW_TO_CLOSE

    def _close(self) -> None:
        if self._writer and self._is_slow_to_close:
            call_cancellably(partial(self._writer.close, keep=True))
        elif self._writer:
            self._writer.close(keep=True)
        if isinstance(self._writer, Sink) and (file := self._stage.file):
            self._stage.closed()
            disk.require_room(file.parent)
            self._check.mend(file)
            require_all_rows(file, "", self.data_source.driver, self.rows - self._check.rows_left_out)

    def finish(self) -> None:
        self._close()
        self._stage.spare_neighbours(finished=True)
        self.sidecars = self._stage.sidecars
        presentation = self._presentation
        qml = ""
        drawing = f"{getattr(presentation.style, '__qualname__', '')} {int(QgsWkbTypes.geometryType(self._geometry))}"
        if (file := self._stage.file) and self._format is GEOPACKAGE and not presentation.is_empty:
            sample = sample_of(file, self._geometry, self._crs)
            qml = presentation.as_qml(sample)
            if sample.renderer():  # Classes may follow the values, and then suit no other result.
                drawing += "".join(item.label() for item in sample.renderer().legendSymbolItems())
        self._stored_style = StoredStyle(qml, drawing, presentation.headings)

    def publish(self) -> str:
        return self._stage.publish(self._stored_style)

    def show(self) -> None:
        job = self._job
        self._check.report()
        if self._appending:
            return
        self._warn_of_renamed_answers()
        if self._format is TEMPORARY:  # The next step of a model finds the units there.
            self._presentation.show_fields(job.context.getMapLayer(job.results[self.parameter]))
        if self._stage.loaded:
            self._stage.loaded.change(self._presentation.renew)
        else:
            load_when_done(job, self.parameter, self._presentation.show, self._name)

    def _warn_of_renamed_answers(self) -> None:
        renamed = [
            tr("{answer} is in '{field}', not '{usual}'", answer=tr(column.label), field=name, usual=column.name)
            for column, name in self._schema.renamed
        ]
        if renamed and self._format.holds_fields:
            self._job.log.warn(tr("Some field names were already taken: {answers}.", answers="; ".join(renamed)))

    def discard(self) -> None:
        writer, stage = self._writer, self._stage

        def close_and_remove() -> None:
            with suppress(*WRITING_ERRORS):  # The first failure is the one to report.
                if writer:
                    writer.close(keep=False)
            stage.discard()

        if self._is_slow_to_close:
            stage.discard()
            in_background(close_and_remove)
        else:
            close_and_remove()


def _blanked(values: Any, rows: Bools) -> Any:
    blanked = values.astype(object if values.dtype == object else float)
    blanked[rows] = None  # NaN among floats
    return blanked
