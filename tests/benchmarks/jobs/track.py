import numpy as np
from osgeo import ogr, osr

from support.reference import random_places

from . import Job

FIXES_IN_A_TRACK = 500
START = np.datetime64("2026-07-01T00:00:00")


def write_fixes(path, tracks):
    """Ships that each report every minute from somewhere at sea, in no order."""
    rng = np.random.default_rng(26)
    lon, lat = random_places(rng, tracks)
    east, north = rng.normal(0.001, 0.001, (2, tracks, FIXES_IN_A_TRACK)).cumsum(axis=2)
    ship, step = np.divmod(rng.permutation(tracks * FIXES_IN_A_TRACK), FIXES_IN_A_TRACK)
    times = np.datetime_as_string(START + 60 * np.arange(FIXES_IN_A_TRACK), timezone="UTC").tolist()

    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    table = dataset.CreateLayer("fixes", crs, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    table.CreateField(ogr.FieldDefn("ship", ogr.OFTInteger))
    table.CreateField(ogr.FieldDefn("time", ogr.OFTDateTime))
    feature = ogr.Feature(table.GetLayerDefn())
    point = ogr.Geometry(ogr.wkbPoint)
    table.StartTransaction()
    x = (lon[ship] + east[ship, step] + 180) % 360 - 180
    y = 0.98 * lat[ship] + north[ship, step]
    for row in range(len(ship)):
        point.SetPoint_2D(0, x[row], y[row])
        feature.SetFID(row + 1)
        feature.SetFieldInteger64(0, int(ship[row]))
        feature.SetFieldString(1, times[step[row]])
        feature.SetGeometry(point)
        table.CreateFeature(feature)
    table.CommitTransaction()


def jobs(folder):
    def fixes(times):
        path = folder / f"fixes_{times}.gpkg"
        if not path.exists():
            write_fixes(path, 1000 * times)
        return {"INPUT": path, "TIME_FIELD": "time", "GROUP_FIELD": "ship"}

    return [Job("Speed and course of 500,000 shuffled fixes in 1,000 tracks", "track", fixes, "native:savefeatures", 2)]
