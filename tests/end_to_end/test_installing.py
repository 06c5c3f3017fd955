"""Every way of getting the plugin gives one that runs."""

import os
import pickle
import re
import shutil
import subprocess
import sys
import zipfile
from configparser import ConfigParser

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from scripts import ROOT
from scripts.package import NAME, build_zip
from scripts.profile import Profile
from support.reference import reference
from support.tools import points, read, run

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


@pytest.fixture(scope="module")
def from_pip(repository, tmp_path_factory):
    profile = Profile(tmp_path_factory.mktemp("pip") / "profile")
    subprocess.run([*PIP_INSTALL, "--target", profile.plugins, f"git+{repository.as_uri()}"], check=True)
    return profile


@pytest.mark.parametrize(
    "source, metres",
    [
        ("ne_110m_admin_0_countries.geojson", 100_000),
        *((f"real_layers.gpkg|layername={name}", 20) for name in ("farms", "country_roads", "helsinki_buildings")),
    ],
)
def test_from_pip_python_gives_the_tools_answers_without_qgis(from_pip, source, metres, tmp_path):
    pytest.importorskip("shapely", minversion="2")
    given = QgsVectorLayer(str(reference(source))).materialize(
        QgsFeatureRequest().setLimit(60 if "|" in source else -1)
    )
    valid = run("native:extractbyexpression", INPUT=given, EXPRESSION="area($geometry) > 0 or length($geometry) > 0")
    crs, layer = given.crs().authid(), {"INPUT": valid.layer}
    west, south, east, north = given.extent().toRectF().getCoords()
    places = np.random.default_rng(1).uniform((west, south), (east, north), (100, 2)).tolist()
    file = tmp_path / "arguments"
    file.write_bytes(pickle.dumps(([each.asWkb().data() for each in valid.geometries], crs, metres, places)))
    script = shutil.copy(ROOT / "tests" / "support" / "as_in_python.py", tmp_path)
    subprocess.run([sys.executable, script, file], env={**os.environ, "PYTHONPATH": str(from_pip.plugins)}, check=True)
    python = pickle.loads(file.read_bytes())

    measured = run("measure", **layer)
    assert python["length"] == pytest.approx(measured["length"], rel=1e-9)
    assert python["area"] == pytest.approx(measured["area"] if "area" in measured.names else [0] * len(valid), rel=1e-7)
    assert np.array(python["centroid"]) == pytest.approx(run("centroids", **layer).xy, abs=1e-6)
    dense = run("densify", **layer, MAX_LENGTH=metres).geometries
    assert python["vertices"] == [each.constGet().nCoordinates() for each in dense]
    zones = run("buffer", **layer, DISTANCE=metres).geometries
    assert python["zone"] == pytest.approx([each.area() for each in zones], rel=1e-7)
    near = run("nearest", INPUT=points(places, crs), INPUT_2=valid.layer)
    assert python["distance"] == pytest.approx(near["distance"], abs=1e-6)


def test_from_pip_into_the_plugin_folder(from_pip, tmp_path):
    profile = from_pip
    assert_runs(profile, tmp_path)
    assert (profile.plugins / NAME / "py.typed").exists()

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
