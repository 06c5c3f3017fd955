"""Every number of every tool, at its extremes: the run ends well, or with an error of its own."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProperty

from support.every_tool import every_tool
from support.examples.terrain import level_ground
from support.tools import Log, lines, points, run

EXTREMES = (1e300, -1e300, 1e-300)
CUSTOM_BODY = {"EARTH_MODEL": 7}
# What else a run needs before it uses a number.
NEEDS = {
    "SEMI_MAJOR": CUSTOM_BODY,
    "INVERSE_FLATTENING": CUSTOM_BODY,
    "DECLINATION": {"NORTH": 2},
    "SECTOR_FROM": {"SECTOR_TO": 10},
    "SECTOR_TO": {"SECTOR_FROM": 10},
}
NEED_TERRAIN = ("MAST_HEIGHT", "TERRAIN_RANGE", "WATER_LEVEL")


def crashes(name, parameters):
    """The numbers that raise an exception, or overflow. A run through Processing would hide which exception it was."""
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"geodesy:{name}")
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in tool.destinationParameterDefinitions()}
    found = []
    for number in (each for each in tool.parameterDefinitions() if each.type() == "number"):
        needs = {"TERRAIN": level_ground()} if number.name() in NEED_TERRAIN else NEEDS.get(number.name(), {})
        for value in (each for each in EXTREMES if number.minimum() <= each <= number.maximum()):
            try:
                given = parameters | outputs | needs | {number.name(): value}
                tool.create().processAlgorithm(given, QgsProcessingContext(), Log())
            except QgsProcessingException:
                continue
            except Exception as error:
                found.append((number.name(), value, repr(error)))
    return found


@every_tool
def test_no_number_gives_a_traceback(example):
    assert crashes(example.tool, example.parameters(example.layer())) == []


@pytest.mark.parametrize(
    "name, parameters",
    [("pointdish", {"SITE": "1N 1E", "SATELLITE_LON": "0"}), ("route", {"START": "0N 0E", "END": "1N 1E"})],
)
def test_nor_in_the_tools_for_typed_places(name, parameters):
    assert crashes(name, parameters) == []


@pytest.mark.parametrize(
    "name, value", [("SEMI_MAJOR", 1e300), ("FREQUENCY", 1e-300), ("K_FACTOR", 1e-300), ("WATER_LEVEL", 1e300)]
)
def test_the_error_names_the_number(name, value):
    with pytest.raises(QgsProcessingException, match=f"{name}.* is too small or too large to calculate with"):
        run("sightline", START="0N 0E", END="0N 1E", TERRAIN=level_ground(), **CUSTOM_BODY, **{name: value})


def test_an_extreme_height_in_a_field_spoils_only_its_row():
    links = lines([[(0, 0), (0.1, 0)]] * 2, mast=[1e300, 10.0])
    result = run("linkclearance", INPUT=links, TERRAIN=level_ground(), START_HEIGHT_FIELD="mast")
    assert result["clear"] == [None, True]


def test_a_field_for_a_number_of_the_whole_run_is_refused():
    observers, height = points([(0, 0)], top=[30.0]), QgsProperty.fromField("top")
    with pytest.raises(QgsProcessingException, match=r"TARGET_HEIGHT.*cannot come from a field"):
        run("viewshed", INPUT=observers, TERRAIN=level_ground(), TARGET_HEIGHT=height)
