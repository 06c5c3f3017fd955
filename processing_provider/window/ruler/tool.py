"""The ruler as a map tool: its clicks and keys, what it draws on the map, and its end."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointLocator, QgsProject, QgsWkbTypes
from qgis.gui import QgisInterface, QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand, QgsSnapIndicator
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QAction, QApplication, QShortcut

from ...writing.styles import ORANGE
from .panel import Panel
from .route import Place, Route

_LINE, _POINT = QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PointGeometry


class RulerTool(QgsMapTool):
    """A measurement lasts while the panel is open, so that other tools can pan and zoom between its clicks.

    The canvas owns the tool and its rubber bands, and the window owns the panel, until `withdraw`.
    """

    def __init__(self, iface: QgisInterface, action: QAction) -> None:
        canvas = iface.mapCanvas()
        super().__init__(canvas)
        self.setParent(canvas)
        self.setAction(action)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._iface = iface
        self._route = Route()
        self._pointer: Place | None = None  # the end of the leg that follows it
        self._has_ended = False
        self._snap_mark = QgsSnapIndicator(canvas)
        self._lines, self._loose_line, self._dots = (_make_band(canvas, kind) for kind in (_LINE, _LINE, _POINT))
        self._loose_line.setOpacity(0.6)

        self._panel = panel = Panel(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
        self._keys = {Qt.Key.Key_Backspace: self._take_back, Qt.Key.Key_Delete: self._take_back}
        self._keys[Qt.Key.Key_Escape] = self._clear
        for key, act in self._keys.items():  # for when the panel has the focus
            shortcut = QShortcut(QKeySequence(key), panel)
            shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            shortcut.activated.connect(act)
        self._connections = [
            (panel.options_changed, self._redraw),
            (panel.copy_button.clicked, self._copy),
            (panel.save_button.clicked, self._save),
            (panel.clear_button.clicked, self._clear),
            (panel.closed, self._put_away),
            (canvas.destinationCrsChanged, self._follow_crs),
            (canvas.transformContextChanged, self._follow_crs),
            (QgsProject.instance().cleared, self._clear),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self._follow_crs()

    def switch(self, is_on: bool) -> None:
        if is_on:
            self._panel.setUserVisible(True)
            self.canvas().setMapTool(self)
            self.canvas().setFocus()
        else:
            self._panel.close()

    def withdraw(self) -> None:
        """Take everything out of the window, since the plugin is being unloaded."""
        self._put_away()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        for band in (self._lines, self._loose_line, self._dots):
            self.canvas().scene().removeItem(band)  # It is Python's again, and goes with its last reference.
        del self._lines, self._loose_line, self._dots, self._snap_mark
        self._iface.removeDockWidget(self._panel)
        self._panel.deleteLater()
        self.deleteLater()

    def activate(self) -> None:
        super().activate()
        self.canvas().viewport().installEventFilter(self)

    def deactivate(self) -> None:
        self.canvas().viewport().removeEventFilter(self)
        self._lose_pointer()
        super().deactivate()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:  # On the way to Copy, the panel comes to show what will be copied.
            self._lose_pointer()
        return False

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        point = event.snapPoint()
        self._snap_mark.setMatch(event.mapPointMatch())
        if self._route.places and not self._has_ended:
            place = self._route.locate(point)
            self._follow(None if place == self._route.places[-1] else place)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._has_ended = True
            self._follow(None)
        elif event.button() == Qt.MouseButton.LeftButton and (place := self._route.locate(event.snapPoint())):
            if self._has_ended:
                self._route.clear()
            self._route.add(place)
            self._has_ended, self._pointer = False, None
            self._redraw()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if act := self._keys.get(event.key()):
            act()
            event.ignore()  # To the canvas this means "used". Otherwise QGIS would delete the selected features.

    def _take_back(self) -> None:
        self._route.take_back()
        self._has_ended = False
        self._redraw()

    def _clear(self) -> None:
        self._route.clear()
        self._redraw()

    def _put_away(self) -> None:
        self._clear()
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            self._iface.actionPan().trigger()

    def _copy(self) -> None:
        QApplication.clipboard().setText(self._route.measure().as_text())

    def _save(self) -> None:
        crs = self.canvas().mapSettings().destinationCrs()
        QgsProject.instance().addMapLayer(self._route.measure().as_layer(self._route.paths(), crs))

    def _follow_crs(self) -> None:
        self._route.set_crs(self.canvas().mapSettings().destinationCrs())
        self._pointer = None
        self._redraw()

    def _lose_pointer(self) -> None:
        self._snap_mark.setMatch(QgsPointLocator.Match())
        self._follow(None)

    def _redraw(self) -> None:
        self._route.options = self._panel.options()
        _show(self._lines, QgsGeometry.collectGeometry([path for path in self._route.paths() if not path.isEmpty()]))
        _show(self._dots, self._route.dots())
        self._follow(self._pointer)

    def _follow(self, pointer: Place | None) -> None:
        """Draw the leg to the pointer, if there is one, and show the numbers."""
        places = self._route.places
        self._pointer = pointer = pointer if places else None
        _show(self._loose_line, self._route.path(places[-1], pointer, is_sketch=True) if pointer else QgsGeometry())
        self._panel.show_legs(self._route.measure(pointer), len(places))


def _make_band(canvas: QgsMapCanvas, kind: QgsWkbTypes.GeometryType) -> QgsRubberBand:
    band = QgsRubberBand(canvas, kind)
    band.setStrokeColor(QColor(ORANGE))
    band.setFillColor(QColor("white"))
    band.setWidth(2)
    band.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
    band.setIconSize(8)
    return band


def _show(band: QgsRubberBand, geometry: QgsGeometry) -> None:
    band.setToGeometry(QgsGeometry() if geometry.isEmpty() else geometry, None)
