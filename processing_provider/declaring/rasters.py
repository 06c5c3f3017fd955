"""The parameters of tools that write rasters."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterDestination

from . import parameters as declare


def raster_output(name: str, label: str, hint: str, *, optional: bool = False) -> declare.Parameter:
    """A raster file to write. An optional one is made only if it is asked for."""
    parameter = QgsProcessingParameterRasterDestination(name, label, optional=optional, createByDefault=not optional)
    return declare.described(parameter, hint)
