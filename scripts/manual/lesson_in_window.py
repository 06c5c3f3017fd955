"""Follows the first lesson inside the QGIS window, and takes its screenshots. Its last map serves the ruler's too.

It does only what the lesson says. Menus, layers, Run and the map are clicked with the mouse, and dialogs are filled
in from the lesson's own tables, by the labels that the reader sees.
"""

from __future__ import annotations

import sys
import time
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar, QWidget
from qgis.utils import iface

from . import DOCS
from .markdown import tables_in

_MENU = "Vector", "Geodesy Toolbox"
_LINES, _NEW_LAND = "Flights \N{EN DASH} Lines", "Land \N{EN DASH} Densified"
_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


def start(folder: str) -> None:
    QTimer.singleShot(0, partial(_follow_and_quit, Path(folder)))


def _follow_and_quit(folder: Path) -> None:
    try:
        _Lesson(folder).follow()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)  # QGIS would show it in a window that nobody sees.
    QgsProject.instance().clear()
    _wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())  # Otherwise it asks whether to quit.
    iface.actionExit().trigger()


class _Lesson:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._tables = iter(tables_in((DOCS / "lesson.md").read_text(encoding="utf-8")))

    def follow(self) -> None:
        _tidy_the_window()
        _choose("Project", "New")
        _choose(*_MENU, "Load the samples")
        self._use_the_ruler()
        self._measure_the_flights()
        self._map_it_on_the_pacific()
        self._draw_a_buffer()
        self._illustrate_the_rulers_page()

    def _use_the_ruler(self) -> None:
        _choose(*_MENU, "Geodesic ruler")
        _choose("View", "Zoom Full")
        for code, button in (("LHR", _LEFT), ("LAX", _LEFT), ("LAX", _RIGHT)):
            _point_at(code, button)
        self._photograph(iface.mainWindow(), "lesson-ruler")
        (panel,) = (each for each in _panels() if each.windowTitle() == "Geodesic ruler")
        panel.close()

    def _measure_the_flights(self) -> None:
        def work(dialog: Any) -> None:
            self._photograph(dialog, "lesson-connectplaces")
            _run(dialog)

        self._use_the_next_dialog(work)
        _select(_LINES)
        _choose("Layer", "Open Attribute Table")
        (content,) = (each for each in QApplication.allWidgets() if each.inherits("QgsAttributeTableDialog"))
        table = next((each for each in _panels() if each.isAncestorOf(content)), content.window())  # Newer ones dock.
        self._photograph(table, "lesson-connectplaces-table")
        table.close()

    def _map_it_on_the_pacific(self) -> None:
        def work(dialog: Any) -> None:
            _run(dialog)
            dialog.showParameters()
            _enter(dialog, "Lines or polygons", _LINES)
            _run(dialog)

        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:8859"))
        _choose("View", "Zoom Full")
        self._photograph(iface.mainWindow(), "lesson-streaks")
        _select("Land")
        self._use_the_next_dialog(work)
        for name in ("Land", _LINES):
            QgsProject.instance().layerTreeRoot().findLayer(_layer(name)).setItemVisibilityChecked(False)
        _select("Land")
        _choose("Layer", "Copy Style")
        _select(_NEW_LAND)
        _choose("Layer", "Paste Style")

    def _draw_a_buffer(self) -> None:
        self._use_the_next_dialog(_run)
        _select(_NEW_LAND)
        _choose("View", "Zoom to Layer(s)")
        self._photograph(iface.mainWindow(), "lesson-pacific")

    def _illustrate_the_rulers_page(self) -> None:
        """Click two legs on the bare land, and leave a third to follow the pointer."""
        for node in QgsProject.instance().layerTreeRoot().findLayers():
            node.setItemVisibilityChecked(node.name() in ("Airports", _NEW_LAND))
        iface.mainWindow().findChild(QDockWidget, "Layers").hide()
        _choose(*_MENU, "Geodesic ruler")
        _choose("View", "Zoom to Layer(s)")
        for code in ("SYD", "NRT", "LAX"):
            _point_at(code, _LEFT)
        _point_at("AKL")
        self._photograph(iface.mainWindow(), "ruler")

    def _use_the_next_dialog(self, work: Callable[[Any], None]) -> None:
        """Open the dialog of the lesson's next table from the menu, enter its rows, do the work, and close it."""
        (title, _), *rows = next(self._tables)
        errors: list[Exception] = []

        def use() -> None:
            dialogs = [
                each for each in QApplication.topLevelWidgets() if hasattr(each, "runButton") and each.isVisible()
            ]
            if not dialogs:
                return
            timer.stop()
            try:
                dialogs[0].resize(880, 680)
                for label, text in rows:
                    _enter(dialogs[0], label, text.strip("`"))
                work(dialogs[0])
            except Exception as error:
                errors.append(error)
            dialogs[0].close()

        tools = QgsApplication.processingRegistry().providerById("geodesy").algorithms()
        (group,) = (tool.group() for tool in tools if tool.displayName() == title)
        timer = QTimer()  # The click on the menu returns only when the dialog has closed.
        timer.timeout.connect(use)
        timer.start(500)
        _choose(*_MENU, group, f"{title}…")
        if errors:
            raise errors[0]

    def _photograph(self, widget: QWidget, name: str) -> None:
        _wait_for_the_map()
        widget.grab().save(str(self._folder / f"{name}.png"))


def _tidy_the_window() -> None:
    """Leave the map and the list of layers, so that they can be read in a small picture."""
    window = iface.mainWindow()
    for part in [*window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly), *_panels()]:
        part.setVisible(part.objectName() == "Layers")
    window.resize(1200, 560)
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [300], Qt.Orientation.Horizontal)


def _panels() -> list[QDockWidget]:
    return list(iface.mainWindow().findChildren(QDockWidget))


def _choose(*titles: str) -> None:
    """Click through the menus."""
    _wait_for_the_map()
    menu = iface.mainWindow().menuBar()
    for title in titles:
        (action,) = (each for each in menu.actions() if each.text().replace("&", "") == title)
        QTest.mouseClick(menu, _LEFT, pos=menu.actionGeometry(action).center())
        if menu := action.menu():
            _wait_until(menu.isVisible)


def _select(name: str) -> None:
    view = iface.layerTreeView()
    index = view.node2index(QgsProject.instance().layerTreeRoot().findLayer(_layer(name)))
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), _LEFT, pos=QPoint(120, view.visualRect(index).center().y()))
    _wait_until(lambda: iface.activeLayer() is _layer(name))


def _point_at(code: str, button: Any = None) -> None:
    """Move the pointer to an airport, and click if there is a button."""
    _wait_for_the_map()
    window, canvas, project, airports = iface.mainWindow(), iface.mapCanvas(), QgsProject.instance(), _layer("Airports")
    (airport,) = airports.getFeatures(f"iata = '{code}'")
    place = QgsCoordinateTransform(airports.crs(), project.crs(), project).transform(airport.geometry().asPoint())
    position = canvas.viewport().mapTo(window, canvas.getCoordinateTransform().transform(place).toQPointF().toPoint())
    QTest.mouseMove(window.windowHandle(), position)
    if button is not None:
        QTest.mouseClick(window.windowHandle(), button, pos=position)


def _enter(dialog: Any, label: str, text: str) -> None:
    panel = dialog.mainWidget()
    (box,) = (box for box in panel.wrappers.values() if box.parameterDefinition().description() == label)
    definition, value = box.parameterDefinition(), text
    if definition.type() == "enum":
        value = definition.options().index(text)
    elif definition.type() == "source":
        value = _layer(text).id()
    box.setParameterValue(value, panel.processing_context)


def _run(dialog: Any) -> None:
    """Press Run, and wait for the new layer."""
    count = QgsProject.instance().count
    before = count()
    QTest.mouseClick(dialog.runButton(), _LEFT)
    _wait_until(lambda: count() > before and dialog.runButton().isEnabled())


def _layer(name: str) -> Any:
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def _wait_for_the_map() -> None:
    ready = time.monotonic() + 1  # Windows lay themselves out, and the map starts to draw, after a delay.
    _wait_until(lambda: time.monotonic() > ready and not iface.mapCanvas().isDrawing())


def _wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        QApplication.processEvents()
        time.sleep(0.02)
