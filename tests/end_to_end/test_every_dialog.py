"""Every dialog opens in the real QGIS window. The steps are in window/dialogs.py."""

import pytest
from end_to_end.test_window import in_window
from qgis.core import QgsApplication

pytestmark = pytest.mark.every_build


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    return in_window(tmp_path_factory.mktemp("dialogs"), "dialogs")


@pytest.mark.parametrize("kind", ["single_runs", "batches", "model_steps"])
def test_every_dialog_has_a_box_for_each_input(kind, seen):
    tools = QgsApplication.processingRegistry().providerById("geodesy").algorithms()
    assert set(seen[kind]) == {tool.name() for tool in tools}
    for tool in tools:
        shown = (each for each in tool.parameterDefinitions() if not each.flags() & each.Flag.FlagHidden)
        assert {each.name() for each in shown if not each.isDestination()} <= set(seen[kind][tool.name()]), tool.name()
