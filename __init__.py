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
    from .geodesy_plugin.expressions import DEFINITIONS, ExpressionFunction
    from .processing_provider.crs.frame import frame_of_expression
    from .processing_provider.provider import GeodesyProvider

    return GeodesyPlugin(
        iface, GeodesyProvider, lambda: [ExpressionFunction(each, frame_of_expression) for each in DEFINITIONS]
    )
