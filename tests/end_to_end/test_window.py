"""The real QGIS window, under Xvfb. Screenshots are left in pytest's temporary folder."""

import json
import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from scripts.package import copy_plugin
from scripts.profile import Profile
from support.tools import layer, saved

pytestmark = pytest.mark.every_build

# metres, by GeodSolve
PARIS_BERLIN = 879_699
LONDON_NEW_YORK = 5_554_748
ONE_DEGREE = 111_319.49


def in_window(folder, module, *steps, arguments=(), **profile_options):
    """What the steps of a module in `window` saw. QGIS must then quit in good order."""
    profile = Profile(folder / "profile", **profile_options)
    copy_plugin(profile.plugins)
    start = folder / "start.py"
    modules = str(Path(__file__).with_name("window"))
    start.write_text(f"import sys; sys.path.append({modules!r}); import driver; driver.start({module!r}, {steps!r})")
    options = ["--nologo", "--noversioncheck", "--profiles-path", profile.folder, "--code", start]
    command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "400", "qgis", *options, *arguments]
    environment = profile.environment | {"QT_QPA_PLATFORM": "xcb", "WINDOW_SESSION": str(folder)}
    environment["PYTHONDONTWRITEBYTECODE"] = "1"
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr[-3000:]
    seen = Seen(json.loads((folder / "report.json").read_text()))
    assert seen["questions"] == []
    return seen


class Seen(dict):
    """A report, in which a step that failed fails the tests that ask for it."""

    def __getitem__(self, step):
        outcome = super().__getitem__(step)
        assert '"error":' not in json.dumps(outcome), outcome
        return outcome


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    folder = tmp_path_factory.mktemp("window")
    saved(layer(["Point (0 0)", "Point (1 1)", None], name=["a", "b", "<b>bold</b>"]), folder / "marked_up.geojson")
    (folder / "flights.csv").write_text("flight,origin,dest\n1,LHR,JFK\n2,JFK,NRT\n")
    return in_window(folder, "everyday")


@pytest.fixture
def report(seen):
    return seen["work"]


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
    assert "(id: <b>bold</b>)" in report["markup"]["log"]


def test_everyday_jobs_take_one_dialog_each(report):
    jobs = report["jobs"]
    assert "The distance is 5554.748 km" in jobs["route"]["log"]  # by GeodSolve
    assert "145.4" in jobs["pointdish"]["log"]
    assert jobs["connectplaces"]["rows"] == 2
    assert "unusable" not in jobs["connectplaces"]["log"]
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


def test_disabling_and_reloading_take_the_tools_away_and_bring_them_back(report):
    assert report["traces"] == [[True, True, 1], [False, False, 0], [True, True, 1], [True, True, 1]]
    assert report["after reload"]["rows"] == 16


def distances(runs):
    return [run["DISTANCE"] for run in runs]


def test_empty_boxes_show_an_example(seen):
    assert all("51.47N 0.46W" in example for example in seen["empty_boxes"])


def test_a_typed_place_stays_the_same_through_the_history_under_any_map(seen):
    assert distances(seen["history"]) == pytest.approx([PARIS_BERLIN] * 3, abs=0.5)


def test_a_typed_place_stays_the_same_in_a_batch_that_is_filled_down_and_saved(seen):
    assert seen["batch"] == pytest.approx([LONDON_NEW_YORK] * 4, abs=0.5)


def test_a_typed_place_stays_the_same_in_the_modeler(seen):
    assert seen["modeler"] == pytest.approx(PARIS_BERLIN, abs=0.5)


def test_a_scripts_dialog_keeps_its_places(seen):
    assert seen["scripts_dialog"]["DISTANCE"] == pytest.approx(LONDON_NEW_YORK, abs=0.5)


def test_a_copied_command_needs_no_project(seen):
    copied = seen["copied_commands"]
    assert copied["distances"] == pytest.approx([23_300] * 2, abs=100)  # from Heathrow to Charing Cross
    assert len(set(copied["distances"])) == 1
    if copied["arguments"]:
        assert {"--START=51 28'12\"N 0 27'36\"W", "--END=530000,180000 [EPSG:27700]"} <= set(copied["arguments"])


def test_a_click_on_a_map_without_a_code(seen):
    assert distances(seen["clicks"]["runs"]) == pytest.approx([seen["clicks"]["expected"]] * 2, abs=0.01)


def test_grid_numbers_are_in_the_projects_crs_and_stay_there(seen):
    for run in seen["grid_numbers"]:
        assert run["DISTANCE"] == pytest.approx(1000, abs=0.3)
        assert "Start was read as x and y in EPSG:27700" in run["log"]


def test_the_log_doubts_opposite_orders_and_knows_no_full_circle(seen):
    assert "read in opposite orders" in seen["opposite_orders"]["log"]
    assert "sets out at 0.00°" in seen["almost_north"]["log"]


def test_the_log_names_output_crs_in_a_pacific_project(seen):
    assert ["set 'Output CRS'" in log for log in seen["pacific"]] == [True, False]


def test_dialogs_remember_units_and_scripts_do_not(seen):
    assert seen["units"]["answers"] == [[60.108, 100], [111_319.491, 90], [111_319.491, 90]]
    assert ["Gons" in notice for notice in seen["units"]["notices"]] == [True]


def test_what_uses_the_plugin_survives_unloading_and_reloading(tmp_path):
    seen = in_window(tmp_path, "crashes", "unloading")["unloading"]
    assert seen["unticked"] == [None, None]
    assert "Geodesy Toolbox" in seen["error text"]
    assert seen["step"].endswith("route")
    assert seen["reloaded"] == [ONE_DEGREE, 90, -45.5, 7]
    assert [seen["old dialog"], seen["new dialog"]] == pytest.approx([ONE_DEGREE] * 2, abs=0.01)


def test_virtual_fields_survive_the_upgrade_from_a_version_that_unregistered_its_functions(tmp_path):
    assert in_window(tmp_path, "crashes", "upgrading", plugin="none")["upgrading"][:2] == [ONE_DEGREE, 90]


def test_transforms_may_fail_in_parallel_render_threads(tmp_path):
    assert in_window(tmp_path, "crashes", "parallel_rendering")["parallel_rendering"] == 300


def test_a_german_window_loses_an_input_and_quits_straight_after_cancel(tmp_path):
    seen = in_window(tmp_path, "crashes", "in_german", "removing_an_input", "cancelling", language="de")
    assert "879,699 km" in seen["in_german"]["log"]
    assert "Traceback" not in seen["removing_an_input"]
    assert "Abgebrochen" in seen["cancelling"]


def test_the_language_on_the_command_line_is_the_plugins_too(tmp_path):
    seen = in_window(tmp_path, "crashes", "in_german", arguments=["--lang", "de"], language=None)
    assert "Entfernung" in seen["in_german"]["log"]
