import sys

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import pairs as pairs_module
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest.pairs import Pairing, Pairs
from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import WGS84
from geodesy_toolbox.geodesy_plugin.calc.methods import Method, Points, Ruler
from support.reference import GEOD, random_places, reference_columns


@pytest.fixture(params=["with SciPy", "without SciPy"])
def either_index(request, monkeypatch):
    if request.param == "with SciPy":
        import scipy.spatial  # noqa: F401 (a missing SciPy must fail here, not test the other path twice)
    else:
        monkeypatch.setitem(sys.modules, "scipy.spatial", None)


@pytest.fixture(scope="module")
def airports_and_three_nearest():
    """Every pair is measured on the sphere, which is within 1% of the ellipsoid; Geod decides among the near ones."""
    lon, lat = reference_columns("airports.csv", "lon", "lat")
    x, y, nearest = np.radians(lon), np.radians(lat), []
    for row in range(len(lon)):
        arc = np.arcsin(
            np.sqrt(
                np.minimum(
                    1, np.sin((y - y[row]) / 2) ** 2 + np.cos(y) * np.cos(y[row]) * np.sin((x - x[row]) / 2) ** 2
                )
            )
        )
        arc[row] = np.inf
        near = np.flatnonzero(arc <= 1.1 * np.partition(arc, 2)[2])
        distance = GEOD.inv(np.full(len(near), lon[row]), np.full(len(near), lat[row]), lon[near], lat[near])[2]
        nearest += near[np.argsort(distance, kind="stable")[:3]].tolist()
    return Points.at(lon, lat), nearest


def test_three_nearest_airports_are_those_of_brute_force(airports_and_three_nearest, either_index):
    airports, expected = airports_and_three_nearest
    assert len(airports) == 7698
    blocks = Pairing(Ruler(WGS84), airports, nearest=3).blocks(airports, own_row=np.arange(len(airports)))
    assert Pairs.joined([block.pairs for block in blocks]).target.tolist() == expected


@pytest.mark.needs_qgis
def test_the_matrix_finds_the_same_three_airports(airports_and_three_nearest, either_index):
    from support.tools import points, run

    airports, expected = airports_and_three_nearest
    result = run("distancematrix", INPUT=points(zip(airports.lon, airports.lat)), NEAREST_POINTS=3)
    assert [number - 1 for number in result["target_id"]] == expected


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize(
    "nearest, max_distance, sector",
    [(1, None, None), (4, 2e6, None), (3, None, (350, 5)), (0, 4e6, None), (0, 6e6, (10, 100)), (500, None, None)],
)
def test_filters_apply_before_the_nearest_are_chosen(method, nearest, max_distance, sector, either_index, monkeypatch):
    monkeypatch.setattr(pairs_module, "_PAIRS_AT_ONCE", 700)
    rng = np.random.default_rng(6)
    origins, targets = (Points.at(*random_places(rng, count), rng.uniform(0, 5e5, count)) for count in (60, 150))
    targets = Points.joined([targets, targets])  # ties
    ruler, expected = Ruler(WGS84, method), []
    for origin in range(len(origins)):
        course = ruler.measure(origins[np.full(len(targets), origin)], targets)
        wanted = course.distance <= (max_distance or np.inf)
        if sector:
            wanted &= (course.azimuth - sector[0]) % 360 <= (sector[1] - sector[0]) % 360
        found = np.flatnonzero(wanted).tolist()
        found = sorted(found, key=course.distance.__getitem__)[:nearest] if nearest else found
        expected += [(origin, target) for target in found]

    blocks = list(Pairing(ruler, targets, nearest, max_distance, sector).blocks(origins))
    pairs = Pairs.joined([block.pairs for block in blocks])
    assert list(zip(pairs.origin.tolist(), pairs.target.tolist())) == expected
    assert np.concatenate([block.origins for block in blocks]).tolist() == list(range(len(origins)))


def test_many_targets_at_one_place_go_to_the_earliest(either_index):
    (block,) = Pairing(Ruler(WGS84), Points.at([9] + [1] * 300, 1), nearest=2).blocks(Points.at(0, 0))
    assert block.pairs.target.tolist() == [1, 2]
