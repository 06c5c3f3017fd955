"""The output of a run."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.support.arrays import Bools, Ints
from ...geodesy_plugin.translation import tr
from ..declaring.columns import Column
from ..drawing.canvas import Drawn
from ..reading.batches import Batch
from ..reading.source import Source
from ..running.job import Job
from .address import Address, refuse_to_overwrite_inputs
from .background import in_background
from .bulk import CsvRows, GeoPackageRows, is_plain
from .csv_header import quote_numeric_names
from .formats import CSV, GEOJSON, GEOPACKAGE
from .presentation import Style, load_when_done
from .schema import Schema
from .sink import Sink
from .staging import stage_for
from .verify import holds_all_rows

Geometries = Sequence[bytes]

_FEATURES_AT_ONCE = 10_000
_ROWS_SLOW_TO_CLOSE = 30_000


class Output:
    """A table of `columns`, after the fields of `keep` if that is given. It is published when the job ends well.

    `rows` is the least number of rows to expect, so that too many are refused at once. `repeats` says that a
    kept feature may give more than one row. `name` is for the loaded layer, unless the user names it.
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
    ) -> None:
        self._job, self._columns, self._style, self._name = job, columns, style, name
        self._address = Address.of_output(job, has_geometry=geometry != QgsWkbTypes.Type.NoGeometry)
        self._format = self._address.format
        refuse_to_overwrite_inputs(job, self._address)
        self._format.check_rows(rows)
        self._schema = Schema(self._format, columns, keep)
        if repeats or not (keep and keep.has_key("id")):
            self._address = self._address.with_new_key(self._schema.fields.names())
        self.rows = 0

        given = job.arguments.parameters.get("OUTPUT")
        self._definition = given if isinstance(given, QgsProcessingOutputLayerDefinition) else None
        self._appending = bool(self._definition and self._definition.useRemapping())
        self._writer: Sink | CsvRows | GeoPackageRows | None = None
        with self._failing_clearly():
            self._stage = stage_for(job, self._address, appending=self._appending)
            job.at_end.push(self._end)
            crs = job.arguments.output_crs(crs) if crs else QgsCoordinateReferenceSystem()
            self._open(geometry, crs, repeats, may_be_bulk=keep is None)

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

    def _open(self, geometry: Any, crs: QgsCoordinateReferenceSystem, repeats: bool, may_be_bulk: bool) -> None:
        job, stage, is_table = self._job, self._stage, geometry == QgsWkbTypes.Type.NoGeometry
        options = dict(self._definition.createOptions) if self._definition else {}
        if options.get("fileEncoding", "System") == "System":
            options["fileEncoding"] = "UTF-8"
        destination = self._definition if self._appending else stage.destination
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if repeats else QgsFeatureSink.SinkFlags()
        layer_options = [each for each in self._format.layer_options if not (is_table and each.startswith("GEOMETRY"))]
        fields = self._schema.fields
        sink, written = job.arguments.tool.parameterAsSink(
            {"OUTPUT": destination}, "OUTPUT", job.context, fields, geometry, crs, flags, options, [], layer_options
        )
        self._writer = Sink(sink, fields)
        del sink
        stage.opened(written)
        if self._format is GEOJSON and not is_table and not crs.authid().startswith(("EPSG:", "OGC:")):
            job.log.warn(tr("GeoJSON cannot record this CRS. Assign it after loading, or write to a GeoPackage."))

        may_be_bulk = may_be_bulk and is_table and is_plain(fields) and options["fileEncoding"].upper() == "UTF-8"
        if may_be_bulk and stage.file and self._format in (CSV, GEOPACKAGE):
            self._close()
            self._writer = CsvRows(stage.file) if self._format is CSV else GeoPackageRows(stage.file, fields)

    def _scaled(self, values: Sequence[Any]) -> list[Any]:
        divisors = (column.divisor(self._job.arguments.units) for column in self._columns)
        return [np.asarray(each) if divisor == 1 else each / divisor for each, divisor in zip(values, divisors)]

    def _add(self, columns: list[Any], geometries: Geometries | None, kept: list[QgsFeature] | None) -> None:
        count = len(kept if kept is not None else columns[0])
        self._format.check_rows(self.rows + count)
        with self._failing_clearly():
            if isinstance(self._writer, Sink):
                for start in range(0, count, _FEATURES_AT_ONCE):
                    self._job.stop_if_cancelled()
                    part = slice(start, start + _FEATURES_AT_ONCE)
                    rows = self._schema.rows([column[part] for column in columns], kept and kept[part])
                    self._writer.write(rows, geometries[part] if geometries else repeat(b""))
            elif self._writer:
                self._writer.write(columns)
        self.rows += count

    def _close(self) -> None:
        if self._writer:
            self._writer.close(keep=True)
        if isinstance(self._writer, Sink) and self._stage.file:
            if not holds_all_rows(self._stage.file, "", self._address.driver, self.rows):
                raise OSError(tr("not all rows arrived; the disk may be full, or the format cannot hold them"))
            if self._format is CSV:
                quote_numeric_names(self._stage.file)

    def _end(self, failure: type[BaseException] | None, *_: object) -> None:
        job = self._job
        try:
            if failure is None:
                with self._failing_clearly():
                    self._close()
                    job.results["OUTPUT"] = self._stage.publish()
        finally:
            if "OUTPUT" not in job.results:
                self._discard()
        definition = self._definition
        if failure is None and definition and definition.destinationProject is not None and not self._appending:
            load_when_done(job, definition, self._schema.names, self._style, self._name)

    def _discard(self) -> None:
        writer, stage = self._writer, self._stage

        def close_and_remove() -> None:
            with suppress(OSError, sqlite3.Error):  # The first failure is the one to report.
                if writer:
                    writer.close(keep=False)
            stage.discard()

        # Closing a large GeoPackage builds its spatial index, which takes seconds that nobody should wait for.
        if stage.file and isinstance(writer, Sink) and self.rows > _ROWS_SLOW_TO_CLOSE:
            stage.discard()
            in_background(close_and_remove)
        else:
            close_and_remove()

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


def _blanked(values: Any, rows: Bools) -> Any:
    blanked = values.astype(object if values.dtype == object else float)
    blanked[rows] = None  # NaN among floats
    return blanked
