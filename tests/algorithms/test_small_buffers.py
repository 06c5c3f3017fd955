"""The short way to a buffer, against the long one and against pyproj."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from geodesy_toolbox.geodesy_plugin.calc.algorithms.buffer import buffers
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from geodesy_toolbox.processing_provider.algorithms.buffer import dissolving
from support import small_features
from support.buffers import around, contains
from support.geometry import rings
from support.reference import degrees_between
from support.small_features import LINES, POLYGONS, Feature, in_degrees
from support.tools import layer, lines, points, polygon, run

# A centre, a map, and whether the short way suits the place on that map.
SCENES = {
    "a national grid": ((10, 53.5), "EPSG:25832", True),
    "degrees": ((10, 53.5), "EPSG:4326", True),
    "Mercator at 70° N": ((25, 70), "EPSG:3857", True),
    "an equal-area cylinder": ((100, -62), "EPSG:6933", True),
    "Europe's map in Iceland": ((-21, 64), "EPSG:3035", True),
    "a mirrored grid in feet": ((15, 50), "PROJ:+proj=tmerc +lon_0=14 +datum=WGS84 +axis=wnu +units=ft", True),
    "the pole on its own map": ((0, -90), "EPSG:3031", True),
    "the antimeridian on a Pacific map": ((180, -17), "EPSG:3832", True),
    "the pole in degrees": ((0, 90), "EPSG:4326", False),
    "the antimeridian in degrees": ((180, -17), "EPSG:4326", False),
}
KINDS = {
    "polygons": (POLYGONS, 1),
    "shrunk": (POLYGONS, -1),
    "lines": (LINES, 1),
    "points": ([small_features.points], 1),
}


@pytest.fixture
def both_ways(monkeypatch):
    """Gives a layer's buffers, those by the long way alone, and how many took the short one."""
    short_way = buffers.small_buffers

    def both(source, **options):
        taken = []

        def counted(*arguments):
            taken.extend(found := short_way(*arguments))
            return found

        results = []
        for way in (counted, lambda *_: {}):
            monkeypatch.setattr(buffers, "small_buffers", way)
            results.append(run("buffer", INPUT=source, **options))
        assert results[0].problems == results[1].problems == 0
        return results[0].geometries, results[1].geometries, len(taken)

    return both


def assert_true(feature, distance, deviation, short, long, crs):
    """The outline is at the distance, and the two ways differ only in places that are too."""
    assert short.isNull() or short.isGeosValid()
    drawn = [] if short.isNull() else [each for ring in rings(short) for each in (ring, (ring[1:] + ring[:-1]) / 2)]
    present = [each for each in (short, long) if not each.isNull()]
    differences = present[0].symDifference(present[1]).asGeometryCollection() if len(present) == 2 else present
    within = [each.pointOnSurface() for each in sorted(differences, key=QgsGeometry.area)[-20:] if each.area()]
    drawn = np.vstack([np.empty((0, 2)), *drawn, *([each.asPoint().x(), each.asPoint().y()] for each in within)])
    places = in_degrees(drawn[:: 1 + len(drawn) // 2000], crs) if len(drawn) else drawn
    if crs == "EPSG:4326":
        places = places[(degrees_between(places[:, 0], 180) > 1e-8) & (places[:, 1] < 90 - 1e-8)]
    assert np.abs(feature.distances(places) - distance).max(initial=0) <= deviation


@pytest.mark.parametrize("scene", SCENES)
@pytest.mark.parametrize("kind", KINDS)
def test_small_features_of_every_kind(both_ways, kind, scene):
    (centre, crs, suits), (shapes, sign) = SCENES[scene], KINDS[kind]
    rng, count = np.random.default_rng([len(scene), len(kind)]), 5 if suits else 2
    distance = sign * 10 ** rng.uniform(0.7, 2.3, count)
    sizes = np.minimum(np.abs(distance) * 10 ** rng.uniform(-0.7 if sign > 0 else 0.5, 1.5, count), 600)
    features = [Feature(shapes[row % len(shapes)](rng), centre, size) for row, size in enumerate(sizes)]
    source = layer([feature.wkt for feature in features], d=distance)
    short, long, taken = both_ways(source, DISTANCE_FIELD="d", OUTPUT_CRS=crs)
    assert taken >= 0.8 * count * suits
    for row, feature in enumerate(features):
        assert_true(feature, distance[row], abs(distance[row]) / 1000, short[row], long[row], crs)


@pytest.mark.parametrize("crs", ["EPSG:32635", "EPSG:3857"])
def test_on_both_sides_of_the_bound(both_ways, crs):
    rng = np.random.default_rng(4)
    features = [Feature(small_features.building(rng), (25, 70), size) for size in np.geomspace(300, 9000, 16)]
    short, long, taken = both_ways(layer([each.wkt for each in features]), DISTANCE=20, OUTPUT_CRS=crs)
    assert 4 <= taken <= 12
    for row, feature in enumerate(features):
        assert_true(feature, 20, 0.02, short[row], long[row], crs)


@pytest.mark.parametrize("distance", [-2.5, 2.5, 5])
def test_coincidences_are_left_to_the_long_way_or_come_out_right(both_ways, distance):
    """On a lattice of the distance, arcs touch, sides coincide, and three pieces meet in one place."""
    rng = np.random.default_rng(5)
    comb = np.array([0, 5, 5 + 3j, 4 + 3j, 4 + 1j, 3 + 1j, 3 + 2j, 2 + 2j, 2 + 1j, 1 + 1j, 1 + 3j, 3j, 0])
    yard = [np.array([0, 3, 3 + 3j, 3j, 0]), np.array([1 + 1j, 2 + 1j, 2 + 2j, 1 + 2j, 1 + 1j])]
    groups = [[[[comb]], [yard]]]
    if distance > 0:
        groups.append([[np.cumsum(rng.choice([1, -1, 1j, -1j], 12))] for _ in range(8)])
        groups.append([list(rng.integers(0, 3, (6, 1, 2)) @ [1, 1j]) for _ in range(8)])
    for shapes in groups:
        features = [Feature(shape, (0, 0), 5) for shape in shapes]
        short, long, _ = both_ways(layer([each.wkt for each in features]), DISTANCE=distance)
        for row, feature in enumerate(features):
            assert_true(feature, distance, abs(distance) / 1000, short[row], long[row], "EPSG:4326")


def test_a_seam_stays_closed_when_a_small_polygon_shrinks():
    west, east = ([(lon, 0), (lon + 0.0002, 0), (lon + 0.0002, 0.0004), (lon, 0.0004)] for lon in (179.9998, -180))
    east = [(lon + 1e-10, lat) for lon, lat in east]
    halves = f"MultiPolygon ({polygon(west)[8:]}, {polygon(east)[8:]})"
    (shrunk,) = run("buffer", INPUT=layer([halves]), DISTANCE=-3, OUTPUT_CRS="EPSG:3832").geometries
    assert len(rings(shrunk)) == 1


def test_vertices_that_repeat_or_go_straight_on_make_no_difference(both_ways):
    plain = [(500000, 0), (500000, 100), (500060, 100)]
    crowded = [plain[0], plain[0], (500000, 30), (500000, 70), plain[1], plain[1], plain[2]]
    short, _, taken = both_ways(lines([plain, crowded], "EPSG:32632"), DISTANCE=10)
    assert (taken, short[0].hausdorffDistance(short[1]) < 1e-6) == (2, True)


def test_a_shallow_dent_that_geos_passes_over_is_kept():
    dented = polygon([(500000, 0), (500400, 0.9), (500800, 0), (500800, 300), (500000, 300)])
    (ours,) = run("buffer", INPUT=layer([dented], "EPSG:32632"), DISTANCE=100).geometries
    below_the_dent = QgsGeometry.fromWkt("LineString (500400 0, 500400 -200)")
    assert ours.intersection(below_the_dent).length() == pytest.approx(100 * 0.9996 - 0.9, abs=0.1)


@pytest.mark.parametrize("journey", [0, 20e3], ids=["alone", "within a long track"])
def test_the_sides_of_a_standing_receiver_do_not_all_cross_each_other(monkeypatch, journey):
    fixes = np.random.default_rng(6).normal(0, 3, (1000, 2)) @ [1, 1j]
    track = Feature([np.append(fixes, journey)], (10, 53), 1)
    counts, faces_between = [], geos().faces

    def counted(curves):
        counts.append(len(faces := faces_between(curves)))
        return faces

    monkeypatch.setattr(geos(), "faces", counted)
    (buffer,) = run("buffer", INPUT=layer([track.wkt]), DISTANCE=2).geometries
    assert sum(counts) < 2000  # They would make over a hundred thousand faces.
    assert_true(track, 2, 0.002, buffer, buffer, "EPSG:4326")
    trials = np.array(around((10, 53), np.linspace(0, 360, 150), np.random.default_rng(7).uniform(0, 16, 150)))
    beyond = track.distances(trials) - 2
    assert contains(buffer, trials[np.abs(beyond) > 0.002]) == (beyond[np.abs(beyond) > 0.002] < 0).tolist()


@pytest.mark.parametrize("count", [1, 60])
def test_dissolving_in_several_goes_gives_the_union(monkeypatch, count):
    monkeypatch.setattr(buffers, "_PLANAR_VERTICES_AT_ONCE", 1500)
    monkeypatch.setattr(dissolving, "_BYTES_AT_ONCE", 0)
    source = points(np.random.default_rng(8).uniform(0, 200, (count, 2)) + 500000, "EPSG:32632")
    (dissolved,) = run("buffer", INPUT=source, DISTANCE=8, DISSOLVE=True).geometries
    union = QgsGeometry.unaryUnion(run("buffer", INPUT=source, DISTANCE=8).geometries)
    assert (dissolved.isMultipart(), dissolved.isGeosValid(), len(rings(dissolved))) == (True, True, len(rings(union)))
    assert dissolved.symDifference(union).area() < 1e-6


@pytest.mark.parametrize(
    "shape",
    [[[0, 1, 0]], [[0, 1], [1, 1 + 1j]], [[0, 1], [0, 1]], [[0], [0]]],
    ids=["back", "joined", "twice", "points"],
)
def test_a_layer_of_one_feature_that_is_in_doubt(both_ways, shape):
    feature = Feature([np.array(line, dtype=complex) for line in shape], (10, 53), 40)
    (short,), (long,), taken = both_ways(layer([feature.wkt]), DISTANCE=5)
    assert (taken, short.asWkb()) == (0, long.asWkb())
    assert short.area() > 0


def test_a_later_buffer_joins_polygons_that_were_dissolved_before(monkeypatch):
    monkeypatch.setattr(buffers, "_PLANAR_VERTICES_AT_ONCE", 1)
    monkeypatch.setattr(dissolving, "_BYTES_AT_ONCE", 0)
    source = points([(500000 + x, 500000) for x in (0, 30, 60, 200, 45, 15)], "EPSG:32632")
    (dissolved,) = run("buffer", INPUT=source, DISTANCE=8, DISSOLVE=True).geometries
    widths = sorted(part.boundingBox().width() for part in dissolved.asGeometryCollection())
    assert widths == pytest.approx([16, 76], abs=0.03)
