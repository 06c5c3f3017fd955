"""The calculation module as a whole."""

import doctest
import importlib
import pkgutil

from geodesy_toolbox.geodesy_plugin import calc


def test_docstring_examples():
    modules = [importlib.import_module(each.name) for each in pkgutil.walk_packages(calc.__path__, f"{calc.__name__}.")]
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.attempted for result in results) > 10
    assert sum(result.failed for result in results) == 0
