"""geodesy:meancenter"""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.examples import DEGREE
from support.reference import GEOD, metres_between, random_places, reference_columns, reference_rows
from support.tools import layer, points, polygon, run

MEAN, MEDIAN = 0, 1


def sums(centre, lon, lat, weight, at_lon, at_lat):
    """What is to be least, at each of some places."""
    distance = metres_between(
        np.repeat(at_lon, len(lon)), np.repeat(at_lat, len(lon)), *np.tile([lon, lat], len(at_lon))
    )
    return distance.reshape(len(at_lon), -1) ** (1 if centre == MEDIAN else 2) @ weight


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


def awkward_groups(rng):
    """Groups of every size and spread: scattered, nearly in line, with repeats, and with a point that nearly wins."""
    for number in range(240):
        count = rng.integers(3, 30)
        spread = 10 ** rng.uniform(0, 6.6)
        azimuth = rng.uniform(0, 360, count)
        weight = rng.uniform(0.1, 3, count)
        distance = rng.uniform(0, spread, count)
        if number % 4 == 1:
            azimuth = 40 + 180 * rng.integers(0, 2, count) + rng.normal(0, 10 ** rng.uniform(-7, 0), count)
        elif number % 4 == 2:
            azimuth[1:3], distance[1:3] = azimuth[0], distance[0] + rng.choice([0, 1e-7, 1e-5, 1e-3], 2)
        elif number % 4 == 3:
            pull = np.abs(weight[1:] @ np.exp(1j * np.radians(azimuth[1:])))
            distance[0], weight[0] = 0, pull * (1 + rng.choice([-1, 1]) * 10 ** rng.uniform(-8, -1))
        yield (*GEOD.fwd(*np.repeat(random_places(rng, 1), count, axis=1), azimuth, distance)[:2], weight)


def solved(groups, centre):
    lon, lat, weight = np.concatenate(groups, axis=1)
    group = np.repeat(np.arange(len(groups)), [len(each[0]) for each in groups])
    source = points(zip(lon, lat), g=group, w=weight)
    return run("meancenter", INPUT=source, WEIGHT_FIELD="w", GROUP_FIELD="g", CENTER=centre)


@pytest.mark.parametrize("centre", [MEAN, MEDIAN])
def test_no_place_nearby_and_no_point_does_better(centre):
    groups = list(awkward_groups(np.random.default_rng(1)))
    result = solved(groups, centre)
    assert "settle" not in result.warnings
    azimuth, step = (each.ravel() for each in np.meshgrid(np.arange(10, 360, 30.0), [1e-3, 1, 1e3]))
    for (lon, lat, weight), place in zip(groups, result.xy):
        near = GEOD.fwd(*np.repeat(place[:, None], len(step), axis=1), azimuth, step)[:2]
        found, *others = sums(centre, lon, lat, weight, *np.concatenate([place[:, None], near, [lon, lat]], axis=1))
        power = 1 if centre == MEDIAN else 2
        assert (found / weight.sum()) ** (1 / power) <= (min(others) / weight.sum()) ** (1 / power) + 1e-6


@pytest.mark.parametrize("centre", [MEAN, MEDIAN])
def test_points_all_over_the_globe_get_the_lowest_hollow(centre):
    rng = np.random.default_rng(2)
    groups = [(*random_places(rng, count), np.ones(count)) for count in rng.integers(3, 9, 20)]
    everywhere = random_places(rng, 1500)
    for group, (lon, lat) in zip(groups, solved(groups, centre).xy):
        assert sums(centre, *group, [lon], [lat])[0] <= sums(centre, *group, *everywhere).min()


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


def test_a_median_with_a_point_near_its_antipode_settles_where_the_pulls_cancel():
    azimuth, distance = [340.3467, 117.1533, 297.1533, 160.3467], [1948e3, 2858e3, 5142e3, 17899e3]
    places = zip(*GEOD.fwd([101] * 4, [2.7] * 4, azimuth, distance)[:2])
    result = run("meancenter", INPUT=points(places), CENTER=MEDIAN)
    assert metres_between(*result.xy[0], 101, 2.7) < 0.01
    assert "settle" not in result.warnings


@pytest.mark.parametrize("centre", [MEAN, MEDIAN])
@pytest.mark.parametrize("places", [[(7.1, 90)], [(7.1, 50.3)] * 3, [(180, 1), (-180, 1)]])
def test_points_at_one_place_are_their_own_centre(places, centre):
    result = run("meancenter", INPUT=points(places), CENTER=centre)
    assert metres_between(*result.xy[0], *places[0]) < 1e-6
    assert not result.warnings
