"""The route between two places, and lines between named places."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProperty,
    QgsReferencedPointXY,
)

from support.geometry import parts, segment_lengths
from support.reference import geographiclib, metres_between, reference, reference_rows
from support.tools import layer, points, read, run, table, transformed

MERCATOR = 6378137 * np.radians(-0.46).item(), 6378137 * np.arcsinh(np.tan(np.radians(51.47))).item()


@pytest.mark.parametrize(
    "start",
    [
        "51.47N 0.46W",
        "W 0°27'36\", N 51°28'12\"",
        "-0.46,51.47 [EPSG:4326]",
        "{},{} [EPSG:3857]".format(*MERCATOR),
        lambda: QgsReferencedPointXY(QgsPointXY(*MERCATOR), QgsCoordinateReferenceSystem("EPSG:3857")),
        QgsPointXY(-0.46, 51.47),
        QgsProperty.fromExpression("make_point(-0.46, 51.47)"),
        QgsProperty.fromExpression("'51.47N ' || '0.46W'"),
    ],
)
def test_a_place_in_any_spelling(start):
    azimuth, onwards, distance = geographiclib("GeodSolve", [(51.47, -0.46, 40.64, -73.78)], "-i")[:, 0]
    result = run("route", START=start() if callable(start) else start, END="40.64N 73.78W", UNITS=1)
    expected = pytest.approx([distance / 1000, azimuth + 360, onwards + 180], abs=1e-6)
    assert [result.outputs[name] for name in ("DISTANCE", "AZIMUTH", "BACK_AZIMUTH")] == expected
    assert result["distance"] + result["azimuth"] + result["back_az"] == expected
    assert (result.layer.crs().authid(), result.warnings) == ("EPSG:4326", "")
    assert {"Start: 51.470000° N, 0.460000° W", "End: 40.640000° N, 73.780000° W"} <= set(result.log.infos)
    assert f"is {distance / 1000:,.3f} km. The route sets out at {azimuth + 360:.2f}°" in "".join(result.log.infos)


@pytest.mark.parametrize("text", ["-0.46,51.47", "51.47, -0.46"])
def test_two_bare_numbers_get_a_warning_with_the_order_that_was_taken(text):
    result = run("route", START=text, END="51.47N 0.46W")
    assert "was read as 51.470000° N, 0.460000° W" in result.warnings
    assert (result.outputs["DISTANCE"], result["azimuth"]) == (0, [None])


@pytest.mark.parametrize(
    "start, cause", [("London", "London"), ("0,95 [EPSG:4326]", "not a place"), ("0,0 [x]", "CRS")]
)
def test_a_bad_place_names_its_box(start, cause):
    with pytest.raises(QgsProcessingException, match=rf"'Start' \(START\): .*{cause}"):
        run("route", START=start, END="0N 0E")


def test_a_rhumb_route_over_the_date_line_from_the_command_line(profile, tmp_path):
    ends = {"START": "10N 170E", "END": "20S 150W"}
    results = profile.run("geodesy:route", **ends, METHOD=1, UNITS=3, AZIMUTH_UNITS=1, OUTPUT=tmp_path / "route.gpkg")
    azimuth, distance, _ = geographiclib("RhumbSolve", [(10, 170, -20, -150)], "-i")[:, 0]
    assert (results["DISTANCE"], results["AZIMUTH"]) == pytest.approx((distance / 1852, azimuth / 0.9), abs=1e-6)
    assert len(parts(read(results["OUTPUT"]).geometries[0])) == 2


def test_a_routes_grid_north_is_that_of_the_map_that_it_was_clicked_on():
    ends = {"START": "200000,6000000 [EPSG:32632]", "END": "200010,6000010 [EPSG:32632]"}
    assert run("route", **ends, NORTH=1)["azimuth"] == pytest.approx([45], abs=1e-4)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_a_route_to_each_format(suffix, tmp_path):
    result = run("route", START="0N 0E", END="0N 1E", OUTPUT=str(tmp_path / f"route.{suffix}"))
    assert result["distance"] == pytest.approx([111319.491], abs=1e-3)


def connect(rows, places, **options):
    return run("connectplaces", INPUT=rows, FROM_FIELD="a", TO_FIELD="b", PLACES=places, PLACES_FIELD="n", **options)


def test_names_that_are_missing_or_stand_for_two():
    places = points([(0, 0), (1, 0), (2, 0), (3, 0), (0, 0), (9, 9)], n=["A", " B ", "C", "C", "A", None])
    result = connect(table(a=["A ", "A", "a", None], b=["B", "C", "B", "B"]), places)
    assert result["distance"] == pytest.approx([111319.491, None, None, None], abs=1e-3)
    assert (result.problems, [each.isNull() for each in result.geometries]) == (3, [False, True, True, True])
    assert "'b' stands for more than one place (id: 2 'C')" in result.warnings
    assert "'a' is not among the places (id: 3 'a')" in result.warnings


def test_lines_are_in_the_crs_of_the_places():
    ends = transformed([(170, 10), (-170, 10)], "EPSG:4326", "EPSG:3832")
    result = connect(layer(["Point (0 0)"], a=[1.0], b=["2"]), points(ends, "EPSG:3832", n=[1, 2]))
    (line,) = parts(result.geometries[0])
    assert (result.layer.crs().authid(), line[[0, -1]]) == ("EPSG:3832", pytest.approx(ends, abs=1e-3))


def test_real_routes_from_airport_codes():
    known = {row["iata"]: (row["lon"], row["lat"]) for row in reference_rows("airports.csv")}
    routes = [row for row in reference_rows("routes.csv")[::100] if {row["origin"], row["dest"]} <= known.keys()]
    airports = run("importcoordinates", FILE=str(reference("airports.csv"))).layer
    rows = table(a=[row["origin"] for row in routes], b=[row["dest"] for row in routes])
    result = run("connectplaces", INPUT=rows, FROM_FIELD="a", TO_FIELD="b", PLACES=airports, PLACES_FIELD="iata")
    expected = metres_between(*np.array([known[row["origin"]] + known[row["dest"]] for row in routes]).T)
    assert result.numbers("distance") == pytest.approx(expected, abs=1e-3)
    drawn = [np.concatenate(list(map(segment_lengths, parts(each)))).sum() for each in result.geometries]
    assert np.array(drawn) == pytest.approx(expected, abs=1e-3)


def test_lines_from_coordinates_names_the_boxes_to_fill():
    with pytest.raises(QgsProcessingException, match=r"'Start x field' \(FROM_X_FIELD\) and 'Start y field'"):
        run("xytoline", INPUT=table(x=[1.0], y=[1.0]), TO_X_FIELD="x", TO_Y_FIELD="y")


@pytest.mark.parametrize("x, warned", [(9.0, True), (500e3, False)])
def test_degrees_under_a_projected_crs_get_a_warning(x, warned):
    fields = {"FROM_X_FIELD": "x", "FROM_Y_FIELD": "y", "TO_X_FIELD": "x", "TO_Y_FIELD": "z"}
    result = run("xytoline", INPUT=table(x=[1.0, x], y=[45.0, 46.0], z=[47.0, 48.0]), **fields, CRS="EPSG:32632")
    assert ("'x' and 'y' look like degrees" in result.warnings) == warned


@pytest.mark.parametrize("start", [QgsGeometry(), QgsProperty.fromExpression("NULL")])
def test_no_place_is_not_taken_for_0_0(start):
    with pytest.raises(QgsProcessingException, match="START"):
        run("route", START=start, END="1N 1E")
