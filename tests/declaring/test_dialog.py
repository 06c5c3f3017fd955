"""The additions to Processing's dialog, whose class is no stable API."""

import sys
import weakref
from types import SimpleNamespace

import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
)
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QLineEdit

from geodesy_toolbox.processing_provider.declaring import place_box
from geodesy_toolbox.processing_provider.declaring.dialog import TerrainChoice
from support.examples.terrain import level_ground
from support.tools import points, table

pytestmark = pytest.mark.every_build

OLD, NEW = "processing.gui.AlgorithmDialog", "processing.gui.algorithm_widget"


def tool(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"geodesy:{name}")


@pytest.fixture
def dialog_class(qgis_new_project, monkeypatch):
    """Processing's own, after which neither of its modules can be imported."""
    QgsProject.instance().addMapLayer(table(name=["a"], origin=["b"], dest=["c"]))
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)  # The stand-in for the window lacks too much.
    dialog = tool("route").createCustomParametersWidget(None)
    for module in (OLD, NEW):
        monkeypatch.setitem(sys.modules, module, None)
    yield type(dialog)
    QgsProject.instance().clear()


def test_fields_are_preselected_in_the_widget_of_qgis_4_2(dialog_class, monkeypatch):
    monkeypatch.setitem(sys.modules, NEW, SimpleNamespace(AlgorithmWidget=dialog_class))
    dialog = tool("connectplaces").createCustomParametersWidget(None)
    boxes = dialog.mainWidget().wrappers
    assert [boxes[name].parameterValue() for name in ("FROM_FIELD", "TO_FIELD")] == ["origin", "dest"]


@pytest.fixture
def widget_of_qgis_4_4(dialog_class, monkeypatch):
    """Processing's dialog, but showing its panel to the plugin with the methods of the C++ one alone."""

    class Widget(dialog_class):
        def mainWidget(self):
            panel = super().mainWidget()
            if not sys._getframe(1).f_globals["__name__"].startswith("geodesy_toolbox"):
                return panel
            boxes = panel.wrappers
            return SimpleNamespace(
                wrapper=boxes.get,
                wrappers=lambda: list(boxes.values()),
                processingContext=lambda: panel.processing_context,
            )

    monkeypatch.setitem(sys.modules, NEW, SimpleNamespace(AlgorithmWidget=Widget))
    yield
    QgsSettings().remove("geodesy_toolbox")


def test_fields_are_preselected_on_the_panel_of_qgis_4_4(widget_of_qgis_4_4):
    dialog = tool("connectplaces").createCustomParametersWidget(None)
    assert dialog.mainWidget().wrappers["TO_FIELD"].parameterValue() == "dest"


def test_units_are_remembered_on_the_panel_of_qgis_4_4(widget_of_qgis_4_4):
    first = tool("connectplaces").createCustomParametersWidget(None)
    first.setParameters({"UNITS": 3})
    first.algorithmFinished.emit(True, {})
    second = tool("connectplaces").createCustomParametersWidget(None)
    assert second.mainWidget().wrappers["UNITS"].parameterValue() == 3


def test_terrain_is_preselected_on_the_panel_of_qgis_4_4(widget_of_qgis_4_4, monkeypatch):
    offered = []
    monkeypatch.setattr(TerrainChoice, "preselect", offered.append)
    tool("viewshed").createCustomParametersWidget(None)
    assert len(offered) == 1


def test_a_unit_is_remembered_only_for_jobs_of_its_kind(widget_of_qgis_4_4):
    for name, unit in (("connectplaces", 1), ("traverse", 5)):
        dialog = tool(name).createCustomParametersWidget(None)
        dialog.setParameters({"UNITS": unit})
        dialog.algorithmFinished.emit(True, {})
    dialogs = [tool(name).createCustomParametersWidget(None) for name in ("traverse", "viewshed", "buffer")]
    assert [each.mainWidget().wrappers["UNITS"].parameterValue() for each in dialogs] == [5, 0, 1]


def test_the_box_for_legs_has_room_for_a_deed(widget_of_qgis_4_4):
    dialog = tool("traverse").createCustomParametersWidget(None)
    box = dialog.mainWidget().wrappers["LEGS"].wrappedWidget()
    assert box.minimumHeight() >= 8 * box.fontMetrics().lineSpacing()


@pytest.mark.skipif(Qgis.QGIS_VERSION_INT < 34400, reason="Parameters can name a factory from QGIS 3.44")
def test_the_factory_for_qgis_4_4_makes_a_box_that_keeps_its_text(monkeypatch):
    """The modeler's widget asks the factory from C++, as all of QGIS 4.4 does."""
    monkeypatch.setattr(place_box, "_ASKS_FACTORIES", True)
    place_box.PlaceBoxes.offer()
    try:
        route, model, context = tool("route"), QgsProcessingModelAlgorithm(), QgsProcessingContext()
        start = route.parameterDefinition("START")
        widget = QgsGui.processingGuiRegistry().createModelerParameterWidget(model, "", start, context)
        widget.setWidgetValue(QgsProcessingModelChildParameterSource.fromStaticValue("48.8566N 2.3522E"))
        assert "51.47N" in widget.findChild(QLineEdit).placeholderText()
        assert widget.value().staticValue() == "48.8566N 2.3522E"
        sip.delete(widget)
    finally:
        place_box.PlaceBoxes.withdraw()


def test_the_date_and_the_group_of_a_track_are_preselected(dialog_class, monkeypatch):
    monkeypatch.setitem(sys.modules, NEW, SimpleNamespace(AlgorithmWidget=dialog_class))
    QgsProject.instance().addMapLayer(points([(1, 2)], id=[1], MMSI=[2], Date=["2024-05-01"], Time=["08:00"]))
    dialog = tool("track").createCustomParametersWidget(None)
    boxes = dialog.mainWidget().wrappers
    assert [boxes[f"{name}_FIELD"].parameterValue() for name in ("TIME", "DATE", "GROUP")] == ["Time", "Date", "MMSI"]


@pytest.mark.parametrize("name, expected", [("linkclearance", "ground"), ("lookangles", None)])
def test_the_only_terrain_is_preselected_where_one_is_needed(name, expected, dialog_class, monkeypatch):
    monkeypatch.setitem(sys.modules, NEW, SimpleNamespace(AlgorithmWidget=dialog_class))
    QgsProject.instance().addMapLayer(QgsRasterLayer(level_ground(), "ground"))
    dialog = tool(name).createCustomParametersWidget(None)
    chosen = QgsProject.instance().mapLayer(dialog.mainWidget().wrappers["TERRAIN"].parameterValue() or "")
    assert (chosen and chosen.name()) == expected


def test_a_dialog_without_a_parent_goes_with_its_last_reference(dialog_class, monkeypatch):
    monkeypatch.setitem(sys.modules, NEW, SimpleNamespace(AlgorithmWidget=dialog_class))
    dialog = tool("connectplaces").createCustomParametersWidget(None)
    reference = weakref.ref(dialog)
    del dialog
    assert reference() is None


def test_without_a_known_class_the_dialog_is_left_to_processing(dialog_class):
    assert tool("connectplaces").createCustomParametersWidget(None) is None


def test_a_dialog_that_hides_its_boxes_opens_without_the_additions(dialog_class, monkeypatch):
    class Closed(dialog_class):
        def __init__(self, algorithm, parent):
            super().__init__(algorithm, parent=parent)
            self.boxes = vars(self.mainWidget()).pop("wrappers")

    monkeypatch.setitem(sys.modules, NEW, SimpleNamespace(AlgorithmWidget=Closed))
    dialog = tool("connectplaces").createCustomParametersWidget(None)
    assert dialog.boxes["FROM_FIELD"].parameterValue() == "name"
    dialog.mainWidget().wrappers = dialog.boxes


@pytest.mark.parametrize(
    "name, is_in_view",
    [*((name, True) for name in ("destination", "rangerings", "bearingintersections", "bestfix")), ("route", False)],
)
def test_north_is_in_view_where_a_bearing_is_the_input(name, is_in_view):
    algorithm = tool(name)
    north = algorithm.parameterDefinition("NORTH")
    assert bool(north.flags() & north.Flag.FlagAdvanced) != is_in_view
