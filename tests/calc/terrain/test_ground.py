import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain import Ground, Rays, Samples, ground, outlines
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain import rays as ray_module
from support.reference import GEOD
from support.shapes import DegreeGrid


def rays(*columns):
    return Rays(*np.broadcast_arrays(*(np.array(each, dtype=float, ndmin=1) for each in columns)))


def profiles(grid, some):
    samples = Samples.joined(list(Ground(WGS84, grid).sample(some)))
    samples = samples[np.lexsort((samples.distance, samples.ray))]
    return [samples[samples.ray == ray] for ray in range(len(some))]


def places(some, ray, distance):
    start = (np.full(len(distance), each[ray]) for each in (some.lon, some.lat, some.azimuth))
    return GEOD.fwd(*start, distance)[:2]


def bilinear(heights, column, row):
    left, top = np.floor(column).astype(int), np.floor(row).astype(int)
    return sum(
        heights[top + down, left + across] * (1 - np.abs(left + across - column)) * (1 - np.abs(top + down - row))
        for across in (0, 1)
        for down in (0, 1)
    )


@pytest.mark.parametrize("centre", [(10, 0.6), (-84, 75), (179.4, -40)])
def test_samples_lie_on_the_geodesic_and_skip_no_cell(centre, monkeypatch):
    monkeypatch.setattr(ray_module, "_PIECES_AT_ONCE", 100)
    monkeypatch.setattr(ground, "_PIECES_IN_A_PASS", 300)
    rng = np.random.default_rng(1)
    grid = DegreeGrid(rng.uniform(0, 100, (1200, 1200)), centre, 0.001)
    lon, lat = centre[0] + rng.uniform(0.1, 1.1, (2, 20)), centre[1] - rng.uniform(0.1, 1.1, (2, 20))
    azimuth, _, length = GEOD.inv(lon[0], lat[0], lon[1], lat[1])
    some = rays(lon[0], lat[0], azimuth, length)
    for ray, profile in enumerate(profiles(grid, some)):
        column, row = grid.to_cells(*places(some, ray, profile.distance))
        assert profile.distance[[0, -1]] == pytest.approx([0, length[ray]])
        assert np.hypot(np.diff(column), np.diff(row)).max() < 0.71
        # A thousandth of a cell, on slopes of up to 141 m a cell.
        assert profile.height == pytest.approx(bilinear(grid.heights, column, row), abs=0.15)


def test_a_wall_of_one_cell_keeps_its_height():
    heights = np.zeros((100, 100))
    heights[:, 60] = 50
    some = rays(0.0203, -0.05, np.linspace(50, 130, 30), 7000)
    assert [profile.height.max() for profile in profiles(DegreeGrid(heights, (0, 0), 0.001), some)] == pytest.approx(
        [50] * 30
    )


@pytest.mark.parametrize("start", [(179, 10, 80), (0, 88, 0), (0, 88, 1), (30, -90, 20), (-180, 0, 0)])
def test_a_world_raster_has_no_gap_at_its_edge_or_poles(start):
    lat = np.arange(89.75, -90, -0.5)
    some = rays(*start, 600_000)
    (profile,) = profiles(DegreeGrid(np.tile(lat[:, None], 720), (-179.75, 89.75), 0.5), some)
    assert profile.height == pytest.approx(np.clip(places(some, 0, profile.distance)[1], -89.75, 89.75), abs=1e-3)
    assert np.diff(profile.distance).max() < 40_000


def test_the_ground_ends_at_the_edge_of_its_last_cell():
    grid = DegreeGrid(np.array([[10, 20, np.nan], [10, 20, 30]]), (1, 1), 1)
    lon, lat = np.array([(0.51, 1.49), (1.5, 1), (2.49, 1), (2.51, 1), (3.49, -0.49), (3.51, 0), (np.nan, 0)]).T
    assert Ground(WGS84, grid).at(lon, lat) == pytest.approx([10, 15, 20, np.nan, 30, np.nan, np.nan], nan_ok=True)


def test_a_huge_raster_is_read_about_once_in_small_windows():
    rng = np.random.default_rng(2)
    grid = DegreeGrid(np.broadcast_to(7.0, (4000, 4000)), (0, 0), 1e-5)
    some = rays(rng.uniform(0, 0.04, 300), rng.uniform(-0.04, 0, 300), rng.uniform(0, 360, 300), 50_000)
    highest = [np.fmax.reduce(samples.height) for samples in Ground(WGS84, grid).sample(some)]
    assert np.nanmax(highest) == pytest.approx(7)
    assert max(grid.cells_read) < 800**2
    assert sum(grid.cells_read) < 2.5 * 4000**2


def test_an_outline_keeps_peaks_and_gaps():
    height = np.zeros(1001)
    height[[123, 777]] = 9, np.nan
    whole = Samples.dry(np.zeros(1001, dtype=int), np.arange(1001.0), height)
    (outline,) = outlines([whole[500:], whole[:500]], np.array([1000.0]), 10)
    assert (len(outline), outline.distance[0]) == (11, 0)
    assert outline.distance[outline.height != 0].tolist() == [123, 777]


def test_a_mast_may_stand_on_its_own_cell():
    grid = DegreeGrid(np.array([[40, 0, np.nan], [40, -5, 0]]), (1, 1), 1)
    lon, lat = np.array([(1.4, 1), (1.6, 1), (2.4, 1), (2.6, 1), (2, 0)]).T
    feet = Ground(WGS84, grid, water_level=-2, on_cell=True).feet(lon, lat)
    assert feet.height == pytest.approx([40, 0, 0, np.nan, -2], nan_ok=True)
    assert feet.interpolated == pytest.approx([24, 16, 0, np.nan, -2], nan_ok=True)


@pytest.mark.parametrize("step, is_wall", [(10, False), (12, True)])
def test_a_wall_falls_by_more_than_a_cell_is_wide(step, is_wall):
    """The cells are 11.1 m wide. The places are on the high one, towards the low one and away from it."""
    ground = Ground(WGS84, DegreeGrid(np.array([[step, step, 0.0]] * 2), (0, 0), 1e-4))
    assert ground.is_atop_wall(np.array([1.4e-4, 0.6e-4]), np.full(2, -0.3e-4)).tolist() == [is_wall, False]
