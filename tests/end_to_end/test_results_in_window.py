"""Results in the real QGIS window. The steps are in window/results.py."""

import pytest
from end_to_end.test_window import in_window

from support.tools import points, saved

pytestmark = pytest.mark.every_build


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    saved(points([(0, 0)]), folder / "res.gpkg", "old")
    times = [f"2026-07-01T{hour}:00:00Z" for hour in (10, 11, 15)]
    saved(points([(0, 0), (1, 0), (2, 0)], timestamp=times), folder / "fixes.geojson")
    return in_window(folder, "results")


def test_a_dropped_result_loads_at_once_with_its_headings_and_label(seen):
    assert seen["dropped"] == {"heading": "Distance (km)", "labels": ["879.699 km"]}


def test_a_chain_has_one_warning_and_its_posts_their_distance(seen):
    log = seen["chained"]["log"]
    assert log.count("Course is in 'azimuth_2'") == 1
    assert "alias" not in log.lower()
    assert seen["chained"]["labels"] == ["0 km", "250 km", "500 km", "750 km", "879.699 km"]


def test_a_result_is_loaded_though_another_table_of_its_file_was(seen):
    assert seen["over_another_table"]["rows"] == 1
    assert "The layer 'Old' has lost its data" in seen["over_another_table"]["log"]


def test_the_track_dialog_finds_the_time_and_colours_by_speed(seen):
    assert "the top speed 111.32 km/h" in seen["track"]["log"]
    assert seen["track"]["legend"][-2:] == ["> 100 km/h", "No speed"]
