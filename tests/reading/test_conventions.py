"""What holds for every tool: any CRS, selections, multipoints, unusable rows, names, progress and cancelling."""

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsUnitTypes,
)

from support.reference import degrees_between, geographiclib, metres_between
from support.tools import Log, layer, points, run, table, transformed

MARS = ("3396190", "1/169.894447223612")
CLARKE_IGN = ("6378249.2", "1/293.466021293627")


@pytest.mark.parametrize(
    "crs, geographic, centre, ellipsoid",
    [
        ("EPSG:3857", "EPSG:4326", (179.5, 60), ()),
        ("EPSG:32660", "EPSG:4326", (179.5, -40), ()),
        ("EPSG:3413", "EPSG:4326", (0, 88), ()),
        ("EPSG:3832", "EPSG:4326", (-30, 10), ()),
        ("EPSG:2263", "EPSG:4269", (-74, 41), ("6378137", "1/298.257222101")),  # US feet
        ("EPSG:27700", "EPSG:4277", (-2, 53), ("6377563.396", "1/299.3249646")),
        ("EPSG:7405", "EPSG:4277", (-2, 53), ("6377563.396", "1/299.3249646")),  # with a vertical CRS
        ("EPSG:4807", "EPSG:4275", (2, 47), CLARKE_IGN),  # grads from Paris
        ("EPSG:27572", "EPSG:4275", (2, 47), CLARKE_IGN),
        ("ESRI:104905", "ESRI:104905", (100, 20), MARS),
        ("IAU_2015:49927", "ESRI:104905", (100, 20), MARS),
        ("PROJ:+proj=ob_tran +o_proj=longlat +o_lat_p=40 +lon_0=10 +datum=WGS84", "EPSG:4326", (10, 50), ()),
    ],
)
def test_the_same_answer_in_any_crs(crs, geographic, centre, ellipsoid):
    start, end = centre + np.random.default_rng(12).uniform(-1, 1, (2, 6, 2))
    options = ["-e", *ellipsoid] if ellipsoid else []
    azimuth, _, distance = geographiclib("GeodSolve", np.hstack([start[:, ::-1], end[:, ::-1]]), "-i", *options)
    source = points(transformed(start, geographic, crs), crs, azimuth=azimuth, distance=distance)

    matrix = run("distancematrix", INPUT=source, TARGET=points(end, geographic))
    assert matrix["distance"][::7] == pytest.approx(distance, abs=1e-3)
    assert degrees_between(matrix["azimuth"][::7], azimuth).max() < 1e-6
    moved = run("destination", INPUT=source, AZIMUTH_FIELD="azimuth", DISTANCE_FIELD="distance")
    assert moved.layer.crs() == source.crs()
    assert metres_between(moved["dest_lon"], moved["dest_lat"], *end.T).max() < 1e-3
    assert metres_between(*transformed(moved.xy, crs, geographic).T, *end.T).max() < 1e-3


def test_westward_longitudes_and_planetocentric_latitudes():
    westward = run("distancematrix", INPUT=points([(10, 0), (11, 0)], "IAU_2015:49901"))
    assert westward["azimuth"] == pytest.approx([270, 90])
    geodetic = np.degrees(np.arctan((3396190 / 3376200) ** 2))
    expected = geographiclib("GeodSolve", [(0, 0, geodetic, 0)], "-i", "-e", *MARS)[2]
    assert run("meridianarc", INPUT=points([(100, 45)], "IAU_2015:49902"))["arc"] == pytest.approx(expected, abs=1e-3)


def test_a_second_layer_is_shifted_to_the_first_ones_datum():
    """At Greenwich, OSGB 1936 and WGS 84 differ by over 100 m."""
    same_place = transformed([(0, 51.5)], "EPSG:4277", "EPSG:4326")
    result = run("distancematrix", INPUT=points([(0, 51.5)], "EPSG:4277"), TARGET=points([*same_place, (0, 51.5)]))
    assert result["distance"][0] < 0.01
    assert result["distance"][1] > 100


def test_layers_on_different_planets_are_refused():
    with pytest.raises(QgsProcessingException, match="planet"):
        run("distancematrix", INPUT=points([(0, 0)]), TARGET=points([(0, 0)], "ESRI:104905"))


def test_the_projects_ellipsoid_and_units_have_no_effect():
    context = QgsProcessingContext()
    context.setEllipsoid("EPSG:7001")
    context.setDistanceUnit(QgsUnitTypes.DistanceUnit.DistanceFeet)
    result = run("meridianarc", context=context, INPUT=points([(0, 90)]))
    assert result["arc"] == pytest.approx([10001965.729], abs=1e-3)


def test_selected_features_only(qgis_new_project):
    source = points([(0, 0), (0, 1), (0, 2)], n=[1, 2, 3])
    QgsProject.instance().addMapLayer(source)
    source.selectByIds([1, 3])
    result = run("distancematrix", INPUT=QgsProcessingFeatureSourceDefinition(source.id(), True), INPUT_FIELD="n")
    assert (result["input_id"], result.warnings) == ([1, 3], "")


def test_each_member_of_a_multipoint_counts():
    source = layer(["MultiPoint (0 0, 0 90)", "MultiPoint (0 -90)"], name=["two", "one"])
    arcs = run("meridianarc", INPUT=source)
    assert arcs["name"] == ["two", "two", "one"]
    assert arcs.xy.tolist() == [[0, 0], [0, 90], [0, -90]]
    assert run("distancematrix", INPUT=source, INPUT_FIELD="name")["input_id"] == ["two"] * 4 + ["one"] * 2


def test_unusable_rows_are_kept_or_left_out_with_one_warning_per_cause():
    source = layer(["Point (0 0)", None, "Point EMPTY", "Point (10 100)", "Point (500000 4000000)", "Point (1 0)"])
    kept, paired = run("meridianarc", INPUT=source), run("distancematrix", INPUT=source)
    assert kept["arc"] == [0, None, None, None, None, 0]
    assert paired["input_id"] == [1, 6]
    for result in (kept, paired):
        assert result.problems == 4
        no_geometry, swapped, metres = result.log.warnings
        assert "2 rows: there is no geometry (first ids: 2, 3)" in no_geometry
        assert "swapped" in swapped
        assert "metres" in metres


@pytest.mark.parametrize(
    "make, message",
    [
        (lambda: points([(500000, 4000000)]), "no row can be used.*metres"),
        (lambda: points([(35, 139)]), "no row can be used.*swapped"),
        (lambda: points([(1e9, 1e9)], "EPSG:32632"), "no row can be used.*outside"),
        (lambda: points([(0, 0)], ""), "has no CRS"),
        (lambda: table(lon=[1.0], lat=[2.0]), "geodesy:importcoordinates"),
        (lambda: layer(["LineString (0 0, 1 1)"]), "not a point"),
        (lambda: points([(0, 0)], "EPSG:4978"), "neither geographic nor projected"),
    ],
)
@pytest.mark.parametrize("tool", ["distancematrix", "meridianarc"])
def test_a_layer_that_cannot_be_used_fails_with_the_cause(tool, make, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(tool, INPUT=make())


def test_an_empty_target_layer():
    options = {"INPUT": points([(0, 0)]), "TARGET": points([]), "NEAREST_POINTS": 1}
    assert len(run("distancematrix", **options)) == 0
    assert run("distancematrix", **options, MATRIX_TYPE=2)["count"] == [0]


def test_names_that_are_taken_get_a_number():
    result = run("meridianarc", INPUT=points([(0, 0)], ARC=["mine"], arc_2=["too"]))
    assert dict(zip(result.names, result.features[0].attributes())) == {"ARC": "mine", "arc_2": "too", "arc_3": 0}


def test_progress_rises_in_steps_over_many_batches():
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    result = run("meridianarc", log, INPUT=points([(0, 0)] * 22_000, n=range(22_000)))
    assert result["n"] == list(range(22_000))
    assert seen == sorted(seen)
    assert np.diff([0, *seen, 100]).max() < 25


def test_a_row_without_id_is_named_by_its_feature_id():
    sites = layer(["Point (0 0)", "Point (1 0)", None, None], name=["a", "b", None, "d"])
    assert "(first ids: $id=3, d)" in run("distancematrix", INPUT=sites, INPUT_FIELD="name").warnings


def test_the_log_says_what_was_given_and_not_used():
    result = run("rangerings", INPUT=points([(0, 0)], r=[5.0]), RADIUS=9, RADIUS_FIELD="r", SEMI_MAJOR=6371000)
    assert result["radius"] == [5]
    assert any(line.startswith("The field 'r' is used, and 'Radius") for line in result.log.infos)
    assert "(SEMI_MAJOR) is ignored, because the Earth model is not Custom" in result.warnings
    assert "INVERSE_FLATTENING" not in result.warnings


def test_a_numpy_number_is_its_value():
    assert run("rangerings", INPUT=points([(0, 0)]), RADIUS=np.float64(5))["radius"] == [5]


def test_a_pair_without_ids_is_named_by_its_feature_ids():
    stations = points([(0, 0), (1, 0)], name=[None, "b"], a=[90.0, 90.0])
    result = run("bearingintersections", INPUT=stations, INPUT_FIELD="name", AZIMUTH_FIELD="a")
    assert "(id: $id=1 & b)" in result.warnings


def test_with_its_defaults_a_run_names_only_the_ellipsoid():
    result = run("measure", INPUT=layer(["LineStringZ (7 47 100, 7.1 47 200)"]))
    assert result.log.infos[:-1] == ["Ellipsoid: WGS 84."]  # Processing adds a line of its own.


def test_an_ellipsoid_that_is_no_earth_model_is_given_with_its_figures():
    result = run("meridianarc", INPUT=points([(7, 47)], "EPSG:4149"))
    assert result.log.infos[0] == "Ellipsoid: Bessel 1841 (a = 6377397.155 m, 1/f = 299.1528128)"
