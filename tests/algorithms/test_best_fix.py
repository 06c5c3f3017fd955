"""geodesy:bestfix in the awkward cases, with other units, and drawn."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException
from scipy import stats

from geodesy_toolbox.geodesy_plugin.calc.algorithms.fixes import descent
from support.fixes import Survey
from support.geometry import assert_no_streak, geodesic_area, rings
from support.reference import GEOD, degrees_between, metres_between
from support.tools import layer, points, run, transformed

PAIR = [(7, 47), (7.01, 47)]
ROW = [(0, 0), (0.01, 0), (0.02, 0)]
BOTH = {"AZIMUTH_FIELD": "a", "RANGE_FIELD": "r", "AZIMUTH_ERROR": 1, "RANGE_ERROR": 10}


def bearings(places, azimuths, crs="EPSG:4326", **options):
    return run("bestfix", INPUT=points(places, crs, a=azimuths), AZIMUTH_FIELD="a", **options)


def miss(result, lon, lat):
    return metres_between(result["fix_lon"], result["fix_lat"], lon, lat)


@pytest.mark.parametrize(
    "places, azimuths, cause",
    [
        (PAIR[:1], [10], "single station"),
        ([(7, 47), (7, 47), (7, 47)], [10, 20, 30], "single station"),
        (PAIR, [0, 0], "parallel"),
        (PAIR, [45, 45], "parallel"),
        (PAIR, [0, 180], "parallel"),
        (ROW, [0, 0, 0], "parallel"),
        (ROW, [90, 90, 270], "parallel"),
        (PAIR, [330, 30], "behind"),
        (PAIR, [45, 170], "behind"),
        (ROW, [350, 0, 10], "behind"),
        ([(0, 0), (0.02, 0), (0.01, 0.011)], [45, 315, 10], "on one of the stations"),
    ],
)
def test_bearings_that_fix_no_place_keep_a_row_and_name_the_cause(places, azimuths, cause):
    source = points([*places, *PAIR], a=[*azimuths, 45, 315], g=["bad"] * len(places) + ["good"] * 2)
    result = run("bestfix", INPUT=source, AZIMUTH_FIELD="a", GROUP_FIELD="g")
    assert (result["group_id"], result["count"], result.problems) == (["bad", "good"], [len(places), 2], 1)
    assert (result["solution"], result["fix_lon"]) == ([None, 1], [None, pytest.approx(7.005)])
    assert [each.isNull() for each in result.geometries] == [True, False]
    assert any(cause in each and "id: bad" in each for each in result.log.warnings)
    with pytest.raises(QgsProcessingException, match=cause):
        bearings(places, azimuths)


@pytest.mark.parametrize("north", [1, 2])
def test_equal_readings_are_parallel_from_any_north(north):
    with pytest.raises(QgsProcessingException, match="parallel"):
        bearings([(7e5, 5.2e6), (7.01e5, 5.2e6)], [20, 20], "EPSG:32632", NORTH=north, DATE="2026-07-01")


def test_a_search_that_does_not_end_is_reported(monkeypatch):
    monkeypatch.setattr(descent, "_MOST_ROUNDS", 1)
    with pytest.raises(QgsProcessingException, match="did not converge"):
        bearings(ROW, [45, 5, 315])


def test_one_station_with_a_bearing_and_a_range_fixes_a_place():
    result = run("bestfix", INPUT=points([(7, 47)], a=[30], r=[5000]), **BOTH)
    lon, lat, back = GEOD.fwd(7, 47, 30, 5000)
    assert miss(result, lon, lat) < 1e-6
    radius = np.sqrt(stats.chi2.ppf(0.95, 2))
    expected = [2, radius * 5000 * np.radians(1), radius * 10, (back + 90) % 180]
    assert [result[name][0] for name in ("count", "semi_major", "semi_minor", "major_az")] == pytest.approx(expected)


def test_two_observations_have_an_ellipse_only_with_a_given_error():
    unknown = bearings(PAIR, [45, 315], DRAW_ELLIPSES=True)
    assert [unknown[name] for name in ("semi_major", "semi_minor", "major_az")] == [[None]] * 3
    assert unknown.problems == 0
    assert unknown.geometries[0].isNull()
    assert "no ellipse unless" in unknown.warnings
    result = Survey.around(7, 47, [[180, 270]], [1000, 2000]).fix("a", AZIMUTH_ERROR=1, CONFIDENCE=50)
    radius = np.sqrt(stats.chi2.ppf(0.5, 2)) * np.radians(1)
    assert result["semi_major"] + result["semi_minor"] == pytest.approx([2000 * radius, 1000 * radius])
    assert degrees_between(2 * result["major_az"][0], 0) < 1e-6
    assert result.warnings == ""


def test_ranges_from_stations_in_line_give_both_mirror_images():
    distance = metres_between(*np.transpose(ROW), 0.004, 0.007) + np.array([0.3, -0.2, 0.1])
    result = run("bestfix", INPUT=points(ROW, r=distance), RANGE_FIELD="r")
    assert (result["solution"], result["count"]) == ([1, 2], [3, 3])
    assert sorted(result["fix_lat"]) == pytest.approx([-0.007, 0.007], abs=1e-5)
    assert "equally well" in result.warnings


def test_a_mirror_image_that_is_only_a_little_worse_is_warned_of():
    places = [(0, 0), (0.01, 0.0001), (0.02, 0)]
    source = points(places, r=metres_between(*np.transpose(places), 0.01, 0.01))
    doubtful, sure = (run("bestfix", INPUT=source, RANGE_FIELD="r", RANGE_ERROR=error) for error in (8, 1))
    assert doubtful["fix_lat"] == sure["fix_lat"] == [pytest.approx(0.01)]
    assert "almost as well" in doubtful.warnings
    assert sure.warnings == ""


def test_a_large_error_does_not_merge_two_crossings():
    source = points([(0, 0), (0.01, 0)], r=[557, 557])
    assert run("bestfix", INPUT=source, RANGE_FIELD="r", RANGE_ERROR=100)["solution"] == [1, 2]


def test_circles_that_touch_give_one_place_and_a_warning():
    result = Survey.around(7, 47, [[30, 210]], [1000, 2000]).fix("r", RANGE_ERROR=1)
    assert len(result) == 1
    assert miss(result, 7, 47) < 0.05  # A rounding error of 0.1 µm in a range moves it by 1 cm.
    assert "round the globe" in result.warnings or "rough guide" in result.warnings


def test_an_ellipse_that_would_reach_round_the_globe_is_null():
    result = Survey.around(7, 47, [[30, 30.1]], 2e6).fix("a", AZIMUTH_ERROR=5, DRAW_ELLIPSES=True)
    assert (result["semi_major"], result["semi_minor"], result.problems) == ([None], [None], 0)
    assert miss(result, 7, 47) < 1e-3
    assert "round the globe" in result.warnings


@pytest.mark.parametrize("kinds, error", [("a", {"AZIMUTH_ERROR": 1}), ("r", {"RANGE_ERROR": 10})])
def test_robust_estimators_resist_a_wild_observation_and_name_it(kinds, error):
    survey = Survey.around(7, 47, [[0, 70, 130, 200, 290]], 3000)
    survey.azimuth[0, 2] += 40
    survey.range[0, 2] += 900
    plain, huber, andrews = (survey.fix(kinds, ESTIMATOR=estimator, **error) for estimator in range(3))
    assert miss(andrews, 7, 47) < 1e-3 < miss(huber, 7, 47) < miss(plain, 7, 47) / 5
    assert "too large for the given error" in plain.warnings
    assert all("half its weight (id: 3)" in each.warnings for each in (huber, andrews))


def test_andrews_blames_none_of_three_bearings_that_disagree():
    result = bearings(ROW, [45, 25, 315], ESTIMATOR=2, AZIMUTH_ERROR=0.5)
    assert result["solution"] == [1, 2, 3]
    assert "half its weight" not in result.warnings


def test_a_large_group_of_repeated_readings():
    rng = np.random.default_rng(5)
    survey = Survey.around(7, 47, [[180] * 5000 + [250] * 3], 3000).with_noise(rng, 1, 0)
    result = survey.fix("a")
    assert result["count"] == [5003]
    assert miss(result, 7, 47) < result["semi_major"][0] < 100


def test_groups_may_be_scattered_over_many_batches():
    lon = np.linspace(-170, 170, 2600)
    survey = Survey.around(lon, 10, [[180, 250]], 3000)
    source = points(zip(survey.lon.T.ravel(), survey.lat.T.ravel()), a=survey.azimuth.T.ravel(), g=np.tile(-lon, 2))
    result = run("bestfix", INPUT=source, AZIMUTH_FIELD="a", GROUP_FIELD="g")
    assert result["group_id"] == (-lon).tolist()
    assert miss(result, lon, 10).max() < 1e-3


def test_unusable_stations_are_left_out_of_their_group():
    places = [*PAIR, *[(7, 46)] * 6]
    a, r = ["N 45 E", "315°", None, "north", None, None, None, "5"], [None] * 4 + [-1, 0, 3e7, None]
    result = run("bestfix", INPUT=points(places, a=a, r=r, g=[1] * 7 + [None]), GROUP_FIELD="g", **BOTH)
    assert (result["count"], result["fix_lon"], result.problems) == ([2], [pytest.approx(7.005)], 6)
    for cause in ("neither", "cannot be read", "not greater than zero", "half way round", "no group"):
        assert cause in result.warnings


def test_an_empty_layer_gives_an_empty_result():
    assert len(run("bestfix", INPUT=layer([], kind="Point", a=[]), AZIMUTH_FIELD="a", DRAW_ELLIPSES=True)) == 0


@pytest.mark.parametrize(
    "options, message",
    [
        ({"AZIMUTH_FIELD": None, "RANGE_FIELD": None}, "Give either"),
        ({"RANGE_ERROR": None}, "give both"),
        ({"AZIMUTH_ERROR": 0}, "greater than zero"),
        ({"CONFIDENCE": 0.95}, "percentage"),
        ({"CONFIDENCE": 100}, "percentage"),
    ],
)
def test_bad_settings_are_refused(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("bestfix", INPUT=points(PAIR, a=[45, 315], r=[500, 500]), **{**BOTH, **options})


def test_an_error_without_its_field_is_warned_of():
    assert "(RANGE_ERROR) is ignored" in bearings(PAIR, [45, 315], RANGE_ERROR=5).warnings


@pytest.mark.parametrize("unit, circle", [(1, 400), (2, 6400)])
def test_units_apply_to_observations_errors_and_the_ellipse(unit, circle):
    survey = Survey.around(7, 47, [[100, 140, 170]], 3000).with_noise(np.random.default_rng(6), 1, 100)
    plain = survey.fix("ar", AZIMUTH_ERROR=1, RANGE_ERROR=100)
    converted = survey._replace(azimuth=survey.azimuth * circle / 360, range=survey.range / 1852)
    result = converted.fix("ar", AZIMUTH_ERROR=circle / 360, RANGE_ERROR=100 / 1852, AZIMUTH_UNITS=unit, UNITS=3)
    assert miss(result, *plain.xy.T) < 1e-3
    assert result["semi_major"][0] * 1852 == pytest.approx(plain["semi_major"][0])
    assert result["major_az"][0] * 360 / circle == pytest.approx(plain["major_az"][0])


def test_grid_bearings_give_the_fix_and_the_axis_of_the_plane():
    target, turn = np.array([7e5, 6.6e6]), np.radians([30, 120])
    places = target - np.column_stack([np.sin(turn), np.cos(turn)]) * [[100], [300]]
    result = bearings(places, [30, 120], "EPSG:32632", NORTH=1, AZIMUTH_ERROR=1)
    assert result.xy[0] == pytest.approx(target, abs=1e-3)
    assert result["major_az"] == pytest.approx([30], abs=1e-3)
    assert miss(result, *transformed([target], "EPSG:32632", "EPSG:4326").T) < 1e-3


def test_magnetic_bearings_from_the_matrix_lead_back_to_their_target():
    places, how = [(-150, 61), (-148, 60)], {"NORTH": 2, "DATE": "2026-07-01"}
    target = points([(-147, 62)])
    read = run("distancematrix", INPUT=points(places), TARGET=target, **how)["azimuth"]
    magnetic = bearings(places, read, AZIMUTH_ERROR=1, **how)
    assert miss(magnetic, -147, 62) < 1e-3
    true = bearings(places, [GEOD.inv(*place, -147, 62)[0] for place in places], AZIMUTH_ERROR=1)
    north = run("distancematrix", INPUT=target, TARGET=points([(-147, 63)]), **how)["azimuth"][0]
    assert magnetic["major_az"] == pytest.approx([(true["major_az"][0] + north) % 180])


@pytest.mark.parametrize("crs", [None, "EPSG:3832"])
@pytest.mark.parametrize("lon, lat", [(7, 47), (179.5, -20), (-30, 10), (40, 89.5), (0, -90)])
def test_the_drawn_ellipse_is_the_one_in_the_fields(lon, lat, crs):
    crs = crs and {89.5: "EPSG:3413", -90: "EPSG:3031"}.get(lat, crs)
    result = Survey.around(lon, lat, [[20, 60]], 2e6).fix("a", AZIMUTH_ERROR=2, DRAW_ELLIPSES=True, OUTPUT_CRS=crs)
    (drawn,), (major,), (minor,) = result.geometries, result["semi_major"], result["semi_minor"]
    assert drawn.isGeosValid()
    assert result.layer.crs().authid() == (crs or "EPSG:4326")
    assert result.problems == 0
    assert miss(result, lon, lat) < 1e-3
    if not crs:
        assert geodesic_area(drawn) == pytest.approx(np.pi * major * minor, rel=1e-3)
        for ring in rings(drawn):
            assert_no_streak(ring)
    for turn, axis in ((0, major), (90, minor), (180, major), (270, minor)):
        for share in (0.99, 1.01):
            place = GEOD.fwd(*result["fix_lon"], *result["fix_lat"], result["major_az"][0] + turn, share * axis)[:2]
            (place,) = transformed([place], "EPSG:4326", crs or "EPSG:4326")
            assert drawn.intersects(QgsGeometry.fromPointXY(QgsPointXY(*place))) == (share < 1)


def test_exact_observations_still_draw_a_valid_ellipse():
    result = Survey.around(7, 47, [[0, 100, 200]], 3000).fix("a", DRAW_ELLIPSES=True)
    assert result["semi_major"][0] < 1e-3
    assert result.geometries[0].isGeosValid()
    assert result.problems == 0


def test_points_follow_the_output_crs_and_one_off_its_map_keeps_its_numbers():
    result = Survey.around([7, 0], [47, 90], [[0, 100]], 3e5).fix(
        "a", OUTPUT_CRS="PROJ:+proj=ortho +lat_0=-20 +datum=WGS84"
    )
    assert (result["fix_lat"], result.problems) == (pytest.approx([47, 90]), 1)
    assert [each.isNull() for each in result.geometries] == [False, True]
    assert result.geometries[0].asPoint().y() > 5e6


def test_without_groups_the_cause_is_given_plainly():
    with pytest.raises(QgsProcessingException, match=r"^Position: there is only a single station\.$"):
        bearings([(7, 47)], [10.0])


def test_the_azimuth_error_may_name_its_unit():
    axes = [
        bearings([(7, 47), (7.1, 47)], [45.0, 315.0], AZIMUTH_ERROR=error)["semi_major"][0]
        for error in (0.9, "0°54'", "1 gon")
    ]
    assert axes == pytest.approx(axes[:1] * 3)


@pytest.mark.parametrize("error", [1e-300, 1e300])
def test_an_absurd_error_is_refused(error):
    with pytest.raises(QgsProcessingException, match="too small or too large"):
        bearings([(7, 47), (7.1, 47)], [45.0, 315.0], AZIMUTH_ERROR=error)


def test_a_bearing_that_points_away_from_the_position_is_named():
    stations = points([(7, 45.0003), (7, 45), (7, 45.015)], a=[240, 290, 350])
    result = run("bestfix", INPUT=stations, AZIMUTH_FIELD="a")
    assert "more than 90° off the position, so it or the position is wrong (id: 3)" in result.warnings
