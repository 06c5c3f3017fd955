"""Measuring, drawing and the test for points agree on what is inside, with each other and with a winding count."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.geometry import Interiors
from support.geometry import along_geodesics, covered, drawn_inside, polygons, ring_area
from support.reference import GEOD, planimeter, random_places, reference
from support.shapes import as_lines
from support.tools import layer, polygon, read, run, transformed

DEVIATION = 50
ON_ANTARCTICA = (60, -85)
# The latitudes between which each map is of use.
MAPS = {"EPSG:4326": (-90, 90), "EPSG:3832": (-89.9, 89.9), "EPSG:3413": (-60, 90)}
SWATH = [
    (0, 0),
    (90, 0),
    (179, 0),
    (-90, 0),
    (0, 5),
    (30, 5),
    (30, 15),
    (0, 15),
    (-90, 10),
    (179, 10),
    (90, 10),
    (0, 10),
]
CROSSING_BOX = [(0, -60), (120, -60), (120, -66), (90, -66), (60, -66), (30, -66), (0, -66)]


def multipolygon(shapes):
    return "MultiPolygon (" + ", ".join(polygon(*rings).removeprefix("Polygon ") for rings in shapes) + ")"


def places_about(rng, shapes, count):
    """Half of them anywhere, and half near the vertices."""
    vertices = np.concatenate([ring for rings in shapes for ring in rings]).clip([-np.inf, -90], [np.inf, 90])
    size = (np.ptp(vertices[:, 1]) or 10) * 5e4
    near = GEOD.fwd(*rng.choice(vertices, count).T.copy(), rng.uniform(0, 360, count), rng.uniform(0, size, count))
    return np.concatenate([random_places(rng, count), near[:2]], axis=1)


def assert_one_inside(features, crs="EPSG:4326", outside=None, count=60):
    """Each feature is a list of polygons, and each of those a list of rings."""
    rng, (south, north) = np.random.default_rng(1), MAPS[crs]

    def on_map(places):
        return places if crs == "EPSG:4326" else transformed(places, "EPSG:4326", crs)

    source = layer([multipolygon([list(map(on_map, rings)) for rings in shapes]) for shapes in features], crs)
    before, drawn = run("measure", INPUT=source), run("densify", INPUT=source, MAX_DEVIATION=DEVIATION)
    assert (before.problems, drawn.problems) == (0, 0)
    for after in (drawn, run("densify", INPUT=source)):
        assert run("measure", INPUT=after.layer)["area"] == pytest.approx(before["area"], rel=2e-6)
    for row, (shapes, geometry) in enumerate(zip(features, drawn.geometries)):
        assert geometry.isGeosValid(), row
        lon, lat = places_about(rng, shapes, count)
        expected = covered(shapes, lon, lat, outside)
        inside = np.isin(np.arange(len(lon)), Interiors(WGS84, as_lines([shapes])).containing(lon, lat)[0])
        if (close := inside != expected).any():  # The count's own chords stray by tens of metres.
            expected[close] = covered(shapes, lon[close], lat[close], outside, step=1000)
        assert inside.tolist() == expected.tolist(), row
        shown = (lat > south) & (lat < north)
        found = drawn_inside(geometry, *on_map(np.column_stack([lon, lat])[shown]).T)
        for place in np.column_stack([lon, lat])[shown][found != expected[shown]]:
            # What is drawn may stray from the true edge, by no more than was allowed.
            around = GEOD.fwd(*np.full((16, 2), place).T.copy(), np.arange(16) * 22.5, np.full(16, 1.1 * DEVIATION))
            assert len(set(covered(shapes, *around[:2], outside))) == 2, (row, place)
    return before


def crossing(one, other):
    """Of two geodesic segments, by bisection along the first."""
    (azimuth, _, length), heading = GEOD.inv(*one[0], *one[1]), GEOD.inv(*other[0], *other[1])[0]

    def side(distance):
        place = GEOD.fwd(*one[0], azimuth, distance)[:2]
        return np.sin(np.radians(GEOD.inv(*other[0], *place)[0] - heading)) > 0

    along = length / 2
    for halving in range(2, 50):
        along += length * 0.5**halving * (1 if side(along) == side(0) else -1)
    return GEOD.fwd(*one[0], azimuth, along)[:2]


def fits(shapes, crs):
    lat = np.concatenate([along_geodesics(rings[0], 2e5)[:, 1] for rings in shapes])
    round_far_pole = crs == "EPSG:3413" and covered(shapes, [0], [-89.99])[0]
    return MAPS[crs][0] <= lat.min() and lat.max() <= MAPS[crs][1] and not round_far_pole


def shapes_in(name):
    return [polygons(geometry) for geometry in read(reference(name)).geometries]


@pytest.mark.parametrize("crs", MAPS)
@pytest.mark.parametrize("name", ["ne_110m_admin_0_countries.geojson", "ne_110m_geography_marine_polys.geojson"])
def test_countries_and_seas(name, crs):
    features = [shapes for shapes in shapes_in(name) if fits(shapes, crs)]
    assert len(features) > 20
    assert_one_inside(features, crs, count=15)


@pytest.mark.parametrize("crs", MAPS)
def test_awkward_polygons_from_users_reports(crs):
    files = sorted(reference("antimeridian").glob("*.json"))
    shapes = [ogr.CreateGeometryFromJson(file.read_text()) for file in files if file.stem != "latitude-band"]
    features = [polygons(QgsGeometry.fromWkt(each.ExportToWkt())) for each in shapes if each.GetDimension() == 2]
    assert len(features) == 30
    assert_one_inside([shapes for shapes in features if fits(shapes, crs)], crs)


@pytest.mark.parametrize(
    "name, crs",
    [
        ("ne_110m_ocean.geojson", "EPSG:4326"),
        ("ne_110m_ocean.geojson", "EPSG:3413"),
        ("ne_50m_ocean.geojson", "EPSG:4326"),
    ],
)
def test_oceans(name, crs):
    features = shapes_in(name)
    area = assert_one_inside(features, crs, ON_ANTARCTICA, count=150)["area"]
    # Geod gives the smaller side of the ocean's shell, which is the land.
    shell, *holes = max((rings for shapes in features for rings in shapes), key=len)
    caspian = sum(ring_area(rings[0]) for shapes in features for rings in shapes if len(rings) < 100)
    assert sum(area) == pytest.approx(WGS84.area - sum(map(ring_area, [shell, *holes])) + caspian, rel=2e-6)


def test_the_ocean_is_not_the_land():
    (*_, ocean) = sorted(run("densify", INPUT=str(reference("ne_110m_ocean.geojson"))).geometries, key=QgsGeometry.area)
    assert drawn_inside(ocean, [-30, 10], [20, 25]).tolist() == [True, False]


def nudged(rng, ring):
    ring = np.array(ring, dtype=float)
    return (ring + rng.choice([0, 1.4e-13, -1.4e-13, 3e-11, -3e-11], ring.shape)).tolist()


def test_generated_rings_that_may_cross_themselves():
    rng, features = np.random.default_rng(1), []
    for lon, lat in zip(rng.choice([180, -179, 0, 60], 40), rng.choice([90, -90, 80, -60, 0], 40)):
        rings = []
        for size in 10 ** rng.uniform(5, 6.7) * np.array([1, 0.6])[: rng.integers(1, 3)]:
            count = rng.integers(3, 9)
            centre = np.full((count, 2), [lon, lat], dtype=float).T.copy()
            ring = np.column_stack(GEOD.fwd(*centre, rng.uniform(0, 360, count), size * rng.uniform(0.2, 1, count))[:2])
            if rng.random() < 0.5:
                ring[0] = lon, lat
            if rng.random() < 0.3:
                ring[:, 0] %= 360
            rings.append(nudged(rng, ring))
        features.append([rings])
    assert_one_inside(features, count=30)


@pytest.mark.parametrize("west", [-180, 0])
def test_generated_rings_that_were_cut_for_a_map(west):
    rng, features = np.random.default_rng(3), []
    for row in range(24):
        lon = np.linspace(west, west + 360, 13)
        coast, top = rng.uniform(-75, -30, 13), rng.uniform(40, 80, 13) if row % 2 else np.full(13, 90)
        coast[-1], top[-1] = coast[0], top[0]
        ring = [*zip(lon, coast), *list(zip(lon, top))[:: -1 if row % 4 else -12]]
        hole = [(lon[5], -10), (lon[7], -10), (lon[6], 20)]
        features.append([[nudged(rng, np.roll(ring, rng.integers(15), axis=0)[:: rng.choice([1, -1])]), hole]])
    (warning,) = assert_one_inside(features, outside=(0, -89.9), count=30).log.warnings
    assert "24 rows: the length includes both sides of a cut" in warning


@pytest.mark.parametrize("top", [90, 89.9999999, 90.0000001])
@pytest.mark.parametrize(
    "west, east", [(-180, 180), (-180, 180.00000000000014), (0, 360), (0, 360.00000000000006), (-180, 179.9999999)]
)
def test_rounding_at_the_edge_of_the_map(west, east, top):
    source = layer(
        [polygon([(west, top), (west, -60), (west + 120, -60), (west + 240, -60), (east, -60), (east, top)])]
    )
    drawn = run("densify", INPUT=source)
    for each in (source, drawn.layer):
        assert run("measure", INPUT=each, UNITS=1)["area"] == pytest.approx([494_268_596], abs=1)
    assert drawn_inside(drawn.geometries[0], [10, 10], [0, -85]).tolist() == [True, False]
    assert drawn.warnings == ""


def test_a_swath_that_laps_itself_is_inside_once():
    measured, drawn = assert_one_inside([[[SWATH]]]), run("densify", INPUT=layer([polygon(SWATH)]))
    assert drawn_inside(drawn.geometries[0], [15], [7]).all()
    assert "counted once" in measured.warnings
    assert "made valid" in drawn.warnings
    lap = [(0, 5), (30, 5), crossing([(30, 5), (30, 15)], [(90, 10), (0, 10)]), (0, 10)]
    assert measured["area"] == pytest.approx([planimeter(SWATH) - planimeter(lap)], rel=1e-9)


def test_laps_that_add_up_to_more_than_half_the_globe():
    lon = np.arange(0, 1081, 30)
    ring = [*zip((lon + 180) % 360 - 180, lon / 200 - 15), *zip((lon[::-1] + 175) % 360 - 180, lon[::-1] / 200 + 12)]
    assert assert_one_inside([[[ring]]], outside=(0, 90))["area"][0] < WGS84.area / 3


@pytest.mark.parametrize("max_length", [5e3, 5e4, 1e9])
def test_geodesic_edges_that_cross_give_one_area(max_length):
    source = layer([polygon(CROSSING_BOX)])
    measured, drawn = run("measure", INPUT=source, UNITS=1), run("densify", INPUT=source, MAX_LENGTH=max_length)
    west, east = crossing(CROSSING_BOX[:2], CROSSING_BOX[5:]), crossing(CROSSING_BOX[:2], CROSSING_BOX[2:4])
    loops = [[west, CROSSING_BOX[6], CROSSING_BOX[0]], [east, *CROSSING_BOX[1:3]], [west, east, *CROSSING_BOX[3:6]]]
    assert measured["area"] == pytest.approx([sum(map(planimeter, loops)) / 1e6], rel=1e-8)
    assert run("measure", INPUT=drawn.layer, UNITS=1)["area"] == pytest.approx(measured["area"], rel=1e-9)
    assert "EDGES" in measured.warnings


@pytest.mark.parametrize(
    "ring",
    [
        [(-170, 60), (-180, 90), (-90, 30), (360, 90), (135, 80), (0, 80)],  # An edge crosses a spike.
        [(0, 80), (180, 0), (45, 80), (170, 80)],  # Two edges coincide on the map alone.
    ],
)
def test_coarse_drawing_keeps_the_area(ring):
    source = layer([polygon(ring)])
    drawn = run("densify", INPUT=source, MAX_LENGTH=1e9).layer
    assert run("measure", INPUT=drawn)["area"] == pytest.approx(run("measure", INPUT=source)["area"], rel=1e-9)


def test_a_small_bow_tie_has_the_area_of_both_loops():
    tie = [(-0.1, 60), (0.1, 60.1), (0.1, 60), (-0.1, 60.1)]
    knot = crossing(tie[:2], tie[2:])
    area = run("measure", INPUT=layer([polygon(tie)]))["area"]
    assert area == pytest.approx([2 * planimeter([knot, tie[1], tie[2]])], rel=1e-7)


def test_overlapping_parts_and_stray_holes():
    west, east = [(0, 0), (20, 0), (0, 90)], [(10, 0), (30, 0), (10, 90)]
    source = layer([multipolygon([[west], [east]]), multipolygon([[west, east]])])
    assert run("measure", INPUT=source)["area"] == pytest.approx([WGS84.area / 24, WGS84.area / 72], rel=1e-9)


def test_many_holes():
    holes = [[(x, y), (x + 1, y), (x, y + 1)] for x in range(-170, 170, 17) for y in range(-80, 80, 16)]
    drawn = run("densify", INPUT=layer([polygon([(-180, -90), (180, -90), (180, 90), (-180, 90)], *holes)]))
    assert ([len(rings) for rings in polygons(drawn.geometries[0])], drawn.warnings) == ([201], "")
