"""The real QGIS window, under Xvfb. Screenshots are left in pytest's temporary folder."""

import json
import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from scripts.package import copy_plugin
from scripts.profile import Profile
from support.tools import layer, saved


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("window")
    profile = Profile(folder / "profile")
    copy_plugin(profile.plugins)
    saved(layer(["Point (0 0)", "Point (1 1)", None], name=["a", "b", "<b>bold</b>"]), folder / "marked_up.geojson")
    (folder / "flights.csv").write_text("flight,origin,dest\n1,LHR,JFK\n2,JFK,NRT\n")
    options = ["--nologo", "--noversioncheck", "--profiles-path", profile.folder]
    command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "200", "qgis", *options]
    environment = profile.environment | {"QT_QPA_PLATFORM": "xcb", "WINDOW_SESSION": str(folder)}
    session = Path(__file__).with_name("window_session.py")
    done = subprocess.run([*command, "--code", session], env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr[-3000:]
    seen = json.loads((folder / "report.json").read_text())
    assert "error" not in seen, seen["error"]
    return seen


def test_a_dialog_puts_its_result_into_the_project(report):
    assert (report["import"]["name"], report["import"]["rows"]) == ("airports", 16)
    assert report["matrix"]["rows"] == 16 * 15


def test_results_have_aliases_with_units(report):
    assert report["look"]["aliases"]["slant_dist"] == "Slant distance (km)"
    assert report["look"]["aliases"]["iata"] == ""
    assert report["matrix"]["aliases"]["azimuth"] == "Azimuth (°)"


def test_look_angles_and_coverage_come_styled(report):
    assert (report["look"]["renderer"], report["coverage"]["renderer"]) == ("graduatedSymbol", "categorizedSymbol")


def test_users_text_stays_text_in_the_log(report):
    assert "<i>sites</i>: unusable rows" in report["markup"]["log"]
    assert "(first ids: <b>bold</b>)" in report["markup"]["log"]


def test_everyday_jobs_take_one_dialog_each(report):
    jobs = report["jobs"]
    assert "The distance is 5554.748 km" in jobs["route"]["log"]  # by GeodSolve
    assert "-0.46,51.47 [EPSG:4326]" in jobs["route"]["log"]  # as the history keeps it
    assert "145.4" in jobs["pointdish"]["log"]
    assert (jobs["connectplaces"]["rows"], "unusable" in jobs["connectplaces"]["log"]) == (2, False)
    assert (jobs["xytoline"]["rows"], jobs["xytoline"]["crs"]) == (14, "EPSG:3832")


def test_a_required_value_is_not_marked_optional_and_names_its_unit(report):
    assert "Radius, in the distance units" in report["jobs"]["rangerings"]["labels"]
    assert not [label for label in report["jobs"]["rangerings"]["labels"] if "field" in label]


def test_the_vector_menu_is_grouped_like_the_toolbox(report):
    groups = {}
    for tool in QgsApplication.processingRegistry().providerById("geodesy").algorithms():
        groups.setdefault(tool.group(), []).append(f"{tool.displayName()}…")
    assert report["menu"] == {group: sorted(tools) for group, tools in groups.items()}


def test_batch_mode(report):
    assert report["batch"] == [[16, "Radius (m)"], [32, "Radius (m)"]]


def test_repeated_background_tasks(report):
    assert report["tasks"] == [True] * 24


def test_disabling_and_reloading_leave_nothing_behind(report):
    assert report["traces"] == [[True, True, 1], [False, False, 0], [True, True, 1], [True, True, 1]]
    assert report["after reload"]["rows"] == 16
