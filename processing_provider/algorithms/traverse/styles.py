"""How a traverse is drawn: like a plat, with the bearing and the distance along each leg."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...writing.showing.labels import Placement, label

_BROWN = "#8c3b12"


def legs(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw lines that end in their stations, labelled as they were given."""
    station = {"color": "white", "size": "1.8", "outline_color": _BROWN, "outline_width": "0.4"}
    symbol = QgsLineSymbol.createSimple({"color": _BROWN, "width": "0.45", "capstyle": "round"})
    for placement in ("firstvertex", "lastvertex"):
        ends = QgsMarkerLineSymbolLayer.create({"placement": placement})
        ends.setSubSymbol(QgsMarkerSymbol.createSimple(station))
        symbol.appendSymbolLayer(ends)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    bearing, distance = (QgsExpression.quotedColumnRef(names[column]) for column in ("given_az", "given_dist"))
    label(layer, f"concat({bearing}, '\\n', {distance})", Placement.Line, gap=0.8)


def outline(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw a faint band or tint, through which the legs show."""
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        symbol = QgsLineSymbol.createSimple({"color": "240,160,60,90", "width": "1.6", "joinstyle": "round"})
    else:
        symbol = QgsFillSymbol.createSimple({"color": "240,160,60,55", "outline_color": _BROWN, "outline_width": "0.2"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
