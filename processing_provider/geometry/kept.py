"""The input's own geometries in a result: untouched on their own map, and drawn anew on that of OUTPUT_CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometryCollection, QgsMultiPoint, QgsWkbTypes

from ...geodesy_plugin.calc import Path
from ...geodesy_plugin.calc.geometry import OPEN, Lines, encode_points
from ..reading import Source
from ..reading.batches import GeometryBatch
from ..running import Job
from ..support.geos import from_wkb
from .output_map import OutputMap, outside_the_crs

_Kind = QgsWkbTypes.GeometryType
_MULTIPART = {
    _Kind.LineGeometry: QgsWkbTypes.Type.MultiLineString,
    _Kind.PolygonGeometry: QgsWkbTypes.Type.MultiPolygon,
}


def built_type(source: Source) -> QgsWkbTypes.Type:
    """The type that holds a layer's lines or polygons once they are cut."""
    kind = source.sole_kind
    return source.dimensions.added_to(_MULTIPART[kind]) if kind in _MULTIPART else QgsWkbTypes.Type.Unknown


class KeptGeometries:
    def __init__(self, job: Job, source: Source, path: Path) -> None:
        self._map = OutputMap(job, source.frame)
        self._kind = source.kind
        self._path, self._max_length = path, job.arguments.max_length
        keeps_type = self._map.is_own or source.kind == _Kind.PointGeometry
        self.type = source.layer.wkbType() if keeps_type else built_type(source)

    def of(self, batch: GeometryBatch) -> list[bytes]:
        """The geometry of each row. A row that the other map cannot show is rejected."""
        if self._map.is_own:
            return batch.geometries(self._kind)
        lines = batch.lines
        points = self._points(batch)
        # A collection may hold both kinds, and a builder draws one for each row.
        by_kind = [self._built(batch, lines[kind]) for kind in (lines.role == OPEN, lines.role != OPEN)]
        return [
            self._joined(points.get(row, []), list(filter(None, shapes))) if batch.usable[row] else b""
            for row, shapes in enumerate(zip(*by_kind))
        ]

    def _built(self, batch: GeometryBatch, lines: Lines) -> list[bytes]:
        builder = self._map.builder(self._path, self._max_length, source=batch.shapes)
        geometries = []
        for built in builder.connect(lines, len(batch)):
            batch.reject_each(built.faults)
            geometries += built.geometries
        return geometries

    def _points(self, batch: GeometryBatch) -> dict[int, list[bytes]]:
        points, feature = batch.points, batch.point_feature
        x, y = self._map.from_lonlat(points.lon, points.lat)
        batch.reject(np.unique(feature[np.isnan(x)]), outside_the_crs())
        by_row: dict[int, list[bytes]] = {}
        for row, wkb in zip(
            feature.tolist(), encode_points(np.column_stack([x, y, points.values]), batch.shapes.dimensions)
        ):
            by_row.setdefault(row, []).append(wkb)
        return by_row

    def _joined(self, points: list[bytes], shapes: list[bytes]) -> bytes:
        if len(shapes) == 1 and not points:
            return shapes[0]
        if len(points) == 1 and not shapes and not QgsWkbTypes.isMultiType(self.type):
            return points[0]
        whole = QgsGeometryCollection() if shapes else QgsMultiPoint()
        for part in map(from_wkb, [*points, *shapes]):
            whole.addGeometry(part.constGet().clone())
        return bytes(whole.asWkb().data())
