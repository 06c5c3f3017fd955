"""geodesy:meancenter"""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.examples import DEGREE
from support.reference import metres_between, reference_columns, reference_rows
from support.tools import layer, points, polygon, run

MEAN, MEDIAN = 0, 1


@pytest.mark.parametrize(("centre", "name"), [(MEAN, "mean"), (MEDIAN, "median")])
def test_centres_of_population(centre, name):
    group, people, lon, lat = reference_columns("census_2020_points.csv", "group", "population", "lon", "lat")
    source = points(zip(lon, lat), state=group.tolist(), people=people)
    result = run("meancenter", INPUT=source, WEIGHT_FIELD="people", GROUP_FIELD="state", CENTER=centre)
    found = dict(zip(result["group_id"], result.xy))
    for row in reference_rows("census_2020_centres.csv"):
        assert metres_between(*found[row["group"]], row[f"calc_{name}_lon"], row[f"calc_{name}_lat"]) < 0.05
    assert not result.warnings


def test_the_fields_of_a_weighted_pair_across_the_antimeridian():
    source = points([(179, 0), (-177, 0), (0, 0)], w=[3, 1, 0])
    result = run("meancenter", INPUT=source, WEIGHT_FIELD="w", UNITS=1)
    assert result.names == [
        "group_id",
        "count",
        "weight",
        "center_lon",
        "center_lat",
        "mean_dist",
        "std_dist",
        "max_dist",
    ]
    assert abs(result["center_lon"][0]) == pytest.approx(180)
    assert (result["group_id"], result["count"], result["weight"]) == ([None], [3], [4])
    distances = [result[name][0] * 1000 / DEGREE for name in ("mean_dist", "std_dist", "max_dist")]
    assert distances == pytest.approx([1.5, 3**0.5, 3])
    assert any("on average 166.979 km" in each for each in result.log.infos)


def test_a_median_on_a_point_is_that_very_point():
    result = run("meancenter", INPUT=points([(10.1, 50.2), (9, 50), (11, 50)]), CENTER=MEDIAN)
    assert result.xy.tolist() == [[10.1, 50.2]]


@pytest.mark.parametrize(("lons", "middle"), [([0, 10], 5), ([0, 1, 2, 50], 1.5), ([170, -70], -130)])
def test_a_median_that_could_be_anywhere_along_a_stretch_is_midway(lons, middle):
    result = run("meancenter", INPUT=points([(lon, 0) for lon in lons]), CENTER=MEDIAN)
    assert result.xy[0] == pytest.approx([middle, 0], abs=1e-9)
    assert "midway" in result.warnings


@pytest.mark.parametrize(
    ("places", "is_spread"),
    [
        ([(0, 0), (0, 1), (1, 0), (160, 0)], False),
        ([(0, 3), (120, 3), (-120, 3), (0, 4)], False),
        ([(0, -3), (120, -3), (-120, -3), (0, 90)], True),
        ([(0, 0), (180, 0)], True),
    ],
)
def test_points_that_no_hemisphere_holds_get_a_warning(places, is_spread):
    assert ("more than a hemisphere" in run("meancenter", INPUT=points(places)).warnings) == is_spread


def test_a_negative_or_missing_weight_makes_a_row_unusable():
    source = points([(0, 0), (2, 0), (50, 0), (60, 0), (5, 5)], w=[1, 1, -1, None, 0], g=list("aaaab"))
    result = run("meancenter", INPUT=source, WEIGHT_FIELD="w", GROUP_EXPRESSION="upper(g)")
    assert (result["group_id"], result["count"], result.problems) == (["A", "B"], [2, 1], 3)
    assert result.numbers("center_lon") == pytest.approx([1, np.nan], nan_ok=True)
    assert all(cause in result.warnings for cause in ("negative", "'w' is empty", "weights of the group are 0"))


def test_weights_that_are_all_0_stop_the_run():
    with pytest.raises(QgsProcessingException, match="All weights are 0"):
        run("meancenter", INPUT=points([(0, 0)], w=[0]), WEIGHT_FIELD="w")


def test_members_of_multipoints_count_each_and_other_features_by_their_centroids():
    square = polygon([(9, -1), (11, -1), (11, 1), (9, 1)])
    parts = ["Point (0 0), Point (2 0)", "LineString (3 0, 5 0), Point (70 70)", square]
    result = run("meancenter", INPUT=layer([f"GeometryCollection ({each})" for each in parts]))
    assert (result["count"], result.problems) == ([4], 0)
    assert result.xy[0] == pytest.approx([4, 0], abs=1e-9)


@pytest.mark.parametrize("centre", [MEAN, MEDIAN])
@pytest.mark.parametrize("places", [[(7.1, 90)], [(7.1, 50.3)] * 3, [(180, 1), (-180, 1)]])
def test_points_at_one_place_are_their_own_centre(places, centre):
    result = run("meancenter", INPUT=points(places), CENTER=centre)
    assert metres_between(*result.xy[0], *places[0]) < 1e-6
    assert not result.warnings
