"""Extract, select and count within a true distance, and clusters."""

import sys
from itertools import product

import numpy as np
import pytest
from algorithms.test_nearest_properties import KINDS, SCENES, layer_of, random_features
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProperty,
    QgsRenderContext,
    QgsVectorLayer,
)

from geodesy_toolbox.processing_provider.algorithms.dbscan import _by_cluster
from support import brute_force
from support.examples import DEGREE
from support.reference import reference_columns, reference_rows
from support.tools import Log, Result, layer, points, read, run, saved, transformed

EXTRACT, COUNT, SELECT = (f"geodesy:{verb}withindistance" for verb in ("extract", "count", "select"))
BIGQUERY_SPHERE = {"SEMI_MAJOR": np.degrees(111_195.10117748393).item(), "INVERSE_FLATTENING": 0}


def on_the_equator(*longitudes, **columns):
    return points([(lon, 0) for lon in longitudes], n=range(len(longitudes)), **columns)


def process(tool, parameters, log=None):
    import processing

    return processing.run(tool, parameters, feedback=log or Log())


def select(source, log=None, **parameters):
    process(SELECT, {"INPUT": source, **parameters}, log)
    return sorted(feature["n"] for feature in source.selectedFeatures())


@pytest.fixture(scope="module")
def airports():
    return points(zip(*reference_columns("airports.csv", "lon", "lat")))


@pytest.fixture(params=["with SciPy", "without SciPy"])
def scipy_or_not(request, monkeypatch):
    if request.param == "without SciPy":
        for name in ("scipy", "scipy.spatial"):
            monkeypatch.setitem(sys.modules, name, None)


def test_the_airports_within_100_km_of_each(airports, scipy_or_not):
    (expected,) = reference_columns("airports_clusters.csv", "others_within_100km")
    given = {"INPUT": airports, "REFERENCE": airports, "DISTANCE": 100, "UNITS": 1}
    assert run(COUNT, **given)["count"] == expected.tolist()
    assert len(run(EXTRACT, **given)) == np.count_nonzero(expected)


def test_the_clusters_of_airports(airports, scipy_or_not):
    cluster, is_core = reference_columns("airports_clusters.csv", "cluster", "core")
    result = run("dbscan", INPUT=airports, EPS=100, UNITS=1)
    found = result.numbers("CLUSTER_ID")
    assert result.outputs["NUM_CLUSTERS"] == 210
    assert np.isnan(found).tolist() == (cluster == -1).tolist()
    assert len(set(zip(found[is_core == 1], cluster[is_core == 1]))) == 210
    assert "Clusters: 210. Points in them: 3928 of 7698." in "".join(result.log.infos).replace(",", "")
    cores = run("dbscan", INPUT=airports, EPS=100_000, **{"DBSCAN*": True}).numbers("CLUSTER_ID")
    assert np.isfinite(cores).tolist() == (is_core == 1).tolist()


def test_bigquerys_answers():
    rows = [row for row in reference_rows("bigquery_geography.csv") if row["operation"] in ("Intersects", "DWithin")]
    custom = QgsApplication.processingRegistry().algorithmById(COUNT).parameterDefinition("EARTH_MODEL").options()
    sphere = {"EARTH_MODEL": custom.index("Custom"), **BIGQUERY_SPHERE}
    assert len(rows) > 40
    for row in rows:
        given = {"INPUT": layer([row["a"]]), "REFERENCE": layer([row["b"]]), "DISTANCE": row["number"] or 0}
        expected = int(row["answer"] == "True")
        assert len(run(EXTRACT, **given, **sphere)) == expected, row
        assert run(COUNT, **given, **sphere)["count"] == [expected], row


@pytest.mark.parametrize("scene", ["date line", "pole"])
@pytest.mark.parametrize(("kind", "reference_kind"), product(KINDS, KINDS))
def test_every_pairing_agrees_with_brute_force(kind, reference_kind, scene):
    rng = np.random.default_rng([38, KINDS.index(kind), KINDS.index(reference_kind)])
    centre, _, scatter = SCENES[scene]
    centre = (centre[0], -centre[1]) if kind == reference_kind else centre  # the south pole too
    features, others = (random_features(rng, each, centre, scatter, 5) for each in (kind, reference_kind))
    matrix = brute_force.distances(features, others)
    source, reference = layer_of(kind, features), layer_of(reference_kind, others)
    for limit in (0, np.median(matrix.min(axis=1)).item() + 0.001, np.median(matrix).item() + 0.001):
        given = {"INPUT": source, "REFERENCE": reference, "DISTANCE": limit}
        assert run(COUNT, **given)["count"] == (matrix <= limit).sum(axis=1).tolist()
        near = np.flatnonzero(matrix.min(axis=1) <= limit) + 1
        expected = [source.getGeometry(each).asWkb() for each in near.tolist()]
        assert [each.asWkb() for each in run(EXTRACT, **given).geometries] == expected


def test_the_other_rows_go_to_the_second_output_with_those_that_are_unusable():
    source = layer(["PointZ (179.5 0 7)", "PointZ (170 0 8)", None], n=[0, 1, 2])
    near = run(EXTRACT, INPUT=source, SITE="0N 179.5W", DISTANCE=112, UNITS=1, FAIL_OUTPUT="TEMPORARY_OUTPUT")
    assert near.names == ["n"]
    assert [each.asWkb() for each in near.geometries] == [source.getGeometry(1).asWkb()]
    assert Result(near.outputs["FAIL_OUTPUT"], 0, Log())["n"] == [1, 2]
    assert near.problems == 1
    assert "Features within the distance: 1 of 3." in near.log.infos


def test_a_distance_for_each_row():
    source = on_the_equator(1, 1, 1, 1, reach=[DEGREE + 1e-3, DEGREE - 1e-3, -1.0, None])
    result = run(COUNT, INPUT=source, REFERENCE=on_the_equator(0), DISTANCE=QgsProperty.fromField("reach"))
    assert result["count"] == [1, 0, None, None]
    assert result.problems == 2


def test_the_sum_of_weights():
    towns = on_the_equator(0, 0.1, 0.2, 0.3, 50, people=["10", "2.5", None, "many", "7"])
    result = run(COUNT, INPUT=on_the_equator(0, 90), REFERENCE=towns, DISTANCE=1e5, WEIGHT_FIELD="people")
    assert result["count"] == [3, 0]
    assert result["sum"] == [12.5, 0]
    assert "adds nothing to the sum (id: 3)" in result.warnings
    assert "cannot be read as a number" in result.warnings


def test_a_line_is_not_near_itself_and_sums_the_others():
    roads = layer(["LineString (0 0, 1 0)", "LineString (1 0, 2 0)", "LineString (5 0, 6 0)"], lanes=[1, 2, 4])
    assert run(COUNT, INPUT=roads, REFERENCE=roads, DISTANCE=0, WEIGHT_FIELD="lanes")["sum"] == [2, 1, 0]


def test_a_copy_of_the_input_is_warned_of():
    result = run(COUNT, INPUT=on_the_equator(0, 5), REFERENCE=on_the_equator(0, 5), DISTANCE=1)
    assert result["count"] == [1, 1]
    assert "near themselves" in result.warnings


def test_an_empty_reference_is_near_nothing():
    result = run(COUNT, INPUT=on_the_equator(0), REFERENCE=points([]), DISTANCE=1e9)
    assert result["count"] == [0]
    assert "has no features" in result.warnings


def test_a_place_or_a_reference_is_needed():
    with pytest.raises(QgsProcessingException, match=r"Give either .*REFERENCE.* or .*SITE"):
        run(EXTRACT, INPUT=on_the_equator(0), DISTANCE=1)


def test_a_place_lies_where_qgis_draws_it_on_the_layers_datum():
    ((x, y),) = transformed([(-0.46, 51.47)], "EPSG:4326", "EPSG:27700").tolist()
    source = points([(x, y), (x + 0.1, y)], "EPSG:27700", n=[0, 1])
    assert select(source, SITE="51.47N 0.46W", DISTANCE=0.01) == [0]
    assert select(source, SITE=f"{x + 0.1},{y} [EPSG:27700]", DISTANCE=0) == [1]
    assert select(source, REFERENCE=points([(-0.46, 51.47)]), DISTANCE=0.01) == [0]


def test_a_place_on_mars():
    assert select(points([(1, 0), (2, 0)], "ESRI:104905", n=[0, 1]), SITE="0N 0E", DISTANCE=60_000) == [0]


@pytest.mark.parametrize(("method", "expected"), enumerate([[0, 1], [0, 1, 2], [1], [2]]))
def test_the_four_ways_to_select(method, expected):
    source = on_the_equator(179.9, -179.9, 10, 20)
    source.selectByIds([2, 3])
    assert select(source, SITE="0N 180E", DISTANCE=20_000, METHOD=method) == expected


def test_selecting_sees_edits_that_are_not_saved():
    source = on_the_equator(0, 0, 50)
    source.startEditing()
    source.deleteFeature(1)
    source.changeGeometry(3, QgsGeometry.fromWkt("Point (0.1 0)"))
    new = QgsFeature(source.fields())
    new.setAttributes([3])
    new.setGeometry(QgsGeometry.fromWkt("Point (60 0)"))
    source.addFeature(new)
    assert select(source, REFERENCE=source, DISTANCE=20_000) == [1, 2]
    assert select(source, SITE="0N 60E", DISTANCE=0) == [3]
    assert source.isModified()


@pytest.mark.parametrize("percent", [10, 100])
def test_cancel_leaves_the_selection(percent):
    source, log = on_the_equator(0, 50), Log()
    source.selectByIds([2])
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    with pytest.raises(QgsProcessingException):
        select(source, log, SITE="0N 0E", DISTANCE=1)
    assert source.selectedFeatureIds() == [2]


def test_the_next_step_of_a_model_gets_the_selection(tmp_path):
    def step(name, tool, **sources):
        child = QgsProcessingModelChildAlgorithm(tool)
        child.setChildId(name)
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        return child

    sources, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("model")
    given = {"INPUT": saved(on_the_equator(0, 50), tmp_path / "in.gpkg"), "SITE": "0N 50E", "DISTANCE": 1}
    model.addChildAlgorithm(step("a", SELECT, **{name: sources.fromStaticValue(each) for name, each in given.items()}))
    saving = step("b", "native:saveselectedfeatures", INPUT=sources.fromChildOutput("a", "OUTPUT"))
    output = QgsProcessingModelOutput("out")
    output.setChildOutputName("OUTPUT")
    saving.setModelOutputs({"out": output})
    model.addChildAlgorithm(saving)
    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    process(model, {destination.name(): str(tmp_path / "out.gpkg")})
    assert read(tmp_path / "out.gpkg")["n"] == [1]


def test_clusters_count_each_member_of_a_multipoint_and_keep_unusable_rows():
    source = layer(["MultiPoint (0 90, 120 89.9)", None, "MultiPoint (5 5, -120 89.9)"], n=[0, 1, 2])
    result = run("dbscan", INPUT=source, EPS=12_000, MIN_SIZE=3)
    assert result["n"] == [0, 0, 1, 2, 2]
    assert result["CLUSTER_ID"] == [1, 1, None, None, 1]
    assert result["CLUSTER_SIZE"] == [3, 3, None, None, 3]
    assert result.problems == 1


@pytest.mark.parametrize(
    "most, classes", [(0, ["0"]), (1, ["0", "1"]), (5, ["0", "1", "2 \u2013 3", "4 \u2013 5"])], ids=str
)
def test_counts_are_stored_with_classes_up_to_the_highest(tmp_path, most, classes):
    file, reference = str(tmp_path / "counted.gpkg"), on_the_equator(90, *[0] * most)
    run(COUNT, INPUT=on_the_equator(0, 10), REFERENCE=reference, DISTANCE=1, OUTPUT=file)
    counted = QgsVectorLayer(file)
    assert [each.label() for each in counted.renderer().ranges()] == classes


def test_each_cluster_is_drawn_in_its_own_colour_and_noise_in_grey():
    result = run("dbscan", INPUT=on_the_equator(*range(20), *range(20), 50), EPS=1, MIN_SIZE=2)
    _by_cluster(result.layer, {"CLUSTER_ID": "CLUSTER_ID"})
    renderer, context = result.layer.renderer(), QgsRenderContext()
    context.setExpressionContext(result.layer.createExpressionContext())
    renderer.startRender(context, result.layer.fields())
    colours = []
    for feature in result.features:
        context.expressionContext().setFeature(feature)
        dot = renderer.symbolForFeature(feature, context).symbolLayer(0)
        fill = dot.Property.PropertyFillColor
        colours.append(
            dot.dataDefinedProperties().valueAsColor(fill, context.expressionContext(), dot.color())[0].name()
        )
    renderer.stopRender(context)
    assert len(set(colours[:40])) == 20
    assert colours[40] == "#999999"
