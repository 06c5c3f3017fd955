"""Which CRS the geometries in an expression are in.

It is the one that is named, or else the layer's. Within an aggregate over another layer, QGIS still describes the outer
layer while it hands over the inner one's features. The inner layer is then looked for by its fields and its features.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpressionContext,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

from ...geodesy_plugin.calc import InputError
from ..crs import Frame

_OWN_GEOMETRY = re.compile(r"(?<!transform\()(?:\$geometry|var\('geometry'\)|@geometry)")
_PARENT = re.compile(r"var\('parent'\)|@parent")


def named_frame(crs: Any) -> Frame:
    return _frame_of(_definition(crs) if isinstance(crs, QgsCoordinateReferenceSystem) else str(crs))


def layer_frame(context: QgsExpressionContext | None) -> Frame:
    if context is not None:
        if (crs := context.variable("_layer_crs")) and crs.isValid():
            return named_frame(crs)
        for variable in ("layer_crs", "layer_crs_definition"):
            if definition := context.variable(variable):
                return named_frame(definition)
    raise InputError("This function needs a layer with a CRS, or the argument crs, such as 'EPSG:4326'.")


def inner_layers(context: QgsExpressionContext, call: str) -> list[QgsVectorLayer]:
    """The layers that the features may be from, if one has another CRS than the context's and the call uses them."""
    if (_PARENT.search(call) or "transform(" in call) and not _OWN_GEOMETRY.search(call):
        return []
    project = QgsProject.instance()
    fields = context.fields()
    outer = project.mapLayer(context.variable("layer_id") or "")
    if not (context.hasVariable("parent") or (isinstance(outer, QgsVectorLayer) and outer.fields() != fields)):
        return []
    layers = [each for each in project.mapLayers().values() if isinstance(each, QgsVectorLayer)]
    layers = [layer for layer in layers if layer.isSpatial() and layer.fields() == fields]
    return [] if all(layer.crs().authid() == context.variable("layer_crs") != "" for layer in layers) else layers


def inner_frame(context: QgsExpressionContext, layers: list[QgsVectorLayer]) -> Frame:
    """The frame of the one among those layers that holds the context's feature."""
    feature = context.feature()
    outer = layer_frame(context)
    if len(layers) > 1 and feature.hasGeometry():
        wkb = feature.geometry().asWkb()
        layers = [layer for layer in layers if layer.getFeature(feature.id()).geometry().asWkb() == wkb]
    if not layers or any(layer.crs() == outer.crs for layer in layers):
        return outer
    if len({_definition(layer.crs()) for layer in layers}) > 1:
        raise _in_doubt()
    return named_frame(layers[0].crs())


def in_inner_frame(value: Any, argument: str, context: QgsExpressionContext, inner: Frame) -> Any:
    """Transform an argument to the inner layer's CRS, if it comes straight from the outer feature."""
    is_outer = _PARENT.search(argument) and not (_OWN_GEOMETRY.search(argument) or "transform(" in argument)
    if not (is_outer and isinstance(value, QgsGeometry)):
        return value
    moved = QgsGeometry(value)
    try:
        moved.transform(QgsCoordinateTransform(layer_frame(context).crs, inner.crs, QgsProject.instance()))
    except QgsCsException:
        raise _in_doubt() from None
    return moved


def _in_doubt() -> InputError:
    return InputError("The layers of this aggregate have different CRSs. Transform to one, and give it as crs.")


def _definition(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))


@lru_cache(maxsize=16)
def _frame_of(definition: str) -> Frame:
    prefix = "PROJ:" if definition.startswith("+") else "WKT:" if "[" in definition else ""
    crs = QgsCoordinateReferenceSystem(prefix + definition)
    if not crs.isValid():
        raise InputError("{parameter} is not a known CRS.", parameter=f"'{definition}'")
    return Frame(crs)
