"""OUTPUT_CRS: drawn on another map, and measured as before."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingException, QgsVectorLayer

from support.every_tool import every_vector_tool
from support.examples import DEGREE
from support.geometry import parts
from support.reference import reference
from support.tools import layer, points, run, transformed

PACIFIC = "EPSG:3832"  # Its edge is at 30° W.


@pytest.mark.parametrize("start, end, count", [("10N 170E", "10N 170W", 1), ("10N 40W", "10N 20W", 2)])
def test_the_cut_is_at_the_edge_of_the_output_map(start, end, count):
    result = run("route", START=start, END=end, OUTPUT_CRS=PACIFIC)
    lines = parts(result.geometries[0])
    assert (result.layer.crs().authid(), len(lines)) == (PACIFIC, count)
    middle = transformed([max(np.concatenate(lines), key=lambda vertex: vertex[1])], PACIFIC, "EPSG:4326")
    assert middle[0, 1] == pytest.approx(10.152081, abs=1e-6)


def test_measuring_stays_on_the_inputs_datum():
    how = {"INPUT": points([(400e3, 300e3)], "EPSG:27700"), "AZIMUTH": 30, "DISTANCE": 1e5}
    own, moved = run("destination", **how), run("destination", **how, OUTPUT_CRS="EPSG:4326")
    assert moved["dest_lon"] == own["dest_lon"]
    assert moved.xy == pytest.approx(transformed(own.xy, "EPSG:27700", "EPSG:4326"), abs=1e-7)
    (line,) = parts(run("destination", **how, DRAW_LINES=True, OUTPUT_CRS="EPSG:4326").geometries[0])
    assert line[-1] == pytest.approx(moved.xy[0], abs=1e-9)


@pytest.mark.parametrize("crs", [PACIFIC, "EPSG:3413", "ESRI:54009", "EPSG:4230"])
def test_a_ring_around_a_pole_and_over_both_edges(crs):
    result = run("rangerings", INPUT=points([(-100, 70)]), RADIUS=5e6, OUTPUT_CRS=crs)
    (ring,) = result.geometries
    places = transformed([(-100, 40), (179, 60), (-31, 60), (-29, 60), (80, 80), (80, 50)], "EPSG:4326", crs)
    assert [ring.contains(QgsPointXY(*place)) for place in places] == [True] * 5 + [False]
    assert ring.isGeosValid()
    assert result.warnings == ""


def test_another_planet_is_refused():
    with pytest.raises(QgsProcessingException, match="same planet"):
        run("route", START="0N 0E", END="0N 1E", OUTPUT_CRS="ESRI:104905")


@every_vector_tool
def test_every_tool_that_draws(example):
    tool = QgsApplication.processingRegistry().algorithmById(f"geodesy:{example.tool}")
    if not tool.parameterDefinition("OUTPUT_CRS"):
        pytest.skip("Its result stays in the input's CRS.")
    given = example.parameters(example.layer()) | ({"DRAW_LINES": True} if example.tool == "distancematrix" else {})
    own, moved = run(example.tool, **given), run(example.tool, **given, OUTPUT_CRS="EPSG:3857")
    assert (moved.layer.crs().authid(), moved[example.field]) == ("EPSG:3857", own[example.field])
    own_box, box = own.geometries[0].boundingBox(), moved.geometries[0].boundingBox()
    corners = transformed(np.reshape(own_box.toRectF().getCoords(), (2, 2)), own.layer.crs(), "EPSG:3857")
    assert box.toRectF().getCoords() == pytest.approx(tuple(corners.ravel()), rel=1e-4, abs=1e-3)


def test_a_dish_on_another_map():
    result = run("pointdish", SITE="0N 150E", SATELLITE_LON="160E", OUTPUT_CRS=PACIFIC)
    assert parts(result.geometries[0])[0] == pytest.approx(np.array([(0, 0), (1000, 0)]), abs=1e-3)


def test_kept_points_are_carried_over_with_their_z():
    sites = layer(["MultiPointZ ((150 0 5), (151 0 6))", "MultiPointZ ((150 90 5))"])
    result = run("nearest", INPUT=sites, INPUT_2=points([(0, 0)]), OUTPUT_CRS=PACIFIC)
    assert result.geometries[0].asWkt(0).replace("-0 ", "0 ").endswith("((0 0 5),(111319 0 6))")
    assert result.problems == 1
    assert result.geometries[1].isNull()


@pytest.mark.parametrize("crs", [PACIFIC, "EPSG:8859", "EPSG:4230"])
@pytest.mark.parametrize("name", ["ne_110m_admin_0_countries.geojson", "ne_110m_ocean.geojson"])
def test_real_polygons_that_were_cut_for_another_map_keep_their_area(name, crs):
    source = str(reference(name))
    own, moved = run("densify", INPUT=source), run("densify", INPUT=source, OUTPUT_CRS=crs)
    assert all(each.isGeosValid() for each in moved.geometries)
    before, after = (run("measure", INPUT=each.layer, EARTH_MODEL=1).numbers("area") for each in (own, moved))
    # Another datum's degrees differ in size by parts in 10,000.
    assert after == pytest.approx(before, rel=2e-4 if crs == "EPSG:4230" else 2e-6)
    assert moved.warnings == own.warnings


@pytest.mark.parametrize("crs", ["EPSG:3031", "EPSG:8859", "EPSG:4230", "EPSG:4322"])
def test_an_old_seam_leaves_no_crack(crs):
    """Its two sides have different vertices, which miss the edge of the map as Natural Earth's do."""
    east = "(170 -60, 180.00000000000006 -60, 180.00000000000006 -33.3, 180 -20, 170 -20, 170 -60)"
    west = "(-180 -20, -179.9999 -47.1, -179.9999 -60, -170 -60, -170 -20, -180 -20)"
    cap = "Polygon ((-180 -70, -90 -70, 0 -70, 90 -70, 180 -70, 180 -90, -180 -90, -180 -77.7, -180 -70))"
    cut = layer([f"MultiPolygon (({east}), ({west}))", cap])
    whole = layer(
        [
            "Polygon ((170 -60, 180 -60, -170 -60, -170 -20, 180 -20, 170 -20, 170 -60))",
            "Polygon ((180 -70, -90 -70, 0 -70, 90 -70, 180 -70))",
        ]
    )
    joined, expected = (run("densify", INPUT=each, OUTPUT_CRS=crs).geometries for each in (cut, whole))
    assert [each.length() for each in joined] == pytest.approx([each.length() for each in expected], rel=1e-6)


def test_a_kept_collection_holds_all_its_members(tmp_path):
    mixed = "GeometryCollection (Point (1 1), LineString (0 0, 1 0), Polygon ((3 3, 4 3, 4 4, 3 3)))"
    path = tmp_path / "mixed.csv"
    path.write_text(f'id,WKT\n1,"{mixed}"\n')
    source = QgsVectorLayer(str(path))
    source.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    result = run("nearest", INPUT=source, INPUT_2=points([(9, 9)]), OUTPUT_CRS=PACIFIC, OUTPUT=str(tmp_path / "o.gpkg"))
    point, line, area = result.geometries[0].asGeometryCollection()
    assert tuple(point.asPoint()) == pytest.approx(transformed([(1, 1)], "EPSG:4326", PACIFIC)[0])
    assert (line.length(), area.area()) == pytest.approx((DEGREE, DEGREE**2 / 2), rel=0.01)
