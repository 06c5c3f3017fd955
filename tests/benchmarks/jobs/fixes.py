import numpy as np

from support.fixes import Survey
from support.reference import random_places
from support.tools import saved

from . import Job


def jobs(folder):
    def stations(times):
        path = folder / f"stations_{times}.gpkg"
        if not path.exists():
            rng = np.random.default_rng(7)
            saved(Survey.random(rng, *random_places(rng, 10_000 * times), 4, 5e4).with_noise(rng, 2, 0).layer(), path)
        return {"INPUT": path, "AZIMUTH_FIELD": "a", "GROUP_FIELD": "g"}

    return [Job("Best fix for 10,000 groups of four", "bestfix", stations, "geodesy:bearingintersections", 3)]
