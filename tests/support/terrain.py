"""Made-up terrain, as files and as a grid in memory."""

import numpy as np
from osgeo import gdal, osr


def raster(path, heights, corner, cell, crs="EPSG:4326", *, kind=gdal.GDT_Float64, turn=0, options=(), **band_facts):
    """`corner` is the north-western one. `band_facts` are such as NoDataValue, Scale, Offset and UnitType."""
    heights = np.asarray(heights, dtype=float)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *heights.shape[::-1], 1, kind, list(options))
    along, across = cell * np.cos(np.radians(turn)), cell * np.sin(np.radians(turn))
    dataset.SetGeoTransform([corner[0], along, across, corner[1], across, -along])
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetSpatialRef(reference)
    band = dataset.GetRasterBand(1)
    for fact, value in band_facts.items():
        getattr(band, f"Set{fact}")(value)
    band.WriteRaster(0, 0, *heights.shape[::-1], heights.tobytes(), buf_type=gdal.GDT_Float64)
    return str(path)


class DegreeGrid:
    """Heights in memory. `centre` is that of the north-western cell."""

    def __init__(self, heights, centre, cell):
        self.heights, self.centre, self.cell = heights, centre, cell
        self.rows, self.columns = heights.shape
        self.cells_read = []

    def locate(self, lon, lat):
        return ((lon - self.centre[0]) / self.cell + 0.5) % (360 / self.cell) - 0.5, (self.centre[1] - lat) / self.cell

    def read(self, columns, rows):
        self.cells_read.append(len(columns) * len(rows))
        return self.heights[rows.start : rows.stop, columns.start : columns.stop]
