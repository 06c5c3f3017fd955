"""The marks that run a test with the examples in `examples`."""

import importlib
import pkgutil

import pytest

from . import examples
from .laws import Subject

_NAMES = [module.name for module in pkgutil.iter_modules(examples.__path__, f"{examples.__name__}.")]
_MODULES = list(map(importlib.import_module, _NAMES))
EXAMPLES = [example for module in _MODULES for example in module.EXAMPLES]
LAWS = [entry for module in _MODULES for entry in getattr(module, "LAWS", [])]
SUBJECTS = [entry for entry in LAWS if isinstance(entry, Subject)]


def _each(chosen):
    return pytest.mark.parametrize("example", list(filter(chosen, EXAMPLES)), ids=lambda example: example.tool)


def _gives_rows(example):
    return isinstance(example, examples.Example)


every_tool = _each(lambda example: True)
every_vector_tool = _each(_gives_rows)
every_tool_with_input = _each(lambda example: example.geometries)
every_vector_tool_with_input = _each(lambda example: example.geometries and _gives_rows(example))
