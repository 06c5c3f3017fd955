import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProcessingException

from support.geometry import rings
from support.reference import degrees_between, geographiclib, random_places, reference_rows
from support.tools import layer, points, run, table, transformed

ORBIT = 42164170


def look(sites, satellite, **options):
    return run("lookangles", INPUT=points(sites), SATELLITE_LON=str(satellite), **{"DATE": "2026-07-01", **options})


@pytest.mark.parametrize(
    "site, satellite, azimuth, elevation, skew",
    [
        ((-0.12, 51.5), "28.2 E", 145.43, 25.40, -20.67),
        ((-74.01, 40.71), "97 W", 213.07, 37.37, 24.41),
        ((151.21, -33.87), "156", 8.56, 50.32, 7.09),
        ((0, 85), "0", 180, -3.65, 0),
    ],
)
def test_cases(site, satellite, azimuth, elevation, skew):
    result = look([site], satellite, DISH_OFFSET=22)
    assert result["azimuth"] + result["elevation"] == pytest.approx([azimuth, elevation], abs=0.005)
    assert result["skew"] == pytest.approx([skew], abs=0.01)
    assert result["dish_tilt"] == pytest.approx([elevation - 22], abs=0.005)
    assert result["visible"] == [elevation > 0]
    assert (result["app_elev"] == [None]) == (elevation < -1)


def test_straight_overhead():
    result = look([(-101.2, 0)], "101.2W", UNITS=1)
    assert (result["azimuth"], result["mag_az"], result["elevation"], result["app_elev"]) == (
        [None],
        [None],
        [90],
        [90],
    )
    assert result["slant_dist"] + result["delay_ms"] == pytest.approx([35786.033, 119.36936], abs=1e-5)
    assert (result["satellite"], result["sat_lon"]) == (["101.2 W"], [-101.2])


def test_itu_elevations():
    for row in reference_rows("itu_sg3_gso_elevation.csv"):
        site = points([(row["lon"], row["lat"])], h=[1000 * row["height_km"]])
        result = run(
            "lookangles", INPUT=site, SATELLITE_LON=str(row["sat_lon"]), HEIGHT_FIELD="h", ORBIT_RADIUS=42164200
        )
        assert result["elevation"] == pytest.approx([row["elevation"]], abs=1e-6)


@pytest.mark.parametrize(
    "name, ellipsoid",
    [
        ("ellipsoidal", {"EARTH_MODEL": 2}),
        ("spherical", {"EARTH_MODEL": 7, "SEMI_MAJOR": 6370000, "INVERSE_FLATTENING": 0}),
    ],
)
def test_soler_and_eisemann(name, ellipsoid):
    for row in reference_rows(f"soler_eisemann_1994_{name}.csv"):
        result = look([(0, row["lat"])], row.get("sat_lon", row.get("delta_lon")), ORBIT_RADIUS=42241558, **ellipsoid)
        for angle in ("azimuth", "elevation"):
            assert row[angle] is None or result[angle] == pytest.approx([row[angle]], abs=2e-4)


def test_dishpointer_cities():
    for row in reference_rows("dishpointer_six_cities.csv"):
        result = look([(row["lon"], row["lat"])], row["sat_lon"])
        found = result["azimuth"] + result["elevation"] + result["skew"]
        assert found == pytest.approx([row["azimuth"], row["elevation"], row["lnb_skew"]], abs=0.1)


def test_agreement_with_cartconvert():
    rng = np.random.default_rng(17)
    sites = [*zip(*random_places(rng, 40)), (20, 0), (-179.9, 10), (180, -30), (33, 90), (-70, -90)]
    heights = rng.uniform(-100, 9000, len(sites))
    source = layer([f"PointZ ({lon} {lat} {height})" for (lon, lat), height in zip(sites, heights)])
    result = run("lookangles", INPUT=source, SATELLITE_LON="178")
    for (lon, lat), height, row in zip(sites, heights, result.features):
        origin = (f"{value:.15f}" for value in (lat, lon, height))
        east, north, up = geographiclib("CartConvert", [(0, 178, ORBIT - 6378137)], "-l", *origin)[:, 0]
        assert degrees_between(row["azimuth"], np.degrees(np.arctan2(east, north))) < 1e-9
        assert row["elevation"] == pytest.approx(np.degrees(np.arctan2(up, np.hypot(east, north))), abs=1e-9)
        assert row["slant_dist"] == pytest.approx(np.linalg.norm([east, north, up]), abs=1e-5)


def test_on_the_sphere_it_is_the_law_of_cosines():
    lon, lat = random_places(np.random.default_rng(18), 300)
    result = look(zip(lon, lat), 0, EARTH_MODEL=6)
    cosine = np.cos(np.radians(lon)) * np.cos(np.radians(lat))
    slant = np.sqrt(ORBIT**2 + 6371000**2 - 2 * ORBIT * 6371000 * cosine)
    assert result["slant_dist"] == pytest.approx(slant, abs=1e-6)
    assert result["elevation"] == pytest.approx(np.degrees(np.arcsin((ORBIT * cosine - 6371000) / slant)), abs=1e-9)


def test_longitudes_are_from_greenwich_whatever_the_crs():
    site = points(transformed([(0, 47)], "EPSG:4275", "EPSG:27572"), "EPSG:27572")
    assert run("lookangles", INPUT=site, SATELLITE_LON="0")["azimuth"] == pytest.approx([180], abs=1e-6)


def test_compass_azimuth_and_refraction():
    """NOAA's test values give a declination of -15.75° here, at the start of 2025."""
    result = run("lookangles", INPUT=layer(["PointZ (-8 -59 39000)"]), SATELLITE_LON="-8", DATE="2025-01-01")
    assert result["azimuth"] + result["mag_az"] == pytest.approx([0, 15.75], abs=0.01)
    on_horizon = look([(np.degrees(np.arccos(6378137 / ORBIT)), 0)], 0)
    assert on_horizon["app_elev"] == pytest.approx([1 / 1.728], abs=1e-9)


@pytest.mark.parametrize(
    "site, options, warning",
    [
        ((0, 50), {"DATE": "2030-01-01"}, "cover 1900 to 2029"),
        ((0, 50), {"DATE": "1899-12-31"}, "cover 1900 to 2029"),
        ((135, -64), {}, "magnetic pole"),
        ((0, 50), {"EARTH_MODEL": 7, "SEMI_MAJOR": 3396190, "ORBIT_RADIUS": 20428000}, "not the Earth"),
    ],
)
def test_no_compass_azimuth_where_the_model_does_not_apply(site, options, warning):
    result = look([site], site[0], **options)
    assert (result["mag_az"], result.problems) == ([None], 0)
    assert (result["app_elev"] == [None]) == ("EARTH_MODEL" in options)
    assert warning in result.warnings


@pytest.mark.parametrize(
    "keep, expected",
    [
        (0, [("a", "west"), ("a", "east"), ("b", None), ("c", "west"), ("c", "east")]),
        (1, [("a", "east"), ("b", None)]),
        (2, [("a", "east"), ("b", None), ("c", "west")]),
    ],
)
def test_keeping_pairs(keep, expected):
    sites = layer(["Point (0 50)", None, "Point (-100 88)"], site=list("abc"))
    sky = table(name=["west", "east"], lon=["70 W", "19,2 E"])
    fields = {"SATELLITE_LON_FIELD": "lon", "SATELLITE_NAME_FIELD": "name"}
    result = run("lookangles", INPUT=sites, SATELLITES=sky, **fields, KEEP=keep, MIN_ELEVATION=10)
    assert list(zip(result["site"], result["satellite"])) == expected


@pytest.mark.parametrize(
    "text, lon, doubted",
    [
        ("Astra 28.2E", 28.2, False),
        ("Astra 19,2° Ost", 19.2, False),
        ("Astra 1L 19°12'E", 19.2, False),
        ("Hotbird 13E", 13, False),
        ("Astra 2E (28.2°E)", 28.2, False),
        ("28.2E Astra 2E", 28.2, False),
        ("Intelsat 21 58W", -58, False),
        ("Eutelsat 5 West B", -5, False),
        ("SES-1 @ 101 W", -101, False),
        ("Astra 2E", 2, True),
        ("Intelsat 35e", 35, True),
    ],
)
def test_satellites_as_people_write_them(text, lon, doubted):
    for given in ({"SATELLITE_LON": text}, {"SATELLITES": table(s=[text]), "SATELLITE_LON_FIELD": "s"}):
        result = run("satellitecoverage", ELEVATIONS="80", **given)
        assert (result["satellite"], result["sat_lon"]) == ([text], [pytest.approx(lon)])
        assert ("Astra 2E" in result.warnings) == doubted


@pytest.mark.parametrize(
    "text", ["Astra", "Intelsat 19", "Astra 1L", "Astra 19.2E 28.2E", "Thor -0.8W", "Astra 19,2 O"]
)
def test_a_satellite_without_one_clear_longitude_is_refused(text):
    with pytest.raises(QgsProcessingException, match="cannot be read"):
        run("satellitecoverage", SATELLITE_LON=text)


def test_satellites_as_points():
    sky = points(transformed([(-101.2, 0)], "EPSG:4326", "EPSG:3832"), "EPSG:3832")
    assert run("satellitecoverage", SATELLITES=sky, ELEVATIONS="5")["sat_lon"] == pytest.approx([-101.2])


def test_an_empty_height_falls_back_to_z():
    source = layer(["PointZ (0 0 500)"] * 2, h=["1000", None])
    result = run("lookangles", INPUT=source, SATELLITE_LON="0", HEIGHT_FIELD="h")
    assert result["slant_dist"] == [ORBIT - 6379137, ORBIT - 6378637]
    assert "height is empty" in result.warnings


@pytest.mark.parametrize(
    "tool, options, message",
    [
        ("lookangles", {"SATELLITE_LON": "19.2 N"}, "'19.2 N' cannot be read"),
        ("lookangles", {"SATELLITE_LON": "1012"}, "cannot be read"),
        ("lookangles", {"SATELLITE_LON": "0", "DATE": "01/02/2026"}, "2026-07-01"),
        ("lookangles", {"SATELLITE_LON": "0", "ORBIT_RADIUS": 42164}, "not outside the body"),
        ("lookangles", {}, "Give either"),
        ("satellitecoverage", {"SATELLITE_LON": "0", "ELEVATIONS": "5; 95"}, "elevations"),
        ("satellitecoverage", {"SATELLITE_LON": "0", "ELEVATIONS": "low"}, "elevations"),
    ],
)
def test_bad_parameters(tool, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(tool, INPUT=points([(0, 0)]), **options)


@pytest.mark.parametrize(
    "text, levels", [("5,10,20", [5, 10, 20]), ("5, 10", [5, 10]), ("7,5; 10°", [7.5, 10]), ("7,5", [7.5])]
)
def test_lists_of_elevations(text, levels):
    assert run("satellitecoverage", SATELLITE_LON="0", ELEVATIONS=text)["elevation"] == levels


@pytest.mark.parametrize("satellite", [0, -101.2, 156, 180])
def test_coverage_vertices_lie_on_their_contour(satellite):
    result = run("satellitecoverage", SATELLITE_LON=str(satellite), ELEVATIONS="0; 5; 30; 89")
    assert (result["elevation"], result.layer.crs().authid()) == ([0, 5, 30, 89], "EPSG:4326")
    position = geographiclib("CartConvert", [(0, satellite, ORBIT - 6378137)])
    for level, geometry in zip(result["elevation"], result.geometries):
        assert geometry.isGeosValid()
        assert geometry.contains(QgsPointXY(satellite - 0.01, 0))
        lon, lat = np.concatenate(rings(geometry)).T
        sight = position - geographiclib("CartConvert", zip(lat, lon, 0 * lon))
        x, y = np.radians([lon, lat])
        up = np.array([np.cos(y) * np.cos(x), np.cos(y) * np.sin(x), np.sin(y)])
        error = np.abs(np.degrees(np.arcsin(np.sum(up * sight, axis=0) / np.linalg.norm(sight, axis=0))) - level)
        assert np.all(error < np.where(np.abs(lon) == 180, 0.01, 1e-6))
