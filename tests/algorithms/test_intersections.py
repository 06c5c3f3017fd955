import re

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.algorithms.intersections import solver
from support.reference import GEOD, metres_between, random_places, reference_rows
from support.tools import layer, lines, points, run, transformed


def meet(one, other, **options):
    return run("intersections", INPUT=layer([_wkt(one)]), INTERSECT=layer([_wkt(other)]), **options)


def _wkt(text):
    return f"MultiLineString ({text})" if "(" in text else f"LineString ({text})"


def ends(row, prefix):
    return [(row[f"{prefix}_lon1"], row[f"{prefix}_lat1"]), (row[f"{prefix}_lon2"], row[f"{prefix}_lat2"])]


@pytest.mark.parametrize(
    "one, other, expected",
    [
        ("-60 50, 60 50", "0 40, 0 80", [(0, 67.266734, "cross")]),
        ("170 0, -170 0", "175 -5, 175 5", [(175, 0, "cross")]),
        ("170 0, -170 0", "0 -5, 0 5", []),
        ("0 0, 1 0", "5 -1, 5 1", []),
        ("0 0, 40 0", "20 0, 60 0", [(20, 0, "overlap"), (40, 0, "overlap")]),
        ("0 0, 10 0, 30 0, 40 0", "60 0, 35 0, 20 0", [(20, 0, "overlap"), (40, 0, "overlap")]),
        ("5 5, 50 40, 70 0", "5 5, 50 40, 70 0", [(5, 5, "overlap"), (70, 0, "overlap")]),
        ("0 0, 40 0", "5 -5, 10 0, 20 0, 25 5, 25 -5", [(10, 0, "overlap"), (20, 0, "overlap"), (25, 0, "cross")]),
        ("(170 0, 180 0), (-180 0, -170 0)", "175 0, -175 0", [(175, 0, "overlap"), (-175, 0, "overlap")]),
        ("(0 0, 1 0), (2 0, 3 0)", "-1 0, 9 0", [(lon, 0, "overlap") for lon in range(4)]),
        ("0 0, 1 0", "2 0, 3 0", []),
        ("0 0, 1 0", "1 0, 3 0", [(1, 0, "touch")]),
        ("0 0, 10 10", "10 10, 20 0", [(10, 10, "touch")]),
        ("0 0, 10 0", "5 0, 5 5", [(5, 0, "touch")]),
        ("0 0, 10 0", "5 0.00000001, 5 5", []),  # a millimetre short
        ("0 0, 5 0, 5 0, 10 0", "5 -5, 5 0, 6 5", [(5, 0, "cross")]),
        ("(170 0, 180 0), (-180 0, -170 0)", "180 -5, 180 5", [(180, 0, "cross")]),
        ("0 0, 10 0, 0 0", "5 -1, 5 1", [(5, 0, "cross")]),
        ("0 -1, 0 1, 1 1, 1 -1", "-5 0, 5 0", [(0, 0, "cross"), (1, 0, "cross")]),
        ("0 80, 180 80", "90 80, -90 80", [(0, 90, "cross")]),
        ("0 0, 180 0", "90 80, -90 80", [(0, 90, "cross")]),
        ("0 -89.9, 0 89.9", "-89.7 0, 89.6 0", [(0, 0, "cross")]),
    ],
)
@pytest.mark.parametrize("swap", [False, True])
def test_cases(one, other, expected, swap):
    result = meet(other, one) if swap else meet(one, other)
    assert len(result) == len(expected)
    for lon, lat, kind in expected:
        nearest = metres_between(*result.xy.T, lon, lat)
        assert result["kind"][nearest.argmin()] == kind
        assert nearest.min() < 0.1
    assert set(result["on_paths"]) <= {True}
    assert set(result["rank"]) <= {None}
    assert result.problems == 0


def test_distances_and_angles():
    result = meet("(-9 0, -8 0), (0 0, 5 0)", "2 60, 2 61, 2 -1", UNITS=1)
    assert result["input_dist"] == pytest.approx([3 * 111.3194908], abs=1e-6)
    assert result["other_dist"] == pytest.approx([111.420728 + GEOD.inv(2, 61, 2, 0)[2] / 1000], abs=1e-6)
    assert result["angle"] == pytest.approx([90])
    assert meet("0 80, 180 80", "30 80, -150 80")["angle"] == pytest.approx([30])


def test_extended():
    result = meet("0 0, 1 0", "5 -1, 5 1", EXTEND=True)
    assert (result["rank"], result["on_paths"]) == ([1, 2], [False, False])
    assert result.xy.ravel() == pytest.approx([5, 0, -175, 0], abs=1e-9)
    assert result["input_dist"] == pytest.approx([5 * 111319.4907933, -175 * 111319.4907933], abs=1e-3)


def test_the_nearest_crossing_of_lines_that_are_nearly_one():
    """Several crossings are about half a circuit away. The answer is that of GeographicLib's IntersectTool -c."""
    middles = [(-119.0312274, -7.7381645, 74.955006), (60.8424291, 7.6461441, 285.5316527)]
    result = run(
        "intersections",
        INPUT=lines([[GEOD.fwd(*each, step)[:2] for step in (-1e6, 1e6)] for each in middles]),
        EXTEND=True,
    )
    assert [result["input_dist"][0] - 1e6, result["other_dist"][0] - 1e6] == pytest.approx(
        [464239.020, 19559615.939], abs=1e-3
    )


@pytest.mark.parametrize("other", ["20 0, 60 0", "100 0, 90 0", "179.8 0, 179.9 0"])
def test_extended_paths_on_one_geodesic_are_left_out(other):
    result = meet("0 0, 40 0", other, EXTEND=True)
    assert (len(result), result.problems) == (0, 1)
    assert "one geodesic" in result.warnings


def test_on_the_sphere_both_points_lie_along_the_cross_product_of_the_normals():
    def unit(lon, lat):
        x, y = np.radians([lon, lat])
        return np.array([np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)])

    axis = np.cross(np.cross(unit(-60, 50), unit(60, 40)), np.cross(unit(3, 40), unit(9, 80)))
    axis *= np.sign(axis[2]) / np.linalg.norm(axis)
    near, far = meet("-60 50, 60 40", "3 40, 9 80", EXTEND=True, EARTH_MODEL=6).xy
    assert [*unit(*near), *unit(*far)] == pytest.approx([*axis, *-axis], abs=1e-12)


def test_without_a_second_layer_each_pair_is_taken_once():
    source = lines(
        [[(0, 0), (9, 0), (5, 5), (5, -5)], [(1, -1), (1, 1)], [(2, -1), (2, 1)], [(1, 0), (1, 0)]], n=list("abcd")
    )
    result = run("intersections", INPUT=source, INPUT_FIELD="n")
    assert (result["input_id"], result["other_id"], result.problems) == (["a", "a"], ["b", "c"], 1)
    assert "no length (id: d)" in result.warnings
    assert len(run("intersections", INPUT=source, EXTEND=True)) == 6


def test_the_result_is_in_the_inputs_crs():
    source = lines([transformed([(-60, 50), (60, 50)], "EPSG:4326", "EPSG:3413")], "EPSG:3413")
    result = run("intersections", INPUT=source, INTERSECT=lines([[(0, 40), (0, 80)]]))
    assert transformed(result.xy, "EPSG:3413", "EPSG:4326")[0] == pytest.approx([0, 67.266734], abs=1e-6)


@pytest.mark.parametrize("extend", [False, True])
def test_a_pair_that_does_not_converge_is_reported_and_not_guessed(extend, monkeypatch):
    monkeypatch.setattr(solver, "_MAX_ROUNDS", 1)
    result = meet("-60 50, 60 50", "3 40, 9 80", EXTEND=extend)
    assert len(result) == 0
    assert re.search(r"did not converge \((id|first ids): 1 & 1\)", result.warnings)


@pytest.mark.parametrize("extend", [False, True])
def test_all_reference_crossings(extend):
    everything = reference_rows("crossings.csv")
    assert len(everything) == 360
    for start in range(0, 360, 20):
        rows = everything[start : start + 20]
        first, second = (lines([ends(row, prefix) for row in rows]) for prefix in "ab")
        result = run("intersections", INPUT=first, INTERSECT=second, EXTEND=extend)
        own = (result.numbers("input_id") == result.numbers("other_id")) & (result.numbers("rank") != 2)
        expected = [row for row in rows if extend or row["on_paths"]]
        assert [rows[int(number) - 1] for number in result.numbers("input_id")[own]] == expected
        lon, lat, a, b, on_paths = (
            [row[name] for row in expected] for name in ("lon", "lat", "a_dist", "b_dist", "on_paths")
        )
        assert metres_between(*result.xy[own].T, lon, lat).max() < 1e-3
        assert result.numbers("input_dist")[own] == pytest.approx(a, abs=1e-3)
        assert result.numbers("other_dist")[own] == pytest.approx(b, abs=1e-3)
        assert result.numbers("on_paths")[own].tolist() == on_paths
        assert result.problems == 0


def test_geographiclibs_lines():
    for row in reference_rows("intersect_lines.csv"):
        starts = [(row[f"lon_{line}"], row[f"lat_{line}"], row[f"azi_{line}"]) for line in "xy"]
        result = run(
            "intersections", INPUT=lines([[start[:2], GEOD.fwd(*start, 1000)[:2]] for start in starts]), EXTEND=True
        )
        found = np.column_stack([result["input_dist"], result["other_dist"]])
        rank = 2 if row["x_m"] > 1e7 else 1
        assert found[rank - 1] == pytest.approx([row["x_m"], row["y_m"]], abs=1)
        assert metres_between(*result.xy[rank - 1], row["lon"], row["lat"]) < 1


def test_geographiclibs_collinear_segments():
    """GeographicLib gives the middle of a shared stretch, or of the gap between two segments."""
    for row in reference_rows("intersect_equatorial_segments.csv"):
        result = meet(f"{row['lon_x1']} 0, {row['lon_x2']} 0", f"{row['lon_y1']} 0, {row['lon_y2']} 0")
        if 0 <= row["x"] <= 40:
            middle = [np.mean(result[name]) / 111319.4907933 for name in ("input_dist", "other_dist")]
            assert middle == pytest.approx([row["x"], row["y"]], abs=1e-9)
        else:
            assert len(result) == 0


def test_densifying_or_swapping_routes_gives_the_same_meetings():
    rows = reference_rows("routes.csv")
    rows = rows[::19] + [row for row in rows if row["origin"] == "HNL" or row["dest"] == "HNL"][:57]
    assert len(rows) == 2000
    routes = [[(row["from_lon"], row["from_lat"]), (row["to_lon"], row["to_lat"])] for row in rows]
    one, other = (lines(routes[side::2], n=range(side, 2000, 2)) for side in (0, 1))

    def meetings(first, second, ids=("input_id", "other_id")):
        result = run("intersections", INPUT=first, INTERSECT=second, INPUT_FIELD="n", INTERSECT_FIELD="n")
        found = sorted(zip(*map(result.__getitem__, (*ids, "kind")), *result.xy.T))
        return [each[:3] for each in found], np.array([each[3:] for each in found]).T

    keys, places = meetings(one, other)
    assert {kind for *_, kind in keys} == {"cross", "touch", "overlap"}
    dense = [run("densify", INPUT=each).layer for each in (one, other)]
    for same_keys, same_places in (meetings(*dense), meetings(other, one, ("other_id", "input_id"))):
        assert same_keys == keys
        assert metres_between(*places, *same_places).max() < 1e-3


@pytest.mark.parametrize("reach", [50, 5e4, 5e6, 1.9e7])
def test_bearings_towards_a_known_point_meet_there(reach):
    rng = np.random.default_rng(16)
    lon, lat = (np.repeat(each, 3) for each in random_places(rng, 30))
    outwards, distance = np.tile([0, 55, 110], 30) + rng.uniform(0, 30, 90), reach * rng.uniform(0.5, 1, 90)
    *stations, bearing = GEOD.fwd(lon, lat, outwards, distance)
    source = points(zip(*stations), bearing=bearing, fix=np.repeat(range(30), 3).tolist())
    result = run("bearingintersections", INPUT=source, AZIMUTH_FIELD="bearing", GROUP_FIELD="fix")
    assert result["group_id"] == np.repeat(range(30), 3).tolist()
    assert metres_between(*result.xy.T, lon, lat).max() < 1e-3
    assert result["input_dist"] == pytest.approx(distance[np.array(result["input_id"]) - 1], abs=1e-3)


def test_bearings_that_diverge_give_nothing_nearby():
    def fix(bearings, **options):
        return run("bearingintersections", INPUT=points([(0, 0), (1, 0)], b=bearings), AZIMUTH_FIELD="b", **options)

    assert min(fix(["N 30 W", "30"])["input_dist"]) > 1.9e7
    assert len(fix([330, 30], MAX_DISTANCE=1e7)) == len(fix([45, 225])) == 0
    assert fix([45, 315], MAX_DISTANCE=100, UNITS=1).xy[0, 0] == pytest.approx(0.5)
    assert "one geodesic" in fix([90, 270]).warnings


@pytest.mark.parametrize("copies", [1, 2, 3])
def test_the_angle_at_a_vertex_is_that_of_the_first_segments(copies):
    """The other line arrives from the east, and leaves almost along the first. UTM keeps angles."""
    line = [(353440, 5500000), (353380, 5499960)]
    other = [(353440, 5499940), (353460, 5500000), (353440, 5500000), (353540, 5500060)]
    result = run("intersections", INPUT=lines([line], "EPSG:32632"), INTERSECT=lines([other] * copies, "EPSG:32632"))
    assert result["angle"] == pytest.approx([np.degrees(np.arctan2(40, 60))] * copies, abs=1e-4)
