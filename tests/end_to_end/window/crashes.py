"""What could crash QGIS. Each step is given a process of its own."""

import threading

import numpy as np
from driver import NAME, is_idle, log_of, open_dialog, photograph, press_run, set_project_crs, wait_until
from qgis import utils
from qgis.core import (
    QgsAggregateCalculator,
    QgsApplication,
    QgsExpression,
    QgsFeature,
    QgsGeometry,
    QgsGeometryGeneratorSymbolLayer,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    qgsfunction,
)

ENDS = {"START": "0N 0E", "END": "0N 1E"}


def _layer(kind, wkts):
    layer = QgsVectorLayer(kind, "layer", "memory")
    features = [QgsFeature() for _ in wkts]
    for feature, wkt in zip(features, wkts):
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
    layer.dataProvider().addFeatures(features)
    return QgsProject.instance().addMapLayer(layer)


def _with_virtual_fields():
    layer = _layer("Point?crs=EPSG:4326", ["Point (0 0)"])
    for field in QgsVectorLayer("None?field=distance:double(0,0)&field=azimuth:double(0,0)", "", "memory").fields():
        layer.addExpressionField(f"geodesic_{field.name()}($geometry, make_point(1, 0))", field)
    return layer


def _in_the_table(layer, picture):
    table = utils.iface.showAttributeTable(layer)
    photograph(picture, table)
    table.close()
    return [round(value, 2) if isinstance(value, float) else None for value in next(layer.getFeatures()).attributes()]


def _another_plugins_function(name):
    return qgsfunction(args=1, group="Other", name=name)(lambda value, feature, parent: 7)


def _enable():
    utils.loadPlugin(NAME)
    utils.startPlugin(NAME)


def unloading():
    """With virtual fields, an open dialog and a model that all use the plugin."""
    layer = _with_virtual_fields()
    parsed = QgsExpression("parse_angle('45 30 W')")
    other = _another_plugins_function("another")
    others_call = QgsExpression(f"{other.name()}(0)")
    dialog = open_dialog("route", ENDS)
    model = QgsProcessingModelAlgorithm("model")
    step = model.addChildAlgorithm(QgsProcessingModelChildAlgorithm("geodesy:route"))

    utils.unloadPlugin(NAME)
    seen = {"unticked": _in_the_table(layer, "unticked")}
    parsed.evaluate()
    seen["error text"] = parsed.evalErrorString()
    seen["step"] = model.childAlgorithm(step).algorithm().create().id()
    _enable()
    utils.reloadPlugin(NAME)
    seen["reloaded"] = [*_in_the_table(layer, "reloaded"), parsed.evaluate(), others_call.evaluate()]
    seen["old dialog"] = press_run(dialog)["DISTANCE"]
    seen["new dialog"] = press_run(open_dialog("route", ENDS))["DISTANCE"]
    return seen


def upgrading():
    """From version 1.1.0, which took its functions out of QGIS's list. The plugin is not enabled at first."""
    old = [qgsfunction(args=2, name=f"geodesic_{name}")(lambda *_: 0) for name in ("distance", "azimuth")]
    layer = _with_virtual_fields()
    other = _another_plugins_function("another")
    for function in old:
        QgsExpression.unregisterFunction(function.name())
    _enable()
    return [*_in_the_table(layer, "upgraded"), other.name()]


def parallel_rendering():
    """Four layers whose every row makes a transform fail, since the place is off their map."""
    canvas = utils.iface.mapCanvas()
    canvas.setParallelRenderingEnabled(True)
    QgsApplication.setMaxThreads(4)
    set_project_crs("ESRI:102035")
    generated = "geodesic_destination($geometry, 180, 1.2e7)"
    for seed in range(4):
        places = np.random.default_rng(seed).uniform(-2e6, 2e6, (300, 2))
        layer = _layer("Point?crs=ESRI:102035", [f"Point ({x} {y})" for x, y in places])
        generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": generated, "SymbolType": "Marker"})
        layer.renderer().symbol().appendSymbolLayer(generator)
    canvas.setExtent(QgsRectangle(-3e6, -3e6, 3e6, 3e6))
    for _ in range(5):
        canvas.redrawAllLayers()
        photograph("parallel")
    return layer.aggregate(QgsAggregateCalculator.Aggregate.Sum, f"to_int({generated} IS NULL)")[0]


def _scribble(vertices):
    ring = np.random.default_rng(1).uniform(-1, 1, (vertices, 2))
    return _layer("Polygon?crs=EPSG:4326", [f"Polygon (({', '.join(f'{x} {y}' for x, y in [*ring, ring[0]])}))"])


def removing_an_input():
    utils.iface.mapCanvas().freeze()
    layer = _layer("Point?crs=EPSG:4326", [f"Point ({x / 100} 0)" for x in range(1500)])
    dialog = open_dialog("rangerings", {"INPUT": layer.id(), "RADIUS": 1000})
    dialog.runButton().click()
    wait_until(lambda: "Ellipsoid" in log_of(dialog))
    QgsProject.instance().removeMapLayer(layer)
    wait_until(lambda: is_idle() and dialog.runButton().isEnabled())
    return log_of(dialog)


def cancelling():
    """QGIS is told to quit as soon as the run has ended, whatever is still at work."""
    utils.iface.mapCanvas().freeze()
    dialog = open_dialog("densify", {"INPUT": _scribble(900).id()})
    dialog.runButton().click()
    wait_until(lambda: any(thread.name == "Geodesy Toolbox" for thread in threading.enumerate()))
    dialog.cancelButton().click()
    wait_until(lambda: is_idle() and dialog.runButton().isEnabled())
    return log_of(dialog)


def in_german():
    return press_run(open_dialog("route", typed={"START": "48.8566N 2.3522E", "END": "52.52N 13.405E"}), "german")
