"""WATER_LEVEL and NODATA_IS_WATER, for links and dishes."""

import numpy as np
import pytest

from support.reference import GEOD
from support.terrain import raster
from support.tools import lines, points, run

LENGTH = 60_100
ACROSS = [(0, 0), GEOD.fwd(0, 0, 90, LENGTH)[:2]]
INLAND = [(-0.05, 0), (-0.02, 0)]
BULGE = LENGTH**2 / (8 * 4 / 3 * 6378137)


def strait(folder, floor=-80, **options):
    """Shores 2 m high, with a sea between the longitudes 0.01 and 0.53."""
    heights = np.full((20, 80), 2.0)
    heights[:, 11:63] = floor
    return raster(folder / "strait.tif", heights, (-0.1, 0.1), 0.01, **options)


def link(terrain, ends=(ACROSS, INLAND), mast=20, **options):
    return run("linkclearance", INPUT=lines(ends), TERRAIN=terrain, START_HEIGHT=mast, END_HEIGHT=mast, **options)


def test_a_sea_floor_is_not_taken_for_ground_in_silence(tmp_path):
    result = link(strait(tmp_path))
    assert result["clear"] == [True, True]
    (warning,) = result.log.warnings
    assert "1 row: the terrain goes below 0, and what can be seen changes" in warning
    assert "WATER_LEVEL" in warning
    assert "id: 1)" in warning


@pytest.mark.parametrize(
    "floor, options, level",
    [
        (-80, {"WATER_LEVEL": 0}, 0),
        (-80, {"WATER_LEVEL": -5}, -5),
        (np.nan, {"NODATA_IS_WATER": True}, 0),
        (-32768, {"NODATA_IS_WATER": True, "WATER_LEVEL": 1}, 1),
    ],
)
def test_the_sea_blocks_a_link(tmp_path, floor, options, level):
    result = link(strait(tmp_path, floor), **options)
    assert (result["clear"], result.warnings) == ([False, True], "")
    assert result["clearance"][0] == pytest.approx(22 - level - BULGE)


def test_the_level_is_in_the_height_units_and_masts_stand_on_it(tmp_path):
    result = link(strait(tmp_path), mast=300, WATER_LEVEL=50, HEIGHT_UNITS=1)
    assert result["clearance"][0] == pytest.approx(300 - BULGE / 0.3048)


def test_a_verdict_that_holds_either_way_gets_a_milder_warning(tmp_path):
    assert "1 row: the terrain goes below 0, and some numbers change" in link(strait(tmp_path), mast=80).warnings


def test_a_pit_that_changes_nothing_gets_no_warning(tmp_path):
    heights = np.zeros((9, 41))
    heights[:, [10, 30]], heights[:, 20] = 100, -50
    assert (
        link(raster(tmp_path / "pit.tif", heights, (-0.0205, 0.0045), 0.001), [[(-0.02, 0), (0.02, 0)]]).warnings == ""
    )


def test_dry_land_below_the_sea_stays_dry(tmp_path):
    ends = [[(0.02, 0), (0.05, 0)], [(0.02, 0), (0, 0)]]
    unsure, dry = link(strait(tmp_path), ends), link(strait(tmp_path), ends, WATER_LEVEL=-430)
    assert unsure["tilt"] == dry["tilt"]
    assert "WATER_LEVEL" in unsure.warnings
    assert dry.warnings == ""


def test_mars_has_no_sea(tmp_path):
    assert link(strait(tmp_path), EARTH_MODEL=7, SEMI_MAJOR=3396190, INVERSE_FLATTENING=0).warnings == ""


def test_beyond_the_raster_is_no_water(tmp_path):
    result = link(strait(tmp_path, np.nan), [ACROSS, [(0, 0), (1, 0)]], NODATA_IS_WATER=True)
    assert (result["clear"], result.problems) == ([False, None], 1)


def test_a_gap_names_the_way_out(tmp_path):
    assert "NODATA_IS_WATER" in link(strait(tmp_path, np.nan)).warnings


@pytest.mark.parametrize("tool", ["lookangles", "pointdish"])
def test_a_dish_on_a_ship_stands_on_the_water(tmp_path, tool):
    heights = np.full((201, 201), -300.0)
    heights[103:] = 5  # a shore 330 m to the south, which hides the satellite from the sea floor
    terrain = raster(tmp_path / "coast.tif", heights, (8.8995, 60.1005), 0.001)
    site = {"INPUT": points([(9, 60)])} if tool == "lookangles" else {"SITE": "60N 9E"}
    sunk, afloat = (run(tool, **site, TERRAIN=terrain, SATELLITE_LON="9E", WATER_LEVEL=level) for level in (None, 0))
    assert sunk["visible"] == [False]
    assert "what can be seen changes" in sunk.warnings
    assert (afloat["visible"], afloat.warnings) == ([True], "")
    assert afloat["horizon"] == pytest.approx([np.degrees(np.arctan(3 / 334.24))], abs=0.002)


def test_water_without_a_terrain_is_not_ignored_in_silence():
    assert "water is ignored" in run("pointdish", SITE="60N 9E", SATELLITE_LON="9E", WATER_LEVEL=0).warnings
