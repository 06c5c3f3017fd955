"""Centroids, against integration by brute force."""

import json

import numpy as np
import pytest
from pyproj import Geod

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.algorithms.centres import centroid
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries, Lines
from support.integration import centroid_by_strips, dense, up_to_surface, weighted_position
from support.reference import GEOD, metres_between, random_places, reference
from support.shapes import as_lines


def misses(lines, expected, ellipsoid=WGS84):
    found = centroid(Geometries.from_lines(ellipsoid, lines))
    return metres_between(found.lon, found.lat, *np.transpose(expected))


def miss(ring, expected, ellipsoid=WGS84):
    return misses(as_lines([[[ring]]]), [expected], ellipsoid)[0]


@pytest.mark.parametrize(
    ("file", "names"),
    [
        ("ne_110m_admin_0_countries.geojson", ("Fiji", "Russia", "Antarctica", "South Africa", "Chile")),
        ("ne_110m_ocean.geojson", None),
    ],
)
def test_countries_and_oceans_agree_with_integration(file, names):
    features = json.loads(reference(file).read_text(encoding="utf-8"))["features"]
    chosen = [each["geometry"] for each in features if not names or set(names) & set(each["properties"].values())]
    shapes = [each["coordinates"] if each["type"] == "MultiPolygon" else [each["coordinates"]] for each in chosen]
    expected = [
        centroid_by_strips([(ring, at > 0) for part in each for at, ring in enumerate(part)]) for each in shapes
    ]
    assert len(shapes) > 1
    assert misses(as_lines(shapes), expected).max() < 0.01


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(
    "ring",
    [
        [(170, -10), (-160, -12), (-165, 10), (175, 25)],
        [(0, 60), (100, 75), (-170, 50), (-80, 80)],
        [(0, -10), (110, -30), (-130, -5)],
        [(10, 50), (10.3, 50.1), (10.3, 50.1001), (10, 50.0001)],
    ],
    ids=["antimeridian", "north pole", "nearly a hemisphere", "thin"],
)
def test_a_ring_encloses_its_smaller_side_whichever_way_it_runs(ring, way):
    assert miss(ring[::way], centroid_by_strips([([*ring, ring[0]], False)])) < 0.01


@pytest.mark.parametrize("flattening", [1 / 298.257223563, 1 / 20])
def test_any_ellipsoid_is_followed(flattening):
    ring = [(0, 10), (60, 20), (50, 70), (0, 10)]
    expected = centroid_by_strips([(ring, False)], Geod(a=6378137, f=flattening))
    assert miss(ring[:-1], expected, Ellipsoid(6378137, 1 / flattening)) < 0.01


@pytest.mark.parametrize("size", [0.01, 10, 600, 4900, 5200])
@pytest.mark.parametrize("place", [(11, 48), (180, -17), (30, 90)])
def test_a_small_regular_polygon_has_its_middle(place, size):
    lon, lat, _ = GEOD.fwd([place[0]] * 4, [place[1]] * 4, [20, 110, 200, 290], [size] * 4)
    assert miss(list(zip(lon, lat)), place) < 1e-4


@pytest.mark.parametrize("size", [4000, 6000], ids=["in the plane", "integrated"])
def test_lopsided_fields_on_both_sides_of_the_bound(size):
    rng = np.random.default_rng(4)
    rings = []
    for lon, lat in zip(*random_places(rng, 20)):
        corners = GEOD.fwd(
            [lon] * 5, [lat] * 5, np.arange(5) * 72 + rng.uniform(0, 50, 5), size * rng.uniform(0.5, 1.2, 5)
        )
        rings.append(list(zip(*corners[:2])))
    expected = [centroid_by_strips([([*ring, ring[0]], False)]) for ring in rings]
    assert misses(as_lines([[[ring]] for ring in rings]), expected).max() < 1e-4


def test_lines_agree_with_integration():
    paths = [[(170, 10), (-150, 60), (20, 80)], [(7, 50), (7.001, 50.001), (7.004, 50)]]
    expected = [up_to_surface(weighted_position(*dense(path, 500))) for path in paths]
    assert misses(Lines.of(paths), expected).max() < 0.01
