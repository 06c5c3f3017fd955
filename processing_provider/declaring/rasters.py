"""The parameters of tools that write rasters, and which raster a dialog offers as terrain."""

from __future__ import annotations

import os

from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingUtils, QgsProject, QgsRasterLayer

from . import parameters as declare

RESULT_MARK = "GEODESY_TOOLBOX_RESULT"  # in the metadata of each raster that a tool writes


def raster_output(name: str, label: str, hint: str, *, optional: bool = False) -> declare.Parameter:
    """A raster file to write. An optional one is made only if it is asked for."""
    parameter = QgsProcessingParameterRasterDestination(name, label, optional=optional, createByDefault=not optional)
    return declare.described(parameter, hint)


def is_result(layer: QgsRasterLayer) -> bool:
    """Whether a tool wrote the raster. QGIS offers a file's metadata only as HTML."""
    return layer.providerType() == "gdal" and RESULT_MARK in layer.dataProvider().htmlMetadata()


class TerrainChoice:
    """The terrain that a dialog starts with. QGIS would take the active layer, which a viewshed has just become."""

    _last_source = ""

    @classmethod
    def remember(cls, layer: QgsRasterLayer) -> None:
        if not is_result(layer):
            cls._last_source = layer.source()

    @classmethod
    def preselect(cls, offered: object) -> object:
        """The last terrain, or the project's only raster of one band, or else what QGIS offers, but no result."""
        rasters = QgsProcessingUtils.compatibleRasterLayers(QgsProject.instance())
        results = [layer.id() for layer in rasters if is_result(layer)]
        files = [layer for layer in rasters if layer.providerType() == "gdal" and layer.id() not in results]
        last = [layer for layer in files if layer.source() == cls._last_source]
        grounds = [layer for layer in files if layer.bandCount() == 1]
        if last or len(grounds) == 1:
            return (last or grounds)[0].id()
        if offered not in results:
            return offered
        return cls._last_source if os.path.isfile(cls._last_source) else None  # noqa: PTH113
