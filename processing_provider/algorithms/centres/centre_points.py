"""What both tools write of a centre: its fields, its point and its style."""

from __future__ import annotations

from qgis.core import QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ....geodesy_plugin.calc.support import Bools, Floats, wrap_longitude
from ...declaring import Column, Quantity, translatable
from ...geometry import OutputMap
from ...writing.styles import BLUE, ORANGE

CENTRE_COLUMNS = (
    Column(
        "center_lon",
        translatable("Centre longitude"),
        translatable("In degrees from Greenwich, on the layer's datum."),
        Quantity.ANGLE,
    ),
    Column(
        "center_lat", translatable("Centre latitude"), translatable("In degrees, on the layer's datum."), Quantity.ANGLE
    ),
)


def centre_points(output_map: OutputMap, lon: Floats, lat: Floats) -> tuple[list[bytes], Bools]:
    """The points on the output's map, and which centres that map cannot show."""
    return output_map.points(wrap_longitude(lon), lat)


def centroid_dots(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    _draw_with(layer, {"name": "circle", "size": "2.2", "color": BLUE})


def centre_diamonds(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw markers that stand out among the points that they are the centres of."""
    _draw_with(layer, {"name": "diamond", "size": "4.6", "color": ORANGE})


def _draw_with(layer: QgsVectorLayer, marker: dict[str, str]) -> None:
    symbol = QgsMarkerSymbol.createSimple({**marker, "outline_color": "white", "outline_width": "0.35"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
