"""No place has a smaller sum than the mean or the median centre."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.centres import WeightedPoints, mean_center
from support.reference import GEOD, metres_between, random_places

MEAN, MEDIAN = "mean", "median"


def sums(centre, lon, lat, weight, at_lon, at_lat):
    """What is to be least, at each of some places."""
    distance = metres_between(
        np.repeat(at_lon, len(lon)), np.repeat(at_lat, len(lon)), *np.tile([lon, lat], len(at_lon))
    )
    return distance.reshape(len(at_lon), -1) ** (1 if centre == MEDIAN else 2) @ weight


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


def solve(groups, centre):
    lon, lat, weight = np.concatenate(groups, axis=1)
    group = np.repeat(np.arange(len(groups)), [len(each[0]) for each in groups])
    return mean_center(WGS84, WeightedPoints(lon, lat, weight, group), median=centre == MEDIAN)


@pytest.mark.parametrize("centre", [MEAN, MEDIAN])
def test_no_place_nearby_and_no_point_does_better(centre):
    groups = list(awkward_groups(np.random.default_rng(1)))
    result = solve(groups, centre)
    assert result.is_settled.all()
    azimuth, step = (each.ravel() for each in np.meshgrid(np.arange(10, 360, 30.0), [1e-3, 1, 1e3]))
    for (lon, lat, weight), place in zip(groups, np.column_stack([result.lon, result.lat])):
        near = GEOD.fwd(*np.repeat(place[:, None], len(step), axis=1), azimuth, step)[:2]
        found, *others = sums(centre, lon, lat, weight, *np.concatenate([place[:, None], near, [lon, lat]], axis=1))
        power = 1 if centre == MEDIAN else 2
        assert (found / weight.sum()) ** (1 / power) <= (min(others) / weight.sum()) ** (1 / power) + 1e-6


@pytest.mark.parametrize("centre", [MEAN, MEDIAN])
def test_points_all_over_the_globe_get_the_lowest_hollow(centre):
    rng = np.random.default_rng(2)
    groups = [(*random_places(rng, count), np.ones(count)) for count in rng.integers(3, 9, 20)]
    everywhere = random_places(rng, 1500)
    result = solve(groups, centre)
    for group, lon, lat in zip(groups, result.lon, result.lat):
        assert sums(centre, *group, [lon], [lat])[0] <= sums(centre, *group, *everywhere).min()


def test_a_median_with_a_point_near_its_antipode_settles_where_the_pulls_cancel():
    azimuth, distance = [340.3467, 117.1533, 297.1533, 160.3467], [1948e3, 2858e3, 5142e3, 17899e3]
    result = solve([(*GEOD.fwd([101] * 4, [2.7] * 4, azimuth, distance)[:2], np.ones(4))], MEDIAN)
    assert metres_between(result.lon, result.lat, 101, 2.7) < 0.01
    assert result.is_settled.all()
