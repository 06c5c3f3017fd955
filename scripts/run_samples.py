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
from .sample_map import render, world_countries
from .sample_terrain import write_terrain

SAMPLES = ROOT / "samples"
KILOMETRES, NAUTICAL_MILES = 1, 3


def steps(results: Path) -> list[tuple[str, str, str, dict[str, Any]]]:
    """Each step's tool, output, fields to show, and parameters."""
    airports, routes = {"INPUT": results / "airports.gpkg", "UNITS": KILOMETRES}, results / "routes.gpkg"
    satellites = {
        "SATELLITES": SAMPLES / "satellites_historical.csv",
        "SATELLITE_LON_FIELD": "longitude",
        "SATELLITE_NAME_FIELD": "name",
    }
    ends = {"FROM_X_FIELD": "lon", "FROM_Y_FIELD": "lat", "TO_X_FIELD": "to_lon", "TO_Y_FIELD": "to_lat"}
    in_km, countries = {"UNITS": KILOMETRES}, world_countries()
    islands = f"{countries}|subset=ISO_A3 IN ('ISL', 'FJI', 'NZL', 'MDG')"
    coasts = {"INPUT_2": countries, "FIELDS_TO_COPY": "ISO_A3", "TO_BOUNDARY": "true"}
    codes = {"FROM_FIELD": "origin", "TO_FIELD": "dest", "PLACES": airports["INPUT"], "PLACES_FIELD": "iata"}
    bearings = {"INPUT": results / "stations.gpkg", "AZIMUTH_FIELD": "bearing"}
    links = {
        "INPUT": results / "masts.geojson",
        "TERRAIN": results / "hill.tif",
        "FREQUENCY": 5800,
        "START_HEIGHT": 30,
        "END_HEIGHT": 30,
    }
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
        ("route", "route.gpkg", "distance azimuth", {"START": "33.95S 151.18E", "END": "33.39S 70.79W", **in_km}),
        ("connectplaces", "flights.gpkg", "origin dest distance", {"INPUT": SAMPLES / "flights.csv", **codes, **in_km}),
        (
            "pointsalong",
            "waypoints.gpkg",
            "point along azimuth_2",
            {"INPUT": results / "route.gpkg", "DISTANCE": 1000, **in_km},
        ),
        ("nearest", "nearest.gpkg", "iata distance azimuth", {**airports, **coasts, "GEOMETRY": 2}),
        ("buffer", "buffers.gpkg", "ISO_A3", {"INPUT": islands, "DISTANCE": 200, "UNITS": NAUTICAL_MILES}),
        ("measure", "areas.gpkg", "ISO_A3 length area", {"INPUT": results / "buffers.gpkg", **in_km}),
        ("importcoordinates", "stations.gpkg", "station bearing", {"FILE": SAMPLES / "bearings.csv"}),
        (
            "bestfix",
            "fix.gpkg",
            "fix_lon fix_lat semi_major semi_minor",
            {**bearings, "DRAW_ELLIPSES": "true", **in_km},
        ),
        ("pointdish", "dish.gpkg", "azimuth elevation skew", {"SITE": "51.5N 0.12W", "SATELLITE_LON": "Astra 28.2E"}),
        (
            "linkclearance",
            "links.gpkg",
            "name clear clearance fresnel",
            {**links, "PROFILE": results / "profiles.html"},
        ),
    ]


def show(path: Path, fields: list[str]) -> None:
    layer = QgsVectorLayer(str(path))
    print(f"{path.name}: {layer.featureCount()} rows")
    for row in [fields, *([feature[name] for name in fields] for feature in islice(layer.getFeatures(), 3))]:
        print("".join(f"{value:13.3f}" if isinstance(value, float) else f"{value!s:>13}" for value in row))


def main(results: Path) -> None:
    os.environ["CPL_LOG"] = os.devnull  # GDAL grumbles about the dates in QGIS's own world map.
    with headless_qgis() as profile:
        results.mkdir(parents=True, exist_ok=True)
        write_terrain(results / "hill.tif", results / "masts.geojson")
        for tool, output, fields, parameters in steps(results):
            profile.run(f"geodesy:{tool}", **parameters, OUTPUT=results / output)
            print(f"\ngeodesy:{tool} wrote ", end="")
            show(results / output, fields.split())
        render(results, results / "map.png")
    print(f"\nDistances are in kilometres, and heights in metres. The results and their map.png are in {results}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
