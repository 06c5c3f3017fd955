"""Voronoi polygons against QGIS's planar ones, from and to temporary layers."""

import numpy as np
from osgeo import ogr

from support.reference import reference_columns

from .. import data
from . import Job

_IN_A_TOWN = 20_000


def jobs(folder):
    def written(name, places):
        if not (path := folder / f"voronoi_{name}.gpkg").exists():
            data.write(path, ogr.wkbPoint, (f"POINT ({x} {y})" for x, y in places))
        return {"INPUT": path}

    def town(size):
        places = np.random.default_rng(size).uniform((10, 50), (10.2, 50.1), (size * _IN_A_TOWN, 2))
        return written(f"town_{size}", places)

    def airports(_):
        return written("airports", zip(*reference_columns("airports.csv", "lon", "lat")))

    def job(title, sites, target, **options):
        def planar():
            return {**sites(1), "BUFFER": 10}

        here = {"in_memory": True, "in_process": True, **options}
        return Job(title, "voronoi", sites, "qgis:voronoipolygons", target, baseline_parameters=planar, **here)

    return [
        job("Voronoi polygons of 20,000 sites in a town", town, 5),
        job("Voronoi polygons of the world's airports", airports, 10, grows=False),
    ]
