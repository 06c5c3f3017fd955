import pytest

from support.coordinate_files import Refusal, assert_points, imported


@pytest.mark.parametrize(
    "titles, zones, crs",
    [
        ("zone", ["18N", "33N"], 32618),
        ("zone", ["18", "33"], 32618),
        ("UTM Zone", ["18T", "18G"], 32618),
        ("zone", ["18N", "18S"], 32618),
        ("zone", ["18S", "18N"], 32718),
        ("zone,hemisphere", ["18,North", "18,South"], 32618),
        ("Huso", ["30", "29"], 25830),
    ],
)
def test_a_zone_that_contradicts_the_crs_stops_the_run(titles, zones, crs):
    text = f"name,{titles},easting,northing\nA,{zones[0]},603278,4499498\nB,{zones[1]},391000,5820000"
    with pytest.raises(Refusal, match=f"'{titles.split(',')[-1]}' gives the zone .* in line 3"):
        imported(text, CRS=f"EPSG:{crs}")


@pytest.mark.parametrize(
    "column, crs",
    [("zone,18T", 32618), ("zone,18S", 32618), ("zone,18S", 32718), ("time zone,5", 32618), ("zone,3", 27700)],
)
def test_a_zone_that_agrees_or_is_about_something_else(column, crs):
    title, cell = column.split(",")
    result = imported(f"{title},x,y\n{cell},603278,4000000", CRS=f"EPSG:{crs}")
    assert_points(result, (603278, 4000000))
    assert not result.warnings


def test_naming_the_columns_turns_a_doubtful_zone_into_a_warning():
    named = {"CRS": "EPSG:32630", "X_FIELD": "x", "Y_FIELD": "y"}
    assert "'zone' has 2 in line 2" in imported("zone,x,y\n2,699000,5710000", **named).warnings
    with pytest.raises(Refusal, match="gives the zone 31U"):
        imported("zone,x,y\n31U,699000,5710000", **named)


@pytest.mark.parametrize("text, crs", [("square,x,y\nTQ,30080,80100", 27700), ("a,x,y\n18TWL,80400,07900", 32618)])
def test_grid_squares_are_named(text, crs):
    with pytest.raises(Refusal, match="names grid squares, as in MGRS"):
        imported(text, CRS=f"EPSG:{crs}")
