"""Both coordinates in one cell."""

import pytest

from support.coordinate_files import Refusal, assert_points, imported, whole_log


@pytest.mark.parametrize("title", ["position", "anything"])
@pytest.mark.parametrize("cell", ["4042N 07400W", "POINT (-74 40.7)", "+4042-07400", "74°W 40°42'N"])
def test_notations_that_say_their_order(title, cell):
    result = imported(f"id,{title}\n1,{cell}")
    assert_points(result, (-74, 40.7))
    assert (result.names, result.warnings) == (["id", title], "")


@pytest.mark.parametrize(
    "text, options",
    [
        ("id\tlat, lon\n1\t40.6399, -73.7787", {}),
        ("id;lat, lon\n1;40.6399, -73.7787", {}),
        ('id,LngLat\n1,"-73.7787,40.6399"', {}),
        ("id;Länge/Breite\n1;-73,7787 40,6399", {}),
        ("id;where\n1;-73.7787 40.6399", {"X_FIELD": "where", "ORDER": 2}),
        ("1;40.6399, -73.7787", {"X_FIELD": "2", "ORDER": 1}),
    ],
)
def test_a_title_or_the_user_says_the_order(text, options):
    result = imported(text, **options)
    assert_points(result, (-73.7787, 40.6399))
    assert not result.warnings


@pytest.mark.parametrize("text", ['id,Location\n1,"(40.6, -73.7)"', "coordinates\n40.6, -73.7"])
def test_the_log_says_when_custom_decides(text):
    result = imported(text)
    assert_points(result, (-73.7, 40.6))
    assert "latitude first, as is the custom" in result.warnings


def test_the_whole_column_decides_the_order():
    result = imported("id;coordinates\n" + "1;2.35, 48.85\n" * 1100 + "2;139.7, 35.7\n" * 100)
    assert result.xy[[0, -1]].tolist() == [[2.35, 48.85], [139.7, 35.7]]
    assert "longitude or x comes first" in whole_log(result)


@pytest.mark.needs_qgis
def test_one_slip_does_not_turn_the_other_rows_round():
    result = imported("id;coordinates\n" + "1;48.85, 2.35\n" * 50 + "2;139.7, 35.7\n3;48,5")
    assert (result.geometries[0].asPoint().x(), result.problems) == (2.35, 2)


def test_on_a_map_x_comes_first():
    result = imported("id;position\n1;500000 4000000\n2;POINT (500001 4000001)", CRS="EPSG:32632")
    assert_points(result, (500000, 4000000), (500001, 4000001))
    assert "x first, as is the custom" in result.warnings


@pytest.mark.parametrize(
    "text",
    [
        "1;POINT (1 2)\n2;POINT (3 4)",
        "id,geom\n1,SRID=4326;POINT (1 2)\n2,SRID=4326;POINT (3 4)",
        "geom\nSRID=4326;POINT (1 2)\nSRID=4326;POINT (3 4)",
    ],
)
def test_a_point_is_no_title(text):
    assert_points(imported(text), (1, 2), (3, 4))


def test_two_columns_come_before_one():
    assert_points(imported('position,lon,lat\n"1, 2",3,4'), (3, 4))
    assert_points(imported('position,X,Y\n"1N, 2E",651234,6861234'), (2, 1))


@pytest.mark.parametrize(
    "text, options, message",
    [
        ("id,geom\n1,SRID=3857;POINT (1 2)", {}, "EPSG:3857"),
        ("id,position\n1,40N 74W", {"CRS": "EPSG:32618"}, "in degrees, but the CRS is not"),
        ("start_point;end_point\n1.5 2.5;3.5 4.5", {}, "Several columns.*start_point, end_point"),
        ("id,x,y\n1,18TWL8040007900,18TWL8040007900", {}, "MGRS.*name its column"),
        ("id,x,y\n1,TQ 30080 80100,TQ 30080 80100", {}, "British National Grid"),
        ("name,article\nA,JN58td", {}, "Maidenhead.*name its column"),
        ('id,gdzie\n1,"52.23, 21.01"', {}, r"\(X_FIELD\) alone will do"),
        ("id;position\n1;334600N 25500E", {}, "not packed alike"),
        ("id,code\n1,8FVC9G8F+6X", {}, "Plus Code"),
        ('id,WKT\n1,"LINESTRING (0 0, 1 1)"', {}, "LINESTRING"),
    ],
)
def test_what_is_not_read_is_named(text, options, message):
    with pytest.raises(Refusal, match=message):
        imported(text, **options)
