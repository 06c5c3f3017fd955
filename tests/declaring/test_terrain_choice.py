"""Which raster a dialog starts with as its terrain."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer

from geodesy_toolbox.processing_provider.declaring.rasters import TerrainChoice
from support.terrain import raster
from support.tools import run


@pytest.fixture
def terrains(tmp_path, qgis_new_project, monkeypatch):
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)  # The stand-in for the window lacks too much.
    yield [raster(tmp_path / f"{name}.tif", np.zeros((4, 4)), (-2, 2), 1) for name in ("one", "other")]
    QgsProject.instance().clear()


def load(path, name):
    return QgsProject.instance().addMapLayer(QgsRasterLayer(path, name))


def preselected():
    tool = QgsApplication.processingRegistry().createAlgorithmById("geodesy:sightline")
    dialog = tool.createCustomParametersWidget(None)
    return dialog.mainWidget().wrappers["TERRAIN"].parameterValue()


def test_the_last_terrain_is_preselected_after_a_viewshed(terrains):
    _, last = load(terrains[0], "b"), load(terrains[1], "c")
    load(run("viewshed", TERRAIN=last, SITE="0N 0E").path, "a")
    assert preselected() == last.id()


def test_so_is_one_that_was_never_loaded(terrains):
    load(run("viewshed", TERRAIN=terrains[0], SITE="0N 0E").path, "a")
    assert preselected() == terrains[0]


def test_a_result_is_never_preselected(terrains, monkeypatch):
    load(run("viewshed", TERRAIN=terrains[0], SITE="0N 0E").path, "a")
    monkeypatch.setattr(TerrainChoice, "_last_source", "")
    assert not preselected()
    ground = load(terrains[1], "b")
    assert preselected() == ground.id()
