"""A result file holds the result alone. Its headings and style lie beside it, and mislead no other layer."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from geodesy_toolbox.processing_provider.storage import disk
from support.interface import RELEASES
from support.tools import lines, run, saved

METRES, KILOMETRES, MILES = 0, 1, 2
ORANGE = "#d9541e"


def route(output, units=KILOMETRES):
    return run("route", START="0N 0E", END="0N 1E", UNITS=units, OUTPUT=str(output))


def heading(source):
    return QgsVectorLayer(str(source)).fields().field("distance").alias()


def colour(source):
    layer = QgsVectorLayer(str(source))
    return layer.renderer().symbol().color().name()


def style_files(folder):
    return sorted(file.name for file in folder.glob("*.qml"))


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        return sorted(name for (name,) in database.execute("SELECT table_name FROM gpkg_contents"))


def restyled(source):
    layer = QgsVectorLayer(str(source))
    layer.renderer().symbol().setColor(QColor("#123456"))
    return layer


@pytest.mark.parametrize("name", ["res.gpkg", "res.gpkg|layername=res"])
def test_the_file_has_one_layer_and_opens_styled(name, tmp_path):
    route(tmp_path / name, METRES)
    route(tmp_path / name)
    path = tmp_path / "res.gpkg"
    assert (tables(path), style_files(tmp_path)) == (["res"], ["res.qml"])
    assert (heading(path), colour(path)) == ("Distance (km)", ORANGE)
    assert gdal.VectorTranslate(str(tmp_path / "out.geojson"), str(path)) is not None


def test_a_result_that_was_renamed_with_its_style_is_still_the_plugins(tmp_path):
    route(tmp_path / "old.gpkg")
    for suffix in ("gpkg", "qml"):
        shutil.copy(tmp_path / f"old.{suffix}", tmp_path / f"new.{suffix}")
    route(tmp_path / "new.gpkg", MILES)
    assert heading(tmp_path / "new.gpkg") == "Distance (mi)"


def test_a_result_without_a_style_takes_the_previous_one_away(tmp_path):
    route(tmp_path / "res.gpkg")
    (tmp_path / "in.csv").write_text("lon,lat,distance\n1,2,3\n")
    run("importcoordinates", FILE=str(tmp_path / "in.csv"), OUTPUT=str(tmp_path / "res.gpkg"))
    assert (style_files(tmp_path), heading(tmp_path / "res.gpkg")) == ([], "")


@pytest.mark.parametrize("how", ["in QGIS", "by hand"])
def test_a_users_style_stays_and_its_stale_unit_is_warned_of(how, tmp_path):
    path, qml = tmp_path / "res.gpkg", tmp_path / "res.qml"
    route(path)
    if how == "in QGIS":
        assert restyled(path).saveNamedStyle(str(qml))[1]
    else:
        qml.write_text(qml.read_text(encoding="utf-8").replace("217,84,30", "18,52,86"), encoding="utf-8")
    before = qml.read_bytes()
    same, other = route(path), route(path, MILES)
    assert qml.read_bytes() == before
    assert same.warnings == ""
    assert any("is your own style" in line for line in same.log.infos)
    assert "has the heading 'Distance (km)', but the result holds 'Distance (mi)'" in other.warnings
    assert run("measure", INPUT=str(path)).layer.fields().field("distance").alias() == "Distance (mi)"


def test_a_users_default_style_in_the_file_stays_the_default(tmp_path):
    table = f"{tmp_path}/all.gpkg|layername=t"
    restyled(route(table).layer.source()).saveStyleToDatabase("Mine", "", True, "")
    result = route(table, MILES)
    assert result.layer.renderer().symbol().color().name() == "#123456"
    assert "will name the wrong unit" in result.warnings


def test_each_table_of_a_geopackage_keeps_its_own_headings(tmp_path):
    path = tmp_path / "all.gpkg"
    written = [route(f"{path}|layername={name}", units) for name, units in (("a", KILOMETRES), ("B/1", MILES))]
    assert (tables(path), style_files(tmp_path)) == (["B/1", "a"], ["all.gpkg.a.qml", "all.gpkg.b%2F1.qml"])
    for result, wanted in zip(written, ("Distance (km)", "Distance (mi)")):
        source = result.outputs["OUTPUT"]
        assert heading(source) in ("", wanted)  # From 3.7, GDAL stores it in the table.
        assert run("measure", INPUT=source).layer.fields().field("distance").alias() == wanted
    route(path)
    assert style_files(tmp_path) == ["all.qml"]


def test_a_file_with_the_same_stem_is_not_restyled(tmp_path):
    source = saved(lines([[(0, 0), (1, 1)]], distance=[5.0]), tmp_path / "res.shp")
    result = route(tmp_path / "res.gpkg")
    assert (heading(source), style_files(tmp_path)) == ("", ["res.gpkg.res.qml"])
    assert any("res.gpkg.res.qml" in line for line in result.log.infos)


@pytest.mark.parametrize(
    "units, wanted, left", [(KILOMETRES, "Distance (km)", "res.qml"), (MILES, "", "res.gpkg.res.qml")]
)
def test_a_later_file_shares_the_style_only_if_that_is_true_of_it(units, wanted, left, tmp_path):
    route(tmp_path / "res.gpkg")
    route(tmp_path / "res.shp", units)
    assert (heading(tmp_path / "res.shp"), style_files(tmp_path)) == (wanted, [left])


def test_the_previous_style_stays_with_the_previous_result(tmp_path, monkeypatch):
    def failing_move(source, target):
        if target == tmp_path / "res.gpkg" and source.parent.name.startswith(".unfinished"):
            raise OSError("Access is denied")
        move(source, target)

    move = disk.move
    route(tmp_path / "res.gpkg")
    monkeypatch.setattr(disk, "move", failing_move)
    with pytest.raises(QgsProcessingException, match="could not be replaced"):
        route(tmp_path / "res.gpkg", MILES)
    assert [heading(tmp_path / name) for name in ("res.gpkg", "res_new.gpkg")] == ["Distance (km)", "Distance (mi)"]


def test_a_table_from_1_1_0_is_replaced_with_its_stored_style(tmp_path):
    path = shutil.copy(RELEASES[1] / "route.gpkg", tmp_path)
    result = route(f"{path}|layername=route", MILES)
    assert (tables(path), result.layer.fields().field("distance").alias()) == (["route"], "Distance (mi)")
