"""What releases wrote on QGIS 3.22, in kilometres, and a project that shows it.

The GeoPackage has the route from 0N 0E to 0N 1E. From 1.2.0 there is also a raster of the distance from 0N 0E.
"""

import shutil

import pytest
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer

from support.interface import RELEASES
from support.tools import points, read, run

KILOMETRES = 111.3194908
with_a_raster = pytest.mark.parametrize("stored", RELEASES[2:], ids=lambda release: release.name, indirect=True)


@pytest.fixture(params=RELEASES[1:], ids=lambda release: release.name)
def stored(request, tmp_path):
    """Copies, since opening a GeoPackage may write to it."""
    return shutil.copytree(request.param, tmp_path / "stored")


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
    (layer,) = project.mapLayersByName("Route")
    assert [feature["metres"] for feature in layer.getFeatures()] == [pytest.approx(1000 * KILOMETRES)]
    assert layer.fields().field("distance").alias() == "Distance (km)"
    project.clear()


@with_a_raster
def test_the_raster_opens_with_its_style(stored):
    layer = QgsRasterLayer(str(stored / "distance.tif"))
    assert layer.dataProvider().sample(QgsPointXY(1, 0), 1)[0] == pytest.approx(KILOMETRES)
    assert layer.renderer().type() == "singlebandpseudocolor"


@with_a_raster
def test_the_raster_is_a_template_for_a_new_one(stored):
    result = run("distanceraster", INPUT=points([(2, 0)]), TEMPLATE=str(stored / "distance.tif"), UNITS=1)
    assert result.geotransform == read(stored / "distance.tif").geotransform
    assert result.at(0, 0) == pytest.approx(2 * KILOMETRES)


@with_a_raster
def test_the_raster_is_replaced_with_its_legend(stored):
    path = str(stored / "distance.tif")
    run("distanceraster", INPUT=points([(0, 0)]), EXTENT="-0.5,3.5,-1.5,1.5", CELL_SIZE=1, OUTPUT=path)
    layer = QgsRasterLayer(path)
    assert layer.dataProvider().sample(QgsPointXY(1, 0), 1)[0] == pytest.approx(1000 * KILOMETRES)
    assert layer.renderer().classificationMax() > 1000 * KILOMETRES


@with_a_raster
def test_the_project_opens_with_its_raster(stored):
    project = QgsProject()
    assert project.read(str(stored / "project.qgs"))
    (layer,) = project.mapLayersByName("Distance")
    assert layer.dataProvider().sample(QgsPointXY(1, 0), 1)[0] == pytest.approx(KILOMETRES)
    project.clear()
