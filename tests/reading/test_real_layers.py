"""Layers as they come: collections, rounding errors, wrong CRSs and the wrong kind for the tool."""

import json
import sys
import threading

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QEventLoop

from support.geometry import rings
from support.reference import planimeter
from support.tools import Log, layer, lines, points, polygon, run, table

DEGREE = 111319.491
BOGOTA = [(-74.0997, 4.7479), (-74.1127, 4.6679)]
TRIANGLE = [(0, 0), (1, 0), (1, 1)]
POINT = {"type": "Point", "coordinates": [5, 0]}
LINE = {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}
AREA = {"type": "Polygon", "coordinates": [[*TRIANGLE, TRIANGLE[0]]]}


def collection(*members):
    return {"type": "GeometryCollection", "geometries": members}


def geojson(folder, *geometries):
    features = [{"type": "Feature", "properties": {}, "geometry": each} for each in geometries]
    (path := folder / "mixed.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


@pytest.mark.parametrize("suffix", [".geojson", ".gpkg"])
def test_a_file_of_collections_has_its_crs(tmp_path, suffix):
    file = geojson(tmp_path, collection(AREA), AREA)
    if suffix == ".gpkg":
        gdal.VectorTranslate(str(tmp_path / "mixed.gpkg"), file, geometryType="GEOMETRYCOLLECTION")
        file = str(tmp_path / "mixed.gpkg")
    assert run("measure", INPUT=file)["area"] == pytest.approx([planimeter(TRIANGLE)] * 2)
    assert run("nearest", INPUT=points([(2, 0)]), INPUT_2=file)["distance"] == pytest.approx([DEGREE], abs=1e-3)


@pytest.mark.parametrize("edges", [0, 1])
def test_a_rounding_error_past_the_pole_is_the_pole(edges):
    zones = layer([polygon([(0, 60), (15, 60), (15, top), (0, top)]) for top in (90.000206, 90)])
    measured = run("measure", INPUT=zones, EDGES=edges)
    assert measured["area"][0] == measured["area"][1]
    drawn = run("densify", INPUT=zones, EDGES=edges)
    assert np.array_equal(*(rings(each)[0] for each in drawn.geometries))
    assert not measured.warnings + drawn.warnings


def test_a_point_just_past_the_pole_is_on_it_and_one_further_is_not():
    result = run("nearest", INPUT=points([(0, 90.000206), (0, 90.01)]), INPUT_2=points([(0, 90)]))
    assert result["distance"] == [0, None]
    assert run("distancematrix", INPUT=points([(0, 90.000206), (0, 90)]))["distance"] == [0, 0]


@pytest.mark.parametrize(
    ("places", "crs", "doubt"),
    [
        (BOGOTA, "EPSG:3116", "look like degrees, and lie outside the area of EPSG:3116"),
        (BOGOTA, "EPSG:3857", "look like degrees"),
        ([(-0.12, 51.5), (-3.19, 55.95)], "EPSG:27700", "look like degrees"),
        ([(9.1, 50.2), (9.2, 50.3)], "EPSG:25832", "look like degrees"),
        ([(5_500_000, 500_000), (5_501_000, 501_000)], "EPSG:25832", "x and y swapped"),
        ([(4_000_000, 2_000_000), (4_001_000, 2_001_000)], "EPSG:3460", "x and y swapped"),  # Fiji, across ±180
        ([(50.2, 9.1), (50.3, 9.2)], "EPSG:4258", "x and y swapped"),
    ],
)
def test_coordinates_that_contradict_their_crs_get_a_warning(places, crs, doubt):
    x, y = np.transpose(places).astype(float)
    in_fields = table(x1=x[:1], y1=y[:1], x2=x[1:], y2=y[1:])
    for result in (
        run("distancematrix", INPUT=points(places, crs)),
        run("measure", INPUT=lines([places], crs)),
        run(
            "xytoline", INPUT=in_fields, FROM_X_FIELD="x1", FROM_Y_FIELD="y1", TO_X_FIELD="x2", TO_Y_FIELD="y2", CRS=crs
        ),
    ):
        assert doubt in result.warnings
        assert f"{len(result)} row" in result.warnings
        assert result.problems == 0


@pytest.mark.parametrize(
    ("places", "crs"),
    [
        ([(10.5, 20.5), (30.5, -40.5)], "EPSG:3031"),  # at the South Pole
        ([(1_100_000, 7_900_000), (1_101_000, 7_800_000)], "EPSG:25833"),  # Norway, far east of the zone
        ([(0, 0), (500_000, 5_500_000)], "EPSG:25832"),
        ([(-150.5, 61.2), (178.1, 52.0)], "EPSG:4269"),  # Its area crosses the antimeridian.
        ([(151.2, -33.9), (151.3, -33.8)], "EPSG:4258"),
        ([(10.5, 20.5), (30.5, -40.5)], "PROJ:+proj=aeqd +lat_0=50 +lon_0=9 +datum=WGS84"),
    ],
)
def test_unusual_coordinates_that_may_be_right_get_none(places, crs):
    assert not run("distancematrix", INPUT=points(places, crs)).warnings


@pytest.mark.parametrize(
    ("tool", "more"), [("densify", {}), ("measure", {}), ("pointsalong", {"PARTS": 2}), ("intersections", {})]
)
def test_a_tool_for_lines_says_that_points_will_not_do(tool, more):
    with pytest.raises(QgsProcessingException, match=r"holds points, but .* needs lines or polygons"):
        run(tool, INPUT=points([(0, 0), (1, 0)]), **more)


def test_a_mixed_file_that_starts_with_a_point_still_gives_its_lines(tmp_path):
    assert run("pointsalong", INPUT=geojson(tmp_path, POINT, LINE), PARTS=1)["along"][1:] == pytest.approx([0, DEGREE])


def test_collections_of_one_kind_are_drawn_as_that_kind(tmp_path):
    result = run("densify", INPUT=geojson(tmp_path, collection(LINE, LINE), LINE))
    assert result.layer.wkbType() == QgsWkbTypes.Type.MultiLineString
    assert result.layer.crs().authid() == "EPSG:4326"


def test_a_distance_that_had_to_take_another_name_is_named():
    result = run("nearest", INPUT=points([(0, 0)]), INPUT_2=points([(1, 0)], distance=[5]))
    assert (result["distance"], result["distance_2"]) == ([5], [pytest.approx(DEGREE, abs=1e-3)])
    assert "distance_2" in result.warnings


def test_an_empty_input_is_named():
    assert run("measure", INPUT=lines([])).log.warnings == ["'test' has no features to work on."]


def test_typed_text_gets_the_warning_of_a_cell():
    start = points([(0, 0)], far=["1,500"])
    typed = run("destination", INPUT=start, AZIMUTH=90, DISTANCE="1,500")
    cell = run("destination", INPUT=start, AZIMUTH=90, DISTANCE_FIELD="far")
    assert typed.xy[0, 0] == cell.xy[0, 0] == pytest.approx(1.5 / DEGREE)
    assert all("its comma was read as the decimal mark" in each.warnings for each in (typed, cell))
    assert not run("destination", INPUT=start, AZIMUTH="90,125", DISTANCE="1,5").warnings


def test_text_from_an_expression_is_read_like_typed_text():
    limit = QgsProperty.fromExpression("'111,320'")
    result = run("distancematrix", INPUT=points([(0, 0), (1, 0)]), MAX_DISTANCE=limit, UNITS=1)
    assert len(result) == 2
    assert "its comma was read as the decimal mark" in result.warnings


@pytest.mark.parametrize(
    ("text", "levels", "warns"),
    [("10,20", [10.2], True), ("10,20;", [10.2], False), ("10, 20", [10, 20], False), ("7,5; 20", [7.5, 20], False)],
)
def test_a_lone_comma_among_elevations_gets_a_warning(text, levels, warns):
    result = run("satellitecoverage", SATELLITE_LON="0", ELEVATIONS=text)
    assert sorted(result["elevation"]) == levels
    assert ("Separate several with semicolons" in result.warnings) == warns


@pytest.mark.parametrize("longest", [None, 500_000])
def test_our_own_flight_lines_raise_no_doubt_about_their_edges(longest):
    polar = lines([[(-73.8, 40.6), (113.9, 22.3)], [(55.4, 25.3), (-122.4, 37.6)], [(10, 80), (-175, 60)]])
    first = run("densify", INPUT=polar, MAX_LENGTH=longest)
    assert any("EDGES" in text for text in first.log.infos)
    assert not any("EDGES" in text for text in run("densify", INPUT=first.layer).log.infos)


def test_a_broken_scipy_leaves_the_search_to_numpy(monkeypatch, tmp_path):
    (tmp_path / "scipy.py").write_text("raise ValueError('numpy.dtype size changed')")
    monkeypatch.syspath_prepend(tmp_path)
    for name in ("scipy", "scipy.spatial"):
        monkeypatch.delitem(sys.modules, name, raising=False)
    result = run(
        "distancematrix", INPUT=points([(0, 0)]), TARGET=points([(x, 0) for x in range(1, 9)]), NEAREST_POINTS=1
    )
    assert result["distance"] == pytest.approx([DEGREE], abs=1e-3)


def test_a_run_in_the_background_asks_about_its_layer_on_the_main_thread():
    threads = set()

    class Watched(QgsVectorLayer):
        def editBuffer(self):
            threads.add(threading.current_thread())
            return super().editBuffer()

        def primaryKeyAttributes(self):
            threads.add(threading.current_thread())
            return super().primaryKeyAttributes()

    watched = Watched("LineString?crs=EPSG:4326&field=fid:integer", "watched", "memory")
    tool = QgsApplication.processingRegistry().algorithmById("geodesy:nearest")
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    parameters = {"INPUT": watched, "INPUT_2": watched, "OUTPUT": "TEMPORARY_OUTPUT"}
    task = QgsProcessingAlgRunnerTask(tool, parameters, context, log)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert threads == {threading.main_thread()}
