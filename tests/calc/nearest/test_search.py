import pickle

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import SPHERE, WGS84, Ellipsoid, Geodesic
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import Index, distances, search
from geodesy_toolbox.geodesy_plugin.calc.geometry import FeaturePoints, Geometries, Lines
from geodesy_toolbox.geodesy_plugin.calc.index import box_tree, kd_tree
from geodesy_toolbox.geodesy_plugin.calc.index.chord_bounds import longest_arc, shortest_arc
from support import brute_force
from support.reference import GEOD, random_places

ELLIPSOIDS = [SPHERE, WGS84, Ellipsoid(6e6, 10)]
DEGREE = 111319.49079327357  # of the equator


def points(lon, lat):
    return Geometries.from_points(WGS84, np.asarray(lon, dtype=float), np.asarray(lat, dtype=float))


@pytest.mark.parametrize("ellipsoid", [*ELLIPSOIDS, Ellipsoid(6e6, 5)])
def test_a_geodesic_lies_between_the_arcs_of_its_chord(ellipsoid):
    rng = np.random.default_rng(1)
    start, end = random_places(rng, 20_000), random_places(rng, 20_000)
    chord = np.linalg.norm(ellipsoid.position(*start) - ellipsoid.position(*end), axis=1)
    distance = ellipsoid.geod.inv(*start, *end)[2]
    assert np.all(shortest_arc(ellipsoid, chord) <= distance + 1e-5)
    assert np.all(longest_arc(ellipsoid, chord) >= distance - 1e-5)


@pytest.mark.parametrize("centre", [(8, 47), (180, 0), (0, 90)])
@pytest.mark.parametrize("away", [0, 1e7, 2e7])
def test_a_deep_tree_in_small_blocks_loses_no_point(centre, away, monkeypatch):
    monkeypatch.setattr(box_tree, "_PAIRS_AT_ONCE", 500)
    monkeypatch.setattr(search, "_SEGMENTS_AT_ONCE", 70)
    rng, geodesic = np.random.default_rng(4), Geodesic(WGS84)
    targets = geodesic.direct(*centre, rng.uniform(0, 360, 2000), rng.uniform(0, 5e4, 2000))[:2]
    origins = geodesic.direct(*centre, rng.uniform(0, 360, 40), away + rng.uniform(0, 5e4, 40))[:2]
    feature = np.arange(2000) // 7
    each = GEOD.inv(*(np.repeat(x, 2000) for x in origins), *(np.tile(x, 40) for x in targets))[2].reshape(40, -1)
    matrix = np.minimum.reduceat(each, np.arange(0, 2000, 7), axis=1)
    index = Index(Geometries(WGS84, feature[-1] + 1, FeaturePoints(*targets, feature), Lines.of([])))
    found = index.nearest(points(*origins), 3)
    assert found.target.tolist() == np.argsort(matrix, axis=1)[:, :3].ravel().tolist()


def test_few_pieces_of_a_dense_line_are_solved_from_the_far_side(monkeypatch):
    solved, original = [], search.contacts_between
    monkeypatch.setattr(search, "contacts_between", lambda *given: solved.append(len(given[1])) or original(*given))
    rng = np.random.default_rng(5)
    coast = np.cumsum(rng.normal(0, 1e-3, (20_000, 2)), axis=0) + np.array([8, 47])
    origins = points(rng.uniform(-175, -169, 50), rng.uniform(-50, -44, 50))
    assert len(Index(Geometries.from_lines(WGS84, Lines.of([coast]))).nearest(origins)) == 50
    assert sum(solved) < 50 * 20


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS)
@pytest.mark.parametrize(("step", "away"), [(1e3, 0), (1e6, 0), (1e4, 1e7), (1e4, 1.9e7)])
def test_a_deep_tree_loses_no_piece_of_a_line(ellipsoid, step, away):
    rng, geodesic = np.random.default_rng(6), Geodesic(ellipsoid)

    def wandering(count, vertices, distance):
        places = [geodesic.direct(175, 80, rng.uniform(0, 360, count), distance + rng.uniform(0, 9 * step, count))[:2]]
        for _ in range(vertices - 1):
            places.append(geodesic.direct(*places[-1], rng.uniform(0, 360, count), rng.uniform(0, step, count))[:2])
        return Geometries.from_lines(ellipsoid, Lines.of(list(np.transpose(places, (2, 0, 1)))))

    origins, targets = wandering(6, 4, away), wandering(20, 12, 0)
    ours, theirs = (each.ravel() for each in np.indices((len(origins.segments), len(targets.segments))))
    every = search.contacts_between(geodesic, origins.segments[ours], targets.segments[theirs], theirs, ours >= 0)
    matrix = np.full((6, 20), np.inf)
    np.minimum.at(matrix, (every.origin, every.target), every.distance)
    found = Index(targets).nearest(origins, 4)
    assert found.target.tolist() == np.argsort(matrix, axis=1, kind="stable")[:, :4].ravel().tolist()
    assert found.distance == pytest.approx(np.sort(matrix, axis=1)[:, :4].ravel(), abs=2e-7, rel=0)


def box(west, east):
    return [(west, -1), (east, -1), (east, 1), (west, 1), (west, -1)]


def shape(kind, *vertices):
    if kind == "points":
        lon, lat = np.array(vertices, dtype=float).reshape(-1, 2).T
        return Geometries(WGS84, 1, FeaturePoints(lon, lat, np.zeros(len(lon), dtype=int)), Lines.of([]))
    return Geometries.from_lines(WGS84, Lines.of([vertices], role=int(kind == "polygon")))


def test_each_origin_has_its_own_limit():
    index = Index(points([3, 1, 2, 0], [0] * 4))
    found = index.within(points([0] * 4, [0] * 4), np.array([2 * DEGREE, 0, np.nan, np.inf]))
    assert found.origin.tolist() == [0, 0, 0, 1, 3, 3, 3, 3]
    assert found.target.tolist() == [3, 1, 2, 3, 3, 1, 2, 0]


def test_a_pickled_index_finds_the_same():
    index = pickle.loads(pickle.dumps(Index(shape("polygon", *box(0, 2)))))
    assert index.nearest(points([1, 3], [0, 0])).distance == pytest.approx([0, DEGREE])


def test_nothing_is_found_without_origins_or_targets():
    none, one = points([], []), points([1], [1])
    assert len(Index(none).within(one, 5)) == 0
    assert len(Index(one).nearest(none)) == 0
    assert len(distances(none, shape("line", (0, 0), (1, 0)))) == 0


def test_distances_pair_any_features_row_by_row():
    rows = [
        (shape("points", (0, 0)), shape("points", (5, 0), (1, 0)), 1),
        (shape("points", (1, 0)), shape("polygon", *box(0, 2)), 0),
        (shape("polygon", *box(0, 4)), shape("line", (1, 0), (2, 0)), 0),
        (shape("points"), shape("polygon", *box(0, 2)), np.nan),
        (shape("line", (0, 0), (1, 0)), shape("points"), np.nan),
        (shape("line", (-1, 0), (1, 0)), shape("polygon", *box(3, 4)), 2),
        (shape("line", (0, 0), (9, 0)), shape("line", (5, -1), (5, 1)), 0),
        (shape("points", (179, 0)), shape("line", (-178, -1), (-178, 1)), 3),
    ]
    a, b, degrees = zip(*rows)
    a, b = Geometries.joined(WGS84, a), Geometries.joined(WGS84, b)
    for pair in ((a, b), (b, a)):
        assert distances(*pair) == pytest.approx(DEGREE * np.array(degrees), nan_ok=True)


def test_distances_between_lines_are_those_of_brute_force():
    rng = np.random.default_rng(7)
    a, b = (list(np.cumsum(rng.normal(0, 1, (12, 6, 2)), axis=1) + rng.uniform(0, 9, (12, 1, 2))) for _ in "ab")
    expected = [brute_force.distances([[one]], [[other]]).item() for one, other in zip(a, b)]
    found = distances(*(Geometries.from_lines(WGS84, Lines.of(each)) for each in (a, b)))
    assert found == pytest.approx(expected, abs=1e-6, rel=0)


def test_a_polygon_that_never_leaves_a_pole_is_that_place():
    pole = shape("polygon", (-120, 90), (0, 90), (120, 90), (-120, 90))
    assert distances(points([5], [89]), pole) == pytest.approx([GEOD.inv(5, 89, 5, 90)[2]])


def test_of_the_copies_of_a_polygon_only_the_earliest_are_tried():
    targets = Geometries.from_lines(WGS84, Lines.of([box(0, 2), box(5, 6), box(-1, 3)] * 50, role=1))
    assert Index(targets).nearest(points([1], [0]), 3, own=np.array([0])).target.tolist() == [2, 3, 5]
    assert sorted(search.DistinctInteriors(targets).containing(np.ones(1), np.zeros(1), 2)[1]) == [0, 2, 3, 5]


def test_a_single_point_serves_every_row():
    assert distances(points([1], [0]), points([0, 3], [0, 0])) == pytest.approx([DEGREE, 2 * DEGREE])


@pytest.mark.parametrize("k", [1, 3])
@pytest.mark.parametrize("leaves_own_out", [False, True])
@pytest.mark.parametrize("solver", ["between_points", "contacts_between"])
def test_of_many_targets_at_one_place_only_the_earliest_are_solved(solver, k, leaves_own_out, monkeypatch):
    solved, original = [], getattr(search, solver)
    monkeypatch.setattr(search, solver, lambda *given: solved.append(len(given[1])) or original(*given))
    place = np.arange(500) % 5
    towns = points(place, 0 * place)
    if solver == "contacts_between":
        towns = Geometries.from_lines(WGS84, Lines.of([[(lon, 0), (lon, 1)] for lon in place]))
    found = Index(towns).nearest(towns, k, own=np.arange(500) if leaves_own_out else None)
    same = [[other for other in range(row % 5, 25, 5) if other != row or not leaves_own_out] for row in range(500)]
    assert found.target.tolist() == [other for others in same for other in others[:k]]
    assert 0 < sum(solved) <= 500 * (k + 1)


@pytest.mark.parametrize("away", [0, 3e6, 2e7])
@pytest.mark.parametrize(("count", "k", "limit"), [(1, 1, np.inf), (9, 20, np.inf), (700, 3, np.inf), (700, 700, 2e4)])
def test_single_points_find_those_of_brute_force(count, k, limit, away, monkeypatch):
    monkeypatch.setattr(kd_tree, "_PAIRS_AT_ONCE", 300)
    rng, geodesic = np.random.default_rng(8), Geodesic(WGS84)
    targets = np.round(geodesic.direct(180, 60, rng.uniform(0, 360, count), rng.uniform(0, 5e4, count))[:2], 1)
    origins = geodesic.direct(180, 60, rng.uniform(0, 360, 50), away + rng.uniform(0, 6e4, 50))[:2]
    matrix = GEOD.inv(*(np.repeat(x, count) for x in origins), *(np.tile(x, 50) for x in targets))[2].reshape(50, -1)
    order = np.argsort(matrix.round(6), axis=1, kind="stable")[:, :k]
    expected = order[np.take_along_axis(matrix, order, axis=1) <= limit]
    assert Index(points(*targets)).nearest(points(*origins), k, limit).target.tolist() == expected.tolist()


def test_a_line_among_many_points_is_not_paired_with_all_of_them(monkeypatch):
    pairs, original = [], search.NodeBounds.between_segments
    monkeypatch.setattr(search.NodeBounds, "between_segments", lambda *x: pairs.append(len(x[2])) or original(*x))
    ring_road = 0.01 * np.column_stack([np.cos(angles := np.linspace(0, 6, 100)), np.sin(angles)])
    houses = points(*np.random.default_rng(1).uniform(-0.01, 0.01, (2, 2000)))
    assert len(Index(houses).nearest(shape("line", *ring_road))) == 1
    assert sum(pairs) < 2000
