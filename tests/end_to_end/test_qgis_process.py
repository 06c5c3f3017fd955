import resource
import signal
import subprocess
import time

import numpy as np
import pytest

from scripts import ROOT
from scripts.package import copy_plugin
from scripts.profile import Profile
from support.every_tool import every_tool
from support.geometry import assert_no_streak, parts, segment_lengths
from support.reference import metres_between, reference, reference_columns
from support.tools import lines, points, read, saved

SAMPLES = ROOT / "samples"


def limited(kind, most):
    def limit():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(kind, (most, most))

    return limit


@pytest.fixture(scope="module")
def many_points(tmp_path_factory):
    return saved(points([(row / 1000, 0) for row in range(40_000)]), tmp_path_factory.mktemp("input") / "many.gpkg")


@pytest.mark.every_build
@every_tool
def test_every_tool(example, profile, tmp_path):
    source = example.geometries and saved(example.layer(), tmp_path / "in.gpkg")
    output = tmp_path / f"out.{example.suffix}"
    results = profile.run(f"geodesy:{example.tool}", **example.parameters(source), OUTPUT=output)
    assert results["PROBLEMS"] == 0
    example.check(read(results["OUTPUT"]))


def test_warnings_are_printed(profile, tmp_path):
    source = saved(points([(0, 0), (0, 1000)]), tmp_path / "in.geojson")
    done = profile.attempt("geodesy:meridianarc", {"INPUT": source, "OUTPUT": tmp_path / "out.geojson"})
    assert (done.returncode, (done.stdout + done.stderr).count("may be metres")) == (0, 1)


def test_all_routes(profile, tmp_path):
    ends = {"FROM_X_FIELD": "from_lon", "FROM_Y_FIELD": "from_lat", "TO_X_FIELD": "to_lon", "TO_Y_FIELD": "to_lat"}
    profile.run("geodesy:xytoline", INPUT=reference("routes.csv"), **ends, OUTPUT=tmp_path / "routes.gpkg")
    result, distance = read(tmp_path / "routes.gpkg"), metres_between(*reference_columns("routes.csv", *ends.values()))
    routes = list(map(parts, result.geometries))
    assert (len(routes), sum(len(route) > 1 for route in routes)) == (36_907, 267)
    lengths = [np.concatenate(list(map(segment_lengths, route))) for route in routes]
    assert np.abs([each.sum() for each in lengths] - distance).max() < 1e-3
    assert np.abs(result["distance"] - distance).max() < 1e-3
    assert max(each.max() for each in lengths) <= 50e3
    for route in routes:
        for part in route:
            assert_no_streak(part)


def test_expression_functions(profile, tmp_path):
    formula = {"FIELD_NAME": "d", "FIELD_TYPE": 0, "FORMULA": "geodesic_distance($geometry, make_point(1, 0))"}
    source = saved(points([(0, 0)]), tmp_path / "in.gpkg")
    profile.run("native:fieldcalculator", INPUT=source, **formula, OUTPUT=tmp_path / "out.gpkg")
    assert read(tmp_path / "out.gpkg")["d"] == pytest.approx([111319.491], abs=1e-3)


@pytest.mark.parametrize(
    "tool, options, output, advice",
    [
        ("distancematrix", {}, "out.csv", "1,599,960,000 rows, and the limit is 1,000,000,000"),
        ("distancematrix", {"NEAREST_POINTS": 600}, "memory:", "temporary layer is 20,000,000. Write to"),
        ("distancematrix", {"MATRIX_TYPE": 1}, "out.gpkg", "40,001 columns, and GeoPackage holds 1,998"),
        ("distancematrix", {"MATRIX_TYPE": 1}, "out.shp", "Shapefile holds 255"),
        ("rangerings", {"RADIUS": 1, "RINGS": 10**6}, "out.gpkg", "limit is 1,000,000,000"),
        ("rangerings", {"RADIUS": 1e6, "MAX_LENGTH": 0.01}, "out.gpkg", "limit is 10,000,000. Allow longer"),
        ("destination", {"AZIMUTH": 9, "DISTANCE": 9e11, "DRAW_LINES": True}, "out.gpkg", "limit is 10,000,000"),
        ("densify", {"MAX_LENGTH": 1e-300}, "out.gpkg", "limit is 10,000,000"),
        ("densify", {"MAX_DEVIATION": 1e-12}, "out.gpkg", "limit is 10,000,000"),
    ],
)
def test_limits_are_refused_before_memory_is_spent(profile, many_points, tmp_path, tool, options, output, advice):
    source = saved(lines([[(-60, 50), (60, 50)]]), tmp_path / "in.gpkg") if tool == "densify" else many_points
    parameters = {"INPUT": source, **options, "OUTPUT": output if ":" in output else tmp_path / output}
    done = profile.attempt(f"geodesy:{tool}", parameters, preexec_fn=limited(resource.RLIMIT_DATA, 2 << 30), timeout=60)
    assert done.returncode == 1
    assert advice in done.stderr
    assert {file.name for file in tmp_path.iterdir()} <= {"in.gpkg"}


@pytest.mark.parametrize("name", ["out.gpkg", "out.csv", "out.shp", "out.geojson", "out.gpkg|layername=t"])
@pytest.mark.parametrize("tool", ["meridianarc", "distancematrix"])
def test_a_full_disk_fails_the_run(profile, many_points, tmp_path, name, tool):
    """A limit on the size of files makes writes fail just as a full disk does."""
    parameters = {"INPUT": many_points, "NEAREST_POINTS": 1, "OUTPUT": tmp_path / name}
    done = profile.attempt(f"geodesy:{tool}", parameters, preexec_fn=limited(resource.RLIMIT_FSIZE, 500_000))
    assert done.returncode == 1
    assert "Could not write" in done.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["out.gpkg", "out.csv", "out.geojson"])
def test_a_disk_that_fills_at_the_last_byte_fails_the_run(profile, many_points, tmp_path, name):
    parameters = {"INPUT": many_points, "OUTPUT": tmp_path / name}
    profile.run("geodesy:meridianarc", **parameters)
    whole = (tmp_path / name).read_bytes()
    done = profile.attempt("geodesy:meridianarc", parameters, preexec_fn=limited(resource.RLIMIT_FSIZE, len(whole) - 2))
    assert done.returncode == 1
    assert (tmp_path / name).read_bytes() == whole


def test_an_unwritable_folder_fails_the_run(profile, many_points):
    """Not even root can make files in /proc."""
    done = profile.attempt("geodesy:meridianarc", {"INPUT": many_points, "OUTPUT": "/proc/out.gpkg"})
    assert done.returncode == 1
    assert "Could not write '/proc/out.gpkg'" in done.stderr


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_a_stopped_run_leaves_no_result(profile, many_points, tmp_path, stop):
    command = profile.command(
        "geodesy:distancematrix", {"INPUT": many_points, "NEAREST_POINTS": 2000, "OUTPUT": tmp_path / "out.csv"}
    )
    with subprocess.Popen(
        command, env=profile.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        while not list(tmp_path.glob(".*/out.csv")) and process.poll() is None:
            time.sleep(0.05)
        process.send_signal(stop)
    assert process.returncode in (1, -signal.SIGKILL)
    assert [file.name[:11] for file in tmp_path.iterdir()] == [".unfinished"] * (stop == signal.SIGKILL)


def test_in_german_ids_and_fields_stay_the_same(tmp_path):
    profile = Profile(tmp_path / "profile", language="de")
    copy_plugin(profile.plugins)
    source = saved(points([(0, 0), (0, 1000)]), tmp_path / "in.geojson")
    done = profile.attempt("geodesy:meridianarc", {"INPUT": source, "OUTPUT": tmp_path / "out.geojson"})
    assert "Koordinaten" in done.stdout + done.stderr
    assert read(tmp_path / "out.geojson")["arc"] == [0, None]
