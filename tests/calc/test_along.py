"""Places along lines, and the stretches between them."""

from dataclasses import replace

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.along import interpolate, locate, substring
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries, Lines
from support.integration import dense
from support.reference import GEOD, metres_between, random_places

DEGREE = 111319.4907933
TWO_PARTS = [(0, 0), (1, 0)], [(3, 3), (3, 3)], [(5, 0), (6, 0), (8, 0)]


def lines(*paths):
    return Geometries.from_lines(WGS84, Lines.of(paths))


def multiline(*parts):
    return Geometries.from_lines(WGS84, replace(Lines.of(parts), feature=np.zeros(len(parts), dtype=np.int64)))


def wander(rng, step, count):
    (lon,), (lat,) = random_places(rng, 1)
    path = [(lon, lat)]
    for azimuth in np.cumsum(rng.normal(0, 60, count)):
        path.append(GEOD.fwd(*path[-1], azimuth, step * rng.uniform(0.1, 1))[:2])
    return path


def test_places_lie_at_their_distance_on_the_geodesic():
    rng = np.random.default_rng(1)
    (lon, lat), azimuth, metres = random_places(rng, 50), rng.uniform(0, 360, 50), rng.uniform(0, 1.5e7, 50)
    ends = GEOD.fwd(lon, lat, azimuth, np.full(50, 1.5e7))[:2]
    found = interpolate(lines(*zip(zip(lon, lat), zip(*ends))), metres)
    assert metres_between(found.lon, found.lat, *GEOD.fwd(lon, lat, azimuth, metres)[:2]).max() < 1e-6


@pytest.mark.parametrize(("degrees", "lon"), [(-0.1, np.nan), (0, 0), (1, 5), (1.5, 5.5), (4, 8), (4.1, np.nan)])
def test_gaps_do_not_count_and_there_is_no_place_off_the_line(degrees, lon):
    assert interpolate(multiline(*TWO_PARTS), degrees * DEGREE).lon == pytest.approx([lon], nan_ok=True)


@pytest.mark.parametrize(
    ("start", "end", "parts"),
    [
        (0.5, 3, [[0.5, 1], [5, 6, 7]]),
        (0, 1, [[0, 1]]),
        (1, 2, [[5, 6]]),
        (-5, 50, [[0, 1], [5, 6, 8]]),
        (2.2, 2.4, [[6.2, 6.4]]),
        (2, 2, []),
        (3, 1, []),
        (5, 6, []),
    ],
)
def test_a_stretch_has_just_the_vertices_within_it(start, end, parts):
    found = substring(multiline(*TWO_PARTS), start * DEGREE, end * DEGREE).lines
    assert [found.vertices.lon[a:b].round(8).tolist() for a, b in zip(found.offsets, found.offsets[1:])] == parts


@pytest.mark.parametrize(("step", "count"), [(30, 200), (2e5, 40), (9e6, 4)])
def test_no_place_on_the_line_is_closer_than_the_one_that_is_located(step, count):
    rng = np.random.default_rng(count)
    path = wander(rng, step, count)
    near = np.array(path)[rng.integers(0, count, 15)]
    lon, lat, _ = GEOD.fwd(*near.T.copy(), rng.uniform(0, 360, 15), step * 10 ** rng.uniform(-2, 2, 15))
    along = locate(lines(path), lon, lat, np.zeros(15, dtype=np.int64))
    found, samples = interpolate(lines(*[path] * 15), along), dense(path, step / 50)[:2]
    least = [metres_between(*point, *samples).min() for point in zip(lon, lat)]
    assert (metres_between(lon, lat, found.lon, found.lat) - least).max() < 1e-6


@pytest.mark.parametrize("beyond", [-0.01, 0, 0.01])
@pytest.mark.parametrize("lat", [0, 0.01, 30])
def test_a_foot_beside_a_vertex_is_not_taken_for_that_vertex(beyond, lat):
    found = locate(lines([(0, 0), (1, 0), (2, 0)]), np.array([1 + beyond / DEGREE]), np.array([lat], dtype=float))
    assert found == pytest.approx([DEGREE + beyond], abs=1e-4)


def test_of_places_that_are_equally_close_the_first_is_located():
    there_and_back = [(0, 0), (2, 0), (0, 0)]
    found = locate(lines(there_and_back, there_and_back), np.array([1.0, -1]), np.ones(2))
    assert found == pytest.approx([DEGREE, 0], abs=1e-4)


def test_a_feature_without_lines_locates_nothing():
    assert np.isnan(locate(Geometries.from_points(WGS84, np.zeros(1), np.zeros(1)), np.ones(1), np.ones(1))).all()
