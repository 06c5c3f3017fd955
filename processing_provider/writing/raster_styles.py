"""What the styles of rasters are made of."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

RasterStyle = Callable[[QgsRasterLayer], None]


def value_range(layer: QgsRasterLayer) -> tuple[float, float]:
    """The least and the greatest value, as the file records them. Both are 0 if no cell has one."""
    found = layer.dataProvider().bandStatistics(1)
    return (found.minimumValue, found.maximumValue) if found.minimumValue <= found.maximumValue else (0.0, 0.0)


def colour_by_value(layer: QgsRasterLayer, stops: Sequence[tuple[float, QColor, str]], *, blend: bool) -> None:
    """Draw by rising stops of a value, a colour and a label. Without `blend`, each is the top of a class."""
    kind = QgsColorRampShader.Type.Interpolated if blend else QgsColorRampShader.Type.Discrete
    least, most = (stops[0][0], stops[-1][0]) if blend else value_range(layer)
    ramp = QgsColorRampShader(least, most, None, kind)
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*stop) for stop in stops])
    ramp.setSourceColorRamp(ramp.createColorRamp())
    shader = QgsRasterShader(least, most)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(least)
    renderer.setClassificationMax(most)
    layer.setRenderer(renderer)
