import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from support.geometry import assert_no_streak, parts, segment_lengths
from support.reference import degrees_between, metres_between, reference
from support.tools import layer, points, run


@pytest.mark.parametrize(
    "start, options, lon, lat",
    [
        ((-76.6, 39.3), {"AZIMUTH": 90, "DISTANCE": 127, "UNITS": 4}, -76.599551, 39.3),
        ((0, 89), {"AZIMUTH": 0, "DISTANCE": 300, "UNITS": 1}, 180, 88.314084),
        ((-117, 33), {"AZIMUTH": 90, "DISTANCE": 1e6}, -106.335956, 32.543517),
        ((-117, 33), {"AZIMUTH": 90, "DISTANCE": 1e6, "METHOD": 1}, -106.299459, 33),
        ((243, 33), {"AZIMUTH": -90, "DISTANCE": -1e6}, -106.335956, 32.543517),
    ],
)
def test_cases(start, options, lon, lat):
    result = run("destination", INPUT=points([start]), **options)
    assert degrees_between([result["dest_lon"][0], result.xy[0, 0]], lon).max() < 1e-6
    assert [result["dest_lat"][0], result.xy[0, 1]] == pytest.approx([lat, lat], abs=1e-6)
    assert abs(result.xy[0, 0]) <= 180


def test_a_share_of_geodtest():
    lat1, lon1, azi1, lat2, lon2, *_, s12 = np.loadtxt(reference("GeodTest-short.dat.gz"))[::5, :7].T
    result = run("destination", INPUT=points(zip(lon1, lat1), a=azi1, s=s12), AZIMUTH_FIELD="a", DISTANCE_FIELD="s")
    assert metres_between(*result.xy.T, lon2, lat2).max() < 1e-6


def test_the_back_azimuth_points_to_the_start():
    result = run("destination", INPUT=points([(0, 0)] * 3, d=[1e3, -1e3, 0.0]), AZIMUTH=90, DISTANCE_FIELD="d")
    assert result["back_az"] == [270, 90, None]


def test_a_rhumb_line_into_a_pole_is_unusable():
    result = run("destination", INPUT=points([(0, 85), (0, 0)]), AZIMUTH=30, DISTANCE=1e6, METHOD=1)
    assert result.problems == 1
    assert result["dest_lat"][0] is None
    assert result.geometries[0].isNull()
    assert "pole" in result.warnings


def test_fields_hold_text_and_win_over_numbers():
    source = points([(0, 0)] * 4, az=["N 90°00' E", "270", "north-ish", None], d=["111,319491", "111.319491", "1", "1"])
    result = run("destination", INPUT=source, AZIMUTH=5, AZIMUTH_FIELD="az", DISTANCE=9, DISTANCE_FIELD="d", UNITS=1)
    assert result["dest_lon"] == pytest.approx([1, -1, None, None])
    assert result.problems == 2
    assert "'az' is empty (id: 4)" in result.warnings
    assert "'az' cannot be read as an angle of this kind, such as 45.5 or 45°30' (id: 3)" in result.warnings


def test_a_comma_that_could_mark_thousands_is_pointed_out():
    result = run("destination", INPUT=points([(0, 0)], d=["1,500"]), AZIMUTH=0, DISTANCE_FIELD="d")
    assert "1,500" in result.warnings


def test_numbers_given_as_text_are_read_like_fields():
    result = run("destination", INPUT=points([(0, 0)]), AZIMUTH="N 90 W", DISTANCE="111,3194908", UNITS=1)
    assert result["dest_lon"] == pytest.approx([-1])


def test_data_defined_numbers():
    azimuth, distance = QgsProperty.fromExpression("n * 90"), QgsProperty.fromExpression("$x * 111319.4907932")
    result = run("destination", INPUT=points([(1, 0), (2, 0)], n=[1, 3]), AZIMUTH=azimuth, DISTANCE=distance)
    assert result["dest_lon"] == pytest.approx([2, 0], abs=1e-9)


@pytest.mark.parametrize(
    "options, message",
    [
        ({"DISTANCE": 1}, r"Give either .*AZIMUTH.*AZIMUTH_FIELD"),
        ({"DISTANCE": 1, "AZIMUTH_FIELD": "nope"}, "has no field 'nope'"),
        ({"DISTANCE": "far", "AZIMUTH": 0}, r"DISTANCE\): 'far' is not a number"),
        ({"DISTANCE": 1e308, "AZIMUTH": 0, "UNITS": 1}, "too large"),
        ({"DISTANCE": float("inf"), "AZIMUTH": 0}, "DISTANCE"),
        ({"DISTANCE": 1, "AZIMUTH": QgsProperty.fromExpression("1 +")}, "expression"),
    ],
)
def test_bad_parameters(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("destination", INPUT=points([(0, 0)]), **options)


@pytest.mark.parametrize("as_lines", [False, True])
def test_z_and_m_are_kept(as_lines):
    result = run("destination", INPUT=layer(["PointZM (0 0 7 8)"]), AZIMUTH=90, DISTANCE=1e5, DRAW_LINES=as_lines)
    assert {(vertex.z(), vertex.m()) for vertex in result.geometries[0].vertices()} == {(7, 8)}


@pytest.mark.parametrize("max_length", [None, 1e9])
def test_a_line_may_go_more_than_half_way_round(max_length):
    result = run(
        "destination", INPUT=points([(10, 20)]), AZIMUTH=70, DISTANCE=3.5e7, DRAW_LINES=True, MAX_LENGTH=max_length
    )
    drawn = parts(result.geometries[0])
    assert sum(segment_lengths(part).sum() for part in drawn) == pytest.approx(3.5e7, abs=1e-3)
    assert drawn[-1][-1].tolist() == [result["dest_lon"][0], result["dest_lat"][0]]
    for part in drawn:
        assert_no_streak(part)


def test_a_rhumb_line_circles_the_pole_as_often_as_it_should():
    """The parallel at 89.9° is 70.18 km long."""
    result = run("destination", INPUT=points([(0, 89.9)]), AZIMUTH=90, DISTANCE=3 * 70180, METHOD=1, DRAW_LINES=True)
    assert result.geometries[0].length() == pytest.approx(3 * 360, abs=0.1)


def test_meridian_arc():
    source = points([(5, 90), (5, 61), (5, 60), (0, 0)], start=["0", "60 00 N", "61", "91"])
    result = run("meridianarc", INPUT=source, FROM_LATITUDE_FIELD="start")
    assert result["arc"] == pytest.approx([10001965.729, 111420.728, -111420.728, None], abs=1e-3)
    assert run("meridianarc", INPUT=source, FROM_LATITUDE=60, UNITS=1)["arc"][1] == pytest.approx(111.420728, abs=1e-6)
