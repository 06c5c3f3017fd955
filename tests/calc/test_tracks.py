import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Ruler
from geodesy_toolbox.geodesy_plugin.calc.algorithms import track
from geodesy_toolbox.geodesy_plugin.calc.algorithms.track import Tracks, order_of_fixes
from geodesy_toolbox.geodesy_plugin.calc.support.progress import watched

DEGREE = 6378137 * np.pi / 180  # of the equator


def along_the_equator(lon, time, group, **options):
    return Tracks(
        np.array(lon, float), np.zeros(len(lon)), np.array(time, float), np.array(group), Ruler(WGS84), **options
    )


@pytest.mark.parametrize("at_once", [2, 100])
def test_tracks_are_whole_when_they_are_made(at_once, monkeypatch):
    monkeypatch.setattr(track, "_FIXES_AT_ONCE", at_once)
    tracks = along_the_equator([179, -179, -178, 5, 6, 9], [0, 100, 300, 1000, 1001, 0], [0] * 5 + [1], max_gap=600)
    assert tracks.count.tolist() == [3, 2, 1]
    assert tracks.length / DEGREE == pytest.approx([3, 1, 0])
    assert tracks.speed / DEGREE == pytest.approx([0.01, 1, np.nan], nan_ok=True)
    assert tracks.max_speed / DEGREE == pytest.approx([0.02, 1, np.nan], nan_ok=True)
    assert np.flatnonzero(tracks.is_too_fast).tolist() == [4]


def test_measuring_reports_its_progress(monkeypatch):
    monkeypatch.setattr(track, "_FIXES_AT_ONCE", 2)
    shares = []
    with watched(lambda: None, shares.append):
        along_the_equator(range(4), range(4), [0] * 4)
    assert shares == [0.5, 1]


@pytest.mark.parametrize("time, order", [([5, 9, 1, 5], [1, 2, 0, 3]), ([np.nan] * 4, [1, 0, 2, 3])])
def test_fixes_at_one_time_or_none_keep_their_order(time, order):
    assert order_of_fixes(np.array(time, float), np.array([1, 0, 1, 1])).tolist() == order


def test_only_a_track_that_leaps_to_a_place_has_strays_there():
    tracks = along_the_equator([9, 0, 0, 9, -1, 0, 9, 0], range(8), [0, 0, 0, 0, 1, 1, 1, 2])
    assert np.flatnonzero(tracks.strays_at(0, 0)).tolist() == [1, 2]
