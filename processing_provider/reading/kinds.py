"""The kinds of geometry that a layer really holds. Its type may not tell: QGIS gives a mixed file that of its first."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsWkbTypes

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import checkpoint
from ..declaring.parameters import LINES, POLYGONS
from ..running.arguments import Arguments

# Processing's own validity check is planar, and refuses sound polygons that cross ±180.
UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

_Kind = QgsWkbTypes.GeometryType


def kinds_present(layer: QgsProcessingFeatureSource) -> set[QgsWkbTypes.GeometryType]:
    """Points, lines or polygons, those within collections included. It reads the whole layer."""
    kinds: set[QgsWkbTypes.GeometryType] = set()
    for feature in layer.getFeatures(QgsFeatureRequest().setNoAttributes(), UNCHECKED):
        checkpoint()
        kinds.update(_kinds_in(feature.geometry()))
    return kinds


def refuse_points_for_lines(given: Arguments, parameter: str, layer: QgsProcessingFeatureSource) -> None:
    """Stop if a parameter takes only lines or polygons, and its layer has nothing but points."""
    wanted = given.tool.parameterDefinition(parameter).dataTypes()
    needs_lines = bool(wanted) and all(kind in (LINES, POLYGONS) for kind in wanted)
    points = _Kind.PointGeometry
    if needs_lines and QgsWkbTypes.geometryType(layer.wkbType()) == points and kinds_present(layer) <= {points}:
        raise InputError(
            "'{layer}' holds points, but {parameter} needs lines or polygons. "
            "To join points, use the tool 'Points to path' first.",
            layer=layer.sourceName(),
            parameter=given.label(parameter),
        )


def _kinds_in(geometry: QgsGeometry) -> Iterator[QgsWkbTypes.GeometryType]:
    if geometry.isEmpty():
        return
    if geometry.type() != _Kind.UnknownGeometry:
        yield geometry.type()
        return
    for member in geometry.asGeometryCollection():
        yield from _kinds_in(member)
