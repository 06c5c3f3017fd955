"""Nothing is lost: not in a knot of lines, and not if GEOS drops a face all the same."""

import os

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.algorithms.buffer import FAILED_ITS_CHECK, NOTHING_LEFT, buffer, buffers
from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import Canvas
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from support.buffers import as_wkb, buffers_of, checked_buffer, contains, is_valid, map_of, polygon, read, rings_of

GRID = "EPSG:25832"
COUNT = int(os.environ.get("GEODESY_POLYGONS", "200"))  # More make a long run.
YARD = polygon([(9, 50), (9.01, 50), (9.01, 50.01), (9, 50.01)], [(9.003, 50.003), (9.007, 50.003), (9.005, 50.007)])


@pytest.fixture
def on_the_ellipsoid(monkeypatch):
    monkeypatch.setattr(buffers, "planar_buffers", lambda *_: {})


def area_of(wkb):
    return geos().area(geos().read(wkb)) if wkb else 0


def parcels(count):
    """Valid polygons of 3 to 8 corners in whole metres, after one that used to be lost."""
    rng = np.random.default_rng(1)
    found = [polygon([(353488, 5500033), (353334, 5500003), (353317, 5499960), (353276, 5499919), (353637, 5499938)])]
    while len(found) < count:
        corners = rng.integers(3, 9)
        ring = rng.uniform(50, 250, corners) * np.exp(1j * np.sort(rng.uniform(0, 2 * np.pi, corners)))
        ring = np.round(ring + rng.uniform(3e5, 7e5) + 1j * rng.uniform(5.3e6, 6e6))
        if is_valid(as_wkb(wkt := polygon(np.column_stack([ring.real, ring.imag])))) and area_of(as_wkb(wkt)) > 2000:
            found.append(wkt)
    return found


def assert_closing_covers(wkts):
    grown = buffers_of(wkts, 20, crs=GRID, given_in=GRID)
    closed = buffers_of(grown, -20, crs=GRID, given_in=GRID)
    cores = [geos().core(geos().read(as_wkb(wkt)), 0.04) for wkt in wkts]  # twice the deviation
    lost = [not wkb or geos().area(geos().difference(core, geos().read(wkb))) for core, wkb in zip(cores, closed)]
    assert np.flatnonzero(lost).tolist() == []


def test_growing_and_then_shrinking_covers_the_original():
    assert_closing_covers(parcels(COUNT))


@pytest.mark.usefixtures("on_the_ellipsoid")
def test_it_does_so_on_the_ellipsoid_too():
    assert_closing_covers(parcels(COUNT // 10))


def test_a_knot_that_geos_snaps_together_costs_no_face():
    """A triangle of 0.315 in a frame of 4. Noded only once, a few of these lose the triangle."""
    rng, frame = np.random.default_rng(0), [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    for _ in range(100):
        knot = rng.integers(-4, 5, (40, 2)) @ [1, 1j] * 3e-12 * np.exp(0.3j) + 0.2 + 0.1j
        ring = [(each.real, each.imag) for each in (*knot, 0.9 + 0j, 0.9 + 0.9j, knot[0])]
        faces = geos().faces(geos().read(as_wkb({"type": "MultiLineString", "coordinates": [ring, frame]})))
        assert sorted(map(geos().area, faces))[-2:] == pytest.approx([0.315, 3.685])


def spoil_faces(monkeypatch, how, times):
    """Let GEOS drop the second largest face, or merge all faces into one, so many times."""
    true_faces, left = geos().faces, [times]

    def faces(lines):
        found = sorted(true_faces(lines), key=geos().area)
        left[0] -= 1
        if left[0] < 0:
            return found
        return [*found[:-2], found[-1]] if how == "dropped" else [geos().union(found)]

    monkeypatch.setattr(geos(), "faces", faces)


@pytest.mark.usefixtures("on_the_ellipsoid")
@pytest.mark.parametrize("distance", [-20, 20])
@pytest.mark.parametrize("how", ["dropped", "merged"])
def test_a_lost_face_is_tried_again(monkeypatch, how, distance):
    spoil_faces(monkeypatch, how, 2)
    assert len(rings_of(checked_buffer(YARD, distance))) == 2


@pytest.mark.usefixtures("on_the_ellipsoid")
@pytest.mark.parametrize("how", ["dropped", "merged"])
def test_a_face_that_stays_lost_is_a_fault_of_its_row(monkeypatch, how):
    spoil_faces(monkeypatch, how, np.inf)
    (block,) = buffer(read(["Point (9 50)", YARD], 20), [20, -20], Canvas(map_of("EPSG:4326")))
    assert list(map(bool, block.geometries)) == [True, False]
    assert [(rows.tolist(), cause) for rows, cause in block.faults if len(rows)] == [([1], FAILED_ITS_CHECK)]
    assert dict(map(reversed, block.remarks))[NOTHING_LEFT].tolist() == []


@pytest.mark.parametrize("way", ["in the plane", "on_the_ellipsoid"])
@pytest.mark.parametrize(
    ("second", "area"),
    [([(100, 0), (200, 0), (200, 100), (100, 100)], 180 * 80), ([(100, 20), (200, 20), (200, 80), (100, 80)], 10_443)],
    ids=["a whole edge", "part of an edge"],
)
def test_parts_that_only_touch_shrink_as_their_union(request, way, second, area):
    """With part of an edge, 80² + 100·40, and 2·(10² - π·10²/4) beside the two inner corners."""
    if way == "on_the_ellipsoid":
        request.getfixturevalue(way)
    corner = np.array([320_000, 5_500_000])  # where the grid's scale is 1
    parts = [polygon(corner + ring)[8:] for ring in ([(0, 0), (100, 0), (100, 100), (0, 100)], second)]
    (shrunk,) = buffers_of([f"MultiPolygon ({', '.join(parts)})"], -10, crs=GRID, given_in=GRID)
    assert len(rings_of(shrunk)) == 1
    assert contains(shrunk, corner + np.array([100, 50])) == [True]
    assert area_of(shrunk) == pytest.approx(area, abs=2)
