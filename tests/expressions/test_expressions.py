from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsExpressionFunction,
    QgsProject,
)

from geodesy_toolbox.processing_provider.expressions import DEFINITIONS
from support.geometry import parts, segment_lengths
from support.reference import degrees_between, geographiclib, random_places
from support.tools import points, run, transformed


def evaluate(text, source=None):
    source = source or points([(0, 0)])
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(source))
    context.setFeature(next(source.getFeatures()))
    expression = QgsExpression(text)
    value = expression.evaluate(context)
    return expression.parserErrorString() or expression.evalErrorString() or (None if value == NULL else value)


@pytest.mark.parametrize("definition", DEFINITIONS, ids=lambda definition: definition.name)
def test_the_example_in_the_help_is_right(definition):
    text, expected = definition.example.split(" → ")
    assert round(evaluate(text), len(expected.partition(".")[2])) == float(expected)
    function = QgsExpression.Functions()[QgsExpression.functionIndex(definition.name)]
    assert function.group() == "Geodesy"
    assert expected in QgsExpressionFunction.helpText(function)


@pytest.mark.parametrize(
    "text",
    [
        "geodesic_distance(NULL, $geometry)",
        "geodesic_azimuth($geometry, $geometry)",
        "geodesic_destination($geometry, NULL, 1)",
        "geodesic_distance(geom_from_wkt('Point EMPTY'), $geometry)",
        "satellite_azimuth($geometry, 0)",
        "satellite_elevation($geometry, NULL)",
        "parse_angle(NULL)",
    ],
)
def test_null_results(text):
    assert evaluate(text) is None


@pytest.mark.parametrize(
    "text, message",
    [
        ("parse_angle('east of here')", "cannot be read"),
        ("geodesic_azimuth(buffer($geometry, 1), $geometry)", "single point"),
        ("geodesic_distance(5, $geometry)", "Two geometries"),
        ("geodesic_distance(make_point(5, 500), $geometry)", "not a place"),
    ],
)
def test_errors_name_the_cause(text, message):
    assert message in evaluate(text)


@pytest.mark.parametrize("crs", ["EPSG:3832", "PROJ:+proj=laea +lat_0=50 +lon_0=3 +datum=WGS84 +units=ft"])
def test_in_the_field_calculator_points_are_in_the_layers_crs(crs):
    source = points(transformed([(-0.12, 51.5)], "EPSG:4326", crs), crs)
    for formula, expected in (
        ("satellite_elevation($geometry, '28.2E')", 25.40),
        ("geodesic_distance($geometry, geodesic_destination($geometry, 'N 10 E', 12345))", 12345),
    ):
        result = run("native:fieldcalculator", INPUT=source, FIELD_NAME="v", FIELD_TYPE=0, FORMULA=formula)
        assert result["v"] == pytest.approx([expected], abs=0.005)


def test_without_a_crs_it_says_so():
    assert "needs a layer with a CRS" in evaluate("satellite_azimuth($geometry, 5)", points([(0, 0)], ""))


@pytest.mark.parametrize("definition", [each for each in DEFINITIONS if each.needs_frame], ids=lambda each: each.name)
def test_with_a_crs_no_layer_is_needed(definition):
    text, expected = definition.example.split(" → ")
    closing = ")" * (1 if text.startswith(definition.name) else 2)
    value = QgsExpression(f"{text.removesuffix(closing)}, 'EPSG:4326'{closing}").evaluate()
    assert round(value, len(expected.partition(".")[2])) == float(expected)


def test_the_crs_argument_wins_over_the_layers():
    text = "geodesic_distance(make_point(0, 0), make_point(1000, 0), crs:='{}')"
    assert evaluate(text.format("EPSG:3857")) == pytest.approx(1000, abs=1e-6)
    assert "'EPSG:0' is not a known CRS" in evaluate(text.format("EPSG:0"))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832", "ESRI:54009"])
def test_many_rows_agree_with_geodsolve(crs):
    """The first row goes the ordinary way, and the others by the shortcut, but for those that it leaves alone."""
    lon, lat = random_places(np.random.default_rng(5), 50)
    xy = transformed(zip(lon, lat), "EPSG:4326", crs)
    azimuth, _, distance = geographiclib("GeodSolve", [(y, x, lat[-1], lon[-1]) for x, y in zip(lon, lat)], "-i")

    def column(function):
        formula = "{}($geometry, make_point({!r}, {!r}))".format(function, *xy[-1].tolist())
        return run("native:fieldcalculator", INPUT=points(xy, crs), FIELD_NAME="v", FORMULA=formula).numbers("v")

    assert column("geodesic_distance") == pytest.approx(distance, abs=1e-3)
    *azimuths, coincident = column("geodesic_azimuth")
    assert degrees_between(azimuths, azimuth[:-1]).max() < 1e-7
    assert min(azimuths) >= 0
    assert np.isnan(coincident)


def test_the_line_is_cut_at_the_edge_of_its_own_map():
    west, east = parts(evaluate("geodesic_line(make_point(170, 10), make_point(-170, 10))"))
    assert (*west[-1], *east[0]) == pytest.approx((180, 10.152081, -180, 10.152081), abs=1e-6)
    assert segment_lengths(west).max() <= 50e3
    ends = (f"transform(make_point({lon}, 10), 'EPSG:4326', 'EPSG:3832')" for lon in (170, -170))
    assert len(parts(evaluate("geodesic_line({}, {}, 'EPSG:3832')".format(*ends)))) == 1


@pytest.fixture(params=[{}, {"n": [1, 2]}], ids=["same fields", "other fields"])
def outer(request, qgis_new_project):
    """In UTM, at (11 45), beside a layer in degrees."""
    outer = points(transformed([(11, 45)], "EPSG:4326", "EPSG:32632"), "EPSG:32632")
    other = points([(9, 45), (10, 45)], **request.param)
    other.setName("other")
    QgsProject.instance().addMapLayers([outer, other])
    return outer


@pytest.mark.parametrize(
    "call",
    [
        "geodesic_distance($geometry, make_point(11, 45))",
        "geodesic_distance($geometry, geometry(@parent))",
        "geodesic_distance(centroid(geometry(@parent)), centroid($geometry))",
        "geodesic_distance(transform($geometry, 'EPSG:4326', 'EPSG:32632'), geometry(@parent), 'EPSG:32632')",
        "geodesic_distance($geometry, transform(geometry(@parent), 'EPSG:32632', 'EPSG:4326'), 'EPSG:4326')",
        "geodesic_distance(transform(centroid($geometry), 'EPSG:4326', 'EPSG:32632'), geometry(@parent))",
        "geodesic_distance(transform($geometry, 'EPSG:4326', 'EPSG:4326'), make_point(11, 45))",
        "geodesic_distance($geometry, transform(geometry(@parent), 'EPSG:32632', 'EPSG:4326'))",
        "geodesic_distance(transform($geometry, 'EPSG:4326', 'EPSG:3857'), geometry(@parent))",
        "geodesic_distance(transform($geometry, layer_property('other', 'crs'), @layer_crs), geometry(@parent))",
        "geodesic_distance($geometry, transform(geometry(@parent), 'EPSG:32632', 'EPSG:3857'))",
    ],
)
def test_an_aggregate_over_a_layer_in_another_crs(call, outer):
    assert evaluate(f"aggregate('other', 'min', {call})", outer) == pytest.approx(78846.335, abs=1e-3)


@pytest.mark.parametrize(
    "call",
    [
        "geodesic_distance(centroid(transform($geometry, 'EPSG:4326', 'EPSG:32632')), geometry(@parent))",
        "geodesic_distance($geometry, closest_point($geometry, geometry(@parent)))",
        "with_variable('here', geometry(@parent), geodesic_distance($geometry, @here))",
    ],
)
def test_an_aggregate_asks_for_a_crs_that_nothing_tells(call, outer):
    assert "name it in the argument crs" in evaluate(f"aggregate('other', 'min', {call})", outer)


def test_an_aggregate_that_transforms_its_layer_to_the_outer_ones_crs(qgis_new_project):
    outer, other = points([(11, 45)]), points(transformed([(10, 45)], "EPSG:4326", "EPSG:3857"), "EPSG:3857")
    other.setName("other")
    QgsProject.instance().addMapLayers([outer, other])
    call = "geodesic_distance(transform($geometry, 'EPSG:3857', 'EPSG:4326'), geometry(@parent))"
    assert evaluate(f"aggregate('other', 'min', {call})", outer) == pytest.approx(78846.335, abs=1e-3)


def test_an_aggregate_shifts_the_outer_feature_as_qgis_does(qgis_new_project):
    texas = [(2_200_000, 700_000)]
    outer, other = points(texas, "EPSG:32040"), points(transformed(texas, "EPSG:32040", "EPSG:4326"), n=[1])
    other.setName("other")
    QgsProject.instance().addMapLayers([outer, other])
    assert evaluate("aggregate('other', 'min', geodesic_distance($geometry, geometry(@parent)))", outer) < 0.01


def test_an_aggregate_on_another_thread_follows_a_change_of_crs(outer):
    other = QgsProject.instance().mapLayersByName("other")[0]
    other.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    other.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    context = outer.createExpressionContext()
    context.setFeature(next(outer.getFeatures()))
    expression = QgsExpression("aggregate('other', 'min', geodesic_distance($geometry, geometry(@parent)))")
    with ThreadPoolExecutor(1) as pool:
        distance = pool.submit(expression.evaluate, context)
        while not distance.done():
            QgsApplication.processEvents()
    assert distance.result() == pytest.approx(78846.335, abs=1e-3)


def test_an_aggregate_over_the_layer_itself_keeps_its_crs(outer):
    assert evaluate("minimum(geodesic_distance($geometry, translate($geometry, 10, 0)))", outer) == pytest.approx(
        10, abs=0.01
    )


@pytest.mark.parametrize(
    "wkt, degrees",
    [
        ("LineString (1 -5, 1 5)", 1),
        ("MultiPoint (9 0, -2 0)", 2),
        ("Polygon ((-1 -1, 1 -1, 0 1, -1 -1))", 0),
        ("GeometryCollection (Point (5 5), Polygon ((3 -1, 4 0, 3 1, 3 -1)))", 3),
    ],
)
def test_the_distance_between_any_geometries(wkt, degrees):
    for arguments in (f"$geometry, geom_from_wkt('{wkt}')", f"geom_from_wkt('{wkt}'), $geometry"):
        assert evaluate(f"geodesic_distance({arguments})") == pytest.approx(degrees * 111319.4907933, abs=1e-3)


def test_a_satellite_may_be_named_with_its_position():
    site = "make_point(-0.12, 51.5)"
    assert evaluate(f"satellite_azimuth({site}, 'Astra 28.2E')") == pytest.approx(145.43, abs=0.005)
    assert "cannot be read" in evaluate(f"satellite_azimuth({site}, 'Astra 2E')")


@pytest.mark.parametrize("beyond", ["0, 9e6", "17e6, 8e6"])
def test_a_corner_outside_a_world_map_is_no_place(beyond):
    text = "geodesic_distance(make_point(0, 0), make_point({}), 'EPSG:8857')"
    assert evaluate(text.format("17243959.06, 0")) == pytest.approx(20003931.46, abs=1)  # the edge, at the antipode
    assert "is not a place" in evaluate(text.format(beyond))


def test_a_rounding_error_past_the_pole_is_the_pole():
    quarter_meridian = pytest.approx(10001965.729, abs=1e-3)
    assert evaluate("geodesic_distance($geometry, make_point(0, 90.0002))") == quarter_meridian


@pytest.mark.parametrize(("text", "metres", "warnings"), [("1,500", 1.5, 1), ("1,5", 1.5, 0), ("1500", 1500, 0)])
def test_a_comma_that_could_separate_thousands_is_reported_once(text, metres, warnings):
    source, said = points([(0, 0)] * 3, far=[text] * 3), []
    formula = "geodesic_distance($geometry, geodesic_destination($geometry, 90, far))"

    def listen(message, tag, level):
        said.append(message)

    QgsApplication.messageLog().messageReceived.connect(listen)
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(source))
    for feature in source.getFeatures():
        context.setFeature(feature)
        assert QgsExpression(formula).evaluate(context) == pytest.approx(metres)
    QgsApplication.messageLog().messageReceived.disconnect(listen)
    assert sum("geodesic_destination: 'metres' has a value like 1,500" in message for message in said) == warnings
