"""QGIS's geometries and their types, and its GEOS for the calculation module."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.geometry import Dimensions
from ...geodesy_plugin.calc.planar import Geos, Result, use_geos
from .threads import call_cancellably


class LayerDimensions(Dimensions):
    @classmethod
    def of(cls, wkb_type: QgsWkbTypes.Type) -> LayerDimensions:
        return cls(QgsWkbTypes.hasZ(wkb_type), QgsWkbTypes.hasM(wkb_type))

    def added_to(self, flat_type: QgsWkbTypes.Type) -> QgsWkbTypes.Type:
        with_z = QgsWkbTypes.addZ(flat_type) if self.z else flat_type
        return QgsWkbTypes.addM(with_z) if self.m else with_z


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


class QgisGeos(Geos):
    def read(self, wkb: bytes) -> QgsGeometry:
        return from_wkb(wkb)

    def write(self, shape: QgsGeometry) -> bytes:
        return bytes(shape.asWkb().data())

    def is_valid(self, shape: QgsGeometry) -> bool:
        return bool(shape.isGeosValid())

    def area(self, shape: QgsGeometry) -> float:
        return float(shape.area())

    def box(self, shape: QgsGeometry) -> tuple[float, ...]:
        box = shape.boundingBox()
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def parts(self, shape: QgsGeometry) -> list[QgsGeometry]:
        return list(shape.asGeometryCollection())

    def point_within(self, polygon: QgsGeometry) -> tuple[float, float]:
        point = polygon.pointOnSurface()
        vertex = (polygon if point.isEmpty() else point).vertexAt(0)
        return vertex.x(), vertex.y()

    def union(self, shapes: Sequence[QgsGeometry]) -> QgsGeometry:
        return _unless_failed(QgsGeometry.unaryUnion(shapes))

    def collect(self, polygons: Sequence[QgsGeometry]) -> QgsGeometry:
        return QgsGeometry.collectGeometry(polygons)

    def difference(self, shape: QgsGeometry, other: QgsGeometry) -> QgsGeometry:
        return _unless_failed(shape.difference(other))

    def intersection(self, shape: QgsGeometry, other: QgsGeometry) -> QgsGeometry:
        return _unless_failed(shape.intersection(other))

    def core(self, polygon: QgsGeometry, depth: float) -> QgsGeometry | None:
        core = polygon.buffer(-depth, 2)
        return None if core.isEmpty() else core

    def wait_for(self, work: Callable[[], Result]) -> Result:
        return call_cancellably(work)

    def _is_simple(self, lines: QgsGeometry) -> bool:
        return bool(lines.isSimple())

    def _polygonize(self, edges: QgsGeometry) -> list[QgsGeometry]:
        return list(_unless_failed(QgsGeometry.polygonize([edges])).asGeometryCollection())


def _unless_failed(result: QgsGeometry) -> QgsGeometry:
    if result.isNull():
        raise InputError("The outline could not be put together: {reason}", reason=result.lastError())
    return result


use_geos(QgisGeos())
