"""Where a raster layer's cells are, and how a run opens them for itself.

A layer and its provider belong to the main thread, which may draw or remove them at any time. So a run keeps plain
facts about the layer, and opens the file a second time.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.translation import tr
from ..declaring.rasters import is_result

# QGIS hands GDAL the credentials when it opens the layer, and they then hold for the whole process.
_SETTING = re.compile(r"\|(option|credential):([^|]*)")
_LOGIN = re.compile(r"(?<=://)\S*@")
_ARCHIVES = ("/vsizip/", "/vsitar/", "/vsi7z/", "/vsirar/")


@dataclass(frozen=True)
class RasterSource:
    name: str
    provider: str
    crs: QgsCoordinateReferenceSystem
    uri: str = field(repr=False)  # It may hold a password.
    uses_own_no_data: bool
    users_no_data: list[tuple[float, float]]
    is_result: bool = False  # of one of these tools

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterSource:
        """The facts about a layer's first band. Call it in the layer's thread."""
        provider = layer.dataProvider()
        return cls(
            layer.name(),
            layer.providerType(),
            QgsCoordinateReferenceSystem(layer.crs()),
            provider.dataSourceUri(True),
            provider.useSourceNoDataValue(1),
            [(each.min(), each.max()) for each in provider.userNoDataValues(1)],
            is_result(layer),
        )

    def open(self) -> gdal.Dataset:
        """The dataset that QGIS shows. One that is placed by control points is warped to a grid, as QGIS does."""
        if self.provider != "gdal":
            raise InputError("'{layer}' is not a raster file. Export its heights as a GeoTIFF first.", layer=self.name)
        options = [value for kind, value in _SETTING.findall(self.uri) if kind == "option"]
        with self.failing_clearly():
            dataset = _opened(_SETTING.sub("", self.uri), options)
            if not dataset.RasterCount:
                raise InputError("'{layer}' holds several rasters. Load the one with the heights.", layer=self.name)
            is_placed = dataset.GetGCPCount() or dataset.GetMetadata("RPC") or dataset.GetMetadata("GEOLOCATION")
            if is_placed and not dataset.GetGeoTransform(can_return_null=True):
                warped = or_fail(gdal.Warp("", dataset, format="VRT", outputType=gdal.GDT_Float64, dstNodata="nan"))
                warped.original = dataset  # It must live as long.
                return warped
        return dataset

    @contextmanager
    def failing_clearly(self) -> Iterator[None]:
        gdal.ErrorReset()
        try:
            yield
        except RuntimeError as error:
            reason = _LOGIN.sub("", str(error)) or tr("GDAL gives no reason. Export its heights as a GeoTIFF.")
            raise InputError("Could not read '{layer}': {reason}", layer=self.name, reason=reason) from None


def or_fail(result: Any) -> Any:
    """The result of a GDAL call, or an error. GDAL raises its own from QGIS 3.38, and returns None before."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def _opened(path: str, options: list[str]) -> gdal.Dataset:
    """The raster at a path. Like QGIS, it takes an archive for the only raster in it."""
    try:
        return or_fail(gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options))
    except RuntimeError:
        members = gdal.ReadDirRecursive(path) if path.startswith(_ARCHIVES) else None
        rasters = [member for member in members or () if _is_raster(f"{path}/{member}")]
        if len(rasters) != 1:
            raise
        return _opened(f"{path}/{rasters[0]}", options)


def _is_raster(path: str) -> bool:
    with suppress(RuntimeError):
        return gdal.IdentifyDriverEx(path, gdal.OF_RASTER) is not None
    return False
