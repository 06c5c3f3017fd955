import atexit
import shutil
import tempfile
from functools import cache
from pathlib import Path

import numpy as np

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
