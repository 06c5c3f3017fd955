"""geodesy:distanceraster"""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from geodesy_toolbox.geodesy_plugin.calc.algorithms.distance_raster import candidates
from support.examples import DEGREE
from support.reference import GEOD, degrees_between, metres_between, random_places, reference, reference_rows
from support.tools import Log, layer, lines, points, polygon, read, run, stored, transformed

ALL_THREE = {"DIRECTION": "TEMPORARY_OUTPUT", "ALLOCATION": "TEMPORARY_OUTPUT"}
GRIDS = {
    "EPSG:4326": ("-180,180,-90,90", 7.5),
    "EPSG:3413": ("-4e6,4e6,-4e6,4e6", 250e3),
    "EPSG:32633": ("200e3,800e3,6e6,7.2e6", 25e3),
}


def rasters(source, **options):
    result = run("distanceraster", INPUT=source, **ALL_THREE, **options)
    paths = (each if isinstance(each, str) else each.source() for each in map(result.outputs.get, ALL_THREE))
    return result, *map(read, paths)


def centres(raster):
    rows, columns = raster.values.shape
    column, row = (each.ravel() + 0.5 for each in np.meshgrid(np.arange(columns), np.arange(rows)))
    x, across_x, down_x, y, across_y, down_y = raster.geotransform
    return np.column_stack([x + across_x * column + down_x * row, y + across_y * column + down_y * row])


def assert_equal_to_nearest(source, crs, extent, size, **options):
    distance, direction, allocation = rasters(source, OUTPUT_CRS=crs, EXTENT=extent, CELL_SIZE=size, **options)
    near = run("nearest", INPUT=points(centres(distance), crs), INPUT_2=source, PREFIX="its_", **options)
    np.testing.assert_allclose(distance.values.ravel(), near.numbers("distance"), rtol=6e-8, atol=1e-7)
    np.testing.assert_array_equal(allocation.values.ravel(), near.numbers("near_id"))
    np.testing.assert_array_equal(np.isnan(direction.values.ravel()), np.isnan(near.numbers("azimuth")))
    assert np.nanmax(degrees_between(direction.values.ravel(), near.numbers("azimuth"))) < 3e-5


def wandering(rng, kind):
    """Features of all sizes, about half of them in the north of Europe."""
    lon, lat = np.concatenate([random_places(rng, 12), [rng.uniform(5, 25, 12), rng.uniform(54, 88, 12)]], axis=1)
    if kind == "points":
        return points(zip(lon, lat))
    shapes = []
    for place in zip(lon, lat):
        azimuth = np.sort(rng.uniform(0, 360, 15))
        reach = 10 ** rng.uniform(4, 6.2) * rng.uniform(0.3, 1, 15)
        shapes.append(list(zip(*GEOD.fwd([place[0]] * 15, [place[1]] * 15, azimuth, reach)[:2])))
    return lines(shapes) if kind == "lines" else layer(list(map(polygon, shapes)))


@pytest.mark.parametrize("crs", GRIDS)
@pytest.mark.parametrize("kind", ["points", "lines", "polygons"])
def test_every_cell_equals_the_nearest_join(kind, crs):
    assert_equal_to_nearest(wandering(np.random.default_rng(3), kind), crs, *GRIDS[crs])


@pytest.mark.parametrize("options", [{}, {"TO_BOUNDARY": True, "MAX_DISTANCE": 900, "UNITS": 1}])
def test_countries_with_their_shared_borders_and_seams(options):
    countries = str(reference("ne_110m_admin_0_countries.geojson"))
    assert_equal_to_nearest(countries, "EPSG:4326", "-180,180,-90,90", 6, **options)


@pytest.mark.parametrize("inverse_flattening", [298.257223563, 0, 10])
def test_one_small_island_from_all_over_the_globe(inverse_flattening):
    ring = list(zip(*GEOD.fwd([32.1] * 40, [-41.3] * 40, np.arange(1, 360, 9), 1e5 + 3e3 * np.sin(np.arange(40)))[:2]))
    model = {"EARTH_MODEL": 7, "INVERSE_FLATTENING": inverse_flattening}
    assert_equal_to_nearest(layer([polygon(ring)]), "EPSG:4326", "-180,180,-90,90", 10, **model)


def test_streets_in_cells_of_a_few_metres():
    rng = np.random.default_rng(4)
    streets = np.cumsum(rng.normal(0, 60, (30, 4, 2)), axis=1) + rng.uniform(0, 400, (30, 1, 2)) + [500e3, 55e5]
    assert_equal_to_nearest(lines(streets, "EPSG:25832"), "EPSG:25832", "500e3,500.4e3,55e5,55.004e5", 10)


def test_a_cell_on_a_shared_border_goes_to_the_earlier_polygon():
    boxes = [polygon([(west, -2), (west + 2, -2), (west + 2, 2), (west, 2)]) for west in (0, 2, -2)]
    assert rasters(layer(boxes), EXTENT="-1.5,3.5,-0.5,0.5", CELL_SIZE=1)[2].values.tolist() == [[3, 1, 1, 1, 2]]


def test_windows_join_and_agree_with_pyproj():
    places = np.array([(10, 20), (-170, -40), (10, 20), (100, 80)])
    distance, direction, allocation = rasters(points(places), EXTENT="-150,150,-65,65", CELL_SIZE=0.5)
    cells = centres(distance)[::37]
    azimuth, _, metres = np.moveaxis([GEOD.inv(*cells.T, *np.tile(place, (len(cells), 1)).T) for place in places], 1, 0)
    nearest = metres.argmin(axis=0)
    assert distance.values.shape == (260, 600)
    np.testing.assert_allclose(distance.values.ravel()[::37], metres.min(axis=0), rtol=6e-8)
    np.testing.assert_array_equal(allocation.values.ravel()[::37], nearest + 1)
    assert degrees_between(direction.values.ravel()[::37], azimuth[nearest, np.arange(len(cells))]).max() < 3e-5


def test_three_regions_meet_at_point_nemo():
    nemo, *shores = reference_rows("point_nemo.csv")
    source = points([(row["lon"], row["lat"]) for row in shores], code=[10, 20, 30])
    distance, _, allocation = rasters(source, EXTENT="-123.4,-123.38,-48.88,-48.87", CELL_SIZE=1e-4, ID_FIELD="code")
    ids = allocation.values
    squares = np.array([ids[:-1, :-1], ids[1:, :-1], ids[:-1, 1:], ids[1:, 1:]])
    row, column = np.nonzero(np.all([(squares == code).any(axis=0) for code in (10, 20, 30)], axis=0))
    corners = np.column_stack([-123.4 + (column + 1) * 1e-4, -48.87 - (row + 1) * 1e-4])
    assert np.abs(corners - [nemo["lon"], nemo["lat"]]).max() <= 1e-4
    assert 0 <= shores[0]["distance_m"] - distance.values.max() < 10


def test_the_default_grid_covers_the_usable_features_in_1000_cells():
    result = run("distanceraster", INPUT=points([(10, 0), (20, 0.1), (5e5, 5e6)]))
    assert (result.values.shape, result.problems) == ((10, 1000), 1)
    assert result.geotransform == pytest.approx((10, 0.01, 0, 0.1, 0, -0.01))
    assert any("The greatest distance is 556.14" in each for each in result.log.infos)


def test_the_default_extent_follows_the_output_crs():
    result = run("distanceraster", INPUT=points([(179, 0), (-179, 0)]), OUTPUT_CRS="EPSG:3832")
    assert result.values.shape == (1, 1000)
    assert result.values.max() == pytest.approx(0.999 * DEGREE)


def test_an_extent_in_another_crs_is_carried_over():
    result = run(
        "distanceraster",
        INPUT=points([(0, 90)]),
        EXTENT="-180,180,80,90 [EPSG:4326]",
        OUTPUT_CRS="EPSG:3413",
        CELL_SIZE=1e5,
    )
    reach = np.hypot(*transformed([(0, 80)], "EPSG:4326", "EPSG:3413")[0])
    assert (result.geotransform[0], result.geotransform[3]) == pytest.approx((-reach, reach), rel=1e-3)


def test_an_extent_round_a_pole_reaches_the_pole_and_both_edges_of_a_world_map():
    result = run("distanceraster", INPUT=points([(0, 90)]), EXTENT="-1e6,2.1e6,-1e6,2.2e6 [EPSG:3413]", CELL_SIZE=5)
    assert (result.geotransform[0], result.geotransform[3], result.values.shape[1]) == (-180, 90, 72)


def test_an_extent_in_other_degrees_runs_on_past_the_antimeridian():
    result = run("distanceraster", INPUT=points([(180, 0)]), EXTENT="170,190,-50,-40 [EPSG:4167]", CELL_SIZE=5)
    assert (result.geotransform[0], result.values.shape) == (pytest.approx(170), (2, 4))


def template(path, geotransform):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 5, 4)
    dataset.SetGeoTransform(geotransform)
    dataset.SetProjection(osr.GetUserInputAsWKT("EPSG:32633"))
    return str(path)


@pytest.mark.parametrize("geotransform", [(5e5, 30, 0, 55e5, 0, -20), (5e5, 30, 10, 55e5, 10, 30)])
def test_a_template_gives_its_very_cells(tmp_path, geotransform):
    result = run(
        "distanceraster", INPUT=points([(15, 49)]), TEMPLATE=template(tmp_path / "t.tif", geotransform), CELL_SIZE=1
    )
    assert (result.geotransform, result.values.shape) == (geotransform, (4, 5))
    expected = metres_between(*transformed(centres(result), "EPSG:32633", "EPSG:4326").T, 15, 49)
    np.testing.assert_allclose(result.values.ravel(), expected, rtol=6e-8)
    assert "(CELL_SIZE) is not" in result.warnings


@pytest.mark.parametrize("crs", ["ESRI:54009", "PROJ:+proj=ortho +lat_0=0 +lon_0=0 +datum=WGS84"])
def test_cells_off_the_map_are_no_data(crs):
    result = run("distanceraster", INPUT=points([(0, 0)]), OUTPUT_CRS=crs, EXTENT="-2e7,2e7,-1e7,1e7", CELL_SIZE=1e6)
    width, height = transformed([(180 if "ESRI" in crs else 89.99, 0), (0, 89.99)], "EPSG:4326", crs).diagonal()
    is_off = np.hypot(*(centres(result) / [width, height]).T) > 1
    assert np.array_equal(np.isnan(result.values.ravel()), is_off)


def test_units_and_north_are_followed_and_recorded():
    options = {"EXTENT": "0.5,1.5,-0.5,0.5", "CELL_SIZE": 1, "UNITS": 3, "AZIMUTH_UNITS": 1}
    distance, direction, _ = rasters(points([(0, 0)]), **options, NORTH=2, DECLINATION=9)
    assert [distance.values.item(), direction.values.item()] == pytest.approx([DEGREE / 1852, 290])
    datasets = [gdal.Open(each.path) for each in (distance, direction)]
    assert [each.GetRasterBand(1).GetUnitType() for each in datasets] == ["NM", "gon"]
    assert datasets[1].GetRasterBand(1).GetDescription() == "Azimuth (gon, Magnetic north)"


def test_grid_north_is_that_of_the_rasters_map():
    grid = {"OUTPUT_CRS": "EPSG:3413", "EXTENT": "0.5e6,1.5e6,-0.5e6,0.5e6", "CELL_SIZE": 1e6}
    assert rasters(points([(0, 90)]), NORTH=1, **grid)[1].values.item() == pytest.approx(270, abs=1e-4)


def test_ids_are_kept_whole_or_their_rows_are_unusable():
    source = points([(0, 0), (1, 0), (2, 0), (3, 0)], code=["12345678901234", "1.5", None, "-7"])
    result, _, allocation = rasters(source, EXTENT="-0.5,3.5,-0.5,0.5", CELL_SIZE=1, ID_FIELD="code")
    assert (allocation.values.tolist(), result.problems) == ([[12345678901234] * 2 + [-7] * 2], 2)


def test_an_empty_layer_gives_no_data_and_says_so():
    result = rasters(points([]), EXTENT="0,2,0,2", CELL_SIZE=1)
    assert all(np.isnan(each.values).all() for each in result)
    assert "all are no-data" in result[0].warnings


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "no extent"),
        ({"EXTENT": "170,-170,-20,-10"}, "let longitudes run on"),
        ({"EXTENT": "0,10,0,10", "CELL_SIZE": 1000}, "may be degrees"),
        ({"EXTENT": "0,10,0,10", "CELL_SIZE": 0}, "greater than zero"),
        ({"EXTENT": "0,10,0,10", "CELL_SIZE": 1e-4}, "100,000 by 100,000 cells"),
        ({"EXTENT": "5e5,6e5,5e6,6e6", "CELL_SIZE": 1e5}, "No cell lies on the map"),
    ],
)
def test_a_grid_that_makes_no_sense_is_refused(tmp_path, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("distanceraster", INPUT=points([(1, 1)]), OUTPUT=str(tmp_path / "out.tif"), **options)
    assert not list(tmp_path.iterdir())


def test_no_raster_replaces_an_input_or_another_raster(tmp_path):
    grid = template(tmp_path / "t.tif", (5e5, 30, 0, 55e5, 0, -20))
    source, twice = stored(points([(15, 49)])), str(tmp_path / "out.tif")
    for outputs, message in (
        ({"DIRECTION": grid}, "overwrite the input"),
        ({"OUTPUT": source}, "overwrite the input"),
        ({"OUTPUT": twice, "ALLOCATION": twice}, "same file"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("distanceraster", INPUT=source, TEMPLATE=grid, **outputs)
    assert [file.name for file in tmp_path.iterdir()] == ["t.tif"]


def test_cancel_ends_a_run_and_leaves_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 15 and log.cancel())
    outputs = {"OUTPUT": str(tmp_path / "a.tif"), "ALLOCATION": str(tmp_path / "b.tif")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("distanceraster", log, INPUT=points([(1, 1)]), EXTENT="0,40,0,40", CELL_SIZE=0.01, **outputs)
    assert not list(tmp_path.iterdir())


def test_cells_round_the_antipode_of_a_town():
    streets = np.cumsum(np.random.default_rng(6).normal(0, 0.02, (20, 4, 2)), axis=1) + np.array([10, 50])
    assert_equal_to_nearest(lines(streets), "EPSG:4326", "-200,-140,-75,-25", 2)


def test_a_search_in_very_small_blocks_finds_the_same(monkeypatch):
    monkeypatch.setattr(candidates, "_PAIRS_AT_ONCE", 400)
    monkeypatch.setattr(candidates, "_MOST_PAIRS", 100)
    assert_equal_to_nearest(wandering(np.random.default_rng(7), "lines"), "EPSG:4326", "-180,180,-90,90", 10)


@pytest.mark.parametrize("extent", ["350,370,-5,5", "-730,-710,-5,5", "350,370,-5,5 [EPSG:4258]"])
def test_longitudes_of_the_extent_may_run_past_a_full_turn(extent):
    source = points([(3, 1)])
    plain, turned = (run("distanceraster", INPUT=source, EXTENT=each, CELL_SIZE=1) for each in ("-10,10,-5,5", extent))
    assert turned.values == pytest.approx(plain.values)
