"""The input's own geometries in a result: untouched on their own map, and drawn anew on that of OUTPUT_CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometryCollection, QgsMultiPoint, QgsWkbTypes

from ...geodesy_plugin.calc.paths import Path
from ..reading import Source
from ..reading.batches import GeometryBatch
from ..running import Job
from ..support.wkb import encode_points, from_wkb
from .canvas import outside_the_crs
from .output_map import OutputMap

_Kind = QgsWkbTypes.GeometryType
_MULTIPART = {
    _Kind.LineGeometry: QgsWkbTypes.Type.MultiLineString,
    _Kind.PolygonGeometry: QgsWkbTypes.Type.MultiPolygon,
}


def drawn_type(source: Source) -> QgsWkbTypes.Type:
    """The type that holds a layer's lines or polygons once they are cut."""
    return (
        source.dimensions.added_to(_MULTIPART[source.kind]) if source.kind in _MULTIPART else QgsWkbTypes.Type.Unknown
    )


class KeptGeometries:
    def __init__(self, job: Job, source: Source, path: Path) -> None:
        self._map, self._kind = OutputMap(job, source.frame), source.kind
        self._path, self._max_length = path, job.arguments.max_length
        keeps_type = self._map.is_own or source.kind == _Kind.PointGeometry
        self.type = source.layer.wkbType() if keeps_type else drawn_type(source)

    def of(self, batch: GeometryBatch) -> list[bytes]:
        """One for each row. A row that the other map cannot show is rejected."""
        if self._map.is_own:
            return batch.geometries(self._kind)
        canvas, geometries = self._map.canvas(self._path, self._max_length, source=batch.shapes), []
        for drawn in canvas.connect(batch.lines, len(batch)):
            batch.reject_each(drawn.faults)
            geometries += drawn.geometries
        for row, points in self._points(batch).items():
            if batch.usable[row]:
                geometries[row] = self._joined(points, geometries[row])
        return geometries

    def _points(self, batch: GeometryBatch) -> dict[int, list[bytes]]:
        points, owner = batch.points, batch.point_owner
        x, y = self._map.place(points.lon, points.lat)
        batch.reject(np.unique(owner[np.isnan(x)]), outside_the_crs())
        by_row: dict[int, list[bytes]] = {}
        for row, wkb in zip(
            owner.tolist(), encode_points(np.column_stack([x, y, points.values]), batch.shapes.dimensions)
        ):
            by_row.setdefault(row, []).append(wkb)
        return by_row

    def _joined(self, points: list[bytes], lines: bytes) -> bytes:
        if len(points) == 1 and not lines and not QgsWkbTypes.isMultiType(self.type):
            return points[0]
        whole = QgsGeometryCollection() if lines else QgsMultiPoint()
        for part in map(from_wkb, filter(None, [*points, lines])):
            whole.addGeometry(part.constGet().clone())
        return bytes(whole.asWkb().data())
