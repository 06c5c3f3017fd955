"""The promise of MAX_DEVIATION, judged by geodesy:nearest."""

import numpy as np
import pytest

from support.buffers import around, assert_is_the_buffer, checked_buffer, random_wkt
from support.reference import reference
from support.tools import layer, lines, read, run

KINDS = ["points", "line", "polygon"]
# A centre, the size of the feature, the distance, and the map.
SCENES = {
    "a garden": ((7, 47), 30, 4, "EPSG:32632"),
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
    assert not checked_buffer(wkt, sign * distance, crs=crs).isNull()


@pytest.mark.parametrize("distance", [3000e3, 10_002e3, 15_000e3, 19_700e3])
@pytest.mark.parametrize("kind", KINDS)
def test_distances_that_hold_one_pole_or_both(kind, distance):
    checked_buffer(random_wkt(np.random.default_rng(1), kind, (100, 35), 250e3, 8), distance)


@pytest.mark.parametrize("share", [1e-5, 0.01, 5])
def test_any_deviation(share):
    checked_buffer(random_wkt(np.random.default_rng(2), "polygon", (-179, 70), 200e3), 30e3, share * 30e3)


@pytest.mark.parametrize("ellipsoid", [{"EARTH_MODEL": 6}, {"EARTH_MODEL": 7, "INVERSE_FLATTENING": 10}])
@pytest.mark.parametrize("distance", [-300e3, 500e3, 12_000e3])
def test_any_ellipsoid(distance, ellipsoid):
    checked_buffer(random_wkt(np.random.default_rng(3), "polygon", (20, 40), 3000e3, 8), distance, **ellipsoid)


@pytest.mark.parametrize("jitter", [1, 10, 100])
def test_a_track_whose_wiggles_are_about_as_small_as_the_deviation(jitter):
    rng = np.random.default_rng(jitter)
    track = np.column_stack([np.linspace(0, 2000, 300), np.zeros(300)]) + rng.normal(0, jitter, (300, 2))
    checked_buffer(lines([track / 111e3]), 10e3)


@pytest.mark.parametrize("distance", [10e3, 14_000e3])
def test_a_receiver_that_stands_still_gives_little_more_than_a_circle(distance):
    """If the arcs of all its fixes were kept, they would cross each other a million times."""
    fixes = np.random.default_rng(5).normal(0, distance / 2000, (400, 2))
    assert checked_buffer(lines([fixes / 111e3]), distance).constGet().nCoordinates() < 700


@pytest.mark.parametrize("gap", [-30, -3, 0, 3, 30])
def test_rims_that_nearly_touch(gap):
    """Round a ring of points, whose discs close or do not quite close the middle off."""
    places = around((12, 34), np.arange(6) * 60, 20e3 + gap)
    checked_buffer("MultiPoint (" + ", ".join(f"{x!r} {y!r}" for x, y in places) + ")", 10e3)


def test_features_that_overlap_and_have_their_own_distances_do_not_disturb_each_other():
    rng, distances = np.random.default_rng(6), [30e3, -20e3, 500.0, 2000e3, -5e3, 70e3]
    wkts = [random_wkt(rng, "polygon", (179, 50), 300e3, 8) for _ in distances]
    result = run("buffer", INPUT=layer(wkts, d=distances), DISTANCE_FIELD="d")
    for geometry, wkt, distance in zip(result.geometries, wkts, distances):
        assert_is_the_buffer(geometry, layer([wkt]), distance, abs(distance) / 1000, most=150)


def test_dissolved_features():
    rng = np.random.default_rng(4)
    centres = around((180, 60), rng.uniform(0, 360, 12), rng.uniform(0, 600e3, 12))
    checked_buffer(layer([random_wkt(rng, "line", each, 150e3, 3) for each in centres]), 60e3, DISSOLVE=True)


@pytest.mark.parametrize("distance", [12 * 1852, 200 * 1852, 3000e3, -50e3])
def test_every_country_is_valid_and_the_awkward_ones_are_true(distance):
    path = reference("ne_110m_admin_0_countries.geojson")
    countries, result = read(path), run("buffer", INPUT=str(path), DISTANCE=distance)
    assert (len(result), result.problems) == (177, 0)
    assert all(each.isGeosValid() or (each.isNull() and distance < 0) for each in result.geometries)
    names = countries[next(name for name in countries.names if name.lower() == "name")]
    for name in ["Fiji", "Russia", "Antarctica", "South Africa"]:
        country = layer([countries.geometries[names.index(name)].asWkt()])
        assert_is_the_buffer(result.geometries[names.index(name)], country, distance, abs(distance) / 1000, most=200)
