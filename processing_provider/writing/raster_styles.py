"""How a raster is drawn wherever it is seen, and what the styles of rasters are made of."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy_plugin.translation import tr
from ..running.log import Log
from ..storage.datasets import opened
from .showing.presentation import fingerprint, qml_of
from .storing.style_file import StoredStyle

RasterStyle = Callable[[QgsRasterLayer], None]

# A layer remembers the style that it was given, until the user changes that, and what its values were.
_GIVEN_STYLE, _GIVEN_HEADING = "geodesy_toolbox/style", "geodesy_toolbox/heading"


@dataclass(frozen=True)
class RasterPresentation:
    """A raster's style. The `heading` says what its values are, with their unit."""

    style: RasterStyle | None
    heading: str
    log: Log

    def show(self, layer: QgsRasterLayer) -> None:
        if self.style:
            self.style(layer)
            layer.setCustomProperty(_GIVEN_STYLE, fingerprint(layer))
            layer.setCustomProperty(_GIVEN_HEADING, self.heading)
            layer.emitStyleChanged()
            layer.triggerRepaint()

    def stored(self, file: Path) -> StoredStyle:
        """The style for a finished file. It depends on the values, so it serves no other."""
        if not self.style:
            return StoredStyle()
        layer = QgsRasterLayer(str(file), "", "gdal")
        self.show(layer)
        qml = qml_of(layer, QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.CustomProperties)
        return StoredStyle(qml, f"raster {fingerprint(layer)}")

    def note_users_changes(self, layer: QgsRasterLayer) -> None:
        """Look at a layer before its file is replaced, since opening that anew alters its style a little."""
        if layer.customProperty(_GIVEN_STYLE) != fingerprint(layer):
            layer.removeCustomProperty(_GIVEN_STYLE)

    def renew(self, layer: QgsRasterLayer) -> None:
        """Update a layer that showed the previous result. A style of the user's stays."""
        if layer.customProperty(_GIVEN_STYLE):
            self.show(layer)
        elif (previous := layer.customProperty(_GIVEN_HEADING) or self.heading) != self.heading:
            message = tr(
                "The layer '{layer}' keeps your style, which was made for '{previous}', but it now holds '{heading}'.",
                layer=layer.name(),
                previous=previous,
                heading=self.heading,
            )
            self.log.warn(message)
            layer.setCustomProperty(_GIVEN_HEADING, self.heading)


def value_range(layer: QgsRasterLayer) -> tuple[float, float]:
    """The least and the greatest value, as the file records them. Both are 0 if no cell has one."""
    with suppress(OSError), opened(layer.source(), gdal.OF_RASTER) as dataset:  # QGIS would read every cell.
        if found := dataset.GetRasterBand(1).GetStatistics(False, True):
            return found[0], found[1]
    return 0.0, 0.0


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
