"""The everyday case: thousands of small features, in processor time, into a temporary layer."""

from functools import partial

from .. import town
from . import Job

COUNT = 5000
_METRES_IN_A_DEGREE = 85_000  # there, between those of longitude and latitude


def jobs(folder):
    def job(title, tool, layer, ours, baseline, theirs, target, *, count=COUNT, code=town.GRID, grows=False):
        """`theirs` is given the length of a metre in the layer's units."""
        metre = 1 if code == town.GRID else 1 / _METRES_IN_A_DEGREE
        return Job(
            title.format(f"{count:,} {layer.__name__}") + ("" if code == town.GRID else f", in EPSG:{code}"),
            tool,
            lambda times: {"INPUT": layer(folder, count * times, code), **ours},
            baseline,
            target,
            baseline_parameters=lambda: {"INPUT": layer(folder, count, code), **theirs(metre)},
            grows=grows,
            in_memory=True,
            in_process=True,
        )

    def buffer(layer, metres, *, dissolve=False, title="Buffer {}", target=3, **how):
        def planar(metre):
            return {"DISTANCE": metres * metre, "SEGMENTS": 36, "DISSOLVE": dissolve}

        title += f" by {metres} m" + ", dissolved" * dissolve
        ours = {"DISTANCE": metres, "DISSOLVE": dissolve}
        return job(title, "buffer", layer, ours, "native:buffer", planar, target, **how)

    dissolved = partial(buffer, dissolve=True, target=2, count=2000)
    along = partial(
        job,
        "Points every 50 m along {}",
        "pointsalong",
        town.streets,
        {"DISTANCE": 50},
        "native:pointsalonglines",
        lambda metre: {"DISTANCE": 50 * metre},
        5,
    )
    densify = partial(
        job,
        "Densify {} to 5 m",
        "densify",
        town.buildings,
        {"MAX_LENGTH": 5},
        "native:densifygeometriesgivenaninterval",
        lambda metre: {"INTERVAL": 5 * metre},
        5,
    )
    return [
        buffer(town.addresses, 50, grows=True),
        buffer(town.addresses, 500, code=4326),
        buffer(town.buildings, 5, grows=True),
        buffer(town.buildings, 500),
        buffer(town.buildings, 50, code=4326),
        buffer(town.buildings, -3),
        buffer(town.streets, 5),
        buffer(town.streets, 500),
        buffer(town.streets, 50, code=4326, grows=True),
        dissolved(town.addresses, 50),
        dissolved(town.buildings, 5, grows=True),
        dissolved(town.streets, 50, code=4326),
        # GEOS's time grows so fast with the fixes that the 2,000 of a long stop would take it most of a minute.
        buffer(town.standing_receiver, 2, title="Buffer 600 fixes of a standing receiver", target=0.1, count=600),
        along(grows=True),
        along(code=4326),
        densify(grows=True),
        densify(code=4326),
    ]
