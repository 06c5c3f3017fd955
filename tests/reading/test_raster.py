"""Rasters as terrain. Each is read back through the tilt of a link from a known height."""

import time
import zipfile

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop

from geodesy_toolbox.geodesy_plugin.calc import InputError
from geodesy_toolbox.processing_provider.reading.raster_source import RasterSource
from support.terrain import raster
from support.tools import lines, points, read, run, transformed

STEP = np.tile([10.0, 10, 10, 50, 50, 50], (6, 1))
ACROSS = [(0.0015, -0.003), (0.0045, -0.003)]


def link(terrain, ends=ACROSS, crs="EPSG:4326", **options):
    return run("linkclearance", INPUT=lines([ends], crs), TERRAIN=terrain, **options)


def rise(result):
    """Of the ground, from the start to the end."""
    tilt, back_tilt = np.tan(np.radians(result["tilt"] + result["back_tilt"]))
    return (tilt - back_tilt) / 2 * result["distance"][0]


def step(folder, heights=STEP, **options):
    return raster(folder / "step.tif", heights, (0, 0), 0.001, **options)


@pytest.mark.parametrize(
    "crs, lon, lat, cell, turn",
    [
        ("EPSG:32632", 11, 47, 30, 0),
        ("EPSG:32632", 11, 47, 30, 25),
        ("EPSG:27700", -3, 56, 30, 0),  # another datum
        ("EPSG:4807", 3, 47, 0.0005, 0),  # grads from Paris
        ("EPSG:3031", 0, -90, 30, 0),
        ("EPSG:3857", 180, -17, 30, 0),
        ("EPSG:4326", 180, -17, 0.0005, 0),
    ],
)
def test_any_crs(tmp_path, crs, lon, lat, cell, turn):
    """The ground rises by 1 m a column, and the link runs from column 10 to column 90."""
    along, across = cell * np.cos(np.radians(turn)), cell * np.sin(np.radians(turn))
    middle, column, row = transformed([(lon, lat)], "EPSG:4326", crs)[0], np.array([along, across]), (across, -along)
    terrain = raster(
        tmp_path / "r.tif", np.tile(np.arange(101), (101, 1)), middle - 50.5 * (column + row), cell, crs, turn=turn
    )
    result = link(terrain, transformed([middle - 40 * column, middle + 40 * column], crs, "EPSG:4326"))
    assert (rise(result), result["clear"], result.warnings) == (pytest.approx(80, abs=1e-3), [True], "")


def test_scale_and_offset(tmp_path):
    terrain = step(tmp_path, kind=gdal.GDT_Int16, Scale=0.1, Offset=3000)
    assert rise(link(terrain)) == pytest.approx(4)
    site = run("lookangles", INPUT=points([(0.001, -0.001)]), TERRAIN=terrain, SATELLITE_LON="0.001")
    assert site["slant_dist"] == pytest.approx([42164170 - 6378137 - 3003], abs=0.01)


@pytest.mark.parametrize(
    "value, options",
    [
        (0, {"NoDataValue": 0, "kind": gdal.GDT_Byte, "Scale": 2, "Offset": 5}),
        (-999.9, {"NoDataValue": -999.9, "kind": gdal.GDT_Float32}),
        (np.nan, {}),
        (np.inf, {}),
        (-9999, {}),
        (-32768, {"kind": gdal.GDT_Int16}),
        (-3.4e38, {"kind": gdal.GDT_Float32}),
    ],
)
def test_no_data_is_a_gap_even_if_it_is_not_declared(tmp_path, value, options):
    heights = STEP.copy()
    heights[:, 2] = value
    result = link(step(tmp_path, heights, **options), START_HEIGHT=100, END_HEIGHT=100)
    assert result["clear"] == [None]
    assert "has a gap" in result.warnings


@pytest.mark.parametrize(
    "value, options, unit",
    [
        (-32768, {"kind": gdal.GDT_Int16}, 1),
        (-32768, {"kind": gdal.GDT_Int16, "Scale": 0.1}, 0),
        (-32767, {"kind": gdal.GDT_Float32}, 1),
        (-10000, {}, 0),
        (65535, {"kind": gdal.GDT_UInt16, "Scale": 0.01}, 0),
    ],
)
def test_undeclared_no_data_is_judged_as_it_is_stored(tmp_path, value, options, unit):
    heights = STEP.copy()
    heights[:, 2] = value
    result = link(step(tmp_path, heights, **options), START_HEIGHT=100, END_HEIGHT=100, HEIGHT_UNITS=unit)
    assert result["clear"] == [None]
    assert "has a gap" in result.warnings


def test_a_height_in_centimetres_may_look_like_no_data(tmp_path):
    terrain = step(tmp_path, np.where(STEP > 10, 32767, 0), kind=gdal.GDT_Int32, Scale=0.01)
    assert rise(link(terrain)) == pytest.approx(327.67)


def test_heights_above_everest_are_doubted(tmp_path):
    terrain = step(tmp_path, 250 * STEP)
    assert "above Mount Everest" in link(terrain).warnings
    assert link(terrain, HEIGHT_UNITS=1).warnings == ""


def test_a_zipped_srtm_tile(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "N45E006.hgt.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("N45E006.hgt", np.tile(np.arange(1201), (1201, 1)).astype(">i2").tobytes())
    assert rise(link(str(path), [(6.25, 45.5), (6.5, 45.5)])) == pytest.approx(300)


@pytest.mark.parametrize("ending, since", [(" authcfg='unknown'", 0), ("|credential:A=B|option:NUM_THREADS=1", 34000)])
def test_a_source_with_settings(tmp_path, ending, since):
    if since > Qgis.QGIS_VERSION_INT:
        pytest.skip("this QGIS has no such setting")
    assert rise(link(QgsRasterLayer(step(tmp_path) + ending))) == pytest.approx(40)


def test_a_failure_gives_a_reason_and_no_password():
    source = RasterSource("dem", "gdal", QgsCoordinateReferenceSystem(), "", True, [])
    for error, said in (
        ("/vsicurl/https://ann:p@ss@host/dem.tif: 403", "https://host/dem.tif: 403"),
        ("", "no reason"),
    ):
        with pytest.raises(InputError, match=said), source.failing_clearly():
            raise RuntimeError(error)


def test_a_raster_that_is_placed_by_control_points(tmp_path):
    corners = [gdal.GCP(0.001 * x, -0.001 * y, 0, x, y) for x in (0, 6) for y in (0, 6)]
    path = str(tmp_path / "scan.tif")
    gdal.Translate(path, step(tmp_path, Scale=0.5), GCPs=corners, outputSRS=osr.SRS_WKT_WGS84_LAT_LONG)
    assert rise(link(path)) == pytest.approx(20)


def test_the_layer_may_be_removed_once_the_run_is_prepared(tmp_path):
    project, context, feedback = QgsProject(), QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    terrain = project.addMapLayer(QgsRasterLayer(step(tmp_path)))
    given = {"INPUT": lines([ACROSS]), "TERRAIN": terrain.id(), "OUTPUT": str(tmp_path / "links.gpkg")}
    tool = QgsApplication.processingRegistry().createAlgorithmById("geodesy:linkclearance")
    assert tool.prepare(given, context, feedback)
    project.removeAllMapLayers()
    tool.runPrepared(given, context, feedback)
    tool.postProcess(context, feedback)
    assert rise(read(given["OUTPUT"])) == pytest.approx(40)


def test_a_raster_needs_a_crs(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"'step.*' has no CRS"):
        link(step(tmp_path, crs=None))


def test_the_layers_own_settings_count(tmp_path):
    path = step(tmp_path, np.tile([10, 10, 20, 50, 50, 50], (6, 1)), crs=None, NoDataValue=50)
    terrain = QgsRasterLayer(path)
    terrain.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    terrain.dataProvider().setUseSourceNoDataValue(1, False)
    assert rise(link(terrain)) == pytest.approx(40)
    terrain.dataProvider().setUserNoDataValue(1, [QgsRasterRange(15, 25)])
    assert "has a gap" in link(terrain).warnings


@pytest.mark.parametrize("name", ["step.vrt", "step.asc", "step.gpkg", "step.nc", "Łódź.img"])
def test_other_formats(tmp_path, name):
    gdal.Translate(str(tmp_path / name), step(tmp_path, kind=gdal.GDT_Float32))
    assert rise(link(str(tmp_path / name))) == pytest.approx(40)


@pytest.mark.parametrize(
    "crs, unit, chosen, warning",
    [
        ("EPSG:32632", "ft", 0, "heights are in 'ft'"),
        ("EPSG:32632", "metre", 1, "heights are in 'metre'"),
        ("EPSG:32632", "US survey foot", 2, ""),
        ("EPSG:2263", "", 0, "is in feet"),
        ("EPSG:2263", "m", 0, ""),
    ],
)
def test_doubts_about_the_unit(tmp_path, crs, unit, chosen, warning):
    terrain = raster(tmp_path / "r.tif", STEP, (500_000, 200_000), 10, crs, UnitType=unit)
    result = link(terrain, [(500_010, 199_980), (500_050, 199_980)], crs, HEIGHT_UNITS=chosen)
    assert warning in result.warnings
    assert bool(result.warnings) == bool(warning)


def test_a_picture_is_noticed(tmp_path):
    gdal.Translate(str(tmp_path / "rgb.tif"), step(tmp_path, kind=gdal.GDT_Byte), bandList=[1, 1, 1])
    assert "several bands" in link(str(tmp_path / "rgb.tif")).warnings


def test_a_damaged_file_is_an_error(tmp_path):
    whole = raster(tmp_path / "whole.tif", np.ones((300, 300)), (0, 0), 0.001)
    gdal.Translate(str(cut := tmp_path / "cut.tif"), whole)
    cut.write_bytes(cut.read_bytes()[:300_000])
    with pytest.raises(QgsProcessingException, match="Could not read 'cut"):
        link(str(cut), [(0.01, -0.01), (0.01, -0.29)])


def test_a_raster_that_is_no_file_is_refused():
    tiles = QgsRasterLayer("type=xyz&url=file:///nowhere/{z}/{x}/{y}.png", "tiles", "wms")
    with pytest.raises(QgsProcessingException, match="'tiles' is not a raster file"):
        link(tiles)
    sip.delete(tiles)  # QGIS keeps the exception, and would free the layer only after it has shut down.


def test_background_tasks_share_a_layer_that_is_being_drawn(tmp_path):
    terrain, source = QgsRasterLayer(step(tmp_path)), lines([ACROSS] * 200)
    tool, loop, results = QgsApplication.processingRegistry().algorithmById("geodesy:linkclearance"), QEventLoop(), []
    # A feedback appends to its log without a lock, so each task has its own, as each dialog does.
    runs = [(QgsProcessingContext(), QgsProcessingFeedback()) for _ in range(3)]
    for number, (context, feedback) in enumerate(runs):
        given = {
            "INPUT": source,
            "TERRAIN": terrain,
            "START_HEIGHT": 0,
            "END_HEIGHT": 0,
            "OUTPUT": str(tmp_path / f"{number}.gpkg"),
        }
        task = QgsProcessingAlgRunnerTask(tool, given, context, feedback)
        task.executed.connect(lambda ok, outputs: results.append(outputs.get("OUTPUT")))
        QgsApplication.taskManager().addTask(task)
    while len(results) < len(runs):
        assert terrain.dataProvider().block(1, terrain.extent(), 6, 6).value(0, 5) == 50
        loop.processEvents()
        time.sleep(0.005)
    assert [read(path)["clear"] for path in results] == [[False] * 200] * 3


@pytest.mark.parametrize("parameter", ["OUTPUT", "PROFILE"])
def test_the_terrain_is_never_overwritten(tmp_path, parameter):
    gdal.Translate(terrain := str(tmp_path / "dem.gpkg"), step(tmp_path, kind=gdal.GDT_Float32))
    with pytest.raises(QgsProcessingException, match=r"overwrite the input.*TERRAIN"):
        link(terrain, **{parameter: terrain})
    assert rise(link(terrain)) == pytest.approx(40)


@pytest.mark.parametrize("unit", ["cm", "decimetres", "km"])
def test_a_unit_that_cannot_be_chosen_is_warned_of(tmp_path, unit):
    assert f"its heights are in '{unit}'" in link(step(tmp_path, UnitType=unit)).warnings


def test_a_dish_that_needs_no_mast_gets_exactly_zero(tmp_path):
    falling = raster(tmp_path / "r.tif", 1000 - 0.37 * np.add.outer(range(99), range(99)), (9, 47), 0.0003)
    sites = points(np.random.default_rng(1).uniform((9.005, 46.98), (9.02, 46.995), (200, 2)))
    assert set(run("lookangles", INPUT=sites, SATELLITE_LON=30, TERRAIN=falling)["min_mast"]) == {0}


def test_the_k_factor_may_be_a_fraction(tmp_path):
    terrain = step(tmp_path)
    assert link(terrain, K_FACTOR="2/3")["tilt"] == link(terrain, K_FACTOR=2 / 3)["tilt"] != link(terrain)["tilt"]
    with pytest.raises(QgsProcessingException, match="'4/0' is not a number"):
        link(terrain, K_FACTOR="4/0")
