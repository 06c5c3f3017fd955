import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException
from qgis.PyQt.QtCore import QLocale

from geodesy_toolbox.processing_provider.algorithms.line_of_sight.verdicts import arrow_by_verdict
from support.reference import GEOD, degrees_between, reference_rows
from support.terrain import drawn_as, fjord, last_words
from support.tools import layer, run


def point(site, satellite="Astra 28.2E", **options):
    return run("pointdish", SITE=site, SATELLITE_LON=satellite, **{"DATE": "2026-07-01", **options})


def numbers(result):
    return [result.outputs[name] for name in ("AZIMUTH", "ELEVATION", "SKEW")]


def said(result):
    return "\n".join(result.log.infos)


@pytest.mark.parametrize("site", ["51.5N 0.12W", "-0.12,51.5 [EPSG:4326]", "-13358.339,6710219.083 [EPSG:3857]"])
def test_london(site):
    result = point(site, DISH_OFFSET=22.6)
    assert numbers(result) == pytest.approx([145.43, 25.40, -20.67], abs=0.005)
    assert (result["satellite"], result.problems, result.warnings) == (["Astra 28.2E"], 0, "")
    for words in ("145.4° from true north", "On a compass", "25.4°", "tilts by 2.8°", "20.7° counter-clockwise"):
        assert words in said(result)
    start, end = result.geometries[0].vertices()
    azimuth, _, length = GEOD.inv(start.x(), start.y(), end.x(), end.y())
    assert (start.x(), start.y(), azimuth, length) == pytest.approx((-0.12, 51.5, 145.43, 1000), abs=0.005)


def test_dishpointer_cities():
    for row in reference_rows("dishpointer_six_cities.csv"):
        result = point(f"{row['lon']},{row['lat']} [EPSG:4326]", str(row["sat_lon"]))
        assert numbers(result) == pytest.approx([row["azimuth"], row["elevation"], row["lnb_skew"]], abs=0.1)
        assert ("counter-clockwise" in said(result)) == (row["lnb_skew"] < 0)


@pytest.mark.parametrize("with_terrain", [False, True])
def test_the_fields_are_those_of_the_look_angles(tmp_path, with_terrain):
    options = {"DATE": "2026-07-01", "UNITS": 3, "HEIGHT_UNITS": 1, "DISH_OFFSET": 20}
    options |= {"TERRAIN": fjord(tmp_path)[0], "MAST_HEIGHT": 30} if with_terrain else {}
    one = point("60N 9E", HEIGHT=900, **options)
    many = run("lookangles", INPUT=layer(["PointZ (9 60 900)"]), SATELLITE_LON="Astra 28.2E", **options)
    assert (one.names, one.features[0].attributes()) == (many.names, many.features[0].attributes())
    assert ("own height is not used" in one.warnings) == with_terrain


def test_advice_about_the_terrain(tmp_path):
    """Over the 1021.28 m to the wall of 480 m, the ray rises by 411.91 m and the ground drops by 0.08 m."""
    terrain, _ = fjord(tmp_path)
    assert "A mast of 68.1 m would clear it" in point("60N 9E", "9E", TERRAIN=terrain).warnings
    raised = point("60N 9E", "9E", TERRAIN=terrain, MAST_HEIGHT=68.1, TERRAIN_RANGE=5000)
    assert raised["visible"] == [True]
    assert raised.warnings == ""
    assert "0.0° above the terrain" in said(raised)


def test_below_the_horizon():
    result = point("85N 0E", "0")
    assert result["visible"] == [False]
    assert "-3.7°, below the horizon" in result.warnings
    assert "Azimuth:" not in said(result)


def test_the_style():
    assert [drawn_as(point(site), arrow_by_verdict) for site in ("50N 0E", "85N 0E")] == [["Clear"], ["Blocked"]]


def test_the_label_gives_the_angles():
    result = point("51.5N 0.12W")
    arrow_by_verdict(result.layer, {name: name for name in result.names})
    context = QgsExpressionContext()
    context.setFeature(result.features[0])
    text = QgsExpression(result.layer.labeling().settings().fieldName).evaluate(context)
    assert text == "Az 145.4°\nEl 25.4°\nSkew -20.7°"


def test_the_settings_end_the_log_in_the_users_locale():
    before = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        last = last_words(point("51.5N 0.12W"), 4)
    finally:
        QLocale.setDefault(before)
    assert (last[0], last[2]) == ("Azimuth: 145,4° from true north.", "Elevation: 25,4°.")
    assert last[3].startswith("LNB skew: 20,7°")


def test_the_compass_follows_the_date_back_to_1900():
    for row in reference_rows("igrf14_declinations.csv"):
        result = point(f"{row['lon']},{row['lat']} [EPSG:4326]", "10E", DATE=row["date"])
        declination = result["azimuth"][0] - result["mag_az"][0]
        assert degrees_between(declination, row["declination"]) < 0.011
        assert "IGRF-14" in said(result)


def test_a_date_without_a_model_leaves_the_compass_empty():
    result = point("51.5N 0.12W", DATE="1899-12-31")
    assert result["mag_az"] == [None]
    assert "NULL on 1899-12-31" in result.warnings


def test_straight_overhead():
    result = point("0N 28.2E")
    assert numbers(result) == [None, 90, None]
    assert result.geometries[0].isNull()
    assert result.problems == 0


def test_due_north_is_not_360():
    result = point("33S 20.01E", "20E")
    assert "Azimuth: 0.0°" in said(result)
    assert "needs no skew" in said(result)


def test_the_line_is_cut_at_the_antimeridian():
    (geometry,) = point("17S 179.999E", "150W", LENGTH=2, UNITS=1).geometries
    assert [np.sign(part[0].x()) for part in geometry.asMultiPolyline()] == [1, -1]


@pytest.mark.parametrize(
    "site, satellite, message",
    [("60N 9E", "", "SATELLITE_LON"), ("60N 9E", "Astra", "Astra 28.2E"), ("50N 9E", "9E", "outside the terrain")],
)
def test_bad_input(tmp_path, site, satellite, message):
    with pytest.raises(QgsProcessingException, match=message):
        point(site, satellite, TERRAIN=fjord(tmp_path)[0], OUTPUT=str(tmp_path / "dish.gpkg"))
    assert not (tmp_path / "dish.gpkg").exists()


def test_a_warning_about_the_site_counts_no_rows():
    expected = "Site: the site is in the caution zone around a magnetic pole, where a compass is poor."
    assert point("80N 100W", "100W", DATE="2026-07-01").warnings == expected


def test_two_satellites_in_one_text_are_not_blamed_on_an_o():
    with pytest.raises(QgsProcessingException, match="Give its longitude"):
        point("47N 9E", "28.2E, 19.2E")
