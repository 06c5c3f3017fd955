"""Which CRS the geometries in an expression are in: the one that is named, or else the layer's."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
)

from ...geodesy_plugin.calc import InputError
from ..crs import Frame


def named_frame(crs: Any) -> Frame:
    return _frame_of(definition_of(crs) if isinstance(crs, QgsCoordinateReferenceSystem) else str(crs))


def layer_frame(context: QgsExpressionContext | None) -> Frame:
    if context is not None:
        if (crs := context.variable("_layer_crs")) and crs.isValid():
            return named_frame(crs)
        for variable in ("layer_crs", "layer_crs_definition"):
            if definition := context.variable(variable):
                return named_frame(definition)
    raise InputError("This function needs a layer with a CRS, or the argument crs, such as 'EPSG:4326'.")


def definition_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))


@lru_cache(maxsize=16)
def _frame_of(definition: str) -> Frame:
    prefix = "PROJ:" if definition.startswith("+") else "WKT:" if "[" in definition else ""
    crs = QgsCoordinateReferenceSystem(prefix + definition)
    if not crs.isValid():
        raise InputError("{parameter} is not a known CRS.", parameter=f"'{definition}'")
    return Frame(crs)
