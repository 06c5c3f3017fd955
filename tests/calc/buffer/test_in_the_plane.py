"""Buffers in the plane, against those on the ellipsoid and against pyproj."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.algorithms.buffer import Union, buffer, buffers, dissolve
from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import OUTSIDE_THE_CRS, Canvas
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from support import small_features
from support.buffers import (
    DEGREES,
    around,
    buffers_of,
    contains,
    in_degrees,
    is_valid,
    line,
    map_of,
    outline_of,
    polygon,
    read,
    rings_of,
)
from support.reference import degrees_between
from support.small_features import LINES, POLYGONS, Feature

UTM = {"crs": "EPSG:32632", "given_in": "EPSG:32632"}
# A centre, a map, and whether the plane suits the place on that map.
SCENES = {
    "a national grid": ((10, 53.5), "EPSG:25832", True),
    "degrees": ((10, 53.5), "EPSG:4326", True),
    "Mercator at 70° N": ((25, 70), "EPSG:3857", True),
    "an equal-area cylinder": ((100, -62), "EPSG:6933", True),
    "Europe's map in Iceland": ((-21, 64), "EPSG:3035", True),
    "a mirrored grid in feet": ((15, 50), "+proj=tmerc +lon_0=14 +datum=WGS84 +axis=wnu +units=ft", True),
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
    """Gives buffers, those that are made on the ellipsoid alone, and how many of the first were made in the plane."""
    in_the_plane = buffers.planar_buffers

    def both(*given, **options):
        taken = []

        def counted(*arguments):
            taken.extend(found := in_the_plane(*arguments))
            return found

        results = []
        for way in (counted, lambda *_: {}):
            monkeypatch.setattr(buffers, "planar_buffers", way)
            results.append(buffers_of(*given, **options))
        return *results, len(taken)

    return both


def assert_true(feature, distance, short, long, crs=DEGREES):
    """The outline is at the distance, and the two ways differ only in places that are too."""
    assert is_valid(short)
    differences = [geos().read(each) for each in (short, long) if each]
    if len(differences) == 2:
        differences = [geos().difference(*differences[::way]) for way in (1, -1)]
    parts = sorted((part for each in differences for part in geos().parts(each)), key=geos().area)
    drawn = np.vstack([outline_of(short), *(geos().point_within(part) for part in parts[-20:] if geos().area(part))])
    places = in_degrees(drawn[:: 1 + len(drawn) // 2000], crs)
    if crs == DEGREES:
        places = places[(degrees_between(places[:, 0], 180) > 1e-8) & (places[:, 1] < 90 - 1e-8)]
    assert np.abs(feature.distances(places) - distance).max(initial=0) <= abs(distance) / 1000


@pytest.mark.parametrize("scene", SCENES)
@pytest.mark.parametrize("kind", KINDS)
def test_small_features_of_every_kind(both_ways, kind, scene):
    (centre, crs, suits), (shapes, sign) = SCENES[scene], KINDS[kind]
    rng, count = np.random.default_rng([len(scene), len(kind)]), 5 if suits else 2
    distance = sign * 10 ** rng.uniform(0.7, 2.3, count)
    sizes = np.minimum(np.abs(distance) * 10 ** rng.uniform(-0.7 if sign > 0 else 0.5, 1.5, count), 600)
    features = [Feature(shapes[row % len(shapes)](rng), centre, size) for row, size in enumerate(sizes)]
    short, long, taken = both_ways([feature.wkt for feature in features], distance, crs=crs)
    if suits:
        assert taken == count
    for row, feature in enumerate(features):
        assert_true(feature, distance[row], short[row], long[row], crs)


@pytest.mark.parametrize("crs", ["EPSG:32635", "EPSG:3857", DEGREES])
def test_features_that_need_many_cells_stay_in_the_plane(both_ways, crs):
    rng = np.random.default_rng(4)
    features = [Feature(small_features.building(rng), (25, 70), size) for size in np.geomspace(300, 40_000, 8)]
    short, long, taken = both_ways([each.wkt for each in features], 20, crs=crs)
    assert taken == 8
    for row, feature in enumerate(features):
        assert_true(feature, 20, short[row], long[row], crs)


@pytest.mark.parametrize("distance", [-3, 3])
def test_holes_go_to_their_own_shells(both_ways, distance):
    """An island with a pond, in the lake of a larger one, beside a third with a pond."""
    circle = np.exp(2j * np.pi * (np.arange(8) % 7) / 7)
    shape = [[size * circle + place for size in sizes] for *sizes, place in ((2, 1, 0), (2, 1, 9), (5, 4, 0))]
    feature = Feature(shape, (10, 53), 20)
    (short,), (long,), taken = both_ways([feature.wkt], distance)
    assert taken == 1
    assert [len(rings_of(geos().write(part))) for part in geos().parts(geos().read(short))] == [2, 2, 2]
    assert_true(feature, distance, short, long)


@pytest.mark.parametrize("distance", [-3, 3])
@pytest.mark.parametrize(
    "ring", [[0, 4 + 3j, 4, 2j, 0], [0, 4, 4 + 2j, 7 + 3j, 4 + 2j, 3j, 0]], ids=["bow tie", "spike"]
)
def test_invalid_polygons_stay_in_the_plane(both_ways, ring, distance):
    feature = Feature([[np.array(ring)]], (10, 53), 20)
    (short,), (long,), taken = both_ways([feature.wkt], distance)
    assert taken == 1
    assert_true(feature, distance, short, long)


def test_a_ring_round_the_point_that_a_map_cannot_show_is_a_fault_however_far_it_keeps_from_that():
    cap = polygon(around((0, 90), np.arange(12) * 30, 700e3))
    (block,) = buffer(read([cap], 100), 100, Canvas(map_of("EPSG:3031")))
    assert [cause for rows, cause in block.faults if len(rows)] == [OUTSIDE_THE_CRS]


@pytest.mark.parametrize("distance", [-2.5, 2.5, 5])
def test_coincidences_are_left_to_the_ellipsoid_or_come_out_right(both_ways, distance):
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
        short, long, _ = both_ways([each.wkt for each in features], distance)
        for row, feature in enumerate(features):
            assert_true(feature, distance, short[row], long[row])


@pytest.mark.parametrize(("size", "crack"), [(0.0002, 1e-10), (0.01, 1e-7), (1, 1e-5)])
def test_a_seam_stays_closed_when_a_polygon_shrinks(size, crack):
    half = np.array([(0, 0), (1, 0), (1, 2), (0, 2)]) * size
    parts = [polygon(half + np.array([lon, 0]))[8:] for lon in (180 - size - crack, -180)]
    assert len(rings_of(*buffers_of([f"MultiPolygon ({', '.join(parts)})"], -3, crs="EPSG:3832"))) == 1


def test_vertices_that_repeat_or_go_straight_on_make_no_difference(both_ways):
    plain = [(500000, 0), (500000, 100), (500060, 100)]
    crowded = [plain[0], plain[0], (500000, 30), (500000, 70), plain[1], plain[1], plain[2]]
    short, _, taken = both_ways([line(plain), line(crowded)], 10, **UTM)
    assert taken == 2
    (one,), (other,) = ([ring @ [1, 1j] for ring in rings_of(wkb)] for wkb in short)
    assert max(furthest_from(one, other), furthest_from(other, one)) < 1e-6


def furthest_from(ring, vertices):
    """The greatest distance from a vertex to a ring, all as complex numbers."""
    offsets, edges = vertices[:, None] - ring[:-1], np.diff(ring)
    return np.abs(offsets - edges * np.clip((offsets / edges).real, 0, 1)).min(axis=1).max()


def test_a_shallow_dent_that_geos_passes_over_is_kept():
    dented = polygon([(500000, 0), (500400, 0.9), (500800, 0), (500800, 300), (500000, 300)])
    (ours,) = buffers_of([dented], 100, **UTM)
    assert contains(ours, [(500400, 0.9 - 100 * 0.9996 + off) for off in (0.1, -0.1)]) == [True, False]


@pytest.mark.parametrize("journey", [0, 20e3], ids=["alone", "within a long track"])
def test_the_sides_of_a_standing_receiver_do_not_all_cross_each_other(monkeypatch, journey):
    fixes = np.random.default_rng(6).normal(0, 3, (1000, 2)) @ [1, 1j]
    track = Feature([np.append(fixes, journey)], (10, 53), 1)
    counts, true_faces = [], geos().faces

    def counted(curves):
        counts.append(len(faces := true_faces(curves)))
        return faces

    monkeypatch.setattr(geos(), "faces", counted)
    (wkb,) = buffers_of([track.wkt], 2)
    assert 0 < sum(counts) < 2000  # They would make over a hundred thousand faces.
    assert_true(track, 2, wkb, wkb)
    trials = np.array(around((10, 53), np.linspace(0, 360, 150), np.random.default_rng(7).uniform(0, 16, 150)))
    beyond = track.distances(trials) - 2
    assert contains(wkb, trials[np.abs(beyond) > 0.002]) == (beyond[np.abs(beyond) > 0.002] < 0).tolist()


@pytest.mark.parametrize(
    ("shape", "expected"),
    [([[0, 1, 0]], 1), ([[0, 1], [1, 1 + 1j]], 1), ([[0, 1], [0, 1]], 1), ([[0], [0]], 1), ([[0, 2], [1, 3]], 0)],
    ids=["back", "joined", "twice", "points", "overlapping"],
)
def test_lines_may_share_vertices_and_whole_segments_in_the_plane(both_ways, shape, expected):
    feature = Feature([np.array(each, dtype=complex) for each in shape], (10, 53), 40)
    (short,), (long,), taken = both_ways([feature.wkt], 5)
    assert taken == expected
    assert short
    assert_true(feature, 5, short, long)


def dissolve_in_goes(monkeypatch, wkbs, size):
    monkeypatch.setattr(dissolve, "_BYTES_AT_ONCE", 0)
    union = Union()
    for first in range(0, len(wkbs), size):
        union.add(wkbs[first : first + size])
    return union.finish()


@pytest.mark.parametrize("count", [1, 60, 300])
def test_dissolving_in_several_goes_gives_the_union(monkeypatch, count):
    rng = np.random.default_rng(8)
    wkts = [f"Point ({x} {y})" for x, y in rng.uniform(0, 200, (count, 2)) + 500000]
    discs = buffers_of(wkts, rng.uniform(2, 12, count), **UTM)
    dissolved, union = dissolve_in_goes(monkeypatch, discs, count // 6 + 1), geos().union(list(map(geos().read, discs)))
    assert is_valid(dissolved)
    assert len(rings_of(dissolved)) == len(rings_of(geos().write(union)))
    ours = geos().read(dissolved)
    assert geos().area(geos().difference(ours, union)) + geos().area(geos().difference(union, ours)) < 1e-6


def test_a_later_buffer_joins_polygons_that_were_dissolved_before(monkeypatch):
    discs = buffers_of([f"Point ({500000 + x} 500000)" for x in (0, 30, 60, 200, 45, 15)], 8, **UTM)
    widths = sorted(np.ptp(ring[:, 0]) for ring in rings_of(dissolve_in_goes(monkeypatch, discs, 1)))
    assert widths == pytest.approx([16, 76], abs=0.03)
