"""The nearest search on real layers, among duplicates, and round straight edges; and intersections in a town."""

from functools import partial

import numpy as np
from osgeo import ogr

from .. import data, town
from . import Job, Sweep

COUNT = 10_000
_HERE = {"in_memory": True, "in_process": True, "grows": False}
_REAL = (
    ("helsinki_points", "helsinki_roads", 1.5),
    ("helsinki_points", "helsinki_buildings", 1.5),
    ("helsinki_buildings", "helsinki_roads", 3),
    ("helsinki_buildings", "helsinki_points", 3),
    ("helsinki_roads", "helsinki_buildings", 3),
    ("farms", "country_roads", 3),
    ("country_roads", "farms", 3),
)


def jobs(folder):
    def real(origins, targets, target):
        parameters = {"INPUT": data.real_layer(origins), "INPUT_2": data.real_layer(targets)}
        title = f"Nearest of {targets} to {origins}"
        return Job(title, "nearest", lambda _: parameters, "native:joinbynearest", target, **_HERE)

    def geocoded(places, seed):
        """Points in a town that lie at only so many places."""
        path = folder / f"geocoded_{places}_{seed}.gpkg"
        if not path.exists():
            xy = np.random.default_rng(seed).uniform(0, 5000, (places, 2)) + np.array([560_000, 5_930_000])
            data.write(path, ogr.wkbPoint, (f"POINT ({x} {y})" for x, y in np.resize(xy, (COUNT, 2))), town.GRID)
        return path

    def among_duplicates(title, tool, targets, **more):
        def layers(origin_copies, target_copies):
            return {"INPUT": geocoded(COUNT // origin_copies, 1), targets: geocoded(COUNT // target_copies, 2), **more}

        def against_distinct(which, *copies):
            text, distinct = f"{title}, {COUNT:,} {which} at five places, against distinct ones", partial(layers, 1, 1)
            return Job(
                text, tool, lambda _: layers(*copies), f"geodesy:{tool}", 2, baseline_parameters=distinct, **_HERE
            )

        return [
            against_distinct("targets", 1, COUNT // 5),
            against_distinct("origins", COUNT // 5, 1),
            Sweep(f"{title}, 1 to 4,096 targets at each place", tool, partial(layers, 1), [2**n for n in range(13)]),
        ]

    def box(edges):
        if not (path := folder / "box.gpkg").exists():
            data.write(path, ogr.wkbPolygon, ["POLYGON ((-165 25, 0 25, 0 70, -165 70, -165 25))"])
        return {"INPUT": path, "EXTENT": "-180,180,-90,90", "CELL_SIZE": 1, "EDGES": edges}

    def addresses(_):
        return {"INPUT": geocoded(COUNT, 1), "INPUT_2": geocoded(COUNT, 2)}

    def streets(times):
        return {"INPUT": town.streets(folder, COUNT // 2 * times)}

    return [
        Job(
            f"Intersections of {COUNT // 2:,} streets",
            "intersections",
            streets,
            "native:lineintersections",
            1.5,
            baseline_parameters=lambda: {**streets(1), "INTERSECT": streets(1)["INPUT"]},
            in_memory=True,
            in_process=True,
        ),
        *(real(*each) for each in _REAL),
        Job(f"Nearest of {COUNT:,} points to as many", "nearest", addresses, "native:joinbynearest", 1.5, **_HERE),
        *among_duplicates("Nearest", "nearest", "INPUT_2"),
        *among_duplicates("Matrix of the nearest", "distancematrix", "TARGET", NEAREST_POINTS=1),
        Job(
            "Distance raster round a box with straight edges, against true ones",
            "distanceraster",
            lambda _: box(1),
            "geodesy:distanceraster",
            5,
            "tif",
            partial(box, 0),
            grows=False,
            in_process=True,
        ),
    ]
