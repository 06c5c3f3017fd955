"""A raster as it is loaded, opened again, and replaced while it is loaded."""

import pytest
from qgis.core import QgsRasterLayer, QgsSingleBandGrayRenderer

from support.examples import DEGREE
from support.showing import loaded
from support.tools import points, run

GRID = {"EXTENT": "-0.5,9.5,-0.5,0.5", "CELL_SIZE": 1}


def legend(layer):
    return [label for label, _ in layer.legendSymbologyItems()]


def last_cell(layer):
    return layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height()).value(0, layer.width() - 1)


@pytest.mark.parametrize("suffix", ["tif", "asc"])
def test_the_bands_reach_the_greatest_distance(project, tmp_path, suffix):
    layer = loaded(project, "distanceraster", INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / f"a.{suffix}"), **GRID)
    assert legend(layer)[-1].replace(",", "") == "1000000 \u2013 1100000 m"


def test_a_loaded_raster_has_round_bands_in_its_unit(project):
    layer = loaded(project, "distanceraster", INPUT=points([(0, 0)]), UNITS=1, **GRID)
    assert legend(layer)[:3] == ["0 km", "0 \u2013 100 km", "100 \u2013 200 km"]
    assert layer.name() == "test \N{EN DASH} Distance"


@pytest.mark.parametrize("suffix", ["tif", "img"])
def test_files_open_with_their_styles(tmp_path, suffix):
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("DIRECTION", "ALLOCATION")}
    run("distanceraster", INPUT=points([(0, 0), (9, 0)], code=[7, 70]), ID_FIELD="code", **GRID, **outputs)
    assert legend(QgsRasterLayer(outputs["ALLOCATION"])) == ["7", "70"]
    assert legend(QgsRasterLayer(outputs["DIRECTION"])) == ["0°", "90°", "180°", "270°", "360°"]


@pytest.mark.parametrize("opened_later", [False, True])
def test_a_loaded_layer_shows_each_new_result_in_its_style(project, tmp_path, opened_later):
    options = {"INPUT": points([(0, 0)]), "OUTPUT": str(tmp_path / "out.tif"), **GRID}
    if opened_later:
        layer = project.addMapLayer(QgsRasterLayer(run("distanceraster", **options).path))
    else:
        layer = loaded(project, "distanceraster", **options)
    assert last_cell(layer) == pytest.approx(9 * DEGREE)
    for unit, symbol, metres in ((1, "km", 1000), (3, "NM", 1852)):
        options |= {"UNITS": unit, "EXTENT": "-0.5,20.5,-0.5,0.5"}
        assert loaded(project, "distanceraster", **options) is None
        assert (layer.width(), legend(layer)[0]) == (21, f"0 {symbol}")
        assert last_cell(layer) == pytest.approx(20 * DEGREE / metres)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["out.qml", "out.tif"]


def test_the_users_style_stays_and_a_change_of_unit_is_pointed_out(project, tmp_path):
    options = {"INPUT": points([(0, 0)]), "OUTPUT": str(tmp_path / "out.tif"), **GRID}
    layer = loaded(project, "distanceraster", **options)
    layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), 1))
    assert not run("distanceraster", **options).warnings
    assert (
        "made for 'Distance (m)', but it now holds 'Distance (km)'"
        in run("distanceraster", UNITS=1, **options).warnings
    )
    assert layer.renderer().type() == "singlebandgray"
