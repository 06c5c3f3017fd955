import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsWkbTypes

from support.geometry import geodesic_area, parts, polygons, rings, segment_lengths
from support.reference import GEOD, geographiclib, metres_between, planimeter, reference
from support.tools import layer, lines, polygon, read, run, transformed

PACIFIC_BOX = [(170, -10), (-170, -10), (-170, 10), (170, 10)]
POLAR_CAP = [(0, 80), (90, 80), (180, 80), (-90, 80)]


def densified(wkt, crs="EPSG:4326", **options):
    return run("densify", INPUT=layer([wkt], crs), **options).geometries[0]


def holds(geometry, x, y):
    return geometry.intersects(QgsGeometry.fromPointXY(QgsPointXY(x, y)))


@pytest.mark.parametrize("method, tool", [(0, "GeodSolve"), (1, "RhumbSolve")])
def test_vertices_agree_with_geographiclib(method, tool):
    azimuth, *_, distance = geographiclib(tool, [(40, -74, 1, 104)], "-i")[[0, 2 - method], 0]
    count = int(np.ceil(distance / 5e5))
    lat, lon, _ = geographiclib(tool, [(40, -74, azimuth, distance * step / count) for step in range(count + 1)])
    (line,) = parts(densified("LineString (-74 40, 104 1)", METHOD=method, MAX_LENGTH=5e5))
    assert metres_between(*line.T, lon, lat).max() < 1e-6
    assert line[[0, -1]].tolist() == [[-74, 40], [104, 1]]


@pytest.mark.parametrize("max_length", [None, 1e9])
@pytest.mark.parametrize("wkt", ["LineString (170 10, -170 10)", "LineString (170 10, 190 10)"])
def test_the_cut_is_at_the_exact_latitude(wkt, max_length):
    west, east = parts(densified(wkt, MAX_LENGTH=max_length))
    assert [*west[-1], *east[0]] == pytest.approx([180, 10.152081, -180, 10.152081], abs=1e-6)


def test_a_rhumb_line_is_cut_on_its_own_path():
    west, east = parts(densified("LineString (170 10, -150 50)", METHOD=1, MAX_LENGTH=1e9))
    to_cut, to_end = geographiclib("RhumbSolve", [(10, 170, west[-1, 1], 180), (10, 170, 50, -150)], "-i")[0]
    assert to_cut == pytest.approx(to_end, abs=1e-10)
    assert east[0].tolist() == [-180, west[-1, 1]]


def test_without_split_longitudes_run_on():
    (line,) = parts(densified("LineString (170 0, -170 0, -160 0)", SPLIT=False, MAX_LENGTH=1.2e6))
    assert line[:, 0] == pytest.approx([170, 180, 190, 200])
    box = densified(polygon(PACIFIC_BOX, [(-175, -1), (-173, -1), (-173, 1)]), SPLIT=False)
    ((shell, hole),) = polygons(box)
    assert (shell[:, 0].min(), shell[:, 0].max(), hole[:, 0].min()) == (170, 190, 185)
    assert densified(polygon(POLAR_CAP), SPLIT=False).isGeosValid()


def test_z_and_m_are_interpolated_by_distance():
    assert (
        densified("LineStringZM (0 0 0 0, 10 0 100 10)", MAX_LENGTH=6e5)
        .asWkt(9)
        .endswith("((0 0 0 0, 5 0 50 5, 10 0 100 10))")
    )
    cut = densified("LineStringM (175 0 0, -165 0 20)", MAX_LENGTH=1e9)
    assert cut.asWkt(9).endswith("((175 0 0, 180 0 5),(-180 0 5, -165 0 20))")


def test_a_cut_polygon_keeps_z_and_m():
    cut = densified("PolygonZM ((170 -10 0 5, -170 -10 20 5, -170 10 20 5, 170 10 0 5, 170 -10 0 5))")
    x, z, m = np.array([(vertex.x(), vertex.z(), vertex.m()) for vertex in cut.vertices()]).T
    assert z == pytest.approx(x % 360 - 170, abs=0.01)
    assert set(m) == {5}


@pytest.mark.parametrize(
    "wkt, expected",
    [
        ("0 0, 0 0, 1 0", "((0 0, 0 0, 1 0))"),
        ("5 5, 5 5", "((5 5, 5 5))"),
        ("0 80, 180 80", "((0 80, 0 90),(180 90, 180 80))"),
        ("30 -80, -150 -70", "((30 -80, 30 -90),(-150 -90, -150 -70))"),
        ("0 80, 45 90, 90 80", "((0 80, 0 90),(90 90, 90 80))"),
        ("0 90, 50 80", "((50 90, 50 80))"),
        ("170 0, -180 0", "((170 0, 180 0))"),
        ("180 0, -170 0", "((-180 0, -170 0))"),
        ("170 0, 180 0, -170 0", "((170 0, 180 0),(-180 0, -170 0))"),
        ("170 0, -180 0, 170 5", "((170 0, 180 0, 170 5))"),
        ("180 0, -180 10", "((180 0, 180 10))"),
    ],
)
def test_awkward_lines(wkt, expected):
    assert densified(f"LineString ({wkt})", MAX_LENGTH=1e9).asWkt(9) == f"MultiLineString {expected}"


@pytest.mark.parametrize("max_length", [5e4, 6e5, 1.2e6])
def test_over_the_pole_there_is_no_streak(max_length):
    up, down = parts(densified("LineString (0 80, 180 80)", MAX_LENGTH=max_length))
    assert (set(up[:, 0]), set(down[:, 0]), up[-1, 1], down[0, 1]) == ({0}, {180}, 90, 90)


def test_curves_are_segmentised():
    (line,) = parts(densified("CircularString (0 0, 1 1, 2 0)"))
    assert np.hypot(line[:, 0] - 1, line[:, 1]) == pytest.approx(1, abs=1e-3)
    assert len(line) > 20


@pytest.mark.parametrize("turn", [1, -1])
@pytest.mark.parametrize(
    "ring, count, square_km, inside",
    [(PACIFIC_BOX, 2, 4948480.469, (180, 0)), (POLAR_CAP, 1, 2507270.031, (33, 90))],
)
def test_polygon_cases(ring, count, square_km, inside, turn):
    result = densified(polygon(ring[::turn]))
    assert result.isGeosValid()
    assert len(polygons(result)) == count
    assert holds(result, *inside)
    assert sum(planimeter(each) for each in rings(result)) / 1e6 == pytest.approx(square_km, abs=1e-3)
    assert max(segment_lengths(each).max() for each in rings(result)) <= 50e3


@pytest.mark.parametrize(
    "given",
    [
        [PACIFIC_BOX, [(175, -5), (-175, -5), (-175, 5), (175, 5)]],
        [PACIFIC_BOX, [(-175, -5), (-172, -5), (-172, 5)], [(172, 0), (175, 0), (175, 5)]],
        [POLAR_CAP, [(0, 86), (120, 86), (-120, 86)]],
        [[(170, 0), (-180, 0), (-180, 10), (170, 10)]],
        [[(180, 0), (190, 0), (190, 10), (180, 10)]],
        [[(0, 80), (-100, 90), (90, 80)]],
        [[(170, -80), (0, -90), (-170, -80)]],
        [[(0, 80), (90, 70), (180, 80)]],  # an edge over the pole
        [[(0, 90), (20, 0), (0, -90), (-20, 0)]],
        [[(-180, -90), (-180, -70), (-60, -70), (60, -70), (180, -70), (180, -90)]],
        [[(lon, 70) for lon in (-170, -90, 0, 90, 170)] + [(lon, -70) for lon in (170, 90, 0, -90, -170)]],
    ],
)
def test_awkward_polygons_stay_valid_and_keep_their_area(given):
    result = run("densify", INPUT=layer([polygon(*given)]))
    assert result.geometries[0].isGeosValid()
    expected = planimeter(given[0]) - sum(map(planimeter, given[1:]))
    for again in (result, run("densify", INPUT=result.layer)):
        assert run("measure", INPUT=again.layer)["area"] == pytest.approx([expected], rel=1e-9)
    assert result.warnings == ""


@pytest.mark.parametrize("split", [True, False])
@pytest.mark.parametrize("start", range(3))
@pytest.mark.parametrize("west, east, pole", [(10, 30, 0), (10, 30, 20), (170, -170, 0)])
def test_triangles_with_a_vertex_on_the_pole(west, east, pole, start, split):
    ring = np.roll([(west, 60), (east, 60), (pole, 90)], start, axis=0).tolist()
    result = run("densify", INPUT=layer([polygon(ring)]), SPLIT=split)
    assert (len(polygons(result.geometries[0])), result.warnings) == (1 + (split and east < west), "")
    assert geodesic_area(result.geometries[0]) == pytest.approx(planimeter(ring), rel=1e-9)


@pytest.mark.parametrize("crs", ["ESRI:54009", "ESRI:54030"])
def test_vertices_on_the_outline_of_a_world_map_are_places(crs):
    outline = [[(lon, lat), (lon, lat + 1)] for lon in (-180, 180) for lat in range(-90, 90)]
    source = lines([transformed(each, "EPSG:4326", crs) for each in outline], crs)
    assert run("densify", INPUT=source).problems == 0
    assert sum(run("measure", INPUT=source)["length"]) == pytest.approx(4 * 10001965.729, rel=1e-6)


def test_a_ring_along_one_geodesic_encloses_nothing():
    source = layer([polygon([(10, -60), (10, 0), (10, 60)]), polygon(PACIFIC_BOX)])
    for tool in ("densify", "measure"):
        result = run(tool, INPUT=source)
        assert (len(result), result.problems) == (2, 1)
        assert "enclose nothing" in result.warnings


@pytest.mark.parametrize("x, count", [(0, 2), (178.5, 3)])
def test_a_bow_tie_is_made_valid_and_reported(x, count):
    result = run("densify", INPUT=layer([f"PolygonZ (({x} 0 1, {x + 2} 2 1, {x + 2} 0 1, {x} 2 1, {x} 0 1))"]))
    assert result.geometries[0].isGeosValid()
    assert {vertex.z() for vertex in result.geometries[0].vertices()} == {1}
    assert (len(polygons(result.geometries[0])), result.problems) == (count, 0)
    assert "made valid" in result.warnings


def test_countries_stay_valid_and_keep_their_area():
    countries = read(reference("ne_110m_admin_0_countries.geojson"))
    result = run("densify", INPUT=countries.layer)
    assert (len(result), result.problems) == (177, 0)
    for before, after in zip(countries.geometries, result.geometries):
        assert after.isGeosValid()
        if before.isGeosValid():
            assert geodesic_area(after) == pytest.approx(geodesic_area(before), rel=1e-6)
            kept = {tuple(vertex) for ring in rings(after) for vertex in ring}
            assert all(
                tuple(vertex) in kept for ring in rings(before) for vertex in ring if abs(vertex[0]) < 179.999999
            )


@pytest.mark.parametrize(
    "ends, crs",
    [
        ([(-60, -40), (60, 40)], "EPSG:4326"),  # S-shaped: its middle lies on the straight line
        ([(-74, 40), (104, 1)], "EPSG:4326"),
        ([(140, 35), (-120, 34)], "EPSG:4326"),
        ([(0, 10), (100, 84)], "EPSG:3857"),
        ([(-60, 50), (60, 50)], "EPSG:3413"),
    ],
)
@pytest.mark.parametrize("deviation", [500, 20_000])
def test_deviation_holds_under_dense_sampling(ends, crs, deviation):
    drawn = parts(
        run("densify", INPUT=lines([transformed(ends, "EPSG:4326", crs)], crs), MAX_DEVIATION=deviation).geometries[0]
    )
    step = np.linspace(0, 1, 40)[:, None]
    samples = np.concatenate([a + step * (b - a) for part in drawn for a, b in zip(part, part[1:])])
    lon, lat = transformed(samples, crs, "EPSG:4326").T
    # The point of the path that is as far from the start is at least as far away as the nearest one.
    along, start = (
        metres_between(*ends[0], lon, lat),
        np.full((len(lon), 3), [*ends[0], GEOD.inv(*ends[0], *ends[1])[0]]),
    )
    worst = metres_between(*GEOD.fwd(*start.T.copy(), along)[:2], lon, lat).max()
    assert deviation / 4 < worst <= deviation


def test_deviation_adds_nothing_where_the_straight_line_is_true():
    assert len(parts(densified("LineString (0 0, 100 0, 100 60)", MAX_DEVIATION=1))[0]) == 3
    assert len(parts(densified("LineString (0 0, 10 0)", MAX_DEVIATION=1, MAX_LENGTH=6e5))[0]) == 3


def test_a_pacific_map_is_cut_at_its_own_edge():
    ends = transformed([(170, 10), (-170, 10), (-40, 10), (-20, 10)], "EPSG:4326", "EPSG:3832")
    pacific, atlantic = run("densify", INPUT=lines([ends[:2], ends[2:]], "EPSG:3832")).geometries
    assert parts(pacific)[0][[0, -1]].tolist() == ends[:2].tolist()
    west, east = parts(atlantic)
    assert (west[-1, 0], east[0, 0]) == pytest.approx((20037508.343, -20037508.343), abs=1e-3)
    assert transformed(west[-1:], "EPSG:3832", "EPSG:4326")[0, 1] == pytest.approx(10.152081, abs=1e-6)


@pytest.mark.parametrize("crs", ["EPSG:3413", "EPSG:32660"])
def test_polar_and_local_maps_need_no_cut(crs):
    ring = transformed([(175, 60), (-175, 60), (-175, 65), (175, 65)], "EPSG:4326", crs)
    ((shell,),) = polygons(densified(polygon(ring), crs))
    assert {*map(tuple, ring)} <= {*map(tuple, shell)}


@pytest.mark.parametrize("crs", ["EPSG:8857", "ESRI:54009", "EPSG:6933"])
@pytest.mark.parametrize("ring, square_km", [(PACIFIC_BOX, 4948480.469), (POLAR_CAP, 2507270.031)])
def test_on_equal_area_maps_the_drawn_area_is_the_true_one(crs, ring, square_km):
    result = densified(polygon(transformed(ring, "EPSG:4326", crs)), crs, MAX_LENGTH=5000)
    assert result.isGeosValid()
    assert result.area() / 1e6 == pytest.approx(
        square_km, rel=1e-2 if crs == "ESRI:54009" else 1e-5
    )  # It is spherical.


def test_a_conic_map_draws_its_far_pole_as_an_arc():
    cap = [(lon, -lat) for lon, lat in POLAR_CAP]
    result = densified(polygon(transformed(cap, "EPSG:4269", "ESRI:102003")), "ESRI:102003", MAX_LENGTH=5000)
    assert result.area() / 1e6 == pytest.approx(2507270.031, rel=0.01)


def test_a_polar_map_reaches_almost_to_its_far_pole():
    assert not run(
        "densify", INPUT=lines([transformed([(0, -85), (9, -88)], "EPSG:4326", "EPSG:3413")], "EPSG:3413")
    ).problems


@pytest.mark.parametrize(
    "crs, ends",
    [
        ("EPSG:3857", [(0, 80), (180, 80)]),
        ("EPSG:32631", [(60, 30), (120, -30)]),
        ("EPSG:32631", [(-177, 20), (-177, -20)]),
        ("PROJ:+proj=igh +datum=WGS84", [(-60, 50), (0, 50)]),
    ],
)
def test_a_path_that_leaves_the_map_is_unusable(crs, ends):
    source = lines([transformed(each, "EPSG:4326", crs) for each in (ends, [(3, 1), (4, 2)])], crs)
    result = run("densify", INPUT=source)
    assert [geometry.isNull() for geometry in result.geometries] == [True, False]
    assert "where the output CRS works" in result.warnings


@pytest.mark.parametrize("name", ["MAX_LENGTH", "MAX_DEVIATION"])
@pytest.mark.parametrize("size", [0, -5, float("nan"), float("inf")])
def test_impossible_sizes_are_clear_errors(name, size):
    with pytest.raises(QgsProcessingException, match=rf"\({name}\) must be"):
        densified("LineString (0 0, 1 1)", **{name: size})


def test_output_is_always_multipart():
    assert (
        run("densify", INPUT=layer(["LineStringZ (0 0 0, 1 1 1)"])).layer.wkbType() == QgsWkbTypes.Type.MultiLineStringZ
    )


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:3413", "EPSG:8857"])
@pytest.mark.parametrize("deviation", [0.05, 1, 100])
def test_deviation_holds_on_short_segments(crs, deviation):
    rng = np.random.default_rng(16)
    lon, lat = rng.uniform(-100, 100, 12), np.array([0, -0.2, 0.1, 84, 80, *rng.uniform(0, 75, 7)])
    azimuth = rng.uniform(0, 360, 12)
    ends = np.stack([np.c_[lon, lat], np.c_[GEOD.fwd(lon, lat, azimuth, 10 ** rng.uniform(3.5, 5.4, 12))[:2]]], axis=1)
    result = run(
        "densify", INPUT=lines([transformed(each, "EPSG:4326", crs) for each in ends], crs), MAX_DEVIATION=deviation
    )
    worst = 0
    for geometry in result.geometries:
        (line,) = parts(geometry)
        rows = rng.integers(len(line) - 1, size=150)
        samples = line[rows] + rng.random((150, 1)) * np.diff(line, axis=0)[rows]
        start, *places = transformed([line[0], line[-1], *samples], crs, "EPSG:4326")
        heading, _, distance = GEOD.inv(*np.full((151, 2), start).T.copy(), *np.transpose(places).copy())
        worst = max(worst, np.abs(distance * np.sin(np.radians(heading - heading[0]))).max())
    assert deviation / 2 < worst <= deviation
