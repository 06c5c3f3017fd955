"""Results as a user meets them in the project."""

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsProject


@pytest.fixture
def project(qgis_new_project, monkeypatch):
    """An empty project that results can be loaded into."""
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # QGIS 3.44 refuses the mock.
    yield QgsProject.instance()
    QgsProject.instance().clear()


def loaded(project, tool, **parameters):
    import processing

    before = set(project.mapLayers())
    processing.runAndLoadResults(f"geodesy:{tool}", {"OUTPUT": "TEMPORARY_OUTPUT", **parameters})
    return next((layer for key, layer in project.mapLayers().items() if key not in before), None)


def labels(layer):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    expression = QgsExpression(layer.labeling().settings().fieldName)
    return [context.setFeature(feature) or expression.evaluate(context) for feature in layer.getFeatures()]
