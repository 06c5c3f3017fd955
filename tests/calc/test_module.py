"""The calculation module as a whole."""

import doctest
import importlib
import pkgutil

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin import calc
from geodesy_toolbox.geodesy_plugin.calc.figure import WGS84
from geodesy_toolbox.geodesy_plugin.calc.interruption import interruptible
from geodesy_toolbox.geodesy_plugin.calc.paths import Geodesic
from geodesy_toolbox.geodesy_plugin.calc.threads import one_ahead


def test_a_long_calculation_can_be_interrupted():
    def stop():
        raise KeyboardInterrupt

    solving = (Geodesic(WGS84).inverse(0, 0, np.ones(10_000), 0) for _ in range(2))
    with interruptible(stop), pytest.raises(KeyboardInterrupt):
        list(one_ahead(solving))


def test_docstring_examples():
    modules = [importlib.import_module(each.name) for each in pkgutil.walk_packages(calc.__path__, f"{calc.__name__}.")]
    results = [doctest.testmod(module) for module in modules]
    assert sum(result.attempted for result in results) > 10
    assert sum(result.failed for result in results) == 0
