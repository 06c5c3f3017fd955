"""A picture of the sample results."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsMarkerSymbol,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor


def world_countries() -> str:
    """Natural Earth's, as QGIS ships them."""
    return f"{Path(QgsApplication.pkgDataPath(), 'resources', 'data', 'world_map.gpkg')}|layername=countries"


def render(results: Path, picture: Path) -> None:
    """Results that come styled keep their style, without its labels."""

    def styled(path: Path | str, symbol: QgsSymbol | None = None) -> QgsVectorLayer:
        layer = QgsVectorLayer(str(path))
        layer.setLabelsEnabled(False)
        if symbol:
            layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        return layer

    crossings = styled(results / "crossings.gpkg", QgsMarkerSymbol.createSimple({"color": "white", "size": "1.8"}))
    crossings.setSubsetString("kind = 'cross'")
    arrows, coverage = styled(results / "look_angles.gpkg"), styled(results / "coverage.gpkg")
    arrows.setSubsetString("visible")
    coverage.setOpacity(0.55)
    layers = [
        arrows,
        crossings,
        styled(results / "waypoints.gpkg"),
        styled(results / "route.gpkg"),
        styled(
            results / "stations.gpkg",
            QgsMarkerSymbol.createSimple({"name": "triangle", "color": "#7b3294", "size": "2.6"}),
        ),
        styled(results / "fix.gpkg", QgsFillSymbol.createSimple({"color": "#c2a5cf", "outline_color": "#7b3294"})),
        styled(results / "airports.gpkg", QgsMarkerSymbol.createSimple({"color": "#333333", "size": "1.6"})),
        styled(results / "routes.gpkg", QgsLineSymbol.createSimple({"color": "#d9541e", "width": "0.45"})),
        styled(results / "rings.gpkg", QgsLineSymbol.createSimple({"color": "#3b6e9c", "width": "0.3"})),
        styled(results / "buffers.gpkg"),
        coverage,
        styled(world_countries(), QgsFillSymbol.createSimple({"color": "#dcd9d0", "outline_style": "no"})),
    ]

    settings = QgsMapSettings()
    settings.setLayers([layer for layer in layers if layer.isValid()])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    settings.setOutputSize(QSize(1400, 700))
    settings.setOutputDpi(96)
    settings.setExtent(QgsRectangle(-180, -90, 180, 90))
    settings.setBackgroundColor(QColor("#f3f8fc"))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    if not job.renderedImage().save(str(picture)):
        raise OSError(f"Could not write {picture}")
