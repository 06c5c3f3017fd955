from functools import partial

import numpy as np
from osgeo import ogr

from support.reference import GEOD

from .. import data, town
from . import Job, Sweep

# Each real layer with its target, and whether it can shrink.
_REAL = {
    "helsinki_buildings": (3, True),
    "helsinki_roads": (3, False),
    "helsinki_points": (6, False),
    "helsinki_routes": (6, False),
    "farms": (6, True),
    "country_roads": (6, False),
}
_SIZES = [1e6 / 2**step for step in range(17, -1, -1)]  # from below 10 m


def jobs(folder):
    def countries(times=1, **options):
        return {"INPUT": data.world_countries(), **options}

    def around_countries(miles, degrees, target, **how):
        ours, planar = partial(countries, DISTANCE=1852 * miles), partial(countries, DISTANCE=degrees, SEGMENTS=36)
        title = f"Buffer of {miles} NM around all countries"
        return Job(title, "buffer", ours, "native:buffer", target, baseline_parameters=planar, grows=False, **how)

    def routes(times=1, **options):
        return {"INPUT": data.routes(folder, 2000 * times), "DISTANCE": 50_000, **options}

    planar = partial(routes, DISTANCE=0.45, SEGMENTS=36)

    return [
        around_countries(12, 0.2, 3),
        around_countries(200, 3.33, 1 / 3, slow_baseline=True),
        Job("Buffer of 50 km along 2,000 routes", "buffer", routes, "native:buffer", 5, baseline_parameters=planar),
        *_everyday_jobs(folder),
        *_sweeps(folder),
    ]


def _everyday_jobs(folder):
    def job(title, layer, metres, target, **options):
        def parameters(times=1, **more):
            return {"INPUT": layer(), "DISTANCE": metres, **options, **more}

        how = {"baseline_parameters": partial(parameters, SEGMENTS=36), "in_memory": True, "in_process": True}
        return Job(title, "buffer", parameters, "native:buffer", target, grows=False, **how)

    for name, (target, shrinks) in _REAL.items():
        for metres in (5, 50, -10) if shrinks else (5, 50):
            yield job(f"Buffer `{name}` by {metres} m", partial(data.real_layer, name), metres, target)
    yield job(
        "Dissolve the 500 m buffers of 10,000 points in one km²", partial(_heap, folder, 10_000), 500, 2, DISSOLVE=True
    )
    yield job("Shrink 500 buffers by the 20 m that made them", partial(_grown, folder), -20, 6)


def _sweeps(folder):
    def over_size(title, kind, metres):
        def parameters(size):
            return {"INPUT": _stars(folder, kind, size), "DISTANCE": metres(size)}

        return Sweep(f"Buffer {title}, from 8 m to 1,000 km in size", "buffer", parameters, _SIZES)

    def heap(count):
        return {"INPUT": _heap(folder, count), "DISTANCE": 500, "DISSOLVE": True}

    def town_by(metres):
        return {"INPUT": town.addresses(folder, 2000), "DISTANCE": metres, "DISSOLVE": True}

    yield over_size("polygons by 5 m", "POLYGON", lambda size: 5)
    yield over_size("lines by 50 m", "LINESTRING", lambda size: 50)
    yield over_size("polygons by a twentieth inwards", "POLYGON", lambda size: -size / 20)
    yield Sweep("Dissolve 500 to 16,000 buffers in one km²", "buffer", heap, [500 * 2**step for step in range(6)])
    yield Sweep("Dissolve 2,000 buffers of 64 to 4,096 m", "buffer", town_by, [64 * 2**step for step in range(7)])


def _stars(folder, kind, size):
    """The same 100 shapes of 12 corners at any size, in degrees."""
    path, rng = folder / f"stars_{kind}_{size:.0f}.gpkg", np.random.default_rng(0)

    def star():
        azimuth, reach = (np.arange(12) + rng.random(12)) * 30, size * rng.uniform(0.25, 0.5, 12)
        lon, lat, _ = GEOD.fwd(np.full(12, rng.uniform(0, 20)), np.full(12, rng.uniform(30, 55)), azimuth, reach)
        text = ", ".join(f"{lon[row]} {lat[row]}" for row in [*range(12), 0])
        return f"POLYGON (({text}))" if kind == "POLYGON" else f"LINESTRING ({text.rpartition(',')[0]})"

    data.write(path, ogr.wkbPolygon if kind == "POLYGON" else ogr.wkbLineString, [star() for _ in range(100)])
    return path


def _heap(folder, count):
    path, places = folder / f"heap_{count}.gpkg", np.random.default_rng(0).uniform(0, 1000, (count, 2))
    data.write(path, ogr.wkbPoint, (f"POINT ({560_000 + x} {5_930_000 + y})" for x, y in places), town.GRID)
    return path


def _grown(folder):
    path, buildings = folder / "grown.gpkg", ogr.Open(str(town.buildings(folder, 500)))
    wkts = [feature.GetGeometryRef().Buffer(20, 36).ExportToWkt() for feature in buildings.GetLayer(0)]
    data.write(path, ogr.wkbPolygon, wkts, town.GRID)
    return path
