"""Input that would give a confident wrong verdict over terrain."""

import numpy as np
import pytest
from qgis.core import QgsProperty

from support.examples.terrain import level_ground
from support.reference import metres_between, reference
from support.terrain import raster, ridge
from support.tools import lines, points, run

UTM = "EPSG:32632"
# Each is 0.1 m inside its roof's edge, where the interpolated ground is 40 m * 0.55 = 22 m high.
WEST, EAST, STREET = (500_019.9, 5_000_011), (500_190.1, 5_000_011), (500_020.1, 5_000_011)


@pytest.fixture
def roofs(tmp_path):
    """Cells of 2 m: two roofs of 40 m that are 170 m apart, and a block of 30 m between them."""
    heights = np.zeros((11, 105))
    heights[:, :10] = heights[:, 95:] = 40
    heights[:, 50:55] = 30
    return raster(tmp_path / "roofs.tif", heights, (500_000, 5_000_022), 2, UTM)


def typed(place):
    return f"{place[0]},{place[1]} [{UTM}]"


def sightline(terrain, start=WEST, **options):
    return run(
        "sightline", TERRAIN=terrain, START=typed(start), END=typed(EAST), START_HEIGHT=3, END_HEIGHT=3, **options
    )


def test_a_mast_that_sinks_into_a_wall_gets_a_warning(roofs):
    result = sightline(roofs)
    assert result["clear"] == [False]
    assert "set ON_CELL" in result.warnings
    assert "Start: the ground is at 22.0 m." in result.log.infos


def test_dishes_on_natural_hills_get_none():
    sites = np.random.default_rng(0).uniform((-84.40, 36.46), (-84.09, 36.72), (200, 2))
    terrain = str(reference("jacksboro_dem.tif"))
    result = run("lookangles", INPUT=points(sites), TERRAIN=terrain, SATELLITE_LON="101W", TERRAIN_RANGE=100)
    assert result.problems == 0
    assert "ON_CELL" not in result.warnings


def test_on_their_cells_masts_stand_on_the_roofs(roofs):
    result = sightline(roofs, ON_CELL=True)
    assert result["clear"] == [True]
    assert result["clearance"] == pytest.approx([43 - 30], abs=1e-3)
    assert result.warnings == ""
    assert "End: the ground is at 40.0 m." in result.log.infos


def test_a_mast_on_a_cell_beside_a_wall_gets_a_warning(roofs):
    assert "turn ON_CELL off" in sightline(roofs, STREET, ON_CELL=True).warnings


def test_only_the_links_with_a_sunk_mast_are_named(roofs):
    links = lines([[(500_010, WEST[1]), (500_200, EAST[1])], [(500_010, WEST[1]), EAST]], UTM)
    assert "set ON_CELL (id: 2)" in run("linkclearance", INPUT=links, TERRAIN=roofs).warnings


@pytest.mark.parametrize("on_cell", [False, True])
def test_an_observer_on_the_edge_of_a_roof(roofs, on_cell):
    result = run("viewshed", TERRAIN=roofs, SITE=typed(WEST), OBSERVER_HEIGHT=3, ON_CELL=on_cell)
    assert result.at(500_201, EAST[1]) == on_cell
    assert ("set ON_CELL" in result.warnings) != on_cell


@pytest.mark.parametrize("tool", ["pointdish", "lookangles"])
@pytest.mark.parametrize("on_cell", [False, True])
def test_a_dish_on_the_edge_of_a_roof(roofs, tool, on_cell):
    site = {"SITE": typed(WEST)} if tool == "pointdish" else {"INPUT": points([WEST], UTM)}
    result = run(tool, **site, TERRAIN=roofs, SATELLITE_LON="30W", ON_CELL=on_cell)
    assert result["visible"] == [on_cell]
    assert ("set ON_CELL" in result.warnings) != on_cell


@pytest.mark.parametrize("tool, options", [("viewshed", {"TERRAIN": level_ground}), ("distanceraster", {})])
def test_a_result_is_no_terrain(tool, options):
    made = run(tool, INPUT=points([(0, 0), (1, 0.01)]), **{name: make() for name, make in options.items()})
    result = run("sightline", TERRAIN=made.path, START="0.005N 0.1E", END="0.005N 0.2E")
    assert "is a result of this toolbox" in result.warnings


@pytest.mark.parametrize("k_factor, meant", [(0.13, "1.149"), (0.85714, "1.167"), (0.75, "1.333")])
def test_a_coefficient_that_is_typed_as_k(k_factor, meant):
    assert f"= {meant}." in run("viewshed", TERRAIN=level_ground(), SITE="0N 0E", K_FACTOR=k_factor).warnings


@pytest.mark.parametrize("k_factor", [0.5, "2/3", 0.8, 1, 1e300])
def test_a_k_that_planners_use_gets_no_warning(k_factor):
    assert run("sightline", TERRAIN=level_ground(), START="0N 0E", END="0N 1E", K_FACTOR=k_factor).warnings == ""


@pytest.mark.parametrize("name", ["OBSERVER_HEIGHT", "TARGET_HEIGHT"])
@pytest.mark.parametrize("height, is_doubted", [(12_000, False), (750_000, True)])
def test_a_height_in_space_gets_a_warning(name, height, is_doubted):
    result = run("viewshed", TERRAIN=level_ground(), SITE="0N 0E", K_FACTOR=1, **{name: height})
    assert ("too great for the method" in result.warnings) == is_doubted


@pytest.mark.parametrize("wall, is_doubted", [(10, False), (100, True)])
def test_deep_shadow_is_called_an_estimate(tmp_path, wall, is_doubted):
    terrain, _ = ridge(tmp_path, UTM, wall)
    result = run("viewshed", TERRAIN=terrain, SITE="0N 9E", MIN_HEIGHT="TEMPORARY_OUTPUT")
    assert ("In deep shadow it is an estimate" in " ".join(result.log.infos)) == is_doubted


@pytest.mark.parametrize("given", [{"MAX_DISTANCE": QgsProperty.fromField("km")}, {"MAX_DISTANCE_FIELD": "km"}])
def test_each_observer_has_a_reach_of_its_own(tmp_path, given):
    terrain = raster(tmp_path / "level.tif", np.zeros((100, 100)), (0, 0.1), 0.001)
    sites, reaches = [(0.03, 0.05), (0.06, 0.05), (0.05, 0.05)], [1.0, 3.0, 0.0]
    result = run("viewshed", TERRAIN=terrain, INPUT=points(sites, km=reaches), OBSERVER_HEIGHT=50, UNITS=1, **given)
    lon, lat = np.meshgrid(*[0.0005 + 0.001 * np.arange(100)] * 2)
    in_reach = sum(np.sum(metres_between(*site, lon, lat) <= 1000 * km) for site, km in zip(sites, reaches))
    assert np.nansum(result.values) == in_reach
    assert "'MAX_DISTANCE' is not above zero (id: 3)" in result.warnings
