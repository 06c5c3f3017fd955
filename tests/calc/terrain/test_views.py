"""Viewsheds on a grid in memory, with the observer near its middle."""

from contextlib import closing

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain import Ground, Observer, ViewshedTally
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain.viewshed import sweep
from geodesy_toolbox.geodesy_plugin.calc.support.progress import watched
from support.shapes import DegreeGrid, hills

CELL = 0.001


def view(heights, mast, target=0, *, keeps_heights=False):
    """The observer's doubts, and for each cell whether it is seen and the least height, if that is kept."""
    rows, columns = heights.shape
    grid = DegreeGrid(heights, (9 - CELL * (columns - 1) / 2, 60 + CELL * (rows - 1) / 2), CELL)
    observers = [Observer(9, 60, mast, 200_000, 7 / 6)]
    seen, least = np.full((2, rows, columns), np.nan)
    with closing(ViewshedTally(Ground(WGS84, grid), observers, target, keeps_heights=keeps_heights)) as tally:
        (doubts,) = tally.look()
        for tile in tally.tiles():
            for whole, part in ((seen, tile.seen_by), (least, tile.least_height)):
                whole[tile.row :, tile.column :][: part.shape[0], : part.shape[1]] = part
    return doubts, seen, least


@pytest.mark.parametrize("target", [0, 30])
def test_skipping_hidden_ground_changes_nothing(monkeypatch, target):
    heights = np.tile(hills(350, 8, 500), (2, 2))
    heights[np.random.default_rng(9).random(heights.shape) < 1e-4] = np.nan
    monkeypatch.setattr(sweep, "_CHUNKS_WORTH_SKIPPING", 0)
    quick, least = view(heights, 200, target)[1], view(heights, 200, target, keeps_heights=True)[2]
    monkeypatch.setattr(sweep._Quarter, "_exposed_stretches", lambda *_: [slice(None)])
    _, whole, whole_least = view(heights, 200, target, keeps_heights=True)
    assert 0.01 < np.nanmean(whole) < 0.5
    np.testing.assert_array_equal(quick, whole)
    np.testing.assert_allclose(least, whole_least, atol=1e-3)


@pytest.mark.parametrize("turns", range(4))
@pytest.mark.parametrize("target, shows_sea", [(0, False), (200, True)])
def test_a_sea_counts_where_a_target_on_it_would_be_seen(turns, target, shows_sea):
    """The ray over the wall passes the sea at 80 to 150 m. Its floor is hidden either way."""
    heights = np.zeros((201, 201))
    heights[70], heights[:20] = 30, -1000
    assert view(np.rot90(heights, turns), 2, target)[0].shows_sea == shows_sea


def test_progress_only_rises():
    shares = []
    with watched(lambda: None, shares.append):
        view(np.zeros((120, 150)), 2)
    looking = shares[:-1]  # The last is for the only tile.
    assert looking == sorted(looking)
    assert 0.85 < looking[-1] <= 1
