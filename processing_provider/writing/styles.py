"""How look angles and coverage are drawn when they are loaded."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy_plugin.translation import tr

_ELEVATION_STEPS = (0, 10, 20, 30, 45, 60, 90)


def arrows_by_elevation(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    def arrow(colour: QColor) -> QgsMarkerSymbol:
        symbol = QgsMarkerSymbol.createSimple({"name": "arrow", "size": "5", "outline_color": "#333333"})
        symbol.setColor(colour)
        marker = symbol.symbolLayer(0)
        marker.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyAngle, QgsProperty.fromField(names["azimuth"]))
        return symbol

    bands = list(zip(_ELEVATION_STEPS, _ELEVATION_STEPS[1:]))
    ranges = [QgsRendererRange(-90, 0, arrow(QColor("#bbbbbb")), tr("Below the horizon"))]
    for (low, high), colour in zip(bands, _colours(len(bands))):
        ranges.append(QgsRendererRange(low, high, arrow(colour), f"{low}° \u2013 {high}°"))
    layer.setRenderer(QgsGraduatedSymbolRenderer(names["elevation"], ranges))


def graded_bands(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    field = names["elevation"]
    levels = sorted(layer.uniqueValues(layer.fields().lookupField(field)), key=float)
    categories = []
    for level, colour in zip(levels, _colours(len(levels))):
        symbol = QgsFillSymbol.createSimple({"outline_color": colour.darker(130).name(), "outline_width": "0.2"})
        colour.setAlphaF(0.35)
        symbol.setColor(colour)
        categories.append(QgsRendererCategory(level, symbol, f"≥ {float(level):g}°"))
    renderer = QgsCategorizedSymbolRenderer(field, categories)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(f'to_real("{field}")')]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def _colours(count: int) -> list[QColor]:
    """From light for low to dark for high, so that the order shows without colour vision too."""
    ramp = QgsGradientColorRamp(QColor("#f6d645"), QColor("#27408b"), False, [QgsGradientStop(0.5, QColor("#2fa88c"))])
    return [ramp.color(step / max(count - 1, 1)) for step in range(count)]
