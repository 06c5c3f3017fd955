"""A raster layer of heights, as the grid that the terrain calculations read.

QGIS's provider lets GDAL's cache grow to a twentieth of the machine's memory. Here the blocks are dropped as the run
moves on.
"""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import Bools, Floats
from ..crs.frame import Frame
from ..crs.shift import DatumShift
from ..running.job import Job
from .raster_source import RasterSource, or_fail

_MOST_CACHED_BYTES = 80_000_000
# Files often fail to declare their no-data value. It is stored as one of these, or as the top of a 16-bit type, or it
# is beyond any ground on any planet.
_USUAL_NO_DATA = (-9999, -10_000, -32_767, -32_768, -99_999)
_TOP_OF_TYPE = {gdal.GDT_Int16: 32_767, gdal.GDT_UInt16: 65_535}
_MOST_RELIEF = 30_000  # metres


class Raster:
    """The first band, for places in the frame `asked_in`.

    Its values are so many `metres` each, and cells without one have the height `fill`.
    """

    def __init__(
        self,
        source: RasterSource,
        asked_in: Frame,
        job: Job,
        metres: float,
        fill: float = np.nan,
    ) -> None:
        self.name = source.name
        self.is_result = source.is_result
        self._source = source
        self._dataset = source.open()
        if not source.crs.isValid():
            raise InputError("'{layer}' has no CRS. Assign the one that its coordinates are in.", layer=self.name)
        self.frame = Frame(source.crs)
        self._shift = job.shift(asked_in, self.frame)
        self._shift_back = DatumShift(self.frame, asked_in, job.context.transformContext())  # One note is enough.
        self._metres = metres
        self._fill = fill
        self.columns, self.rows = self._dataset.RasterXSize, self._dataset.RasterYSize
        self.bands: int = self._dataset.RasterCount
        self.unit: str = self._dataset.GetRasterBand(1).GetUnitType()
        self.highest = -np.inf  # of the cells that have been read
        self._cached_before = gdal.GetCacheUsed()

        self.geotransform = to_map = self._dataset.GetGeoTransform(can_return_null=True)
        self._to_cells = to_map and gdal.InvGeoTransform(to_map)
        if not self._to_cells:
            raise InputError("'{layer}' has no place on its map. Georeference it first.", layer=self.name)
        self._middle_x = gdal.ApplyGeoTransform(to_map, self.columns / 2, self.rows / 2)[0]
        across, down = np.abs(self.frame.antimeridian.period * np.array(self._to_cells)[[1, 4]])
        self.period: int = round(across) if np.hypot(across - round(across), down) < 0.01 else 0

    def close(self) -> None:
        self._dataset = None

    def to_cells(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        x, y = self.frame.from_lonlat(*self._shift(lon, lat))
        if period := self.frame.antimeridian.period:  # The raster may run past ±180.
            x = x - period * np.round((x - self._middle_x) / period)
        column, row = (start + per_x * x + per_y * y for start, per_x, per_y in np.reshape(self._to_cells, (2, 3)))
        return column - 0.5, row - 0.5

    def from_cells(self, column: Floats, row: Floats) -> tuple[Floats, Floats]:
        x, y = (
            start + per_column * (column + 0.5) + per_row * (row + 0.5)
            for start, per_column, per_row in np.reshape(self.geotransform, (2, 3))
        )
        return self._shift_back(*self.frame.to_lonlat(x, y, turns=2))

    def read(self, columns: range, rows: range) -> Floats:
        if gdal.GetCacheUsed() > self._cached_before + _MOST_CACHED_BYTES:
            self._dataset.FlushCache()
            self._cached_before = gdal.GetCacheUsed()
        band = self._dataset.GetRasterBand(1)
        block = (columns.start, rows.start, len(columns), len(rows))
        with self._source.failing_clearly():
            # ReadAsArray needs a part of GDAL that fails when numpy has been upgraded.
            stored = np.frombuffer(or_fail(band.ReadRaster(*block, buf_type=gdal.GDT_Float64)))
            missing = self._masked(band, block) | _is_undeclared_no_data(stored, band.DataType)
        with np.errstate(over="ignore", invalid="ignore"):
            heights = stored * (band.GetScale() or 1)
            if offset := band.GetOffset():
                heights += offset
            for least, most in self._source.users_no_data:  # NaN is an open end.
                missing |= ~((heights < least) | (heights > most))
        if self._metres != 1:
            heights *= self._metres
        heights[missing | ~((heights >= -_MOST_RELIEF) & (heights <= _MOST_RELIEF))] = self._fill
        self.highest = np.fmax.reduce(heights, initial=self.highest)
        return heights.reshape(len(rows), len(columns))

    def _masked(self, band: gdal.Band, block: tuple[int, ...]) -> Bools | bool:
        kind = band.GetMaskFlags()
        if kind == gdal.GMF_ALL_VALID or (kind == gdal.GMF_NODATA and not self._source.uses_own_no_data):
            return False
        return np.frombuffer(or_fail(band.GetMaskBand().ReadRaster(*block, buf_type=gdal.GDT_Byte)), np.uint8) == 0


def _is_undeclared_no_data(stored: Floats, data_type: int) -> Bools:
    found = stored <= max(_USUAL_NO_DATA)
    found[found] = np.isin(stored[found], _USUAL_NO_DATA)
    return found | (stored == _TOP_OF_TYPE[data_type]) if data_type in _TOP_OF_TYPE else found
