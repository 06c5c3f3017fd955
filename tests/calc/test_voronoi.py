"""Voronoi cells against brute force with pyproj, against SciPy's on a sphere, and against Point Nemo."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import SPHERE, WGS84, Ellipsoid, InputError
from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import Canvas
from geodesy_toolbox.geodesy_plugin.calc.algorithms.voronoi import cells as insides
from geodesy_toolbox.geodesy_plugin.calc.algorithms.voronoi import diagram, draw_extent, extent_around, voronoi
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries, Lines, MapFrame
from geodesy_toolbox.geodesy_plugin.calc.geometry.wkb import decode
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from geodesy_toolbox.geodesy_plugin.calc.support.progress import Cancelled, watched
from support import HAS_QGIS
from support.reference import GEOD, metres_between, random_places, reference_columns

if not HAS_QGIS:
    pytest.importorskip("shapely", "2")

WORLD = (-180, -90, 180, 90)
FRAME = MapFrame("degrees", WGS84)
CANVAS = Canvas(FRAME)
MILLIMETRE = 9e-9  # degrees of latitude


def cells_of(lon, lat, box=WORLD, ellipsoid=WGS84, **options):
    sites = Geometries.from_points(ellipsoid, np.array(lon, float), np.array(lat, float))
    extent = box and draw_extent(FRAME, extent_around(FRAME, sites) if box == "own" else box, CANVAS)
    return voronoi(sites, CANVAS, extent, with_borders=True, **options)


def segments(wkb):
    """Rows of x and y at the start and at the end, and the geometry that each belongs to."""
    shapes = decode(wkb)
    start = np.delete(np.arange(len(shapes.coordinates)), shapes.offsets[1:] - 1)
    feature = np.repeat(shapes.feature, np.diff(shapes.offsets))[start]
    return np.hstack([shapes.coordinates[start], shapes.coordinates[start + 1]]), feature


def cell_at(cells, lon, lat):
    """The one cell that each place lies in, by counting the edges to its north; -1 for none, and -2 for several."""
    edges, feature = segments(cells.geometries)
    x1, y1, x2, y2 = edges.T
    found = []
    for x, y in zip(lon, lat):
        at = np.flatnonzero((x1 <= x) != (x2 <= x))
        north = at[y1[at] + (x - x1[at]) / (x2[at] - x1[at]) * (y2[at] - y1[at]) > y]
        odd = np.flatnonzero(np.bincount(feature[north]) % 2)
        found.append(odd[0] if len(odd) == 1 else -1 - bool(len(odd)))
    return np.array(found)


def distances(lon, lat, site_lon, site_lat, geod=GEOD):
    """A row for each place."""
    columns = np.broadcast_arrays(lon[:, None], lat[:, None], np.array(site_lon, float), np.array(site_lat, float))
    return geod.inv(*(each.ravel() for each in columns))[2].reshape(columns[0].shape)


def faults(cells):
    return {cause: rows.tolist() for rows, cause in cells.faults + cells.remarks if len(rows)}


def from_place(azimuth, metres):
    azimuth, metres = np.broadcast_arrays(np.array(azimuth, float), np.array(metres, float))
    return GEOD.fwd(np.full(len(metres), 10.0), np.full(len(metres), 40.0), azimuth.copy(), metres.copy())[:2]


def grid(lon, lat):
    return [each.ravel() for each in np.meshgrid(lon, lat)]


LAYOUTS = {
    "one": ([3], [4]),
    "two": ([3, 40], [4, 50]),
    "three": ([3, 40, -100], [4, 50, 0]),
    "scattered": random_places(np.random.default_rng(1), 60),
    "on the equator": (np.arange(0, 360, 60), np.zeros(6)),
    "on a meridian": (np.full(5, 20), np.arange(-40, 50, 20)),
    "on a geodesic": from_place(50, np.arange(8) * 1e5),
    "on a circle": from_place(np.arange(36) * 10, 5e5),
    "on a parallel": (np.arange(0, 360, 30), np.full(12, 70)),
    "a grid": grid(np.arange(-180, 180, 45), np.arange(-60, 61, 40)),
    "both poles": ([0, 0], [90, -90]),
    "an octahedron": ([0, 90, 180, -90, 0, 0], [0, 0, 0, 0, 90, -90]),
    "opposite": ([10, -170], [20, -20]),
    "beside the antimeridian": ([170, -170], [20, 20]),
    "a millimetre apart": ([10, 10, 10 + 2 * MILLIMETRE], [50, 50 + MILLIMETRE, 50]),
    "a millimetre apart among others": ([10, 10 + 2 * MILLIMETRE, 11, 9, 10], [50, 50, 51, 51, 48]),
    "a town": np.random.default_rng(2).uniform([[10], [50]], [[10.1], [50.1]], (2, 12)),
}


@pytest.fixture(scope="module", params=LAYOUTS)
def world(request):
    return LAYOUTS[request.param], cells_of(*LAYOUTS[request.param])


def test_every_site_gets_a_valid_cell(world):
    (lon, _), cells = world
    assert faults(cells) == {}
    assert [geos().is_valid(geos().read(wkb)) for wkb in cells.geometries] == [True] * len(lon)


def test_cells_share_every_segment_but_those_at_the_edge_of_the_map(world):
    counts = Counter(frozenset([(a, b), (c, d)]) for a, b, c, d in segments(world[1].geometries)[0].tolist())
    for ends, count in counts.items():
        assert count == (1 if all(abs(x) == 180 for x, _ in ends) or all(abs(y) == 90 for _, y in ends) else 2)


def test_places_lie_in_the_cell_of_their_nearest_site(world):
    sites, cells = world
    lon, lat = random_places(np.random.default_rng(3), 150)
    found, metres = cell_at(cells, lon, lat), distances(lon, lat, *sites)
    assert found.min() >= 0
    assert (metres[np.arange(len(lon)), found] / metres.min(axis=1)).max() <= 1.002


def test_no_site_is_nearer_to_a_vertex_than_its_own(world):
    sites, cells = world
    edges, feature = segments(cells.geometries)
    inner = np.flatnonzero((np.abs(edges[:, 0]) < 180) & (np.abs(edges[:, 1]) < 90))[::7]
    metres = distances(edges[inner, 0], edges[inner, 1], *sites)
    assert (metres[np.arange(len(inner)), feature[inner]] / metres.min(axis=1)).max(initial=1) <= 1.002


def test_areas_add_up_to_the_ellipsoid():
    """Each ring is measured by pyproj. Rings round a pole are cut, so none is more than half the globe."""
    shapes = decode(cells_of(*LAYOUTS["scattered"]).geometries)
    rings = np.split(shapes.coordinates, shapes.offsets[1:-1])
    area = sum(abs(GEOD.polygon_area_perimeter(*ring.T)[0]) for ring in rings)
    assert area == pytest.approx(510_065_621_724_088, rel=1e-11)


def test_three_shores_meet_at_point_nemo():
    lon, lat = reference_columns("point_nemo.csv", "lon", "lat")
    cells = cells_of(lon[1:], lat[1:], "own")
    corners = [set(map(tuple, decode([wkb]).coordinates.tolist())) for wkb in cells.geometries]
    ((x, y),) = set.intersection(*corners)
    assert metres_between(x, y, lon[0], lat[0])[0] < 0.05


def test_a_sphere_has_the_vertices_and_neighbours_of_scipy():
    spatial = pytest.importorskip("scipy.spatial")
    lon, lat = random_places(np.random.default_rng(4), 200)
    expected = spatial.SphericalVoronoi(SPHERE.position(lon, lat), SPHERE.semi_major)
    cells = cells_of(lon, lat, ellipsoid=SPHERE)
    for wkb, region in zip(cells.geometries, expected.regions):
        drawn = SPHERE.position(*decode([wkb]).coordinates.T)
        assert spatial.distance.cdist(expected.vertices[region], drawn).min(axis=1).max() < 1e-4
    regions = list(map(set, expected.regions))
    neighbours = [(a, b) for a in range(200) for b in range(a + 1, 200) if regions[a] & regions[b]]
    assert list(zip(cells.left.tolist(), cells.right.tolist())) == neighbours


def test_places_among_the_airports():
    sites = reference_columns("airports.csv", "lon", "lat")
    cells = cells_of(*sites)
    assert faults(cells) == {}
    lon, lat = random_places(np.random.default_rng(5), 300)
    near = np.argpartition(-SPHERE.position(lon, lat) @ SPHERE.position(*sites).T, 30, axis=1)[:, :30]
    least = distances(lon, lat, sites[0][near], sites[1][near]).min(axis=1)
    found = cell_at(cells, lon, lat)
    assert (metres_between(lon, lat, sites[0][found], sites[1][found]) / least).max() <= 1.002


@pytest.mark.parametrize("deviation", [None, 20])
@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(6e6, 10)], ids=["earth", "flattened"])
def test_borders_keep_to_the_deviation(deviation, ellipsoid):
    """A point is as far from a bisector as its two distances differ, over twice the sine of half their angle."""
    lon, lat = random_places(np.random.default_rng(6), 12)
    cells = cells_of(lon, lat, ellipsoid=ellipsoid, max_deviation=deviation)
    edges, line = segments(cells.borders)
    x, y = (edges[:, :2] + np.random.default_rng(7).random((len(line), 1)) * (edges[:, 2:] - edges[:, :2])).T
    left, right = (ellipsoid.geod.inv(x, y, lon[side[line]], lat[side[line]]) for side in (cells.left, cells.right))
    away = np.abs((left[2] - right[2]) / (2 * np.sin(np.radians(left[0] - right[0]) / 2)))
    assert (away / (deviation or left[2] / 1000)).max() <= 1


def test_a_median_line_has_the_earlier_site_on_its_left():
    cells = cells_of([0, 2], [0, 0], (-1, -1, 3, 1))
    line = decode(cells.borders)
    assert (cells.left.tolist(), cells.right.tolist(), len(line.role)) == ([0], [1], 1)
    assert line.coordinates[[0, -1]] == pytest.approx(np.array([(1, -1), (1, 1)]))


def test_a_median_line_may_be_the_antimeridian():
    line = decode(cells_of([170, -170], [20, 20], (160, 10, 200, 30)).borders).coordinates
    assert set(np.abs(line[:, 0])) == {180}
    assert (line[:, 1].min(), line[:, 1].max()) == pytest.approx((10, 30))


def test_cells_of_a_grid_touch_at_corners_without_a_border():
    assert len(cells_of(*grid(10 + np.arange(10) / 1000, 50 + np.arange(10) / 1000), "own").borders) == 2 * 10 * 9


@pytest.mark.parametrize("box", ["own", (9, 49, 11, 51)])
def test_sites_a_millimetre_apart_lie_in_their_own_cells(box):
    lon, lat = LAYOUTS["a millimetre apart"]
    assert cell_at(cells_of(lon, lat, box), lon, lat).tolist() == [0, 1, 2]


@pytest.mark.parametrize("metres, box", [(2, (9, 39, 11, 41)), (0.05, "own")])
def test_sites_in_a_close_row_get_strips_that_do_not_cross(metres, box):
    cells = cells_of(*from_place(50, np.arange(40) * metres), box)
    assert faults(cells) == {}
    assert (cells.left.tolist(), cells.right.tolist()) == (list(range(39)), list(range(1, 40)))


@pytest.mark.parametrize("azimuth", 50 + np.arange(1, 7) * 1e-7)
def test_rounding_does_not_part_neighbours_in_a_row(azimuth):
    assert faults(cells_of(*from_place(azimuth, np.arange(40) * 0.05), "own")) == {}


def test_many_sites_on_a_circle_meet_in_one_corner():
    cells = cells_of(*from_place(np.arange(300) * 1.2, 5000), "own")
    ((x, y),) = set.intersection(*(set(map(tuple, decode([wkb]).coordinates.tolist())) for wkb in cells.geometries))
    assert metres_between(x, y, 10, 40)[0] < 1e-3


def test_the_first_of_coincident_sites_wins():
    cells = cells_of([1, 1, 361, 0, 50, 1, 7], [1, 1, 1, 90, 90, 1 + 1e-10, 7], group=np.array([0, 1, 2, 3, 4, 5, 1]))
    assert faults(cells) == {insides.ALL_TAKEN: [2, 4, 5], insides.SOME_TAKEN: [1]}
    assert list(map(bool, cells.geometries)) == [True, True, False, True, False, False]


def test_a_cell_outside_the_extent_is_reported():
    assert faults(cells_of([0, 50], [0, 0], (-5, -5, 5, 5))) == {insides.OUTSIDE: [1]}


@pytest.mark.parametrize("box", [None, (-100, -60, 100, 90)])
def test_groups_claim_only_what_is_within_the_distance(box):
    sites, group = LAYOUTS["scattered"], np.arange(60) % 4
    cells = cells_of(*sites, box, group=group, max_distance=2e6)
    lon, lat = np.random.default_rng(8).uniform([[-100], [-60]], [[100], [90]], (2, 300))
    metres = distances(lon, lat, *sites)
    first, second = np.sort(metres, axis=1)[:, :2].T
    clear = (second > 1.002 * first) & (np.abs(first - 2e6) > 2e3)
    expected = np.where(first < 2e6, group[metres.argmin(axis=1)], -1)
    assert cell_at(cells, lon[clear], lat[clear]).tolist() == expected[clear].tolist()


@pytest.mark.parametrize("spacing, owner", [(None, 1), (10_000, 0)])
def test_spacing_adds_sites_along_lines(spacing, owner):
    lines = Geometries.from_lines(WGS84, Lines.of([[(-5, 0), (5, 0)], [(0, 2), (0, 3)]]))
    cells = voronoi(lines, CANVAS, draw_extent(FRAME, (-6, -1, 6, 4), CANVAS), spacing=spacing)
    assert cell_at(cells, [0], [0.5]).tolist() == [owner]


@pytest.mark.parametrize(
    "lon, lat, box",
    [
        ([0, 10], [0, 20], (-1, -2, 11, 22)),
        ([175, -175], [0, 20], (174, -2, 186, 22)),
        ([0, 10], [5, 5], (-1, 4, 11, 6)),
    ],
)
def test_the_usual_extent_is_grown_by_a_tenth(lon, lat, box):
    sites = Geometries.from_points(WGS84, np.array(lon, float), np.array(lat, float))
    assert extent_around(FRAME, sites) == pytest.approx(box)


@pytest.mark.parametrize("box", [(0, 0, 0, 5), (0, 95, 5, 99), (500_000, 0, 600_000, 5)])
def test_an_extent_without_places_is_refused(box):
    with pytest.raises(InputError, match="The extent"):
        draw_extent(FRAME, box, CANVAS)


def test_a_lost_border_is_noticed(monkeypatch):
    whole = insides.voronoi_edges
    monkeypatch.setattr(insides, "voronoi_edges", lambda *given: whole(*given)[1:])
    cells = cells_of([0, 2, 1], [0, 0, 2], (-1, -1, 3, 3))
    assert len(faults(cells)[insides.FAILED]) == 2
    assert sum(map(bool, cells.geometries)) == 1


def test_triangles_that_were_not_mended_are_noticed(monkeypatch):
    monkeypatch.setattr(diagram, "_MOST_ROUNDS", 0)
    monkeypatch.setattr(insides, "_TRIES", 1)
    assert insides.FAILED in faults(cells_of(*from_place(np.arange(8) * 45, 5e5), max_deviation=500))


def test_a_misplaced_border_is_noticed(monkeypatch):
    whole = insides.voronoi_edges

    def swapped(*given):
        edges = whole(*given)
        return replace(edges, left=edges.right, right=edges.left)

    monkeypatch.setattr(insides, "voronoi_edges", swapped)
    assert not any(cells_of([0, 2], [0, 0], (-1, -1, 3, 1)).geometries)


def test_progress_rises_and_cancel_ends_the_work():
    shares = []

    def check():
        if shares and shares[-1] > 0.7:
            raise Cancelled

    with pytest.raises(Cancelled), watched(check, shares.append):
        cells_of(*LAYOUTS["scattered"])
    assert len(set(shares)) > 5
