"""Links along the segments of a line, the masts that would do, and the line of sight between two places."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.reference import GEOD, metres_between
from support.shapes import hills
from support.terrain import last_words, raster, ridge
from support.tools import layer, lines, run, transformed

RELAY = [(-0.1, 51), (-0.05, 51.06), (0.05, 51.06), (0.1, 51)]
RADIUS = 4 / 3 * 6378137  # along the equator


@pytest.fixture
def wall(tmp_path):
    """Level ground, with a wall across the relay's middle hop."""
    heights = np.zeros((100, 300))
    heights[30:50, 150] = 200
    return raster(tmp_path / "wall.tif", heights, (-0.15, 51.095), 0.001)


@pytest.fixture
def level(tmp_path):
    return raster(tmp_path / "level.tif", np.zeros((20, 20)), (-1, 1), 0.1)


def link(source, terrain, **options):
    return run("linkclearance", INPUT=source, TERRAIN=terrain, **options)


@pytest.mark.parametrize(
    "wkt",
    [
        "LineString (-0.1 51, -0.05 51.06, 0.05 51.06, 0.1 51)",
        "MultiLineString ((-0.1 51, -0.05 51.06), (0.05 51.06, 0.1 51))",
        "MultiLineString ((0.1 51, 0.1 51.02), (0.1 51.04, 0.1 51.06))",
        "LineString (0.1 51, 0.1 51.06, 0.1 51.03)",
    ],
)
def test_a_line_that_is_not_its_link_gets_a_warning(wall, wkt):
    result = link(layer([wkt]), wall)
    assert result["clear"] == [True]
    assert "PER_SEGMENT" in result.warnings
    assert "hop" not in result.names


def test_a_route_across_the_antimeridian_is_one_link(tmp_path):
    terrain = raster(tmp_path / "pacific.tif", np.zeros((20, 20)), (179, 61), 0.1)
    route = run("route", START="60N 179.5E", END="60.3N 179.6W", MAX_LENGTH=1000).layer
    assert "PER_SEGMENT" not in link(route, terrain).warnings


def test_each_segment_is_a_link(wall, tmp_path):
    source = lines([RELAY], name=["relay"])
    options = {"PER_SEGMENT": True, "START_HEIGHT": 50, "END_HEIGHT": 20, "PROFILE": str(tmp_path / "page.html")}
    result = link(source, wall, **options, OUTPUT=str(tmp_path / "hops.gpkg"))
    assert (result["hop"], result["clear"], result["name"]) == ([1, 2, 3], [True, False, True], ["relay"] * 3)
    assert result["distance"] == pytest.approx(metres_between(*np.array(RELAY[:-1]).T, *np.array(RELAY[1:]).T))
    drawn = [[(vertex.x(), vertex.y()) for vertex in geometry.vertices()] for geometry in result.geometries]
    assert np.array(drawn) == pytest.approx(np.array([RELAY[0:2], RELAY[1:3], RELAY[2:4]]))
    assert (result.warnings, last_words(result, 1)) == ("", ["Clear: 2. Blocked: 1."])
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert (page.count("Masts of 50.0 m and 20.0 m"), page.count("Masts of 20.0 m and 20.0 m")) == (1, 2)
    assert "relay, hop 2" in page


def test_parts_repeats_and_unusable_hops(wall):
    wkts = [
        "MultiLineStringZ ((0.1 51 7, 0.1 51 7, 0.1 51.01 7), (0.11 51 7, 0.11 51.01 7, 5 51 7))",
        None,
        "MultiLineStringZ ((0.1 51 7, 0.1 51 7))",
    ]
    result = link(layer(wkts), wall, PER_SEGMENT=True, START_HEIGHT=5)
    assert (result["hop"], result.problems) == ([1, 2, None, None, None], 3)
    assert result["clearance"][:2] == pytest.approx([5, 5])


def test_an_arc_is_no_segment(wall):
    wkts = ["CompoundCurve ((0.1 51, 0.1 51.01))", "CompoundCurve (CircularString (0.1 51, 0.11 51.01, 0.1 51.02))"]
    result = link(layer(wkts), wall, PER_SEGMENT=True)
    assert result["clear"] == [True, None]
    assert "has an arc" in result.warnings


def test_a_profile_is_not_named_by_a_number(level, tmp_path):
    link(run("route", START="0N 0E", END="0N 0.1E").layer, level, PROFILE=str(tmp_path / "page.html"))
    assert "<h2>0.000000° N, 0.000000° E → 0.000000° N, 0.100000° E" in (tmp_path / "page.html").read_text("utf-8")


def test_the_answers_are_those_of_the_whole_bilinear_ground(tmp_path):
    rng = np.random.default_rng(5)
    heights = rng.uniform(0, 200, (12, 12))
    terrain = raster(tmp_path / "steep.tif", heights, (499_875, 125), 250, "EPSG:32632")
    cells = rng.uniform(0, 11, (60, 2, 2))
    ends = (500_000, 0) + cells * (250, -250)
    result = link(lines(ends, "EPSG:32632"), terrain, START_HEIGHT=2, END_HEIGHT=2, K_FACTOR=1e9, FREQUENCY=900)

    share = np.linspace(0, 1, 40_001)
    column, row = (cells[:, :1, axis] + share * np.diff(cells[:, :, axis]) for axis in (0, 1))
    left, top = column.astype(int), row.astype(int)
    ground = sum(
        heights[top + down, left + across] * (1 - abs(left + across - column)) * (1 - abs(top + down - row))
        for across in (0, 1)
        for down in (0, 1)
    )
    length = metres_between(*transformed(ends.reshape(-1, 2), "EPSG:32632", "EPSG:4326").reshape(-1, 4).T)[:, None]
    slope = (ground - ground[:, :1] - 2)[:, 1:-1] / (share[1:-1] * length)
    clearance = ground[:, :1] + 2 + share * (ground[:, -1:] - ground[:, :1]) - ground
    fresnel = clearance[:, 1:-1] / np.sqrt(299.792458 / 900 * length * (share * (1 - share))[1:-1])
    assert result["horizon"] == pytest.approx(np.degrees(np.arctan(slope.max(axis=1))), abs=0.005)
    assert result["clearance"] == pytest.approx(clearance.min(axis=1), abs=0.03)
    assert result["fresnel"] == pytest.approx(fresnel.min(axis=1), abs=0.01)


def test_the_least_heights_over_level_ground(level):
    result = link(lines([[(0, 0), GEOD.fwd(0, 0, 90, km * 1000)[:2]] for km in (30, 5)]), level, END_HEIGHT=20)
    start, end = ((30_000 - np.sqrt(2 * RADIUS * other)) ** 2 / (2 * RADIUS) for other in (20, 10))
    assert result["min_start"] + result["min_end"] == pytest.approx([start, 0, end, 0], abs=1e-4)


@pytest.mark.parametrize("frequency", [None, 150, 5800])
@pytest.mark.parametrize("end", ["start", "end"])
def test_a_centimetre_above_the_least_height_clears(tmp_path, frequency, end):
    terrain = raster(tmp_path / "hills.tif", hills(100, 1), (9, 47), 0.001)
    ends = np.random.default_rng(2).uniform((9, 46.9), (9.1, 47), (100, 2, 2))
    least = link(lines(ends), terrain, FREQUENCY=frequency).numbers(f"min_{end}")
    ends, least = ends[least > 0.01], least[least > 0.01]
    assert len(least) > 50
    for change, expected in ((0.01, True), (-0.01, False)):
        field = {f"{end.upper()}_HEIGHT_FIELD": "mast"}
        result = link(lines(ends, mast=least + change), terrain, FREQUENCY=frequency, **field)
        assert set((result.numbers("clear") == 1) & ~(result.numbers("fresnel") < 0.6)) == {expected}


def test_no_height_frees_the_zone_of_an_antenna_on_the_ground(level):
    result = run("sightline", START="0N 0E", END="0N 0.01E", TERRAIN=level, END_HEIGHT=0, FREQUENCY=900)
    assert result["min_start"] == [None]
    assert result["min_end"][0] > 0
    assert "no free Fresnel zone" in last_words(result, 1)[0]


def test_a_sightline_has_the_fields_of_a_link(tmp_path):
    options = {"TERRAIN": ridge(tmp_path, "EPSG:32632")[0], "FREQUENCY": 900, "HEIGHT_UNITS": 1, "UNITS": 1, "NORTH": 2}
    one = run("sightline", START="0N 9E", END="0.05N 9E", **options)
    many = run("linkclearance", INPUT=lines([[(9, 0), (9, 0.05)]]), **options)
    assert (one.names, one.features[0].attributes()) == (many.names, many.features[0].attributes())
    assert [one.outputs["CLEAR"], one.outputs["CLEARANCE"]] == [0, many["clearance"][0]]


def test_a_sightline_ends_with_its_verdict_and_the_heights_that_clear(level, tmp_path):
    """Each mast of 10 m sees 13,042 m far, and the ground in the middle bulges by 13.23 m."""
    end = "{},{} [EPSG:4326]".format(*GEOD.fwd(0, 0, 90, 30_000))
    result = run("sightline", START="0N 0E", END=end, TERRAIN=level, PROFILE=str(tmp_path / "page.html"))
    assert last_words(result, 3) == [
        "Blocked: the ground rises 3.2 m above the line of 30.000 km, at 15.000 km from the start.",
        "With the end as it is, the start needs a height of 17.0 m.",
        "With the start as it is, the end needs a height of 17.0 m.",
    ]
    assert "Masts of 10.0 m and 10.0 m" in (tmp_path / "page.html").read_text("utf-8")


@pytest.mark.parametrize(
    "hole, frequency, clear, verdict",
    [(None, None, 1, "Clear"), (None, 100, 1, "Grazing"), (slice(150, 151), None, None, "Unknown")],
)
def test_the_other_verdicts_of_a_sightline(tmp_path, hole, frequency, clear, verdict):
    terrain, _ = ridge(tmp_path, "EPSG:4326", 1, hole=hole)
    result = run("sightline", START="0N 9E", END="0.05N 9E", TERRAIN=terrain, FREQUENCY=frequency)
    assert (result.outputs["CLEAR"], last_words(result, 3)[0].split(":")[0]) == (clear, verdict)


@pytest.mark.parametrize("end, message", [("0N 5E", "End: the place is outside"), ("0N 0E", "ends where it starts")])
def test_a_sightline_that_cannot_be_followed(level, tmp_path, end, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("sightline", START="0N 0E", END=end, TERRAIN=level, PROFILE=str(tmp_path / "page.html"))
    assert not (tmp_path / "page.html").exists()
