import gc
import os

import pytest
from qgis.core import Qgis, QgsProcessingContext, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale

from scripts.package import copy_plugin
from scripts.profile import Profile
from support.reference import FOLDER


def pytest_sessionstart():
    if os.environ.get("GEODESY_REQUIRE_REFERENCE") and not FOLDER.is_dir():
        pytest.exit(f"The reference data is required, but {FOLDER} is missing.", returncode=1)
    if not Qgis.version().startswith(wanted := os.environ.get("GEODESY_QGIS_VERSION", "")):
        pytest.exit(f"This run is meant for QGIS {wanted}, but found {Qgis.version()}.", returncode=1)


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    import geodesy_toolbox

    QLocale.setDefault(QLocale("en_US"))  # for the numbers in logs
    loaded = geodesy_toolbox.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # QGIS never frees the exception of a failed run, nor the layers in its frames. They would be deleted after QGIS
    # has shut down, which crashes the interpreter.
    leaking = QgsVectorLayer, QgsRasterLayer, QgsProcessingContext
    for leaked in [each for each in gc.get_objects() if type(each) in leaking]:
        if not sip.isdeleted(leaked) and sip.ispyowned(leaked):
            sip.delete(leaked)


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """For running qgis_process with the plugin as it is shipped."""
    made = Profile(tmp_path_factory.mktemp("profile"))
    copy_plugin(made.plugins)
    return made
