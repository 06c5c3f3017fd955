"""Azimuths in gons and mils, from grid and magnetic north; and heights in feet."""

import subprocess

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.reference import degrees_between, reference, reference_rows
from support.tools import layer, points, run, transformed

GONS, MILS = 1, 2
GRID, MAGNETIC = 1, 2
DATE = "2026-07-01"


def north_at(places, crs, **options):
    """The true azimuth of the chosen north, seen in where a step towards it leads."""
    start = points(transformed(places, "EPSG:4326", crs), crs)
    result = run("destination", INPUT=start, AZIMUTH=0, DISTANCE=1000, **options)
    ends = np.column_stack([result["dest_lon"], result["dest_lat"]])
    text = "".join(f"{a[1]:.12f} {a[0]:.12f} {b[1]:.12f} {b[0]:.12f}\n" for a, b in zip(places, ends))
    return np.loadtxt(
        subprocess.check_output(["GeodSolve", "-i", "-p", "9"], input=text, text=True).splitlines(), ndmin=2
    )[:, 0]


@pytest.mark.parametrize(
    "azimuth, unit, end",
    [
        (380, GONS, (6.995936, 47.008555)),
        (4800, MILS, (6.986852, 46.999999)),
        ("380 gon", 0, (6.995936, 47.008555)),
        ("380 grad", GONS, (6.995936, 47.008555)),
        ("380g", MILS, (6.995936, 47.008555)),
        ("4 800", MILS, (6.986852, 46.999999)),
        ("4800 mils", GONS, (6.986852, 46.999999)),
        ("270°", GONS, (6.986852, 46.999999)),
        ("N 18 W", MILS, (6.995936, 47.008555)),
    ],
)
def test_units_of_a_given_azimuth(azimuth, unit, end):
    for given in ({"AZIMUTH": azimuth}, {"AZIMUTH_FIELD": "a"}):
        result = run("destination", INPUT=points([(7, 47)], a=[azimuth]), DISTANCE=1000, AZIMUTH_UNITS=unit, **given)
        assert result.xy[0] == pytest.approx(end, abs=5e-7)
        assert result.warnings == ""


def test_an_azimuth_beyond_a_full_circle_gets_a_warning():
    result = run("destination", INPUT=points([(7, 47)]), AZIMUTH=380, DISTANCE=1000)
    assert "380 is more than a full circle of 360" in result.warnings
    assert not any("North" in line for line in result.log.infos)


@pytest.mark.parametrize(
    "crs, zone, places",
    [
        ("EPSG:32632", "32n", [(6.1, 47), (11.9, 70), (9, 10)]),
        ("EPSG:32760", "60s", [(174.8, -41.3), (179.99999, -20), (-179.5, -60)]),
        ("EPSG:32661", "n", [(40, 86), (-170, 89.99), (180, 85)]),
        ("EPSG:32761", "s", [(40, -86), (-100, -81)]),
    ],
)
def test_grid_north_is_geoconverts_convergence(crs, zone, places):
    text = "".join(f"{lat} {lon}\n" for lon, lat in places)
    printed = subprocess.check_output(["GeoConvert", "-c", "-z", zone, "-p", "6"], input=text, text=True)
    assert degrees_between(north_at(places, crs, NORTH=GRID), np.loadtxt(printed.splitlines())[:, 0]).max() < 1e-6


@pytest.mark.parametrize(
    "crs, place, way",
    [
        ("EPSG:3035", (-21.9, 64.1), (0, 1)),
        ("ESRI:54009", (150, 55), (0, 1)),
        ("ESRI:54009", (-179.99999, -40), (0, 1)),
        ("EPSG:2048", (19.9, -33), (0, -1)),
        ("EPSG:5513", (14.4, 50.1), (-1, 0)),
    ],
)
def test_a_step_to_grid_north_follows_the_grid_in_any_projection(crs, place, way):
    start = transformed([place], "EPSG:4326", crs)
    step = run("destination", INPUT=points(start, crs), AZIMUTH=0, DISTANCE=10, NORTH=GRID).xy[0] - start[0]
    assert step / np.hypot(*step) == pytest.approx(way, abs=1e-4)


def test_magnetic_north_is_noaas():
    rows = np.loadtxt(reference("WMM2025_TEST_VALUES.txt"))
    rows = rows[(rows[:, 0] == 2025) & (rows[:, 1] < 30) & (rows[:, 6] > 6000)]
    assert len(rows) > 1
    # NOAA's sites are up to 30 km high, which turns the field by less than a tenth of a degree.
    found = north_at(rows[:, [3, 2]], "EPSG:4326", NORTH=MAGNETIC, DATE="2025-01-01")
    assert degrees_between(found, rows[:, 4]).max() < 0.1


def test_magnetic_north_before_2025_is_igrfs():
    rows = reference_rows("igrf14_declinations.csv")
    assert len(rows) == 8
    for row in rows:
        found = north_at([(row["lon"], row["lat"])], "EPSG:4326", NORTH=MAGNETIC, DATE=row["date"])
        assert degrees_between(found, row["declination"]).max() < 0.01


@pytest.mark.parametrize("date, model", [("1900-01-01", "IGRF-14"), ("2024-12-31", "IGRF-14"), (DATE, "WMM-2025")])
def test_the_log_names_the_magnetic_model(date, model):
    result = run("destination", INPUT=points([(7, 47)]), AZIMUTH=0, DISTANCE=1, NORTH=MAGNETIC, DATE=date)
    assert f"Azimuth units: Degrees. North: Magnetic north ({model}, {date})." in result.log.infos


def test_the_two_models_join():
    places = [(-0.12, 51.5), (151.2, -33.87), (-77.04, 38.9)]
    before, after = (north_at(places, "EPSG:4326", NORTH=MAGNETIC, DATE=day) for day in ("2024-12-31", "2025-01-01"))
    assert 0 < degrees_between(before, after).max() < 0.05


def test_a_date_before_the_models_is_named():
    with pytest.raises(QgsProcessingException, match=r"no north for 1899-12-31.*DECLINATION"):
        north_at([(7, 47)], "EPSG:4326", NORTH=MAGNETIC, DATE="1899-12-31")


@pytest.mark.parametrize("declination, degrees", [(12.5, 12.5), (0, 0), ("-4,5", -4.5), ("4°30' W", -4.5)])
def test_a_declination_stands_in_for_the_model(declination, degrees):
    how = {"NORTH": MAGNETIC, "DECLINATION": declination, "DATE": "1850-01-01", "AZIMUTH_UNITS": GONS}
    assert north_at([(7, 47), (140, 86)], "EPSG:4326", **how) == pytest.approx([degrees] * 2, abs=1e-6)
    written = run("distancematrix", INPUT=points([(0, 0), (1, 0)]), **how)
    assert written["azimuth"][0] == pytest.approx((90 - degrees) / 0.9)
    assert f"the given declination of {abs(degrees):.2f}°" in "".join(written.log.infos)


def test_a_declination_beyond_half_a_circle_is_refused():
    with pytest.raises(QgsProcessingException, match="from -180 to 180"):
        north_at([(7, 47)], "EPSG:4326", NORTH=MAGNETIC, DECLINATION=200)


@pytest.mark.parametrize("name, value", [("DECLINATION", 3), ("DATE", DATE)])
def test_magnetic_settings_without_magnetic_north_are_warned_of(name, value):
    result = run("destination", INPUT=points([(7, 47)]), AZIMUTH=0, DISTANCE=1000, **{name: value})
    assert result["dest_lon"] == [7]
    assert f"({name}) is ignored, because 'North' (NORTH) is not magnetic north" in result.warnings


@pytest.mark.parametrize("north", range(3))
@pytest.mark.parametrize("unit, circle", enumerate([360, 400, 6400]))
def test_matrix_then_destination_returns_to_the_target(unit, circle, north):
    crs, how = "EPSG:32632", {"AZIMUTH_UNITS": unit, "NORTH": north, "DATE": DATE}
    ends = np.array([(300e3, 5200e3), (700e3, 5900e3)])
    matrix = run("distancematrix", INPUT=points(ends, crs), **how)
    assert circle / 2 < matrix["azimuth"][1] < circle * 3 / 4
    legs = points(ends, crs, a=matrix["azimuth"], d=matrix["distance"], x=ends[::-1, 0], y=ends[::-1, 1])
    arrived = run("destination", INPUT=legs, AZIMUTH_FIELD="a", DISTANCE_FIELD="d", **how)
    assert arrived.xy == pytest.approx(ends[::-1], abs=1e-3)
    line = run("xytoline", INPUT=legs, TO_X_FIELD="x", TO_Y_FIELD="y", CRS=crs, **how)
    for result in (matrix, arrived, line):
        assert result["back_az"] == pytest.approx(matrix["azimuth"][::-1], abs=1e-7)


def test_sectors_and_bearings_count_from_the_chosen_north():
    crs, how = "EPSG:32632", {"AZIMUTH_UNITS": GONS, "NORTH": GRID}
    station, sector = points([(200e3, 6000e3)], crs), {"SECTOR_FROM": 399, "SECTOR_TO": 1}
    targets = points([(200e3, 6001e3), (200_060, 6001e3)], crs)  # The second lies to true north.
    assert run("distancematrix", INPUT=station, TARGET=targets, **sector, **how)["target_id"] == [1]
    (wedge,) = run("rangerings", INPUT=station, RADIUS=2000, **sector, **how).geometries
    assert [wedge.contains(each.geometry()) for each in targets.getFeatures()] == [True, False]
    stations = points([(200e3, 6000e3), (200_100, 6000e3)], crs, a=[50, 350])
    fix = run("bearingintersections", INPUT=stations, AZIMUTH_FIELD="a", **how)
    assert fix.xy[0] == pytest.approx([200_050, 6000_050], abs=1e-3)


def test_magnetic_north_where_and_when_it_fails():
    sites, how = points([(0, 50), (-100, 72), (140, 86)]), {"NORTH": MAGNETIC, "DATE": DATE}
    given = run("destination", INPUT=sites, AZIMUTH=0, DISTANCE=1, **how)
    assert given.problems == 1
    assert "(-100.0000 72.0000) are in the caution zone" in given.warnings
    written = run("distancematrix", INPUT=sites, NEAREST_POINTS=1, **how)
    assert [value is None for value in written["azimuth"]] == [False, False, True]
    assert "NULL where a magnetic pole is too near" in written.warnings
    look = run("lookangles", INPUT=sites, SATELLITE_LON="0", DATE=DATE)
    assert "1 row: the site is in the caution zone" in look.warnings
    with pytest.raises(QgsProcessingException, match="cover 1900 to 2029, so they have no north for 2030-01-01"):
        run("distancematrix", INPUT=sites, NORTH=MAGNETIC, DATE="2030-01-01")


def test_heights_in_feet():
    mast = layer(["PointZ (985000 200000 0)", "PointZ (985300 200000 400)"], "EPSG:2263")
    how = {"INPUT": mast, "METHOD": 2, "UNITS": 5}
    in_feet, in_metres = run("distancematrix", HEIGHT_UNITS=2, **how), run("distancematrix", **how)
    assert (in_feet["distance"][0], in_feet.warnings) == (pytest.approx(500, abs=0.01), "")
    assert "is in feet, but its heights were read as metres" in in_metres.warnings
    site = points([(0, 0)], h=[10_000.0])
    look = run("lookangles", INPUT=site, SATELLITE_LON="0", HEIGHT_FIELD="h", HEIGHT_UNITS=1)
    assert look["slant_dist"] == pytest.approx([42164170 - 6378137 - 3048], abs=1e-3)


@pytest.mark.parametrize("azimuth, unit", [("16-00", MILS), ("45 30", GONS), ("45 Grad", 0)])
def test_text_whose_unit_is_in_doubt_is_refused(azimuth, unit):
    start = points([(7, 47)] * 2, a=[azimuth, "0"])
    result = run("destination", INPUT=start, AZIMUTH_FIELD="a", DISTANCE=1000, AZIMUTH_UNITS=unit)
    assert result["dest_lon"] == [None, 7]


def test_a_comma_that_may_separate_thousands_of_mils_is_warned_of():
    result = run("destination", INPUT=points([(7, 47)]), AZIMUTH="1,600", DISTANCE=1000, AZIMUTH_UNITS=MILS)
    assert "1,600, the comma was read as the decimal mark" in result.warnings
