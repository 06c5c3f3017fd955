"""Places, units and the project's map, through every way of filling in a dialog."""

import shlex
from unittest.mock import patch

import processing
from driver import (
    FOLDER,
    click_place,
    in_next_dialog,
    is_idle,
    layers,
    line_of,
    open_dialog,
    photograph,
    press_run,
    reopen_from_history,
    sample,
    set_project_crs,
    type_into,
    wait_until,
)
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsProcessingModelerParameterWidget
from qgis.PyQt.QtWidgets import QFileDialog, QLineEdit

PARIS_BERLIN = {"START": "48.8566, 2.3522", "END": "52.52, 13.405"}
WITHOUT_A_CODE = "PROJ:+proj=aeqd +lat_0=12 +lon_0=34 +datum=WGS84"


def _route():
    return QgsApplication.processingRegistry().createAlgorithmById("geodesy:route")


def _distances(added):
    return sorted(next(layer.getFeatures())["distance"] for layer in added)


def empty_boxes():
    dialog = open_dialog("route")
    photograph("route_empty", dialog)
    examples = [line_of(dialog.mainWidget().wrappers[name]).placeholderText() for name in PARIS_BERLIN]
    dialog.close()
    return examples


def history():
    QgsProject.instance().clear()  # QGIS 3.44 raises an error of its own if the CRS changes under world-wide layers.
    set_project_crs("EPSG:4326")
    runs = [press_run(open_dialog("route", typed=PARIS_BERLIN))]
    for crs in ("EPSG:4326", "EPSG:3857"):
        set_project_crs(crs)
        runs.append(reopen_from_history(press_run))
    return runs


def opposite_orders():
    return press_run(open_dialog("route", typed={**PARIS_BERLIN, "END": "52.52,13.405"}), "opposite_orders")


def almost_north():
    return press_run(open_dialog("route", typed={"START": "0N 0E", "END": "50N 0.001W"}))


def clicks():
    """On a map without a code, whose distances from its centre are true. Then again under another map."""
    set_project_crs(WITHOUT_A_CODE)
    utils.iface.mapCanvas().setExtent(QgsRectangle(-3e6, -2e6, 3e6, 2e6))
    dialog = open_dialog("route", typed={"START": "12N 34E"})
    clicked = click_place(dialog, "END", 200, 120)
    photograph("clicked", dialog)
    first = press_run(dialog, "clicked_log")
    photograph("clicked_map")
    set_project_crs("EPSG:3857")
    return {"expected": clicked.distance(0, 0), "runs": [first, reopen_from_history(press_run)]}


def grid_numbers():
    set_project_crs("EPSG:27700")
    first = press_run(open_dialog("route", typed={"START": "530000,180000", "END": "530000,181000"}))
    set_project_crs("EPSG:3857")
    return [first, reopen_from_history(press_run)]


def scripts_dialog():
    set_project_crs("EPSG:3857")
    parameters = {"START": "51.47N 0.46W", "END": QgsPointXY(-73.78, 40.64)}
    return in_next_dialog(lambda: processing.execAlgorithmDialog("geodesy:route", parameters), press_run)


def copied_commands():
    set_project_crs("EPSG:27700")
    dialog = open_dialog("route", typed={"START": "51 28'12\"N 0 27'36\"W", "END": "530000,180000"})
    parameters, context = dialog.createProcessingParameters(), QgsProcessingContext()
    command = dialog.algorithm().asPythonCommand(parameters, context)
    as_process = getattr(dialog.algorithm(), "asQgisProcessCommand", None)  # from QGIS 3.24
    arguments = as_process and shlex.split(as_process(parameters, context)[0])
    first = press_run(dialog)
    set_project_crs("EPSG:3857")
    return {"distances": [first["DISTANCE"], eval(command)["DISTANCE"]], "arguments": arguments}


def _run_batch(dialog):
    before = layers()
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runAlgorithm()
    wait_until(lambda: len(layers() - before) == 2 and is_idle())
    dialog.close()
    added = layers() - before
    found = _distances(added)
    QgsProject.instance().removeMapLayers([layer.id() for layer in added])
    return found


def batch():
    """Filled down, and then saved and opened again."""
    dialog = BatchAlgorithmDialog(_route(), utils.iface.mainWindow())
    dialog.resize(1100, 400)
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    for name, text in (("START", "51.47N 0.46W"), ("END", "40.64N 73.78W")):
        column = panel.parameter_to_column[name]
        type_into(panel.wrappers[0][column], text)
        panel.tblParameters.cellWidget(0, column).fillDown()
    for row in (1, 2):
        panel.tblParameters.cellWidget(row, panel.parameter_to_column["OUTPUT"]).setValue(str(FOLDER / f"{row}.gpkg"))
    photograph("batch", dialog)
    with patch.object(QFileDialog, "getSaveFileName", return_value=(str(FOLDER / "saved"), "")):
        panel.save()
    filled_down = _run_batch(dialog)

    dialog = BatchAlgorithmDialog(_route(), utils.iface.mainWindow())
    dialog.show()
    with patch.object(QFileDialog, "getOpenFileName", return_value=(str(next(FOLDER.glob("saved.*"))), "")):
        dialog.mainWidget().load()
    return [*filled_down, *_run_batch(dialog)]


def modeler():
    """A step is typed in, opened again and confirmed, and the model is run."""
    model = QgsProcessingModelAlgorithm("model")
    dialog = ModelerParametersDialog(_route(), model)
    dialog.show()
    for box, text in zip(dialog.findChildren(QgsProcessingModelerParameterWidget), PARIS_BERLIN.values()):
        box.findChild(QLineEdit).setText(text)
    step = model.addChildAlgorithm(dialog.createAlgorithm())
    dialog.close()

    dialog = ModelerParametersDialog(_route(), model, step)
    dialog.show()
    photograph("modeler", dialog)
    model.setChildAlgorithm(dialog.createAlgorithm())
    dialog.close()
    results = processing.run(model, {}, is_child_algorithm=True, context=QgsProcessingContext())
    return results["CHILD_RESULTS"][step]["DISTANCE"]


def pacific():
    QgsProject.instance().clear()
    sites = processing.run("geodesy:importcoordinates", {"FILE": sample("airports.csv"), "OUTPUT": "memory:"})["OUTPUT"]
    flights = QgsVectorLayer(str(FOLDER / "flights.csv"), "flights")
    QgsProject.instance().addMapLayers([sites, flights])
    set_project_crs("EPSG:3832")
    inputs = {"INPUT": flights.id(), "PLACES": sites.id()}
    streaked = press_run(open_dialog("connectplaces", inputs), "pacific_log")
    QgsProject.instance().removeMapLayers([layer.id() for layer in layers() - {sites, flights}])
    cut = press_run(open_dialog("connectplaces", {**inputs, "OUTPUT_CRS": "EPSG:3832"}))
    utils.iface.mapCanvas().setExtent(QgsRectangle(-2e7, -9e6, 2e7, 1.6e7))
    photograph("pacific")
    return [streaked["log"], cut["log"]]


def units():
    """After a run in nautical miles and gons: a fresh dialog, a script's dialog, and a script."""
    ends = {"START": "0N 0E", "END": "0N 1E"}
    press_run(open_dialog("route", {**ends, "UNITS": 3, "AZIMUTH_UNITS": 1}))
    fresh = open_dialog("route", typed=ends)
    photograph("remembered", fresh)
    notices = [item.text() for item in fresh.messageBar().items()]
    runs = [press_run(fresh), processing.run("geodesy:route", {**ends, "OUTPUT": "memory:"})]
    runs.append(press_run(open_dialog("route", ends)))
    return {"notices": notices, "answers": [[round(run["DISTANCE"], 3), round(run["AZIMUTH"])] for run in runs]}


STEPS = (
    empty_boxes,
    history,
    opposite_orders,
    almost_north,
    clicks,
    grid_numbers,
    scripts_dialog,
    copied_commands,
    batch,
    modeler,
    pacific,
    units,
)
