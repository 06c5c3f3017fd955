import numpy as np
from osgeo import ogr

from support.reference import FOLDER

from .. import data
from . import Job

HOLES = 800


def world_with_holes(folder, count):
    path = folder / f"holes_{count}.gpkg"
    if not path.exists():
        side = int(np.ceil(np.sqrt(count)))
        corners = [(340 * (hole % side) / side - 170, 160 * (hole // side) / side - 80) for hole in range(count)]
        holes = "".join(f", ({x} {y}, {x + 0.5} {y}, {x} {y + 0.5}, {x} {y})" for x, y in corners)
        data.write(path, ogr.wkbPolygon, [f"POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90){holes})"])
    return path


def jobs(folder):
    def countries(**limit):
        return lambda times=1: {"INPUT": data.world_countries(), **limit}

    def holes(count):
        return lambda times=1: {"INPUT": world_with_holes(folder, count * times)}

    def ocean(times):
        return {"INPUT": FOLDER / "ne_50m_ocean.geojson"}

    own = "geodesy:densify"
    by_length, by_deviation = countries(MAX_LENGTH=3000), countries(MAX_DEVIATION=1)
    return [
        Job(
            "Densify 8,000 holes, against 800",
            "densify",
            holes(10 * HOLES),
            own,
            10,
            baseline_parameters=holes(HOLES),
            grows=False,
        ),
        Job("Densify the 50m ocean", "densify", ocean, "native:fixgeometries", 4, grows=False),
        Job(
            "Densify countries to 1 m, against 3 km",
            "densify",
            by_deviation,
            own,
            6,
            baseline_parameters=by_length,
            grows=False,
        ),
    ]
