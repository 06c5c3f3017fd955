"""The ruler and the rest of the menu, in one start of the real QGIS window. The steps are in window/ruler.py."""

import csv

import numpy as np
import pytest
from end_to_end.test_window import in_window

from scripts import ROOT
from support.reference import GEOD
from support.tools import transformed

pytestmark = pytest.mark.every_build

with (ROOT / "samples" / "airports.csv").open(encoding="utf-8") as file:
    AIRPORTS = {row["iata"]: (float(row["lon"]), float(row["lat"])) for row in csv.DictReader(file)}


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    return in_window(tmp_path_factory.mktemp("ruler"), "ruler")


def legs(*codes):
    """Each leg's distance, azimuth and back azimuth."""
    solved = (GEOD.inv(*AIRPORTS[start], *AIRPORTS[end]) for start, end in zip(codes, codes[1:]))
    return np.array([[metres, azimuth % 360, back % 360] for azimuth, back, metres in solved])


def rows(*codes):
    return [[f"{metres:.2f} m", f"{azimuth:.2f}°", f"{back:.2f}°"] for metres, azimuth, back in legs(*codes)]


def test_the_ruler_and_the_samples_are_not_imported_at_start_up(seen):
    assert seen["start_up"] == ["geodesy_toolbox.processing_provider.window.menu"]


def test_the_samples_are_loaded_once_each(seen):
    assert ", ".join(seen["samples"]["names"]) == (
        "Airports, Harbours, Bearings, Voyage, Routes, Radio links, Search areas, Islands, Hills, Land, Flights, Deed"
    )


def test_the_samples_load_without_a_message_and_leave_the_plugins_folder_alone(seen):
    assert seen["samples"]["messages"] == []
    assert seen["samples"]["changed"] == []


def test_the_menu_opens_the_lesson_and_the_manual(seen):
    lesson, manual = seen["pages"]
    assert "<title>A first lesson</title>" in lesson
    assert "<title>Tools</title>" in manual


def test_an_empty_panel_says_what_to_do(seen):
    assert seen["pacific"]["at first"]["facts"].startswith("Click on the map.")
    assert seen["pacific"]["at first"]["total"] == "Total: 0.000 km"


def test_a_leg_follows_the_pointer_and_snaps(seen):
    following = seen["pacific"]["following"]
    assert following["rows"] == rows("SYD", "LAX", "NRT")
    assert following["total"] == f"Total: {legs('SYD', 'LAX', 'NRT')[:, 0].sum():.2f} m"
    assert following["marks"] == 1
    assert following["warnings"] == ""


def test_the_leg_to_the_pointer_goes_when_that_leaves_the_map(seen):
    assert seen["pacific"]["left the map"]["rows"] == rows("SYD", "LAX")


def test_a_right_click_ends_and_the_next_click_starts_anew(seen):
    assert seen["pacific"]["ended"]["rows"] == rows("SYD", "LAX", "NRT")
    assert seen["pacific"]["anew"]["rows"] == rows("HNL", "ANC")


def test_backspace_takes_a_point_back_on_the_map_and_in_the_panel(seen):
    assert seen["keys"]["rows"] == [2, 1]


def test_backspace_deletes_no_selected_features(seen):
    assert seen["keys"]["airports"] == len(AIRPORTS)


def test_escape_clears(seen):
    assert seen["keys"]["cleared"] == seen["pacific"]["empty"]


def test_the_line_on_a_polar_map_is_the_geodesic(seen):
    assert seen["polar"]["true"]["rows"] == rows("LHR", "ANC", "KEF")
    drawn = np.array(seen["polar"]["true"]["lines"][0])
    lon, lat = np.array(transformed((drawn[1:] + drawn[:-1]) / 2, "EPSG:3995", "EPSG:4326")).T
    azimuth, _, metres = GEOD.inv(*(np.full(len(lon), each) for each in AIRPORTS["LHR"]), lon, lat)
    length, wanted, _ = legs("LHR", "ANC")[0]
    assert np.abs(np.sin(np.radians(azimuth - wanted)) * metres).max() < 1e-5 * length


def test_the_numbers_are_those_of_measure_by_any_method_north_and_unit(seen):
    saved = np.array([each["values"] for each in seen["polar"]["ruler"]])
    assert saved.shape == (3, 2, 4)
    assert saved == pytest.approx(np.array(seen["polar"]["measure"]), rel=1e-12)


def test_a_saved_layer_is_on_the_projects_map_and_names_its_units(seen):
    saved = seen["polar"]["ruler"][1]
    ends = transformed([AIRPORTS["ANC"], AIRPORTS["KEF"]], "EPSG:4326", "EPSG:3995")
    assert saved["crs"] == "EPSG:3995"
    assert np.array(saved["ends"]) == pytest.approx(np.array(ends), abs=1e-3)
    assert saved["headings"][:3] == ["Leg number", "Distance (m)", "Azimuth (gon, Magnetic north)"]


def test_the_copy_is_a_table_with_the_total(seen):
    headings, first, _, total = (line.split("\t") for line in seen["polar"]["copied"].splitlines())
    (metres, azimuth, back), (more_metres, _, _) = legs("LHR", "ANC", "KEF")
    # On this map, the true azimuth of grid north is the longitude.
    on_grid = [(azimuth - AIRPORTS["LHR"][0]) % 360, (back - AIRPORTS["ANC"][0]) % 360]
    assert headings == ["Leg number", "Distance (km)", "Azimuth (°, Grid north)", "Back azimuth (°, Grid north)"]
    assert list(map(float, first)) == pytest.approx([1, metres / 1000, *on_grid], abs=2e-6)
    assert total == ["Total", f"{(metres + more_metres) / 1000:.6f}", "", ""]


def test_the_panel_names_the_ellipsoid_and_the_grid(seen):
    assert "WGS 84" in seen["polar"]["true"]["facts"]
    assert "EPSG:3995" in seen["polar"]["grid"]["facts"]


def test_the_line_is_cut_at_the_edge_of_whichever_map_is_shown(seen):
    world, pacific = (seen["other_maps"][name]["lines"] for name in ("world", "pacific"))
    edges = transformed([(-30.0000001, 0), (-29.9999999, 0)], "EPSG:4326", "EPSG:3832")
    assert [len(world), len(pacific)] == [3, 3]
    assert [world[0][-1][0], world[1][0][0]] == [180, -180]
    assert [pacific[1][-1][0], pacific[2][0][0]] == pytest.approx([x for x, _ in edges], abs=1)


@pytest.mark.parametrize("view", ["world", "beyond the pole", "globe", "pacific"])
def test_neither_another_crs_nor_a_click_off_the_globe_changes_the_legs(seen, view):
    assert seen["other_maps"][view]["rows"] == rows("SYD", "LAX", "LHR")


def test_a_globe_shows_the_part_of_a_leg_that_is_in_front(seen):
    _, to_the_horizon = seen["other_maps"]["globe"]["lines"]
    assert 6.3e6 < np.hypot(*to_the_horizon[-1]) < 6.4e6


def test_another_planet_clears_the_legs_and_has_distances_but_no_magnetic_north(seen):
    assert seen["other_maps"]["mars"]["rows"] == []
    ((distance, *azimuths),) = seen["other_maps"]["compass on mars"]["rows"]
    assert float(distance[:-2]) == pytest.approx(3_396_190 * np.pi / 2, rel=0.02)  # to two pixels
    assert azimuths == ["", ""]
    assert "only on the Earth" in seen["other_maps"]["compass on mars"]["warnings"]


def test_a_project_without_a_crs_is_told_so(seen):
    assert seen["other_maps"]["no crs"]["rows"] == []
    assert "no CRS" in seen["other_maps"]["no crs"]["warnings"]


def test_the_legs_outlast_another_tool(seen):
    assert seen["other_tools_and_projects"]["resumed"]["rows"] == rows("SYD", "LAX", "NRT")


def test_the_button_shows_whether_the_ruler_is_in_use(seen):
    assert seen["other_tools_and_projects"]["checked"] == [False, False, True]


@pytest.mark.parametrize("after", ["reopened", "new project"])
def test_closing_the_panel_or_the_project_clears(seen, after):
    assert seen["other_tools_and_projects"][after] == seen["pacific"]["empty"]


def test_unloading_in_use_leaves_nothing_behind(seen):
    unloading = seen["unloading"]
    assert unloading["in use"][:2] == [1, True]
    assert unloading["unloaded"] == [0, False, unloading["in use"][2] - 3]
    assert unloading["tool"] == "QgsMapToolPan"


def test_the_ruler_comes_back_with_its_settings(seen):
    assert seen["unloading"]["options"] == [1, 1, 3, 2]
    assert len(seen["unloading"]["reloaded"]["rows"]) == 2
