import pytest

from support.coordinate_files import Refusal, assert_points, imported

UTM = {"CRS": "EPSG:32632"}


@pytest.mark.parametrize(
    "title, code",
    [
        ("epsg", "{}"),
        ("SRID", "{}.0"),
        ("CRS code", "EPSG:{}"),
        ("srs", "urn:ogc:def:crs:EPSG::{}"),
        ("crs", "http://www.opengis.net/def/crs/EPSG/0/{}"),
    ],
)
def test_a_code_that_contradicts_the_crs_stops_the_run(title, code):
    text = f"x,y,{title}\n" + f"500000,5200000,{code.format(32632)}\n" * 1100
    assert not imported(text, **UTM).warnings
    with pytest.raises(Refusal, match=f"'{title}' gives EPSG:32633 in line 1102"):
        imported(f"{text}500000,5200000,{code.format(32633)}", **UTM)


@pytest.mark.parametrize(
    "title, code, options",
    [("epsg", "4230", {"X_FIELD": "x", "Y_FIELD": "y"}), ("source_epsg", "4230", {}), ("datum", "EPSG:4230", {})],
)
def test_a_code_that_is_overruled_or_may_be_about_something_else_is_warned_of(title, code, options):
    result = imported(f"x,y,{title}\n9,47,{code}", **options)
    assert_points(result, (9, 47))
    assert f"'{title}' gives EPSG:4230 in line 2" in result.warnings


@pytest.mark.parametrize("text", ["lon,lat,epsg\n9,47,32632", "x,y,utm_x,utm_y,epsg\n9,47,500000,5205164,32632"])
def test_the_code_of_a_local_grid_does_not_stop_degrees(text):
    result = imported(text)
    assert_points(result, (9, 47))
    assert "but the chosen CRS was used" in result.warnings


def test_other_numbers_and_the_codes_of_rows_without_a_place_are_no_contradiction():
    assert "EPSG" not in imported("lon,lat,code,epsg\n9,47,4230,4326\n,,4230,4230").warnings


@pytest.mark.parametrize(
    "text, crs, warning",
    [
        ("x (km),y (km)\n500.1,5200.2", 32632, "say 'km'"),
        ("x,y\nkm,km\n500.1,5200.2", 32632, "say 'km'"),
        ("x_ft,y_ft\n500100,5200200", 32632, "say 'ft'"),
        ("x_m,y_m\n300000,60000", 2263, "say 'm'"),
        ("x,y\n9.5,47.5", 32632, "look like degrees"),
        ("x_ft,y_ft\n985000,200000", 2263, ""),
        ("x_m,y_m\n500100,5200200", 32632, ""),
    ],
)
def test_columns_in_another_unit_than_the_map(text, crs, warning):
    warnings = imported(text, CRS=f"EPSG:{crs}").warnings
    assert warning in warnings if warning else not warnings


def test_radians_in_a_row_of_units_are_warned_of():
    assert "says 'rad'" in imported("lat,lon\nrad,rad\n0.8,0.15").warnings
