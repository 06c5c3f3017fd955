"""The Python functions against pyproj and GeoPandas, on real layers, in processor time. It needs no QGIS."""

import time
import warnings

import geopandas as gpd
import numpy as np
import shapely

from support.reference import GEOD, reference

# isort: split
import geodesy_toolbox as gt

_SEGMENTS = 36  # to a quarter circle, which is what a thousandth of the distance takes
_ROUNDS = 3


def comparisons():
    file = reference("real_layers.gpkg")
    layers = {name: gpd.read_file(file, layer=name, on_invalid="ignore") for name in gpd.list_layers(file)["name"]}
    layers = {name: layer.dropna().reset_index(drop=True) for name, layer in layers.items()}
    for name, layer in layers.items():
        degrees = layer.geometry.to_crs(4326)
        if layer.geom_type[0].endswith("Polygon"):
            yield f"`area` of {name}", (gt.area, degrees), (loop, GEOD.geometry_area_perimeter, degrees), 1
        elif layer.geom_type[0].endswith("String"):
            yield f"`length` of {name}", (gt.length, degrees), (loop, GEOD.geometry_length, degrees), 1
        yield f"`buffer` of {name} by 50 m", (gt.buffer, layer, 50), (layer.buffer, 50, _SEGMENTS), 6
        places = np.random.default_rng(1).uniform(*layer.total_bounds.reshape(2, 2), (10_000, 2))
        points = gpd.GeoDataFrame(geometry=shapely.points(places), crs=layer.crs)
        yield f"`Index.nearest` of {name} to 10,000 points", (nearest, points, layer), (join, points, layer), 2


def loop(function, series):
    return [function(each) for each in series]


def nearest(points, targets):
    return gt.Index(targets).nearest(points)


def join(points, targets):
    return points.sjoin_nearest(targets.copy(), distance_col="distance")  # A copy has no index yet.


def seconds(function, *arguments):
    start = time.process_time()
    function(*arguments)
    return time.process_time() - start


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)  # Some buildings are invalid.
    print("| Job | Ours | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |")
    for title, ours, baseline, target in comparisons():
        mine, theirs = np.min([(seconds(*ours), seconds(*baseline)) for _ in range(_ROUNDS)], axis=0)
        print(f"| {title} | {mine:.3f} s | {theirs:.3f} s | {mine / theirs:.2f} | {target} |", flush=True)
