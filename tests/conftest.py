import gc
import os
from pathlib import Path

import pytest

from scripts.package import copy_plugin
from scripts.profile import Profile
from support import HAS_QGIS
from support.reference import FOLDER

# In a Python without QGIS, only these folders are run.
WITHOUT_QGIS = {"calc", "coordinate_files", "disk", "library", "notation"}


def pytest_sessionstart():
    if os.environ.get("GEODESY_REQUIRE_REFERENCE") and not FOLDER.is_dir():
        pytest.exit(f"The reference data is required, but {FOLDER} is missing.", returncode=1)
    if wanted := os.environ.get("GEODESY_QGIS_VERSION"):
        from qgis.core import Qgis

        if not Qgis.version().startswith(wanted):
            pytest.exit(f"This run is meant for QGIS {wanted}, but found {Qgis.version()}.", returncode=1)


def pytest_ignore_collect(collection_path):
    is_topmost = collection_path.parent == Path(__file__).parent
    return (is_topmost and not HAS_QGIS and collection_path.name not in WITHOUT_QGIS) or None


def pytest_runtest_setup(item):
    if item.get_closest_marker("needs_qgis") and not HAS_QGIS:
        pytest.skip("needs QGIS")


@pytest.fixture(scope="session", autouse=HAS_QGIS)
def plugin(qgis_processing):
    from qgis.core import QgsProcessingContext, QgsRasterLayer, QgsVectorLayer
    from qgis.PyQt import sip
    from qgis.PyQt.QtCore import QLocale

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
