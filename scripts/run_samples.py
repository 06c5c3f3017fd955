"""Runs the tools on the samples through qgis_process. Usage: python -m scripts.run_samples FOLDER"""

from __future__ import annotations

import os
import sys
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from . import ROOT
from .headless import headless_qgis
from .sample_map import render

SAMPLES = ROOT / "samples"
KILOMETRES = 1


def steps(results: Path) -> list[tuple[str, str, str, dict[str, Any]]]:
    """Each step's tool, output, fields to show, and parameters."""
    airports, routes = {"INPUT": results / "airports.gpkg", "UNITS": KILOMETRES}, results / "routes.gpkg"
    satellites = {
        "SATELLITES": SAMPLES / "satellites_historical.csv",
        "SATELLITE_LON_FIELD": "longitude",
        "SATELLITE_NAME_FIELD": "name",
    }
    ends = {"FROM_X_FIELD": "lon", "FROM_Y_FIELD": "lat", "TO_X_FIELD": "to_lon", "TO_Y_FIELD": "to_lat"}
    return [
        ("importcoordinates", "airports.gpkg", "iata lon lat", {"FILE": SAMPLES / "airports.csv"}),
        (
            "distancematrix",
            "matrix.csv",
            "input_id target_id distance azimuth back_az",
            {**airports, "INPUT_FIELD": "iata"},
        ),
        ("destination", "destinations.gpkg", "iata dest_lon dest_lat", {**airports, "AZIMUTH": 90, "DISTANCE": 1000}),
        (
            "xytoline",
            "legs.gpkg",
            "route distance azimuth",
            {"INPUT": SAMPLES / "routes.csv", **ends, "UNITS": KILOMETRES, "MAX_LENGTH": 20_000},
        ),
        ("densify", routes.name, "route", {"INPUT": results / "legs.gpkg"}),
        (
            "intersections",
            "crossings.gpkg",
            "input_id other_id input_dist angle kind",
            {"INPUT": routes, "INPUT_FIELD": "route", "UNITS": KILOMETRES},
        ),
        ("rangerings", "rings.gpkg", "iata radius", {**airports, "RADIUS": 1500, "OUTLINE": "true"}),
        (
            "lookangles",
            "look_angles.gpkg",
            "iata satellite azimuth mag_az elevation skew",
            {**airports, **satellites, "HEIGHT_FIELD": "height_m", "KEEP": 2},
        ),
        ("satellitecoverage", "coverage.gpkg", "satellite elevation", {"SATELLITE_LON": "110 W"}),
    ]


def show(path: Path, fields: list[str]) -> None:
    layer = QgsVectorLayer(str(path))
    print(f"{path.name}: {layer.featureCount()} rows")
    for row in [fields, *([feature[name] for name in fields] for feature in islice(layer.getFeatures(), 3))]:
        print("".join(f"{value:12.3f}" if isinstance(value, float) else f"{value!s:>12}" for value in row))


def main(results: Path) -> None:
    os.environ["CPL_LOG"] = os.devnull  # GDAL grumbles about the dates in QGIS's own world map.
    with headless_qgis() as profile:
        for tool, output, fields, parameters in steps(results):
            profile.run(f"geodesy:{tool}", **parameters, OUTPUT=results / output)
            print(f"\ngeodesy:{tool} wrote ", end="")
            show(results / output, fields.split())
        render(results, results / "map.png")
    print(f"\nDistances are in kilometres. The results, and map.png that shows them, are in {results}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
