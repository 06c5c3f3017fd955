from .. import data
from . import Job
from .points_and_routes import ROUTES


def jobs(folder):
    def countries(times):
        return {"INPUT": data.points(folder, 10_000 * times, 1), "INPUT_2": data.world_countries()}

    def waypoints(times):
        return {"INPUT": data.routes(folder, ROUTES * times), "DISTANCE": 1e6}

    return [
        Job("Nearest country for 10,000 points", "nearest", countries, "native:joinbynearest", 1 / 4),
        Job("Points along 36,907 routes", "pointsalong", waypoints, "native:savefeatures", 2),
    ]
