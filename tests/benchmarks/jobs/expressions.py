from .. import data
from . import Job

CALCULATOR = "native:fieldcalculator"


def jobs(folder):
    def job(title, layer):
        def formula(function):
            return {"INPUT": layer(), "FIELD_NAME": "d", "FORMULA": f"{function}($geometry, make_point(10, 50))"}

        how = {"baseline_parameters": lambda: formula("distance"), "grows": False, "in_memory": True}
        return Job(title, CALCULATOR, lambda _: formula("geodesic_distance"), CALCULATOR, 12, **how)

    return [
        job("Expression, 300,000 points", lambda: data.points(folder, 300_000, 1)),
        job("Expression, the same in EPSG:3832", lambda: data.projected(data.points(folder, 300_000, 1), 3832)),
    ]
