"""Tables of a GeoPackage, under any name and from several runs at once."""

import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException

from geodesy_toolbox.processing_provider.writing.storing.table_in_file import TableStage
from support.tools import Log, points, read, run, saved

ODD_NAMES = ["(old) centres", "-1", "#1 \"a\" 'b'", "gpkg result", "a(b)", "a.b c;d", "Łódź", "1", "select", "%_"]


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        return sorted(name for (name,) in database.execute("SELECT table_name FROM gpkg_contents"))


@pytest.mark.parametrize("name", ODD_NAMES)
@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_table_of_any_name_is_made_and_replaced(name, suffix, tmp_path):
    path = tmp_path / f"x.{suffix}"
    for latitude in (0, 90):
        result = run("meridianarc", INPUT=points([(0, latitude)]), OUTPUT=f"{path}|layername={name}")
    assert result["arc"] == [pytest.approx(10001965.729)]
    assert len(result.layer.dataProvider().subLayers()) == 1
    assert f"!!::!!{name}!!::!!" in result.layer.dataProvider().subLayers()[0]


@pytest.mark.parametrize("name", ["(old) centres.gpkg", "gpkg.gpkg", "(old).gpkg|layername=a"])
def test_a_geopackage_of_any_name(name, tmp_path):
    assert run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / name))["arc"] == [0]


def test_a_renamed_table_stays_if_its_replacement_fails(tmp_path, monkeypatch):
    output = f"{tmp_path}/x.gpkg|layername=(old)"
    run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=output)
    monkeypatch.setattr(f"{TableStage.__module__}.quoted", lambda name: "gpkg_contents")
    with pytest.raises(QgsProcessingException, match="Could not write"):
        run("meridianarc", INPUT=points([(0, 90)]), OUTPUT=output)
    assert tables(tmp_path / "x.gpkg") == ["(old)"]
    assert read(output)["arc"] == [0]


@pytest.mark.parametrize("name", ["gpkg_contents", "SQLITE_a", "rtree_a_geom", "a|b"])
def test_an_impossible_name_is_refused_before_the_work(name, tmp_path):
    with pytest.raises(QgsProcessingException, match="A table cannot be called"):
        run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=f"{tmp_path}/x.gpkg|layername={name}")
    assert not list(tmp_path.iterdir())


def test_runs_that_end_at_once_all_keep_their_tables(tmp_path, monkeypatch):
    names, publish = ["x", "y", "z"], TableStage.publish
    together = threading.Barrier(len(names), timeout=60)
    monkeypatch.setattr(TableStage, "publish", lambda *arguments: (together.wait(), publish(*arguments))[1])
    source = saved(points([(0, 0)] * 100), tmp_path / "in.geojson")

    def write(name):
        tool = QgsApplication.processingRegistry().createAlgorithmById("geodesy:meridianarc")
        parameters = {"INPUT": source, "OUTPUT": f"{tmp_path}/all.gpkg|layername={name}"}
        return tool.run(parameters, QgsProcessingContext(), Log())[1]

    with ThreadPoolExecutor(len(names)) as pool:
        runs = [pool.submit(write, name) for name in names]
        while not all(each.done() for each in runs):
            QgsApplication.processEvents()
    assert all(each.result() for each in runs)
    assert tables(tmp_path / "all.gpkg") == names


def test_a_file_that_another_program_makes_meanwhile_is_added_to(tmp_path, monkeypatch):
    path, copy_into = tmp_path / "all.gpkg", TableStage._copy_into

    def forestalled(*arguments):
        if not path.exists():
            saved(points([(0, 0)]), path, "theirs")
        copy_into(*arguments)

    monkeypatch.setattr(TableStage, "_copy_into", forestalled)
    run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=f"{path}|layername=ours")
    assert tables(path) == ["ours", "theirs"]
