"""The ruler and the rest of the menu. Events go to the window, so Qt routes them as it does a user's."""

import sys
from pathlib import Path

import processing
from driver import LEFT, NAME, layers, photograph, sample, set_project_crs, wait_until
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QComboBox, QDockWidget, QLabel, QTableWidget, QToolBar, QWidget

WINDOW, CANVAS, PROJECT = utils.iface.mainWindow(), utils.iface.mapCanvas(), QgsProject.instance()
BACKSPACE, ESCAPE = Qt.Key.Key_Backspace, Qt.Key.Key_Escape
BOXES = ("METHOD", "NORTH", "UNITS", "AZIMUTH_UNITS")
PACIFIC = "EPSG:3832", (-9e6, -7e6, 1.7e7, 1.3e7)
ARCTIC = "EPSG:3995", (-7e6, -7e6, 7e6, 7e6)
WORLD = "EPSG:4326", (-190, -100, 190, 100)
GLOBE = "PROJ:+proj=ortho +lat_0=30 +lon_0=-150 +ellps=WGS84", (-8e6, -8e6, 8e6, 8e6)


def settle():
    QTest.qWait(50)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    wait_until(lambda: not CANVAS.isDrawing())


def choose_in_menu(text):
    (menu,) = (each.menu() for each in utils.iface.vectorMenu().actions() if each.text() == "Geodesy Toolbox")
    next(action for action in menu.actions() if action.text() == text).trigger()
    settle()


def action():
    return WINDOW.findChild(QAction, "geodesyRuler")


def panel():
    return WINDOW.findChild(QDockWidget, "geodesyRulerPanel")


def in_window(widget, pixel=None):
    return widget.mapTo(WINDOW, widget.rect().center() if pixel is None else pixel)


def move(position):
    QTest.mouseMove(WINDOW.windowHandle(), position)


def click(position, button=LEFT):
    move(position)
    QTest.mouseClick(WINDOW.windowHandle(), button, Qt.KeyboardModifier.NoModifier, position)


def press(key):
    QTest.keyClick(WINDOW.windowHandle(), key)


def press_button(name):
    click(in_window(panel().findChild(QWidget, name)))


def press_the_rulers_button():
    (toolbar,) = (each for each in WINDOW.findChildren(QToolBar) if action() in each.actions())
    for other in WINDOW.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        other.setVisible(other is toolbar)  # Too many would push the button out of this small window.
    settle()
    click(in_window(toolbar.widgetForAction(action())))
    settle()


def choose(**options):
    for name in BOXES:
        panel().findChild(QComboBox, name).setCurrentIndex(options.get(name, 0))


def show_map(crs, extent):
    set_project_crs(crs)
    CANVAS.setExtent(QgsRectangle(*extent))
    CANVAS.refresh()
    settle()
    CANVAS.snappingUtils().snapToMap(CANVAS.center())  # This waits for the index that a user's pointer would start.


def at(x, y):
    pixel = CANVAS.getCoordinateTransform().transform(QgsPointXY(x, y))
    return in_window(CANVAS.viewport(), QPoint(round(pixel.x()), round(pixel.y())))


def airports():
    return PROJECT.mapLayersByName("Airports")[0]


def on_map(code):
    (feature,) = airports().getFeatures(f"iata = '{code}'")
    return QgsCoordinateTransform(airports().crs(), PROJECT.crs(), PROJECT).transform(feature.geometry().asPoint())


def near(code):
    """A few pixels beside an airport, so that only snapping gives its place."""
    return at(*on_map(code)) + QPoint(3, -2)


def measure(*codes):
    CANVAS.setFocus()
    press(ESCAPE)
    for code in codes:
        click(near(code))


def items(kind):
    return [item for item in CANVAS.scene().items() if isinstance(item, kind)]


def look():
    """What the panel says, and the parts of the lines on the map."""
    table = panel().findChild(QTableWidget)
    drawn = [band.asGeometry() for band in items(QgsRubberBand) if band.numberOfVertices()]
    parts = [part.asPolyline() for each in drawn if each.length() > 0 for part in each.asGeometryCollection()]
    return {
        "rows": [[table.item(row, column).text() for column in range(3)] for row in range(table.rowCount())],
        "lines": [[list(point) for point in part] for part in parts],
        **{name: panel().findChild(QLabel, name).text() for name in ("total", "facts", "warnings")},
    }


def values(layer, names):
    return [[feature[name] for name in names] for feature in layer.getFeatures()]


def save():
    before = layers()
    press_button("save")
    (layer,) = layers() - before
    seen = {
        "values": values(layer, ["leg", "distance", "azimuth", "back_az"]),
        "headings": [field.alias() for field in layer.fields()],
        "crs": layer.crs().authid(),
        "ends": [list(feature.geometry().asMultiPolyline()[-1][-1]) for feature in layer.getFeatures()],
    }
    PROJECT.removeMapLayer(layer.id())
    return seen


def start_up():
    return [name for name in sys.modules if name.startswith(f"{NAME}.processing_provider.window.")]


def samples():
    def shipped():
        return {str(file): file.stat().st_mtime_ns for file in Path(sample("")).parent.rglob("*")}

    logged, before = [], shipped()
    QgsApplication.messageLog().messageReceived.connect(note := lambda text, *_: logged.append(text))
    utils.iface.messageBar().clearWidgets()
    choose_in_menu("Load the samples")
    photograph("samples")
    CANVAS.setExtent(PROJECT.mapLayersByName("Hills")[0].extent())
    PROJECT.layerTreeRoot().setItemVisibilityCheckedRecursive(True)
    photograph("hills")
    PROJECT.clear()
    choose_in_menu("Load the samples")
    PROJECT.removeMapLayer(airports().id())
    choose_in_menu("Load the samples")
    QgsApplication.messageLog().messageReceived.disconnect(note)
    (group,) = PROJECT.layerTreeRoot().children()
    return {
        "names": [node.name() for node in group.children() if node.layer().isValid()],
        "messages": logged + [item.text() for item in utils.iface.messageBar().items()],
        "changed": sorted(set(shipped().items()) ^ set(before.items())),
    }


def pages():
    class Browser(QObject):
        @pyqtSlot(QUrl)
        def visit(self, url):
            opened.append(Path(url.toLocalFile()).read_text(encoding="utf-8"))

    opened, browser = [], Browser()
    QDesktopServices.setUrlHandler("file", browser, "visit")
    choose_in_menu("First lesson")
    choose_in_menu("Manual")
    QDesktopServices.unsetUrlHandler("file")
    return opened


def pacific():
    snapping = PROJECT.snappingConfig()
    snapping.setEnabled(True)
    snapping.setTolerance(8)
    snapping.setMode(type(snapping.mode()).ActiveLayer)
    PROJECT.setSnappingConfig(snapping)
    utils.iface.setActiveLayer(airports())
    WINDOW.activateWindow()
    wait_until(WINDOW.isActiveWindow)
    press_the_rulers_button()
    show_map(*PACIFIC)
    seen = {"at first": look()}
    choose()
    seen["empty"] = look()
    measure("SYD", "LAX", "LAX")
    move(near("NRT"))
    seen["following"] = look() | {"marks": sum(mark.isVisible() for mark in items(QgsVertexMarker))}
    photograph("pacific")
    move(in_window(panel()))
    seen["left the map"] = look()
    click(near("NRT"))
    click(near("HNL"), Qt.MouseButton.RightButton)
    move(near("ANC"))
    seen["ended"] = look()
    click(near("HNL"))
    click(near("ANC"))
    seen["anew"] = look()
    return seen


def keys():
    airports().startEditing()
    airports().selectAll()
    measure("SYD", "LAX", "NRT", "HNL")
    press(BACKSPACE)
    seen = {"rows": [len(look()["rows"])]}
    panel().findChild(QComboBox).setFocus()
    press(BACKSPACE)
    seen["rows"].append(len(look()["rows"]))
    CANVAS.setFocus()
    press(ESCAPE)
    seen["cleared"] = look()
    press(BACKSPACE)
    seen["airports"] = airports().featureCount()
    airports().rollBack()
    airports().removeSelection()
    return seen


def polar():
    show_map(*ARCTIC)
    codes = "LHR", "ANC", "KEF"
    measure(*codes)
    photograph("polar")
    line = QgsVectorLayer("LineString?crs=EPSG:3995", "line", "memory")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromPolylineXY(list(map(on_map, codes))))
    line.dataProvider().addFeatures([feature])
    seen = {"true": look(), "ruler": [], "measure": []}
    for options in ({"METHOD": 1, "UNITS": 3}, {"NORTH": 2, "AZIMUTH_UNITS": 1}, {"NORTH": 1, "UNITS": 1}):
        choose(**options)
        seen["ruler"].append(save())
        given = {"INPUT": line, "PER_SEGMENT": True, "OUTPUT": "memory:", **options}
        measured = processing.run("geodesy:measure", given)["OUTPUT"]
        seen["measure"].append(values(measured, ["segment", "length", "azimuth", "back_az"]))
    press_button("copy")
    seen["copied"], seen["grid"] = QApplication.clipboard().text(), look()
    choose(METHOD=1, NORTH=2, UNITS=3)
    settle()
    photograph("rhumb")
    choose()
    return seen


def other_maps():
    show_map(*WORLD)
    measure("SYD", "LAX", "LHR")
    seen = {"world": look()}
    photograph("world")
    move(at(0, 95))
    click(at(0, 95))
    seen["beyond the pole"] = look()
    show_map(*GLOBE)
    move(at(7e6, 7e6))
    click(at(7e6, 7e6))
    seen["globe"] = look()
    photograph("globe")
    show_map(*PACIFIC)
    seen["pacific"] = look()
    show_map("ESRI:104905", WORLD[1])
    seen["mars"] = look()
    choose(NORTH=2)
    click(at(0, 0))
    click(at(90, 0))
    seen["compass on mars"] = look()
    choose()
    PROJECT.setCrs(QgsCoordinateReferenceSystem())
    click(at(10, 10))
    click(at(20, 10))
    seen["no crs"] = look()
    return seen


def other_tools_and_projects():
    show_map(*WORLD)
    measure("SYD", "LAX")
    utils.iface.actionPan().trigger()
    seen = {"checked": [action().isChecked()]}
    press_the_rulers_button()
    click(near("NRT"))
    seen["resumed"] = look()
    panel().close()
    seen["checked"].append(action().isChecked())
    press_the_rulers_button()
    seen["checked"].append(action().isChecked())
    seen["reopened"] = look()
    measure("SYD", "LAX")
    utils.iface.newProject(False)
    seen["new project"] = look()
    return seen


def unloading():
    def traces():
        return [len(WINDOW.findChildren(QAction, "geodesyRuler")), panel() is not None, len(items(QgsRubberBand))]

    def use():
        show_map(*WORLD)
        click(at(0, 0))
        click(at(50, 50))
        move(at(100, 0))

    choose(METHOD=1, NORTH=1, UNITS=3, AZIMUTH_UNITS=2)
    use()
    seen = {"in use": traces()}
    utils.unloadPlugin(NAME)
    settle()
    use()
    press(ESCAPE)
    seen["unloaded"] = traces()
    seen["tool"] = CANVAS.mapTool().metaObject().className()
    utils.loadPlugin(NAME)
    utils.startPlugin(NAME)
    press_the_rulers_button()
    use()  # QGIS then quits in the midst of this measurement.
    seen["options"] = [panel().findChild(QComboBox, name).currentIndex() for name in BOXES]
    seen["reloaded"] = look()
    return seen


STEPS = (start_up, samples, pages, pacific, keys, polar, other_maps, other_tools_and_projects, unloading)
