"""QGIS's feature sink, made to report every failure."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import nullcontext
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry, QgsProxyFeatureSink
from qgis.PyQt import sip

from ...geodesy_plugin.translation import tr
from ..storage.datasets import quietly


class Sink:
    """Writes rows to QGIS's sink. It must hold the only reference, since dropping that is what closes the file."""

    def __init__(self, sink: QgsFeatureSink, fields: QgsFields) -> None:
        self._sink = sink
        self._fields = fields

    def write(self, rows: Iterable[tuple[list[Any], bytes]]) -> None:
        # One feature and one geometry serve all rows: making them would cost a fifth of the time.
        feature = QgsFeature(self._fields)
        geometry = QgsGeometry()
        fast = QgsFeatureSink.Flag.FastInsert
        for attributes, wkb in rows:
            feature.setAttributes(attributes)
            if wkb:
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
            else:
                feature.clearGeometry()
            if not self._sink.addFeature(feature, fast):
                raise self._rejection()

    def close(self, *, keep: bool) -> None:
        # QGIS 3.22's wrapper does not pass a flush on, and a database's last rows would fail unseen.
        if keep and not sip.cast(self._sink, QgsProxyFeatureSink).destinationSink().flushBuffer():
            raise self._rejection()
        with nullcontext() if keep else quietly():  # The file may be gone already, which GDAL would complain of.
            self._sink = None

    def _rejection(self) -> OSError:
        return OSError(self._sink.lastError() or tr("a row was rejected"))
