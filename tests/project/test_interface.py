"""What saved models and scripts depend on. Names and options may be added here, and never changed or removed."""

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from scripts import ROOT

FIGURE = "EARTH_MODEL SEMI_MAJOR INVERSE_FLATTENING OUTPUT"
MEASURING = f"INPUT UNITS {FIGURE}"
SATELLITES = "SATELLITE_LON SATELLITES SATELLITE_LON_FIELD SATELLITE_NAME_FIELD ORBIT_RADIUS"
PARAMETERS = {
    "distancematrix": f"{MEASURING} INPUT_FIELD TARGET TARGET_FIELD MATRIX_TYPE CELL_VALUE NEAREST_POINTS MAX_DISTANCE "
    "SECTOR_FROM SECTOR_TO METHOD DRAW_LINES MAX_LENGTH",
    "destination": f"{MEASURING} AZIMUTH AZIMUTH_FIELD DISTANCE DISTANCE_FIELD METHOD DRAW_LINES MAX_LENGTH",
    "densify": f"{MEASURING} METHOD MAX_LENGTH MAX_DEVIATION SPLIT",
    "xytoline": f"{MEASURING} FROM_X_FIELD FROM_Y_FIELD TO_X_FIELD TO_Y_FIELD CRS METHOD MAX_LENGTH",
    "measure": f"{MEASURING} METHOD PER_SEGMENT MAX_LENGTH",
    "meridianarc": f"{MEASURING} FROM_LATITUDE FROM_LATITUDE_FIELD",
    "rangerings": f"{MEASURING} RADIUS RADIUS_FIELD RINGS SECTOR_FROM SECTOR_TO OUTLINE MAX_LENGTH",
    "intersections": f"{MEASURING} INPUT_FIELD INTERSECT INTERSECT_FIELD EXTEND",
    "bearingintersections": f"{MEASURING} AZIMUTH_FIELD INPUT_FIELD GROUP_FIELD MAX_DISTANCE",
    "lookangles": f"{MEASURING} {SATELLITES} HEIGHT_FIELD MIN_ELEVATION DISH_OFFSET DATE KEEP",
    "satellitecoverage": f"{FIGURE} {SATELLITES} ELEVATIONS",
    "importcoordinates": "FILE X_FIELD Y_FIELD CRS SHEET ENCODING OUTPUT",
}


def tools():
    return QgsApplication.processingRegistry().providerById("geodesy").algorithms()


def test_ids_and_parameter_names():
    found = {tool.name(): {each.name() for each in tool.parameterDefinitions()} for tool in tools()}
    assert found == {name: set(parameters.split()) for name, parameters in PARAMETERS.items()}


def test_every_tool_can_be_found_and_understood():
    for tool in tools():
        assert not tool.icon().pixmap(16).isNull()
        assert len(tool.tags()) > 4
        assert "Example: " in tool.shortHelpString()
        assert all(f"{column.name}: " in tool.shortHelpString() for column in tool.about.columns)
        for parameter in tool.parameterDefinitions():
            assert parameter.help().endswith("."), parameter.name()
    assert {"bearing", "great circle", "haversine", "dish", "date line"} <= {
        tag for tool in tools() for tag in tool.tags()
    }


@pytest.mark.parametrize("name", ["route_crossings", "pointing_lines"])
def test_the_models_open_in_the_modeler_without_complaint(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / f"{name}.model3"))
    assert model.validate() == (True, [])
