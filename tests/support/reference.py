"""Right answers from outside: the reference folder, and GeographicLib's command-line tools."""

import csv
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from pyproj import Geod

from scripts import ROOT

FOLDER = Path(os.environ.get("GEODESY_REFERENCE") or ROOT.parent / "shared" / "reference")
GEOD = Geod(ellps="WGS84")


def reference(name):
    if not FOLDER.is_dir():
        pytest.skip("the reference data is missing (see docs/development.md)")
    return FOLDER / name


def reference_rows(name):
    with reference(name).open(encoding="utf-8") as file:
        return [{key: _number(value) for key, value in row.items()} for row in csv.DictReader(file)]


def reference_columns(name, *columns):
    rows = reference_rows(name)
    return [np.array([row[column] for row in rows]) for column in columns]


def geographiclib(tool, rows, *options, ellipsoid=None):
    """Run one of the tools on rows of numbers, and return its columns. Its rows have latitude first."""
    if os.name == "nt":
        pytest.skip("GeographicLib's tools are Linux programs")
    shape = ["-e", repr(float(ellipsoid.semi_major)), f"{ellipsoid.flattening:.25f}"] if ellipsoid else []
    text = "".join(" ".join(f"{value:.17f}" for value in row) + "\n" for row in rows)
    done = subprocess.run([tool, *options, *shape, "-p", "9"], input=text, capture_output=True, text=True, check=True)
    return np.array([line.split() for line in done.stdout.splitlines()], dtype=float).T


def planimeter(ring):
    return abs(geographiclib("Planimeter", [(lat, lon) for lon, lat in ring])[2, 0])


def metres_between(lon1, lat1, lon2, lat2):
    arrays = np.broadcast_arrays(*(np.append(np.asarray(each, float), []) for each in (lon1, lat1, lon2, lat2)))
    return np.array(GEOD.inv(*(each.tolist() for each in arrays))[2])


def degrees_between(one, other):
    return np.abs((np.asarray(one, float) - other + 180) % 360 - 180)


def random_places(rng, count):
    return rng.uniform(-180, 180, count), np.degrees(np.arcsin(rng.uniform(-1, 1, count)))


def _number(text):
    try:
        return float(text)
    except ValueError:
        return text or None
