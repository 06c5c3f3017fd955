import csv
import io
import random
import re
import zipfile

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject

from support.coordinate_files import imported
from support.tools import Log, run, saved, table

CLEAN = "id,name,lon,lat,height\n007,Zürich,8.5,47.25,408\n010,São Paulo,-46.625,-23.5,760.5\n"
POINTS = [[8.5, 47.25], [-46.625, -23.5]]


def assert_like_clean(result):
    assert result.xy.tolist() == POINTS
    assert (result["id"], result["name"], result["height"]) == (["007", "010"], ["Zürich", "São Paulo"], [408, 760.5])
    assert (len(result.names), result.problems) == (5, 0)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert_like_clean(imported(CLEAN.replace("\n", line_end).encode(encoding)))


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace(",", ", "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", "\n\n,,,,\n"),
        "Sites by longitude, latitude\nexported 1,2\n\n" + CLEAN,
        CLEAN.replace("lon,lat", " LONGITUDE ,Latitude (°N)"),
        CLEAN.replace("lon,lat", "Lng,LAT"),
        CLEAN.replace("lon,lat", "Lon (E/W),Lat (d m s)"),
        CLEAN.replace("lon,lat", "POINT_X,POINT_Y"),
        CLEAN.replace("lon,lat", "decimalLongitude,decimalLatitude"),
        CLEAN.replace("lon,lat", "Längengrad,Breitengrad"),
        CLEAN.replace("-", "−"),
        CLEAN.replace("8.5,47.25", '"8,5","47,25"'),
        CLEAN.replace("8.5,47.25", "8°30'00\"E,47°15′00″N").replace("-46.625", "46°37’30” W"),
        CLEAN.rstrip(),
    ],
)
def test_ways_of_writing_one_table(text):
    assert_like_clean(imported(text))


def test_the_log_says_what_was_found():
    result = imported(("Title\n" + CLEAN.replace(",", ";")).encode("cp1252"))
    assert result.log.infos[:2] == [
        "Encoding: Windows-1252. Separator: semicolon.",
        "Header in line 2. x from 'lon', y from 'lat'.",
    ]
    assert "Windows-1252 was assumed" in result.warnings


def test_the_layer_is_named_after_its_file(tmp_path):
    import processing

    (tmp_path / "My sites.csv").write_text(CLEAN, encoding="utf-8")
    context, output = QgsProcessingContext(), QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    parameters = {"FILE": str(tmp_path / "My sites.csv"), "OUTPUT": output}
    processing.run("geodesy:importcoordinates", parameters, context=context, feedback=Log(), is_child_algorithm=True)
    assert [each.name for each in context.layersToLoadOnCompletion().values()] == ["My sites"]


def test_another_code_page_can_be_named():
    assert imported("n,x,y\nМосква,37,55\n".encode("cp1251"), ENCODING="cp1251")["n"] == ["Москва"]


def test_a_workbook_with_the_gdal_of_macos(tmp_path, monkeypatch):
    path = saved(table(x=[1], y=[2]), tmp_path / "a.xlsx")
    monkeypatch.delattr(gdal, "SetThreadLocalConfigOption")
    assert run("importcoordinates", FILE=path).xy.tolist() == [[1, 2]]


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_workbooks(driver, tmp_path):
    path = str(tmp_path / f"sites.{driver.lower()}")
    book = ogr.GetDriverByName(driver).CreateDataSource(path)
    for name, rows in (
        ("Notes", [["none"]]),
        ("Sites", [[], *csv.reader(io.StringIO(CLEAN))]),
        ("More", [["x", "y"], [1, 2]]),
    ):
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for title in ("A title", "for", "the", "whole", "sheet"):
            sheet.CreateField(ogr.FieldDefn(title, ogr.OFTString))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    book = None
    result = run("importcoordinates", FILE=path)
    assert_like_clean(result)
    assert "were not read: More" in result.warnings
    assert run("importcoordinates", FILE=path, SHEET="more").xy.tolist() == [[1, 2]]


def test_columns_change_type_only_if_no_value_changes():
    result = imported('x,y,a,b,c,d,e,,a\n0,0,+44,1E5,"1,500",12345678901234567890,9007199254740993,u,1\n')
    assert result.features[0].attributes()[2:] == [
        "+44",
        "1E5",
        "1,500",
        "12345678901234567890",
        9007199254740993,
        "u",
        1,
    ]
    assert result.names[-2:] == ["field_8", "a_2"]


def test_a_point_that_may_separate_thousands_is_not_taken_for_granted():
    assert imported("lon;lat;people\n13,4;52,5;12.000\n10,1;53,5;950\n")["people"] == ["12.000", "950"]
    assert imported("lon;lat;km\n13.4;52.5;12.125\n")["km"] == [12.125]
    assert "may separate thousands" in imported("x;y\n500.000;5.400.000\n", CRS="EPSG:32632").warnings


def test_rows_between_repeated_headers_are_kept():
    assert imported("name,lon,lat\nA,,\nname,lon,lat\nC,3,4\n")["name"] == ["A", "name", "C"]


@pytest.mark.parametrize("code", ["[h]:mm:ss", "000", "yyyy-mm-dd h:mm", "0.00", "yyyy-mm-dd hh:mm"])
def test_cell_formats_that_are_not_applied_are_named(code, tmp_path):
    with (
        zipfile.ZipFile(saved(table(x=[1], y=[2]), tmp_path / "a.xlsx")) as plain,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w") as styled,
    ):
        for name in plain.namelist():
            styled.writestr(name, re.sub('formatCode="[^"]*"', f'formatCode="{code}"', plain.read(name).decode()))
    result = run("importcoordinates", FILE=str(tmp_path / "b.xlsx"))
    assert (code in result.warnings) == (code not in ("0.00", "yyyy-mm-dd hh:mm"))


def test_the_crs_chooses_between_degrees_and_grid_columns():
    text = "lon,lat,Easting,Northing\n9,0,500000,0\n"
    assert imported(text).xy.tolist() == [[9, 0]]
    assert imported(text, CRS="EPSG:32632").xy.tolist() == [[500000, 0]]
    assert imported(text, X_FIELD="LAT", Y_FIELD="lon").xy.tolist() == [[0, 9]]
    assert "sounds like degrees" in imported(CLEAN, CRS="EPSG:32632").warnings


def test_rows_without_a_position_are_kept_and_named_by_line():
    result = imported(CLEAN + "\n011,nowhere,,\n012,swapped,47 N,8 E,1\n")
    assert (result["name"][2:], result.problems) == (["nowhere", "swapped"], 2)
    assert [geometry.isNull() for geometry in result.geometries] == [False, False, True, True]
    assert "'lon' is empty (id: 5)" in result.warnings


@pytest.mark.parametrize(
    "content, options, message",
    [
        ("", {}, "no header row"),
        ("1,2\n3,4\n", {}, "no header row"),
        (CLEAN, {"X_FIELD": "east"}, "no header row with both coordinates: east"),
        ("from_lon,from_lat,to_lon,to_lat\n1,2,3,4\n", {}, "Several columns.*from_lon, to_lon"),
        ("lon,lat\n1,2\n8,5,47,25\n", {}, "Line 3 has more cells"),
        ('n,lon,lat\n"open, wide,1,2\nb,3,4\n', {}, "Line 2 has a quotation mark"),
        ('n,lon,lat\n"open\nb,3°4\'5"E,4\n', {}, "Line 2 has a quotation mark"),
        ("x,y\n500000,4000000\n", {}, "metres"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0 an old workbook", {}, "not text"),
        (CLEAN.encode() + b"011,Caf\xe9,1,2,3\n", {}, "UTF-8, but line 4 is not"),
        (b"PK\3\4 broken", {}, "cannot be opened"),
        (CLEAN, {"ENCODING": "klingon"}, "not a known encoding"),
    ],
)
def test_what_is_ambiguous_or_broken_is_named(content, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(content, **options)


def test_what_is_written_reads_back():
    rng = random.Random(19)
    for _ in range(60):
        names = ["n" + "".join(rng.choices("aé €,;\t\"\n'", k=6)) + "z" for _ in range(4)]
        places = [[round(rng.uniform(-180, 180), 5), round(rng.uniform(-90, 90), 5)] for _ in names]
        text, mark = io.StringIO(), rng.choice(".,")
        rows = [[name, *(str(value).replace(".", mark) for value in place)] for name, place in zip(names, places)]
        style = {"delimiter": rng.choice(",;\t"), "quoting": rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])}
        csv.writer(text, **style).writerows([*[["Title"], []] * rng.randrange(2), ["name", "Long", "Lat"], *rows])
        result = imported(text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
        assert (result["name"], result.xy.tolist()) == (names, places)


def test_any_content_gives_points_or_a_clear_error():
    rng, outcomes = random.Random(20), set()
    for _ in range(300):
        content = bytearray(CLEAN.encode(rng.choice(["utf-8", "utf-16"])))
        for _ in range(rng.randrange(1, 6)):
            content.insert(rng.randrange(len(content)), rng.choice(b'\0\n\r",;\x81\xff-9{'))
        try:
            imported(bytes(content))
            outcomes.add("points")
        except QgsProcessingException as error:
            outcomes.add("crash" if "Traceback" in str(error) or "error" in str(error).lower() else "clear error")
    assert outcomes == {"points", "clear error"}


@pytest.mark.parametrize("line_end, encoding", [("\n", "utf-8"), ("\r", "utf-8"), ("\r\n", "utf-16")])
def test_the_first_pass_shows_progress_and_can_be_cancelled(line_end, encoding):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 0 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        imported(line_end.join(["lon,lat", *["9,47"] * 50_000]).encode(encoding), log=log)
    assert 5 < log.progress() < 10
    assert not log.infos  # The header is named once the first pass is over.
