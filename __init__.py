"""Geodesy Toolbox. Importing the package needs no QGIS; only `classFactory` does."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .geodesy_plugin.plugin import GeodesyPlugin


def classFactory(iface: QgisInterface | None) -> GeodesyPlugin:
    """Called by QGIS, and by qgis_process with no interface."""
    from .geodesy_plugin.plugin import GeodesyPlugin, require_packages

    require_packages()
    from .processing_provider.expressions import ExpressionFunctions
    from .processing_provider.provider import GeodesyProvider

    return GeodesyPlugin(iface, GeodesyProvider, ExpressionFunctions)
