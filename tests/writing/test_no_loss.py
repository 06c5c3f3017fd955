"""Inputs are never overwritten, and a run that does not finish leaves nothing behind."""

import threading

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from geodesy_toolbox.processing_provider.support.threads import finish_background_work
from geodesy_toolbox.processing_provider.writing import writer
from support.every_tool import every_tool, every_vector_tool_with_input
from support.tools import Log, contents, points, read, run, saved


def tables(path):
    dataset = gdal.OpenEx(str(path))
    return sorted({dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())})


def cancelling_log():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    return log


@every_vector_tool_with_input
def test_no_tool_overwrites_its_input(example, tmp_path):
    path = saved(example.layer(), tmp_path / "in.geojson")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        run(example.tool, **example.parameters(path), OUTPUT=path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "source, output",
    [
        ("in.gpkg", "{}/in.gpkg"),
        ("in.gpkg", "{}/in"),
        ("in.gpkg", "{}/../{name}/./in.gpkg"),
        ("in.gpkg", "{}/link.gpkg"),
        ("in.gpkg", "ogr:dbname='{}/in.gpkg' table=\"IN\" (geom)"),
        ("in.gpkg", "{}/in.gpkg|layername=in"),
        ("in.shp", "{}/in.shp"),
        ("in.shp", "{}/in.dbf"),
        ("in.csv", "{}/in.csv"),
    ],
)
@pytest.mark.parametrize("given_as", [str, QgsVectorLayer, QgsProcessingFeatureSourceDefinition])
def test_every_spelling_of_an_input_is_refused(source, output, given_as, tmp_path):
    path = saved(points([(0, 0)], n=[1]), tmp_path / source)
    (tmp_path / "link.gpkg").symlink_to(path)
    target, before = given_as(path), contents(tmp_path)
    with pytest.raises(QgsProcessingException, match=r"would overwrite the input.*TARGET"):
        run("distancematrix", INPUT=points([(1, 1)]), TARGET=target, OUTPUT=output.format(tmp_path, name=tmp_path.name))
    assert contents(tmp_path) == before


def test_delimited_text_and_coordinate_files_are_inputs_too(tmp_path):
    path = tmp_path / "my sites.csv"
    path.write_text("lon,lat\n1,2\n")
    text_layer = QgsVectorLayer(f"{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326", "sites", "delimitedtext")
    for tool, source in (("meridianarc", {"INPUT": text_layer}), ("importcoordinates", {"FILE": str(path)})):
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            run(tool, **source, OUTPUT=str(path))
    assert path.read_text() == "lon,lat\n1,2\n"


@pytest.mark.parametrize("spelling", ["ogr:dbname='{}' table=\"new table\" (geom)", "{}|layername=new table"])
@pytest.mark.parametrize("tool, options", [("meridianarc", {}), ("distancematrix", {"NEAREST_POINTS": 1})])
def test_a_new_table_in_the_inputs_geopackage(spelling, tool, options, tmp_path):
    path = saved(points([(0, row / 1000) for row in range(6000)]), tmp_path / "in.gpkg")
    source = QgsVectorLayer(path)
    for _ in range(2):  # The second run replaces the first one's table.
        assert len(run(tool, INPUT=source, **options, OUTPUT=spelling.format(path))) == 6000
    assert tables(path) == ["in", "new table"]
    assert len(read(f"{path}|layername=in")) == 6000


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.csv", "out.geojson", "out.gpkg|layername=out"])
@pytest.mark.parametrize("tool", ["meridianarc", "distancematrix"])
@pytest.mark.parametrize("ending", ["cancelled", "failed"])
def test_an_unfinished_run_leaves_the_previous_result(name, tool, ending, tmp_path):
    output, good = str(tmp_path / name), points([(0, 0), (0, 1)])
    previous = run(tool, INPUT=good, OUTPUT=output)
    before = sorted(contents(tmp_path))
    source, log = (points([(0, 0)] * 3), cancelling_log()) if ending == "cancelled" else (points([(0, 1000)]), Log())
    with pytest.raises(QgsProcessingException, match="Cancelled" if ending == "cancelled" else "no row can be used"):
        run(tool, log, INPUT=source, TARGET=good, OUTPUT=output)
    assert sorted(contents(tmp_path)) == before
    assert len(read(previous.layer.source())) == 2
    assert tables(previous.layer.source().partition("|")[0]) == ["out"]


@every_tool
def test_every_tool_can_be_cancelled(example, tmp_path):
    output = str(tmp_path / f"out.{example.suffix}")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(example.tool, cancelling_log(), **example.parameters(example.layer()), OUTPUT=output)
    assert not list(tmp_path.iterdir())


def test_a_large_result_is_gone_as_soon_as_the_run_is_cancelled(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 80 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("meridianarc", log, INPUT=points([(0, 0)] * 50_000), OUTPUT=str(tmp_path / "out.gpkg"))
    assert not list(tmp_path.iterdir())
    finish_background_work()
    assert not list(tmp_path.iterdir())


def test_cancel_does_not_wait_for_a_large_file_to_close(tmp_path, monkeypatch):
    def slow_close(sink, *, keep):
        log.cancel()
        waits.append(run_is_over.wait(20))
        close(sink, keep=keep)

    close, log, run_is_over, waits = writer.Sink.close, Log(), threading.Event(), []
    monkeypatch.setattr(writer, "_ROWS_SLOW_TO_CLOSE", 0)
    monkeypatch.setattr(writer.Sink, "close", slow_close)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("meridianarc", log, INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / "out.gpkg"))
    run_is_over.set()
    finish_background_work()
    assert (set(waits), list(tmp_path.iterdir())) == ({True}, [])


def test_a_file_is_never_replaced_by_one_of_its_layers(tmp_path):
    (tmp_path / "book.xlsx").write_text("other sheets")
    with pytest.raises(QgsProcessingException, match="GeoPackage"):
        run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=f"{tmp_path}/book.xlsx|layername=new")
    assert contents(tmp_path) == {"book.xlsx": b"other sheets"}


def test_a_replaced_shapefile_keeps_no_stale_index(tmp_path):
    (tmp_path / "out.qix").write_text("old")
    run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / "out.shp"))
    assert not (tmp_path / "out.qix").exists()


def test_a_csv_beside_a_shapefile_spares_its_projection(tmp_path):
    source = saved(points([(0, 0)], "EPSG:3857"), tmp_path / "sites.shp")
    before = contents(tmp_path)
    run("satellitecoverage", SATELLITES=source, OUTPUT=str(tmp_path / "sites.csv"))
    assert before.items() <= contents(tmp_path).items()


@pytest.mark.parametrize("name", ["file/out.gpkg", "n" * 300])
def test_a_path_that_cannot_be_made_fails_the_run(name, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match="Could not write"):
        run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / name))


def test_a_damaged_input_is_not_cut_short_in_silence(tmp_path):
    path = tmp_path / "in.shp"
    saved(points([(0, 0)] * 500, n=range(500)), path)
    path.with_suffix(".dbf").write_bytes(path.with_suffix(".dbf").read_bytes()[:2000])
    assert "declares 500 features" in run("meridianarc", INPUT=str(path)).warnings


def test_rows_are_appended_to_a_loaded_layer(tmp_path, project):
    layer = project.addMapLayer(run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / "out.gpkg")).layer)
    output, mapping = QgsProcessingOutputLayerDefinition(layer.source()), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(layer.fields())
    mapping.setDestinationWkbType(layer.wkbType())
    mapping.addMappedField("arc", QgsProperty.fromField("arc"))
    output.setRemappingDefinition(mapping)
    assert run("meridianarc", INPUT=points([(0, 90)]), OUTPUT=output)["arc"] == pytest.approx([0, 10001965.729])
