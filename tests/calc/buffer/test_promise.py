"""The promise of MAX_DEVIATION, judged by the nearest search."""

import json

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.algorithms.buffer import Union
from support.buffers import (
    around,
    assert_is_the_buffer,
    buffers_of,
    checked_buffer,
    is_valid,
    line,
    polygon,
    random_wkt,
    rings_of,
)
from support.reference import reference

SQUARE, HOLE = [(0, 0), (4, 0), (4, 4), (0, 4)], [(1, 1), (3, 1), (3, 3), (1, 3)]
KINDS = ["points", "line", "polygon"]
# A centre, the size of the feature, the distance, and the map.
SCENES = {
    "a garden": ((7, 47), 30, 4, "EPSG:32632"),
    "a province": ((20, 62), 600e3, 50, "EPSG:4326"),
    "the date line": ((180, -17), 300e3, 40e3, "EPSG:4326"),
    "the edge of a Pacific map": ((-30, 60), 500e3, 70e3, "EPSG:3832"),
    "the North Pole": ((0, 90), 800e3, 100e3, "EPSG:4326"),
    "the South Pole on its own map": ((40, -89), 900e3, 120e3, "EPSG:3031"),
    "a continent": ((150, 50), 7000e3, 900e3, "EPSG:8857"),
}


@pytest.mark.parametrize("scene", SCENES)
@pytest.mark.parametrize(("kind", "sign"), [*((kind, 1) for kind in KINDS), ("polygon", -1)])
def test_the_outline_is_true_and_holds_what_is_within_the_distance(kind, sign, scene):
    centre, size, distance, crs = SCENES[scene]
    wkt = random_wkt(np.random.default_rng(len(scene)), kind, centre, size)
    assert checked_buffer(wkt, sign * distance, crs=crs)


@pytest.mark.parametrize("distance", [3000e3, 10_002e3, 15_000e3, 19_700e3])
@pytest.mark.parametrize("kind", KINDS)
def test_distances_that_hold_one_pole_or_both(kind, distance):
    checked_buffer(random_wkt(np.random.default_rng(1), kind, (100, 35), 250e3, 8), distance)


@pytest.mark.parametrize("share", [1e-5, 0.01, 5])
def test_any_deviation(share):
    checked_buffer(random_wkt(np.random.default_rng(2), "polygon", (-179, 70), 200e3), 30e3, share * 30e3)


@pytest.mark.parametrize("ellipsoid", [Ellipsoid(6_371_000, 0), Ellipsoid(6_378_137, 10)], ids=["sphere", "flat"])
@pytest.mark.parametrize("distance", [-300e3, 500e3, 12_000e3])
def test_any_ellipsoid(distance, ellipsoid):
    checked_buffer(random_wkt(np.random.default_rng(3), "polygon", (20, 40), 3000e3, 8), distance, ellipsoid=ellipsoid)


@pytest.mark.parametrize(("flattening", "distance"), [(0, 400e3), (298, 100e3), (298, -60e3), (5, 500)])
def test_the_edge_of_what_a_plane_is_used_for(flattening, distance):
    wkt = random_wkt(np.random.default_rng(7), "polygon", (20, 45), 700e3, 8)
    assert checked_buffer(wkt, distance, ellipsoid=Ellipsoid(6_378_137, flattening))


@pytest.mark.parametrize("jitter", [1, 10, 100])
def test_a_track_whose_wiggles_are_about_as_small_as_the_deviation(jitter):
    rng = np.random.default_rng(jitter)
    track = np.column_stack([np.linspace(0, 2000, 300), np.zeros(300)]) + rng.normal(0, jitter, (300, 2))
    checked_buffer(line(track / 111e3), 10e3)


@pytest.mark.parametrize("distance", [10e3, 14_000e3])
def test_a_receiver_that_stands_still_gives_little_more_than_a_circle(distance):
    """If the arcs of all its fixes were kept, they would cross each other a million times."""
    fixes = np.random.default_rng(5).normal(0, distance / 2000, (400, 2))
    assert sum(map(len, rings_of(checked_buffer(line(fixes / 111e3), distance)))) < 700


@pytest.mark.parametrize("gap", [-30, -3, 0, 3, 30])
def test_rims_that_nearly_touch(gap):
    """Round a ring of points, whose discs close or do not quite close the middle off."""
    places = around((12, 34), np.arange(6) * 60, 20e3 + gap)
    checked_buffer("MultiPoint (" + ", ".join(f"{x!r} {y!r}" for x, y in places) + ")", 10e3)


def test_features_that_overlap_and_have_their_own_distances_do_not_disturb_each_other():
    rng, distances = np.random.default_rng(6), [30e3, -20e3, 500.0, 2000e3, -5e3, 70e3]
    wkts = [random_wkt(rng, "polygon", (179, 50), 300e3, 8) for _ in distances]
    for wkb, wkt, distance in zip(buffers_of(wkts, distances), wkts, distances):
        assert_is_the_buffer(wkb, [wkt], distance, abs(distance) / 1000, most=150)


def test_dissolved_features():
    rng, union = np.random.default_rng(4), Union()
    centres = around((180, 60), rng.uniform(0, 360, 12), rng.uniform(0, 600e3, 12))
    wkts = [random_wkt(rng, "line", each, 150e3, 3) for each in centres]
    union.add(buffers_of(wkts, 60e3))
    assert_is_the_buffer(union.finish(), wkts, 60e3, 60)


@pytest.mark.parametrize("distance", [12 * 1852, 200 * 1852, 3000e3, -50e3])
def test_every_country_is_valid_and_the_awkward_ones_are_true(distance):
    features = json.loads(reference("ne_110m_admin_0_countries.geojson").read_text(encoding="utf-8"))["features"]
    names = [{key.lower(): value for key, value in each["properties"].items()}["name"] for each in features]
    countries = dict(zip(names, (each["geometry"] for each in features)))
    buffers = dict(zip(countries, buffers_of(countries.values(), distance)))
    assert len(buffers) == 177
    assert [name for name, wkb in buffers.items() if not (is_valid(wkb) if wkb else distance < 0)] == []
    for name in ["Fiji", "Russia", "Antarctica", "South Africa"]:
        assert_is_the_buffer(buffers[name], [countries[name]], distance, abs(distance) / 1000, most=200)


@pytest.mark.parametrize(
    "wkt",
    [
        "Point (30 90)",
        "Point (180 0)",
        "MultiPoint (1 1, 1 1, 1.1 1)",
        "LineString (5 5, 5 5)",
        "LineString (0 0, 0 0, 1 0, 1 0, 1 1, 1 1)",
        "LineString (0 0, 2 0, 1 0)",
        "LineString (0 0, 2 0, 0 0)",
        "LineString (0 0, 2 0, 2 2, 0 0)",
        "LineString (0 80, 180 80)",
        "LineString (0 85, 20 90, 70 90, 100 85)",
        "LineString (0 0, 120 0, -120 0, 0 0)",
        "MultiLineString ((0 0, 1 0), (1 0, 2 0), (1 0, 1 1))",
        "CircularString (0 0, 1 1, 2 0)",
        polygon([(0, 0), (1, 0), (2, 0)]),
    ],
)
def test_awkward_geometries(wkt):
    assert checked_buffer(wkt, 20e3)


@pytest.mark.parametrize("distance", [-30e3, 30e3])
@pytest.mark.parametrize(
    "wkt",
    [
        polygon(SQUARE[::-1], HOLE),
        polygon([(0, 0), (4, 4), (4, 0), (0, 3)]),
        polygon([(-180, -70), (-60, -70), (60, -70), (180, -70), (180, -90), (-180, -90)]),
        polygon([(-180, -90), (180, -90), (180, 90), (-180, 90)], SQUARE),
        "MultiPolygon (((178 0, 180 0, 180 3, 178 3, 178 0)), ((-180 0, -178 0, -178 3, -180 3, -180 0)))",
    ],
    ids=["clockwise", "bow tie", "cap", "globe with a hole", "cut at the date line"],
)
def test_awkward_polygons(wkt, distance):
    assert checked_buffer(wkt, distance)


def test_the_last_place_to_be_reached_is_where_geodesics_cross_at_the_antipode():
    """From the equator it is 20,003.93 km away over the poles. What is left is long along the equator."""
    _, hole = rings_of(checked_buffer("Point (-170 0)", 19_990e3, 10))
    assert hole.min(axis=0) + hole.max(axis=0) == pytest.approx([20, 0], abs=1e-3)
