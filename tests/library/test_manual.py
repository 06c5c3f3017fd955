"""The examples of the Python functions run, in their docstrings and in the guide."""

import doctest
import os
import re
import subprocess
import sys

import numpy as np
import pytest
import shapely

import geodesy_toolbox as gt
from geodesy_toolbox.geodesy_plugin import library
from scripts import ROOT
from scripts.package import copy_plugin
from support.reference import metres_between, random_places

GUIDE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
FUNCTIONS = [name for name in gt.__all__ if name.islower() or name == "Index"]


def test_the_package_offers_the_whole_library():
    assert gt.__all__ == library.__all__


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_docstring_has_an_example_that_runs(name):
    given = {"gt": gt, "LineString": shapely.LineString, "Point": shapely.Point, "box": shapely.box}
    tests = doctest.DocTestFinder().find(getattr(gt, name), globs=given)
    results = [doctest.DocTestRunner().run(test) for test in tests]
    assert min(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


def test_the_guides_examples():
    pytest.importorskip("geopandas")
    text = "\n".join(re.findall(r"```pycon\n(.*?)```", GUIDE, re.DOTALL))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "guide", None, None))
    assert result.attempted > 8
    assert result.failed == 0


def test_the_dask_recipe_on_local_worker_processes(tmp_path):
    pytest.importorskip("dask_geopandas")
    gpd = pytest.importorskip("geopandas")
    rng = np.random.default_rng(3)
    places, airports = random_places(rng, 90), random_places(rng, 2000)
    gpd.GeoDataFrame(geometry=shapely.points(*airports), crs=4326).to_parquet(tmp_path / "airports.parquet")
    (tmp_path / "places.parquet").mkdir()
    for part in range(3):
        some = gpd.GeoDataFrame(geometry=shapely.points(*places), crs=4326)[30 * part : 30 * part + 30]
        some.to_parquet(tmp_path / "places.parquet" / f"{part}.parquet", index=True)
    (tmp_path / "recipe.py").write_text(re.search(r"```python\n(.*?)```", GUIDE, re.DOTALL)[1], encoding="utf-8")
    environment = {**os.environ, "PYTHONPATH": str(copy_plugin(tmp_path / "site", translated=False).parent)}
    subprocess.run([sys.executable, "recipe.py"], cwd=tmp_path, env=environment, check=True, timeout=300)

    assert len(list((tmp_path / "zones.parquet").iterdir())) == 3
    zones = gpd.read_parquet(tmp_path / "zones.parquet").sort_index()
    every = np.array([metres_between(*place, *airports) for place in zip(*places)])
    assert zones["airport"].tolist() == every.argmin(axis=1).tolist()
    assert gt.area(zones).values == pytest.approx(np.pi * every.min(axis=1) ** 2, rel=3e-3)
