from .. import data
from . import Job

ROUTES = 36_907


def jobs(folder):
    def matrix(origins, targets, **more):
        return lambda times: {
            "INPUT": data.points(folder, origins * times, 1),
            "TARGET": data.points(folder, targets * (times if more else 1), 2),
            "INPUT_FIELD": "id",
            "TARGET_FIELD": "id",
            **more,
        }

    def sites(**more):
        return lambda times: {"INPUT": data.points(folder, 100_000 * times, 1), **more}

    def routes(count):
        return lambda times: {"INPUT": data.routes(folder, count * times)}

    def route_pairs(times):
        return {**routes(2000)(times), "INTERSECT": data.routes(folder, 2000 * times)}

    def against_matrix(title, parameters, *more):
        return Job(title, "distancematrix", parameters, "qgis:distancematrix", *more, slow_baseline=True)

    save = "native:savefeatures"
    return [
        against_matrix("Matrix, 1,000 by 1,000, to CSV", matrix(1000, 1000), 1 / 8, "csv"),
        against_matrix("Matrix, 1,000 by 1,000, to GeoPackage", matrix(1000, 1000), 1 / 8),
        against_matrix("Nearest of 10,000 for 100,000", matrix(100_000, 10_000, NEAREST_POINTS=1), 1 / 5),
        Job("Densify 36,907 routes", "densify", routes(ROUTES), save, 2),
        Job("Destination, 100,000 points", "destination", sites(AZIMUTH=60, DISTANCE=5e5), save, 1.5),
        Job("Look angles, 100,000 points", "lookangles", sites(SATELLITE_LON=19.2, DATE="2026-07-01"), save, 1.5),
        Job("Intersections of 2,000 routes", "intersections", route_pairs, "native:lineintersections", 1),
    ]
