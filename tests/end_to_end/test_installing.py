"""Every way of getting the plugin gives one that runs."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from configparser import ConfigParser

import pytest

from scripts import ROOT
from scripts.package import NAME, build_zip
from scripts.profile import Profile
from support.tools import read

PIP_INSTALL = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-build-isolation", "--no-index"]


def assert_runs(profile, tmp_path):
    profile.run("geodesy:importcoordinates", FILE=ROOT / "samples" / "airports.csv", OUTPUT=tmp_path / "sites.gpkg")
    options = {"SATELLITE_LON": "0", "DATE": "2026-07-01"}
    profile.run("geodesy:lookangles", INPUT=tmp_path / "sites.gpkg", **options, OUTPUT=tmp_path / "out.gpkg")
    assert read(tmp_path / "out.gpkg")["mag_az"][0] == pytest.approx(179, abs=2)  # from London


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a repository of its own, so that changes not yet committed are tested too."""
    folder = tmp_path_factory.mktemp("source") / "any-name"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", ".build", "dist", "results"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Test"]):
        subprocess.run(["git", *command], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


def test_from_the_zip(archive, tmp_path):
    profile = Profile(tmp_path / "profile")
    archive.extractall(profile.plugins)
    assert_runs(profile, tmp_path)


def test_the_zip_meets_the_plugin_repositorys_rules(archive):
    names = [name for name in archive.namelist() if not name.endswith("/")]
    assert {name.partition("/")[0] for name in names} == {NAME}
    assert {f"{NAME}/{name}" for name in ("__init__.py", "metadata.txt", "LICENSE", "i18n/geodesy_fr.qm")} <= set(names)
    assert {name.rpartition(".")[2] for name in names if "LICENSE" not in name} == {
        "py",
        "txt",
        "md",
        "svg",
        "qm",
        "csv",
        "COF",
        "model3",
        "png",
        "geojson",
        "tif",
        "shc",
    }
    assert not [name for name in names if re.search(r"\b(py|conf)?test|/\.|__pycache__", name)]

    parser = ConfigParser()
    parser.read_string(archive.read(f"{NAME}/metadata.txt").decode())
    metadata = dict(parser["general"])  # A bare % raises here.
    assert archive.filename.endswith(f"{NAME}-{metadata['version']}.zip")
    assert (metadata["qgismaximumversion"], metadata["hasprocessingprovider"]) == ("4.99", "yes")
    assert "supportsqt6" not in metadata
    assert "pyproj" in metadata["about"]
    assert f"{NAME}/{metadata['icon']}" in names


def test_from_a_clone_with_any_name(repository, tmp_path):
    profile = Profile(tmp_path / "profile", plugin="geodesy-toolbox-main")
    subprocess.run(["git", "clone", "--quiet", repository, profile.plugins / "geodesy-toolbox-main"], check=True)
    assert_runs(profile, tmp_path)


def test_from_pip_into_the_plugin_folder(repository, tmp_path):
    profile = Profile(tmp_path / "profile")
    subprocess.run([*PIP_INSTALL, "--target", profile.plugins, f"git+{repository.as_uri()}"], check=True)
    assert_runs(profile, tmp_path)

    without_qgis = f"""
import importlib, pkgutil, sys
sys.modules.update(qgis=None, PyQt5=None, osgeo=None)
from {NAME}.geodesy_plugin import calc
for module in pkgutil.walk_packages(calc.__path__, calc.__name__ + "."):
    importlib.import_module(module.name)
print("scipy" in sys.modules, round(calc.paths.Geodesic(calc.figure.WGS84).inverse(0, 0, 1, 0).distance[0], 3))
"""
    done = subprocess.run(
        [sys.executable, "-c", without_qgis], cwd=profile.plugins, capture_output=True, text=True, check=True
    )
    assert done.stdout.split() == ["False", "111319.491"]


def test_make_install_enables_the_plugin_and_keeps_other_settings(tmp_path):
    profile = Profile(tmp_path / "profile", plugin="another")
    environment = profile.environment | {"PYTHONPATH": os.environ.get("PYTHONPATH", "")}  # conda-forge's qgis is there.
    for _ in range(2):
        subprocess.run([sys.executable, "-Bm", "scripts.install"], cwd=ROOT, env=environment, check=True)
    assert_runs(profile, tmp_path)
    assert all("another=true" in file.read_text() for file in profile.folder.glob("profiles/default/QGIS/QGIS?.ini"))


def test_a_missing_pyproj_names_the_package(monkeypatch):
    import geodesy_toolbox

    monkeypatch.setitem(sys.modules, "pyproj", None)
    with pytest.raises(ImportError, match="python3-pyproj"):
        geodesy_toolbox.classFactory(None)
