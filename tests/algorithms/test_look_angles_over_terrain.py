import numpy as np
import pytest
from qgis.core import QgsProperty

from support.reference import geographiclib
from support.terrain import fjord, raster
from support.tools import layer, points, run, table

MERIDIAN_RADIUS = 6383453.857  # at latitude 60
TERRAIN_FIELDS = ["horizon", "clearance", "obst_dist", "min_mast"]


def look(sites, terrain, satellite="9", **options):
    source = points(sites) if isinstance(sites, list) else sites
    return run("lookangles", INPUT=source, TERRAIN=terrain, SATELLITE_LON=satellite, DATE="2026-07-01", **options)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32632"])
@pytest.mark.parametrize("mast, visible", [(None, False), (100, True)])
def test_a_wall(tmp_path, crs, mast, visible):
    terrain, distance = fjord(tmp_path, crs)
    result = look([(9, 60)], terrain, MAST_HEIGHT=mast, TERRAIN_RANGE=5000)
    height = 20 + (mast or 2)
    smooth = run("lookangles", INPUT=layer([f"PointZ (9 60 {height})"]), SATELLITE_LON="9", DATE="2026-07-01")
    assert result.names == smooth.names + TERRAIN_FIELDS
    assert result["slant_dist"] == pytest.approx(smooth["slant_dist"], abs=1e-6)

    (elevation,), top = smooth["elevation"], 500 - distance**2 / (2 * MERIDIAN_RADIUS)
    horizon = np.degrees(np.arctan((top - height) / distance))
    expected = [horizon, elevation - horizon, distance, top - 20 - distance * np.tan(np.radians(elevation))]
    assert [result[name][0] for name in TERRAIN_FIELDS] == pytest.approx(expected, abs=1e-5)
    assert (result["visible"], result.warnings) == ([visible], "")


def test_the_horizon_agrees_with_the_exact_geometry(tmp_path):
    terrain, _ = fjord(tmp_path, wall=1500)
    _, north, up = geographiclib("CartConvert", [(60 - 33 / 3600, 9, 1500)], "-l", "60", "9", "22")[:, 0]
    assert look([(9, 60)], terrain)["horizon"] == pytest.approx([np.degrees(np.arctan2(up, -north))], abs=0.007)


def test_the_dip_of_the_sea_horizon(tmp_path):
    terrain = raster(tmp_path / "sea.tif", np.zeros((200, 200)), (8, 61), 0.01)
    result = look([(9, 60)], terrain, MAST_HEIGHT=100 / 0.3048, HEIGHT_UNITS=1, UNITS=1)
    assert result["horizon"] == pytest.approx([-np.degrees(np.arccos(1 / (1 + 100 / MERIDIAN_RADIUS)))], abs=1e-4)
    assert result["obst_dist"] == pytest.approx([np.sqrt(200 * MERIDIAN_RADIUS) / 1000], abs=0.3)
    assert (result["min_mast"], result["visible"], result.warnings) == ([0], [True], "")


def test_the_range_limits_the_search(tmp_path):
    terrain, _ = fjord(tmp_path)
    found = [look([(9, 60)], terrain, UNITS=1, TERRAIN_RANGE=km)["visible"] for km in (0.9, 1.1, 1e12)]
    assert found == [[True], [False], [False]]


def test_straight_overhead_and_below_the_horizon(tmp_path):
    terrain = raster(tmp_path / "level.tif", np.zeros((20, 20)), (-1, 1), 0.1)
    sky = {"SATELLITES": table(lon=[0, 120, 180]), "SATELLITE_LON_FIELD": "lon"}
    result = look([(0, 0)], terrain, "", **sky)
    assert (result["visible"], result["min_mast"]) == ([True, False, False], [0, None, None])
    assert ([each is None for each in result["horizon"]], result.warnings) == ([True, False, True], "")


@pytest.mark.parametrize(
    "keep, expected",
    [
        (0, [("low", 9, False), ("low", 69, True), ("high", 9, True), ("high", 69, True), ("off", None, None)]),
        (1, [("low", 69, True), ("high", 9, True), ("high", 69, True), ("off", None, None)]),
        (2, [("low", 69, True), ("high", 9, True), ("off", None, None)]),
    ],
)
def test_keeping_follows_the_terrain(tmp_path, keep, expected):
    heights = np.zeros((101, 101))
    heights[60, 45:56] = 900
    terrain = raster(tmp_path / "peak.tif", heights, (8.9495, 60.0505), 0.001)
    sites = points([(9, 60), (9, 60), (10, 60)], site=["low", "high", "off"], mast=[2, 600, 2])
    sky = {"SATELLITES": table(lon=[9, 69]), "SATELLITE_LON_FIELD": "lon"}
    result = look(sites, terrain, "", **sky, KEEP=keep, MAST_HEIGHT=QgsProperty.fromField("mast"))
    assert list(zip(result["site"], result["sat_lon"], result["visible"])) == expected
    assert result.problems == 1
    assert "outside the terrain" in result.warnings


@pytest.mark.parametrize(
    "wall, hole, options, visible, warning",
    [
        (20, slice(210, 212), {}, None, "1 row: the terrain has a gap"),
        (500, slice(210, 212), {}, False, "1 row: the terrain has a gap"),
        (20, slice(210, 212), {"MAST_HEIGHT": 9000}, True, "1 row: the terrain has a gap"),
        (20, slice(0), {}, True, ""),  # It leaves 2,500 m above a plain.
        (20, slice(205, 401), {"TERRAIN_RANGE": 5000}, True, "1 row: the ray leaves the terrain"),
        (20, slice(0), {"MAST_HEIGHT": 6500}, True, ""),  # It leaves 2,500 m higher, above Mount Everest.
        (20, slice(0, 190), {"TERRAIN_RANGE": 5000}, True, ""),
    ],
)
def test_missing_terrain(tmp_path, wall, hole, options, visible, warning):
    result = look([(9, 60)], fjord(tmp_path, wall=wall, hole=hole)[0], **options)
    assert (result["visible"], result.problems) == ([visible], 0)
    assert warning in result.warnings
    assert len(result.log.warnings) == bool(warning)


@pytest.mark.parametrize("peak, warns", [(2000, False), (3000, True)])
def test_the_edge_matters_while_the_ray_is_as_low_as_the_hills_around(tmp_path, peak, warns):
    heights = np.zeros((401, 401))
    heights[10, 10] = peak  # The ray leaves 6.2 km to the south, 2,500 m high.
    terrain = raster(tmp_path / "peak.tif", heights, (9 - 200.5 / 3600, 60 + 200.5 / 3600), 1 / 3600)
    assert ("leaves the terrain" in look([(9, 60)], terrain).warnings) == warns


def test_a_low_satellite_from_above_3_km_puts_the_refraction_in_doubt():
    sites = layer(["PointZ (0 75 4000)", "PointZ (0 75 2900)", "PointZ (0 40 4000)"])
    assert "1 row: the site is above 3 km" in run("lookangles", INPUT=sites, SATELLITE_LON="0").warnings


def test_the_sites_own_height_is_not_used(tmp_path):
    result = look(layer(["PointZ (9 60 900)"]), fjord(tmp_path)[0])
    assert result["visible"] == [False]
    assert "own height is not used" in result.warnings
