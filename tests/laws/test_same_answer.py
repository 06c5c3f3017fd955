"""The same input gives the same answer, however it is written and whoever asks."""

import pytest
from qgis.core import QgsApplication, QgsExpression, QgsExpressionContext, QgsExpressionContextScope, QgsGeometry

import geodesy_toolbox as gt
from support.every_tool import LAWS, SUBJECTS
from support.laws.answers import answer_of, differences, same_value
from support.laws.changes import CHANGES, dimension, other_crs, repeated_rows
from support.laws.scenes import Scene, scenes

DIMENSIONS = {"Point": 0, "LineString": 1, "Polygon": 2}


def title(value):
    return getattr(value, "__name__", str(value))


def applies(change, subject):
    if not subject.parameter:
        return change is other_crs
    return change.__name__ not in subject.exempt and max(map(DIMENSIONS.get, subject.kinds)) >= CHANGES[change]


def scenes_for(change, subject):
    """Of the scenes that a change alters, every other one, which halves the time. Changes take turns at the halves."""
    reads_others = Scene.second_layer in subject.options.values()
    altered = [
        scene
        for scene in scenes(subject.kinds)
        if any(dimension(row.geometry) >= CHANGES[change] for row in scene.rows + scene.others * reads_others)
    ]
    assert altered
    return altered[list(CHANGES).index(change) % 2 :: 2] or altered


def test_every_tool_is_held_to_the_laws_or_says_why_not():
    provider = QgsApplication.processingRegistry().providerById("geodesy")
    assert {entry.tool for entry in LAWS} == {tool.name() for tool in provider.algorithms() if hasattr(tool, "about")}


def test_exemptions_name_changes():
    assert {name for subject in SUBJECTS for name in subject.exempt} <= {change.__name__ for change in CHANGES}


@pytest.mark.parametrize(
    "subject, change",
    [(subject, change) for subject in SUBJECTS for change in CHANGES if applies(change, subject)],
    ids=title,
)
def test_a_change_of_form_changes_nothing(subject, change):
    faults = []
    for scene in scenes_for(change, subject):
        before, after = change(scene)
        results = answer_of(subject, before), subject.run(after)
        if found := differences(*results, scene.region, subject.ignored, may_repeat=change is repeated_rows):
            faults.append("\n".join([str(after), *found]))
    assert not faults, "\n\n".join(faults)


def by_expression(subject, scene):
    scope, context = QgsExpressionContextScope(), QgsExpressionContext()
    for name, value in ("distance", scene.distance()), ("crs", scene.crs), ("others", [row[1] for row in scene.others]):
        scope.setVariable(name, value)
    context.appendScope(scope)
    expression, source = QgsExpression(subject.expression), scene.layer()
    for feature in source.getFeatures():
        context.setFeature(feature)
        value = expression.evaluate(context)
        assert expression.evalErrorString() == ""
        yield value


def by_python(subject, scene):
    pytest.importorskip("shapely", "2")
    for value in subject.python(gt, scene).tolist():
        yield QgsGeometry.fromWkt(value.wkt) if hasattr(value, "wkt") else value


@pytest.mark.parametrize(
    "subject, ask",
    [
        *((subject, by_expression) for subject in SUBJECTS if subject.expression),
        *((subject, by_python) for subject in SUBJECTS if subject.python),
    ],
    ids=title,
)
def test_expressions_and_python_answer_as_the_tool_does(subject, ask):
    faults = []
    for scene in scenes(subject.kinds):
        values, result = list(ask(subject, scene)), answer_of(subject, scene)
        if subject.answer == "geometry":
            expected, values = (
                [scene.region.flattened(shape or QgsGeometry(), scene.crs) for shape in shapes]
                for shapes in (result.geometries, values)
            )
        else:
            expected = result[subject.answer]
        assert len(values) == len(expected)
        for row, pair in enumerate(zip(expected, values)):
            if not same_value(subject.answer, *pair, scene.region):
                faults.append(f"{scene}\nrow {row}: {pair}")
    assert not faults, "\n\n".join(faults)
