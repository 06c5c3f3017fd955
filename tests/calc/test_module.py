"""The calculation module as a whole."""

import doctest
import importlib
import linecache
import pickle
import pkgutil
import subprocess
import sys

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin import calc, notation
from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import WGS84
from geodesy_toolbox.geodesy_plugin.calc.paths import Geodesic
from geodesy_toolbox.geodesy_plugin.calc.support.progress import watched
from geodesy_toolbox.geodesy_plugin.calc.support.threads import one_ahead
from scripts import ROOT
from support.python_names import python_names


def test_a_long_calculation_can_be_interrupted():
    def stop():
        raise KeyboardInterrupt

    solving = (Geodesic(WGS84).inverse(0, 0, np.ones(10_000), 0) for _ in range(2))
    with watched(stop), pytest.raises(KeyboardInterrupt):
        list(one_ahead(solving))


def test_docstring_examples():
    found = [each for top in (calc, notation) for each in pkgutil.walk_packages(top.__path__, f"{top.__name__}.")]
    modules = [importlib.import_module(each.name) for each in found]
    public = {name: getattr(calc, name) for name in calc.__all__}
    docstrings = (doctest.DocTestFinder().find(module, globs=public | vars(module)) for module in (calc, *modules))
    linecache.clearcache()  # Each run checks the date of every file in it, which is slow under Wine.
    results = [doctest.DocTestRunner().run(each) for some in docstrings for each in some if each.examples]
    assert sum(result.attempted for result in results) > 10
    assert sum(result.failed for result in results) == 0


def test_one_import_offers_every_public_name():
    homes = dict(reversed(name.split(".")) for name, _ in python_names() if name.count(".") == 1)
    assert set(calc.__all__) == set(homes)
    for name in set(homes) - {"look_angles"}:
        assert getattr(calc, name) is getattr(getattr(calc, homes[name]), name)


@pytest.mark.parametrize("name", calc.__all__)
def test_every_public_name_can_be_pickled(name):
    assert pickle.loads(pickle.dumps(getattr(calc, name))) == getattr(calc, name)


def test_what_was_pickled_still_works():
    sites = calc.Points.at(-0.12, 51.5)
    function, *arguments = pickle.loads(pickle.dumps((calc.look_angles, WGS84, sites, 28.2)))
    assert function(*arguments).elevation == pytest.approx([25.40], abs=0.005)
    error = pickle.loads(pickle.dumps(calc.InputError("'{text}' is wrong.", text="{x}")))
    assert (str(error), error.values) == ("'{x}' is wrong.", {"text": "{x}"})


def test_the_released_names_of_the_ellipsoid():
    assert (calc.Figure, calc.NAMED_FIGURES) == (calc.Ellipsoid, calc.NAMED_ELLIPSOIDS)
    assert Geodesic(figure=WGS84).figure is calc.Ruler(figure=WGS84).ellipsoid is WGS84


@pytest.mark.parametrize("keyword", ["figure", "ellipsoid"])
def test_what_was_released_with_a_figure_takes_an_ellipsoid_too(keyword):
    sphere = {keyword: calc.SPHERE}
    assert {kind(**sphere).ellipsoid for kind in (Geodesic, calc.Rhumb, calc.Ruler)} == {calc.SPHERE}
    assert calc.half_meridian(**sphere) == pytest.approx(np.pi * 6371000)
    assert calc.look_angles(sites=calc.Points.at(0, 0), satellite_lon=0, **sphere).elevation == pytest.approx([90])


def test_look_angles_is_both_the_module_and_its_function():
    for function in (calc.look_angles, calc.look_angles.look_angles):
        assert function(WGS84, calc.Points.at(-0.12, 51.5), 28.2).elevation == pytest.approx([25.40], abs=0.005)


def test_the_one_import_loads_nothing_until_a_name_is_used():
    script = "import sys, geodesy_plugin.calc as calc; print('numpy' in sys.modules, calc.WGS84.name)"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True) == "False WGS 84\n"
