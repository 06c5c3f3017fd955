"""Counting and clustering points, against the distances of all pairs."""

import numpy as np
import pytest
from pyproj import Geod

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.algorithms.proximity import NOISE, Vicinity, dbscan
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries
from geodesy_toolbox.geodesy_plugin.calc.support.progress import watched
from support.reference import GEOD

# The centre, how far the points scatter, and the distance that is asked for.
SCENES = {
    "yard": ((8, 47), 1, 0.06),
    "antimeridian": ((180, -20), 3e5, 2e4),
    "north pole": ((0, 90), 3e5, 2e4),
    "south pole": ((0, -90), 3e3, 500),
    "globe": ((0, 0), 2e7, 1.2e6),
}


def scattered(seed, centre, scatter, count=300, geod=GEOD):
    """Denser in the middle, and with some places twice."""
    rng = np.random.default_rng(seed)
    lon, lat, _ = geod.fwd(
        *np.full((count, 2), centre, float).T, rng.uniform(0, 360, count), rng.uniform(0, scatter, count)
    )
    rows = rng.integers(0, count, count)
    return lon[rows], lat[rows]


def all_distances(lon, lat, geod=GEOD):
    i, j = np.indices((len(lon), len(lon)))
    return geod.inv(lon[i], lat[i], lon[j], lat[j])[2]


def clusters_by_definition(distance, eps, min_size):
    is_near = distance <= eps
    is_core = is_near.sum(axis=1) >= min_size
    least = np.where(is_core, np.arange(len(distance)), np.inf)
    while (least != (spread := np.where(is_near & is_core & is_core[:, None], least, np.inf).min(axis=1))).any():
        least = spread
    nearest = np.where(is_core, distance, np.inf).argmin(axis=1)
    numbers = {}
    is_member = (is_near & is_core).any(axis=1)
    return [
        numbers.setdefault(each, len(numbers)) if member else NOISE for each, member in zip(least[nearest], is_member)
    ]


@pytest.mark.parametrize("min_size", [1, 4, 12])
@pytest.mark.parametrize("scene", SCENES)
def test_clusters_follow_the_definition(scene, min_size):
    centre, scatter, eps = SCENES[scene]
    lon, lat = scattered(min_size, centre, scatter)
    expected = clusters_by_definition(all_distances(lon, lat), eps, min_size)
    assert dbscan(WGS84, lon, lat, eps, min_size).tolist() == expected


@pytest.mark.parametrize("inverse_flattening", [0, 298.257223563, 50])
@pytest.mark.parametrize("scene", SCENES)
def test_counts_and_sums_with_limits_that_are_distances_to_other_points(scene, inverse_flattening):
    geod = Geod(a=6378137, f=inverse_flattening and 1 / inverse_flattening)
    lon, lat = scattered(1, *SCENES[scene][:2], count=200, geod=geod)
    distance, own, weights = all_distances(lon, lat, geod), np.arange(200), np.arange(200.0) ** 2
    places = Geometries.from_points(Ellipsoid(6378137, inverse_flattening), lon, lat)
    for limit in (distance[own, own[::-1]], np.maximum(distance[own, own[::-1]] - 1e-6, 0)):
        is_near = (distance <= limit[:, None] + 1e-7) & (own != own[:, None])
        tally = Vicinity(places, weights).tally(places, limit, own)
        assert tally.size.tolist() == is_near.sum(axis=1).tolist()
        assert tally.weight.tolist() == (is_near @ weights).tolist()


def test_a_point_leaves_its_own_weight_out_without_rounding():
    places = Geometries.from_points(WGS84, np.zeros(2), np.zeros(2))
    assert Vicinity(places, np.array([1e20, 1])).tally(places, 0, np.arange(2)).weight.tolist() == [1, 1e20]


def test_a_border_point_midway_joins_the_same_cluster_in_any_order():
    lon = np.array([0, -1, -1.5, -1.5, 1, 1.5, 1.5])
    for order in np.random.default_rng(0).permuted(np.tile(np.arange(7), (8, 1)), axis=1):
        cluster = dbscan(WGS84, lon[order], np.zeros(7), 112e3, 4)[np.argsort(order)]
        assert (cluster == cluster[0]).tolist() == [True] * 4 + [False] * 3


def steps_of(work):
    """How often the work offers to be cancelled, which it does for each bounded block."""
    steps = []
    with watched(lambda: steps.append(1)):
        work()
    return len(steps)


@pytest.mark.parametrize(
    "crowd",
    [
        lambda count: scattered(0, (180, 0), 400, count),
        lambda count: (np.zeros(count), np.zeros(count)),
        lambda count: (np.arange(count) % 2 * 1000.00001 / 111319.49079327357, np.zeros(count)),
    ],
    ids=["all within", "one place", "two places just too far apart"],
)
def test_the_work_on_a_crowd_grows_with_its_size_and_not_with_its_pairs(crowd):
    def steps(count):
        places = Geometries.from_points(WGS84, *crowd(count))
        counting = steps_of(lambda: Vicinity(places).tally(places, 1000, np.arange(count)))
        return np.array([counting, steps_of(lambda: dbscan(WGS84, *crowd(count), 1000, 5))])

    assert (steps(40_000) / steps(10_000)).max() < 6
