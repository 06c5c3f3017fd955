import gc
import os
import sys

import pytest

from scripts.package import copy_plugin
from scripts.profile import Profile
from support.reference import FOLDER


def pytest_sessionstart():
    if os.environ.get("GEODESY_REQUIRE_REFERENCE") and not FOLDER.is_dir():
        pytest.exit(f"The reference data is required, but {FOLDER} is missing.", returncode=1)


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    import geodesy_toolbox

    loaded = geodesy_toolbox.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A layer that is collected after QGIS has shut down crashes the interpreter.
    sys.last_traceback = sys.last_value = sys.last_exc = None
    gc.collect()


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """For running qgis_process with the plugin as it is shipped."""
    made = Profile(tmp_path_factory.mktemp("profile"))
    copy_plugin(made.plugins)
    return made
