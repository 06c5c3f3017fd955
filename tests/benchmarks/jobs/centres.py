import numpy as np
from pyproj import Geod

from .. import data, town
from . import Job


def one_geodesic_for_each_cell(parameters):
    _geodesics(round(360 * 180 / parameters["CELL_SIZE"] ** 2))


def _geodesics(count):
    lon1, lon2 = np.random.default_rng(1).uniform(-180, 180, (2, count))
    lat1, lat2 = np.random.default_rng(2).uniform(-90, 90, (2, count))
    Geod(ellps="WGS84").inv(lon1, lat1, lon2, lat2)


def jobs(folder):
    def buildings(times):
        return {"INPUT": town.buildings(folder, 20_000 * times)}

    def median(times):
        return {"INPUT": town.addresses(folder, 20_000 * times), "CENTER": 1}

    def world(times):
        return {"INPUT": data.world_countries(), "EXTENT": "-180,180,-90,90", "CELL_SIZE": 0.25 / times**0.5}

    return [
        Job("Centroids of 20,000 buildings", "centroids", buildings, "native:centroids", 5, in_process=True),
        Job("Median centre of 20,000 addresses", "meancenter", median, "native:centroids", 5, in_process=True),
        Job("Distance to the countries at 0.25°", "distanceraster", world, one_geodesic_for_each_cell, 15, "tif"),
    ]
