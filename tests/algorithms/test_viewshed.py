import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain.viewshed import fan, tally
from geodesy_toolbox.processing_provider.algorithms.line_of_sight.viewshed import by_count
from support.reference import GEOD, metres_between, reference, reference_rows
from support.shapes import hills
from support.terrain import last_words, raster, ridge
from support.tools import Log, layer, lines, points, read, run, transformed

NAUTICAL_MILE = 1852
BOWDITCH = {"EARTH_MODEL": 6, "K_FACTOR": 1 / 0.8279}


def view(terrain, lon, lat, **options):
    return run("viewshed", TERRAIN=terrain, SITE=f"{float(lon)!r},{float(lat)!r} [EPSG:4326]", **options)


def with_heights(folder, *arguments, **options):
    result = view(*arguments, MIN_HEIGHT=str(folder / "least.tif"), **options)
    return result, read(folder / "least.tif")


def centres(result, row, column):
    left, per_column, x_per_row, top, y_per_column, per_row = result.geotransform
    column, row = column + 0.5, row + 0.5
    return np.stack([left + per_column * column + x_per_row * row, top + y_per_column * column + per_row * row], -1)


def all_centres(result):
    return centres(result, *np.indices(result.values.shape)).transpose(2, 0, 1)


def around(folder, heights, lon, lat, cell, crs="EPSG:4326", turn=0):
    """A raster with a place in its middle."""
    along, across = cell * np.cos(np.radians(turn)), cell * np.sin(np.radians(turn))
    rows, columns = np.shape(heights)
    half = (columns * np.array([along, across]) + rows * np.array([across, -along])) / 2
    return raster(
        folder / "ground.tif", heights, transformed([(lon, lat)], "EPSG:4326", crs)[0] - half, cell, crs, turn=turn
    )


def against_links(result, least, terrain, site, crs="EPSG:4326", count=2000, mast=2, target=0, **options):
    """For random cells: the share on which a link has the same verdict, the share seen, and the error in height."""
    known = np.argwhere(~np.isnan(result.values))
    cells = tuple(known[np.random.default_rng(7).choice(len(known), count, replace=False)].T)
    (start,) = transformed([site], "EPSG:4326", crs)
    ends = [(start, end) for end in centres(result, *cells)]
    options = {"START_HEIGHT": mast, "END_HEIGHT": target, "K_FACTOR": 7 / 6, **options}
    links = run("linkclearance", INPUT=lines(ends, crs), TERRAIN=terrain, **options)
    clear = links.numbers("clear")
    error = np.abs(least.values[cells] - links.numbers("min_end"))
    return np.mean(clear == result.values[cells]), np.nanmean(clear), error


def test_the_cells_of_gdal_viewshed():
    rows = reference_rows("viewshed_jacksboro.csv")
    terrain, agreed = str(reference("jacksboro_dem.tif")), []
    for case in {(row["obs_lon"], row["obs_lat"], row["obs_height_m"], row["k"]) for row in rows}:
        result = view(terrain, *case[:2], OBSERVER_HEIGHT=case[2], K_FACTOR=case[3], TARGET_HEIGHT=2)
        assert result.values.shape == (344, 403)
        assert not np.isnan(result.values).any()
        assert result.warnings == ""
        own = [row for row in rows if (row["obs_lon"], row["obs_lat"]) == case[:2]]
        agreed += [result.values[int(row["row"]), int(row["col"])] == row["visible_at_2m"] for row in own]
    assert len(agreed) == len(rows)
    assert np.mean(agreed) >= 0.99


@pytest.mark.parametrize("mast, target", [(30, 0), (300, 2)])
def test_real_hills_agree_with_links(tmp_path, mast, target):
    terrain, site = str(reference("jacksboro_dem.tif")), (-84.2557, 36.5235)
    found = with_heights(tmp_path, terrain, *site, OBSERVER_HEIGHT=mast, TARGET_HEIGHT=target)
    agreed, seen, error = against_links(*found, terrain, site, mast=mast, target=target)
    assert agreed >= 0.99
    assert 0.1 < seen < 0.9
    assert np.percentile(error, 95) < 1


@pytest.mark.parametrize(
    "crs, lon, lat, cell, turn",
    [
        ("EPSG:4326", 180, -17, 0.001, 0),
        ("EPSG:4326", 20, 75, 0.004, 0),
        ("EPSG:32632", 11, 47, 90, 25),
        ("EPSG:27700", -3, 56, 90, 0),  # another datum
        ("EPSG:3031", 0, -90, 90, 0),
    ],
)
def test_any_crs_agrees_with_links(tmp_path, crs, lon, lat, cell, turn):
    terrain = around(tmp_path, hills(200, 3), lon, lat, cell, crs, turn)
    site = GEOD.fwd(lon, lat, 70, 1234)[:2]
    found = with_heights(tmp_path, terrain, *site, OBSERVER_HEIGHT=150)
    agreed, seen, _ = against_links(*found, terrain, site, crs, 600, mast=150)
    assert agreed >= 0.99
    assert 0.1 < seen < 0.9


@pytest.mark.parametrize("site, north", [((179.93, -15.1), -10), ((-179.99, -14.9), -10), ((40, 89.7), 90)])
def test_a_raster_round_the_world_has_no_edge(tmp_path, site, north):
    terrain = raster(tmp_path / "belt.tif", np.tile(hills(100, 4, 3000), 36), (-180, north), 0.1)
    found = with_heights(tmp_path, terrain, *site, OBSERVER_HEIGHT=1500, MAX_DISTANCE=150_000)
    within = metres_between(*site, *all_centres(found[0])) <= 150_000
    assert (~np.isnan(found[0].values.ravel()) == within).all()
    assert within.reshape(-1, 3600)[:, [0, -1]].any(axis=0).all()
    assert np.nanmax(found[0].values) == 1
    agreed, seen, _ = against_links(*found, terrain, site, count=300, mast=1500)
    assert agreed >= 0.99
    assert 0.05 < seen < 0.95


@pytest.mark.parametrize("crs, cell", [("EPSG:4326", 0.00002), ("EPSG:32632", 2.2)])
def test_the_sea_horizon_of_bowditch(tmp_path, crs, cell):
    """A strip of sea runs north from the observer. Its cells are well below the last printed digit."""
    x, y = transformed([(9, 60)], "EPSG:4326", crs)[0]
    rows = 15_800
    terrain = raster(tmp_path / "sea.tif", np.zeros((rows, 5)), (x - 2.5 * cell, y + (rows - 0.5) * cell), cell, crs)
    for case in reference_rows("sea_horizon.csv"):
        heights = {"OBSERVER_HEIGHT": case["eye_ft"], "TARGET_HEIGHT": case["target_ft"], "HEIGHT_UNITS": 1}
        result = view(terrain, 9, 60, **heights, **BOWDITCH, MAX_DISTANCE=1.01 * case["range_nm"], UNITS=3)
        last = np.flatnonzero(result.values[:, 2] == 1)[0]
        assert (result.values[last - 1, 2], set(result.values[last:, 2])) == (0, {1})
        lat = transformed([centres(result, last - 0.5, 2)], crs, "EPSG:4326")[0, 1]
        miles = np.radians(lat - 60) * 6371000 / NAUTICAL_MILE
        assert round(miles, len(str(case["range_nm"]).split(".")[1])) == case["range_nm"]


@pytest.mark.parametrize("crs, cell", [("EPSG:4326", 0.001), ("EPSG:32632", 60)])
def test_level_ground_is_seen_in_a_disc(tmp_path, crs, cell):
    terrain = around(tmp_path, np.zeros((300, 300)), 9, 60, cell, crs)
    result, least = with_heights(tmp_path, terrain, 9, 60, UNITS=1, EARTH_MODEL=1)
    radius = 7 / 6 * 6388834  # the geometric mean of the radii of curvature at 60°, which differ by 0.17%
    horizon = np.sqrt(2 * 2 * radius)
    assert result.outputs["AREA"] == pytest.approx(np.pi * horizon**2 / 1e6, rel=0.004)
    assert last_words(result, 1) == [f"A target 0.0 m above the ground is seen on {result.outputs['AREA']:.3f} km²."]
    cells = tuple(np.random.default_rng(1).integers(0, 300, (2, 500)))
    distance = metres_between(9, 60, *transformed(centres(result, *cells), crs, "EPSG:4326").T)
    assert least.values[cells] == pytest.approx(np.maximum(distance - horizon, 0) ** 2 / (2 * radius), abs=0.02)


def test_a_view_that_is_coarser_than_the_cells_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(fan, "_MOST_RINGS", 10)
    terrain = raster(tmp_path / "cap.tif", np.zeros((30, 360)), (-180, 90), 1)
    fine, coarse = (view(terrain, 0, 89, MAX_DISTANCE=km, UNITS=1) for km in (300, 2500))
    assert fine.warnings == ""
    assert "coarser than its cells" in coarse.warnings


def test_the_area_is_that_of_the_cells_on_the_ellipsoid(tmp_path):
    terrain = raster(tmp_path / "sea.tif", np.zeros((300, 300)), (10, 61), 0.001)
    lon = np.linspace(10, 10.3, 100)
    true = GEOD.polygon_area_perimeter([*lon, *lon[::-1]], [60.7] * 100 + [61] * 100)[0]
    assert view(terrain, 10.1, 60.8, OBSERVER_HEIGHT=500).outputs["AREA"] == pytest.approx(true, rel=1e-7)


def test_a_target_just_above_the_least_height_is_seen(tmp_path):
    terrain = around(tmp_path, hills(100, 5), 9, 47, 0.001)
    _, least = with_heights(tmp_path, terrain, 9, 47, HEIGHT_UNITS=1)
    for height in (0, 20, 150):
        seen = view(terrain, 9, 47, TARGET_HEIGHT=height, HEIGHT_UNITS=1).values
        assert set(seen[least.values <= max(height - 0.01, 0)]) == {1}
        assert set(seen[least.values > height + 0.01]) == {0}


@pytest.mark.parametrize("turned", [False, True])
def test_a_wall_of_one_cell_hides_all_behind_it_at_any_angle(tmp_path, turned):
    heights = np.zeros((301, 301))
    heights[135] = 10
    terrain = around(tmp_path, heights.T if turned else heights, 9, 0, 10, "EPSG:32632")
    result, least = with_heights(tmp_path, terrain, 9, 0, OBSERVER_HEIGHT=9, K_FACTOR=1e9)
    seen, least = (each.values.T if turned else each.values for each in (result, least))
    assert (set(seen[:135].ravel()), set(seen[137:].ravel())) == ({0}, {1})
    assert least[:134] == pytest.approx(np.tile(9 + (150 - np.arange(134.0)[:, None]) / 15, 301), abs=0.05)


@pytest.mark.parametrize("on_disk", [False, True])
def test_observers_are_counted(tmp_path, monkeypatch, on_disk):
    terrain = around(tmp_path, hills(300, 6), 9, 47, 0.001)
    sites, masts = [(8.95, 47.02), (9.03, 46.99), (9, 47.1)], [20, 200, 90]
    counts, heights = [], []
    for site, mast in zip(sites, masts):
        result, least = with_heights(tmp_path, terrain, *site, OBSERVER_HEIGHT=mast)
        counts.append(result.values)
        heights.append(least.values)
    if on_disk:
        monkeypatch.setattr(tally, "_MOST_HELD_BYTES", 1)
    source = points([*sites, (0, 0), (9, 47)], mast=[*masts, 2, -1])
    outputs = {"MIN_HEIGHT": str(tmp_path / "all.tif")}
    result = run("viewshed", TERRAIN=terrain, INPUT=source, OBSERVER_HEIGHT_FIELD="mast", **outputs)
    assert (result.values == np.sum(counts, axis=0)).all()
    assert (read(tmp_path / "all.tif").values == np.min(heights, axis=0)).all()
    assert result.problems == 2
    assert "outside the terrain" in result.warnings
    assert result.values.max() == 3


@pytest.mark.parametrize("start, end, unit", [(None, None, 0), (350, 40, 0), (100, 20, 0), (100, 300, 1)])
def test_the_result_is_cut_to_the_reach_and_the_sector(tmp_path, start, end, unit):
    terrain = around(tmp_path, np.zeros((400, 400)), 9, 60, 0.001)
    options = {"SECTOR_FROM": start, "SECTOR_TO": end, "AZIMUTH_UNITS": unit, "MAX_DISTANCE": 4, "UNITS": 1}
    result = view(terrain, 9.0002, 60.0001, **options)
    lon, lat = np.meshgrid(8.8005 + 0.001 * np.arange(400), 60.1995 - 0.001 * np.arange(400))
    azimuth, _, distance = GEOD.inv(0 * lon + 9.0002, 0 * lat + 60.0001, lon, lat)
    degrees = 0.9 if unit else 1
    in_sector = start is None or (azimuth - start * degrees) % 360 <= (end - start) * degrees % 360
    wanted = (distance <= 4000) & in_sector
    found = all_centres(result)[:, result.values == 1]
    assert found == pytest.approx(np.array([lon[wanted], lat[wanted]]), abs=1e-9)
    assert (np.array(result.values.shape) <= np.ptp(np.argwhere(wanted), axis=0) + 8).all()


@pytest.mark.parametrize("hole", [slice(150, 151), slice(196, 198)])
def test_a_gap_leaves_open_what_the_known_ground_does_not_hide(tmp_path, hole):
    terrain, _ = ridge(tmp_path, "EPSG:32632", hole=hole)
    result, least = with_heights(tmp_path, terrain, 9, 0, OBSERVER_HEIGHT=20)
    assert (set(result.values[:130].ravel()), set(result.values[hole.stop :].ravel())) == ({0}, {1})
    assert np.isnan(result.values[130 : hole.stop]).all()
    assert np.isnan(least.values).all(axis=1).tolist() == [row < hole.stop for row in range(401)]
    assert "has a gap" in result.warnings
    assert "NODATA_IS_WATER" in result.warnings
    assert not np.isnan(view(terrain, 9, 0, NODATA_IS_WATER=True).values).any()


@pytest.mark.parametrize("site", [(8.9505, 47.0495), (9.0499, 47), (9.0455, 46.9501)])
def test_the_edge_of_the_raster_is_no_gap(tmp_path, site):
    result = view(around(tmp_path, np.zeros((100, 100)), 9, 47, 0.001), *site, OBSERVER_HEIGHT=100)
    assert (result.values == 1).all()
    assert result.warnings == ""


def test_a_ray_that_bows_out_of_the_raster_is_left_open(tmp_path):
    terrain = raster(tmp_path / "strip.tif", np.zeros((5, 1000)), (0, 60.0025), 0.001)
    result = view(terrain, 0.0005, 60.002, OBSERVER_HEIGHT=500)
    # A geodesic of 36 km rises by 44 m above the parallel, and one of 45 km by 68 m. The edge is 56 m away.
    assert result.values[0, 650] == 1
    assert np.isnan(result.values[0, 810])
    assert result.values[4, 999] == 1


def test_a_sea_floor_is_not_taken_for_ground_in_silence(tmp_path):
    heights = np.full((300, 300), -80.0)
    heights[148:152, 148:152] = 0
    terrain = around(tmp_path, heights, 9, 60, 0.001)
    dry, wet = view(terrain, 9, 60), view(terrain, 9, 60, WATER_LEVEL=0)
    assert "WATER_LEVEL" in dry.warnings
    assert wet.warnings == ""
    assert wet.outputs["AREA"] == pytest.approx(np.pi * 4 * 7 / 6 * 6388834, rel=0.004)


def test_a_hidden_pit_gets_a_warning_only_for_its_least_height(tmp_path):
    heights = np.zeros((101, 101))
    heights[30], heights[20] = 100, -50
    terrain = around(tmp_path, heights, 9, 60, 0.001)
    assert view(terrain, 9, 60).warnings == ""
    assert "some numbers change" in with_heights(tmp_path, terrain, 9, 60)[0].warnings


@pytest.mark.parametrize("shape", [(1, 1), (1, 40), (40, 2)])
def test_a_tiny_raster(tmp_path, shape):
    assert (view(around(tmp_path, np.zeros(shape), 9, 0, 0.001), 9, 0).values == np.ones(shape)).all()


def test_no_observers(tmp_path):
    result = run("viewshed", TERRAIN=ridge(tmp_path, "EPSG:4326")[0], INPUT=layer([], kind="Point"))
    assert np.isnan(result.values).all()
    assert result.outputs["AREA"] == 0


@pytest.mark.parametrize(
    "options, message",
    [
        ({}, "Give either.*INPUT.*SITE"),
        ({"SITE": "5N 9E"}, "outside the terrain"),
        ({"SITE": "0N 9E", "SECTOR_FROM": 10}, "SECTOR_TO.*needs a value"),
        ({"SITE": "0N 9E", "SECTOR_FROM": 10, "SECTOR_TO": 10}, "no width"),
        ({"SITE": "0N 9E", "K_FACTOR": 0}, "K_FACTOR.*greater than zero"),
    ],
)
def test_bad_input(tmp_path, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("viewshed", TERRAIN=ridge(tmp_path, "EPSG:4326")[0], OUTPUT=str(tmp_path / "seen.tif"), **options)
    assert not (tmp_path / "seen.tif").exists()


def test_progress_moves_and_cancel_keeps_nothing(tmp_path):
    terrain = around(tmp_path, np.zeros((600, 600)), 9, 60, 0.001)
    log, steps = Log(), []
    log.progressChanged.connect(steps.append)
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        view(terrain, 9, 60, log=log, OUTPUT=str(tmp_path / "seen.tif"))
    assert len(steps) > 4
    assert steps[-1] < 80
    assert [each.name for each in tmp_path.iterdir()] == ["ground.tif"]


def test_the_map_shows_through(tmp_path):
    result = view(ridge(tmp_path, "EPSG:4326")[0], 9, 0)
    shown = QgsRasterLayer(result.path)
    by_count(shown)
    hidden, seen = shown.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert hidden.label == "Hidden"
    assert seen.label == "Seen"
    assert hidden.color.alphaF() < seen.color.alphaF() < 0.6
    assert gdal.Info(result.path, format="json")["bands"][0]["type"] == "Byte"
