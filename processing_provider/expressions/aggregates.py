"""Which CRS the geometries are in, within an aggregate over another layer.

QGIS still describes the outer layer there, while it hands over the inner one's features. The inner layer is looked
for by its fields and its features. If its CRS is another, each geometry must come from one of the two features alone,
or be itself a call of transform, which names its CRS. Otherwise nothing tells which CRS it is in, and the call
must name it.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum, auto
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionNodeFunction,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject

from ...geodesy_plugin.calc import InputError
from ..crs import Frame
from ..support.threads import ask_main_thread, is_main_thread
from .frames import definition_of, layer_frame, named_frame

IN_ANOTHER_LAYER = "geodesy:in another layer"  # a key in the context's cache, for the inner CRS once that is known

_OF_THE_INNER_FEATURE = {"feature", "geometry"}  # variables
_IN_ANY_CRS = re.compile(r"transform|eval|get_feature.*|.*aggregate|overlay_.*|layer_property")  # functions


class _Origin(Enum):
    INNER = auto()
    TRANSFORM = auto()
    OUTER = auto()
    NEITHER = auto()  # such as make_point(11, 45)


class _Layer(NamedTuple):
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem


class ProjectLayers(QObject):
    """What render threads may know of the project's layers: copies, since a layer can be removed at any moment."""

    def __init__(self) -> None:
        super().__init__()
        self._copies: dict[str, _Layer] = {}  # replaced whole, and never changed
        self._shifts = QgsCoordinateTransformContext()
        project = QgsProject.instance()
        project.layersAdded.connect(self._add)
        project.layersRemoved.connect(self._remove)
        project.transformContextChanged.connect(self._copy_shifts)
        self._add(project.mapLayers().values())
        self._copy_shifts()

    def by_id(self) -> dict[str, _Layer]:
        # qgis_process puts another project in the place of the one that is watched.
        return _described(QgsProject.instance().mapLayers().values()) if is_main_thread() else self._copies

    def shifts(self) -> QgsCoordinateTransformContext:
        return QgsProject.instance().transformContext() if is_main_thread() else self._shifts

    def _add(self, layers: Iterable[QgsMapLayer]) -> None:
        vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer)]
        for layer in vectors:
            layer.crsChanged.connect(self._renew)
            layer.updatedFields.connect(self._renew)
        self._copies = self._copies | _described(vectors)

    def _renew(self) -> None:
        layer: Any = self.sender()
        if layer.id() in self._copies:
            self._copies = self._copies | _described([layer])

    def _remove(self, ids: list[str]) -> None:
        self._copies = {key: layer for key, layer in self._copies.items() if key not in ids}

    def _copy_shifts(self) -> None:
        self._shifts = QgsProject.instance().transformContext()


def note_another_layer(geometries: list[Any], context: QgsExpressionContext, layers: ProjectLayers) -> None:
    """Mark a context whose features may be in another CRS than its layer's, given the nodes of a call's geometries.

    A call in doubt is refused now, since QGIS passes over the errors of an aggregate's single rows in silence.
    """
    candidates = _candidates(context, layers)
    if candidates is not None or context.hasCachedValue(IN_ANOTHER_LAYER):  # An outer aggregate may have marked it.
        context.setCachedValue(IN_ANOTHER_LAYER, "")
    origins = list(map(_origin, geometries))
    if candidates is not None and (None in origins or (_Origin.INNER in origins and not candidates)):
        raise _in_doubt()


def in_one_frame(
    values: list[Any], nodes: list[Any], expression: QgsExpression, context: QgsExpressionContext, layers: ProjectLayers
) -> list[Any]:
    """The frame of a call in a marked context, and then its arguments in that frame.

    It is the inner layer's if a geometry is in that, or else the first that a transform names, or the outer layer's.
    """
    origins = [_origin(node) if isinstance(value, QgsGeometry) else None for value, node in zip(values, nodes)]

    def frame_of(origin: _Origin | None, node: Any) -> Frame | None:
        if origin is _Origin.TRANSFORM:
            return named_frame(node.args().list()[2].eval(expression, context))
        if origin is _Origin.INNER:
            return _inner_frame(context, layers)
        return layer_frame(context) if origin is _Origin.OUTER else None

    frames = list(map(frame_of, origins, nodes))
    leading = (frames[origins.index(each)] for each in (_Origin.INNER, _Origin.TRANSFORM) if each in origins)
    common = next(leading, None) or layer_frame(context)
    return [common, *(_moved(value, own, common, layers) if own else value for value, own in zip(values, frames))]


def _origin(node: Any) -> _Origin | None:
    """What decides the CRS of an argument. None if nothing does."""
    if isinstance(node, QgsExpressionNodeFunction) and node.fnIndex() == QgsExpression.functionIndex("transform"):
        return _Origin.TRANSFORM
    variables = set(node.referencedVariables())
    functions = set(node.referencedFunctions())
    if variables - _OF_THE_INNER_FEATURE - {"parent"} or any(map(_IN_ANY_CRS.fullmatch, functions)):
        return None
    if variables & _OF_THE_INNER_FEATURE or any(name.startswith("$") for name in functions):
        return None if "parent" in variables else _Origin.INNER
    return _Origin.OUTER if "parent" in variables else _Origin.NEITHER


def _candidates(context: QgsExpressionContext, layers: ProjectLayers) -> dict[str, _Layer] | None:
    """The layers that the features may be from. None if their CRS is surely that of the context's layer."""
    known = layers.by_id()
    fields = context.fields()
    outer = known.get(context.variable("layer_id") or "")
    parent = context.variable("parent")
    is_aggregate = isinstance(parent, QgsFeature)
    if not is_aggregate and (outer is None or outer.fields == fields):  # A relation's aggregate names no parent.
        return None
    for store in context.layerStores() if hasattr(context, "layerStores") else ():  # a model's own layers, from 3.30
        known = known | _described(store.mapLayers().values())
    alike = {key: layer for key, layer in known.items() if layer.fields == fields}
    if not alike:
        return {} if is_aggregate and parent.isValid() and parent.fields() != fields else None
    return None if all(layer.crs.authid() == context.variable("layer_crs") != "" for layer in alike.values()) else alike


def _inner_frame(context: QgsExpressionContext, layers: ProjectLayers) -> Frame:
    if not context.cachedValue(IN_ANOTHER_LAYER):
        context.setCachedValue(IN_ANOTHER_LAYER, definition_of(_inner_crs(context, layers, layer_frame(context).crs)))
    return named_frame(context.cachedValue(IN_ANOTHER_LAYER))


def _inner_crs(
    context: QgsExpressionContext, layers: ProjectLayers, outer: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    """The CRS of the layer that holds the context's feature."""
    candidates = _candidates(context, layers) or {}
    crss = {definition_of(layer.crs): layer.crs for layer in candidates.values()}
    if len(crss) > 1:
        feature = context.feature()
        holders = ask_main_thread(lambda: [layer.crs for key, layer in candidates.items() if _may_hold(key, feature)])
        crss = {} if outer in holders else {definition_of(crs): crs for crs in holders}
    if len(crss) > 1:
        raise _in_doubt()
    return next(iter(crss.values()), outer)


def _may_hold(layer_id: str, feature: QgsFeature) -> bool:
    layer = QgsProject.instance().mapLayer(layer_id)
    if layer is None or not feature.hasGeometry():
        return True
    return bool(layer.getFeature(feature.id()).geometry().asWkb() == feature.geometry().asWkb())


def _described(layers: Iterable[QgsMapLayer]) -> dict[str, _Layer]:
    vectors = (layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isSpatial())
    return {layer.id(): _Layer(layer.fields(), layer.crs()) for layer in vectors}


def _moved(geometry: QgsGeometry, source: Frame, target: Frame, layers: ProjectLayers) -> QgsGeometry:
    if source is target:
        return geometry
    moved = QgsGeometry(geometry)
    try:
        moved.transform(QgsCoordinateTransform(source.crs, target.crs, layers.shifts()))
    except QgsCsException:
        raise _in_doubt() from None
    return moved


def _in_doubt() -> InputError:
    return InputError(
        "The layers of this aggregate may have different CRSs. Bring the geometries into one, and name it in the "
        "argument crs, such as 'EPSG:4326'."
    )
