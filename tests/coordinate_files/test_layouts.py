"""Finding the header, the cells and the coordinate columns."""

import csv
import random

import pytest

from support.coordinate_files import Refusal, assert_points, imported, whole_log


@pytest.mark.parametrize(
    "text, names",
    [
        ("# lon lat depth\n10.5 50.5 33", ["lon", "lat", "depth"]),
        ("# made 2020-01-01 at 12 30\n% lon\tlat depth\n# a remark\n10.5 50.5\t33\n# end", ["lon", "lat", "depth"]),
        ("#\tlon\tlat\tdepth\n10.5\t50.5\t33", ["lon", "lat", "depth"]),
        ("id,lon,lat,height\n,-,-,m\n1,10.5,50.5,3", ["id", "lon", "lat", "height"]),
        ("lon,lon_unit,lat,lat_unit\n10.5,deg,50.5,deg", ["lon", "lon_unit", "lat", "lat_unit"]),
        ("# lon lat\n1 10.5 50.5", ["#", "lon", "lat"]),
        ("#id lon lat\n#text deg deg\nA 10.5 50.5", ["#id", "lon", "lat"]),
        ("id Lon (deg) Lat (deg)\nA 10.5 50.5", ["id", "Lon (deg)", "Lat (deg)"]),
        ('"a name" lon lat\n"New\nYork" 10.5 50.5', ["a name", "lon", "lat"]),
        ("id lon lat name\n1 10.5 50.5 New York City", ["id", "lon", "lat", "name"]),
        ("id  position\n1  50.5N 10.5E", ["id", "position"]),
        ("| lon | lat |\n|---|---|\n| 10.5 | 50.5 |", ["lon", "lat"]),
        ("id,lat,lon,vox\n1\0\0\0\0\0,50.5N,010.5E\0," + "\0" * 90 + "\r\n" + "\0" * 200, ["id", "lat", "lon", "vox"]),
    ],
)
def test_layouts(text, names):
    result = imported(text)
    assert_points(result, (10.5, 50.5))
    assert result.names == names


TITLES = "Station ID  Lat (deg)  Lon (deg)  Elev\n"


@pytest.mark.parametrize(
    "rows, stations, heights",
    [
        ("1001  40.5  -73.7  12", [1001], [12]),
        ("1001  40.5  -73.7  12\n  40.5  -73.7  12", [1001, None], [12, 12]),
        ("A  40.5  -73.7  12\nRoute 66  40.5  -73.7", ["A", "Route 66"], [12, None]),
        ("Route 66  40.5  -73.7  12\n1001  40.5  -73.7  12", ["Route 66", "1001"], [12, 12]),
        ("1001  40.5  -73.7  12\n1002  40.5  -73.7", [1001, 1002], [12, None]),
        ("Route 66    40.5       -73.7\n            40.5       -73.7      12", ["Route 66", None], [None, 12]),
        ("      1001       40.5      -73.7\n      1002       40.5      -73.7    12", [1001, 1002], [None, 12]),
    ],
)
def test_spaces_within_titles_and_names(rows, stations, heights):
    result = imported(TITLES + rows)
    assert_points(result, *[(-73.7, 40.5)] * len(stations))
    assert (result["Station ID"], result["Elev"]) == (stations, heights)


@pytest.mark.parametrize(
    "text",
    [
        TITLES + "1001  40.5  -73.7  12.5\n1002   -73.7  12.5",
        "Station Lat Lon Elev\nRoute 66 40.5 -73.7 12\nA 40.5 -73.7 12",
        "Station ID Lat Lon Elev\n1001 40.5 -73.7 12",
        "Station  Lat  Lon  Elev\nRoute 66  40.5  -73.7",
        "# lon lat\n10.5 50.5 33",
        "# lon lat\n10.5,50.5",
        "id lat, lon\n1 40.6399, -73.7787",
    ],
)
def test_columns_that_cannot_be_told_apart(text):
    with pytest.raises(Refusal, match="cannot be told apart"):
        imported(text)


@pytest.mark.parametrize("style", ["left", "right", "gaps", "tabs and spaces"])
def test_a_spaced_file_is_read_rightly_or_not_at_all(style):
    rng, read = random.Random(14), 0
    makers = {
        "Station ID": lambda: rng.choice(["1001", "7", "A12"]),
        "Name": lambda: rng.choice(["Route 66", "Aach", "Bury St Edmunds", "3 Forks", ""]),
        "Elev (m)": lambda: rng.choice(["12", "7.5", "-3", ""]),
        "Lat": lambda: f"{rng.uniform(-90, 90):.2f}",
        "Lon": lambda: f"{rng.uniform(-180, 180):.2f}",
    }
    for _ in range(60):
        titles = rng.sample(list(makers), 5)
        rows = [[makers[title]() for title in titles] for _ in range(rng.choice([1, 2, 6]))]
        widths = [max(map(len, column)) if style in ("left", "right") else 0 for column in zip(titles, *rows)]
        pad, gap = str.rjust if style == "right" else str.ljust, " \t" if "tabs" in style else "  "
        try:
            result = imported("\n".join(gap.join(map(pad, row, widths)) for row in [titles, *rows]))
        except Refusal:
            continue
        assert_points(result, *[[float(row[titles.index(title)]) for title in ("Lon", "Lat")] for row in rows])
        read += 1
    assert read > (15 if style == "gaps" else 55)


def test_a_row_of_units():
    result = imported("name,lat,lon,wind\n,degrees_north,degrees_east,kts\nA,40.5,-73.7,45")
    assert_points(result, (-73.7, 40.5))
    assert (result.names, result["wind"]) == (["name", "lat", "lon", "wind"], [45])
    assert "Line 2 holds units" in whole_log(result)


def test_a_row_that_begins_like_a_comment_is_kept():
    assert imported("id,lon,lat\n#1,1,2\n#N/A,,\n# the end")["id"] == ["#1", "#N/A"]


@pytest.mark.parametrize(
    "text, rows",
    [
        ("A,50.5,10.5", 1),
        ("A title\n7,,\nA,50.5,10.5", 2),
        ("name;B;L\nA;50,5;10,5", 1),
        ("A 50,5 10,5\nB 50,5 10,5", 2),
        ("A1  50.5   10.5  New York\nB2  50.5   10.5  Aach", 2),
        ("3,2,1\nA,50.5,10.5", 2),
    ],
)
@pytest.mark.needs_qgis
def test_columns_by_number(text, rows):
    result = imported(text, X_FIELD="3", Y_FIELD="2")
    assert (len(result), result.geometries[-1].asWkt()) == (rows, "Point (10.5 50.5)")


def test_one_column_by_title_and_one_by_number():
    assert_points(imported("a,b\n10.5,50.5", X_FIELD="a", Y_FIELD="2"), (10.5, 50.5))


def test_metres_with_letters_are_no_pair():
    with pytest.raises(Refusal, match="'X' cannot be read as an angle"):
        imported("id,X,Y\n1,5812345N,412345E")


@pytest.mark.parametrize("late", ["7              -73.7   12", "Route 66 40.5  -73.7   12"])
def test_a_row_beyond_the_first_thousand_cannot_shift_columns(late):
    result = imported("name     lat   lon     elev\n" + "A        40.5  -73.7   12\n" * 1001 + late)
    assert (result["lon"][-1], result["elev"][-1]) == (-73.7, 12)


def test_titles_that_are_numbers():
    assert_points(imported("0,1,2\n7,10.5,50.5", X_FIELD="1", Y_FIELD="2"), (10.5, 50.5))


@pytest.mark.parametrize(
    "titles",
    [
        "GPSLatitude,GPSLongitude",
        "LATDD,LONGDD",
        "reclat,reclong",
        "ylat,xlong",
        "широта,долгота",
        "纬度,经度",
        "Coordenada Norte,Coordenada Este",
        "Latitude of the site in degrees,Longitude of the site in degrees",
    ],
)
def test_titles_of_coordinates(titles):
    assert_points(imported(f"plate,salon,{titles}\n1,2,50.5,10.5"), (10.5, 50.5))


def test_a_row_of_data_is_no_header():
    row = "B,LAKES EAST,Y,41-38-24.00N,072-46-48.00W"
    for titles in ("ARPLatitude,ARPLongitude", "one,other"):
        result = imported(f"name,county,tower,{titles}\n{row}")
        assert_points(result, (-72.78, 41.64))
        assert result["county"] == ["LAKES EAST"]
    with pytest.raises(Refusal, match="no header"):
        imported("name,county,tower,one,other\nB,LAKES EAST,Y,41.64,-72.78")


@pytest.mark.parametrize(
    "text",
    [
        "Name;Länge;Breite;X;Y\nA;12,5;3;8,54321;47,37654",
        "Name;Länge;Breite;X;Y\nA;450;120;8,54321;47,37654",
        "Name;Länge;Breite;X;Y\nA;8,54321;47,37654;2683000;1248000",
        "Name;Länge;Breite\nA;8,54321;47,37654",
        "Name;Länge;Breite;Lon;Lat\nA;12,5;3;8,54321;47,37654",
        "X,Y,site_lon,site_lat\n2683000,1248000,8.54321,47.37654",
        "long name,site lon,site lat\nA,8.54321,47.37654",
    ],
)
def test_the_cells_choose_among_titles(text):
    assert_points(imported(text), (8.54321, 47.37654))


def test_two_pairs_that_the_cells_do_not_tell_apart():
    with pytest.raises(Refusal, match="Länge & Breite, or in X & Y"):
        imported("Name;Länge;Breite;X;Y\nA;12,5;3;2683000;1248000")


def test_a_huge_cell_leaves_the_csv_modules_limit_as_it_was():
    limit = csv.field_size_limit()
    result = imported(f'lon,lat,shape\n1,2,"{"x," * limit}"\n')
    assert (len(result["shape"][0]), csv.field_size_limit()) == (2 * limit, limit)


@pytest.mark.parametrize("titles", ["Longitude2,Latitude2,Longitude,Latitude", "Long. 1,Lat. 1,Longitude,Latitude"])
def test_a_title_without_a_number_is_the_plainest(titles):
    assert_points(imported(f"{titles}\n1.5,2.5,3.5,4.5"), (3.5, 4.5))


@pytest.mark.parametrize("row", ["2\t512400\t5412400\t310", "2\tB\t5412400\t310"])
def test_a_row_that_lacks_a_cell_before_its_coordinates_is_named(row):
    text = f"id\tname\teasting\tnorthing\theight\n1\tA\t512300\t5412300\t300\n{row}\n3\tC\t512500\t5412500\t305"
    assert "from the wrong columns. The first are: 3." in imported(text, CRS="EPSG:32632").warnings


def test_a_row_that_leaves_off_its_last_cells_is_not():
    assert not imported("id,lat,lon,height\n1,47.1,8.1,400\n2,-33.9,151.2\n3,47.2,8.2,410").warnings


@pytest.mark.parametrize("crs, point", [("EPSG:4326", (-73.9, 42.7)), ("EPSG:32618", (590130, 4732941))])
def test_an_x_without_a_y_yields_to_other_coordinates(crs, point):
    text = "X,utm.easting,utm.northing,location.long,location.lat\n1,590130,4732941,-73.9,42.7"
    assert_points(imported(text, CRS=crs), point)


def test_a_spaced_row_that_lacks_its_id_is_named():
    assert "The first are: 2." in imported("1001 40.5 -73.7 12\n40.5 -73.7 12", X_FIELD="3", Y_FIELD="2").warnings
