"""What the tests share. Importing it makes the clone importable as geodesy_toolbox, whatever its folder is called."""

import importlib.util
import sys

import pytest

from scripts import ROOT
from scripts.package import NAME

HAS_QGIS = importlib.util.find_spec("qgis") is not None

_spec = importlib.util.spec_from_file_location(NAME, ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules[NAME] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules[NAME])

pytest.register_assert_rewrite("support.geometry", "support.examples")
