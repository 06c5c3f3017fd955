"""Everyday work: each job in one dialog, a batch, tasks, and turning the plugin off and on."""

import places
import processing
from driver import FOLDER, NAME, is_idle, layers, open_dialog, photograph, press_run, sample, wait_until
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QLabel


def run_in_dialog(tool, parameters, typed=None):
    before = layers()
    dialog = open_dialog(tool, parameters, typed)
    photograph(tool, dialog)
    labels = [label.text() for label in dialog.mainWidget().findChildren(QLabel) if label.isVisible()]
    log = press_run(dialog)["log"]
    (layer,) = layers() - before
    renderer = layer.renderer() and layer.renderer().type()
    aliases = {field.name(): field.alias() for field in layer.fields()}
    return layer, {
        "name": layer.name(),
        "rows": layer.featureCount(),
        "aliases": aliases,
        "renderer": renderer,
        "log": log,
        "labels": labels,
        "crs": layer.crs().authid(),
    }


def run_in_batch_mode(sites):
    before = layers()
    dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById("geodesy:rangerings"))
    panel = dialog.mainWidget()
    panel.addRow()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    for row, wrappers in enumerate(panel.wrappers):
        values = {"INPUT": sites.id(), "RADIUS": 1e5, "RINGS": row + 1}
        for wrapper in filter(None, wrappers):
            if (name := wrapper.parameterDefinition().name()) in values:
                wrapper.setParameterValue(values[name], QgsProcessingContext())
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(FOLDER / f"batch{row}.gpkg")
        )
    dialog.show()  # QGIS 3.44 deletes a hidden dialog in mid-run, and then never finishes the batch.
    dialog.runAlgorithm()
    wait_until(lambda: len(layers() - before) == 2 and is_idle())
    added = layers() - before
    found = sorted((layer.featureCount(), layer.fields().field("radius").alias()) for layer in added)
    QgsProject.instance().removeMapLayers([layer.id() for layer in added])
    return found


def run_as_background_tasks(sites):
    projected = processing.run(
        "native:reprojectlayer", {"INPUT": sites, "TARGET_CRS": "EPSG:3832", "OUTPUT": "memory:"}
    )
    tool, outcomes, alive = QgsApplication.processingRegistry().algorithmById("geodesy:distancematrix"), [], []
    for number in range(24):
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        parameters = {"INPUT": projected["OUTPUT"], "TARGET": sites, "NEAREST_POINTS": 2, "DRAW_LINES": True}
        task = QgsProcessingAlgRunnerTask(tool, {**parameters, "OUTPUT": "memory:"}, context, feedback)
        task.executed.connect(lambda succeeded, _: outcomes.append(succeeded))
        alive.append((context, feedback, task))
        QgsApplication.taskManager().addTask(task)
        if number % 3 == 2:
            wait_until(lambda: len(outcomes) == len(alive))
    return outcomes


def everyday_jobs(sites):
    """Each is one dialog, with only what a user would have to enter."""
    flights = QgsVectorLayer(str(FOLDER / "flights.csv"), "flights")
    QgsProject.instance().addMapLayer(flights)
    routes = QgsVectorLayer(sample("routes.csv"), "routes")
    QgsProject.instance().addMapLayer(routes)
    jobs = {
        "route": ({"UNITS": 1}, {"START": "51.47N 0.46W", "END": "40.64N 73.78W"}),
        "pointdish": ({"SATELLITE_LON": "Astra 28.2E"}, {"SITE": "51.5N 0.12W"}),
        "connectplaces": ({"INPUT": flights.id(), "PLACES": sites.id()}, {}),
        "xytoline": ({"INPUT": routes.id(), "OUTPUT_CRS": "EPSG:3832"}, {}),
        "rangerings": ({"INPUT": sites.id(), "RADIUS": 500, "UNITS": 1, "RINGS": 3}, {}),
    }
    return {name: run_in_dialog(name, *entered)[1] for name, entered in jobs.items()}


def vector_menu():
    (menu,) = (each.menu() for each in utils.iface.vectorMenu().actions() if each.text() == "Geodesy Toolbox")
    groups = [group for group in menu.actions() if group.menu()]
    return {group.text(): [action.text() for action in group.menu().actions()] for group in groups}


def traces():
    return [
        QgsApplication.processingRegistry().providerById("geodesy") is not None,
        QgsExpression("parse_angle('45 W')").evaluate() == -45,
        [action.text() for action in utils.iface.vectorMenu().actions()].count("Geodesy Toolbox"),
    ]


def work():
    report = {}
    sites, report["import"] = run_in_dialog("importcoordinates", {"FILE": sample("airports.csv")})
    _, report["coverage"] = run_in_dialog("satellitecoverage", {"SATELLITE_LON": "19.2 E"})
    _, report["look"] = run_in_dialog("lookangles", {"INPUT": sites, "SATELLITE_LON": "19.2 E", "UNITS": 1})
    _, report["matrix"] = run_in_dialog("distancematrix", {"INPUT": sites, "OUTPUT": str(FOLDER / "matrix.gpkg")})

    marked_up = QgsVectorLayer(str(FOLDER / "marked_up.geojson"), "<i>sites</i>")
    QgsProject.instance().addMapLayer(marked_up)
    _, report["markup"] = run_in_dialog("distancematrix", {"INPUT": marked_up, "INPUT_FIELD": "name"})
    report["jobs"], report["menu"] = everyday_jobs(sites), vector_menu()
    report["batch"] = run_in_batch_mode(sites)
    report["tasks"] = run_as_background_tasks(sites)

    report["traces"] = [traces()]
    for change in (
        utils.unloadPlugin,
        lambda name: utils.loadPlugin(name) and utils.startPlugin(name),
        utils.reloadPlugin,
    ):
        change(NAME)
        report["traces"].append(traces())
    report["after reload"] = run_in_dialog("meridianarc", {"INPUT": sites})[1]
    utils.plugins["processing"].toolbox.show()
    utils.plugins["processing"].toolbox.searchBox.setText("geodesy")
    photograph("window")
    return report


STEPS = (work, *places.STEPS)
