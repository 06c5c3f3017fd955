"""All buffers as one. They are united as drawn, so the outline is made of theirs, and is as true as they are."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ....geodesy_plugin.calc.algorithms.drawing import BuiltGeometries
from ....geodesy_plugin.calc.geometry.wkb import multipolygon_of
from ....geodesy_plugin.calc.planar import geos
from ....geodesy_plugin.calc.support import Ints
from ....geodesy_plugin.calc.support.progress import checkpoint
from ...reading import Batch
from ...support.geos import from_wkb
from ...support.threads import call_cancellably
from ...writing import Output

_BYTES_AT_ONCE = 6_000_000


class Dissolved:
    """Unites buffers as they come. GEOS gets one cluster at a time, since it copies all at every level of a union."""

    def __init__(self) -> None:
        self._first: tuple[Batch, Ints] | None = None
        self._numbers = count()
        self._polygons: dict[int, QgsGeometry] = {}
        self._index = QgsSpatialIndex()  # It also keeps the boxes of polygons that are gone.
        self._waiting = set[int]()  # Only these can overlap another polygon.
        self._bytes_to_wait = _BYTES_AT_ONCE

    def add(self, batch: Batch, blocks: Iterable[BuiltGeometries]) -> None:
        for built in blocks:
            batch.reject_each(built.faults)
            for wkb in filter(None, built.geometries):
                self._waiting.update(map(self._keep, from_wkb(wkb).asGeometryCollection()))
                self._bytes_to_wait -= len(wkb)
            if self._bytes_to_wait < 0:
                call_cancellably(self._unite)
            batch.advance(built.progress / len(batch))
        if self._first is None and batch.usable.any():
            self._first = batch, np.flatnonzero(batch.usable)[:1]

    def write_to(self, output: Output) -> None:
        if self._first is not None:
            call_cancellably(self._unite)
            wkb = multipolygon_of([self._polygons.pop(number).asWkb().data() for number in list(self._polygons)])
            output.write_features(*self._first, {}, [wkb])

    def _keep(self, polygon: QgsGeometry) -> int:
        number = next(self._numbers)
        self._polygons[number] = polygon
        self._index.addFeature(number, polygon.boundingBox())
        return number

    def _unite(self) -> None:
        united: list[QgsGeometry] = []
        for number in sorted(self._waiting):
            checkpoint()
            if number in self._polygons and len(cluster := self._cluster_of(number)) > 1:
                polygons = [self._polygons.pop(each) for each in cluster]
                united += geos().union(polygons).asGeometryCollection()
        for polygon in united:
            self._keep(polygon)
        self._waiting.clear()
        # Waiting until as much has come again keeps a large polygon from being worked through time after time.
        largest = max((polygon.constGet().wkbSize() for polygon in united), default=0)
        self._bytes_to_wait = max(largest, _BYTES_AT_ONCE)

    def _cluster_of(self, first: int) -> list[int]:
        """The polygons that one may be joined with, by way of any others."""
        found = {first}
        unvisited = [first]
        while unvisited:
            number = unvisited.pop()
            among = self._polygons if number in self._waiting else self._waiting
            for near in self._index.intersects(self._polygons[number].boundingBox()):
                if near in among and near in self._polygons and near not in found:
                    found.add(near)
                    unvisited.append(near)
        return sorted(found)
