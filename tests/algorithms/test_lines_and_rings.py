"""Lines from coordinates, measuring, and range rings."""

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProcessingException, QgsProperty

from support.geometry import geodesic_area, parts, rings, segment_lengths
from support.reference import degrees_between, geographiclib, metres_between, planimeter
from support.tools import layer, points, polygon, run, table, transformed

ENDS = {"TO_X_FIELD": "x2", "TO_Y_FIELD": "y2"}
STARTS = {"FROM_X_FIELD": "x1", "FROM_Y_FIELD": "y1"}
DEGREE = 111319.4907933


def test_lines_from_a_table_of_text():
    source = table(x1=["170 E", "0", "x"], y1=["10°N", "0", "0"], x2=["170 00 W", "1,0", "0"], y2=["10", "0", "0"])
    result = run("xytoline", INPUT=source, **STARTS, **ENDS)
    assert parts(result.geometries[0])[0][-1] == pytest.approx([180, 10.152081], abs=1e-6)
    assert result.features[1].attributes()[4:] == pytest.approx([DEGREE, 90, 270])
    assert result["distance"][2] is None
    assert result.geometries[2].isNull()
    assert result.problems == 1


def test_lines_from_points_end_in_the_fields_crs():
    result = run("xytoline", INPUT=points([(0, 0)], "EPSG:3857", x2=[1.0], y2=[0.0]), **ENDS)
    assert result.layer.crs().authid() == "EPSG:3857"
    assert [result["distance"][0], result.geometries[0].length()] == pytest.approx([DEGREE, DEGREE], abs=1e-6)


def test_rhumb_lines_from_projected_fields():
    (x1, y1), (x2, y2) = transformed([(-74, 40), (2, 49)], "EPSG:4326", "EPSG:3395").tolist()
    result = run(
        "xytoline", INPUT=table(x1=[x1], y1=[y1], x2=[x2], y2=[y2]), **STARTS, **ENDS, CRS="EPSG:3395", METHOD=1
    )
    azimuth, distance, _ = geographiclib("RhumbSolve", [(40, -74, 49, 2)], "-i")[:, 0]
    assert result["azimuth"] + result["distance"] == pytest.approx([azimuth, distance], abs=1e-3)
    assert result.geometries[0].length() == pytest.approx(np.hypot(x2 - x1, y2 - y1), abs=1e-3)  # straight on Mercator


def test_segments_of_a_polygon_by_andoyer_lambert():
    source = layer([polygon([(2.3372222222, 48.8363888889), (-77.0655555556, 38.9213888889), (0, 0)])])
    ellipsoid = {"EARTH_MODEL": 7, "SEMI_MAJOR": 6378140, "INVERSE_FLATTENING": 298.257}
    result = run("measure", INPUT=source, PER_SEGMENT=True, METHOD=3, **ellipsoid)
    assert (result["segment"], result["length"][0]) == ([1, 2, 3], pytest.approx(6181630, abs=10))  # Meeus, 11.c


def test_a_data_defined_radius_keeps_z_and_m():
    result = run("rangerings", INPUT=layer(["PointZM (180 0 7 8)"]), RADIUS=QgsProperty.fromExpression("500 * 2"))
    assert geodesic_area(result.geometries[0]) == pytest.approx(np.pi * 1e6, rel=1e-4)
    assert {(vertex.z(), vertex.m()) for vertex in result.geometries[0].vertices()} == {(7, 8)}


def test_one_start_field_is_an_error():
    with pytest.raises(QgsProcessingException, match="FROM_Y_FIELD"):
        run("xytoline", INPUT=points([(0, 0)], x1=[0], x2=[1], y2=[0]), FROM_X_FIELD="x1", **ENDS)


def test_measuring_lines():
    source = layer(["MultiLineString ((0 0, 0 0, 1 0), (5 60, 5 61, 5 61))", "MultiLineString ((3 3, 3 3))"])
    result = run("measure", INPUT=source)
    assert result.names == ["length", "azimuth", "back_az"]
    assert result.features[0].attributes() == pytest.approx([DEGREE + 111420.728, 90, 180], abs=1e-3)
    assert (result["length"][1], result["azimuth"][1]) == (0, None)
    assert result.geometries[0].asWkt() == next(source.getFeatures()).geometry().asWkt()


def test_measuring_by_other_methods():
    source = layer(["LineStringZ (-117 33 0, -106.299459 33 0)", "LineStringZ (0 0 0, 0 0 25)"])
    assert run("measure", INPUT=source, METHOD=1)["length"] == pytest.approx([1e6, 0], abs=0.1)
    assert run("measure", INPUT=source, METHOD=2)["length"][1] == 25


@pytest.mark.parametrize("method", [0, 1])
def test_areas_agree_with_planimeter(method):
    shell, hole = [(150, -50), (-120, -40), (-170, 60)], [(175, -5), (-175, -5), (-175, 5)]
    result = run("measure", INPUT=layer([polygon(shell, hole)]), UNITS=1, METHOD=method)
    assert result.names == ["length", "area"]
    assert result["area"] == pytest.approx([(planimeter(shell) - planimeter(hole)) / 1e6], abs=1e-6)
    options = ["-R"] * method
    perimeter = sum(geographiclib("Planimeter", np.fliplr(ring), *options)[1, 0] for ring in (shell, hole))
    assert result["length"] == pytest.approx([perimeter / 1000], abs=1e-6)


def test_an_edge_over_the_pole_from_longitude_360():
    rest = [(180, -40.2), (-166.1, -56.5)]
    area = run("measure", INPUT=layer([polygon([(360, 2.3), *rest])]))["area"]
    assert area == pytest.approx([planimeter([(0, 2.3), *rest])], abs=1)


def test_one_row_per_segment():
    source = layer([None, "MultiLineString ((179 0, -179 0, -179 1), (0 0, -1 0))", None], name=["a", "b", "c"])
    result = run("measure", INPUT=source, PER_SEGMENT=True)
    assert (result["name"], result["segment"]) == (list("abbbc"), [None, 1, 2, 3, None])
    assert result["azimuth"] == [None, 90, 0, 270, None]
    assert result["length"][1] == pytest.approx(2 * DEGREE)
    assert (len(parts(result.geometries[1])), result.problems) == (2, 2)


def test_rings_lie_at_their_radius():
    result = run("rangerings", INPUT=points([(10, 50)]), RADIUS=500, UNITS=1, RINGS=3)
    assert (result["ring"], result["radius"]) == ([1, 2, 3], [500, 1000, 1500])
    for kilometres, geometry in zip(result["radius"], result.geometries):
        (ring,) = rings(geometry)
        assert metres_between(10, 50, *ring.T) == pytest.approx(1000 * kilometres, abs=1e-6)
        assert segment_lengths(ring).max() <= 50e3


@pytest.mark.parametrize("centre", [(100, 10), (0, 0), (0, 60), (170, -40)])
@pytest.mark.parametrize("radius", [1.1e7, 1.5e7])
def test_a_ring_larger_than_a_hemisphere_keeps_the_area_of_its_cap(centre, radius):
    result = run("rangerings", INPUT=points([centre]), RADIUS=radius, EARTH_MODEL=6)
    cap = 2 * np.pi * 6371000**2 * (1 - np.cos(radius / 6371000))
    for source in (result.layer, run("densify", INPUT=result.layer, EARTH_MODEL=6).layer):
        assert run("measure", INPUT=source, EARTH_MODEL=6)["area"] == pytest.approx([cap], rel=1e-5)


def test_a_sector_of_one_whole_turn_is_a_circle_whatever_the_rounding():
    ends = {"SECTOR_FROM": QgsProperty.fromExpression("a - 180"), "SECTOR_TO": QgsProperty.fromExpression("a + 180")}
    result = run("rangerings", INPUT=points([(1, 1)] * 400, a=np.arange(3200, 3600) / 10), RADIUS=1000, **ends)
    assert list(map(geodesic_area, result.geometries)) == pytest.approx([np.pi * 1e6] * 400, rel=1e-4)


def test_a_sector_whose_expression_fails_is_no_circle():
    source = points([(1, 1)] * 2, s=["90", "east"])
    ends = {"SECTOR_FROM": QgsProperty.fromExpression("s - 30"), "SECTOR_TO": QgsProperty.fromExpression("s * 2")}
    result = run("rangerings", INPUT=source, RADIUS=1000, **ends)
    assert result["ring"] == [1, None]
    assert "expression for 'SECTOR_FROM' fails" in result.warnings
    with pytest.raises(QgsProcessingException, match="misspelt"):
        run("rangerings", INPUT=source, RADIUS=1000, **dict.fromkeys(ends, QgsProperty.fromField("misspelt")))


def test_measuring_a_bow_tie_warns_but_a_polygon_across_the_date_line_does_not():
    tie, across = [(0, 0), (3, 3), (3, 0), (0, 2)], [(170, 0), (-170, 0), (-175, 9), (175, 3), (178, 9), (170, 9)]
    source = layer([polygon(tie), polygon(across)])
    assert not any(feature.geometry().isGeosValid() for feature in source.getFeatures())
    assert "1 row: the polygon crosses or overlaps itself" in run("measure", INPUT=source).warnings


def test_outlines_have_no_seam():
    result = run("rangerings", INPUT=points([(0, 85)]), RADIUS=2e6, OUTLINE=True)
    assert metres_between(0, 85, *np.concatenate(parts(result.geometries[0])).T) == pytest.approx(2e6, abs=100)


def test_sectors_can_differ_by_feature():
    source = points(
        [(0, 0)] * 5, r=[1e3, 1e3, 1e3, -1.0, 1e3], start=[0.0, None, 90.0, 0.0, None], end=[90.0, None, 90.0, 9.0, 5.0]
    )
    ends = {"SECTOR_FROM": QgsProperty.fromField("start"), "SECTOR_TO": QgsProperty.fromField("end")}
    result = run("rangerings", INPUT=source, RADIUS_FIELD="r", **ends)
    assert list(map(geodesic_area, result.geometries[:2])) == pytest.approx([np.pi * 1e6 / 4, np.pi * 1e6], rel=1e-4)
    assert (result["ring"][2:], len(result.log.warnings), result.problems) == ([None] * 3, 3, 3)


def test_a_ring_past_the_antipode_is_unusable_and_the_smaller_ones_stay():
    result = run("rangerings", INPUT=points([(0, 0)]), RADIUS=8e6, RINGS=3)
    assert (result["ring"], result.problems) == ([1, 2, None], 1)
    with pytest.raises(QgsProcessingException, match="far side"):
        run("rangerings", INPUT=points([(0, 0)]), RADIUS=3e7)


def test_a_polar_map_cannot_show_a_ring_around_its_far_pole():
    centres = transformed([(0, 80), (0, -10)], "EPSG:4326", "EPSG:3413")
    result = run("rangerings", INPUT=points(centres, "EPSG:3413"), RADIUS=1.2e7)
    assert result.geometries[0].contains(QgsPointXY(0, 0))
    assert result.geometries[1].isNull()
    assert "where the output CRS works" in result.warnings


def test_a_ring_around_a_pole_is_finite_on_mercator():
    result = run("rangerings", INPUT=points(transformed([(0, 80)], "EPSG:4326", "EPSG:3832"), "EPSG:3832"), RADIUS=3e6)
    assert result.geometries[0].isGeosValid()
    assert result.geometries[0].boundingBox().width() == pytest.approx(40075016.686, abs=1e-2)
    assert 3e7 < result.geometries[0].boundingBox().yMaximum() < 2e8


def test_measuring_through_space_in_feet():
    source = layer(["LineStringZ (985000 200000 0, 985300 200000 400)"], "EPSG:2263")
    feet = run("measure", INPUT=source, METHOD=2, HEIGHT_UNITS=2)
    assert (feet["length"][0] * 3937 / 1200, feet.warnings) == (pytest.approx(500, abs=0.01), "")
    assert "HEIGHT_UNITS" in run("measure", INPUT=source, METHOD=2).warnings
    assert run("measure", INPUT=source).warnings == ""


@pytest.mark.parametrize("per_segment", [False, True])
def test_measuring_in_gons_from_grid_north(per_segment):
    source = layer(["LineString (700000 6000000, 700100 6000100)"], "EPSG:32632")
    result = run("measure", INPUT=source, AZIMUTH_UNITS=1, NORTH=1, PER_SEGMENT=per_segment)
    assert result["azimuth"] + result["back_az"] == pytest.approx([50, 250], abs=1e-4)


def test_each_azimuth_counts_from_the_north_of_its_own_place():
    source = layer(
        ["MultiLineString ((300000 6000000, 300000 6000100), (700000 6000000, 700100 6000000))"], "EPSG:32632"
    )
    result = run("measure", INPUT=source, NORTH=1)
    assert degrees_between(result["azimuth"] + result["back_az"], [0, 270]).max() < 1e-4
