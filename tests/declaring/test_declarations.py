"""What the tools and the shipped models say about themselves."""

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from scripts import ROOT
from support.every_tool import EXAMPLES


def tools():
    return QgsApplication.processingRegistry().providerById("geodesy").algorithms()


def test_every_tool_that_reads_a_layer_has_an_example():
    reading = {tool.name() for tool in tools() if any(each.type() == "source" for each in tool.parameterDefinitions())}
    assert reading == {example.tool for example in EXAMPLES}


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


@pytest.mark.parametrize("name", ["route_crossings", "pointing_lines"])
def test_the_models_open_in_the_modeler_without_complaint(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / f"{name}.model3"))
    assert model.validate() == (True, [])
