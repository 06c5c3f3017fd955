"""Follows the first lesson inside the QGIS window, and takes its screenshots. Its last map serves the ruler's too.

Dialogs are filled in from the lesson's own tables, by the labels that the reader sees.
"""

from __future__ import annotations

import os
import sys
import time
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QColor, QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QToolBar, QWidget
from qgis.utils import iface

from ..package import NAME
from . import DOCS
from .markdown import tables_in

_LAND = "#dcd9d0"
_FLIGHTS, _ZONES = "flights \N{EN DASH} Lines", "airports \N{EN DASH} Buffered"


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
        self._plugin = Path(str(sys.modules[NAME].__file__)).parent
        self._tables = iter(tables_in((DOCS / "lesson.md").read_text(encoding="utf-8")))

    def follow(self) -> None:
        os.chdir(self._plugin)  # So that the log names the samples as the lesson does, and not a temporary folder.
        _tidy_the_window()
        self._import_the_airports()
        self._measure_the_flights()
        self._draw_a_buffer()
        self._map_it_on_the_pacific()
        self._use_the_ruler()

    def _import_the_airports(self) -> None:
        iface.actionNewProject().trigger()
        self._drop("land.geojson")
        self._drop("flights.csv")
        _colour(_layer("land"), _LAND)
        dialog = self._fill_in()
        _colour(_run(dialog), "#333333")
        dialog.resize(880, 480)
        self._photograph(dialog, "lesson-importcoordinates-log")
        dialog.close()

    def _measure_the_flights(self) -> None:
        dialog = self._fill_in()
        self._photograph(dialog, "lesson-connectplaces")
        lines = _run(dialog)
        dialog.close()
        table = iface.showAttributeTable(lines).window()
        table.resize(880, 270)
        self._photograph(table, "lesson-connectplaces-table")
        table.close()

    def _draw_a_buffer(self) -> None:
        dialog = self._fill_in()
        _run(dialog)
        dialog.close()
        self._photograph(iface.mainWindow(), "lesson-buffer-map")

    def _map_it_on_the_pacific(self) -> None:
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3832"))
        iface.setActiveLayer(_layer("airports"))
        iface.actionZoomToLayers().trigger()
        self._photograph(iface.mainWindow(), "lesson-streaks")
        dialog = self._fill_in()
        land = _run(dialog)
        for name, colour in ((_FLIGHTS, "#d9541e"), (_ZONES, "#401c5fa8")):
            self._enter(dialog, "Lines or polygons", name)
            _colour(_run(dialog), colour)
        dialog.close()
        tree = QgsProject.instance().layerTreeRoot()
        for name in ("land", _FLIGHTS, _ZONES):
            tree.findLayer(_layer(name)).setItemVisibilityChecked(False)
        node = tree.findLayer(land)
        tree.addChildNode(node.clone())
        tree.removeChildNode(node)
        _colour(land, _LAND)
        iface.mapCanvas().setExtent(QgsRectangle(-7e6, -8e6, 1.6e7, 1.2e7))
        self._photograph(iface.mainWindow(), "lesson-pacific")

    def _use_the_ruler(self) -> None:
        """Click two legs on the bare land, and leave a third to follow the pointer."""
        window, canvas, project = iface.mainWindow(), iface.mapCanvas(), QgsProject.instance()
        airports = _layer("airports")
        for node in project.layerTreeRoot().findLayers()[:-1]:
            node.setItemVisibilityChecked(node.layer() is airports)
        window.findChild(QDockWidget, "Layers").hide()
        window.findChild(QAction, "geodesyRuler").trigger()
        self._wait_for_the_map()
        canvas.setExtent(QgsRectangle(-6e6, -6e6, 1.4e7, 9e6))
        self._wait_for_the_map()
        to_map = QgsCoordinateTransform(airports.crs(), project.crs(), project)
        for code in ("SYD", "NRT", "LAX", "AKL"):
            (airport,) = airports.getFeatures(f"iata = '{code}'")
            pixel = canvas.getCoordinateTransform().transform(to_map.transform(airport.geometry().asPoint()))
            position = canvas.viewport().mapTo(window, pixel.toQPointF().toPoint())
            QTest.mouseMove(window.windowHandle(), position)
            if code != "AKL":
                QTest.mouseClick(window.windowHandle(), Qt.MouseButton.LeftButton, pos=position)
        self._photograph(window, "ruler")

    def _drop(self, sample: str) -> None:
        files = QMimeData()
        files.setUrls([QUrl.fromLocalFile(str(self._plugin / "samples" / sample))])
        drag = Qt.DropAction.CopyAction, files, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        for event in (QDragEnterEvent(QPoint(), *drag), QDropEvent(QPointF(), *drag)):
            QApplication.sendEvent(iface.mainWindow(), event)
        _wait_until(lambda: QgsProject.instance().mapLayersByName(Path(sample).stem))

    def _fill_in(self) -> Any:
        """Open the dialog of the lesson's next table, and enter its rows."""
        (title, _), *rows = next(self._tables)
        dialog = _open(title)
        for label, text in rows:
            self._enter(dialog, label, text.strip("`"))
        return dialog

    def _enter(self, dialog: Any, label: str, text: str) -> None:
        panel = dialog.mainWidget()
        (box,) = (box for box in panel.wrappers.values() if box.parameterDefinition().description() == label)
        box.setParameterValue(self._value(box.parameterDefinition(), text), panel.processing_context)

    def _value(self, definition: Any, text: str) -> Any:
        if definition.type() == "enum":
            return definition.options().index(text)
        if definition.type() == "source":
            return _layer(text).id()
        return text

    def _photograph(self, widget: QWidget, name: str) -> None:
        self._wait_for_the_map()
        widget.grab().save(str(self._folder / f"{name}.png"))

    def _wait_for_the_map(self) -> None:
        iface.mapCanvas().refresh()
        ready = time.monotonic() + 1  # Windows lay themselves out, and the map starts to draw, after a delay.
        _wait_until(lambda: time.monotonic() > ready and not iface.mapCanvas().isDrawing())


def _tidy_the_window() -> None:
    """Leave the map and the list of layers, so that they can be read in a small picture."""
    window = iface.mainWindow()
    for part in [
        *window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly),
        *window.findChildren(QDockWidget),
    ]:
        part.setVisible(part.objectName() == "Layers")
    window.resize(1000, 560)
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [190], Qt.Orientation.Horizontal)


def _open(title: str) -> Any:
    import processing

    (menu,) = (action.menu() for action in iface.vectorMenu().actions() if action.text() == "Geodesy Toolbox")
    groups = [action.menu() for action in menu.actions() if action.menu()]
    if not any(action.text() == f"{title}…" for group in groups for action in group.actions()):
        raise LookupError(f"The menu has no {title}")
    tools = QgsApplication.processingRegistry().providerById("geodesy").algorithms()
    dialog = processing.createAlgorithmDialog(next(tool.id() for tool in tools if tool.displayName() == title))
    dialog.show()
    dialog.resize(880, 680)
    return dialog


def _run(dialog: Any) -> Any:
    """Press Run, and return the new layer."""
    layers = QgsProject.instance().mapLayers
    before = set(layers())
    dialog.runButton().click()
    _wait_until(lambda: set(layers()) - before and dialog.runButton().isEnabled())
    return layers()[(set(layers()) - before).pop()]


def _layer(name: str) -> Any:
    return QgsProject.instance().mapLayersByName(name)[0]


def _colour(layer: Any, colour: str) -> None:
    """QGIS picks a colour at random, which would change the pictures each time."""
    layer.renderer().symbol().setColor(QColor(colour))
    layer.renderer().symbol().symbolLayer(0).setStrokeColor(QColor(colour))
    iface.layerTreeView().refreshLayerSymbology(layer.id())
    layer.triggerRepaint()


def _wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        QApplication.processEvents()
        time.sleep(0.02)
