"""What the tools and the shipped models say about themselves."""

from collections import Counter

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

from geodesy_toolbox.processing_provider import provider
from scripts import ROOT
from scripts.manual.markdown import tables_in
from support.every_tool import EXAMPLES
from support.tools import read


def tools():
    return [
        each
        for each in QgsApplication.processingRegistry().providerById("geodesy").algorithms()
        if hasattr(each, "about")
    ]


def test_every_tool_that_reads_a_layer_has_an_example():
    reading = {tool.name() for tool in tools() if any(each.type() == "source" for each in tool.parameterDefinitions())}
    assert reading - {"selectwithindistance"} <= {example.tool for example in EXAMPLES}  # It writes nothing.


def test_every_tool_can_be_found_and_understood():
    for tool in tools():
        assert not tool.icon().pixmap(16).isNull()
        assert len(tool.tags()) > 4
        assert "Example: " in tool.shortHelpString()
        assert all(f"{column.name}: " in tool.shortHelpString() for column in tool.about.columns)
        for parameter in tool.parameterDefinitions():
            assert parameter.help().endswith("."), parameter.name()
    assert {"bearing", "great circle", "haversine", "dish", "date line"} <= {
        tag for tool in tools() for tag in tool.tags()
    }


def inputs(tool, *, advanced):
    given = (each for each in tool.parameterDefinitions() if not each.isDestination())
    return [each for each in given if bool(each.flags() & each.Flag.FlagAdvanced) == advanced]


def test_no_dialog_has_more_than_eight_inputs_in_sight():
    assert [tool.name() for tool in tools() if len(inputs(tool, advanced=False)) > 8] == []


def test_no_group_has_more_than_eight_tools():
    assert max(Counter(tool.groupId() for tool in tools()).values()) <= 8


def test_height_units_follow_the_heights_that_are_in_sight():
    following = {}
    for tool in tools():
        shown = inputs(tool, advanced=False)
        heights = [place for place, each in enumerate(shown) if each.description().endswith("in the height units")]
        if heights:
            following[tool.name()] = [each.name() for each in shown[heights[-1] + 1 :][:1]]
    assert following == {name: ["HEIGHT_UNITS"] for name in ("sightline", "linkclearance", "viewshed", "pointdish")}


def test_the_lessons_boxes_are_in_sight_unless_it_says_where_they_are():
    shown = {tool.displayName(): {each.description() for each in inputs(tool, advanced=False)} for tool in tools()}
    tables = tables_in((ROOT / "docs" / "lesson.md").read_text(encoding="utf-8"))
    assert {label for (title, _), *rows in tables for label, _ in rows if label not in shown[title]} == {"Output CRS"}


def found_by(text):
    """In the Toolbox's own search."""
    model = QgsProcessingToolboxProxyModel(None, QgsApplication.processingRegistry())
    model.setFilterString(text)

    def below(parent):
        for row in range(model.rowCount(parent)):
            index = model.index(row, 0, parent)
            if tool := model.toolboxModel().algorithmForIndex(model.mapToSource(index)):
                yield tool.id()
            yield from below(index)

    return set(below(QModelIndex()))


@pytest.mark.parametrize(
    "words, tool",
    {
        "closest": "nearest",
        "neighbor": "distancematrix",
        "course": "route",
        "heading": "destination",
        "waypoint": "pointsalong",
        "nautical": "route",
        "magnetic": "destination",
        "dateline": "xytoline",
        "OD matrix": "distancematrix",
        "Luftlinie": "route",
        "pacific": "densify",
        "kilometer": "pointsalong",
        "proximity": "buffer",
        "compass": "route",
        "declination": "destination",
        "resection": "bestfix",
        "Pointing lines": "Pointing lines",
    }.items(),
)
def test_the_search_finds(words, tool):
    assert f"geodesy:{tool}" in found_by(words)


def test_the_shipped_models_are_in_the_toolbox_and_ask_in_order(profile, tmp_path):
    registry = QgsApplication.processingRegistry()
    for _ in range(2):
        model = registry.createAlgorithmById("geodesy:Pointing lines")
        asked = [each.name() for each in model.parameterDefinitions()]
        assert asked == ["SITES", "SATELLITES", "LONGITUDE", "NAME", "LENGTH", "draw:lines"]
        registry.providerById("geodesy").refreshAlgorithms()
    given = {"FILE": ROOT / "samples" / "routes.csv", "NAME": "route", "END_X": "to_lon", "END_Y": "to_lat"}
    outputs = {"draw:routes": tmp_path / "routes.gpkg", "cross:crossings": tmp_path / "crossings.gpkg"}
    profile.run("geodesy:Route crossings", **given, **outputs)
    assert len(read(tmp_path / "routes.gpkg")) == 14


def test_a_models_title_is_translated_and_its_id_is_not(monkeypatch):
    monkeypatch.setattr(provider, "tr", lambda text: f"<{text}>")
    monkeypatch.setattr(provider, "help_url", lambda page: f"file:///{page}.html")
    model = QgsApplication.processingRegistry().createAlgorithmById("geodesy:Route crossings")
    assert (model.id(), model.displayName()) == ("geodesy:Route crossings", "<Route crossings>")
    assert model.helpUrl() == "file:///route_crossings.html"
