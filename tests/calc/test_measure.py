"""Lengths and areas, and the proof that a ring is simple."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.algorithms.make_valid.polygonize import flat_wkb, invalid_polygons
from geodesy_toolbox.geodesy_plugin.calc.algorithms.measure import area, length
from geodesy_toolbox.geodesy_plugin.calc.geometry import SHELL, Geometries, Lines
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from support.reference import GEOD, geographiclib, random_places
from support.shapes import as_lines

SIZES = [1, 300, 1000, 4500, 6000, 3e6]  # on both sides of the bounds for chords and for tangent planes


def fields(size, count=12):
    """Five corners round places all over the globe, the poles and the antimeridian among them."""
    rng = np.random.default_rng(round(size))
    for lon, lat in [(0, 90), (30, -89.99), (180, -17), *zip(*random_places(rng, count))]:
        azimuth, distance = np.arange(5) * 72 + rng.uniform(0, 50, 5), size * rng.uniform(0.5, 1.1, 5)
        yield list(zip(*GEOD.fwd([lon] * 5, [lat] * 5, azimuth, distance)[:2]))[:: rng.choice([1, -1])]


def polygons(rings, ellipsoid=WGS84):
    return Geometries.from_lines(ellipsoid, as_lines([[[ring]] for ring in rings]))


@pytest.mark.parametrize("size", SIZES)
def test_perimeters_and_areas_agree_with_planimeter(size):
    rings = list(fields(size))
    rows = [row for ring in rings for row in [*((lat, lon) for lon, lat in ring), ()]]
    _, perimeter, enclosed = geographiclib("Planimeter", rows)
    assert length(polygons(rings)) == pytest.approx(perimeter, abs=1e-6)
    found = area(polygons(rings)).area
    assert found[:2] == pytest.approx(np.abs(enclosed[:2]), abs=0.1)  # Round a pole, that is Planimeter's own rounding.
    assert found[2:] == pytest.approx(np.abs(enclosed[2:]), rel=1e-9, abs=1e-3)


def test_small_areas_on_a_flat_body_agree_with_planimeters_exact_integrals():
    ellipsoid, rings = Ellipsoid(6378137, 10), list(fields(2000))
    rows = [row for ring in rings for row in [*((lat, lon) for lon, lat in ring), ()]]
    enclosed = geographiclib("Planimeter", rows, "-E", ellipsoid=ellipsoid)[2]
    assert area(polygons(rings, ellipsoid)).area == pytest.approx(np.abs(enclosed), rel=1e-8)


def test_points_have_no_length_lines_no_area_and_empty_features_neither():
    point = Geometries.from_points(WGS84, np.zeros(1), np.zeros(1))
    line = Geometries.from_lines(WGS84, Lines.of([[(0, 0), (1, 0)]]), 2)
    both = Geometries.joined(WGS84, [point, line])
    assert length(both) == pytest.approx([0, 111319.490793, np.nan], nan_ok=True)
    assert area(both).area == pytest.approx([0, 0, np.nan], nan_ok=True)


def test_a_small_ring_along_a_meridian_encloses_exactly_nothing():
    assert area(polygons([[(10, 50), (10, 50.001), (10, 50.003)]])).area.tolist() == [0]


def test_a_ring_that_only_its_geodesics_make_cross_itself_is_noticed():
    """The southern edge bows 140 m northwards, past the tip of the notch."""
    notched = [[(0, 60), (1, 60), (1, 60.2), (0.5, tip), (0, 60.2)] for tip in (60.0005, 60.002)]
    assert area(polygons(notched)).self_crossing.tolist() == [0]


def test_invalid_polygons_are_those_that_geos_refuses():
    rng = np.random.default_rng(3)
    outlines = [rng.integers(0, 6, (rng.integers(3, 8), 2)).tolist() for _ in range(2000)]
    outlines.append([(np.cos(turn), np.sin(turn)) for turn in np.arange(5) * 0.8 * np.pi])  # twice round its middle
    rings = Lines.of([[*each, each[0]] for each in outlines], SHELL)
    refused = [row for row, wkb in flat_wkb(rings) if not geos().is_valid(geos().read(wkb))]
    assert 400 < len(refused) < 1600
    assert invalid_polygons(rings) == refused
