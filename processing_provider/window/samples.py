"""The samples as a group of styled layers."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsApplication,
    QgsBilinearRasterResampler,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...geodesy_plugin.calc import translatable
from ...geodesy_plugin.translation import tr
from ..writing.showing.labels import Placement, label
from ..writing.styles import BLUE, ORANGE

_SHIPPED = Path(__file__).parents[2] / "samples"
_GREEN, _PURPLE = "#2fa88c", "#7b4fa3"
_DEGREES_PER_METRE = 1 / 90_000  # between those of latitude and longitude, where the hills are


class _Sample(NamedTuple):
    file: str
    name: str
    colour: str = ""  # as #aarrggbb where it is a tint
    label: str = ""  # a field
    is_shown: bool = False


# From the top of the list of layers. Only a few are shown at first, so that results can be seen among them.
_SAMPLES = (
    _Sample("airports.geojson", translatable("Airports"), "#333333", "iata", is_shown=True),
    _Sample("harbours.geojson", translatable("Harbours"), BLUE, "name"),
    _Sample("bearings.geojson", translatable("Bearings"), _PURPLE, "station"),
    _Sample("voyage.geojson", translatable("Voyage"), _GREEN),
    _Sample("routes.geojson", translatable("Routes"), BLUE, "route"),
    _Sample("links.geojson", translatable("Radio links"), ORANGE, "name"),
    _Sample("search_areas.geojson", translatable("Search areas"), "#407b4fa3", "name"),
    _Sample("islands.geojson", translatable("Islands"), "#602fa88c", "name"),
    _Sample("hills.tif", translatable("Hills"), is_shown=True),
    _Sample("land.geojson", translatable("Land"), "#dcd9d0", is_shown=True),
    _Sample("flights.csv", translatable("Flights")),
    _Sample("deed.csv", translatable("Deed")),
)


def load_samples() -> None:
    """Add the samples that the project lacks."""
    project, folder = QgsProject.instance(), _copy_samples()
    loaded = {Path(layer.source().partition("|")[0]) for layer in project.mapLayers().values()}
    layers = [(sample, _open(sample, folder)) for sample in _SAMPLES if folder / sample.file not in loaded]
    if not layers:
        return
    root, title = project.layerTreeRoot(), tr("Geodesy samples")
    group = root.findGroup(title)
    if group is None:
        group = root.insertGroup(0, title)
    for sample, layer in layers:
        project.addMapLayer(layer, False)
        node = group.insertLayer(min(_SAMPLES.index(sample), len(group.children())), layer)
        node.setItemVisibilityChecked(sample.is_shown)
        node.setExpanded(False)


def _copy_samples() -> Path:
    """Copy the samples that the profile lacks, and return their folder there.

    QGIS writes beside a raster, users edit layers, and Windows cannot upgrade a plugin whose files are open.
    """
    folder = Path(QgsApplication.qgisSettingsDirPath(), "geodesy_samples")
    folder.mkdir(exist_ok=True)
    for file in _SHIPPED.glob("[!.]*"):
        if not (folder / file.name).exists():
            shutil.copyfile(file, folder / ".partial").replace(folder / file.name)
    return folder


def _open(sample: _Sample, folder: Path) -> QgsMapLayer:
    file, is_raster = folder / sample.file, sample.file.endswith(".tif")
    layer = (QgsRasterLayer if is_raster else QgsVectorLayer)(str(file), tr(sample.name))
    if not layer.isValid():
        raise OSError(tr("{file} cannot be read. Delete it, and load the samples again.", file=file))
    if is_raster:
        relief = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
        relief.setZFactor(3 * _DEGREES_PER_METRE)
        layer.setRenderer(relief)
        layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())  # Else the cells show as a grid.
    elif layer.isSpatial():
        _style(layer, sample)
    return layer


def _style(layer: QgsVectorLayer, sample: _Sample) -> None:
    colour, kind = QColor(sample.colour), layer.geometryType()
    if kind == QgsWkbTypes.GeometryType.PointGeometry:
        symbol, placement = QgsMarkerSymbol.createSimple({"size": "2", "outline_color": "white"}), Placement.AroundPoint
    elif kind == QgsWkbTypes.GeometryType.LineGeometry:
        symbol, placement = QgsLineSymbol.createSimple({"width": "0.4"}), Placement.Line
    else:
        outline = {"outline_color": colour.darker(115).name(), "outline_width": "0.15"}
        symbol, placement = QgsFillSymbol.createSimple(outline), Placement.Horizontal
    symbol.setColor(colour)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    if sample.label:
        label(layer, f'"{sample.label}"', placement, gap=1)
