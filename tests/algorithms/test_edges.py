"""EDGES in the tools that read lines and polygons, and what the log says where its two readings differ."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.geometry import drawn_inside, parts
from support.reference import geographiclib
from support.tools import layer, lines, polygon, run, transformed

CROSSING_BOX = [(0, -60), (120, -60), (120, -66), (90, -66), (60, -66), (30, -66), (0, -66)]


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def rhumb_area(west, south, east, north):
    """In four slices, so that each edge is the shorter way round and each slice the smaller side."""
    ring = box(0, south, (east - west) / 4, north)
    return 4 * abs(geographiclib("Planimeter", np.fliplr(ring), "-R")[2, 0])


def notices(result):
    return [text for text in result.log.infos if "EDGES" in text]


def test_boxes_agree_with_planimeter():
    rng = np.random.default_rng(2)
    size = 10 ** rng.uniform(-3, 1.3, (15, 2))
    corner = rng.uniform([-180, -89], [180, 69], size.shape)
    boxes = [*np.hstack([corner, corner + size]), (0, 80, 270, 90), (170, -5, 190, 5), (0, 45, 100, 45.001)]
    source, expected = layer([polygon(box(*each)) for each in boxes]), [rhumb_area(*each) for each in boxes]
    measured, drawn = run("measure", INPUT=source, EDGES=1), run("densify", INPUT=source, EDGES=1)
    assert measured["area"] == pytest.approx(expected, rel=2e-6)
    assert run("measure", INPUT=drawn.layer)["area"] == pytest.approx(expected, rel=2e-6)
    assert (measured.warnings, drawn.warnings, notices(measured)) == ("", "", [])


@pytest.mark.parametrize("lat", [0, 1, 30, 49, -66.5, 89, 89.999])
def test_parallels_agree_with_rhumbsolve(lat):
    widths = np.array([0.01, 28, 200, 360])
    result = run("measure", INPUT=lines([[(-180, lat), (width - 180, lat)] for width in widths]), EDGES=1)
    quarters = geographiclib("RhumbSolve", [(lat, 0, lat, width / 4) for width in widths], "-i")[1]
    assert result["length"] == pytest.approx(4 * quarters, abs=0.05)
    assert result["azimuth"] + result["back_az"] == pytest.approx([90] * 4 + [270] * 4, abs=1e-9)


def test_a_straight_line_on_mercator_is_a_rhumb_line():
    source = lines([transformed([(-74, 40), (104, 1)], "EPSG:4326", "EPSG:3395")], "EPSG:3395")
    azimuth, length, _ = geographiclib("RhumbSolve", [(40, -74, 1, 104)], "-i")[:, 0]
    result = run("measure", INPUT=source, EDGES=1)
    assert result["length"] == pytest.approx([length], abs=0.05)
    assert result["azimuth"] == pytest.approx([azimuth], abs=1e-6)


@pytest.mark.parametrize("crs, x, y", [("EPSG:6933", 1.7e7, 7e6), ("EPSG:6931", 8e6, 8e6), ("EPSG:6931", 1e6, 2e6)])
def test_boxes_on_equal_area_maps(crs, x, y):
    source = layer([polygon(box(-x, -y, x, y))], crs)
    assert run("measure", INPUT=source, EDGES=1)["area"] == pytest.approx([4 * x * y], rel=2e-6)
    assert run("densify", INPUT=source, EDGES=1).geometries[0].area() == pytest.approx(4 * x * y, rel=2e-6)


def test_densifying_keeps_to_the_drawn_line_with_z():
    result = run("densify", INPUT=layer(["LineStringZ (100 49 0, 300 49 200)"]), EDGES=1, MAX_LENGTH=3000)
    lon, lat, z = np.concatenate(parts(result.geometries[0])).T
    assert lat == pytest.approx(49, abs=1e-5)
    assert z == pytest.approx(lon % 360 - 100, abs=1e-6)
    assert len(parts(result.geometries[0])) == 2
    assert np.diff(z).max() * 73172 <= 3000


def test_one_row_for_each_drawn_segment():
    result = run("measure", INPUT=layer([None, polygon(box(0, 40, 10, 50))]), EDGES=1, PER_SEGMENT=True)
    ring = np.fliplr(box(0, 40, 10, 50))
    azimuth, length, _ = geographiclib("RhumbSolve", np.hstack([ring, np.roll(ring, -1, axis=0)]), "-i")
    assert result["segment"] == [None, 1, 2, 3, 4]
    assert result["length"][1:] == pytest.approx(length, abs=0.05)
    assert result["azimuth"][1:] == pytest.approx(azimuth % 360, abs=1e-9)
    assert set(parts(result.geometries[3])[0][:, 1]) == {50}


@pytest.mark.parametrize(
    "west, east, south, north, area",
    [
        (-180, 180, 60, 90, 34_415_851),
        (0, 360.00000000000006, 60, 90, 34_415_851),
        (-180, 180, 40, 50, 31_503_517),
        (-180, 180, -60, 60, 441_233_921),
    ],
)
def test_a_band_round_the_globe_is_read_as_drawn(west, east, south, north, area):
    source = layer([polygon(box(west, south, east, north))])
    measured, drawn = run("measure", INPUT=source, UNITS=1), run("densify", INPUT=source)
    assert measured["area"] + run("measure", INPUT=drawn.layer, UNITS=1)["area"] == pytest.approx([area] * 2, rel=2e-6)
    assert drawn_inside(drawn.geometries[0], [7, 7], [south + 1, south - 1]).tolist() == [True, False]
    for result, warnings in ((measured, 2), (drawn, 1)):
        assert result.problems == 0
        assert len(result.log.warnings) == warnings
        assert "straight lines on the map were used" in result.warnings
    assert "the length includes both sides of a cut" in measured.warnings


def test_a_small_polygon_across_the_date_line_is_no_band():
    ring = box(179.9999, -16.8, -179.9999, -16.799)
    assert run("measure", INPUT=layer([polygon(ring)]))["area"] == pytest.approx([21.3 * 110.7], rel=0.01)


def test_a_box_that_flips_to_a_sliver_gets_one_notice():
    source = layer([polygon(box(-179, -89, 179, 89))] * 3)
    result = run("measure", INPUT=source, UNITS=1)
    (notice,) = notices(result)
    assert result["area"][0] == pytest.approx(2_833_263, abs=1)
    assert "over the antimeridian" in notice
    drawn = run("measure", INPUT=layer([polygon(box(-179, -89, 179, 89))]), UNITS=1, EDGES=1)
    assert drawn["area"] == pytest.approx([507_153_975], rel=2e-6)


def test_edges_that_cross_only_as_geodesics():
    source = layer([polygon(CROSSING_BOX)])
    assert all("EDGES" in run(tool, INPUT=source).warnings for tool in ("measure", "densify"))
    result = run("measure", INPUT=source, UNITS=1, EDGES=1)
    assert (result["area"], result.warnings) == (pytest.approx([4_064_649], rel=2e-6), "")


def test_notices_name_what_differs():
    border, short = lines([[(-123, 49), (-95, 49)]]), lines([[(7, 47), (7.5, 47)], [(0, 0), (0, 80)]])
    assert "bows far" in notices(run("measure", INPUT=border))[0]
    assert notices(run("measure", INPUT=border, METHOD=1)) == notices(run("measure", INPUT=short)) == []
    wide = [(lon, 70) for lon in range(-170, 171)] + [(lon, -70) for lon in range(170, -171, -1)]
    assert "smaller side" in notices(run("measure", INPUT=layer([polygon(wide)])))[0]


def test_an_edge_that_leaves_its_map_is_unusable():
    crs = "PROJ:+proj=igh +datum=WGS84"
    source = lines([transformed(each, "EPSG:4326", crs) for each in ([(-60, 60), (0, 60)], [(3, 1), (4, 2)])], crs)
    result = run("measure", INPUT=source, EDGES=1)
    assert result["length"][0] is None
    assert result.problems == 1
    assert "leaves the map" in result.warnings


def test_many_long_edges_come_in_several_batches():
    result = run("measure", INPUT=lines([[(0, 60), (300, 60)]] * 6, n=range(6)), EDGES=1)
    assert (result["n"], len(set(result["length"]))) == (list(range(6)), 1)


def test_intersections_of_drawn_lines():
    parallel = lines([[(-20, 50), (20, 50)]])
    others = lines([[(0.3, 40), (0.3, 80)], [(7.77, 40), (7.77, 50)], [(-25, 50), (-11.1, 50)]])
    result = run("intersections", INPUT=parallel, INTERSECT=others, EDGES=1)
    assert result["kind"] == ["cross", "touch", "overlap", "overlap"]
    assert result.xy == pytest.approx(np.array([(0.3, 50), (7.77, 50), (-20, 50), (-11.1, 50)]), abs=2e-7)


def test_a_second_layer_is_drawn_on_its_own_map():
    """A parallel is straight in longitude and latitude, and a circle on the first layer's polar map."""
    meridian = lines([transformed([(0, 60), (0, 80)], "EPSG:4326", "EPSG:3413")], "EPSG:3413")
    result = run("intersections", INPUT=meridian, INTERSECT=lines([[(-20, 70), (20, 70)]]), EDGES=1)
    assert transformed(result.xy, "EPSG:3413", "EPSG:4326") == pytest.approx(np.array([(0, 70)]), abs=2e-7)


def test_only_geodesics_are_extended():
    source = lines([[(-60, 50), (60, 50)], [(0, 0), (0, 10)]])
    result = run("intersections", INPUT=source, EXTEND=True, EDGES=1)
    assert result.xy[0] == pytest.approx([0, 67.266734], abs=1e-6)
    assert "no effect" in result.warnings


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:3832"])
def test_the_whole_of_a_mercator_map_is_read_as_drawn(crs):
    edge = 20037508.342789244
    source = layer([polygon(box(-edge, -1e7, edge, 1e7))], crs)
    lat = transformed([(0, 1e7)], crs, "EPSG:4326")[0, 1]
    drawn = run("densify", INPUT=source)
    for each in (source, drawn.layer):
        assert run("measure", INPUT=each)["area"] == pytest.approx([rhumb_area(-180, -lat, 180, lat)], rel=2e-6)
    assert drawn.geometries[0].area() == pytest.approx(4e7 * edge, rel=2e-6)


def test_a_polygon_that_leaves_its_map_is_unusable():
    crs = "PROJ:+proj=igh +datum=WGS84"
    boxes = [polygon(transformed(box(*each), "EPSG:4326", crs)) for each in ((-150, -5, 150, 60), (3, 1, 4, 2))]
    assert run("measure", INPUT=layer(boxes, crs), EDGES=1).problems == 1


@pytest.mark.parametrize(
    "wkt",
    [
        "MultiPolygon (((0 40, 10 40, 10 45, 0 45, 0 40)), ((0 45, 3 45, 10 45, 10 50, 0 50, 0 45)))",
        "Polygon ((0 40, 10 40, 10 45, 20 45, 30 45, 10 45, 10 50, 0 50, 0 40))",
        "Polygon ((0 40, 10 40, 10 45, 13 46, 19 48, 10 45, 10 50, 0 50, 0 40))",
    ],
    ids=["tiles", "spike", "slanted spike"],
)
def test_a_stretch_that_is_drawn_twice_leaves_no_slivers(wkt):
    assert run("measure", INPUT=layer([wkt]), EDGES=1)["area"] == pytest.approx([rhumb_area(0, 40, 10, 50)], rel=2e-6)
    (densified,) = run("densify", INPUT=layer([wkt]), EDGES=1).geometries
    assert list(map(len, densified.asMultiPolygon())) == [1]


def test_a_ring_that_is_drawn_flat_encloses_nothing():
    with pytest.raises(QgsProcessingException, match="enclose nothing"):
        run("measure", INPUT=layer([polygon([(0, 45), (0.3, 45), (1, 45)])]), EDGES=1)
