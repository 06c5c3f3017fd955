"""calc.intersect and calc.closest_point."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Points, closest_point, intersect
from support.brute_force import least_along
from support.reference import GEOD, metres_between, random_places


def test_random_segments_intersect_where_they_were_laid():
    rng = np.random.default_rng(22)
    lon, lat, length = *random_places(rng, 400), 10 ** rng.uniform(1, 6.95, (4, 400))
    azimuth = rng.uniform(0, 360, 400)
    other = azimuth + rng.uniform(5, 175, 400)
    # Both are laid through a known place. In the later half, the second stops short of it.
    length[3, 200:] = -length[2, 200:] / 2
    ends = [
        Points.at(*GEOD.fwd(lon, lat, *each)[:2]) for each in zip([azimuth + 180, azimuth, other + 180, other], length)
    ]
    found = intersect(WGS84, *ends)
    assert metres_between(lon, lat, found.lon, found.lat)[:200].max() < 1e-3
    assert np.array([found.along, found.other_along])[:, :200] == pytest.approx(length[[0, 2], :200], abs=1e-3)
    assert found.angle[:200] == pytest.approx(90 - np.abs(other - azimuth - 90)[:200], abs=1e-6)
    assert np.isnan(found.lat[200:]).all()


def test_shared_stretches_ends_and_rows_that_are_no_segments():
    starts, ends = Points.at([5, 10, 3, np.nan, 3], [0, 0, 0, 0, 91]), Points.at([20, 10, 3, 3, 3], [0, 9, 0, 1, -1])
    found = intersect(WGS84, Points.at(0, 0), Points.at(10, 0), starts, ends)
    assert found.lon == pytest.approx([5, 10, np.nan, np.nan, np.nan], nan_ok=True)


def test_closest_points_agree_with_a_search_along_the_segment():
    rng = np.random.default_rng(23)
    start, point = random_places(rng, 300), random_places(rng, 300)
    azimuth, length = rng.uniform(0, 360, 300), 10 ** rng.uniform(0, 7, 300)
    found = closest_point(
        WGS84, Points.at(*point), Points.at(*start), Points.at(*GEOD.fwd(*start, azimuth, length)[:2])
    )
    assert found.distance == pytest.approx(least_along(*start, azimuth, length, *point), abs=1e-5)
    assert metres_between(*GEOD.fwd(*start, azimuth, found.along)[:2], found.lon, found.lat).max() < 1e-5


def test_arguments_broadcast_and_sides_are_told():
    points = Points.at([[-1], [179.5]], [1, 0, -1])
    found = closest_point(WGS84, points, Points.at(179, 0), Points.at(-179, 0))
    assert (found.side.shape, found.side[1].tolist()) == ((2, 3), [-1, 0, 1])
    assert found.distance[1] == pytest.approx([110574.389, 0, 110574.389], abs=1e-3)
    assert closest_point(WGS84, Points.at(1, 0), *[Points.at(0, 0)] * 2).distance == pytest.approx([111319.491])
