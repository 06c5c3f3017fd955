"""Made-up rows in the shape of national registers, and what the log says about doubtful ones."""

import os
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.geodesy_plugin.coordinate_files import CoordinateFile, ImportOptions
from support.coordinate_files import Refusal, assert_points, imported, imported_file, whole_log, workbook_of

AIRPORTS = (
    "ARPLatitude,ARPLatitudeS,ARPLongitude,ARPLongitudeS\n61-07-00.0000N,220020.0000N,150-00-10.0000W,540010.0000W"
)
ANCHORAGE = (-540010 / 3600, 220020 / 3600)


def workbook(folder, rows, **options):
    """Import a sheet in which each cell is stored as it is given: as a number if it begins with =, else as text."""

    def cell(place, text):
        if text.startswith("="):
            return f'<c r="{place}"><v>{text[1:]}</v></c>'
        return f'<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>' * bool(text)

    cells = (
        "".join(cell(f"{letter}{at}", text) for letter, text in zip("ABCDEFG", row)) for at, row in enumerate(rows, 1)
    )
    data = "".join(f'<row r="{at}">{row}</row>' for at, row in enumerate(cells, 1))
    sheet = f"<worksheet><sheetData>{data}</sheetData></worksheet>"
    with zipfile.ZipFile(workbook_of(folder / "a.xlsx", x=[1])) as old, zipfile.ZipFile(folder / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, sheet if name.endswith("sheet1.xml") else old.read(name))
    return imported_file(folder / "b.xlsx", **options)


def with_column(*cells, **options):
    return imported("lon;lat;a\n" + "".join(f"1;2;{cell}\n" for cell in cells), **options)


def test_a_number_may_begin_with_its_point():
    assert with_column("4", "85.3", ".9", "-.5")["a"] == [4, 85.3, 0.9, -0.5]
    assert with_column("4", ".")["a"] == ["4", "."]
    assert with_column("4", "-")["a"] == ["4", "-"]


@pytest.mark.parametrize(
    "cells, remark",
    [
        (["4.5", "NA", "10"], "'a' stays text because of 'NA' in line 3. If that stands for an empty cell"),
        (["NA", "NA", "10"], "because of 'NA' in line 2"),
        (["1"] * 9000 + ["12a"], "because of '12a' in line 9002."),
        (["1,500", "950"], "could be 1.5 or 1500"),
        (["1.500", "950"], "were read as 1.5, and not as 1500"),
    ],
)
def test_the_log_says_why_a_column_has_its_type(cells, remark):
    result = with_column(*cells)
    assert remark in whole_log(result)
    assert result.warnings == ""


def test_a_column_of_names_needs_no_remark():
    assert "stays text" not in whole_log(with_column("Oslo", "7", "Rome"))


@pytest.mark.needs_qgis
def test_words_for_an_empty_cell():
    result = imported("lon;lat;a;b\n1;2;4.5;NAN\n1;2;NA;na\n-99,9;2;10;n/a", NULL_VALUES='NA, n/a ,"-99,9"')
    assert (result["a"], result["b"]) == ([4.5, None, 10], ["NAN", "na", None])
    assert "'lon' is empty (id: 4)" in result.warnings
    assert "found in: lon, a, b." in whole_log(result)


def test_a_workbooks_numbers_among_text_are_as_they_were_typed(tmp_path):
    cells = ["=65.209999999999994", "=1.0999999999999999E-2", "dry", "0.12345678901234567890", "=-999.89999999999998"]
    result = workbook(tmp_path, [["lon", "lat", "a"], *(["=1", "=2", cell] for cell in cells)], NULL_VALUES="-999.9")
    assert result["a"] == ["65.21", "0.011", "dry", "0.12345678901234567890", None]


@pytest.mark.parametrize(
    "top, names",
    [
        ([["Name", "Code", "Position", ""], ["", "", "Lat", "Lon"]], ["Name", "Code", "Lat", "Lon"]),
        ([["Size", "", "Lat", "Lon"], ["wide", "high", "", ""]], ["Size wide", "Size high", "Lat", "Lon"]),
        ([["All our sites", "", "", ""], ["", "Code", "Lat", "Lon"]], ["field_1", "Code", "Lat", "Lon"]),
        ([["Our", "sites", "in", "May"], ["", "Code", "Lat", "Lon"]], ["field_1", "Code", "Lat", "Lon"]),
        ([["Exported:", "today", "", ""], ["", "Code", "Lat", "Lon"]], ["field_1", "Code", "Lat", "Lon"]),
    ],
)
def test_titles_over_two_rows(top, names, tmp_path):
    result = workbook(tmp_path, [*top, ["a", "b", "=48.5", "=9.5"]])
    assert_points(result, (9.5, 48.5))
    assert result.names == names


@pytest.mark.parametrize("before", [0, 3000])
def test_a_stray_quotation_mark(before):
    result = imported("id;name;lat;lon\n" + "1;Alfa;45.1;9.1\n" * before + '2;"Beta srl;45.2;9.2\n3;Bar "C";45.3;9.3\n')
    assert (result["name"][-2:], result.xy[-2:].tolist()) == (['"Beta srl', 'Bar "C"'], [[9.2, 45.2], [9.3, 45.3]])
    assert f"Line {before + 2} has a quotation mark that is not closed. The file was read without" in whole_log(result)


def test_a_stray_quotation_mark_in_a_last_line_without_its_end():
    assert_points(imported('id;name;lat;lon\n2;"Beta srl;45.2;9.2'), (9.2, 45.2))


@pytest.mark.parametrize("crs, point", [(2154, (652000, 6862000)), (4326, (2.35, 48.85))])
def test_the_crs_chooses_between_two_pairs_of_x_and_y(crs, point):
    result = imported("name;x_l93;y_l93;x_wgs84;y_wgs84\nA;652000;6862000;2.35;48.85", CRS=f"EPSG:{crs}")
    assert_points(result, point)
    assert not result.warnings


@pytest.mark.parametrize(
    "text, point",
    [
        (
            "COR_NB_DG_LAT;COR_NB_MN_LAT;COR_NB_SC_LAT;COR_CD_NS_LAT;COR_NB_DG_LON;COR_NB_MN_LON;COR_NB_SC_LON;"
            "COR_CD_EW_LON\n48;30;36;N;4;15;0;W",
            (-4.25, 48.51),
        ),
        ("緯度(度),緯度(分),経度(度),経度(分)\n45,30.6,141,54.0", (141.9, 45.51)),
        ("широта град,широта мин,широта сек,долгота град,долгота мин,долгота сек\n45,30,36,41,54,0", (41.9, 45.51)),
        (AIRPORTS, ANCHORAGE),
        ("lat,lon\n52N13'48\",20E59'52\"", (20 + 59 / 60 + 52 / 3600, 52.23)),
        ("a;b\n52N13'48\";20E59'24\"", (20.99, 52.23)),
        ("lat_sec,lon_sec\n220020,-540010", ANCHORAGE),
        ("lat_s,lon_s\n220080N,540090W", (-540090 / 3600, 220080 / 3600)),
        ("s_lat,s_lon\n403824N,0734648W", (-73.78, 40.64)),
    ],
)
def test_coordinates_of_registers(text, point):
    result = imported(text)
    assert_points(result, point)
    assert not result.warnings


def test_seconds_of_arc():
    result = imported(AIRPORTS, X_FIELD="ARPLongitudeS", Y_FIELD="ARPLatitudeS")
    assert_points(result, ANCHORAGE)
    assert "were read as seconds of arc" in whole_log(result)
    assert "If they are seconds of arc" in imported("lat_s,lon_s\n403824N,0734648W").warnings


def test_the_sides_of_a_box_are_no_degrees_and_minutes():
    with pytest.raises(Refusal, match="Several columns"):
        imported("lat_from,lat_to,ns,lon_from,lon_to,ew\n40,41,N,10,11,E")


@pytest.mark.parametrize("text", ["lat,lon\n-41°S,-72.5°W", 'position\n"-41°S, -72.5°W"'])
def test_a_minus_beside_south_or_west(text):
    result = imported(text)
    assert_points(result, (-72.5, -41))
    assert "both a minus and S or W" in whole_log(result)


@pytest.mark.parametrize(
    "text, crs, warning",
    [
        ("lon,lat,datum\n" + "-90,40,NAD83\n" * 1100 + "-90,40,NAD 27", 4326, "datum NAD 27 in line 1102"),
        ("lon_ed50,lat_ed50\n2,41", 4326, "datum ed50 in line 1"),
        ("lon,lat,geodeticDatum\n2,41,WGS84", 4230, "datum WGS84"),
        ("lon,lat,datum\n-90,40,NAD27", 4267, ""),
        ("lon,lat,datum,alt_datum,city\n-90,40,NAD83,NAVD88,Tokyo", 4326, ""),
        ("lon,lat,old_datum,datum\n-90,40,NAD27,NAD83", 4326, ""),
        ("name,lon,lat\nA,1,2\nB,3,5\nTotal,4,7", 4326, "Line 4 looks like a row of totals"),
        ("name,lon,lat\nA,1,2\nB,3,5\nMean,2,3.5", 4326, "Line 4 looks like a row of totals"),
        ("name,lon,lat\nEsso,1,2\nShell,3,5\nTotal,2,4", 4326, ""),
        ("lat,lat_dir,lon\n" + "1.5,,2.5\n" * 1100 + "1.5,S,2.5", 4326, "'lat_dir' looks like a part"),
    ],
    ids=range(10),
)
@pytest.mark.needs_qgis
def test_the_log_warns_of_points_that_may_be_wrong(text, crs, warning):
    warnings = imported(text, CRS=f"EPSG:{crs}").warnings
    assert warning in warnings if warning else not warnings


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs a list of the open files")
@pytest.mark.parametrize("row", ["1,SRID=3857;POINT (1 2)", "1,POINT (1 2),3"])
def test_a_failed_import_closes_its_file(row, tmp_path):
    path = tmp_path / "sites.csv"
    path.write_text("id,geom\n1,POINT (1 2)\n" + f"{row}\n" * 20_000)
    with pytest.raises(InputError) as failure, closing(CoordinateFile(path, ImportOptions())) as file:
        list(file.rows())
    assert failure.traceback  # It is still alive, as in a console's last error.
    if os.name == "nt":
        path.unlink()  # Windows refuses that for an open file.
    else:
        assert str(path) not in [os.path.realpath(each) for each in Path("/proc/self/fd").iterdir()]
