"""QGIS's feature sink, made fast, and made to report every failure."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext
from itertools import compress, repeat
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsGeometryCollection,
    QgsProxyFeatureSink,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...geodesy_plugin.translation import tr
from ..storage.datasets import quietly


class SinkRows(NamedTuple):
    """Rows as columns of Python's own values, by field index. Each takes its other values from its `kept` feature.

    Those values never become Python objects, which would take several times as long as storing them.
    """

    columns: Mapping[int, list[Any]]
    kept: Sequence[QgsFeature] | None
    geometries: Sequence[bytes]  # one for each row, if only an empty one

    def column(self, index: int) -> list[Any]:
        if index in self.columns:
            return self.columns[index]
        return list(map(QgsFeature.attribute, self.kept or (), repeat(index)))

    def chosen(self, wanted: list[bool]) -> SinkRows:
        columns = {index: list(compress(column, wanted)) for index, column in self.columns.items()}
        return SinkRows(
            columns, self.kept and list(compress(self.kept, wanted)), list(compress(self.geometries, wanted))
        )


class Sink:
    """Writes rows to QGIS's sink. It must hold the only reference, since dropping that is what closes the file.

    One that `collects` stores each geometry as a collection.
    """

    def __init__(self, sink: QgsFeatureSink, fields: QgsFields, *, collects: bool = False) -> None:
        self._collects = collects
        self._sink = sink
        self._fields = fields
        self._closing = threading.Lock()
        self._blanks: list[QgsFeature] = []

    def write(self, rows: SinkRows) -> None:
        features = self._features(rows)
        for index, values in rows.columns.items():
            _call_each(QgsFeature.setAttribute, features, repeat(index), values)
        geometry = QgsGeometry()
        for feature, wkb in zip(features, rows.geometries):
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(_as_collection(geometry) if self._collects else geometry)
            else:
                feature.clearGeometry()
        if features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._rejection()

    def close(self, *, keep: bool) -> None:
        """Close the sink. If another thread is at it, wait for that."""
        # The file may be gone already, which GDAL would complain of.
        with self._closing, nullcontext() if keep else quietly():
            # QGIS 3.22's wrapper does not pass a flush on, and a database's last rows would fail unseen.
            is_open = self._sink is not None
            if keep and is_open and not sip.cast(self._sink, QgsProxyFeatureSink).destinationSink().flushBuffer():
                raise self._rejection()
            self._sink = None

    def _features(self, rows: SinkRows) -> list[QgsFeature]:
        """A feature for each row, with the sink's fields and the values that are kept."""
        if rows.kept is None:  # Every value is overwritten, so these features serve again and again.
            self._blanks += map(QgsFeature, repeat(self._fields, len(rows.geometries) - len(self._blanks)))
            return self._blanks[: len(rows.geometries)]
        features = list(map(QgsFeature, rows.kept))
        _call_each(QgsFeature.setFields, features, repeat(self._fields), repeat(False))
        _call_each(QgsFeature.resizeAttributes, features, repeat(len(self._fields)))
        _call_each(QgsFeature.setId, features, repeat(0))  # A file would take a large id for its key, repeats and all.
        return features

    def _rejection(self) -> OSError:
        return OSError(self._sink.lastError() or tr("a row was rejected"))


def _as_collection(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.type() == QgsWkbTypes.GeometryType.UnknownGeometry:
        return geometry
    collection = QgsGeometryCollection()
    collection.addGeometry(geometry.constGet().clone())
    return QgsGeometry(collection)


def _call_each(function: Callable[..., object], *arguments: Iterable[Any]) -> None:
    """Call a function for each row of the arguments, without the cost of a loop in Python."""
    deque(map(function, *arguments), maxlen=0)
