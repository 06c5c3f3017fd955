from functools import partial

from .. import data
from . import Job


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
    ]
