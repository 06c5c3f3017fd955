"""Geodesy Toolbox: true distances, areas, buffers and nearest features on any ellipsoid, with or without QGIS.

The functions share these rules:

- A geometry argument is a Shapely geometry, WKB, a sequence or array of them, a GeoSeries or a GeoDataFrame. Arguments
  broadcast. One geometry gives one value, an array an array, and a GeoSeries a Series or GeoSeries with its index.
- `crs` is that of the geometries. It defaults to the GeoSeries' own, or else to EPSG:4326, with longitude first.
  Geometries come back in it, valid and cut at the edge of its map.
- `ellipsoid` is what is measured on, such as `SPHERE` or `Ellipsoid(3396190, 169.894)`. It defaults to the CRS's own.
- Lengths are metres, and angles degrees. A missing or empty geometry gives NaN or None. So does a result that the CRS
  cannot show, with a warning. Bad input raises `InputError`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .geodesy_plugin.library import *  # noqa: F403
    from .geodesy_plugin.plugin import GeodesyPlugin, Withdrawable
else:
    _LIBRARY = (
        "SPHERE WGS84 Ellipsoid Index InputError area azimuth buffer centroid dbscan densify destination distance "
        "distance_matrix interpolate intersections length locate substring voronoi"
    )
    __all__ = _LIBRARY.split()

    def __getattr__(name: str) -> Any:
        """Import the library on first use, since the plugin needs neither it nor Shapely."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .geodesy_plugin import library

        return getattr(library, name)

    def __dir__() -> list[str]:
        return [*__all__, "classFactory"]


def classFactory(iface: QgisInterface | None) -> GeodesyPlugin:
    """Called by QGIS, and by qgis_process with no interface."""
    from .geodesy_plugin.plugin import GeodesyPlugin, require_packages

    require_packages()
    from .processing_provider.expressions import ExpressionFunctions
    from .processing_provider.provider import GeodesyProvider

    def make_menu(window: QgisInterface, provider: GeodesyProvider) -> Withdrawable:
        from .processing_provider.window import Menu

        return Menu(window, provider)

    return GeodesyPlugin(iface, GeodesyProvider, ExpressionFunctions, make_menu)
