"""The time zones of a date-time field, where its file stores them but QGIS leaves them off, as 3.22 does."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...geodesy_plugin.calc.support.arrays import Floats, Ints
from ...geodesy_plugin.calc.support.cancellation import checkpoint
from ..running.job import Job
from ..storage.data_source import DataSource
from ..storage.datasets import opened, selected
from ..storage.sql import quoted
from ..support.threads import call_cancellably
from .source import Source

_UTC, _QUARTER_HOUR = 100, 900  # GDAL counts zones in quarters of an hour from 100. Below 2 there is none.


class StoredZones:
    """Each feature's zone. They are read only if they differ, since one zone for all changes no difference of times."""

    def __init__(self, job: Job, source: Source, field: str) -> None:
        self._ids = self._flags = np.empty(0, dtype=np.int64)
        if text := job.arguments.ask_layer(source.parameter, _ogr_source):
            call_cancellably(partial(self._read_file, text, field))

    def of(self, ids: Ints) -> Floats:
        """Seconds east of Greenwich for each feature id, or NaN."""
        if not len(self._ids):
            return np.full(len(ids), np.nan)
        place = np.searchsorted(self._ids, ids).clip(max=len(self._ids) - 1)
        flags = np.where(self._ids[place] == ids, self._flags[place], 0)
        return np.where(flags > 1, (flags - _UTC) * _QUARTER_HOUR, np.nan)

    def _read_file(self, text: str, field: str) -> None:
        stored = DataSource.of_source("ogr", text)
        number = QgsProviderRegistry.instance().decodeUri("ogr", text).get("layerId")
        with suppress(OSError), opened(stored.file) as dataset:
            layer = dataset.GetLayerByName(stored.table) if stored.table else dataset.GetLayer(int(number or 0))
            index = -1 if layer is None else layer.GetLayerDefn().GetFieldIndex(field)
            if index >= 0 and _may_differ(dataset, layer.GetName(), field):
                self._read(layer, index)

    def _read(self, layer: Any, index: int) -> None:
        def id_and_flag(feature: Any) -> tuple[int, int]:
            checkpoint()
            return feature.GetFID(), feature.GetFieldAsDateTime(index)[-1] if feature.IsFieldSetAndNotNull(index) else 0

        layer.ResetReading()
        rows = np.fromiter(map(id_and_flag, iter(layer.GetNextFeature, None)), [("id", np.int64), ("flag", np.int16)])
        rows.sort(order="id")
        self._ids = rows["id"].copy()
        self._flags = rows["flag"].astype(np.int32)


def _ogr_source(layer: QgsVectorLayer) -> str:
    return str(layer.source()) if layer.providerType() == "ogr" else ""


def _may_differ(dataset: Any, table: str, field: str) -> bool:
    """Whether the times end in more than one way. SQLite can tell at once, and other formats must be read."""
    if dataset.GetDriver().ShortName != "GPKG":
        return True
    ending = f"ltrim(substr({quoted(field)}, 17), ':.0123456789')"
    query = ["SELECT DISTINCT", ending, "FROM", quoted(table), "WHERE", quoted(field), "NOT NULL LIMIT 2"]
    return len(selected(dataset, " ".join(query))) > 1
