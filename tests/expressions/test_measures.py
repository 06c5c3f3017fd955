"""The functions for length, area and places along a line."""

import numpy as np
import pytest
from qgis.core import NULL, QgsExpression, QgsFeatureRequest, QgsVectorLayer

from support.examples import DEGREE
from support.reference import geographiclib, reference, reference_rows
from support.tools import layer, polygon, run, transformed

BIGQUERY = f"+proj=longlat +R={111195.10117748393 * 180 / np.pi!r}"
LINE = "geom_from_wkt('LineStringZ (179 0 10, -177 0 50)')"


def evaluate(text):
    expression = QgsExpression(text)
    value = expression.evaluate()
    return expression.parserErrorString() or expression.evalErrorString() or (None if value == NULL else value)


def calculate(source, formula):
    return run("native:fieldcalculator", INPUT=source, FIELD_NAME="found", FORMULA=formula).numbers("found")


@pytest.mark.parametrize("size", [1e-4, 0.1, 20])
@pytest.mark.parametrize(("place", "crs"), [((10, 50), 4326), ((180, -17), 4326), ((10, 50), 3857), ((0, -89), 3031)])
def test_lengths_and_areas_agree_with_planimeter(place, crs, size):
    shell, hole = (
        (np.add(place, size * np.array(ring)) + 180) % 360 - 180
        for ring in ([(-1, 0), (1, 0.1), (0.8, 1), (-0.9, 0.7)], [(0, 0.4), (0.3, 0.5), (0, 0.6)])
    )
    rows = [row for ring in (shell, hole) for row in [*ring[:, ::-1], ()]]
    _, perimeters, areas = geographiclib("Planimeter", rows)
    wkt = polygon(*(transformed(ring, "EPSG:4326", f"EPSG:{crs}").tolist() for ring in (shell, hole)))
    source = layer([wkt], f"EPSG:{crs}")
    assert calculate(source, "geodesic_length($geometry)") == pytest.approx([perimeters.sum()], rel=1e-10, abs=1e-3)
    assert calculate(source, "geodesic_area($geometry)") == pytest.approx([areas[0] - areas[1]], rel=1e-9, abs=1e-3)


@pytest.mark.parametrize("name", ["helsinki_buildings", "farms"])
def test_real_polygons_get_what_the_tool_measures(name):
    whole = QgsVectorLayer(f"{reference('real_layers.gpkg')}|layername={name}")
    source = whole.materialize(QgsFeatureRequest().setLimit(400))
    measured = run("measure", INPUT=source)
    usable = ~np.isnan(measured.numbers("area"))
    for field in ("length", "area"):
        found = calculate(source, f"geodesic_{field}($geometry)")
        assert found[usable] == pytest.approx(measured.numbers(field)[usable], rel=1e-9, abs=1e-3)


@pytest.mark.parametrize(
    "wkt",
    [
        "PolygonZM ((0 0 1 2, 0.1 0 1 2, 0 0.1 1 2, 0 0 1 2))",
        "Polygon ((0 0, 0.1 0.1, 0.1 0, 0 0.1, 0 0))",
        "Polygon ((0 60, 0.4 60, 0.4 60.1, 0.2 60.00002, 0 60.1, 0 60))",
        "CurvePolygon (CircularString (0 0, 0.01 0, 0 0))",
        "Polygon ((-180 -10, 180 -10, 180 10, -180 10, -180 -10))",
    ],
    ids=["with Z and M", "bow tie", "crossed by a geodesic's bow", "circle", "band"],
)
def test_awkward_polygons_get_what_the_tool_measures(wkt):
    source = layer([wkt])
    assert calculate(source, "geodesic_area($geometry)") == pytest.approx(
        run("measure", INPUT=source)["area"], rel=1e-9
    )


@pytest.mark.parametrize(
    ("wkt", "degrees"),
    [("LineString (3 4)", 0), ("Point (3 4)", 0), ("Polygon ((0 0, 1 0, 2 0))", 4), ("LineStringM (0 0 7, 2 0 9)", 2)],
)
def test_lengths_of_odd_geometries(wkt, degrees):
    assert evaluate(f"geodesic_length(geom_from_wkt('{wkt}'), 'EPSG:4326')") == pytest.approx(degrees * DEGREE)


def test_bigquerys_answers():
    formulas = {
        "Area": "geodesic_area({a}, {crs})",
        "LineLocatePoint": "geodesic_locate({a}, {b}, {crs}) / geodesic_length({a}, {crs})",
    }
    rows = [row for row in reference_rows("bigquery_geography.csv") if row["operation"] in formulas]
    rows = [row for row in rows if "EMPTY" not in row["a"]]
    assert len(rows) > 15
    for row in rows:
        given = {name: f"geom_from_wkt('{row[name]}')" for name in "ab"}
        found = evaluate(formulas[row["operation"]].format(**given, crs=f"'{BIGQUERY}'"))
        assert found == pytest.approx(row["answer"], rel=1e-9, abs=1e-12), row


def test_places_and_stretches_are_those_of_the_tools():
    source = layer(["MultiLineStringZ ((170 10 0, -170 30 100), (0 0 5, 0 40 9, 20 40 1))"])
    point = run("pointsalong", INPUT=source, DISTANCE=4e6).geometries[1]
    piece = run("splitlines", INPUT=source, START_DISTANCE=5e5, END_DISTANCE=4e6).geometries[0]
    line = f"geom_from_wkt('{next(source.getFeatures()).geometry().asWkt()}')"
    assert evaluate(f"geodesic_interpolate({line}, 4e6, 'EPSG:4326')").asWkt() == point.asWkt()
    assert evaluate(f"geodesic_substring({line}, 5e5, 4e6, 'EPSG:4326')").asWkt() == piece.asWkt()
    assert evaluate(f"geodesic_locate({line}, geom_from_wkt('{point.asWkt()}'), 'EPSG:4326')") == pytest.approx(
        4e6, abs=1e-4
    )


def test_a_stretch_is_cut_at_the_antimeridian():
    found = evaluate(f"geodesic_substring({LINE}, {DEGREE * 0.8}, {DEGREE * 1.2}, 'EPSG:4326')")
    assert found.asWkt(6).partition("(")[2] == "(179.8 0 18, 180 0 20),(-180 0 20, -179.8 0 22))"


@pytest.mark.parametrize(
    "call",
    [
        f"interpolate({LINE}, -1",
        f"interpolate({LINE}, 1e6",
        f"substring({LINE}, 20, 10",
        f"substring({LINE}, 1e6, 2e6",
        "area(geom_from_wkt('Polygon EMPTY')",
    ],
)
def test_what_is_not_there_is_null(call):
    assert evaluate(f"geodesic_{call}, 'EPSG:4326')") is None


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("length('text'", "A geometry is needed"),
        ("length(geom_from_wkt('LineString (500000 0, 500001 1)')", "is not a place"),
        ("area(geom_from_wkt('Polygon ((0 95, 0.1 95, 0 95.1, 0 95))')", "is not a place"),
        ("interpolate(make_point(0, 0), 1", "A line or a polygon is needed"),
        (f"interpolate({LINE}, 'far'", "far"),
        (f"locate({LINE}, {LINE}", "A single point is needed"),
    ],
)
def test_bad_input_is_named(call, message):
    assert message in evaluate(f"geodesic_{call}, 'EPSG:4326')")
