"""The output of a run."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProxyFeatureSink,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ....geodesy_plugin.calc.arrays import Bools, Ints
from ....geodesy_plugin.calc.errors import InputError
from ....geodesy_plugin.translation import tr
from ..batches import Batch
from ..canvas import Drawn
from ..columns import Column
from ..compat import BOOLEAN, INTEGER, LONG, MAP, TEXT, as_text, has_type, is_null
from ..job import Job
from ..source import Source
from .address import Address, refuse_to_overwrite_inputs
from .bulk import CsvRows, GeoPackageRows, is_plain
from .csv_header import quote_numeric_names
from .formats import CSV, GEOJSON, GEOPACKAGE
from .presentation import Presentation, Style
from .staging import stage_for
from .verify import holds_all_rows

Geometries = Sequence[bytes]

_FEATURES_AT_ONCE = 10_000


class Output:
    """A table of `columns`, after the fields of `keep` if that is given. It is published when the job ends well.

    `rows` is the least number of rows to expect, so that too many are refused at once. `repeats` says that a
    kept feature may give more than one row.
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
    ) -> None:
        self._job, self._columns, self._style = job, columns, style
        self._address = Address.of_output(job, has_geometry=geometry != QgsWkbTypes.Type.NoGeometry)
        self._format = self._address.format
        refuse_to_overwrite_inputs(job, self._address)
        self._format.check_rows(rows)
        # Few formats hold nested values, and none does in QGIS 3.22, so they become JSON text.
        self._nested = [index for index, field in enumerate(keep.fields if keep else ()) if has_type(field, MAP)]
        self._fields = self._named_fields(keep)
        if repeats or not (keep and keep.has_key("id")):
            self._address = self._address.with_new_key(self._fields.names())
        self._own_fields = list(self._fields)[len(self._fields) - len(columns) :]
        self.rows = 0

        given = job.parameters.get("OUTPUT")
        self._definition = given if isinstance(given, QgsProcessingOutputLayerDefinition) else None
        self._appending = bool(self._definition and self._definition.useRemapping())
        self._sink: Any = None
        self._bulk: CsvRows | GeoPackageRows | None = None
        with self._failing_clearly():
            self._stage = stage_for(job, self._address, appending=self._appending)
            job.at_end.push(self._end)
            self._open(geometry, crs or QgsCoordinateReferenceSystem(), repeats, may_be_bulk=keep is None)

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
    ) -> Output:
        """For a tool that works feature by feature, and writes at least `each` rows for each."""
        crs, rows = source.frame.crs, source.count * each
        return cls(job, columns, keep=source, geometry=geometry, crs=crs, rows=rows, repeats=repeats, style=style)

    def write(self, values: Sequence[Any], geometries: Geometries | None = None) -> None:
        """Add rows, given as one array for each column. NaN and None become NULL."""
        self._add(self._scaled(values), geometries, None)

    def write_features(self, batch: Batch, rows: Ints, values: Sequence[Any], geometries: Geometries) -> None:
        """Add rows of a batch with their own attributes, and values that are NULL wherever the row is unusable."""
        usable, columns = batch.usable[rows], self._scaled(values)
        batch.tally.any_usable |= bool(usable.any())
        if not usable.all():
            columns = [_blanked(column, ~usable) for column in columns]
        self._add(columns, geometries, [batch.features[feature] for feature in batch.feature[rows].tolist()])

    def write_drawn(self, batch: Batch, drawing: Iterable[Drawn], values: Sequence[Any]) -> None:
        """Add each row of a batch with its drawn geometry. A row that could not be drawn is unusable."""
        for drawn in drawing:
            batch.reject_each(drawn.faults)
            self.write_features(batch, drawn.rows, [each[drawn.rows] for each in values], drawn.geometries)
            batch.advance(drawn.progress / len(batch))

    def _named_fields(self, keep: Source | None) -> QgsFields:
        wanted = [QgsField(field) for field in keep.fields] if keep else []
        for index in self._nested:
            wanted[index] = QgsField(wanted[index].name(), TEXT)
        wanted += [column.field() for column in self._columns]
        self._format.check_columns(len(wanted))
        # Any other field called fid would be taken for the GeoPackage's key, and lose its values or its rows.
        own_key = "fid" if keep and keep.has_key("fid") else None
        fields = QgsFields()
        for field, name in zip(wanted, self._format.unique_names((each.name() for each in wanted), allowed=own_key)):
            field.setName(name)
            fields.append(field)
        return fields

    def _open(self, geometry: Any, crs: QgsCoordinateReferenceSystem, repeats: bool, may_be_bulk: bool) -> None:
        job, stage, is_table = self._job, self._stage, geometry == QgsWkbTypes.Type.NoGeometry
        options = dict(self._definition.createOptions) if self._definition else {}
        if options.get("fileEncoding", "System") == "System":
            options["fileEncoding"] = "UTF-8"
        destination = self._definition if self._appending else stage.destination
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if repeats else QgsFeatureSink.SinkFlags()
        layer_options = [each for each in self._format.layer_options if not (is_table and each.startswith("GEOMETRY"))]
        self._sink, written = job.tool.parameterAsSink(
            {"OUTPUT": destination},
            "OUTPUT",
            job.context,
            self._fields,
            geometry,
            crs,
            flags,
            options,
            [],
            layer_options,
        )
        stage.opened(written)
        if self._format is GEOJSON and not is_table and not crs.authid().startswith(("EPSG:", "OGC:")):
            job.warn(tr("GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage."))

        may_be_bulk = may_be_bulk and is_table and is_plain(self._fields) and options["fileEncoding"].upper() == "UTF-8"
        if may_be_bulk and stage.file and self._format in (CSV, GEOPACKAGE):
            self._close_sink()
            self._bulk = CsvRows(stage.file) if self._format is CSV else GeoPackageRows(stage.file, self._fields)

    def _scaled(self, values: Sequence[Any]) -> list[Any]:
        divisors = (column.divisor(self._job.unit) for column in self._columns)
        return [np.asarray(each) if divisor == 1 else each / divisor for each, divisor in zip(values, divisors)]

    def _add(self, columns: list[Any], geometries: Geometries | None, kept: list[QgsFeature] | None) -> None:
        count = len(kept if kept is not None else columns[0])
        self._format.check_rows(self.rows + count)
        with self._failing_clearly():
            if self._bulk:
                self._bulk.write(columns)
            else:
                for start in range(0, count, _FEATURES_AT_ONCE):
                    part = slice(start, start + _FEATURES_AT_ONCE)
                    rows = list(
                        map(list, zip(*map(_python_values, self._own_fields, (each[part] for each in columns))))
                    )
                    if kept is not None:
                        rows = [feature.attributes() + row for feature, row in zip(kept[part], rows or [[]] * count)]
                    self._add_to_sink(rows, geometries[part] if geometries else [b""] * len(rows))
        self.rows += count

    def _add_to_sink(self, rows: list[list[Any]], geometries: Geometries) -> None:
        self._job.stop_if_cancelled()
        for index in self._nested:
            for row in rows:
                row[index] = (
                    None if is_null(row[index]) else json.dumps(row[index], ensure_ascii=False, default=_as_json)
                )
        if limit := self._format.text_bytes:
            _check_text_length(rows, limit, self._fields)
        # One feature and one geometry serve all rows: making them costs a fifth of the time.
        feature, geometry, fast = QgsFeature(self._fields), QgsGeometry(), QgsFeatureSink.Flag.FastInsert
        for attributes, wkb in zip(rows, geometries):
            feature.setAttributes(attributes)
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            else:
                feature.clearGeometry()
            if not self._sink.addFeature(feature, fast):
                raise OSError(self._sink.lastError() or tr("a row was rejected"))

    def _close_sink(self) -> None:
        if self._sink is None:
            return
        error = _flush(self._sink)
        self._sink = None  # The last reference: this closes the file.
        if error is not None:
            raise OSError(error or tr("a row was rejected"))
        if self._stage.file and not holds_all_rows(self._stage.file, "", self._address.driver, self.rows):
            raise OSError(tr("not all rows arrived; the disk may be full, or the format cannot hold them"))
        if self._stage.file and self._format is CSV:
            quote_numeric_names(self._stage.file)

    def _end(self, failure: type[BaseException] | None, *_: object) -> None:
        published = False
        try:
            if failure is None:
                with self._failing_clearly():
                    self._close_sink()
                    if self._bulk:
                        self._bulk.close(keep=True)
                    self._present(self._stage.publish())
                published = True
        finally:
            if not published:
                self._sink = None
                with suppress(OSError, sqlite3.Error):  # The first failure is the one to report.
                    if self._bulk:
                        self._bulk.close(keep=False)
                self._stage.discard()

    def _present(self, result: str) -> None:
        job, definition = self._job, self._definition
        job.results["OUTPUT"] = result
        if definition is None or definition.destinationProject is None or self._appending:
            return
        title = definition.destinationName or job.tool.parameterDefinition("OUTPUT").description()
        hint = QgsProcessingUtils.LayerHint.Vector
        job.context.addLayerToLoadOnCompletion(
            result, QgsProcessingContext.LayerDetails(title, definition.destinationProject, "OUTPUT", hint)
        )
        pairs = list(zip(self._columns, self._own_fields))
        aliases = {field.name(): column.alias(job.unit) for column, field in pairs if column.meaning}
        names = {column.name: field.name() for column, field in pairs}
        job.context.layerToLoadOnCompletionDetails(result).setPostProcessor(Presentation(aliases, names, self._style))

    @contextmanager
    def _failing_clearly(self) -> Iterator[None]:
        try:
            yield
        except (OSError, RuntimeError, sqlite3.Error, QgsProcessingException) as error:
            address = self._address
            raise InputError(
                "Could not write '{output}': {reason}",
                output=address.path or address.table or address.text,
                reason=getattr(error, "strerror", None) or error,
            ) from error


def _flush(sink: QgsFeatureSink) -> str | None:
    """The error, if there is one. QGIS 3.22's wrapper does not pass a flush on, and a database's last rows need it."""
    inner = sip.cast(sink, QgsProxyFeatureSink).destinationSink()
    return None if inner.flushBuffer() else str(inner.lastError())


def _as_json(value: Any) -> str | None:
    return None if is_null(value) else as_text(value)


def _blanked(values: Any, rows: Bools) -> Any:
    blanked = values.astype(object if values.dtype == object else float)
    blanked[rows] = None  # NaN among floats
    return blanked


def _python_values(field: QgsField, values: Any) -> list[Any]:
    """A memory layer rejects numpy's scalars."""
    if values.dtype.kind != "f":
        return list(values.tolist())
    kind = bool if has_type(field, BOOLEAN) else np.int64 if has_type(field, INTEGER, LONG) else float
    finite = np.isfinite(values)
    objects = np.where(finite, values, 0).astype(kind).astype(object)
    objects[~finite] = None
    return list(objects.tolist())


def _check_text_length(rows: list[list[Any]], limit: int, fields: QgsFields) -> None:
    for row in rows:
        for index, value in enumerate(row):
            if isinstance(value, str) and len(value.encode()) > limit:
                field = fields.at(index).name()
                raise OSError(
                    tr("text in '{field}' is longer than the format's {limit} bytes", field=field, limit=limit)
                )
