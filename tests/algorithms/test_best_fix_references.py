"""geodesy:bestfix against published answers, exact observations and simulations."""

import numpy as np
import pytest
from scipy import optimize, stats

from support.fixes import Survey, share_inside
from support.reference import GEOD, metres_between, random_places, reference_columns, reference_rows
from support.tools import points, run

ERRORS = {"a": {"AZIMUTH_ERROR": 2}, "r": {"RANGE_ERROR": 50}, "ar": {"AZIMUTH_ERROR": 2, "RANGE_ERROR": 50}}
PLANE = "PROJ:+proj=aeqd +lon_0=11 +lat_0=0 +ellps=WGS84"  # true to 1 part in 10 million within 4 km


def covariance(result, squared_radius):
    """East and north, from the first row's ellipse."""
    turn = np.radians(result["major_az"][0])
    major = result["semi_major"][0] * np.array([np.sin(turn), np.cos(turn)])
    minor = result["semi_minor"][0] * np.array([np.cos(turn), -np.sin(turn)])
    return (np.outer(major, major) + np.outer(minor, minor)) / squared_radius


@pytest.mark.parametrize("bearings", [7, 8])
@pytest.mark.parametrize("estimator, name, widening", [(0, "MLE", 1), (1, "H-1.5", 1.06), (2, "A-1.5", 1.13)])
def test_lenths_table(bearings, estimator, name, widening):
    station, x, y, bearing = reference_columns("lenth_1981_bearings.csv", "station", "x", "y", "bearing")
    used = (station != 6) | (bearings == 8)
    source = points(zip(x[used], y[used]), PLANE, a=bearing[used])
    result = run("bestfix", INPUT=source, AZIMUTH_FIELD="a", ESTIMATOR=estimator)
    (row,) = (
        r for r in reference_rows("lenth_1981_results.csv") if (r["bearings"], r["estimator"]) == (bearings, name)
    )
    assert (result["count"], result["solution"]) == ([bearings], [1])
    assert result.xy[0] == pytest.approx([row["x"], row["y"]], abs=0.005)
    # Lenth's standard errors take the estimated error for known, and divide by the number of bearings.
    counted = 7 if estimator == 2 else bearings
    matrix = covariance(result, widening**2 * counted / (counted - 2) * 2 * stats.f.ppf(0.95, 2, counted - 2))
    errors = np.sqrt(np.diag(matrix))
    expected = [row["se_x"], row["se_y"], row["correlation"]]
    # Run to its end in the plane, Huber's iteration gives 0.15251 and 0.94441 for the printed .152 and .945.
    assert [*errors, matrix[0, 1] / errors.prod()] == pytest.approx(expected, abs=6e-4 if estimator == 1 else 5e-4)


@pytest.mark.parametrize("case", ["strang_borre", "benning_8_8"])
def test_the_textbooks_range_fixes(case):
    rows = [row for row in reference_rows("fix_ranges_textbook.csv") if row["case"] == case]
    source = points([(row["x"], row["y"]) for row in rows], PLANE, r=[row["range_m"] for row in rows])
    result = run("bestfix", INPUT=source, RANGE_FIELD="r")
    assert result.xy.tolist() == [pytest.approx([rows[0]["fix_x"], rows[0]["fix_y"]], abs=1e-4)]
    errors = np.sqrt(np.diag(covariance(result, 2 * stats.f.ppf(0.95, 2, len(rows) - 2))))
    assert errors == pytest.approx([rows[0]["se_x_m"], rows[0]["se_y_m"]], abs=2e-5)


def faa(name, observed):
    """The cases, each with the places that the tool finds for it."""
    rows = reference_rows(name)
    places = [(row[f"lon{end}"], row[f"lat{end}"]) for row in rows for end in (1, 2)]
    a, r = ([row.get(each.format(end)) for row in rows for end in (1, 2)] for each in ("azimuth{}", "range{}_nm"))
    source = points(places, a=a, r=r, g=[row["case"] for row in rows for _ in (1, 2)])
    result = run("bestfix", INPUT=source, GROUP_FIELD="g", UNITS=3, RANGE_FIELD="r", **observed)
    found = list(zip(result["group_id"], result["fix_lon"], result["fix_lat"]))
    assert "do not meet" in result.warnings
    assert result.problems == sum(row["x1_lon"] is None for row in rows)
    return [(row, [place for case, *place in found if case == row["case"] and None not in place]) for row in rows]


def assert_same_places(found, expected):
    assert len(found) == len(expected)
    assert all(metres_between(*one, *other)[0] < 1e-3 for one, other in zip(found, expected))


def crossings(row):
    return [(row[f"x{end}_lon"], row[f"x{end}_lat"]) for end in (1, 2) if row["x1_lon"] is not None]


def test_the_faas_crossings_of_two_ranges():
    for row, found in faa("fix_faa_two_ranges.csv", {}):
        # Solution 1 is left of the way from the first station to the second.
        ahead = GEOD.inv(row["lon1"], row["lat1"], row["lon2"], row["lat2"])[0]
        turns = {place: GEOD.inv(row["lon1"], row["lat1"], *place)[0] - ahead for place in crossings(row)}
        assert_same_places(found, sorted(turns, key=lambda place: np.sin(np.radians(turns[place]))))


def test_the_faas_crossings_of_a_bearing_and_a_range():
    for row, found in faa("fix_faa_bearing_range.csv", {"AZIMUTH_FIELD": "a", "AZIMUTH_ERROR": 1, "RANGE_ERROR": 0.1}):
        # The FAA's bearings run on behind their stations.
        turns = [GEOD.inv(row["lon1"], row["lat1"], *place)[0] - row["azimuth1"] for place in crossings(row)]
        assert_same_places(found, [place for place, turn in zip(crossings(row), turns) if np.cos(np.radians(turn)) > 0])


@pytest.mark.parametrize("estimator", [0, 1, 2])
@pytest.mark.parametrize("kinds", ["a", "r", "ar"])
@pytest.mark.parametrize("reach", [20, 2e6, 9e6])
def test_exact_observations_recover_their_target(kinds, estimator, reach):
    rng = np.random.default_rng(1)
    awkward = [(180, 0), (-179.99999, 65), (179.5, -40), (0, 90), (77, -90), (-120, 89.9999), (0, 0)]
    lon, lat = np.concatenate([np.transpose(awkward), random_places(rng, 20)], axis=1)
    survey = Survey.around(lon, lat, rng.uniform(0, 40, (len(lon), 4)) + np.array([0, 50, 100, 200]), reach)
    result = survey.fix(
        kinds, ESTIMATOR=estimator, **({"AZIMUTH_ERROR": 0.01, "RANGE_ERROR": 0.1} if kinds == "ar" else {})
    )
    assert (result["group_id"], result.problems) == (list(range(len(lon))), 0)
    assert metres_between(result["fix_lon"], result["fix_lat"], lon, lat).max() < 1e-3
    assert metres_between(*result.xy.T, lon, lat).max() < 1e-3


@pytest.mark.parametrize("kinds, error", [("a", {"AZIMUTH_ERROR": 1e-6}), ("r", {"RANGE_ERROR": 0.01})])
def test_andrews_drops_a_wild_observation_among_very_precise_ones_from_afar(kinds, error):
    rng = np.random.default_rng(8)
    lon, lat = random_places(rng, 20)
    survey = Survey.random(rng, lon, lat, 5, 4e6)
    survey.azimuth[:, 0] += 10
    survey.range[:, 0] += 1e5
    result = survey.fix(kinds, ESTIMATOR=2, **error)
    assert metres_between(result["fix_lon"], result["fix_lat"], lon, lat).max() < 1e-3


@pytest.mark.parametrize("kinds", ["a", "r"])
def test_stations_close_together_find_a_target_2000_km_away(kinds):
    rng = np.random.default_rng(2)
    lon, lat = random_places(rng, 50)
    survey = Survey.around(lon, lat, rng.uniform(0, 360, (50, 1)) + np.array([0, 0.1, 0.2]), [2e6, 2.004e6, 2.001e6])
    result = survey.fix(kinds)
    assert metres_between(result["fix_lon"], result["fix_lat"], lon, lat).max() < 1e-3


@pytest.mark.parametrize(
    "kinds, stations, given, estimator",
    [
        *((kinds, 4, True, 0) for kinds in ERRORS),
        *((kinds, stations, False, 0) for kinds, stations in (("a", 3), ("a", 4), ("a", 10), ("r", 3), ("r", 4))),
        *(("a", 6, given, estimator) for given in (True, False) for estimator in (1, 2)),
    ],
)
def test_the_ellipse_holds_the_target_as_often_as_it_says(kinds, stations, given, estimator):
    rng = np.random.default_rng(3)
    lon, lat = random_places(rng, 1500)
    survey = Survey.random(rng, lon, lat, stations, 2e6 if stations == 4 else 2e4).with_noise(rng, 2, 50)
    result = survey.fix(kinds, ESTIMATOR=estimator, **(ERRORS[kinds] if given else {}))
    assert result.problems == 0
    assert 0.93 <= share_inside(result, lon, lat) <= 0.97


@pytest.mark.parametrize("kinds", ERRORS)
def test_no_place_fits_better_than_the_fix(kinds):
    rng = np.random.default_rng(4)
    lon, lat = random_places(rng, 10)
    survey = Survey.random(rng, lon, lat, 5, 2e6).with_noise(rng, 5, 1e5)
    errors = {"AZIMUTH_ERROR": 5, "RANGE_ERROR": 1e5} if kinds == "ar" else {}
    result = survey.fix(kinds, **errors)

    def misfits(place, group):
        azimuth, _, distance = GEOD.inv(survey.lon[group], survey.lat[group], *np.repeat(place[:, None], 5, axis=1))
        turn, gap = (survey.azimuth[group] - azimuth + 180) % 360 - 180, survey.range[group] - distance
        return {"a": np.sin(np.radians(turn) / 2), "r": gap, "ar": np.concatenate([turn / 5, gap / 1e5])}[kinds]

    best = [
        optimize.least_squares(misfits, each, "3-point", args=(group,), ftol=1e-15, gtol=1e-15).x
        for group, each in enumerate(zip(lon, lat))
    ]
    away = metres_between(*result.xy.T, *np.transpose(best))
    assert np.all(away < 1e-4 * result.numbers("semi_major"))
