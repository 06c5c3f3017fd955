"""Every way to read a file against every way to write to it."""

import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingParameterRasterLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from geodesy_toolbox.processing_provider.algorithms.meridian_arc import MeridianArc
from support.tools import Log, points, read, run, saved


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder, source = tmp_path_factory.mktemp("originals"), points([(1, 2)], n=[1])
    for name in ("t.gpkg", "t.shp", "t.csv", "t.geojson"):
        saved(source, folder / name, "t")
    gdal.VectorTranslate(
        str(folder / "t.sqlite"), str(folder / "t.gpkg"), options="-dsco SPATIALITE=YES -dsco INIT_WITH_EPSG=NO"
    )
    with closing(sqlite3.connect(folder / "t.gpkg", isolation_level=None)) as database:
        database.executescript(
            "CREATE VIEW inner_view AS SELECT * FROM t; CREATE VIEW v AS SELECT * FROM inner_view;"
            "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('v', 'features', 4326);"
            "INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 'POINT', 4326, 0, 0)"
        )
    with zipfile.ZipFile(folder / "t.zip", "w") as archive:
        archive.write(folder / "t.geojson", "t.geojson")
    (folder / "t.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="t"><SrcDataSource relativeToVRT="1">t.gpkg</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    (folder / "shapes").mkdir()
    saved(source, folder / "shapes" / "t.shp")
    return folder


@pytest.fixture
def folder(originals, tmp_path, project):
    return Path(shutil.copytree(originals, tmp_path / "data"))


def in_project(source):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(source, "stored"))


def joined(source):
    layer, join = points([(1, 2)], n=[1]), QgsVectorLayerJoinInfo()
    join.setJoinLayer(in_project(source))
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    assert layer.addJoin(join)
    return layer


def queried(source):
    return QgsVectorLayer(f"?query=SELECT * FROM {in_project(source).name()}", "in", "virtual")


def embedded(source):
    return QgsVectorLayer(f"?layer=ogr:{quote(source, safe='')}:part:UTF-8", "in", "virtual")


def through(provider):
    return lambda source: QgsVectorLayer(source, "in", provider)


OGR = through("ogr")
TO_GEOPACKAGE = ["{}/t.gpkg", "{}/t.gpkg|layername=T", "ogr:dbname='{}/t.gpkg' table=\"t\" (geom)"]
TO_SQLITE = ["{}/t.sqlite", "{}/t.sqlite|layername=t", "spatialite://dbname='{}/t.sqlite' table=\"t\" (geom)"]
# How the input is opened, its source, and the outputs that would destroy it.
PAIRS = [
    (OGR, "{}/t.gpkg|layerid=0", TO_GEOPACKAGE),
    (OGR, "{}/t.gpkg|layername=t|subset=n > 0", TO_GEOPACKAGE),
    (OGR, "{}/t.gpkg|subset=SELECT * FROM t", TO_GEOPACKAGE),
    (OGR, "{}/t.gpkg|layername=v", TO_GEOPACKAGE),
    (OGR, "{}/t.vrt", TO_GEOPACKAGE),
    (joined, "{}/t.gpkg", TO_GEOPACKAGE),
    (queried, "{}/t.gpkg", TO_GEOPACKAGE),
    (embedded, "{}/t.gpkg|layername=t", TO_GEOPACKAGE),
    (OGR, "{}/t.sqlite", TO_SQLITE),
    (through("spatialite"), "dbname='{}/t.sqlite' table=\"t\" (geom)", TO_SQLITE),
    (through("delimitedtext"), "file://{}/t.csv?wktField=WKT&crs=EPSG:4326", ["{}/t.csv"]),
    (OGR, "CSV:{}/t.csv", ["{}/t.csv"]),
    (OGR, "{}/shapes|layername=t", ["{}/shapes/t.shp", "{}/shapes/t.dbf"]),
    (OGR, "/vsizip/{}/t.zip/t.geojson", ["/vsizip/{}/t.zip/t.geojson", "/vsizip/{{{}/t.zip}}/t.geojson"]),
    (OGR, "{}/t.zip", ["/vsizip/{}/t.zip/t.geojson"]),
]


@pytest.mark.parametrize("opener, source, outputs", PAIRS, ids=[f"{each[0].__name__} {each[1]}" for each in PAIRS])
def test_an_input_is_refused_as_the_output(opener, source, outputs, folder):
    layer = opener(source.format(folder))
    for output in outputs:
        with pytest.raises(QgsProcessingException, match="would overwrite the input"):
            run("distancematrix", INPUT=points([(0, 0)]), TARGET=layer, OUTPUT=output.format(folder))
    assert [feature["n"] for feature in layer.getFeatures()] == [1]


def test_a_file_in_memory_is_an_input_too(folder):
    gdal.FileFromMemBuffer("/vsimem/t.geojson", (folder / "t.geojson").read_bytes())
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        run("meridianarc", INPUT=QgsVectorLayer("/vsimem/t.geojson"), OUTPUT="/vsimem/t.geojson")
    assert len(run("meridianarc", INPUT=QgsVectorLayer("/vsimem/t.geojson"), OUTPUT="/vsimem/other.geojson")) == 1


def test_another_table_in_a_spatialite_file_is_written_and_replaced(folder):
    import processing

    def table(name):
        return f"dbname='{folder}/t.sqlite' table=\"{name}\" (geom)"

    for latitude in (0, 90):
        parameters = {"INPUT": points([(0, latitude)], Name=["Łódź"]), "OUTPUT": f"spatialite://{table('new')}"}
        assert processing.run("geodesy:meridianarc", parameters)["OUTPUT"] == parameters["OUTPUT"]
    (feature,) = QgsVectorLayer(table("new"), "", "spatialite").getFeatures()
    assert (feature.geometry().asWkt(), feature["Name"], round(feature["arc"])) == ("Point (0 90)", "Łódź", 10001966)
    assert read(f"{folder}/t.sqlite|layername=t")["n"] == [1]


def test_a_text_file_without_a_suffix_is_read(folder):
    shutil.copy(folder / "t.csv", folder / "sites")
    source = QgsVectorLayer(f"file://{folder}/sites?wktField=WKT&crs=EPSG:4326", "in", "delimitedtext")
    assert run("meridianarc", INPUT=source, OUTPUT=f"{folder}/t.gpkg")["n"] == [1]


@pytest.mark.parametrize("source", ["dem.gpkg", "dem.vrt", "layer"])
def test_a_raster_is_an_input_too(source, tmp_path):
    import processing

    dem = gdal.GetDriverByName("MEM").Create("", 2, 2, 1, gdal.GDT_Float32)
    dem.SetGeoTransform([0, 1, 0, 2, 0, -1])
    gdal.Translate(str(tmp_path / "dem.gpkg"), dem, outputSRS="EPSG:4326")
    gdal.Translate(str(tmp_path / "dem.vrt"), str(tmp_path / "dem.gpkg"))
    tool = MeridianArc()
    tool.parameters = lambda: [*MeridianArc.parameters(tool), QgsProcessingParameterRasterLayer("TERRAIN", "Terrain")]
    tool.initAlgorithm()
    terrain = QgsRasterLayer(f"GPKG:{tmp_path}/dem.gpkg:dem") if source == "layer" else str(tmp_path / source)
    parameters = {"INPUT": points([(0, 0)]), "TERRAIN": terrain, "OUTPUT": str(tmp_path / "dem.gpkg")}
    context = processing.tools.dataobjects.createContext()
    with pytest.raises(QgsProcessingException, match=r"would overwrite the input.*TERRAIN"):
        tool.processAlgorithm(parameters, context, Log())
    assert QgsRasterLayer(str(tmp_path / "dem.gpkg")).width() == 2
