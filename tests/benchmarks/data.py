"""Seeded inputs for the benchmarks, as GeoPackages."""

import csv
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsApplication, QgsFeatureRequest, QgsVectorLayer

from support.reference import FOLDER, random_places


def world_countries():
    """Natural Earth's, as QGIS ships them."""
    return f"{Path(QgsApplication.pkgDataPath(), 'resources', 'data', 'world_map.gpkg')}|layername=countries"


def real_layer(name):
    """Farms, country roads, or a layer of Helsinki."""
    return f"{FOLDER / 'real_layers.gpkg'}|layername={name}"


def in_memory(parameters):
    """Parameters with a temporary layer in place of each GeoPackage."""
    return {
        name: QgsVectorLayer(str(value)).materialize(QgsFeatureRequest()) if ".gpkg" in str(value) else value
        for name, value in parameters.items()
    }


def vertex_count(values):
    """The vertices of all layers among some values. A row without a geometry counts as one."""
    features = (feature for each in values if isinstance(each, QgsVectorLayer) for feature in each.getFeatures())
    return sum(feature.geometry().constGet().nCoordinates() if feature.hasGeometry() else 1 for feature in features)


def write(path, kind, wkts, code=4326):
    path.unlink(missing_ok=True)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(code)
    table = dataset.CreateLayer(path.stem, crs, kind)
    table.CreateField(ogr.FieldDefn("id", ogr.OFTInteger))
    table.StartTransaction()
    for number, wkt in enumerate(wkts):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetField(0, number)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(wkt))
        table.CreateFeature(feature)
    table.CommitTransaction()


def points(folder, count, seed):
    path = folder / f"points_{count}_{seed}.gpkg"
    if not path.exists():
        write(
            path, ogr.wkbPoint, (f"POINT ({x} {y})" for x, y in zip(*random_places(np.random.default_rng(seed), count)))
        )
    return path


def routes(folder, count):
    """A sample of the real routes, or all of them again and again."""
    path = folder / f"routes_{count}.gpkg"
    if not path.exists():
        with (FOLDER / "routes.csv").open(encoding="utf-8") as file:
            wkts = [
                "LINESTRING ({from_lon} {from_lat}, {to_lon} {to_lat})".format(**row) for row in csv.DictReader(file)
            ]
        order = np.sort(np.random.default_rng(0).permutation(len(wkts))[:count])
        write(path, ogr.wkbLineString, (wkts[row] for row in np.resize(order, count)))
    return path


def projected(source, code):
    path = source.with_name(f"{source.stem}_{code}.gpkg")
    if not path.exists():
        gdal.VectorTranslate(str(path), str(source), dstSRS=f"EPSG:{code}")
    return path


def row_count(path):
    """The rows of a table, or the cells of a raster."""
    dataset = gdal.OpenEx(str(path))
    return dataset.RasterXSize * dataset.RasterYSize if dataset.RasterCount else dataset.GetLayer(0).GetFeatureCount()
