import numpy as np

from support.tools import points, saved

from . import Job


def jobs(folder):
    def legs(times):
        path = folder / f"legs_{times}.gpkg"
        if not path.exists():
            rng = np.random.default_rng(8)
            count = 20_000 * times
            saved(points(np.zeros((count, 2)), a=rng.uniform(0, 360, count), d=rng.uniform(5, 50, count)), path)
        return {"INPUT": path, "AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "d"}

    return [
        Job(
            "A traverse of 20,000 legs",
            "traverse",
            lambda times: {**legs(times), "START": "47N 7E"},
            "geodesy:destination",
            4,
            baseline_parameters=lambda: {**legs(1), "DRAW_LINES": True},
            grows=False,
        )
    ]
