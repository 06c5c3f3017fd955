"""The dialog of every tool and example model: for a single run, for a batch and for a step of a model."""

import gc

from driver import open_dialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtTest import QTest


def _tools():
    return [tool.create() for tool in QgsApplication.processingRegistry().providerById("geodesy").algorithms()]


def _show(dialog):
    dialog.show()
    gc.collect(1)  # A box that nothing owns goes now, so that using it fails here and not by chance.
    QTest.qWait(10)


def _names_of(boxes):
    """Asks each box for its value too, which calls on its Python half."""
    return sorted({box.parameterDefinition().name(): box.parameterValue() for box in boxes if box is not None})


def single_runs():
    seen = {}
    for tool in _tools():
        _show(dialog := open_dialog(tool.name()))
        seen[tool.name()] = _names_of(dialog.mainWidget().wrappers.values())
        dialog.close()
    return seen


def batches():
    seen = {}
    for tool in _tools():
        name = tool.name()
        dialog = BatchAlgorithmDialog(tool, utils.iface.mainWindow())
        dialog.mainWidget().addRow()
        _show(dialog)
        seen[name] = _names_of(dialog.mainWidget().wrappers[1])
        dialog.close()
    return seen


def model_steps():
    seen = {}
    model = QgsProcessingModelAlgorithm("model")
    for tool in _tools():
        name = tool.name()
        _show(dialog := ModelerParametersDialog(tool, model))
        seen[name] = sorted(dialog.widget.widget.wrappers)
        dialog.close()
    return seen


STEPS = (single_runs, batches, model_steps)
