"""The nearest street in a town, in processor time, into a temporary layer."""

from qgis.core import QgsVectorLayer

from .. import town
from . import Job

COUNT = 10_000
CALCULATOR = "native:fieldcalculator"
_HERE = {"in_memory": True, "in_process": True}
_PLOTS_FOR_A_STREET = 6


def jobs(folder):
    def title(text, code):
        return text + ("" if code == town.GRID else f", in EPSG:{code}")

    def nearest(layer, target, code, count=COUNT):
        def parameters(times):
            streets = town.streets(folder, count * times // _PLOTS_FOR_A_STREET, code)
            return {"INPUT": layer(folder, count * times, code), "INPUT_2": streets}

        text = title(f"Nearest street to {count:,} {layer.__name__}", code)
        return Job(text, "nearest", parameters, "native:joinbynearest", target, grows=code == town.GRID, **_HERE)

    def expression(code):
        def formula(function):
            streets = town.streets(folder, COUNT, code)
            x, y = QgsVectorLayer(str(streets)).extent().center()
            return {"INPUT": streets, "FIELD_NAME": "d", "FORMULA": f"{function}($geometry, make_point({x}, {y}))"}

        return Job(
            title(f"Expression, from {COUNT:,} streets to a point", code),
            CALCULATOR,
            lambda _: formula("geodesic_distance"),
            CALCULATOR,
            50,
            baseline_parameters=lambda: formula("distance"),
            grows=False,
            **_HERE,
        )

    return [
        job
        for code in (town.GRID, 4326)
        for job in (nearest(town.addresses, 1.5, code), nearest(town.buildings, 3, code, COUNT // 2), expression(code))
    ]
