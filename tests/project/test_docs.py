"""The manual says what the product does."""

import doctest
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import SPHERE, WGS84
from geodesy_toolbox.geodesy_plugin.calc.methods import Method, Points, Ruler
from scripts import ROOT, tool_reference
from scripts.profile import QGIS_PROCESS
from support.reference import GEOD, random_places
from support.tools import read

RECIPES = ROOT / "docs" / "recipes.md"


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", RECIPES.read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    for folder in ("samples", "models"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


def test_the_tool_reference_is_current():
    assert tool_reference.PAGE.read_text(encoding="utf-8") == tool_reference.page(), "run make docs"


def test_links_lead_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("samples/*.md")]
    links = [
        page.parent / link
        for page in pages
        for link in re.findall(r"]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert [link for link in links if not link.exists()] == []
    assert set(ROOT.glob("docs/*.md")) <= set(links)


def test_the_command_line_recipes(profile, workplace):
    script = "\n".join([f'qgis_process() {{ command "{QGIS_PROCESS}" "$@"; }}', *blocks("sh")])
    done = subprocess.run(["bash", "-ec", script], env=profile.environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    assert [len(read(name)) for name in ("nearest.csv", "routes.gpkg", "dishes.gpkg")] == [32, 14, 16]
    assert [len(read(name)) for name in ("waypoints.gpkg", "flights.gpkg")] == [7, 14]  # 2,999 NM
    assert "cross" in read("crossings.gpkg")["kind"]
    assert set(read("pointing.gpkg")["iata"]) >= {"JFK", "LAX"}


def test_the_python_recipes(workplace):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks("pycon")), {}, "recipes", None, None)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 8) == (0, True)


def test_the_dask_recipe_on_local_worker_processes(profile, tmp_path):
    (tmp_path / "matrix.py").write_text(*blocks("python"), encoding="utf-8")
    environment = {**profile.environment, "PYTHONPATH": str(profile.plugins)}
    printed = subprocess.check_output([sys.executable, "matrix.py"], cwd=tmp_path, env=environment, timeout=300)
    assert float(printed) == pytest.approx(0.18 * 111319.4907933, abs=1e-3)


@pytest.mark.parametrize(
    "shortest, longest", [(0, 100), (100, 1000), (1000, 10_000), (10_000, 19_000), (19_000, 19_970)]
)
def test_the_stated_errors_of_the_approximations(shortest, longest):
    rng, count = np.random.default_rng(22), 100_000
    start, exact = random_places(rng, count), 1000 * rng.uniform(shortest, longest, count)
    ends = Points.at(*start), Points.at(*GEOD.fwd(*start, rng.uniform(0, 360, count), exact)[:2])
    cells = [f"{shortest:,} to {longest:,} km"]
    for ruler in (Ruler(SPHERE), Ruler(WGS84, Method.ANDOYER_LAMBERT)):
        error = np.abs(ruler.measure(*ends).distance - exact)
        cells += [f"{float(f'{error.max():.2g}'):,g} m", f"{100 * np.max(error / exact):.2g}%"]
    assert f"| {' | '.join(cells)} |" in (ROOT / "docs" / "accuracy.md").read_text(encoding="utf-8")
