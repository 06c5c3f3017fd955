"""QGIS without a window, in a throwaway profile, for scripts that need its Python API."""

from __future__ import annotations

import gc
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication

from .package import copy_plugin
from .profile import Profile


@contextmanager
def headless_qgis() -> Iterator[Profile]:
    """The plugin is installed in the profile, and can be imported."""
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile(Path(folder))
        copy_plugin(profile.plugins, translated=False)
        sys.path.insert(0, str(profile.plugins))
        os.environ.update(profile.environment)
        application = QgsApplication([], False)
        application.initQgis()
        try:
            yield profile
        finally:
            gc.collect()  # Layers must go before QGIS does.
            application.exitQgis()
