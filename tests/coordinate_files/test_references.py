"""MGRS, UTM and Maidenhead in a file."""

import os
import subprocess

import numpy as np
import pytest

from support.coordinate_files import Refusal, assert_points, imported, imported_file, whole_log, workbook_of
from support.reference import metres_between, random_places, reference, reference_columns


def geoconvert(texts, *options):
    if os.name == "nt":
        pytest.skip("GeographicLib's tools are Linux programs")
    return subprocess.check_output(["GeoConvert", *options], input="\n".join(texts) + "\n", text=True).splitlines()


def places_of(texts, *options):
    """Longitudes and latitudes by GeographicLib, which writes a hemisphere as n or s."""
    return np.loadtxt(geoconvert(texts, "-p", "9", *options), ndmin=2)[:, ::-1]


def random_texts(count):
    rng = np.random.default_rng(27)
    lon, lat = random_places(rng, count)
    lat[::10] = rng.choice([-1, 1], count // 10) * rng.uniform(78, 90, count // 10)
    lat[1::10] = 8 * rng.integers(-10, 10, count // 10) + rng.normal(0, 0.01, count // 10)  # at the edge of a band
    lon[2::10], lat[2::10] = rng.uniform(0, 42, count // 10), rng.uniform(56, 84, count // 10)  # the odd zones
    return [f"{y:.9f} {x:.9f}" for x, y in zip(lon, lat)]


def test_the_references_of_nga():
    result = imported_file(reference("mgrs_nga.csv"), X_FIELD="mgrs")
    lon, lat = reference_columns("mgrs_nga.csv", "lon", "lat")
    # The file has the corner of each square of 1 m, to a decimetre.
    np.testing.assert_allclose(metres_between(*result.xy.T, lon, lat), 0.5**0.5, atol=0.1)
    assert (len(result), result.warnings) == (204, "")


def test_the_published_locators():
    result = imported_file(reference("maidenhead.csv"), X_FIELD="locator")
    centres = np.column_stack(reference_columns("maidenhead.csv", "centre_lon", "centre_lat"))
    np.testing.assert_allclose(result.xy, centres, rtol=5e-6)  # six digits
    assert (len(result), result.warnings) == (38, "")


def test_random_mgrs_of_any_precision():
    places = random_texts(3500)
    texts = [text for at in range(7) for text in geoconvert(places[at::7], "-m", "-p", str(at - 5))]
    texts = [text for text in texts if not text.isalpha()]  # A polar square needs digits.
    result = imported("\n".join(["mgrs", *texts]))
    assert metres_between(*result.xy.T, *places_of(texts).T).max() < 1e-5
    assert "0.1 m, 1 m, 10 m, 100 m, 1000 m, 10000 m, 100000 m" in whole_log(result)


@pytest.mark.parametrize("with_bands", [True, False])
@pytest.mark.parametrize("titles, gap", [("where", " "), ("zone,easting,northing", ",")])
def test_random_utm(with_bands, titles, gap):
    places = random_texts(1000)
    both = zip(geoconvert(places, "-u", "-p", "3"), geoconvert(places, "-m"))
    texts, bands = zip(*((text, mgrs[2]) for text, mgrs in both if text[0].isdigit()))
    rows = [text[:2] + (band if with_bands else text[2].upper()) + text[3:] for text, band in zip(texts, bands)]
    result = imported("\n".join([titles, *(row.replace(" ", gap) for row in rows)]))
    assert metres_between(*result.xy.T, *places_of(texts).T).max() < 1e-5
    assert ("northern band S" if with_bands else "southern hemisphere") in whole_log(result)


@pytest.mark.parametrize(
    "text, options",
    [
        ("id,anything\n1,18TWL8040007900", {}),
        ("Sites in MGRS\n\nMGRS;name\n18T WL 80400 07900;A", {}),
        ("18TWL8040007900", {}),
        ("1\t18twl8040007900", {"X_FIELD": "2"}),
        ("name mgrs\nA 18TWL8040007900", {}),
        ("from,to\n4QFJ1234,18TWL8040007900", {"X_FIELD": "to"}),
        ("lon,lat,ref\n1,2,18TWL8040007900", {"X_FIELD": "ref"}),
        ("name;UTM\nA;18T 580400,5 4507900,5", {}),
        ("18T 580400.5 4507900.5", {}),
        ("name zone easting northing\nA 18T 580400.5 4507900.5", {}),
        ("zone,hemisphere,x,y\n18,N,580400.5,4507900.5", {}),
        ("zone;x;y\n18T;580 400,5;4 507 900,5", {}),
        ("zone;x;y\n18T;580.400,5;4.507.900,5", {}),
        ("UTM zone,band,x,y\n18,T,580400.5,4507900.5", {}),
    ],
)
def test_ways_to_give_one_reference(text, options):
    result = imported(text, **options)
    assert_points(result, *places_of(["18TWL8040007900"]))
    assert not result.warnings


def test_a_workbook_of_references(tmp_path):
    result = imported_file(workbook_of(tmp_path / "a.xlsx", name=["A"], ref=["18TWL8040007900"]))
    assert_points(result, *places_of(["18TWL8040007900"]))


def test_a_column_may_mix_notations():
    result = imported("id;where\n1;18TWL8040007900\n2;56H 334000 6252000\n3;JN58\n4;1N 2E", X_FIELD="where")
    assert_points(result, *places_of(["18TWL8040007900", "56s 334000 6252000"]), (11, 48.5), (2, 1))


def test_other_coordinates_come_first():
    assert_points(imported("mgrs,lon,lat\n18TWL8040007900,1,2"), (1, 2))
    assert_points(imported("location,position\n18TWL8040007900,2N 1E"), (1, 2))


@pytest.mark.parametrize("title, options", [("QTH", {}), ("Locator", {}), ("grid", {}), ("a", {"X_FIELD": "a"})])
def test_locators_that_are_asked_for(title, options):
    result = imported(f"call,{title}\nDL1A,JJ00aa\nDL2B,JN58", **options)
    assert_points(result, (2.5 / 60, 1.25 / 60), (11, 48.5))
    assert "about 9266 m \u00d7 4633 m" in whole_log(result)


@pytest.mark.parametrize(
    "text",
    [
        "name,location\nA,AB12cd\nB,CD34ef",
        "name,grid\nA,NN17\nB,NJ27",
        "flight\nBAW12\nBAW1234",
        "a,plate\nb,12RVN34",
        "a,day\nb,01JAN2020\nc,01JAN2021",
    ],
)
def test_codes_that_only_look_like_references_are_not_taken(text):
    with pytest.raises(Refusal, match=r"X_FIELD"):
        imported(text)


def test_such_codes_among_places_give_no_point():
    assert imported("position\n1N 2E\nAB12\nBAW12").problems == 2
    assert imported("mgrs\n4QFJ16\nFJ16").problems == 1


@pytest.mark.needs_qgis
def test_malformed_references_are_kept_and_told_their_fault():
    result = imported("name,mgrs\nA,18TWL804\nB,18TWL8040007900\nC,18SWL8040007900\nD,18TWL80400\nE,\nF,lost")
    assert (result["name"], result.problems) == (list("ABCDEF"), 5)
    assert "2 rows: '18TWL804' is no MGRS reference: its easting" in result.warnings
    assert "WL does not lie in the band S (id: 4)" in result.warnings


@pytest.mark.needs_qgis
def test_a_row_without_its_zone_is_unusable():
    result = imported("zone,x,y\n18T,580400,4507900\n18T,580400,4507900\n,580400,4507900\n18T,,4507900")
    assert result.problems == 2
    assert "are no UTM reference (id: 4)" in result.warnings


@pytest.mark.parametrize(
    "text, message",
    [
        ("utm\n18S 323000 4307000", "'18 north 323000 4307000' for the band or '18 south 323000 4307000'"),
        ("utm\n18S 323000 4307000\n18T 580400 4507900\n56S 334000 6252000", "could be the band"),
        ("zone,x,y\n18S,323000,4307000", "could be the band"),
        ("zone,x,y\n18,323000,4307000", "without a band or a hemisphere"),
        ("from,to\n4QFJ123456,18TWL8040007900", "Several columns hold grid references: from, to"),
    ],
)
def test_what_is_in_doubt_stops_the_run(text, message):
    with pytest.raises(Refusal, match=message):
        imported(text)


@pytest.mark.parametrize("crs", [32618, 32718, 26718])
@pytest.mark.needs_qgis
def test_a_utm_crs_says_what_s_means_and_keeps_the_numbers(crs):
    result = imported("utm\n18S 323000 4307000", CRS=f"EPSG:{crs}")
    np.testing.assert_allclose(result.xy, [[323000, 4307000]], rtol=0, atol=1e-3)
    assert ("not WGS 84" in result.warnings) == (crs == 26718)


def test_other_zones_are_brought_into_the_crs():
    x, y = map(float, geoconvert(["33n 300000 5334000"], "-u", "-z", "32", "-p", "6")[0].split()[1:])
    result = imported("utm\n33U 300000 5334000", CRS="EPSG:32632")
    np.testing.assert_allclose(result.xy, [[x, y]], rtol=0, atol=1e-3)
