"""Every tool, from and to the usual formats."""

import csv
import json
import sqlite3

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from geodesy_toolbox.processing_provider.writing import writer
from geodesy_toolbox.processing_provider.writing.formats.csv_text import csv_lines
from support.every_tool import every_tool_with_input, every_vector_tool, every_vector_tool_with_input
from support.tools import layer, points, read, run, saved

FORMATS = ["gpkg", "shp", "geojson", "csv"]
AWKWARD_TEXT = [
    "007",
    "a,b",
    'say "x"',
    "two\nlines",
    "semi;colon",
    "tab\t",
    " edge ",
    "100%s",
    "Zoë",
    "'); DROP TABLE t;--",
]


@every_vector_tool
@pytest.mark.parametrize("output", [*FORMATS, None])
@pytest.mark.parametrize("source", FORMATS)
def test_from_and_to(example, source, output, tmp_path):
    path = example.geometries and saved(example.layer(), tmp_path / f"in.{source}")
    destination = str(tmp_path / f"out.{output}") if output else "TEMPORARY_OUTPUT"
    example.check(run(example.tool, **example.parameters(path), OUTPUT=destination))
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("output", FORMATS)
def test_a_coordinate_file_to_each_format(output, tmp_path):
    (tmp_path / "in.tsv").write_text("code\tlon\tlat\n007\t1,5\t2 S\n")
    result = run("importcoordinates", FILE=str(tmp_path / "in.tsv"), OUTPUT=str(tmp_path / f"out.{output}"))
    assert (result["code"], result.xy.tolist()) == (["007"], [[1.5, -2]])


@every_tool_with_input
def test_filters_and_selections(example, tmp_path, qgis_new_project):
    source = QgsVectorLayer(saved(example.layer(example.geometries * 2), tmp_path / "in.gpkg"))
    QgsProject.instance().addMapLayer(source)
    source.selectByIds([1, 2])
    example.check(run(example.tool, **example.parameters(QgsProcessingFeatureSourceDefinition(source.id(), True))))
    source.setSubsetString("fid < 3")
    example.check(run(example.tool, **example.parameters(source)))


@every_vector_tool_with_input
def test_null_and_empty_geometries(example):
    empty = f"{example.geometries[0].split()[0]} EMPTY"
    result = run(example.tool, **example.parameters(example.layer([*example.geometries, None, empty])))
    leaves_them_out = "code" not in result.names or example.tool == "extractwithindistance"
    assert (len(result), result.problems) == (example.rows + (0 if leaves_them_out else 2), 2)


@every_vector_tool_with_input
def test_an_empty_layer_gives_an_empty_output(example, tmp_path):
    source = example.layer()
    source.dataProvider().truncate()
    result = run(example.tool, **example.parameters(source), OUTPUT=str(tmp_path / "out.gpkg"))
    assert (len(result), result.problems) == (0, 0)
    assert example.field in result.names


@pytest.fixture
def mixed(tmp_path):
    line = {"type": "LineString", "coordinates": [[170, 0], [-170, 0]]}
    shapes = [
        line,
        {"type": "Polygon", "coordinates": [[[0, 0, 5], [1, 0, 5], [1, 1, 5], [0, 0, 5]]]},
        {"type": "Point", "coordinates": [0, 90]},
        {"type": "GeometryCollection", "geometries": [line]},
        None,
    ]
    features = [{"type": "Feature", "properties": {}, "geometry": shape} for shape in shapes]
    (tmp_path / "mixed.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(tmp_path / "mixed.geojson")


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "out.gpkg", "out.shp"])
@pytest.mark.parametrize("tool, field", [("measure", "length"), ("densify", None), ("meridianarc", "arc")])
def test_mixed_geometries_lose_no_row(mixed, tool, field, output, tmp_path):
    result = run(tool, INPUT=mixed, OUTPUT=output if output.isupper() else str(tmp_path / output))
    assert len(result) == 5
    answered = (
        [value is not None for value in result[field]] if field else [not each.isEmpty() for each in result.geometries]
    )
    assert answered[2 if tool == "meridianarc" else 0]
    assert result.problems == answered.count(False)


@pytest.mark.parametrize(
    "name", ["a.json", "a.b.fgb", "a.GPKG", "a.sqlite", "a.sqlite|layername=b", "a.xlsx", "a.gml", "a.tab"]
)
def test_other_formats_are_written_under_the_name_given(name, tmp_path):
    result = run("meridianarc", INPUT=points([(0, 90)]), OUTPUT=str(tmp_path / name))
    assert result.layer.source() == str(tmp_path / name)
    assert result["arc"] == pytest.approx([10001965.729], abs=1e-3)
    assert name == "a.xlsx" or result.xy.tolist() == [[0, 90]]


def test_a_geopackage_point_with_three_rings_gives_three_rows(tmp_path):
    source = saved(points([(0, 0)], name=["a"]), tmp_path / "in.gpkg")
    result = run("rangerings", INPUT=source, RADIUS=1, RINGS=3, OUTPUT=str(tmp_path / "out.gpkg"))
    assert (result.names, result["ring"]) == (["fid", "name", "ring", "radius"], [1, 2, 3])


def test_fields_named_like_a_geopackages_own_keep_their_values(tmp_path):
    source = points([(0, 0), (1, 1)], fid=["x", "x"], geom=[1, 2])
    result = run("meridianarc", INPUT=source, OUTPUT=str(tmp_path / "out.gpkg"))
    assert (result["fid_2"], result["geom_2"]) == (["x", "x"], [1, 2])


def test_names_are_unique_within_a_shapefiles_ten_bytes(tmp_path):
    source = points([(0, 0)], elevation=[1], größenordnung_a=[2], größenordnung_b=[3])
    result = run("lookangles", INPUT=source, SATELLITE_LON="0", OUTPUT=str(tmp_path / "out.shp"))
    assert (result["elevatio_2"], result["größenor"], result["größen_2"]) == ([90], [2], [3])


def test_text_too_long_for_a_shapefile_fails_the_run(tmp_path):
    with pytest.raises(QgsProcessingException, match="'note' is longer"):
        run("meridianarc", INPUT=points([(0, 0)], note=["é" * 128]), OUTPUT=str(tmp_path / "out.shp"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("extension", ["csv", "gpkg"])
@pytest.mark.parametrize("ids", [[*AWKWARD_TEXT, None, ""], [-5, 0, None, 2**31 - 1], [0.1, 1e20, None, 1 / 3]])
@pytest.mark.parametrize(
    "options", [{}, {"NEAREST_POINTS": 2}, {"MATRIX_TYPE": 1}, {"MATRIX_TYPE": 2, "MAX_DISTANCE": 0}]
)
def test_bulk_and_sink_write_the_same(extension, ids, options, tmp_path, monkeypatch):
    source = points([(row // 2, 0.1 * (row // 2)) for row in range(len(ids) * 3 - 1)], name=(ids * 3)[:-1])

    def written(folder):
        path = tmp_path / folder / f'o"ut.{extension}'
        run("distancematrix", INPUT=source, INPUT_FIELD="name", OUTPUT=str(path), **options)
        if extension == "csv":
            return path.read_bytes(), path.with_suffix(".csvt").read_bytes()
        database = sqlite3.connect(path)
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        dated = 'INSERT INTO "gpkg_contents"'
        dump = sorted(line for line in database.iterdump() if not line.startswith(dated))
        database.close()
        return dump, read(path).layer.featureCount()

    with monkeypatch.context() as patch:
        patch.setattr(writer.Sink, "write", None)
        bulk = written("bulk")
    monkeypatch.setattr(writer, "is_plain", lambda fields: False)
    assert bulk == written("sink")


def test_bulk_numbers_are_rounded_as_printf_rounds_them():
    rng = np.random.default_rng(21)
    anything = rng.choice([-1, 1, 1, 1], 100_000) * 10 ** rng.uniform(-6, 17, 100_000)
    halves = (rng.integers(10**14, 10**15, 50_000) + 0.5) / 10.0 ** rng.integers(6, 15, 50_000)
    round_ones = np.concatenate(
        [10.0 ** np.arange(16), rng.integers(0, 10**9, 5000) / 10.0 ** rng.integers(0, 9, 5000)]
    )
    values = np.concatenate([anything, halves, round_ones, np.nextafter(round_ones, 0), [0, -0.0]])
    assert b"".join(csv_lines([values])).decode().splitlines() == [f"{value:.15g}" for value in values]


def test_a_bulk_geopackage_is_valid(tmp_path):
    from osgeo_utils.samples.validate_gpkg import check

    path = str(tmp_path / "out.gpkg")
    run("distancematrix", INPUT=points([(lon, 0) for lon in range(40)]), OUTPUT=path)
    assert not check(path, abort_at_first_error=False)
    dataset = gdal.OpenEx(path)
    assert dataset.GetLayer(0).GetFeatureCount() == 40 * 39


@pytest.mark.parametrize("extension", ["csv", "gpkg"])
def test_a_bulk_table_feeds_the_next_step_of_a_model(extension, tmp_path):
    import processing

    value, model = QgsProcessingModelChildParameterSource.fromStaticValue, QgsProcessingModelAlgorithm("bulk")
    matrix = QgsProcessingModelChildAlgorithm("geodesy:distancematrix")
    matrix.setChildId("matrix")
    matrix.addParameterSources("INPUT", [value(saved(points([(0, 0), (1, 0), (3, 0)]), tmp_path / "in.gpkg"))])
    matrix.setModelOutputs({"table": model_output("matrix", "table")})
    near = QgsProcessingModelChildAlgorithm("native:extractbyexpression")
    near.setChildId("near")
    near.addParameterSources("INPUT", [QgsProcessingModelChildParameterSource.fromChildOutput("matrix", "OUTPUT")])
    near.addParameterSources("EXPRESSION", [value("distance < 200000")])
    near.setModelOutputs({"pairs": model_output("near", "pairs")})
    for step in (matrix, near):
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()

    paths = {"table": str(tmp_path / f"all.{extension}"), "pairs": str(tmp_path / "near.gpkg")}
    processing.run(model, {each.name(): paths[each.description()] for each in model.destinationParameterDefinitions()})
    assert len(read(paths["table"])) == 6
    assert read(paths["pairs"])["distance"] == pytest.approx([111319.491] * 2, abs=1e-3)


def model_output(step, name):
    output = QgsProcessingModelOutput(name, name)
    output.setChildId(step)
    output.setChildOutputName("OUTPUT")
    return output


@pytest.mark.parametrize("extension", ["csv", "gpkg"])
def test_users_text_stays_text_in_column_names(extension, tmp_path):
    names = [text for text in AWKWARD_TEXT if text.isprintable() and text == text.strip()]
    targets = points([(1, 0)] * len(names), name=names)
    options = {"TARGET_FIELD": "name", "MATRIX_TYPE": 1, "CELL_VALUE": 1, "OUTPUT": str(tmp_path / f"out.{extension}")}
    result = run("distancematrix", INPUT=points([(0, 0)]), TARGET=targets, **options)
    assert result.features[0].attributes()[-len(names) :] == [90] * len(names)
    assert (len(result), result["007"]) == (1, [90])
    if extension == "csv":  # GDAL 3.6 misreads quotes within a header, though it writes them correctly.
        assert next(csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()))[1:] == names
    else:
        assert result.names[2:] == names


def test_ids_of_other_types_keep_them(tmp_path):
    source = layer(["Point (0 0)", "Point (1 0)"], day=["2026-01-02", "2026-03-04"])
    dated = QgsVectorLayer(saved(source, tmp_path / "in.geojson"))
    result = run("distancematrix", INPUT=dated, INPUT_FIELD="day", OUTPUT=str(tmp_path / "out.gpkg"))
    assert [day.toString("yyyy-MM-dd") for day in result["target_id"]] == ["2026-03-04", "2026-01-02"]
    assert run("distancematrix", INPUT=dated, INPUT_FIELD="day", MATRIX_TYPE=1).names[1:] == [
        "2026-01-02",
        "2026-03-04",
    ]


@pytest.mark.parametrize("output", [*FORMATS, None])
def test_nested_values_are_kept_as_json(output, tmp_path):
    rows = [{"tags": {"name": "Zoë", "old": None, "n": [1]}}, {"tags": None}]
    features = [
        {"type": "Feature", "properties": row, "geometry": {"type": "Point", "coordinates": [0, 0]}} for row in rows
    ]
    (tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    destination = str(tmp_path / f"out.{output}") if output else "memory:"
    nested, empty = run("meridianarc", INPUT=str(tmp_path / "in.geojson"), OUTPUT=destination)["tags"]
    assert (json.loads(nested) if isinstance(nested, str) else nested) == rows[0]["tags"]
    assert not empty


def test_a_25d_shapefile_keeps_its_heights(tmp_path):
    result = run("densify", INPUT=saved(layer(["LineStringZ (0 0 5, 1 0 5)"]), tmp_path / "in.shp"))
    assert QgsWkbTypes.hasZ(result.layer.wkbType())
    assert {vertex.z() for vertex in result.geometries[0].vertices()} == {5}
