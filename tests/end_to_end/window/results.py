"""Results as a user meets them: dropped on the window, chained, and written over what the project shows."""

from driver import FOLDER, LEFT, layers, open_dialog, photograph, press_run, set_project_crs, wait_until
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent

ENDS = {"START": "48.8566N 2.3522E", "END": "52.52N 13.405E"}


def run_and_load(tool, parameters, typed=None):
    before = layers()
    log = press_run(open_dialog(tool, parameters, typed))["log"]
    (layer,) = wait_until(lambda: layers() - before)
    return layer, log


def drawn_labels(layer, picture):
    canvas = utils.iface.mapCanvas()
    set_project_crs("EPSG:4326")
    canvas.setExtent(layer.extent().buffered(0.5))
    canvas.refresh()
    photograph(picture)
    placed = canvas.labelingResults().labelsWithinRect(canvas.extent())
    return sorted(label.labelText.replace(",", "") for label in placed if label.layerID == layer.id())


def drop(path):
    before = layers()
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    rest = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    for event in (QDragEnterEvent(QPoint(5, 5), *rest), QDropEvent(QPointF(5, 5), *rest)):
        QgsApplication.sendEvent(utils.iface.mainWindow(), event)
    return wait_until(lambda: layers() - before)


def dropped():
    path = FOLDER / "route.gpkg"
    run_and_load("route", {"UNITS": 1, "OUTPUT": str(path)}, ENDS)
    QgsProject.instance().clear()
    (layer,) = drop(path)
    return {"heading": layer.fields().field("distance").alias(), "labels": drawn_labels(layer, "dropped")}


def chained():
    QgsProject.instance().clear()
    route, _ = run_and_load("route", {"UNITS": 1}, ENDS)
    posts, log = run_and_load("pointsalong", {"INPUT": route.id(), "DISTANCE": 250, "UNITS": 1})
    return {"log": log, "labels": drawn_labels(posts, "posts")}


def over_another_table():
    QgsProject.instance().clear()
    path = FOLDER / "res.gpkg"
    QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=old", "Old"))
    layer, log = run_and_load("route", {"OUTPUT": str(path)}, ENDS)
    return {"rows": layer.featureCount(), "log": log}


def track():
    QgsProject.instance().clear()
    fixes = QgsProject.instance().addMapLayer(QgsVectorLayer(str(FOLDER / "fixes.geojson"), "fixes"))
    photograph("track_dialog", dialog := open_dialog("track", {"INPUT": fixes.id()}))
    dialog.close()
    legs, log = run_and_load("track", {"INPUT": fixes.id(), "GEOMETRY": 1, "SPEED_UNITS": 1})
    drawn_labels(legs, "track")
    return {"log": log, "legend": [each.label() for each in legs.renderer().ranges()]}


STEPS = [dropped, chained, over_another_table, track]
