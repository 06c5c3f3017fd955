"""Places in a project, the answer in the log, and the edge of the project's map."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
)
from qgis.PyQt.QtCore import QLocale

from geodesy_toolbox.processing_provider.running import amounts
from geodesy_toolbox.processing_provider.running.units import AZIMUTH_UNITS, HEIGHT_UNITS, UNITS, North, Units
from support.tools import run

WITHOUT_A_CODE = "PROJ:+proj=aeqd +lat_0=12 +lon_0=34 +datum=WGS84"


@pytest.fixture
def in_project(qgis_new_project):
    def route(crs, **parameters):
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        return run("route", context=context, **parameters)

    yield route
    QgsProject.instance().clear()


def answer(result):
    return [line for line in result.log.infos if not line.startswith("Results")][-1]


@pytest.mark.parametrize("click", ["3000,4000 []", "3000,4000", "3000, 4000"])
def test_a_point_on_a_map_without_a_code_is_in_the_projects_crs(click, in_project):
    assert in_project(WITHOUT_A_CODE, START="12N 34E", END=click).outputs["DISTANCE"] == pytest.approx(5000, abs=1e-3)


def test_a_click_on_the_map_of_another_body_is_measured_there(in_project):
    result = in_project("PROJ:+proj=aeqd +lat_0=12 +lon_0=34 +R=3396190", START="12N 34E", END="3000000,4000000 []")
    assert result.outputs["DISTANCE"] == pytest.approx(5e6, abs=1e-3)


@pytest.mark.parametrize(
    "end, method, is_doubtful", [("0N 180E", 0, True), ("0N 170E", 0, False), ("0N 180E", 1, False)]
)
def test_a_route_between_antipodes_says_that_it_is_one_of_many(end, method, is_doubtful):
    assert ("nearly antipodal" in run("route", START="0N 0E", END=end, METHOD=method).warnings) == is_doubtful


def test_numbers_too_large_for_degrees_are_in_the_projects_crs_which_is_named(in_project):
    result = in_project("EPSG:27700", START="530000,180000", END="530000,180000 [EPSG:27700]")
    assert result.outputs["DISTANCE"] == 0
    assert any(line.startswith("Start was read as x and y in EPSG:27700") for line in result.log.infos)


@pytest.mark.parametrize("crs, start", [("EPSG:4326", "530000,180000"), ("EPSG:3857", "95,200"), ("", "3,4 []")])
def test_other_numbers_are_not_put_on_the_map(crs, start, in_project):
    with pytest.raises(QgsProcessingException, match=r"'Start' .START.: .* cannot be read"):
        in_project(crs, START=start, END="0N 0E")


@pytest.mark.parametrize("start", [QgsProperty.fromExpression("make_point(1, 0)"), QgsGeometry.fromWkt("Point (1 0)")])
def test_a_point_without_a_crs_is_in_degrees_in_any_project(start, in_project):
    assert in_project("EPSG:3857", START=start, END="0N 0E").outputs["DISTANCE"] == pytest.approx(111319.491, abs=1e-3)


@pytest.mark.parametrize("end, count", [("52.52,13.405", 1), ("52.52, 13.405", 0), ("13.405,52.52 [EPSG:4326]", 0)])
def test_places_that_are_read_in_opposite_orders_get_a_warning_of_their_own(end, count):
    assert run("route", START="48.8566, 2.3522", END=end).warnings.count("opposite orders") == count


def test_the_answer_ends_the_log_in_the_users_locale():
    english = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        result = run("route", START="48.8566N 2.3522E", END="52.52N 13.405E")
    finally:
        QLocale.setDefault(english)
    assert answer(result).startswith("The distance is 879,699 km.")  # by GeodSolve
    assert result.outputs["DISTANCE"] == pytest.approx(879699, abs=0.5)


def test_an_azimuth_is_never_a_full_circle():
    assert "sets out at 0.00°" in answer(run("route", START="0N 0E", END="50N 0.001W"))
    assert "sets out at 0.00 gon" in answer(run("route", START="0N 0E", END="50N 0.001W", AZIMUTH_UNITS=1))


@pytest.mark.parametrize(
    "text, value, unit, expected",
    [
        (amounts.length_text, 0.0234, 1, "0.023 m"),
        (amounts.length_text, -1e-9, 0, "0.000 m"),
        (amounts.length_text, 1828.8, 4, "6,000.00 ft"),
        (amounts.length_text, 32186.88, 4, "20.000 mi"),
        (amounts.length_text, 3704, 3, "2.000 NM"),
        (amounts.area_text, 12345, 1, "12,345.0 m² (1.2345 ha)"),
        (amounts.area_text, 4046.8564224, 4, "43,560.0 ft² (1.0000 ac)"),
        (amounts.area_text, 2.5e6, 0, "2.500 km²"),
        (amounts.height_text, 3.048, 0, "10.0 ft"),
    ],
)
def test_amounts_are_in_a_unit_that_suits_them(text, value, unit, expected):
    assert text(value, Units(UNITS[unit], HEIGHT_UNITS[1], AZIMUTH_UNITS[0], North.TRUE)) == expected


@pytest.mark.parametrize(
    "project, output, end, is_streaked",
    [
        ("EPSG:3832", None, "40N 74W", True),
        ("EPSG:3832", "EPSG:3832", "40N 74W", False),
        ("EPSG:3832", None, "35N 140E", False),
        ("EPSG:3832", None, "40N 30W", False),
        ("EPSG:3857", None, "20N 160W", False),
        ("EPSG:3857", "EPSG:3832", "40S 175W", True),
        ("EPSG:3995", None, "40N 74W", False),
    ],
)
def test_the_log_names_output_crs_where_the_projects_edge_cuts_the_result(
    project, output, end, is_streaked, in_project
):
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    result = in_project(project, START="51N 10E", END=end, OUTPUT_CRS=output, OUTPUT=loaded)
    assert ("set 'Output CRS' (OUTPUT_CRS) to the project's CRS" in result.warnings) == is_streaked
