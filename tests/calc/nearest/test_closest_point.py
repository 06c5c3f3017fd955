"""The foot of a perpendicular, for arrays and for single values, against a search along the leg."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import SPHERE, WGS84, Ellipsoid, Geodesic
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import Part, distance_from_point
from geodesy_toolbox.geodesy_plugin.calc.geometry import OPEN, Legs
from geodesy_toolbox.geodesy_plugin.calc.geometry.closest_point import closest_points_on
from geodesy_toolbox.geodesy_plugin.calc.geometry.segments import LONGEST_ARC
from support.brute_force import least_along
from support.reference import random_places

ELLIPSOIDS = [SPHERE, WGS84, Ellipsoid(6e6, 10)]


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


def legs_and_points(ellipsoid, count, longest, furthest):
    """Legs and points in every position to each other, at sizes from a centimetre up."""
    rng, geodesic = np.random.default_rng(2), Geodesic(ellipsoid)
    length, away = (10 ** rng.uniform(-2, np.log10(most), count) for most in (longest, furthest))
    length[::2], away[::3] = (rng.uniform(0, most, count)[::step] for most, step in ((longest, 2), (furthest, 3)))
    legs = Legs(*random_places(rng, count), rng.uniform(0, 360, count), length)
    foot = legs.at(geodesic, rng.choice([-0.1, 1e-4, 0.3, 0.5, 0.999, 1.1], count) * length)
    point = geodesic.direct(foot.lon, foot.lat, foot.heading + 90, away)[:2]
    return legs, point, least_along(legs.lon, legs.lat, legs.azimuth, length, *point, ellipsoid.geod)


@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(6e6, 10)])
def test_a_foot_nearby_is_exact(ellipsoid):
    legs, point, expected = legs_and_points(ellipsoid, 1000, 25e3, 25e3)
    found = closest_points_on(Geodesic(ellipsoid), legs, *point)
    assert found.distance == pytest.approx(expected, abs=1e-7, rel=0)
    assert np.abs(found.ahead[(found.along > 0) & (found.along < legs.length)]).max() < 1e-7


@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(6e6, 10)])
def test_one_point_is_measured_exactly_or_left_to_the_long_way(ellipsoid):
    legs, point, expected = legs_and_points(ellipsoid, 1500, 80e3, 9e6)
    end = legs.at(Geodesic(ellipsoid), legs.length)
    rows = np.column_stack([*point, legs.lon, end.lon, legs.lat, end.lat]).tolist()
    found = [distance_from_point(ellipsoid, x[:2], [Part(x[2:4], x[4:], OPEN)]) for x in rows]
    found = np.array(found, dtype=float)
    answered = ~np.isnan(found)
    assert 0.6 < answered.mean() < 0.95
    assert found[answered] == pytest.approx(expected[answered], abs=1e-7, rel=0)
