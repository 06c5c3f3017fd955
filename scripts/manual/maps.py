"""Draws results on a map. Each keeps the style that its tool gave it, unless it has none."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFillSymbol,
    QgsLabelingEngineSettings,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from .commands import run

WIDTH, HEIGHT = 880, 440
ORANGE, BLUE, GREY = "#d9541e", "#1c5fa8", "#555555"
PACIFIC = "EPSG:3832"

_SYMBOLS = (QgsMarkerSymbol, QgsLineSymbol, QgsFillSymbol)  # in the order of QGIS's geometry types


@dataclass(frozen=True)
class Layer:
    """A file, with the properties of a simple symbol, a label's expression and a filter, all optional."""

    file: str
    symbol: dict[str, str] | None = None
    label: str = ""
    where: str = ""

    def load(self) -> Any:
        if self.file.endswith(".tif"):
            return _styled(QgsRasterLayer(self.file))
        layer = _styled(QgsVectorLayer(self.file))
        layer.setSubsetString(self.where)
        if self.symbol:
            layer.setRenderer(QgsSingleSymbolRenderer(_SYMBOLS[int(layer.geometryType())].createSimple(self.symbol)))
        if self.label:
            layer.setLabeling(_labels(self.label, int(layer.geometryType())))
            layer.setLabelsEnabled(True)
        return layer


class Contours(Layer):
    """A raster of heights, as contour lines."""

    def load(self) -> Any:
        layer = super().load()
        renderer = QgsRasterContourRenderer(layer.dataProvider())
        renderer.setContourInterval(20)
        renderer.setDownscale(8)
        renderer.setContourSymbol(QgsLineSymbol.createSimple({"color": "#b09b74", "width": "0.2"}))
        layer.setRenderer(renderer)
        return layer


@dataclass(frozen=True)
class Map:
    """Layers from the top down, around a longitude and latitude. `width` is in the units of the CRS."""

    crs: str
    centre: tuple[float, float]
    width: float
    layers: list[Layer]
    has_land: bool = True
    commands: tuple[str, ...] = ()  # for what the picture needs beyond the example of its page

    def draw(self, picture: Path) -> None:
        """Draw the files that are in the working folder."""
        for command in self.commands:
            run(f"qgis_process run {command}")
        crs = QgsCoordinateReferenceSystem(self.crs)
        from_degrees = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem("EPSG:4326"), crs, QgsCoordinateTransformContext()
        )
        centre = from_degrees.transform(QgsPointXY(*self.centre))
        layers = [layer.load() for layer in [*self.layers, *([_land(self.crs)] if self.has_land else [])]]
        settings = QgsMapSettings()
        settings.setLayers(layers)
        settings.setDestinationCrs(crs)
        settings.setOutputSize(QSize(WIDTH, HEIGHT))
        settings.setOutputDpi(96)
        settings.setExtent(QgsRectangle.fromCenterAndSize(centre, self.width, self.width * HEIGHT / WIDTH))
        settings.setBackgroundColor(QColor("#f3f8fc" if self.has_land else "#f7f5ef"))
        labeling = settings.labelingEngineSettings()
        labeling.setFlag(QgsLabelingEngineSettings.Flag.UsePartialCandidates, False)
        settings.setLabelingEngineSettings(labeling)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        _save(job.renderedImage(), picture)


@dataclass(frozen=True)
class Chart:
    """The first chart on a page of profiles."""

    file: str

    def draw(self, picture: Path) -> None:
        page = Path(self.file).read_text(encoding="utf-8")
        (style,) = re.findall(r"<style>.*?</style>", page, re.DOTALL)
        attributes, shapes = re.findall(r"<section>.*?<svg([^>]*)>(.*?)</svg>", page, re.DOTALL)[0]
        chart = QSvgRenderer(f"<svg{attributes}>{style}{shapes}</svg>".encode())
        size = chart.viewBox().size().scaled(WIDTH, HEIGHT, Qt.AspectRatioMode.KeepAspectRatio)
        image = QImage(size, QImage.Format.Format_RGB32)
        image.fill(QColor("white"))
        with QPainter(image) as painter:
            chart.render(painter)
        _save(image, picture)


def _save(image: QImage, picture: Path) -> None:
    if not image.save(str(picture)):
        raise OSError(f"Could not write {picture}")


def _land(crs: str) -> Layer:
    file = _land_for_the_pacific() if crs == PACIFIC else "samples/land.geojson"
    return Layer(file, {"color": "#dcd9d0", "outline_style": "no"})


@cache
def _land_for_the_pacific() -> str:
    file = Path("land_for_the_pacific.gpkg").absolute()
    run(f"qgis_process run geodesy:densify -- INPUT=samples/land.geojson OUTPUT_CRS={PACIFIC} 'OUTPUT={file}'")
    return str(file)


def _styled(layer: Any) -> Any:
    if not layer.isValid():
        raise OSError(f"Could not read {layer.source()}")
    layer.loadDefaultStyle()
    return layer


def _labels(expression: str, geometry_type: int) -> QgsVectorLayerSimpleLabeling:
    text = QgsTextFormat()
    text.setSize(10)
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.fieldName = expression
    labels.isExpression = True
    placements = QgsPalLayerSettings.Placement
    labels.placement = (placements.OrderedPositionsAroundPoint, placements.Curved, placements.Horizontal)[geometry_type]
    labels.dist = 1.5
    return QgsVectorLayerSimpleLabeling(labels)
