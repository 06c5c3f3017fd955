"""One result as the next tool's input, and results in a project that is in use."""

import json

import pytest
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsVectorLayer, QgsWkbTypes

from geodesy_toolbox.processing_provider.declaring import MEASURING, About, Column, Tool, declare
from geodesy_toolbox.processing_provider.writing import Output
from support.showing import labels, loaded
from support.tools import Log, lines, points, run, saved

ROUTE = {"START": "0N 0E", "END": "0N 1E", "UNITS": 1}


@pytest.mark.parametrize("output", ["memory:", "out.gpkg", "out.shp", "out.csv"])
def test_the_only_warning_says_which_field_holds_the_answer(output, tmp_path):
    route = run("route", **ROUTE).layer
    destination = output if ":" in output else str(tmp_path / output)
    posts = run("pointsalong", INPUT=route, DISTANCE=50, UNITS=1, OUTPUT=destination)
    assert posts.log.warnings == ["Some field names were already taken: Course is in 'azimuth_2', not 'azimuth'."]
    assert not run("densify", INPUT=route, OUTPUT=destination).warnings


def test_an_answer_gives_way_to_a_joined_field():
    result = run("nearest", INPUT=points([(0, 0)], a=[1]), INPUT_2=points([(1, 0)], a=[2], distance=[7.0]))
    assert (result["distance"], result["distance_2"]) == ([7], [pytest.approx(111319.491)])
    assert result.log.warnings == ["Some field names were already taken: Distance is in 'distance_2', not 'distance'."]


def test_a_post_is_labelled_with_its_own_distance_alone(project):
    line = lines([[(0, 0), (0.005, 0)]], along=[-1.0])
    posts = loaded(project, "pointsalong", INPUT=line, DISTANCE=0.25, UNITS=1)
    assert labels(posts) == ["0 km", "0.25 km", "0.5 km", "0.557 km"]


@pytest.mark.parametrize("units, label", [(0, "111319 m"), (1, "111.319 km")])
def test_a_route_is_labelled_with_its_length(units, label, project):
    (shown,) = labels(loaded(project, "route", **{**ROUTE, "UNITS": units}))
    assert shown.replace(",", "") == label


def test_lines_without_a_style_of_their_own_get_the_plain_one(project):
    measured = loaded(project, "measure", INPUT=lines([[(0, 0), (1, 0)]]))
    matrix = loaded(project, "distancematrix", INPUT=points([(0, 0), (1, 0)]), DRAW_LINES=True)
    assert {layer.renderer().symbol().color().name() for layer in (measured, matrix)} == {"#1f5fa8"}


def test_a_result_is_loaded_though_a_table_of_the_file_it_replaces_was(project, tmp_path):
    import processing

    path = saved(points([(0, 0)]), tmp_path / "res.gpkg", "old")
    project.addMapLayer(QgsVectorLayer(f"{path}|layername=old", "Old"))
    log = Log()
    processing.runAndLoadResults("geodesy:route", {**ROUTE, "OUTPUT": path}, feedback=log)
    (result,) = (layer for layer in project.mapLayers().values() if layer.isValid())
    assert [feature["distance"] for feature in result.getFeatures()] == [pytest.approx(111.319491)]
    assert "The layer 'Old' has lost its data" in log.warnings[0]


SHAPES = ["Point (1 2)", "LineString (0 0, 1 1)"]


class Mixer(Tool):
    about = About("mixer", "Mixer", MEASURING, "", "", "")

    def parameters(self):
        return [declare.output("Shapes", declare.ANY_GEOMETRY)]

    def execute(self, job):
        output = Output(job, [Column("n")], geometry=QgsWkbTypes.Type.Unknown, crs=points([(0, 0)]).crs())
        output.write({"n": [1.0, 2.0]}, [QgsGeometry.fromWkt(wkt).asWkb().data() for wkt in SHAPES])


def test_a_temporary_result_holds_mixed_geometries():
    import processing

    result = processing.run(Mixer().create(), {"OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
    found = [feature.geometry().asWkt() for feature in result.getFeatures()]
    assert found == [f"GeometryCollection ({shape})" for shape in SHAPES]


@pytest.mark.parametrize("output", ["memory:", "out.gpkg"])
def test_values_of_every_type_arrive_as_they_are(output, tmp_path):
    """The second row is NULL throughout. A feature id beyond 32 bits is no key for its repeats."""
    values = {"big": 2**53 + 1, "small": -3, "real": 0.1, "flag": True, "text": "007"}
    shape = {"type": "Point", "coordinates": [0, 0]}
    rows = [
        {"type": "Feature", "id": 2**40 + at, "geometry": shape, "properties": row}
        for at, row in enumerate([values, {}])
    ]
    (source := tmp_path / "in.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": rows}))
    destination = output if ":" in output else str(tmp_path / output)
    result = run(
        "nearest",
        INPUT=str(source),
        INPUT_2=QgsVectorLayer(str(source)).materialize(QgsFeatureRequest()),
        PREFIX="to_",
        NEIGHBORS=2,
        OUTPUT=destination,
    )
    for name, value in values.items():
        assert (result[name], result[f"to_{name}"]) == ([value, value, None, None], [value, None] * 2)
