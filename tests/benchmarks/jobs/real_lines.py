"""Centroids, densifying, cutting and areas on real layers, from and to temporary layers."""

from .. import data, town
from . import Job

CALCULATOR = "native:fieldcalculator"


def jobs(folder):
    def job(title, tool, layer, ours, baseline, theirs, target):
        return Job(
            title,
            tool,
            lambda _: {"INPUT": layer(), **ours},
            baseline,
            target,
            baseline_parameters=lambda: {"INPUT": layer(), **theirs},
            grows=False,
            in_memory=True,
            in_process=True,
        )

    def centroids(name, layer):
        return job(f"Centroids of {name}", "centroids", layer, {}, "native:centroids", {}, 5)

    def area(name, layer):
        ours, theirs = ({"FIELD_NAME": "a", "FORMULA": each} for each in ("geodesic_area($geometry)", "$area"))
        return job(f"Expression, area of {name}", CALCULATOR, layer, ours, CALCULATOR, theirs, 10)

    def cut(name, layer, metres):
        length = {"LENGTH": metres}
        return job(f"Cut {name} every {metres} m", "splitlines", layer, length, "native:splitlinesbylength", length, 5)

    def real(name):
        return name, lambda: data.real_layer(name)

    name, buildings = real("helsinki_buildings")
    planar = "native:densifygeometriesgivenaninterval"
    return [
        centroids(*real("farms")),
        centroids(name, buildings),
        job(f"Densify {name} to 5 m", "densify", buildings, {"MAX_LENGTH": 5}, planar, {"INTERVAL": 5}, 5),
        cut(*real("country_roads"), 100),
        cut("5,000 streets", lambda: town.streets(folder, 5000), 50),
        area(*real("farms")),
        area(name, buildings),
        area("5,000 buildings", lambda: town.buildings(folder, 5000)),
    ]
