import re
from html.parser import HTMLParser

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProperty

from geodesy_toolbox.processing_provider.algorithms.line_of_sight.verdicts import links_by_verdict
from support.reference import GEOD, metres_between, reference
from support.terrain import drawn_as, raster, ridge
from support.tools import layer, lines, run, transformed

EAST_WEST, NORTH_SOUTH = 6378137, 6335439.327  # the radii of curvature at the equator
NORTHWARDS = [(9, 0), (9, 0.05)]
both_maps = pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32632"])


def link(ends, terrain, **options):
    return run("linkclearance", INPUT=lines(ends), TERRAIN=terrain, **options)


def angle(slope):
    return np.degrees(np.arctan(slope))


@pytest.fixture
def level(tmp_path):
    return raster(tmp_path / "level.tif", np.zeros((200, 200)), (-1, 1), 0.01)


@pytest.mark.parametrize("azimuth, radius", [(90, EAST_WEST), (0, NORTH_SOUTH)])
@pytest.mark.parametrize("k", [None, 1, 0.7])
def test_level_ground(level, azimuth, radius, k):
    length, radius = 20_000, radius * (k or 4 / 3)
    result = link([[(0, 0), GEOD.fwd(0, 0, azimuth, length)[:2]]], level, FREQUENCY=2400, K_FACTOR=k)
    clearance = 10 - length**2 / (8 * radius)
    assert result["distance"] + result["azimuth"] + result["back_az"] == pytest.approx([length, azimuth, azimuth + 180])
    assert result["clearance"] + result["obst_dist"] == pytest.approx([clearance, length / 2], abs=1e-4)
    assert result["clear"] == [clearance > 0]
    assert result["tilt"] + result["back_tilt"] == pytest.approx([angle(-length / 2 / radius)] * 2, abs=1e-7)
    assert result["horizon"] + result["back_horiz"] == pytest.approx([angle(-np.sqrt(20 / radius))] * 2, abs=1e-5)
    assert result["fresnel"] == pytest.approx([clearance / np.sqrt(299.792458 / 2400 * length / 4)], abs=1e-5)
    assert result.warnings == ""


def test_the_example(level):
    assert link([[(0, 0), GEOD.fwd(0, 0, 90, km * 1000)[:2]] for km in (26, 26.2)], level)["clear"] == [True, False]


@both_maps
@pytest.mark.parametrize("links_crs", ["EPSG:4326", "EPSG:32632", "EPSG:3857"])
def test_a_wall(tmp_path, crs, links_crs):
    terrain, wall = ridge(tmp_path, crs)
    near, length = metres_between(9, 0, 9, [wall, 0.05])
    far, radius = length - near, NORTH_SOUTH * 4 / 3
    source = lines([transformed(NORTHWARDS, "EPSG:4326", links_crs)], links_crs)
    result = run("linkclearance", INPUT=source, TERRAIN=terrain, START_HEIGHT=30, END_HEIGHT=80, FREQUENCY=900)
    clearance = 30 + 50 * near / length - near * far / (2 * radius) - 100
    expected = {
        "tilt": angle(50 / length - length / (2 * radius)),
        "back_tilt": angle(-50 / length - length / (2 * radius)),
        "horizon": angle(70 / near - near / (2 * radius)),
        "back_horiz": angle(20 / far - far / (2 * radius)),
        "clearance": clearance,
        "obst_dist": near,
        "fresnel": clearance / np.sqrt(299.792458 / 900 * near * far / length),
        "clear": False,
    }
    assert {name: result[name][0] for name in expected} == pytest.approx(expected, abs=1e-5)


def test_units(tmp_path):
    terrain, wall = ridge(tmp_path, "EPSG:4326")
    near, length = metres_between(9, 0, 9, [wall, 0.05])
    result = link([NORTHWARDS], terrain, HEIGHT_UNITS=1, UNITS=1, AZIMUTH_UNITS=1, START_HEIGHT=150, END_HEIGHT=150)
    feet = 50 - near * (length - near) / (2 * NORTH_SOUTH * 4 / 3) / 0.3048
    assert result["clearance"] + result["obst_dist"] + result["back_az"] == pytest.approx([feet, near / 1000, 200])
    assert result["fresnel"] == [None]


def test_antennas_on_the_ground_see_across_a_valley(tmp_path):
    terrain = raster(tmp_path / "bowl.tif", np.tile((np.arange(100.0) - 50) ** 2 / 7, (100, 1)), (0, 0.1), 0.001)
    ends = np.random.default_rng(3).uniform(0.01, 0.09, (50, 2, 2))
    ends[:, :, 0] = [0.0123, 0.0789]
    result = link(ends, terrain, START_HEIGHT=0, END_HEIGHT=0)
    assert (result["clear"], result["clearance"]) == ([True] * 50, [0] * 50)


def test_a_link_runs_from_its_first_vertex_to_its_last(tmp_path):
    terrain = raster(tmp_path / "pacific.tif", np.full((20, 20), 5), (179, 1), 0.1)
    wkt = "MultiLineString ((179.95 0, 179.97 0.5, 180 0), (-180 0, -179.95 0))"
    result = run("linkclearance", INPUT=layer([wkt]), TERRAIN=terrain, K_FACTOR=1)
    length = np.radians(0.1) * EAST_WEST
    assert result["distance"] + result["clearance"] == pytest.approx([length, 10 - length**2 / 8 / EAST_WEST])
    assert result.geometries[0].asWkt(2) == wkt.replace("), (", "),(")
    assert "PER_SEGMENT" in result.warnings


@both_maps
@pytest.mark.parametrize("wall, clear", [(1, None), (100, False)])
def test_a_gap_is_not_taken_for_clear(tmp_path, crs, wall, clear):
    terrain, _ = ridge(tmp_path, crs, wall, hole=slice(150, 151))
    result = link([NORTHWARDS, NORTHWARDS, [(9, 0), (9, -0.01)]], terrain)
    assert (result["clear"], result.problems) == ([clear, clear, True], 0)
    assert "2 rows: the terrain has a gap" in result.warnings


def test_unusable_links(tmp_path):
    terrain, _ = ridge(tmp_path, "EPSG:4326", hole=slice(300, 401))
    ends = ["9 0, 9.01 0", "9 0, 10 0", "9 -0.04, 9 0", "9 0, 9.01 0, 9 0", None, "9 0, 9.01 0", "9 0, 9.01 0"]
    source = layer([each and f"LineString ({each})" for each in ends], mast=[5] * 5 + [-1, 5], mhz=[None] * 6 + [0])
    given = {"END_HEIGHT": QgsProperty.fromField("mast"), "FREQUENCY": QgsProperty.fromField("mhz")}
    result = run("linkclearance", INPUT=source, TERRAIN=terrain, **given)
    assert (result["clearance"], result.problems) == ([pytest.approx(5), *[None] * 6], 6)
    for cause in ("2 rows: an end is outside", "ends where it starts", "no geometry", "is negative", "frequency"):
        assert cause in result.warnings


@pytest.mark.parametrize(
    "ends, options, message",
    [
        ([(0, 0), (0.1, 0)], {"K_FACTOR": 0}, "K_FACTOR.* greater than zero"),
        ([(0, 0), (0.1, 0)], {"START_HEIGHT": -1}, "START_HEIGHT.* not below 0"),
        ([(0, 0), (5, 0)], {}, "no row can be used.*outside the terrain"),
        ([(0, 0), (0, 95)], {}, "no row can be used.*beyond 90"),
    ],
)
def test_bad_input(level, tmp_path, ends, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        link([ends], level, PROFILE=str(tmp_path / "page.html"), **options)
    assert not (tmp_path / "page.html").exists()


def test_gigahertz_are_noticed(level):
    assert "looks like GHz" in link([[(0, 0), (0.1, 0)]], level, FREQUENCY=5.8).warnings


@pytest.mark.parametrize("own_copy", [False, True])
def test_agreement_with_gdal_viewshed(tmp_path, own_copy):
    """It needs a map in metres. We read the same copy, or the original in degrees, which a finer copy follows."""
    original, copy = str(reference("jacksboro_dem.tif")), str(tmp_path / "utm.tif")
    cell, (west, south, east, north) = 90 if own_copy else 30, (733_000, 4_039_000, 760_000, 4_066_000)
    bounds = {"outputBounds": (west, south, east, north), "xRes": cell, "yRes": cell, "outputType": gdal.GDT_Float32}
    projected = gdal.Warp(copy, original, dstSRS="EPSG:32616", resampleAlg="bilinear", errorThreshold=0, **bounds)
    projected.FlushCache()
    rng, ends, seen = np.random.default_rng(4), [], []
    for cells in rng.integers(0, projected.RasterXSize, (20, 101, 2)):
        observer, *targets = (west, north) + (cells + 0.5) * (cell, -cell)
        view = gdal.ViewshedGenerate(
            projected.GetRasterBand(1), "MEM", "", [], *observer, 50, 50, 1, 0, 0, -1, 0.75, gdal.GVM_Edge, 0
        )
        visible = np.frombuffer(view.ReadRaster(), np.uint8).reshape(view.RasterYSize, -1)
        ends += [(observer, target) for target in targets]
        seen += visible[cells[1:, 1], cells[1:, 0]].tolist()
    terrain = copy if own_copy else original
    result = run("linkclearance", INPUT=lines(ends, "EPSG:32616"), TERRAIN=terrain, START_HEIGHT=50, END_HEIGHT=50)
    assert len(seen) == 2000
    assert 0.1 < np.mean(seen) < 0.9
    assert np.mean(result.numbers("clear") == seen) >= 0.99


@pytest.fixture
def four_verdicts(tmp_path):
    terrain, _ = ridge(tmp_path, "EPSG:4326", hole=slice(250, 260))
    names = ["<script>alert(1)</script>", "Łódź & 東京", None, "gap"]
    source = lines([NORTHWARDS] * 3 + [[(9, 0), (9, -0.05)]], name=names, mast=[150, 103, 50, 50])
    masts = {"START_HEIGHT": QgsProperty.fromField("mast"), "END_HEIGHT_FIELD": "mast"}
    return {"INPUT": source, "TERRAIN": terrain, "FREQUENCY": 2400, **masts}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_the_style(four_verdicts, tmp_path, suffix):
    result = run("linkclearance", **four_verdicts, OUTPUT=str(tmp_path / f"links.{suffix}"))
    assert drawn_as(result, links_by_verdict) == ["Clear", "Grazing", "Blocked", "Unknown"]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.source, self.tags, self.text = path.read_text(encoding="utf-8"), [], ""
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def shapes(self, style):
        found = (facts["points"] for _, facts in self.tags if facts.get("class") == style and "points" in facts)
        return [np.array([point.split(",") for point in points.split()], dtype=float) for points in found]


def test_the_profile_page(four_verdicts, tmp_path):
    run("linkclearance", **four_verdicts, PROFILE=str(tmp_path / "page.html"))
    page = Page(tmp_path / "page.html")
    for heading in ("<script>alert(1)</script>: Clear", "Łódź & 東京: Grazing", "gap: Unknown"):
        assert heading in page.text
    assert "0.000000° N, 9.000000° E → 0.050000° N, 9.000000° E: Blocked" in page.text
    assert not re.search(r"<script|src=|href=|url\(|@import|\bnan\b", page.source)
    assert [len(page.shapes(style)) for style in ("ray", "zone", "ground", "gap")] == [4, 4, 5, 1]
    # y runs down the page.
    crests, rays, zones = ([shape[:, 1] for shape in page.shapes(style)[:3]] for style in ("ground", "ray", "zone"))
    assert [crest.min() > ray.max() for crest, ray in zip(crests, rays)] == [True, True, False]
    assert [crest.min() > zone.max() for crest, zone in zip(crests, zones)] == [True, False, False]


def test_the_profile_page_ends_after_100_links(level, tmp_path):
    link([[(0, 0), (0.01, 0)]] * 101, level, PROFILE=str(tmp_path / "page.html"))
    page = Page(tmp_path / "page.html")
    assert (len(page.shapes("ray")), page.shapes("zone"), page.text.count("only the first 100")) == (100, [], 1)


def test_an_empty_frequency_checks_the_ray_alone(level):
    source = lines([[(0, 0), (0.1, 0)]] * 2, mhz=[900, None])
    result = run("linkclearance", INPUT=source, TERRAIN=level, FREQUENCY_FIELD="mhz")
    assert (result["clear"], [each is None for each in result["fresnel"]]) == ([True, True], [False, True])


def test_of_two_ends_with_the_least_clearance_the_start_is_named(tmp_path):
    valley = raster(tmp_path / "valley.tif", np.tile(0.7 * (np.arange(40) - 20.0) ** 2, (40, 1)), (0, 0.04), 0.001)
    west = np.random.default_rng(0).uniform(0.002, 0.015, (20, 2))
    result = run("linkclearance", INPUT=lines([[place, place + 0.02] for place in west]), TERRAIN=valley)
    assert result["clearance"] == pytest.approx([10] * 20)
    assert result["obst_dist"] == [0] * 20
