import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

import numpy as np

from ..laws import LINE, POINT, Scene, Subject
from ..terrain import raster
from . import DEGREE, LINES, POINTS, Example, RasterExample

BULGE = DEGREE**2 / (2 * 4 / 3 * 6378137)  # in the middle of 2° along the equator


@cache
def level_ground():
    folder = Path(tempfile.mkdtemp())
    atexit.register(shutil.rmtree, folder)
    return raster(folder / "level.tif", np.zeros((8, 8)), (-4, 4), 1)


OPTIONS = {"TERRAIN": lambda source: level_ground(), "FREQUENCY": 100}
EXAMPLES = [
    Example("linkclearance", LINES, OPTIONS, 2, "clearance", 10 - BULGE),
    Example("sightline", [], {**OPTIONS, "START": "0N 0E", "END": "0N 2E"}, 1, "clearance", 10 - BULGE),
    RasterExample("viewshed", POINTS, {"TERRAIN": OPTIONS["TERRAIN"], "OBSERVER_HEIGHT": 500}, (0.5, 0.5), 2),
]

HILLS = {"TERRAIN": Scene.terrain}
LAWS = [
    Subject("linkclearance", LINE, HILLS, exempt={"part_order": "a link runs from the first vertex to the last"}),
    Subject("sightline", POINT, {**HILLS, "START": Scene.start, "END": Scene.end}, parameter=None),
    Subject("viewshed", POINT, HILLS, exempt={"repeated_rows": "it counts observers"}),
    Subject("pointdish", POINT, {**HILLS, "SITE": Scene.start, "SATELLITE_LON": "10"}, parameter=None),
]
