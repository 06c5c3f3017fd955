"""Each format that the dialog offers holds the result, or says what it cannot hold."""

import csv
import zipfile

import pytest
from osgeo import gdal
from qgis.core import (
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from geodesy_toolbox.processing_provider.writing.formats import encoding, verify
from support.tools import Log, layer, lines, points, read, run, saved

LETTERS = ["Łódź", "東京"]
FIXED_MODELS = {"000", "dgn", "ili", "itf", "xtf"}
NEED_GEOMETRY = {"dxf", "fgb", "gpx", "gxt", "txt"}


def write(tool, output, **parameters):
    import processing

    log = Log()
    return processing.run(f"geodesy:{tool}", {**parameters, "OUTPUT": output}, feedback=log)["OUTPUT"], log


def in_encoding(path, name):
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": name}
    return output


def pytest_generate_tests(metafunc):
    if "offered" in metafunc.fixturenames:
        metafunc.parametrize("offered", QgsVectorFileWriter.supportedFormatExtensions())


@pytest.mark.parametrize("kind", ["points", "lines", "polygons", "table"])
def test_a_format_works_or_is_refused_before_the_work(offered, kind, tmp_path):
    sites = layer(["Point (1 2)", "Point (3 4)", None], **{"the name": [*LETTERS, "c"]})
    tool, options = {
        "points": ("meridianarc", {}),
        "lines": ("rangerings", {"RADIUS": 1000, "OUTLINE": True}),
        "polygons": ("rangerings", {"RADIUS": 1000}),
        "table": ("distancematrix", {"INPUT_FIELD": "the name"}),
    }[kind]
    path = str(tmp_path / f"out.{offered}")
    if offered == "kml" and gdal.GetDriverByName("LIBKML") is None:
        pytest.skip("Without LIBKML, GDAL cannot read the fields of a KML file back.")
    lacks_geometry = kind == "table" and offered in NEED_GEOMETRY
    if offered in FIXED_MODELS or lacks_geometry or (offered, kind) == ("gpx", "polygons"):
        with pytest.raises(QgsProcessingException, match="cannot hold"):
            write(tool, path, INPUT=sites, **options)
        assert not list(tmp_path.iterdir())
        return
    if kind == "points":  # Every format must also replace its previous result.
        write(tool, path, INPUT=points([(0, 0)], old=[1]))
    written, log = write(tool, path, INPUT=sites, **options)
    leaves_out = offered in NEED_GEOMETRY or (offered == "tab" and kind != "table")
    assert ("cannot hold them: 1." in "".join(log.warnings)) == leaves_out
    if offered == "sql":
        assert all(text in (tmp_path / "out.sql").read_text(encoding="utf-8") for text in LETTERS)
        return
    result = read(written)
    assert len(result) == (2 if kind == "table" or leaves_out else 3)
    if offered == "dxf":
        assert "DXF holds no fields" in log.warnings[0]
    else:
        assert set(LETTERS) <= {cell for row in result.features for cell in row.attributes() if isinstance(cell, str)}


@pytest.mark.parametrize("suffix", ["gpx", "kml", "geojsonl"])
def test_formats_of_longitude_and_latitude_get_them(suffix, tmp_path):
    written, _ = write("meridianarc", str(tmp_path / f"out.{suffix}"), INPUT=points([(500_000, 0)], "EPSG:32632"))
    assert read(written).xy.tolist() == [pytest.approx([9, 0])]


@pytest.mark.parametrize("suffix", ["kmz", "mif", "mbtiles"])
def test_a_format_that_only_a_script_names(suffix, tmp_path):
    if not QgsVectorFileWriter.driverForExtension(suffix):
        pytest.skip("This GDAL lacks the format.")
    write("meridianarc", str(path := tmp_path / f"out.{suffix}"), INPUT=layer(["Point (1 2)", None], n=[1, 2]))
    assert path.stat().st_size


def test_a_full_disk_is_blamed_only_if_it_is_nearly_full(tmp_path, monkeypatch):
    (tmp_path / "short.csv").write_text("name\na\n")
    for free, message in ((10**12, "the disk has room"), (4096, "the disk may be full")):
        usage = verify.shutil.disk_usage(tmp_path)._replace(free=free)
        monkeypatch.setattr(verify.shutil, "disk_usage", lambda folder, usage=usage: usage)
        with pytest.raises(OSError, match=message):
            verify.require_all_rows(tmp_path / "short.csv", "", "CSV", 2)


@pytest.mark.parametrize("suffix", ["csv", "shp", "gpkg"])
@pytest.mark.parametrize("given", ["windows-1252", "System", "Shift_JIS"])
def test_a_locales_encoding_loses_no_letter(suffix, given, tmp_path, monkeypatch):
    monkeypatch.setattr(encoding, "locale_encoding", lambda: "Shift_JIS")
    output = in_encoding(tmp_path / f"out.{suffix}", given)
    assert run("meridianarc", INPUT=points([(0, 0), (1, 1)], name=LETTERS), OUTPUT=output)["name"] == LETTERS


@pytest.mark.parametrize("suffix", ["csv", "gpkg"])
def test_tables_are_utf8_and_in_bulk_whatever_is_chosen(suffix, tmp_path, monkeypatch):
    monkeypatch.setattr("geodesy_toolbox.processing_provider.writing.sink.Sink.write", None)
    sites, output = points([(0, 0), (1, 1)], name=LETTERS), in_encoding(tmp_path / f"out.{suffix}", "ISO-8859-2")
    result = run("distancematrix", INPUT=sites, INPUT_FIELD="name", OUTPUT=output)
    assert result["input_id"] == LETTERS
    assert "The file is written in UTF-8, not in ISO-8859-2." in result.log.infos


def test_a_chosen_encoding_is_used_if_it_holds_the_text(tmp_path):
    output = in_encoding(tmp_path / "out.shp", "ISO-8859-2")
    assert run("meridianarc", INPUT=points([(0, 0)], name=LETTERS[:1]), OUTPUT=output)["name"] == LETTERS[:1]
    assert b"\xa3\xf3d\xbc" in (tmp_path / "out.dbf").read_bytes()
    with pytest.raises(QgsProcessingException, match="ISO-8859-2 has no '東', which is in 'name'"):
        run("meridianarc", INPUT=points([(0, 0), (1, 1)], name=LETTERS), OUTPUT=output)


@pytest.mark.parametrize("suffix, formula", [("ods", b"table:formula="), ("xlsx", b"<f>")])
def test_no_cell_of_a_workbook_is_a_formula(suffix, formula, tmp_path):
    """All its fields are text, too, so that GDAL cannot tell the header from the rows."""
    texts = ["of:=1+1", "=1+1", 'of:=A1&"<"']
    written, log = write("densify", str(tmp_path / f"out.{suffix}"), INPUT=lines([[(0, 0), (1, 1)]] * 3, name=texts))
    with zipfile.ZipFile(written) as book:
        content = b"".join(map(book.read, book.namelist()))
    assert formula not in content
    assert ("begin with 'of:=': 2." in "".join(log.warnings)) == (suffix == "ods")
    assert all(text in content for text in (b">of:=1+1<", b">=1+1<", b">of:=A1&amp;&quot;&lt;&quot;<"))


@pytest.mark.parametrize("tool, cells", [("meridianarc", 3), ("distancematrix", 2 * 3 * 6)])
def test_a_csv_keeps_its_text_and_counts_the_formulas(tool, cells, tmp_path):
    texts = ["=1+1", "@SUM(A1)", "-2+3", "-12.5", "+44", "-", "a=b"]
    sites = points([(row, 0) for row in range(7)], name=texts)
    written, log = write(tool, str(tmp_path / "out.csv"), INPUT=sites, INPUT_FIELD="name")
    rows = csv.DictReader((tmp_path / written).read_text(encoding="utf-8").splitlines())
    assert {row.get("name") or row["input_id"] for row in rows} == set(texts)
    assert [warning.partition("or @: ")[2].partition(".")[0] for warning in log.warnings] == [str(cells)]


@pytest.mark.parametrize("output", ["out.gpkg", "out.csv", "out.shp", None])
def test_unsaved_features_are_written_like_any_others(output, tmp_path):
    source = QgsVectorLayer(saved(points([(0, 0), (0, 1)], name=["a", "b"]), tmp_path / "in.gpkg"))
    source.startEditing()
    for name in "cd":
        source.addFeature(QgsVectorLayerUtils.createFeature(source, QgsGeometry.fromWkt("Point (0 90)"), {1: name}))
    destination = str(tmp_path / output) if output else "memory:"
    kept = run("meridianarc", INPUT=source, OUTPUT=destination)
    assert dict(zip(kept["name"], kept["fid"])) == {"a": 1, "b": 2, "c": 3, "d": 4}
    paired = run("distancematrix", INPUT=source, INPUT_FIELD="fid", OUTPUT=destination.replace("out.", "pairs."))
    assert sorted(paired["input_id"]) == sorted([1, 2, 3, 4] * 3)
    source.rollBack()
