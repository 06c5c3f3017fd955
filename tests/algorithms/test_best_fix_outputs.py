"""geodesy:bestfix with its ellipses and observations, its log, and groups from an expression."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsRenderContext

from support.fixes import Survey
from support.geometry import assert_no_streak
from support.reference import GEOD, degrees_between, metres_between, random_places
from support.tools import Result, layer, points, read, run

ALL = {"ELLIPSES": "TEMPORARY_OUTPUT", "OBSERVATIONS": "TEMPORARY_OUTPUT"}
AROUND = [[0, 70, 130, 200, 290]]
PAIRS = [(7, 47), (7.01, 47), (8, 47), (8.01, 47)]


def other(result, name):
    return Result(result.outputs[name], 0, result.log)


def vertices(geometry):
    return np.array([(each.x(), each.y()) for each in geometry.vertices()])


def with_a_wild_bearing():
    survey = Survey.around(7, 47, AROUND, 3000).with_noise(np.random.default_rng(1), 1, 0)
    survey.azimuth[0, 2] += 40
    return survey


def test_one_run_gives_the_point_its_ellipse_and_the_observations():
    survey = Survey.around([7, 8], [47, 47], AROUND, 3000).with_noise(np.random.default_rng(2), 2, 0)
    result = survey.fix("a", **ALL)
    ellipses, lines = other(result, "ELLIPSES"), other(result, "OBSERVATIONS")
    assert [ellipses[name] for name in ellipses.names] == [result[name] for name in result.names]
    assert all(ellipse.contains(point) for ellipse, point in zip(ellipses.geometries, result.geometries))
    assert lines.names == ["a", "r", "g", "group_id", "residual", "weight", "kind", "outlier"]
    assert (lines["group_id"], lines["weight"], lines["kind"]) == (lines["g"], [1] * 10, ["bearing"] * 10)
    fix = result.xy[lines["group_id"]]
    fitted, _, distance = GEOD.inv(survey.lon.ravel(), survey.lat.ravel(), *fix.T)
    assert degrees_between(fitted + lines.numbers("residual"), survey.azimuth.ravel()).max() < 1e-9
    start, end = np.array([vertices(each)[[0, -1]] for each in lines.geometries]).transpose(1, 2, 0)
    azimuth, _, length = GEOD.inv(*start, *end)
    assert metres_between(*start, survey.lon, survey.lat).max() < 1e-6
    assert degrees_between(azimuth, survey.azimuth.ravel()).max() < 1e-8
    assert (length > distance).all()


def test_a_call_gets_only_what_it_asks_for_and_the_dialog_asks_for_all():
    assert set(Survey.around(7, 47, AROUND, 3000).fix("a").outputs) == {"OUTPUT", "PROBLEMS"}
    tool = QgsApplication.processingRegistry().algorithmById("geodesy:bestfix")
    assert [each.createByDefault() for each in tool.destinationParameterDefinitions()] == [True] * 3


def test_a_range_is_an_arc_past_the_fix_and_residuals_are_in_their_own_units():
    exact = Survey.around(179.99, 47, [[0, 100, 200, 280]], 3000)
    survey = exact._replace(azimuth=exact.azimuth / 0.9, range=exact.range / 1000)
    survey.azimuth[0, 0] += 20
    survey.range[0, 1] -= 0.5
    result = survey.fix("ar", AZIMUTH_ERROR=1, RANGE_ERROR=0.01, AZIMUTH_UNITS=1, UNITS=1, ESTIMATOR=2, **ALL)
    lines = other(result, "OBSERVATIONS")
    assert lines["kind"] == ["bearing", "range"] * 4
    assert lines["residual"] == pytest.approx([20, 0, 0, -0.5, 0, 0, 0, 0], abs=1e-6)
    assert lines["weight"] == pytest.approx([0, 1, 1, 0, 1, 1, 1, 1])
    assert lines["outlier"] == [True, False, False, True] + [False] * 4
    arc = vertices(lines.geometries[1])
    assert metres_between(*arc.T, survey.lon[0, 0], survey.lat[0, 0]) == pytest.approx(3000, abs=0.2)
    assert metres_between(*arc.T, 179.99, 47).min() < 1e-3
    for part in (part for each in lines.geometries for part in each.asMultiPolyline()):
        assert_no_streak(np.array(list(map(tuple, part))))


def test_a_resections_lines_run_from_the_landmarks_through_the_fix():
    survey = Survey.around(7, 70, [[20, 100, 230]], 5e5).seen_from(7, 70)
    for line in other(survey.fix("a", BEARINGS_FROM=1, MAX_LENGTH=125_001, **ALL), "OBSERVATIONS").geometries:
        assert metres_between(*vertices(line).T, 7, 70).min() < 1e-3


def test_a_group_without_a_fix_still_shows_its_observations():
    source = points(PAIRS, a=[330, 30, 45, 315], g=[1, 1, 2, 2])
    result = run("bestfix", INPUT=source, AZIMUTH_FIELD="a", GROUP_FIELD="g", AZIMUTH_ERROR=1, **ALL)
    lines = other(result, "OBSERVATIONS")
    assert (lines["residual"][:2], lines["outlier"], result.problems) == ([None] * 2, [None, None, False, False], 1)
    assert GEOD.inv(*vertices(lines.geometries[0]).ravel())[0] == pytest.approx(-30)
    assert other(result, "ELLIPSES")["group_id"] == [2]


def test_two_ranges_are_whole_circles():
    result = run("bestfix", INPUT=points(PAIRS[:2], r=[600, 600]), RANGE_FIELD="r", **ALL)
    assert [each.constGet().geometryN(0).isClosed() for each in other(result, "OBSERVATIONS").geometries] == [True] * 2
    assert [each.split(" 4")[0] for each in result.log.infos[-3:-1]] == ["The position is", "Or else it is"]


def test_each_member_of_a_multipoint_keeps_its_features_fields():
    source = layer(["MultiPoint (0 0, 0.01 0)", "MultiPoint (0 0.01)"], name=["two", "one"], r=[800.0, 800.0])
    assert other(run("bestfix", INPUT=source, RANGE_FIELD="r", **ALL), "OBSERVATIONS")["name"] == ["two", "two", "one"]


@pytest.mark.parametrize("estimator", range(3))
@pytest.mark.parametrize("error", [None, 1])
def test_a_wild_bearing_alone_is_the_outlier(estimator, error):
    result = with_a_wild_bearing().fix("a", ESTIMATOR=estimator, AZIMUTH_ERROR=error, **ALL)
    assert other(result, "OBSERVATIONS")["outlier"] == [False, False, True, False, False]
    assert "Observations that disagree with the rest of their group: 1 (ids: 3)." in result.log.infos
    assert ("only if the error is given" in result.warnings) == (estimator > 0 and not error)


@pytest.mark.parametrize("error", [None, 2])
def test_sound_groups_seldom_have_an_outlier(error):
    rng = np.random.default_rng(3)
    survey = Survey.random(rng, *random_places(rng, 400), 5, 3000).with_noise(rng, 2, 0)
    result = survey.fix("a", AZIMUTH_ERROR=error, OBSERVATIONS="TEMPORARY_OUTPUT")
    assert sum(other(result, "OBSERVATIONS")["outlier"]) < 0.05 * 400
    assert "added to each" not in result.warnings
    assert result.log.infos[-2] == "Groups with a position: 400 of 400."


def test_the_styles_show_the_wild_bearing_and_hide_nothing(tmp_path):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", *ALL)}
    with_a_wild_bearing().fix("a", **files)
    lines = read(files["OBSERVATIONS"])
    renderer, context = lines.layer.renderer(), QgsRenderContext()
    context.expressionContext().setFields(lines.layer.fields())
    renderer.startRender(context, lines.layer.fields())
    widths = []
    for feature in lines.features:
        context.expressionContext().setFeature(feature)
        widths += [symbol.width() for symbol in renderer.symbolsForFeature(feature, context)]
    renderer.stopRender(context)
    assert widths == [0.25, 0.25, 0.8, 0.25, 0.25]
    ellipses = read(files["ELLIPSES"]).layer
    assert ellipses.renderer().symbol().color().alphaF() < 0.25


def test_the_log_ends_with_the_position():
    survey = Survey.around(-7.5, 47.25, [[180, 270]], [1000, 2000])
    places = zip(survey.lon[0], survey.lat[0])
    result = run("bestfix", INPUT=points(places, a=survey.azimuth[0]), AZIMUTH_FIELD="a", AZIMUTH_ERROR=1)
    # 2.4477 standard errors of 1° at 2 km and at 1 km
    answer = "The position is 47.250000° N, 7.500000° W. Its 95% ellipse has semi-axes of 85.44 m and 42.72 m."
    assert result.log.infos[-2] == answer  # Processing adds a line of its own.


@pytest.mark.parametrize("resection", [0, 1])
def test_a_compass_that_is_off_alike_everywhere_is_noticed(resection):
    rng = np.random.default_rng(4)
    places = rng.uniform(0, 1, (2, 30))
    survey = Survey.random(rng, *places, 4, 3000)
    survey = (survey.seen_from(*places) if resection else survey).with_noise(rng, 1, 0)
    result = survey._replace(azimuth=(survey.azimuth - 8) % 360).fix("a", BEARINGS_FROM=resection)
    assert float(result.warnings.split("if about ")[1].split("°")[0]) == pytest.approx(8, abs=1)


def test_the_log_says_that_z_is_not_used():
    source = layer(["PointZ (0 0 500)", "PointZ (0.01 0 0)"], r=[800.0, 800.0])
    assert any("Z is not used" in each for each in run("bestfix", INPUT=source, RANGE_FIELD="r").log.infos)


@pytest.mark.parametrize("tool", ["bestfix", "bearingintersections"])
@pytest.mark.parametrize(
    "expression, ids",
    [
        ("animal || '/' || \"the day\"", ["fox/1", "fox/2"]),
        ('array(animal, "the day")', ["['fox', 1]", "['fox', 2]"]),
        ("if($id % 2, floor($x), to_int(floor($x)))", ["7", "8"]),
        ("to_date('2020-01-0' || \"the day\")", ["2020-01-01", "2020-01-02"]),
        ('"the day"', [1, 2]),
        ("the day", [1, 2]),
    ],
)
def test_groups_from_an_expression(tool, expression, ids):
    source = points(PAIRS, a=[45, 315] * 2, animal=["fox"] * 4, **{"the day": [1, 1, 2, 2]})
    result = run(tool, INPUT=source, AZIMUTH_FIELD="a", GROUP_FIELD="animal", GROUP_EXPRESSION=expression)
    assert result["group_id"] == ids
    assert result.xy[:, 0] == pytest.approx([7.005, 8.005])
    assert any("(GROUP_EXPRESSION) is used" in each for each in result.log.infos)


def test_rows_without_a_group_and_bad_expressions():
    how = {"INPUT": points(PAIRS, a=[45, 315] * 2, n=["1", "1", "x", None]), "AZIMUTH_FIELD": "a"}
    result = run("bestfix", GROUP_EXPRESSION="n * 2", **how)
    assert (result["group_id"], result.problems) == (["2"], 2)
    assert "'GROUP_EXPRESSION' fails" in result.warnings
    assert "there is no group" in result.warnings
    for expression, message in (("n +", "cannot be evaluated"), ("m + 1", "'m' not found"), ('"m"', "no field 'm'")):
        with pytest.raises(QgsProcessingException, match=message):
            run("bestfix", GROUP_EXPRESSION=expression, **how)


def test_a_residual_has_the_unit_of_azimuths_and_no_north():
    stations = points([(0, 0), (1, 0)], a=[50.0, 350.0])
    result = run("bestfix", INPUT=stations, AZIMUTH_FIELD="a", AZIMUTH_UNITS=1, NORTH=2, DECLINATION=0, **ALL)
    assert other(result, "OBSERVATIONS").layer.fields().field("residual").alias() == "Residual (gon)"
