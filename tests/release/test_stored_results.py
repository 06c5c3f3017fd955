"""A GeoPackage and a project that 1.1.0 wrote on QGIS 3.22, for the route from 0N 0E to 0N 1E in kilometres."""

import shutil

import pytest
from qgis.core import QgsProject, QgsVectorLayer

from support.interface import RELEASES
from support.tools import read, run

KILOMETRES = 111.3194908


@pytest.fixture
def stored(tmp_path):
    """Copies, since opening a GeoPackage may write to it."""
    return shutil.copytree(RELEASES[1], tmp_path / "stored")


def test_the_result_opens_with_its_headings_and_style(stored):
    layer = QgsVectorLayer(str(stored / "route.gpkg"))
    assert [feature["distance"] for feature in layer.getFeatures()] == [pytest.approx(KILOMETRES)]
    assert (layer.fields().field("distance").alias(), layer.renderer().symbol().color().name()) == (
        "Distance (km)",
        "#d9541e",
    )


def test_the_result_is_input_to_a_tool_that_keeps_its_headings(stored):
    result = run("measure", INPUT=str(stored / "route.gpkg"), UNITS=1)
    assert result["length"] == [pytest.approx(KILOMETRES)]
    assert result.layer.fields().field("distance").alias() == "Distance (km)"


def test_a_table_can_be_added_to_the_result(stored):
    added = run("route", START="0N 0E", END="0N 2E", UNITS=1, OUTPUT=f"{stored / 'route.gpkg'}|layername=longer")
    old = read(f"{stored / 'route.gpkg'}|layername=route")
    assert old["distance"] + added["distance"] == pytest.approx([KILOMETRES, 2 * KILOMETRES])
    assert old.layer.fields().field("distance").alias() == "Distance (km)"


def test_the_project_opens_with_its_virtual_field(stored):
    project = QgsProject()
    assert project.read(str(stored / "project.qgs"))
    (layer,) = project.mapLayers().values()
    assert [feature["metres"] for feature in layer.getFeatures()] == [pytest.approx(1000 * KILOMETRES)]
    assert layer.fields().field("distance").alias() == "Distance (km)"
    project.clear()
