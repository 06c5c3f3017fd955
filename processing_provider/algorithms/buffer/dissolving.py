"""All buffers as one. They are united as drawn, so the outline is made of theirs, and is as true as they are."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ....geodesy_plugin.calc.support import Ints
from ....geodesy_plugin.calc.support.cancellation import checkpoint
from ...geometry import BuiltGeometries
from ...geometry.polygonize import checked
from ...reading import Batch
from ...support.threads import call_cancellably
from ...support.wkb import from_wkb
from ...writing import Output

_BYTES_AT_ONCE = 12_000_000


class Dissolved:
    def __init__(self) -> None:
        self._first: tuple[Batch, Ints] | None = None
        self._united = b""
        self._waiting = list[bytes]()

    def add(self, batch: Batch, blocks: Iterable[BuiltGeometries]) -> None:
        for built in blocks:
            batch.reject_each(built.faults)
            self._waiting += filter(None, built.geometries)
            # Waiting until as much has come again keeps a large result from being worked through time after time.
            if sum(map(len, self._waiting)) > max(len(self._united), _BYTES_AT_ONCE):
                self._unite()
            batch.advance(built.progress / len(batch))
        if self._first is None and batch.usable.any():
            self._first = batch, np.flatnonzero(batch.usable)[:1]

    def write_to(self, output: Output) -> None:
        if self._first is not None:
            self._unite()
            output.write_features(*self._first, {}, [self._united])

    def _unite(self) -> None:
        if self._waiting:
            buffers = map(from_wkb, filter(None, [self._united, *self._waiting]))
            polygons = [polygon for buffer in buffers for polygon in buffer.asGeometryCollection()]
            self._waiting = []
            self._united = call_cancellably(lambda: _union(polygons)).asWkb().data()


def _union(polygons: list[QgsGeometry]) -> QgsGeometry:
    """Those that are near no other are kept from GEOS, which would copy them at every level of its union."""
    index = QgsSpatialIndex()
    boxes = list(map(QgsGeometry.boundingBox, polygons))
    for row, box in enumerate(boxes):
        index.addFeature(row, box)
    alone: list[QgsGeometry] = []
    crowded = set[int]()
    for row, box in enumerate(boxes):
        checkpoint()
        if row not in crowded:
            near = index.intersects(box)
            if len(near) > 1:
                crowded.update(near)
            else:
                alone.append(polygons[row])
    if crowded:
        alone += checked(QgsGeometry.unaryUnion([polygons[row] for row in sorted(crowded)])).asGeometryCollection()
    return QgsGeometry.collectGeometry(alone)
