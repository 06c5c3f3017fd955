import pytest
from qgis.core import NULL, QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsExpressionFunction

from geodesy_toolbox.geodesy_plugin.expressions import DEFINITIONS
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
    assert (function.group(), expected in QgsExpressionFunction.helpText(function)) == ("Geodesy", True)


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
        ("geodesic_distance(buffer($geometry, 1), $geometry)", "single point"),
        ("geodesic_distance(5, $geometry)", "single point"),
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
