"""The plugin's interface as a flat set of facts, to be held against those of the release."""

import json

from osgeo import gdal
from qgis.core import QgsApplication, QgsExpression, QgsProcessingUtils, QgsWkbTypes
from qgis.PyQt.QtCore import QMetaType

from scripts import ROOT

from .python_names import python_names
from .tools import layer, lines, points, polygon, run

# The commits fa80397, 9f8364a and c92653a.
RELEASES = [ROOT / "tests" / "release" / version for version in ("1.0.0", "1.1.0", "1.2.0")]


def interface_of(release):
    return json.loads((release / "interface.json").read_text(encoding="utf-8"))


def parameters():
    for tool in QgsApplication.processingRegistry().providerById("geodesy").algorithms():
        yield f"{tool.name()} gives", {each.name(): each.type() for each in tool.outputDefinitions()}
        for each in tool.parameterDefinitions():
            facts = {"type": each.type(), "default": each.defaultValue()}
            if each.type() == "enum":
                facts["options"] = each.options()
            if each.isDynamic():
                facts["data-defined"] = True
            yield f"{tool.name()} {each.name()}", facts


def fields():
    sites = {"INPUT": points([(0, 0), (1, 0)], a=[45.0, 315.0], b=[1.0, 2.0], code=["p", "q"])}
    paths = {"INPUT": lines([[(0, 0), (2, 0)], [(1, -1), (1, 1)]], code=["p", "q"])}
    areas = {"INPUT": layer([polygon([(0, 0), (1, 0), (1, 1)])], code=["p"])}
    terrain = {"TERRAIN": _level_terrain()}
    link = {"START": "0N 0E", "END": "0N 1E", **terrain}
    deed = {"START": "0N 0E", "LEGS": "N 0 E 100\nN 90 E 100\nS 45 W 141"}
    fixes = {**sites, "TIME_FIELD": "b"}
    # A word in capitals names the output that is meant.
    calls = {
        "distancematrix": sites,
        "distancematrix nearest": {**sites, "INPUT_FIELD": "code", "NEAREST_POINTS": 1, "DRAW_LINES": True},
        "distancematrix cells": {**sites, "INPUT_FIELD": "code", "MATRIX_TYPE": 1},
        "distancematrix summary": {**sites, "MATRIX_TYPE": 2},
        "destination": {**sites, "AZIMUTH": 90, "DISTANCE": 1},
        "destination lines": {**sites, "AZIMUTH_FIELD": "a", "DISTANCE_FIELD": "b", "DRAW_LINES": True},
        "measure lines": paths,
        "measure polygons": areas,
        "measure segments": {**paths, "PER_SEGMENT": True},
        "meridianarc": sites,
        "densify lines": paths,
        "densify polygons": areas,
        "xytoline": {**sites, "TO_X_FIELD": "a", "TO_Y_FIELD": "b"},
        "rangerings": {**sites, "RADIUS": 1000},
        "rangerings outlines": {**sites, "RADIUS_FIELD": "b", "OUTLINE": True},
        "intersections": paths,
        "intersections extended": {**paths, "INPUT_FIELD": "code", "EXTEND": True},
        "bearingintersections": {**sites, "AZIMUTH_FIELD": "a"},
        "lookangles": {**sites, "SATELLITE_LON": "0"},
        "satellitecoverage": {"SATELLITES": sites["INPUT"]},
        "importcoordinates": {"FILE": str(ROOT / "samples" / "airports.csv")},
        "route": {"START": "0N 0E", "END": "0N 1E"},
        "connectplaces": {
            **sites,
            "FROM_FIELD": "code",
            "TO_FIELD": "code",
            "PLACES": sites["INPUT"],
            "PLACES_FIELD": "code",
        },
        "nearest": {**sites, "INPUT_2": paths["INPUT"]},
        "nearest lines": {**sites, "INPUT_2": areas["INPUT"], "GEOMETRY": 2, "PREFIX": "to_"},
        "pointsalong": {**paths, "PARTS": 2},
        "buffer": {**sites, "DISTANCE": 10},
        "buffer dissolved": {**paths, "DISTANCE": 1000, "DISSOLVE": True},
        "bestfix": {**sites, "AZIMUTH_FIELD": "a"},
        "bestfix ellipses": {**sites, "AZIMUTH_FIELD": "a", "AZIMUTH_ERROR": 1, "DRAW_ELLIPSES": True},
        "pointdish": {"SITE": "0N 1E", "SATELLITE_LON": "0"},
        "pointdish terrain": {"SITE": "0N 1E", "SATELLITE_LON": "0", **terrain},
        "lookangles terrain": {**sites, "SATELLITE_LON": "10", **terrain},
        "linkclearance": {**paths, **terrain},
        "linkclearance hops": {**paths, **terrain, "PER_SEGMENT": True},
        "bestfix ELLIPSES": {**sites, "AZIMUTH_FIELD": "a", "AZIMUTH_ERROR": 1},
        "bestfix OBSERVATIONS": {**sites, "AZIMUTH_FIELD": "a"},
        "centroids": areas,
        "centroids of parts": {**paths, "ALL_PARTS": True},
        "meancenter": sites,
        "meancenter median": {**sites, "CENTER": 1, "WEIGHT_FIELD": "b", "GROUP_FIELD": "code"},
        "sightline": link,
        "sightline radio": {**link, "FREQUENCY": 100},
        "track": fixes,
        "track legs": {**fixes, "GEOMETRY": 1},
        "track lines": {**fixes, "GEOMETRY": 2},
        "traverse": deed,
        "traverse adjusted": {**deed, "CLOSED": True, "ADJUST": 1},
        "traverse OUTLINE": {**deed, "CLOSED": True},
    }
    for name, given in calls.items():
        tool, *words = name.split()
        output = next(filter(str.isupper, words), "OUTPUT")
        result = run(tool, **given, **{output: "TEMPORARY_OUTPUT"}).outputs[output]
        yield (
            name,
            {
                "geometry": QgsWkbTypes.displayString(result.wkbType()),
                "fields": [f"{each.name()} {QMetaType.typeName(int(each.type()))}" for each in result.fields()],
            },
        )


def _level_terrain():
    path = QgsProcessingUtils.generateTempFilename("level.tif")
    gdal.Translate(
        path, gdal.GetDriverByName("MEM").Create("", 9, 9), outputSRS="EPSG:4326", outputBounds=[-3, 3, 3, -3]
    )
    return path


def functions():
    for function in QgsExpression.Functions():
        if function.group() == "Geodesy":
            names = [each.name() for each in function.parameters()]
            yield function.name(), {"arguments": names, "required": function.minParams()}


FACTS = {"parameters": parameters, "fields": fields, "functions": functions, "python": python_names}


def breaks(released, current, where=""):
    """What was changed or removed. A dictionary may gain keys, and a list may grow at its end."""
    if isinstance(released, dict):
        for key, value in released.items():
            yield from breaks(value, current[key], f"{where}/{key}") if key in current else [f"{where}/{key} is gone"]
    elif released != (current[: len(released)] if isinstance(released, list) else current):
        yield f"{where} was {released} and is {current}"
