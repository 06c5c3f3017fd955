"""geodesy:bestfix against published answers."""

import numpy as np
import pytest
from scipy import stats

from support.reference import GEOD, metres_between, reference_columns, reference_rows
from support.tools import points, run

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
