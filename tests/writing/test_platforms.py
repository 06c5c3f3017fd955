"""Whole runs on Windows and macOS, simulated by making the file system's calls fail as they do there.

The moves themselves meet real locks in `disk/test_on_windows.py`.
"""

import errno
import os
import sqlite3
import stat
import threading
from contextlib import closing, suppress
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerCache,
)
from qgis.gui import QgsAttributeTableModel
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtGui import QColor

from geodesy_toolbox.processing_provider.storage import disk
from scripts import ROOT
from support.tools import Log, points, read, run, saved

QUADRANT = 10001965.729
# What code that writes is tempted by. The GDAL of QGIS 3.44 has them all.
NEWER_THAN_GDAL_33 = {
    gdal: ["config_option", "config_options", "quiet_errors"],
    gdal.Dataset: ["Close", "__enter__"],
    ogr.Layer: ["Rename", "UpsertFeature"],
}


def open_files():
    for link in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            yield link.readlink()


@pytest.fixture
def windows(monkeypatch):
    """A file cannot be moved or replaced while this process has it open, or its name is in the set."""
    locked, replace = set(), Path.replace

    def strict_replace(source, target):
        for file in filter(Path.exists, (source, target)):
            if file in locked or file in open_files():
                raise PermissionError(errno.EACCES, "The file is used by another process", str(source), 32, str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", strict_replace)
    monkeypatch.setattr(Path, "rename", strict_replace)
    monkeypatch.setattr(disk, "_PAUSES", (0,))
    return locked


@pytest.fixture
def macos(monkeypatch):
    """A file is found, and moved, under any case of its name."""
    real_stat, real_replace, real_access = Path.stat, Path.replace, os.access

    def as_stored(path):
        with suppress(OSError):
            return next((each for each in path.parent.iterdir() if each.name.casefold() == path.name.casefold()), path)
        return path

    monkeypatch.setattr(Path, "stat", lambda path, **options: real_stat(as_stored(path), **options))
    monkeypatch.setattr(os, "access", lambda path, mode: real_access(as_stored(Path(path)), mode))
    monkeypatch.setattr(Path, "exists", lambda path: os.access(path, os.F_OK))
    monkeypatch.setattr(Path, "replace", lambda source, target: real_replace(as_stored(source), as_stored(target)))


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def write(path, latitude, log=None, **parameters):
    """Without opening the result, which would lock it."""
    import processing

    parameters = {
        "INPUT": points([(0, latitude)]),
        "OUTPUT": path if hasattr(path, "sink") else str(path),
        **parameters,
    }
    return processing.run("geodesy:meridianarc", parameters, feedback=log or Log())["OUTPUT"]


def log_that(acts):
    log = Log()
    log.progressChanged.connect(lambda percent: percent == 100 and acts())
    return log


@pytest.mark.parametrize("name, held", [("out.shp", "out.dbf"), ("out.csv", "out.csv"), ("out.gpkg", "out.gpkg")])
def test_a_locked_file_is_found_before_the_work(windows, name, held, tmp_path):
    write(tmp_path / name, 0)
    before, log = contents(tmp_path), Log()
    windows.add(tmp_path / held)
    with pytest.raises(QgsProcessingException, match=rf"{held}' is open in a program.*Close it"):
        write(tmp_path / name, 90, log)
    assert (contents(tmp_path), log.progress()) == (before, 0)


@pytest.mark.parametrize("held", ["out.dbf", "out.gpkg", "out.csvt"])
def test_a_file_that_is_locked_only_at_the_end(windows, held, tmp_path):
    path = tmp_path / {"out.gpkg": "out.gpkg", "out.csvt": "out.csv"}.get(held, "out.shp")
    write(path, 0)
    before, kept = contents(tmp_path), path.with_name(f"out_new{path.suffix}")
    with pytest.raises(QgsProcessingException, match=rf"{held}' could not be replaced.*Close it.*{kept}"):
        write(path, 90, log_that(lambda: windows.add(tmp_path / held)))
    assert {name: data for name, data in contents(tmp_path).items() if "_new" not in name} == before
    assert (read(kept)["arc"], read(kept).xy.tolist()) == ([pytest.approx(QUADRANT)], [[0, 90]])


def test_sidecars_that_answer_to_two_spellings_are_replaced_once(macos, tmp_path):
    write(tmp_path / "out.shp", 0)
    before = set(contents(tmp_path))
    assert (tmp_path / "out.DBF").exists()
    assert read(write(tmp_path / "out.shp", 90))["arc"] == [pytest.approx(QUADRANT)]
    assert set(contents(tmp_path)) == before


def test_an_input_is_known_in_another_case(macos, tmp_path):
    source = saved(points([(0, 90)]), tmp_path / "sites.geojson")
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("meridianarc", INPUT=source, OUTPUT=str(tmp_path / "SITES.geojson"))


def test_a_failure_halfway_through_the_new_files_is_undone(tmp_path, monkeypatch):
    write(tmp_path / "out.shp", 0)
    before, move = contents(tmp_path), disk.move

    def failing_move(source, target):
        if target.name == "out.shx" and source.parent.name.startswith(".unfinished"):
            raise PermissionError(errno.EACCES, "Access is denied", str(source))
        move(source, target)

    monkeypatch.setattr(disk, "move", failing_move)
    with pytest.raises(QgsProcessingException, match="could not be replaced"):
        write(tmp_path / "out.shp", 90)
    assert before.items() <= contents(tmp_path).items()


def test_what_cannot_be_put_back_is_not_deleted(tmp_path, monkeypatch):
    write(tmp_path / "out.shp", 0)
    before, move = contents(tmp_path), disk.move

    def one_way(source, target):
        if target.parent == tmp_path:
            raise OSError(errno.EIO, "The network name is no longer available")
        move(source, target)

    monkeypatch.setattr(disk, "move", one_way)
    with pytest.raises(QgsProcessingException, match=r"neither replaced nor put back.*unfinished"):
        write(tmp_path / "out.shp", 90)
    assert contents(next(tmp_path.glob(".unfinished-*/previous-*"))) == before


def test_a_geopackage_that_another_program_is_writing_to(tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    path = saved(points([(0, 0)]), tmp_path / "all.gpkg")
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match="locked by a program"):
            write(f"{path}|layername=new", 90)
        other.execute("END")
        with pytest.raises(QgsProcessingException, match=r"saved as .*all_new\.gpkg"):
            write(f"{path}|layername=new", 90, log_that(lambda: other.execute("BEGIN IMMEDIATE")))
    assert (len(read(path)), read(tmp_path / "all_new.gpkg")["arc"]) == (1, [pytest.approx(QUADRANT)])


def test_a_table_survives_a_run_that_is_cancelled_while_it_is_copied(tmp_path, monkeypatch):
    output, log, translate = write(f"{tmp_path}/all.gpkg|layername=t", 90), Log(), gdal.VectorTranslate
    monkeypatch.setattr(gdal, "VectorTranslate", lambda *given, **named: log.cancel() or translate(*given, **named))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(output, 0, log)
    assert read(output)["arc"] == [pytest.approx(QUADRANT)]


def test_a_read_only_file_is_not_replaced(tmp_path, monkeypatch):
    write(tmp_path / "out.gpkg", 0)
    monkeypatch.setattr(os, "access", lambda path, mode: False)  # Root may write to anything.
    with pytest.raises(QgsProcessingException, match="read-only"):
        write(tmp_path / "out.gpkg", 90)


def test_results_are_made_with_their_folders_permissions(tmp_path):
    """Windows hands a folder's permissions down to its files, which keep them when they move."""
    modes = []
    (tmp_path / "ordinary").mkdir()
    write(tmp_path / "out.gpkg", 0, log_that(lambda: modes.extend(each.stat().st_mode for each in tmp_path.iterdir())))
    assert (len(modes), len(set(modes))) == (2, 1)


def test_a_drive_that_gives_all_files_one_number(tmp_path, monkeypatch):
    source, real_stat = saved(points([(0, 90)]), tmp_path / "in.geojson"), Path.stat
    write(tmp_path / "out.geojson", 0)

    def numberless(path, **options):
        values = list(real_stat(path, **options))
        values[stat.ST_INO] = 0
        return os.stat_result(values)

    monkeypatch.setattr(Path, "stat", numberless)
    assert run("meridianarc", INPUT=source, OUTPUT=str(tmp_path / "out.geojson"))["arc"] == [pytest.approx(QUADRANT)]
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("meridianarc", INPUT=source, OUTPUT=source)


def test_no_use_of_gdals_exception_manager():
    """It too is newer than GDAL 3.3, but cannot be taken away for a run, since GDAL's own methods use it."""
    assert [file for file in ROOT.glob("processing_provider/**/*.py") if b"ExceptionMgr" in file.read_bytes()] == []


@pytest.mark.parametrize("raises", [False, True])
def test_an_old_gdal_and_its_exceptions(raises, tmp_path, monkeypatch):
    for owner, names in NEWER_THAN_GDAL_33.items():
        for name in names:
            monkeypatch.delattr(owner, name, raising=False)
    changed = [module for module in (gdal, ogr) if bool(module.GetUseExceptions()) != raises]
    for module in changed:
        module.UseExceptions() if raises else module.DontUseExceptions()
    try:
        for name in ("a.gpkg", "a.shp", "a.geojson", "a.xlsx", "a.gpkg|layername=b", "a.gpkg|layername=b"):
            assert read(write(tmp_path / name, 90))["arc"] == [pytest.approx(QUADRANT)]
        (tmp_path / "broken.gpkg").write_text("not a database")
        with pytest.raises(QgsProcessingException, match="Could not write"):
            write(tmp_path / "broken.gpkg|layername=b", 0)
    finally:
        for module in reversed(changed):
            module.DontUseExceptions() if raises else module.UseExceptions()


def in_a_task(parameters):
    context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    tool = QgsApplication.processingRegistry().algorithmById("geodesy:meridianarc")
    task = QgsProcessingAlgRunnerTask(tool, parameters, context, log)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome == [True]
    return context


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.csv", "out.geojson", "out.gpkg|layername=t"])
def test_running_again_into_a_loaded_file(windows, name, tmp_path, project):
    import processing

    output = str(tmp_path / name)
    processing.runAndLoadResults("geodesy:meridianarc", {"INPUT": points([(0, 0)]), "OUTPUT": output})
    (layer,) = project.mapLayers().values()
    layer.setName("Mine")
    layer.renderer().symbol().setColor(QColor("#123456"))
    assert [feature["arc"] for feature in layer.getFeatures()] == [0]

    table = QgsAttributeTableModel(cache := QgsVectorLayerCache(layer, 10))
    table.loadLayer()

    again = QgsProcessingOutputLayerDefinition(output, project)
    context = in_a_task({"INPUT": points([(0, 90), (0, -90)], new=["a", "b"]), "UNITS": 1, "OUTPUT": again})
    assert [(feature["new"], round(feature["arc"])) for feature in layer.getFeatures()] == [("a", 10002), ("b", -10002)]
    assert (layer.featureCount(), layer.extent().height(), table.rowCount()) == (2, 180, 2)
    del table, cache
    assert (layer.name(), layer.renderer().symbol().color().name()) == ("Mine", "#123456")
    assert (layer.fields().field("arc").alias(), context.layersToLoadOnCompletion()) == ("Meridian arc (km)", {})


def test_a_task_looks_at_the_projects_layers_on_the_main_thread(tmp_path, project, monkeypatch):
    """The user may remove one at any moment."""
    source = project.addMapLayer(QgsVectorLayer(saved(points([(0, 90)]), tmp_path / "in.gpkg")))
    project.addMapLayer(QgsVectorLayer(output := write(tmp_path / "out.gpkg", 0)))
    threads = set()
    for name in ("source", "providerType", "isEditable", "storageType", "vectorJoins"):
        for layer in project.mapLayers().values():
            method = getattr(layer, name)
            monkeypatch.setattr(layer, name, lambda method=method: threads.add(threading.current_thread()) or method())
    in_a_task({"INPUT": source.id(), "OUTPUT": output})
    monkeypatch.undo()
    assert threads == {threading.main_thread()}


def test_a_delimited_text_layer_shows_the_new_result_too(windows, tmp_path, project):
    path = write(tmp_path / "out.csv", 0)
    layer = project.addMapLayer(QgsVectorLayer(f"file://{path}?wktField=WKT&crs=EPSG:4326", "Mine", "delimitedtext"))
    write(path, 90)
    assert [feature["arc"] for feature in layer.getFeatures()] == [pytest.approx(QUADRANT)]


def test_a_layer_that_is_being_edited_is_not_replaced(tmp_path, project):
    layer = project.addMapLayer(QgsVectorLayer(write(tmp_path / "out.gpkg", 0), "Mine"))
    layer.startEditing()
    with pytest.raises(QgsProcessingException, match="'Mine', which is being edited"):
        write(tmp_path / "out.gpkg", 90)
    layer.rollBack()
