"""The search for the cells of a grid, and the margins that it rests on."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Ellipsoid, Points
from geodesy_toolbox.geodesy_plugin.calc.algorithms.distance_raster import Proximity, candidates, search
from geodesy_toolbox.geodesy_plugin.calc.algorithms.distance_raster.bisectors import AimedCells, bisector_margin
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import Index
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries, Lines
from support.reference import degrees_between, random_places

ELLIPSOIDS = [WGS84, Ellipsoid(6378137, 5)]


def beyond_the_plane(here, one, other):
    """How far a position lies from the plane halfway between two others."""
    return np.sum((other - one) * (other + one - 2 * here), axis=1) / (2 * np.linalg.norm(other - one, axis=1))


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS)
def test_equally_far_places_keep_well_within_the_margin_of_the_plane_between_them(ellipsoid):
    rng = np.random.default_rng(5)
    here, one = random_places(rng, 5000), random_places(rng, 5000)
    azimuth, _, distance = ellipsoid.geod.inv(*here, *one)
    turn = rng.choice([-180, 180], 5000) * 10 ** rng.uniform(-3, 0, 5000)
    other = ellipsoid.geod.fwd(*here, azimuth + turn, distance)[:2]
    here, one, other = (ellipsoid.position(*each) for each in (here, one, other))
    margin = bisector_margin(ellipsoid, np.linalg.norm(one - here, axis=1))
    assert 0.3 < np.max(beyond_the_plane(here, one, other) / margin) < 2 / 3


@pytest.mark.parametrize("ellipsoid", [WGS84, Ellipsoid(6378137, 15)])  # Flatter, Geod's own error would show.
def test_an_aimed_cell_keeps_its_margin_and_its_bounds(ellipsoid):
    rng, geod, count = np.random.default_rng(5), ellipsoid.geod, 10_000
    aim = random_places(rng, count)
    away, aside = 10 ** rng.uniform(2, 7.3, (2, count))
    away[::2] = rng.uniform(0, 2e7, count // 2)
    cell, one = (geod.fwd(*aim, rng.uniform(0, 360, count), each)[:2] for each in (away, aside))
    azimuth, _, distance = geod.inv(*cell, *one)
    turn = np.degrees(aside / away) * rng.choice([-1, 1], count) * rng.uniform(0.1, 1, count)
    other = geod.fwd(*cell, azimuth + turn, distance)[:2]
    aim, one, other = (ellipsoid.position(*each) for each in (aim, one, other))
    aimed = AimedCells.at(ellipsoid, Points.at(*cell), aim)
    chord, from_aim, other_from_aim = np.linalg.norm([one - aimed.position, one - aim, other - aim], axis=2)
    margin = aimed.margin(ellipsoid, np.maximum(from_aim, other_from_aim))
    is_clear = np.linalg.norm(other - one, axis=1) > 0.01 * away  # of rounding
    assert 0.2 < np.max(np.abs(beyond_the_plane(aimed.position, one, other) / margin)[is_clear]) < 2 / 3
    assert np.max(aimed.bound(ellipsoid, chord, from_aim, -1) - distance) <= 0
    assert np.min(aimed.bound(ellipsoid, chord, from_aim, 1) - distance) >= 0


def parallels(ellipsoid):
    arcs = [np.column_stack([np.linspace(-165, 0, 2000), np.full(2000, lat)]) for lat in (25, 70)]
    return Geometries.from_lines(ellipsoid, Lines.of(arcs))


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS)
def test_cells_round_finely_drawn_curves_find_what_the_index_finds(ellipsoid, monkeypatch):
    monkeypatch.setattr(candidates, "_MOST_PAIRS", 300)
    lon, lat = np.meshgrid(np.arange(-179.3, 180, 24), [88, 70.01, 60, 47, 25.02, 0, -30, -60, -80, -88])
    found = Proximity(parallels(ellipsoid)).nearest_to_cells(lon, lat)
    near = Index(parallels(ellipsoid)).nearest(Geometries.from_points(ellipsoid, lon.ravel(), lat.ravel()))
    assert found.distance.ravel() == pytest.approx(near.distance, abs=1e-6, rel=0)
    assert found.target.ravel().tolist() == near.target.tolist()
    assert degrees_between(found.azimuth.ravel(), near.azimuth).max() < 3e-5


def test_few_segments_of_a_curve_are_solved_for_a_far_cell(monkeypatch):
    solved, original = [], search.distances_to
    monkeypatch.setattr(search, "distances_to", lambda *given: solved.append(len(given[2].cell)) or original(*given))
    Proximity(parallels(WGS84)).nearest_to_cells(*np.meshgrid(np.arange(-150, -10, 5.0), np.arange(-80, -40, 5.0)))
    assert 28 * 8 <= sum(solved) < 28 * 8 * 3
