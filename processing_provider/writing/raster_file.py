"""A raster of one band on the disk: a GeoTIFF that is filled window by window, and its copy in another format."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import Cancelled, Floats, checkpoint
from ...geodesy_plugin.translation import tr
from ..declaring.rasters import RESULT_MARK
from ..storage import disk
from ..storage.datasets import opened, quietly, require

MAX_CELLS = 2_000_000_000
TILE = 256  # cells along the side of a tile. Windows of whole tiles are compressed only once.

_MOST_CACHED_BYTES = 8_000_000  # GDAL would keep written tiles until they fill a twentieth of the machine's memory.
_HDF5_OVERHEAD = 200_000  # bytes
_GDAL_TYPES = {
    "uint8": gdal.GDT_Byte,
    "int16": gdal.GDT_Int16,
    "uint16": gdal.GDT_UInt16,
    "int32": gdal.GDT_Int32,
    "uint32": gdal.GDT_UInt32,
    "float32": gdal.GDT_Float32,
    "float64": gdal.GDT_Float64,
}


class GridWindow(NamedTuple):
    columns: range
    rows: range


@dataclass(frozen=True)
class RasterGrid:
    """Where a raster's cells lie. `geotransform` is GDAL's: it leads from a column and a row to x and y."""

    crs: QgsCoordinateReferenceSystem
    geotransform: tuple[float, ...]
    columns: int
    rows: int

    def __post_init__(self) -> None:
        if self.columns * self.rows > MAX_CELLS:
            raise InputError(
                "The raster would have {columns:,} by {rows:,} cells, and the limit is {limit:,} in all. "
                "Choose larger cells or a smaller area.",
                columns=self.columns,
                rows=self.rows,
                limit=MAX_CELLS,
            )

    def windows(self) -> Iterator[GridWindow]:
        """Squares that cover the grid, row by row."""
        for row in range(0, self.rows, TILE):
            for column in range(0, self.columns, TILE):
                yield GridWindow(
                    range(column, min(column + TILE, self.columns)), range(row, min(row + TILE, self.rows))
                )

    def centres(self, window: GridWindow) -> tuple[Floats, Floats]:
        """The x and y of the cells' centres, indexed by row and column."""
        column, row = np.meshgrid(np.array(window.columns) + 0.5, np.array(window.rows) + 0.5)
        x, y = (start + across * column + down * row for start, across, down in np.reshape(self.geotransform, (2, 3)))
        return x, y


class Band(NamedTuple):
    dtype: np.dtype[Any]
    no_data: float
    unit: str
    description: str


class GeoTiff:
    """A new GeoTIFF, compressed and tiled. It records its statistics, so that nothing must read it all to draw it."""

    def __init__(self, file: Path, grid: RasterGrid, band: Band) -> None:
        self.file = file
        self._grid = grid
        self._band = band
        self._cached_bytes = 0
        self._count = 0
        self._least, self._most = math.inf, -math.inf
        self._sum = self._sum_of_squares = 0.0
        with quietly():
            self._create()
            self._dataset = gdal.OpenEx(str(file), gdal.OF_RASTER | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
            require(self._dataset is not None)

    def write(self, column: int, row: int, values: Any) -> None:
        """Store a window, given by its first cell and indexed by row and column. NaN becomes no-data."""
        band = self._band
        missing = np.isnan(values) | (values == band.no_data)
        stored = np.where(missing, band.no_data, values).astype(band.dtype)
        self._count_in(stored[~missing].astype(float))
        height, width = stored.shape
        with quietly():
            # WriteArray needs a part of GDAL that fails when numpy has been upgraded.
            require(not self._dataset.GetRasterBand(1).WriteRaster(column, row, width, height, stored.tobytes()))
            self._cached_bytes += stored.nbytes
            if self._cached_bytes > _MOST_CACHED_BYTES:
                self._flush()

    def finish(self) -> None:
        """Complete the file, and close it."""
        with quietly():
            self._flush()
            self._fill_missing_tiles()
            if self._count:
                mean = self._sum / self._count
                deviation = math.sqrt(max(self._sum_of_squares / self._count - mean**2, 0))
                self._dataset.GetRasterBand(1).SetStatistics(self._least, self._most, mean, deviation)
            self._flush()
            self._dataset = None
            require(gdal.GetLastErrorType() < gdal.CE_Failure)

    def close(self) -> None:
        with quietly():
            self._dataset = None

    def _create(self) -> None:
        """Make the file without tiles. Otherwise GDAL would write them all before a cancelled run could end."""
        grid, band = self._grid, self._band
        predictor = 3 if band.dtype.kind == "f" else 2
        options = ["TILED=YES", "COMPRESS=DEFLATE", f"PREDICTOR={predictor}", "BIGTIFF=IF_SAFER", "SPARSE_OK=TRUE"]
        driver = gdal.GetDriverByName("GTiff")
        dataset = driver.Create(str(self.file), grid.columns, grid.rows, 1, _GDAL_TYPES[band.dtype.name], options)
        require(dataset is not None)
        dataset.SetGeoTransform(grid.geotransform)
        dataset.SetMetadataItem(RESULT_MARK, "YES")
        dataset.SetProjection(grid.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
        dataset.GetRasterBand(1).SetNoDataValue(float(band.no_data))
        dataset.GetRasterBand(1).SetUnitType(band.unit)
        dataset.GetRasterBand(1).SetDescription(band.description)

    def _count_in(self, values: Floats) -> None:
        self._count += len(values)
        self._least = float(values.min(initial=self._least))
        self._most = float(values.max(initial=self._most))
        self._sum += float(values.sum())
        self._sum_of_squares += float(np.square(values).sum())

    def _flush(self) -> None:
        self._dataset.FlushCache()
        require(gdal.GetLastErrorType() < gdal.CE_Failure)
        self._cached_bytes = 0

    def _fill_missing_tiles(self) -> None:
        """Write the tiles that got no values. Few programs but GDAL read a file that lacks some."""
        for columns, rows in self._grid.windows():
            offset = f"BLOCK_OFFSET_{columns.start // TILE}_{rows.start // TILE}"
            if not self._dataset.GetRasterBand(1).GetMetadataItem(offset, "TIFF"):
                checkpoint()
                self.write(columns.start, rows.start, np.full((len(rows), len(columns)), np.nan))


def copy_as(driver: str, source: Path, target: Path) -> None:
    """Copy a raster into another format. Cancel can end it."""

    def goes_on(*_: object) -> bool:
        try:
            checkpoint()
        except Cancelled:  # It cannot pass through GDAL.
            return False
        return True

    try:
        with opened(source, gdal.OF_RASTER) as original:
            if driver in ("BAG", "KEA"):  # After a write that failed, HDF5 crashes at once or as the program ends.
                cell = 8 if driver == "BAG" else gdal.GetDataTypeSize(original.GetRasterBand(1).DataType) // 8
                disk.require_free(target.parent, _HDF5_OVERHEAD + cell * original.RasterXSize * original.RasterYSize)
            require(gdal.GetDriverByName(driver).CreateCopy(str(target), original.dataset, 0, [], goes_on) is not None)
    finally:
        checkpoint()


def require_all_cells(original: Path, copy: Path) -> None:
    """Read a copy back to its last cell. Many drivers do not report a failure to write."""
    with opened(original, gdal.OF_RASTER) as wanted, opened(copy, gdal.OF_RASTER) as found:
        columns, rows = wanted.RasterXSize, wanted.RasterYSize
        step = max(1, _MOST_CACHED_BYTES // (8 * columns))
        for row in range(0, rows, step):
            checkpoint()
            window = 0, row, columns, min(step, rows - row)
            values, copied = (_cells(dataset, window) for dataset in (wanted, found))
            if not np.allclose(copied, values, rtol=1e-6, atol=1e-3, equal_nan=True):  # Some formats round.
                raise OSError(tr("not all cells arrived; check the room on the disk, or write to a GeoTIFF"))
            if row // TILE != (row + step) // TILE:
                wanted.FlushCache()
                found.FlushCache()


def _cells(dataset: Any, window: tuple[int, int, int, int]) -> Floats:
    """The values in a window, with NaN for no-data."""
    band = dataset.GetRasterBand(1)
    values, mask = band.ReadRaster(*window, buf_type=gdal.GDT_Float64), band.GetMaskBand().ReadRaster(*window)
    require(values is not None and mask is not None)
    return np.where(np.frombuffer(mask, np.uint8), np.frombuffer(values), np.nan)


def format_holds(driver: str, trial: Path, grid: RasterGrid, band: Band) -> bool:
    """Whether a format gives back a band's values, its no-data value and its place, as tried on a few cells."""
    extreme = 1234.567 if band.dtype.kind == "f" else np.iinfo(band.dtype).max - 1
    values = np.array([[0, 1], [extreme, band.no_data]], band.dtype)
    original = GeoTiff(trial.with_name("original.tif"), RasterGrid(grid.crs, grid.geotransform, 2, 2), band)
    original.write(0, 0, values)
    original.finish()
    try:
        copy_as(driver, original.file, trial)
        original.file.unlink()  # A VRT would only point at it.
        with opened(trial, gdal.OF_RASTER) as copy:
            found = np.frombuffer(copy.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64) or b"")
            is_valid = [bool(flag) for flag in copy.GetRasterBand(1).GetMaskBand().ReadRaster() or b""]
            is_in_place = np.allclose(copy.GetGeoTransform(), grid.geotransform, rtol=1e-9, atol=1e-9)
    except OSError:
        return False
    wanted = values.ravel()[:3]
    has_value = [*(wanted != band.no_data).tolist(), False]
    return is_in_place and is_valid == has_value and np.array_equal(found[:3], wanted)
