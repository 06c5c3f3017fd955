import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import SPHERE, WGS84, Ellipsoid, Geodesic
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import Nearest, search
from geodesy_toolbox.geodesy_plugin.calc.geometry import FeaturePoints, Geometries, Legs, Lines
from geodesy_toolbox.geodesy_plugin.calc.geometry.closest_point import closest_points_on
from geodesy_toolbox.geodesy_plugin.calc.geometry.segments import LONGEST_ARC
from geodesy_toolbox.geodesy_plugin.calc.index import box_tree
from geodesy_toolbox.geodesy_plugin.calc.index.chord_bounds import longest_arc, shortest_arc
from support.brute_force import least_along
from support.reference import GEOD, random_places

ELLIPSOIDS = [SPHERE, WGS84, Ellipsoid(6e6, 10)]
NO_POINTS = FeaturePoints(np.empty(0), np.empty(0), np.empty(0, dtype=int))


def points(lon, lat):
    return Geometries(WGS84, len(lon), FeaturePoints(lon, lat, np.arange(len(lon))), Lines.of([]))


def neighbours(nearest, origins):
    found = [block.neighbours for block in nearest.blocks(origins)]
    return type(found[0]).joined(found)


@pytest.mark.parametrize("ellipsoid", [*ELLIPSOIDS, Ellipsoid(6e6, 5)])
def test_a_geodesic_lies_between_the_arcs_of_its_chord(ellipsoid):
    rng = np.random.default_rng(1)
    start, end = random_places(rng, 20_000), random_places(rng, 20_000)
    chord = np.linalg.norm(ellipsoid.position(*start) - ellipsoid.position(*end), axis=1)
    distance = ellipsoid.geod.inv(*start, *end)[2]
    assert np.all(shortest_arc(ellipsoid, chord) <= distance + 1e-5)
    assert np.all(longest_arc(ellipsoid, chord) >= distance - 1e-5)


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS)
def test_the_foot_is_found_at_any_distance(ellipsoid):
    rng, geodesic = np.random.default_rng(2), Geodesic(ellipsoid)
    length = LONGEST_ARC * ellipsoid.polar_radius * 10 ** rng.uniform(-6, 0, 1000)
    legs = Legs(*random_places(rng, 1000), rng.uniform(0, 360, 1000), length)
    foot = legs.at(geodesic, rng.uniform(-0.2, 1.2, 1000) * length)
    point = geodesic.direct(foot.lon, foot.lat, foot.heading + 90, rng.uniform(-2e7, 2e7, 1000))[:2]
    expected = least_along(legs.lon, legs.lat, legs.azimuth, length, *point, ellipsoid.geod)
    assert closest_points_on(geodesic, legs, *point).distance == pytest.approx(expected, abs=1e-6, rel=0)


def test_a_quarter_circuit_away_a_dip_between_the_ends_is_not_missed():
    """There the flattening gives a geodesic two nearest and two furthest places, and a leg may hold one of each."""
    rng, geodesic, length = np.random.default_rng(3), Geodesic(WGS84), np.full(1500, 1.9e6)
    legs = Legs(*random_places(rng, 1500), rng.uniform(0, 360, 1500), length)
    foot = legs.at(geodesic, rng.uniform(0, 1, 1500) * length)
    point = geodesic.direct(foot.lon, foot.lat, foot.heading + 90, rng.uniform(9.98e6, 10.04e6, 1500))[:2]
    eighths = [least_along(*legs.at(geodesic, part * length / 8), length / 8, *point) for part in range(8)]
    assert closest_points_on(geodesic, legs, *point).distance == pytest.approx(np.min(eighths, axis=0), abs=1e-6, rel=0)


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
    found = neighbours(
        Nearest(Geometries(WGS84, feature[-1] + 1, FeaturePoints(*targets, feature), Lines.of([])), 3), points(*origins)
    )
    assert found.target.tolist() == np.argsort(matrix, axis=1)[:, :3].ravel().tolist()


def test_few_pieces_of_a_dense_line_are_solved_from_the_far_side(monkeypatch):
    solved, original = [], search.contacts_between
    monkeypatch.setattr(search, "contacts_between", lambda *given: solved.append(len(given[1])) or original(*given))
    rng = np.random.default_rng(5)
    coast = np.cumsum(rng.normal(0, 1e-3, (20_000, 2)), axis=0) + np.array([8, 47])
    origins = points(rng.uniform(-175, -169, 50), rng.uniform(-50, -44, 50))
    assert len(neighbours(Nearest(Geometries(WGS84, 1, NO_POINTS, Lines.of([coast]))), origins)) == 50
    assert sum(solved) < 50 * 20


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS)
@pytest.mark.parametrize(("step", "away"), [(1e3, 0), (1e6, 0), (1e4, 1e7), (1e4, 1.9e7)])
def test_a_deep_tree_loses_no_piece_of_a_line(ellipsoid, step, away):
    rng, geodesic = np.random.default_rng(6), Geodesic(ellipsoid)

    def wandering(count, vertices, distance):
        places = [geodesic.direct(175, 80, rng.uniform(0, 360, count), distance + rng.uniform(0, 9 * step, count))[:2]]
        for _ in range(vertices - 1):
            places.append(geodesic.direct(*places[-1], rng.uniform(0, 360, count), rng.uniform(0, step, count))[:2])
        return Geometries(ellipsoid, count, NO_POINTS, Lines.of(list(np.transpose(places, (2, 0, 1)))))

    origins, targets = wandering(6, 4, away), wandering(20, 12, 0)
    ours, theirs = (each.ravel() for each in np.indices((len(origins.segments), len(targets.segments))))
    every = search.contacts_between(geodesic, origins.segments[ours], targets.segments[theirs], theirs, ours >= 0)
    matrix = np.full((6, 20), np.inf)
    np.minimum.at(matrix, (every.origin, every.target), every.distance)
    found = neighbours(Nearest(targets, 4), origins)
    assert found.target.tolist() == np.argsort(matrix, axis=1, kind="stable")[:, :4].ravel().tolist()
    assert found.distance == pytest.approx(np.sort(matrix, axis=1)[:, :4].ravel(), abs=2e-7, rel=0)
