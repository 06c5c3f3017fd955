import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from geodesy_toolbox.processing_provider.algorithms import points_along as tool
from support.examples import DEGREE
from support.reference import GEOD, degrees_between, geographiclib, metres_between, random_places, reference_rows
from support.tools import layer, lines, polygon, run, transformed

KILOMETRES, CUSTOM = 1, 7
EQUATOR = "LineString (0 0, 1 0)"


def along(*wkts, **options):
    return run("pointsalong", INPUT=layer(wkts), **options)


@pytest.mark.parametrize(("method", "solver"), [(0, "GeodSolve"), (1, "RhumbSolve")])
def test_points_and_courses_agree_with_geographiclib(method, solver, monkeypatch):
    monkeypatch.setattr(tool, "_POINTS_AT_ONCE", 97)
    lon, lat = (each.reshape(20, 4) for each in random_places(np.random.default_rng(1), 80))
    ends = np.stack([lat[:, :-1], lon[:, :-1], lat[:, 1:], lon[:, 1:]], axis=-1)
    inverse = geographiclib(solver, ends.reshape(-1, 4), "-i")
    azimuth, length = inverse[0].reshape(20, 3), inverse[2 - method].reshape(20, 3)
    starts, expected = [], []
    for line, after in enumerate(np.cumsum(length, axis=1)):
        for number, distance in enumerate([*np.arange(12_345, after[-1], 777_000), after[-1]]):
            leg = min(np.searchsorted(after, distance), 2)
            starts.append([*ends[line, leg, :2], azimuth[line, leg], distance - after[leg] + length[line, leg]])
            expected.append([number + 1, distance, after[-1] - distance])
    direct = geographiclib(solver, starts)

    source = lines(np.stack([lon, lat], axis=-1))
    result = run("pointsalong", INPUT=source, DISTANCE=777_000, START_OFFSET=12_345, METHOD=method)
    assert result.names == ["point", "along", "to_go", "azimuth", "point_lon", "point_lat"]
    assert np.column_stack(list(map(result.numbers, result.names[:3]))) == pytest.approx(np.array(expected), abs=1e-6)
    assert metres_between(*result.xy.T, direct[1], direct[0]).max() < 1e-5
    assert result.xy.T.tolist() == [result["point_lon"], result["point_lat"]]
    assert degrees_between(result["azimuth"], np.array(starts)[:, 2] if method else direct[2]).max() < 1e-9


def test_the_aviation_formularys_waypoint():
    given = {row["quantity"]: row["value"] for row in reference_rows("aviation_formulary.csv")}
    route = lines([[(given[f"{name}_lon"], given[f"{name}_lat"]) for name in "ab"]])
    sphere = {"EARTH_MODEL": CUSTOM, "SEMI_MAJOR": given["sphere_radius"], "INVERSE_FLATTENING": 0}
    waypoint = run("pointsalong", INPUT=route, PARTS=5, **sphere).xy[2]
    half_a_thousandth_of_a_minute = 0.0005 / 60
    expected = [given["lon_at_40_percent"], given["lat_at_40_percent"]]
    assert waypoint == pytest.approx(expected, abs=half_a_thousandth_of_a_minute)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"DISTANCE": 50, "UNITS": KILOMETRES}, [0, 50, 100, DEGREE / 1000]),
        ({"DISTANCE": 50e3, "INCLUDE_END": False}, [0, 50e3, 100e3]),
        ({"DISTANCE": 50, "START_OFFSET": 20, "UNITS": KILOMETRES}, [20, 70, DEGREE / 1000]),
        ({"DISTANCE": DEGREE / 2 - 1e-6}, [0, DEGREE / 2, DEGREE]),
        ({"DISTANCE": DEGREE / 2 + 1e-6}, [0, DEGREE / 2, DEGREE]),
        ({"DISTANCE": DEGREE / 2 + 1e-6, "INCLUDE_END": False}, [0, DEGREE / 2, DEGREE]),
        ({"DISTANCE": 1e300}, [0, DEGREE]),
        ({"DISTANCE": 1, "START_OFFSET": 1e6}, [DEGREE]),
        ({"PARTS": 3}, [0, DEGREE / 3, 2 * DEGREE / 3, DEGREE]),
        ({"PARTS": 2, "INCLUDE_END": False}, [0, DEGREE / 2]),
    ],
)
def test_where_the_points_lie_and_the_end_never_twice(options, expected):
    result = along(EQUATOR, **options)
    assert (result["along"], result.warnings) == (pytest.approx(expected, abs=1e-5), "")


def test_the_count_runs_on_over_gaps_with_z_and_m():
    result = along("MultiLineStringZM ((0 0 0 10, 1 0 100 20), (5 0 0 0, 5 0 0 0, 8 0 30 3))", PARTS=8)
    places = np.array([[(p := each.constGet()).x(), p.z(), p.m()] for each in result.geometries])
    assert places[:4] == pytest.approx(np.array([[0, 0, 10], [0.5, 50, 15], [5, 0, 0], [5.5, 5, 0.5]]))
    assert (places[-1].tolist(), result["point"], result["to_go"][-1]) == ([8, 30, 3], list(range(1, 10)), 0)


def test_at_a_vertex_the_course_is_the_next_legs():
    result = along("LineString (0 0, 1 0, 1 1, 1 1)", DISTANCE=DEGREE, AZIMUTH_UNITS=1)
    assert (result["azimuth"], result.xy.tolist()) == ([100, 0, 0], [[0, 0], [1, 0], [1, 1]])


@pytest.mark.parametrize("method", [0, 1])
def test_at_a_pole_the_course_refers_to_the_points_own_meridian(method):
    result = along("LineString (30 80, 0 90)", "LineString (0 90, 30 80)", PARTS=1, METHOD=method)
    assert (result.xy.tolist(), result["azimuth"]) == ([[30, 80], [30, 90], [30, 90], [30, 80]], [0, 0, 180, 180])


def test_rings_are_walked_one_after_the_other_but_not_their_cuts():
    shell, hole = [(0, 0), (9, 0), (9, 9), (0, 9)], [(1, 1), (1, 2), (2, 2)]
    perimeter = sum(GEOD.polygon_area_perimeter(*zip(*ring))[1] for ring in (shell, hole))
    result = along(polygon(shell, hole), PARTS=4)
    assert (result["along"][-1], result.xy[[0, -1]].tolist()) == (pytest.approx(perimeter), [[0, 0], [1, 1]])
    cut = "MultiPolygon (((179 0, 180 0, 180 1, 179 0)), ((-180 0, -179 0, -180 1, -180 0)))"
    assert along(cut, PARTS=1)["to_go"][0] == pytest.approx(GEOD.polygon_area_perimeter([179, 181, 180], [0, 0, 1])[1])


def test_edges_may_follow_a_parallel():
    result = along("LineString (0 60, 20 60)", PARTS=4, EDGES=1)
    assert result.xy == pytest.approx(np.array([(lon, 60) for lon in range(0, 21, 5)]), abs=2e-7)


def test_a_projected_line_keeps_its_ends_and_runs_north_on_its_grid():
    ends = [(700_000.125, 5_500_000.5), (700_000.125, 5_500_100.5)]
    result = run("pointsalong", INPUT=lines([ends], "EPSG:32632"), PARTS=2, NORTH=1)
    assert list(map(tuple, result.xy[::2])) == ends
    assert result["point_lon"] == pytest.approx(transformed(result.xy, "EPSG:32632", "EPSG:4326")[:, 0])
    assert degrees_between(result["azimuth"], 0).max() < 1e-4


def test_each_row_may_have_its_own_spacing_and_a_bad_one_keeps_its_row():
    source = layer([EQUATOR] * 4 + [None, "LineString (3 3, 3 3)"], step=["100", "0", "x", None, "1", "1"])
    result = run("pointsalong", INPUT=source, DISTANCE_FIELD="step", UNITS=KILOMETRES)
    assert (result["point"], result.problems) == ([1, 2, 3, None, None, None, None, 1], 4)
    assert (result["azimuth"][-1], result.geometries[-1].asWkt()) == (None, "Point (3 3)")
    assert result.warnings.count("the spacing is not greater than zero") == 1
    assert len(along(EQUATOR, DISTANCE=QgsProperty.fromExpression("6e4"))) == 3
    result = along(EQUATOR, "LineString (0 0, 2 0)", DISTANCE=1e6, START_OFFSET=2e5, INCLUDE_END=False)
    assert (result["along"], result.problems) == ([None, 2e5], 1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "Give either"),
        ({"DISTANCE": 0}, "greater than zero"),
        ({"PARTS": 0}, "PARTS"),
        ({"DISTANCE": 1, "START_OFFSET": -1}, "START_OFFSET"),
        ({"DISTANCE": 0.01}, "at least 11,131,951 points"),
        ({"DISTANCE": 1e-320}, "the limit is 10,000,000"),
        ({"PARTS": 2_000_000_000}, "the limit is 10,000,000"),
    ],
)
def test_what_is_refused(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        along(EQUATOR, **options)


def test_too_many_points_in_all_are_refused_before_any_is_written(monkeypatch):
    monkeypatch.setattr(tool, "Output", None)
    with pytest.raises(QgsProcessingException, match="the limit is"):
        along(*[EQUATOR] * 6000, DISTANCE=60)


def test_what_is_ignored_is_said():
    assert "parts is ignored" in along(EQUATOR, DISTANCE=1e5, PARTS=7).warnings
    assert "offset is ignored" in along(EQUATOR, PARTS=7, START_OFFSET=5).warnings
