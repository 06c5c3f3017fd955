import numpy as np
from osgeo import gdal, ogr

from support.reference import FOLDER

from .. import data
from . import Job

JACKSBORO = FOLDER / "jacksboro_dem.tif"
CELLS = 20_000


def sites(folder, raster, count):
    """Spread evenly over a raster in degrees."""
    path = folder / f"sites_{raster.stem}_{count}.gpkg"
    if not path.exists():
        corners = gdal.Info(str(raster), format="json")["cornerCoordinates"]
        places = np.random.default_rng(1).uniform(corners["lowerLeft"], corners["upperRight"], (count, 2))
        data.write(path, ogr.wkbPoint, (f"POINT ({x} {y})" for x, y in places))
    return path


def huge_raster(folder):
    """Jacksboro's hills again and again, in cells of 1″: 800 MB."""
    path = folder / "huge.tif"
    if not path.exists():
        small = gdal.Open(str(JACKSBORO))
        heights = np.frombuffer(small.ReadRaster(), np.int16).reshape(small.RasterYSize, -1)
        band = np.pad(heights, [(0, len(heights)), (0, CELLS - heights.shape[1])], mode="symmetric")
        huge = gdal.GetDriverByName("GTiff").Create(str(path), CELLS, CELLS, 1, gdal.GDT_Int16, ["TILED=YES"])
        huge.SetGeoTransform([-87, 1 / 3600, 0, 39, 0, -1 / 3600])
        huge.SetProjection(small.GetProjection())
        for top in range(0, CELLS, len(band)):
            rows = band[: CELLS - top]
            huge.WriteRaster(0, top, CELLS, len(rows), rows.tobytes())
            huge.FlushCache()
    return path


def jobs(folder):
    def job(title, raster, count):
        def smooth(times=1):
            return {"INPUT": sites(folder, raster(), count * times), "SATELLITE_LON": "30W", "DATE": "2026-07-01"}

        def over_terrain(times):
            return {**smooth(times), "TERRAIN": raster()}

        return Job(title, "lookangles", over_terrain, "geodesy:lookangles", 10, baseline_parameters=smooth)

    return [
        job("Look angles over terrain, 10,000 sites", lambda: JACKSBORO, 10_000),
        job("Look angles over terrain of 20,000 by 20,000 cells, 1,000 sites", lambda: huge_raster(folder), 1000),
    ]
