"""Checks on drawn geometries that use nothing of the plugin."""

import numpy as np
from osgeo import ogr

from .reference import GEOD, metres_between


def parts(geometry):
    """The vertices of each part of a multi-line."""
    shape = ogr.CreateGeometryFromWkb(geometry.asWkb().data())
    return [np.array(part.GetPoints()) for part in shape]


def polygons(geometry):
    shape = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(geometry.asWkb().data()))
    return [[np.array(ring.GetPoints()) for ring in part] for part in shape]


def rings(geometry):
    return [ring for part in polygons(geometry) for ring in part]


def segment_lengths(line):
    return metres_between(line[:-1, 0], line[:-1, 1], line[1:, 0], line[1:, 1])


def ring_area(ring):
    lon, lat = np.array(ring, dtype=float)[:, :2].T
    return abs(GEOD.polygon_area_perimeter(lon.tolist(), lat.tolist())[0])


def geodesic_area(geometry):
    return sum(ring_area(shell) - sum(map(ring_area, holes)) for shell, *holes in polygons(geometry))


def assert_no_streak(line, widest=180):
    """Steps along a pole are no streaks: they close a polygon."""
    along_pole = (np.abs(line[:-1, 1]) == 90) & (line[:-1, 1] == line[1:, 1])
    assert np.all(np.abs(np.diff(line[:, 0]))[~along_pole] <= widest)
    assert np.all(np.abs(line[:, :2]) <= [180, 90])
