"""What the tools and the shipped models say about themselves."""

from qgis.core import QgsApplication

from support.every_tool import EXAMPLES


def tools():
    return [
        each
        for each in QgsApplication.processingRegistry().providerById("geodesy").algorithms()
        if hasattr(each, "about")
    ]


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
