"""geodesy:nearest against brute force."""

from itertools import product

import numpy as np
import pytest

from support import brute_force
from support.reference import GEOD, metres_between
from support.tools import layer, run

KINDS = ("Point", "LineString", "Polygon")
# The centres of the origins and of the targets, and how far they scatter.
SCENES = {
    "town": ((8, 47), (8, 47), 3e3),
    "date line": ((180, -20), (180, -20), 3e6),
    "pole": ((0, 90), (0, 90), 4e5),
    "quarter circuit": ((10, 40), (100, 0), 2e5),
    "far side": ((-172, -47), (8, 47), 1e5),
}


def around(centre, azimuth, distance):
    return np.column_stack(GEOD.fwd(*np.array(np.broadcast_arrays(*centre, azimuth, distance), float).tolist())[:2])


def random_part(rng, kind, centre, size):
    count = {"Point": 1, "LineString": 3, "Polygon": 4}[kind]
    azimuth = rng.uniform(0, 360) + rng.choice([-90, 90]) * (np.arange(count) + rng.uniform(0, 0.9, count))
    part = around(centre, azimuth, size * rng.uniform(0.4, 1, count))
    return np.concatenate([part, part[:1]]) if kind == "Polygon" else part


def random_features(rng, kind, centre, scatter, count):
    """Every third has two parts, which keep apart."""
    features = []
    for number, middle in enumerate(around(centre, rng.uniform(0, 360, count), rng.uniform(0, scatter, count))):
        size = scatter * rng.choice([0.05, 0.3, 0.7])
        middles = [middle] if number % 3 else around(middle, np.array([0.0, 180]), np.full(2, 1.1 * size))
        features.append([random_part(rng, kind, each, size) for each in middles])
    return features


def layer_of(kind, features):
    pattern = "(({}))" if kind == "Polygon" else "({})"
    parts = [
        [pattern.format(", ".join(f"{x!r} {y!r}" for x, y in part.tolist())) for part in each] for each in features
    ]
    return layer([f"Multi{kind} ({', '.join(each)})" for each in parts])


def assert_ranks_as(result, matrix, wanted, limit):
    expected = [
        (column + 1, rank + 1, row[column])
        for row in matrix
        for rank, column in enumerate(np.argsort(row, kind="stable")[:wanted])
        if row[column] <= limit
    ]
    assert list(zip(result["near_id"], result["rank"])) == [each[:2] for each in expected]
    assert result["distance"] == pytest.approx([each[2] for each in expected], abs=1e-6, rel=0)


@pytest.mark.parametrize("scene", SCENES)
@pytest.mark.parametrize(("kind", "target_kind"), product(KINDS, KINDS))
def test_every_pairing_agrees_with_brute_force(kind, target_kind, scene):
    rng = np.random.default_rng([KINDS.index(kind), KINDS.index(target_kind), len(scene)])
    centre, target_centre, scatter = SCENES[scene]
    origins = random_features(rng, kind, centre, scatter, 12 if kind == "Point" else 4)
    targets = random_features(rng, target_kind, target_centre, scatter, 5)
    matrix = brute_force.distances(origins, targets)
    layers = {"INPUT": layer_of(kind, origins), "INPUT_2": layer_of(target_kind, targets)}
    assert_ranks_as(run("nearest", **layers), matrix, 1, np.inf)

    limit = float(np.median(matrix)) + 0.01
    result = run("nearest", **layers, NEIGHBORS=3, MAX_DISTANCE=limit, DISCARD_NONMATCHING=True, GEOMETRY=1)
    assert_ranks_as(result, matrix, 3, limit)
    # The point that is given lies on the target, and at that distance from the origin.
    near = [[place[None]] for place in result.xy]
    origin, target = np.cumsum(result.numbers("rank") == 1) - 1, np.array(result["near_id"]) - 1
    origin = np.flatnonzero(matrix.min(axis=1) <= limit)[origin]
    for place, i, j, distance in list(zip(near, origin, target, result["distance"]))[:4]:
        assert brute_force.distances([place], [targets[j], origins[i]])[0] == pytest.approx([0, distance], abs=5e-3)


@pytest.mark.parametrize("kind", KINDS)
def test_outlines_agree_with_brute_force(kind):
    rng = np.random.default_rng(6)
    origins, targets = random_features(rng, kind, (180, 70), 2e5, 6), random_features(rng, "Polygon", (180, 70), 1e6, 6)
    targets.append([random_part(rng, "Polygon", (180, 70), 3e6)])
    matrix = brute_force.distances(origins, targets, to_boundary=True)
    assert matrix[:, -1].min() > 0
    layers = {"INPUT": layer_of(kind, origins), "INPUT_2": layer_of("Polygon", targets)}
    assert_ranks_as(run("nearest", **layers, NEIGHBORS=9, TO_BOUNDARY=True), matrix, 9, np.inf)


@pytest.mark.parametrize("kind", KINDS)
def test_a_layer_with_itself_agrees_with_brute_force(kind):
    features = random_features(np.random.default_rng(7), kind, (0, -90), 1e6, 7)
    matrix = brute_force.distances(features, features) + np.diag([np.inf] * 7)
    both = layer_of(kind, features)
    assert_ranks_as(run("nearest", INPUT=both, INPUT_2=both, NEIGHBORS=2), matrix, 2, np.inf)


def test_distance_and_azimuth_lead_to_the_nearest_point():
    rng = np.random.default_rng(8)
    origins, targets = (random_features(rng, kind, (170, 60), 4e6, 30) for kind in KINDS[:2])
    origins = [feature[:1] for feature in origins]
    result = run("nearest", INPUT=layer_of("Point", origins), INPUT_2=layer_of("LineString", targets))
    start = np.concatenate([feature[0] for feature in origins]).T
    end = GEOD.fwd(*start, result.numbers("azimuth"), result.numbers("distance"))[:2]
    assert metres_between(*end, result["near_lon"], result["near_lat"]).max() < 1e-6
