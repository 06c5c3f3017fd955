"""What a file stores in a date-time field, where QGIS reports something else.

QGIS 3.22 leaves the time zones off. On Qt 6, QGIS moves a time out of the hour that the machine's own zone skips in
spring, whatever zone the time is in.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ...geodesy_plugin.calc.support import Floats, Ints, checkpoint
from ..running.job import Job
from ..storage.data_source import DataSource
from ..storage.datasets import opened, selected
from ..storage.sql import quoted
from ..support import compat
from ..support.threads import call_cancellably
from .source import Source

_UTC, _QUARTER_HOUR = 100, 900  # GDAL counts zones in quarters of an hour from 100. Below 2 there is none.
_DAY = 86_400
_SKIPS = (1800, 3600, 7200)  # the seconds by which clocks are put forward
_ROW = np.dtype([("id", np.int64), ("zone", np.int16), ("minute", np.int16)])  # The minute is that of the day.


class StoredTimes:
    """Reads the file only once it may matter."""

    def __init__(self, job: Job, source: Source, field: str) -> None:
        self._text = job.arguments.ask_layer(source.parameter, _ogr_source) or ""
        self._field = field

    def zones(self, ids: Ints) -> Floats:
        """Seconds east of Greenwich for each feature id, or NaN. One zone for all is none: it changes no duration."""
        if not self._zones_may_differ:
            return np.full(len(ids), np.nan)
        flags = self._look_up("zone", ids)
        return np.where(flags > 1, (flags - _UTC) * _QUARTER_HOUR, np.nan)

    def shifts(self, ids: Ints, values: list[QDateTime], seconds: Floats) -> Floats:
        """The seconds by which Qt has moved the values, which are `seconds` after 1970, from what is stored."""
        days = np.unique(seconds[np.isfinite(seconds)] // _DAY)
        if not (compat.MOVES_SKIPPED_TIMES and any(map(_is_near_a_skipped_hour, days))):
            return np.zeros(len(ids))
        reported = np.array([value.time().msecsSinceStartOfDay() // 60_000 for value in values])
        shifts = (60 * (reported - self._look_up("minute", ids)) + _DAY / 2) % _DAY - _DAY / 2
        return np.where(np.isin(np.abs(shifts), _SKIPS), shifts, 0)  # Any other difference is an unsaved edit.

    def _look_up(self, column: str, ids: Ints) -> Floats:
        rows = self._rows
        if not len(rows):
            return np.full(len(ids), np.nan)
        found = rows[np.searchsorted(self._ids, ids).clip(max=len(rows) - 1)]
        return np.where(found["id"] == ids, found[column].astype(float), np.nan)

    @cached_property
    def _zones_may_differ(self) -> bool:
        return bool(self._ask_file(_have_several_endings))

    @cached_property
    def _rows(self) -> Any:
        rows = self._ask_file(_read_rows)
        return np.empty(0, _ROW) if rows is None else rows

    @cached_property
    def _ids(self) -> Ints:
        return np.ascontiguousarray(self._rows["id"])

    def _ask_file(self, question: Any) -> Any:
        """What `question` returns for the dataset, the layer and the field, or None if there is no such field."""

        def ask() -> Any:
            stored = DataSource.of_source("ogr", self._text)
            number = QgsProviderRegistry.instance().decodeUri("ogr", self._text).get("layerId")
            with suppress(OSError), opened(stored.file) as dataset:
                layer = dataset.GetLayerByName(stored.table) if stored.table else dataset.GetLayer(int(number or 0))
                if layer is not None and layer.GetLayerDefn().GetFieldIndex(self._field) >= 0:
                    return question(dataset, layer, self._field)
            return None

        return call_cancellably(ask) if self._text else None


def _ogr_source(layer: QgsVectorLayer) -> str:
    return str(layer.source()) if layer.providerType() == "ogr" else ""


def _is_near_a_skipped_hour(day: float) -> bool:
    before, after = (QDateTime.fromSecsSinceEpoch(int(day + step) * _DAY).offsetFromUtc() for step in (-2, 3))
    return bool(before < after)


def _read_rows(_: Any, layer: Any, field: str) -> Any:
    def row_of(feature: Any) -> tuple[int, int, int]:
        checkpoint()
        *_, hour, minute, _, zone = feature.GetFieldAsDateTime(index)
        return feature.GetFID(), zone, 60 * hour + minute

    index = layer.GetLayerDefn().GetFieldIndex(field)
    layer.ResetReading()
    features = (each for each in iter(layer.GetNextFeature, None) if each.IsFieldSetAndNotNull(index))
    return np.sort(np.fromiter(map(row_of, features), _ROW), order="id")


def _have_several_endings(dataset: Any, layer: Any, field: str) -> bool:
    """Whether the times may end in more than one way. SQLite can tell at once, and other formats must be read."""
    if dataset.GetDriver().ShortName != "GPKG":
        return True
    ending = f"ltrim(substr({quoted(field)}, 17), ':.0123456789')"
    query = ["SELECT DISTINCT", ending, "FROM", quoted(layer.GetName()), "WHERE", quoted(field), "NOT NULL LIMIT 2"]
    return len(selected(dataset, " ".join(query))) > 1
