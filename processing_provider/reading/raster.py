"""A raster layer of heights, as the grid that the terrain calculations read.

The layer's provider belongs to the main thread, and lets GDAL's cache grow to a twentieth of the machine's memory.
So the file is opened a second time, for this run alone, and its blocks are dropped as the run moves on.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer

from ...geodesy_plugin.calc.errors import InputError
from ...geodesy_plugin.calc.support.arrays import Bools, Floats
from ..crs.frame import Frame

_MOST_CACHED_BYTES = 80_000_000
# Files often fail to declare their no-data value. It is this one, or one that is beyond any ground on any planet.
_USUAL_NO_DATA = -9999
_MOST_RELIEF = 30_000  # metres


class Raster:
    """The first band, for places in the frame `asked_in`. Its values are so many metres each."""

    def __init__(
        self, layer: QgsRasterLayer, asked_in: Frame, context: QgsCoordinateTransformContext, metres: float
    ) -> None:
        self.name: str = layer.name()
        if layer.providerType() != "gdal":
            raise InputError("'{layer}' is not a raster file. Export its heights as a GeoTIFF first.", layer=self.name)
        if not layer.crs().isValid():
            raise InputError("'{layer}' has no CRS. Assign the one that its coordinates are in.", layer=self.name)
        self.frame = Frame(layer.crs())
        self._asked_in = asked_in
        self._context = context
        self._metres = metres
        self._uses_own_no_data = layer.dataProvider().useSourceNoDataValue(1)
        self._users_no_data = [(each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(1)]

        path, *options = layer.source().split("|option:")
        with self._failing_clearly():
            self._dataset = _or_fail(gdal.OpenEx(path, gdal.OF_RASTER, open_options=options))
            self.unit: str = _or_fail(self._dataset.GetRasterBand(1)).GetUnitType()
        self.columns, self.rows = self._dataset.RasterXSize, self._dataset.RasterYSize
        self.bands: int = self._dataset.RasterCount
        self._cached_before = gdal.GetCacheUsed()

        to_map = self._dataset.GetGeoTransform(can_return_null=True)
        self._to_cells = to_map and gdal.InvGeoTransform(to_map)
        if not self._to_cells:
            raise InputError("'{layer}' is not a regular grid on its map. Warp it first.", layer=self.name)
        self._middle_x = gdal.ApplyGeoTransform(to_map, self.columns / 2, self.rows / 2)[0]

    def close(self) -> None:
        self._dataset = None

    def to_cells(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        x, y = self.frame.from_lonlat(*self.frame.transform_from(self._asked_in, lon, lat, self._context))
        if period := self.frame.antimeridian.period:  # The raster may run past ±180.
            x = x - period * np.round((x - self._middle_x) / period)
        column, row = (start + per_x * x + per_y * y for start, per_x, per_y in np.reshape(self._to_cells, (2, 3)))
        return column - 0.5, row - 0.5

    def read(self, columns: range, rows: range) -> Floats:
        if gdal.GetCacheUsed() > self._cached_before + _MOST_CACHED_BYTES:
            self._dataset.FlushCache()
            self._cached_before = gdal.GetCacheUsed()
        band = self._dataset.GetRasterBand(1)
        block = (columns.start, rows.start, len(columns), len(rows))
        with self._failing_clearly():
            # ReadAsArray needs a part of GDAL that fails when numpy has been upgraded.
            stored = np.frombuffer(_or_fail(band.ReadRaster(*block, buf_type=gdal.GDT_Float64)))
            missing = self._masked(band, block) | (stored == _USUAL_NO_DATA)
        with np.errstate(over="ignore", invalid="ignore"):
            heights = stored * (band.GetScale() or 1) + (band.GetOffset() or 0)
        for least, most in self._users_no_data:  # NaN is an open end.
            missing |= ~((heights < least) | (heights > most))
        heights *= self._metres
        heights[missing | (np.abs(heights) > _MOST_RELIEF)] = np.nan
        return heights.reshape(len(rows), len(columns))

    def _masked(self, band: gdal.Band, block: tuple[int, ...]) -> Bools | bool:
        kind = band.GetMaskFlags()
        if kind == gdal.GMF_ALL_VALID or (kind == gdal.GMF_NODATA and not self._uses_own_no_data):
            return False
        return np.frombuffer(_or_fail(band.GetMaskBand().ReadRaster(*block, buf_type=gdal.GDT_Byte)), np.uint8) == 0

    @contextmanager
    def _failing_clearly(self) -> Iterator[None]:
        try:
            yield
        except RuntimeError as error:
            raise InputError("Could not read '{layer}': {reason}", layer=self.name, reason=error) from None


def _or_fail(result: Any) -> Any:
    """The result of a GDAL call, or an error. GDAL raises its own from QGIS 3.38, and returns None before."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result
