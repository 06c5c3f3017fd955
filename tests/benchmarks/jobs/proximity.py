"""Extracting, counting and clustering, in processor time."""

from functools import partial

import numpy as np
from osgeo import ogr

from support.reference import reference_columns

from .. import data
from . import Job, Sweep

COUNT = 100_000
# From GeoPackages, so that QGIS's own tools have a spatial index.
_HERE = {"in_process": True, "grows": False}
_DEGREE = 111_320  # metres, as a user would convert them for the planar tool


def jobs(folder):
    def pair(title, layers, metres, planar, *, slow=False):
        """Extract and count. `planar` is the distance in the layers' units."""

        def given(distance):
            return dict(zip(("INPUT", "REFERENCE"), layers()), DISTANCE=distance)

        def ours(_):
            return given(metres)

        return [
            Job(
                f"Extract {title}",
                "extractwithindistance",
                ours,
                "native:extractwithindistance",
                1.5,
                baseline_parameters=lambda: given(planar),
                slow_baseline=slow,
                **_HERE,
            ),
            Job(
                f"Count for {title}",
                "countwithindistance",
                ours,
                "geodesy:nearest",
                2,
                baseline_parameters=lambda: dict(zip(("INPUT", "INPUT_2"), layers())),
                **_HERE,
            ),
        ]

    def clusters(title, layer, metres, planar):
        return Job(
            f"Clusters of {title}",
            "dbscan",
            lambda _: {"INPUT": layer(), "EPS": metres},
            "native:dbscanclustering",
            2,
            baseline_parameters=lambda: {"INPUT": layer(), "EPS": planar},
            **_HERE,
        )

    def real(*names):
        return lambda: list(map(data.real_layer, names))

    def seeded(others=COUNT):
        return [data.points(folder, COUNT, 1), data.points(folder, others, 2)]

    def crowd(count):
        path = folder / f"crowd_{count}.gpkg"
        if not path.exists():
            places = np.random.default_rng(count).uniform(0, 0.01, (count, 2))
            data.write(path, ogr.wkbPoint, (f"POINT ({x} {y})" for x, y in places))
        return path

    def in_crowd(count):
        return {"INPUT": crowd(count), "REFERENCE": crowd(count + 1), "DISTANCE": 2000}

    sizes = [COUNT // 8, COUNT // 4, COUNT // 2, COUNT]
    return [
        *pair("100,000 points within 50 km of as many", seeded, 50_000, 50_000 / _DEGREE, slow=True),
        *pair("100,000 points within 500 km of 100", partial(seeded, 100), 500_000, 500_000 / _DEGREE),
        *pair("Helsinki's buildings within 20 m of a road", real("helsinki_buildings", "helsinki_roads"), 20, 20),
        *pair("farms within 100 m of a road", real("farms", "country_roads"), 100, 100),
        clusters("100,000 points at 80 km", lambda: seeded()[0], 80_000, 80_000 / _DEGREE),
        clusters("the world's airports at 100 km", lambda: _airports(folder), 100_000, 100_000 / _DEGREE),
        Sweep("Extract from a crowd that is all within the distance", "extractwithindistance", in_crowd, sizes),
        Sweep("Count in such a crowd", "countwithindistance", in_crowd, sizes),
        Sweep("Clusters of such a crowd", "dbscan", lambda count: {"INPUT": crowd(count), "EPS": 2000}, sizes),
    ]


def _airports(folder):
    path = folder / "airports.gpkg"
    if not path.exists():
        places = zip(*reference_columns("airports.csv", "lon", "lat"))
        data.write(path, ogr.wkbPoint, (f"POINT ({x} {y})" for x, y in places))
    return path
