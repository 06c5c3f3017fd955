"""Made-up terrain, as files."""

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsExpressionContextUtils, QgsRenderContext

from .reference import metres_between
from .tools import transformed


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


def ridge(folder, crs, height=100, *, hole=None):
    """Level ground at 0 around (9 0), with a wall from east to west some 2 km to the north. Gives its latitude too.

    `hole` is a slice of the 401 rows that become no-data. The wall is row 130, and the equator row 200.
    """
    heights = np.zeros((401, 401))
    heights[130] = height
    heights[hole or slice(0)] = -1
    middle, cell = ((9, 0), 1 / 3600) if crs == "EPSG:4326" else ((500_000, 0), 30)
    corner = middle[0] - 200.5 * cell, middle[1] + 200.5 * cell
    path = raster(folder / "ridge.tif", heights, corner, cell, crs, NoDataValue=-1)
    return path, transformed([(middle[0], 70 * cell)], crs, "EPSG:4326")[0, 1]


def fjord(folder, crs="EPSG:4326", wall=500, hole=slice(0)):
    """Ground at 20 m around (9 60), where the satellite at 9 E stands 21.97° high, and a wall 1 km to the south.

    Gives the distance to the wall too.
    """
    heights = np.full((401, 401), 20.0)
    heights[233], heights[hole] = wall, np.nan
    (x, y), cell = transformed([(9, 60)], "EPSG:4326", crs)[0], 1 / 3600 if crs == "EPSG:4326" else 30
    path = raster(folder / "fjord.tif", heights, (x - 200.5 * cell, y + 200.5 * cell), cell, crs)
    return path, metres_between(9, 60, *transformed([(x, y - 33 * cell)], crs, "EPSG:4326")[0])[0]


def last_words(result, count):
    """The end of the tool's log. Processing adds a line of its own."""
    return result.log.infos[-count - 1 : -1]


def drawn_as(result, style):
    """The legend's label for each feature."""
    style(result.layer, {name: name for name in result.names})
    renderer, context, keys = result.layer.renderer(), QgsRenderContext(), []
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(result.layer))
    renderer.startRender(context, result.layer.fields())
    for feature in result.features:
        context.expressionContext().setFeature(feature)
        keys += renderer.legendKeysForFeature(feature, context)
    renderer.stopRender(context)
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    return [labels[key] for key in keys]
