import pytest

from support.coordinate_files import assert_points, imported, whole_log


def test_one_odd_cell_changes_no_other_column():
    result = imported('name,lat,lon,km,founded\nA,40.125,-73.7,1.125,"1998,2004"')
    assert [result[name] for name in ("lat", "km", "founded")] == [[40.125], [1.125], ["1998,2004"]]
    for odd in ("1,5", "1.234.567"):
        assert imported(f"lat;lon;km;note\n1;2;1.125;{odd}\n1;2;2;a\n1;2;3;b")["km"] == [1.125, 2, 3]


@pytest.mark.parametrize(
    "cells, values",
    [
        (["1,234,567", "1,500", "12"], [1234567, 1500, 12]),
        (["1.234.567", "1.500"], [1234567, 1500]),
        (["1,234.5", "1,500"], [1234.5, 1500.0]),
        (["1.234,5", "−0,25"], [1234.5, -0.25]),
        (["12 500", "950"], [12500, 950]),
        (["1’500", ""], [1500, None]),
        (["1\u202f500,5"], [1500.5]),
        (["1,500", "950"], None),
        (["1,234,567", "12345"], None),
        (["192.168.100.200"], None),
        (["912 345 678"], None),
        (["1\n2"], None),
    ],
)
def test_thousands_marks_throughout_a_column(cells, values):
    read = imported("lon;lat;a\n" + "".join(f'1;2;"{cell}"\n' for cell in cells))["a"]
    assert repr(read) == repr(values or cells)


@pytest.mark.parametrize("row", ["1.5;2.5;{},500", "1,5;2,5;{}.500"])
def test_the_coordinates_show_which_mark_separates_thousands(row):
    result = imported("\n".join(["lon;lat;a", row.format(1), row.format(12), "1;2;950"]))
    assert result["a"] == [1500, 12500, 950]
    assert "were read as 1500" in whole_log(result)


def test_a_comma_in_a_file_of_points_gives_a_warning():
    result = imported('lon,lat,a\n1.5,2.5,"12,5"')
    assert result["a"] == [12.5]
    assert "commas in 'a'" in result.warnings


@pytest.mark.parametrize("row", ["500.000;5.400.000", "500,000;5,400,000", "500 000;5 400 000", "500,000.0;5400000"])
def test_thousands_marks_in_coordinates(row):
    assert_points(imported(f"x;y\n{row}", CRS="EPSG:32632"), (500_000, 5_400_000))


def test_degrees_with_three_decimals_are_never_doubted_as_thousands():
    assert not imported('lat,lon,founded\n40.125,-73.7,"1998,2004"').warnings
