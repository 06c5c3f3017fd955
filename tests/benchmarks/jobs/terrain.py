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


def mirrored(folder, cells):
    """Jacksboro's hills again and again, in cells of 1″. 20,000 by 20,000 of them are 800 MB."""
    path = folder / f"hills_{cells}.tif"
    if not path.exists():
        small = gdal.Open(str(JACKSBORO))
        heights = np.frombuffer(small.ReadRaster(), np.int16).reshape(small.RasterYSize, -1)
        band = np.pad(heights, [(0, len(heights)), (0, cells - heights.shape[1])], mode="symmetric")
        huge = gdal.GetDriverByName("GTiff").Create(str(path), cells, cells, 1, gdal.GDT_Int16, ["TILED=YES"])
        huge.SetGeoTransform([-87, 1 / 3600, 0, 39, 0, -1 / 3600])
        huge.SetProjection(small.GetProjection())
        for top in range(0, cells, len(band)):
            rows = band[: cells - top]
            huge.WriteRaster(0, top, cells, len(rows), rows.tobytes())
            huge.FlushCache()
    return path


def viewshed_jobs(folder):
    def from_the_middle(cells, reach):
        site = f"{-87 + cells / 7200},{39 - cells / 7200} [EPSG:4326]"
        return {"TERRAIN": mirrored(folder, cells), "SITE": site, "OBSERVER_HEIGHT": 30, "MAX_DISTANCE": reach}

    def one_tile(times=1):
        """Ten times the size has ten times the cells."""
        return from_the_middle(3601 if times == 1 else CELLS, 40_000 * times**0.5)

    def observers(times):
        return {"TERRAIN": JACKSBORO, "INPUT": sites(folder, JACKSBORO, 20 * times), "OBSERVER_HEIGHT": 30}

    with_gdal = [  # It needs a map in metres.
        "gdalwarp -q -overwrite -r bilinear -t_srs EPSG:32616 {TERRAIN} {OUTPUT}.utm.tif",
        "gdal_viewshed -q -ox 543611 -oy 4261396 -oz 30 -md 40000 -cc 0.857 {OUTPUT}.utm.tif {OUTPUT}",
    ]
    easier = {"baseline": "geodesy:viewshed", "suffix": "tif", "baseline_parameters": one_tile}
    return [
        Job("Viewshed of 40 km on 3,601 by 3,601 cells", "viewshed", one_tile, with_gdal, 1.5, "tif"),
        Job("Viewshed of 20 observers on 403 by 344 cells", "viewshed", observers, target=1.5, **easier),
        # It has 25 times the cells within reach.
        Job(
            "Viewshed of 200 km on 20,000 by 20,000 cells",
            "viewshed",
            lambda times: from_the_middle(CELLS, 200_000),
            target=25,
            grows=False,
            **easier,
        ),
    ]


def jobs(folder):
    def job(title, raster, count):
        def smooth(times=1):
            return {"INPUT": sites(folder, raster(), count * times), "SATELLITE_LON": "30W", "DATE": "2026-07-01"}

        def over_terrain(times):
            return {**smooth(times), "TERRAIN": raster()}

        return Job(title, "lookangles", over_terrain, "geodesy:lookangles", 10, baseline_parameters=smooth)

    return [
        job("Look angles over terrain, 10,000 sites", lambda: JACKSBORO, 10_000),
        job("Look angles over terrain of 20,000 by 20,000 cells, 1,000 sites", lambda: mirrored(folder, CELLS), 1000),
        *viewshed_jobs(folder),
    ]
