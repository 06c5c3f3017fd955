import pytest
from qgis.core import QgsProject


@pytest.fixture
def project(qgis_new_project, monkeypatch):
    """An empty project that results can be loaded into."""
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # QGIS 3.44 refuses the mock.
    yield QgsProject.instance()
    QgsProject.instance().clear()
