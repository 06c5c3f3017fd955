"""Selecting within a distance as a user does: from the dialog, on a layer with unsaved edits."""

from driver import FOLDER, open_dialog, photograph, press_run
from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer


def selecting():
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(FOLDER / "places.gpkg"), "places"))
    layer.startEditing()
    new = QgsFeature(layer.fields())
    new["name"] = "new"
    new.setGeometry(QgsGeometry.fromWkt("Point (-179.9 0)"))
    layer.addFeature(new)
    dialog = open_dialog("selectwithindistance", {"INPUT": layer.id(), "DISTANCE": 20, "UNITS": 1}, {"SITE": "0N 180E"})
    photograph("select_dialog", dialog)
    log = press_run(dialog)["log"]
    seen = {
        "log": log,
        "selected": sorted(feature["name"] for feature in layer.selectedFeatures()),
        "layers": len(QgsProject.instance().mapLayers()),
        "unsaved": layer.isModified(),
    }
    layer.rollBack()
    return seen


STEPS = [selecting]
