"""The mark that runs a test with every example in `examples`."""

import importlib
import pkgutil

import pytest

from . import examples

_MODULES = pkgutil.iter_modules(examples.__path__, f"{examples.__name__}.")
EXAMPLES = [example for module in _MODULES for example in importlib.import_module(module.name).EXAMPLES]
every_tool = pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.tool)
