"""Tools that start from a typed place, and what they hand on."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.tools import Log, run


@pytest.fixture
def sea(tmp_path):
    level = gdal.GetDriverByName("MEM").Create("", 200, 100)
    gdal.Translate(
        path := str(tmp_path / "sea.tif"), level, outputSRS="EPSG:4326", outputBounds=[9.5, 60.5, 11.5, 59.5]
    )
    return path


@pytest.mark.parametrize(
    "start, crs, easting",
    [("32U 691000 5334000", "EPSG:32632", 691000), ("56H LH 34000 52000", "EPSG:32756", 334000.5)],
)
def test_grid_north_is_that_of_a_references_zone(start, crs, easting):
    result = run("traverse", START=start, LEGS="0 1000", NORTH=1, OUTPUT_CRS=crs)
    assert [vertex.x() for vertex in result.geometries[0].vertices()] == pytest.approx([easting] * 2, abs=0.01)
    assert not result.warnings


def test_a_traverse_on_the_moon():
    moon = "0,0 [PROJ:+proj=longlat +R=1737400]"
    assert run("traverse", START=moon, LEGS="90 1000")["end_lon"] == [pytest.approx(np.degrees(1000 / 1737400))]


def test_masts_on_vertices_that_only_draw_a_path_get_a_warning(sea):
    masts = {"TERRAIN": sea, "START_HEIGHT": 20, "END_HEIGHT": 20}
    line = run("sightline", START="60N 10E", END="60N 11E", **masts)
    hops = run("linkclearance", INPUT=line.layer, PER_SEGMENT=True, **masts)
    assert (line["clear"], hops["clear_2"]) == ([False], [True, True])
    assert "may only have been added" in hops.warnings


def test_no_advice_to_set_what_is_set(sea):
    with pytest.raises(QgsProcessingException, match="outside the terrain") as raised:
        run("sightline", START="60N 10E", END="60N 15E", TERRAIN=sea, NODATA_IS_WATER=True)
    assert "NODATA_IS_WATER" not in str(raised.value)


def test_a_viewshed_names_its_observers_height_and_says_if_it_is_empty(sea):
    import processing

    given = {"TERRAIN": sea, "SITE": "60N 10E", "MAX_DISTANCE": 10, "HEIGHT_UNITS": 1, "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.run("geodesy:viewshed", given, feedback=(log := Log()))
    assert "Observers stand 2.0 ft above the ground." in log.infos
    assert any("No cell is within reach" in warning for warning in log.warnings)
