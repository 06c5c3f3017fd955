"""How results are drawn. Each takes the layer, and for each of the tool's columns the name that it got there."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtGui import QColor

from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.translation import tr
from ..running.amounts import round_step
from .showing.labels import Placement, label, length_with_unit, with_unit
from .showing.true_direction import step_along, turned

_ELEVATION_STEPS = (0, 10, 20, 30, 45, 60, 90)
BLUE, ORANGE, _GREY = "#1f5fa8", "#d9541e", "#bbbbbb"
_ANY_SPEED = 1e15
_LINES = QgsWkbTypes.GeometryType.LineGeometry
_field, _text = QgsExpression.quotedColumnRef, QgsExpression.quotedString


def arrows_by_elevation(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw arrows coloured by elevation, for sites or for lines that run from a site towards its satellite."""
    is_line = layer.geometryType() == _LINES
    step = None if is_line else step_along(names["azimuth"], layer.crs())

    def arrow(colour: QColor) -> QgsSymbol:
        if is_line:
            return _line_with_arrowhead(colour)
        shape, size = ("arrow", "6") if step else ("circle", "2.5")  # No arrow is better than one that is wrong.
        marker = QgsMarkerSymbol.createSimple({"name": shape, "size": size, "outline_color": "#333333"})
        marker.setColor(colour)
        if "horizon" in names:  # behind terrain; not every format has booleans
            grey = f"if(lower(to_string({_field(names['visible'])})) IN ('false', '0'), '{_GREY}', @value)"
            fill = QgsSymbolLayer.Property.PropertyFillColor
            marker.symbolLayer(0).setDataDefinedProperty(fill, QgsProperty.fromExpression(grey))
        return turned(marker, names["azimuth"], step) if step else marker

    bands = list(zip(_ELEVATION_STEPS, _ELEVATION_STEPS[1:]))
    ranges = [QgsRendererRange(-90, 0, arrow(QColor(_GREY)), tr("Below the horizon"))]
    for (low, high), colour in zip(bands, _colours(len(bands))):
        ranges.append(QgsRendererRange(low, high, arrow(colour), f"{low}° \u2013 {high}°"))
    layer.setRenderer(QgsGraduatedSymbolRenderer(names["elevation"], ranges))
    azimuth, elevation = (
        f"{_text(word + ' ')} || format_number({_field(names[column])}, 1) || '°'"
        for word, column in ((tr("Az"), "azimuth"), (tr("El"), "elevation"))
    )
    text = f"concat({azimuth} || '\\n', {elevation})"
    label(layer, text, Placement.Line if is_line else Placement.AroundPoint, gap=1 if is_line else 3)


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
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(f"to_real({_field(field)})")]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def range_rings(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw discs or outlines. Each disc is fainter than the one within it, so that many do not hide the map."""
    if layer.geometryType() == _LINES:
        symbol = QgsLineSymbol.createSimple({"color": BLUE, "width": "0.35"})
    else:
        symbol = _tinted(BLUE, 0.1)
        tint = QgsProperty.fromExpression(f"set_color_part(@value, 'alpha', round(30 / {_field(names['ring'])}))")
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyFillColor, tint)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    label(layer, with_unit(layer, names["radius"], 2), Placement.Line)


def buffers(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_tinted("#2fa88c", 0.25)))


def cells(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw outlines with the faintest tint, since cells cover the whole map."""
    layer.setRenderer(QgsSingleSymbolRenderer(_tinted(BLUE, 0.06)))


def median_lines(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_pen(ORANGE, 0.5)))


def waypoints(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw dots, labelled with their distance along the line."""
    layer.setRenderer(QgsSingleSymbolRenderer(_ringed_dot()))
    label(layer, length_with_unit(layer, names["along"]), Placement.AroundPoint, gap=1.5)


def route_line(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw a bold line, labelled with its length."""
    layer.setRenderer(QgsSingleSymbolRenderer(_pen(ORANGE, 0.6)))
    label(layer, length_with_unit(layer, names["distance"]), Placement.Line, gap=1)


def numbered_stops(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_ringed_dot()))
    label(layer, _field(names["step"]), Placement.AroundPoint, gap=1.5)


def by_speed(layer: QgsVectorLayer, field: str, speeds: Floats, unit: str) -> None:
    """Colour points or lines in even classes that suit some of their speeds. Those without a speed are grey."""

    def symbol(colour: QColor) -> QgsSymbol:
        if layer.geometryType() == _LINES:
            return _pen(colour.name(), 0.8)
        return QgsMarkerSymbol.createSimple({"color": colour.name(), "size": "1.8", "outline_style": "no"})

    lows = _even_steps(speeds[np.isfinite(speeds)])
    texts = [QLocale().toString(low, "g", 8) for low in lows]
    titles = [*(f"{low} \u2013 {high} {unit}" for low, high in zip(texts, texts[1:])), f"> {texts[-1]} {unit}"]
    ranges = [
        QgsRendererRange(low, high, symbol(colour), title)
        for low, high, colour, title in zip(lows, [*lows[1:], _ANY_SPEED], _colours(len(lows)), titles)
    ]
    ranges.append(QgsRendererRange(-1, -1, symbol(QColor(_GREY)), tr("No speed")))
    layer.setRenderer(QgsGraduatedSymbolRenderer(f"coalesce({_field(field)}, -1)", ranges))


def plain_lines(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw the lines of a tool that has no style of its own, with a pen that is thin enough for thousands."""
    layer.setRenderer(QgsSingleSymbolRenderer(_pen(BLUE, 0.3)))


def plain_polygons(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw the polygons of a tool that has no style of its own, so that the map shows through."""
    layer.setRenderer(QgsSingleSymbolRenderer(_tinted(BLUE, 0.15)))


def _even_steps(values: Floats) -> list[float]:
    """Round numbers from 0 that divide all but the greatest few of some values into at most seven classes."""
    top = float(np.percentile(values, 95)) if values.any() else 1.0
    top = top or float(values.max())
    step = round_step(top, 7)
    return [step * number for number in range(math.ceil(top / step))]


def _ringed_dot() -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": "white", "size": "2.2", "outline_color": ORANGE, "outline_width": "0.5"}
    )


def _pen(colour: str, millimetres: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(millimetres), "capstyle": "round", "joinstyle": "round"}
    )


def _line_with_arrowhead(colour: QColor) -> QgsLineSymbol:
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    head.setSubSymbol(QgsMarkerSymbol.createSimple({"name": "filled_arrowhead", "size": "5", "outline_style": "no"}))
    symbol = QgsLineSymbol.createSimple({"width": "0.7"})
    symbol.appendSymbolLayer(head)
    symbol.setColor(colour)
    return symbol


def _tinted(name: str, opacity: float) -> QgsFillSymbol:
    colour = QColor(name)
    symbol = QgsFillSymbol.createSimple({"outline_color": name, "outline_width": "0.35"})
    colour.setAlphaF(opacity)
    symbol.setColor(colour)
    return symbol


def _colours(count: int) -> list[QColor]:
    """Colours from light for low to dark for high, so that the order shows without colour vision too."""
    ramp = QgsGradientColorRamp(QColor("#f6d645"), QColor("#27408b"), False, [QgsGradientStop(0.5, QColor("#2fa88c"))])
    return [ramp.color(step / max(count - 1, 1)) for step in range(count)]
