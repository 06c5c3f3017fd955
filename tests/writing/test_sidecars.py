"""A result never takes the sidecar of another dataset, be that an input or not."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.terrain import raster
from support.tools import Log, points, read, saved

UTM = "EPSG:32632"
PLACES = {"START": f"500100,100 [{UTM}]", "END": f"500200,200 [{UTM}]"}


def write(tool, output, log=None, **parameters):
    import processing

    if tool == "distanceraster":
        parameters = {"INPUT": points([(500_100, 100)], UTM), "CELL_SIZE": 50_000, **parameters}
        parameters["EXTENT"] = f"400000,600000,0,200000 [{UTM}]"
    processing.run(f"geodesy:{tool}", {**parameters, "OUTPUT": str(output)}, feedback=log or Log())


def terrain(path):
    original = raster(f"/vsimem/{path.name}.tif", np.zeros((10, 10)), (500_000, 300), 30, UTM, kind=gdal.GDT_Float32)
    gdal.Translate(str(path), original, format={".asc": "AAIGrid", ".flt": "EHdr", ".sdat": "SAGA"}[path.suffix])
    gdal.Unlink(original)
    return str(path)


def ports(path):
    return saved(points([(500_100, 100)], UTM, n=[1]), path)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if not file.name.endswith(".aux.xml")}


def require_refusal(folder, sidecar, owner, *arguments, **parameters):
    before, log = contents(folder), Log()
    with pytest.raises(QgsProcessingException, match=f"overwrite '.*{sidecar}', which belongs to '{owner}'"):
        write(*arguments, log, **parameters)
    assert contents(folder) == before
    assert log.progress() < 50


@pytest.mark.parametrize("source", ["ports.shp", "ports.csv"])
@pytest.mark.parametrize("output", ["ports.asc", "ports.sdat", "ports.bil"])
def test_a_raster_in_another_crs_than_its_namesake(source, output, tmp_path):
    given = {"INPUT": ports(tmp_path / source), "OUTPUT_CRS": "EPSG:3857"}
    require_refusal(tmp_path, "ports.prj", source, "distanceraster", tmp_path / output, **given)


@pytest.mark.parametrize("source", ["dem.asc", "dem.flt", "dem.sdat"])
@pytest.mark.parametrize("output", ["dem.shp", "dem.csv"])
def test_a_line_in_another_crs_than_its_terrain(source, output, tmp_path):
    given = {"TERRAIN": terrain(tmp_path / source), **PLACES}
    require_refusal(tmp_path, "dem.prj", source, "sightline", tmp_path / output, **given)


def test_a_viewshed_with_the_header_of_its_terrain(tmp_path):
    given = {"TERRAIN": terrain(tmp_path / "ned.flt"), "SITE": PLACES["START"]}
    require_refusal(tmp_path, "ned.hdr", "ned.flt", "viewshed", tmp_path / "ned.bil", **given)


def test_a_dataset_that_the_run_does_not_read(tmp_path):
    terrain(tmp_path / "dem.asc")
    require_refusal(tmp_path, "dem.prj", "dem.asc", "route", tmp_path / "dem.shp", **PLACES)


@pytest.mark.parametrize(
    "make, neighbour, tool, output",
    [(terrain, "a.asc", "route", "a.shp"), (ports, "a.shp", "distanceraster", "a.asc")],
)
def test_a_neighbour_that_takes_the_results_crs_is_named(make, neighbour, tool, output, tmp_path):
    make(tmp_path / neighbour)
    (tmp_path / "a.prj").unlink()
    write(tool, tmp_path / output, log := Log(), **PLACES)
    assert [f"'{neighbour}' had no CRS" in each for each in log.warnings] == [True]


@pytest.mark.parametrize("tool, output", [("route", "a.shp"), ("distanceraster", "a.asc"), ("distanceraster", "a.bil")])
def test_a_plain_table_takes_no_crs(tool, output, tmp_path):
    (tmp_path / "a.csv").write_text("lon,lat\n7,45\n")
    write(tool, tmp_path / output, log := Log(), **PLACES)
    assert log.warnings == []


def test_a_crs_that_serves_both_is_shared_and_stays_so(tmp_path):
    source = ports(tmp_path / "ports.shp")
    before = contents(tmp_path)
    for _ in range(2):
        write("distanceraster", tmp_path / "ports.asc", INPUT=source)
    assert before.items() < contents(tmp_path).items()
    write("route", source, **PLACES, OUTPUT_CRS=UTM)
    assert read(source).layer.crs().authid() == UTM
    require_refusal(tmp_path, "ports.prj", "ports.asc", "route", source, **PLACES)


def test_a_table_leaves_the_crs_of_a_raster(tmp_path):
    terrain(tmp_path / "dem.asc")
    before = contents(tmp_path)
    write("distancematrix", tmp_path / "dem.dbf", INPUT=points([(0, 0), (1, 1)]))
    assert before.items() < contents(tmp_path).items()


@pytest.mark.parametrize("name", ["out.bil", "out.asc", "out.shp"])
def test_a_result_replaces_its_own_sidecars(name, tmp_path):
    (tmp_path / "out.txt").write_text("Notes on the result. " * 50)
    (tmp_path / "out.csv").write_text("lon,lat\n9,0\n")
    tool, given = ("route", PLACES) if name == "out.shp" else ("distanceraster", {})
    for crs in (UTM, "EPSG:3857"):
        write(tool, tmp_path / name, **given, OUTPUT_CRS=crs)
    assert "Mercator_Auxiliary_Sphere" in (tmp_path / "out.prj").read_text()


def test_the_data_behind_an_inputs_label(tmp_path):
    original = raster(tmp_path / "original.tif", np.zeros((10, 10)), (500_000, 300), 30, UTM, kind=gdal.GDT_Float32)
    gdal.Translate(str(tmp_path / "dem.xml"), original, format="PDS4", creationOptions=["IMAGE_FORMAT=GEOTIFF"])
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        write("viewshed", tmp_path / "dem.tif", TERRAIN=str(tmp_path / "dem.xml"), SITE=PLACES["START"])
