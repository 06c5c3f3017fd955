"""geodesy:centroids"""

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException

from support.integration import centroid_by_strips
from support.reference import metres_between, reference, reference_rows
from support.tools import layer, lines, polygon, run, transformed

SPHERE = {"EARTH_MODEL": 7, "INVERSE_FLATTENING": 0}


def centres(source, **options):
    result = run("centroids", INPUT=source, **options)
    return np.column_stack([result.numbers("center_lon"), result.numbers("center_lat")])


def test_countries_agree_with_s2_on_the_sphere():
    result = run("centroids", INPUT=str(reference("ne_110m_admin_0_countries.geojson")), **SPHERE)
    name = next(each for each in result.names if each.lower() == "admin")
    found = dict(zip(result[name], result.xy))
    rows = reference_rows("country_centroids_s2.csv")
    misses = {row["name"]: metres_between(*found[row["name"]], row["lon"], row["lat"])[0] for row in rows}
    assert len(rows) > 170
    assert {name: metres for name, metres in misses.items() if not metres < 0.01} == {}


def test_the_earth_model_is_followed():
    ring = [(0, 10), (60, 20), (50, 70), (0, 10)]
    (found,) = centres(layer([polygon(ring[:-1])]), EARTH_MODEL=7, INVERSE_FLATTENING=20)
    assert metres_between(*found, *centroid_by_strips([(ring, False)], Geod(a=6378137, f=1 / 20))) < 0.01


def test_a_building_with_a_courtyard_agrees_with_the_plane():
    x, y = 500_000, 5_500_000
    shell, hole = ([(x + a, y + a), (x + b, y + a), (x + b, y + b), (x + a, y + b)] for a, b in ((0, 40), (5, 25)))
    middle = (1600 * 20 - 400 * 15) / 1200
    result = run("centroids", INPUT=layer([polygon(shell, hole)], "EPSG:25832"))
    assert result.xy[0] == pytest.approx([x + middle, y + middle], abs=1e-4)
    assert any(each.startswith("The centroid is at 49.6") for each in result.log.infos)


def test_area_goes_before_lines_and_lines_before_points():
    square = polygon([(9, -1), (11, -1), (11, 1), (9, 1)])
    wkts = [
        f"GeometryCollection (Point (50 50), LineString (20 0, 40 0), {square})",
        "GeometryCollection (Point (50 50), LineString (20 0, 40 0))",
        "GeometryCollection (Point (179 0), Point (-177 0))",
        "GeometryCollection (LineString (3 4, 3 4))",
    ]
    assert centres(layer(wkts)) == pytest.approx(np.array([(10, 0), (30, 0), (-179, 0), (3, 4)]), abs=1e-9)


def test_all_parts_gives_a_row_for_each_and_keeps_an_unusable_row():
    one, hole, other = ([(x - r, -r), (x + r, -r), (x + r, r), (x - r, r)] for x, r in ((10, 2), (10, 1), (-40, 3)))
    both = f"MultiPolygon ({polygon(one, hole)[8:]}, {polygon(other)[8:]})"
    result = run("centroids", INPUT=layer([both, None, both], name=["a", "b", "c"]), ALL_PARTS=True)
    assert (result["name"], result.problems) == (["a", "a", "b", "c", "c"], 1)
    assert result.numbers("center_lon") == pytest.approx([10, -40, np.nan, 10, -40], nan_ok=True)


def test_what_a_polygon_covers_twice_counts_once():
    bow_tie = polygon([(0, -1), (4, 1), (4, -1), (0, 1)])
    result = run("centroids", INPUT=layer([bow_tie, polygon([(0, -1e-4), (4e-4, 1e-4), (4e-4, -1e-4), (0, 1e-4)])]))
    assert result.xy == pytest.approx(np.array([(2, 0), (2e-4, 0)]), abs=1e-9)
    assert "2 rows: the polygon crosses" in result.warnings


def test_edges_as_drawn_give_a_cap_its_pole_and_the_rest_the_other():
    caps = [polygon([(-180, south), (180, south), (180, 90), (-180, 90)]) for south in (60, -60)]
    assert centres(layer(caps), EDGES=1)[:, 1] == pytest.approx([90, 90], abs=1e-6)


@pytest.mark.parametrize(
    "wkt",
    [
        "MultiPoint (10 20, -170 -20)",
        "LineString (0 0, 120 0, -120 0, 0 0)",
        "Polygon ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))",
        "Polygon ((-180 -10, 180 -10, 180 10, -180 10, -180 -10))",
    ],
)
def test_a_balanced_feature_has_no_centroid(wkt):
    with pytest.raises(QgsProcessingException, match="balanced round the Earth's centre"):
        centres(layer([wkt]))


def test_a_nearly_balanced_feature_gets_a_warning():
    result = run("centroids", INPUT=layer(["Polygon ((-180 -10, 180 -10, 180 10.2, -180 10.2, -180 -10))"]))
    assert result["center_lat"] == pytest.approx([90], abs=1e-3)
    assert "almost balanced" in result.warnings


def test_a_polygon_without_area_is_unusable():
    result = run("centroids", INPUT=layer(["Polygon ((0 0, 1 1, 0 0, 0 0))", polygon([(0, 0), (1, 0), (1, 1)])]))
    assert (result["center_lon"][0], result.problems) == (None, 1)
    assert "enclose nothing" in result.warnings


def test_the_point_is_on_the_output_map_and_the_fields_count_from_greenwich():
    source = lines([transformed([(179, 0), (-177, 0)], "EPSG:4326", "EPSG:3832")], "EPSG:3832")
    result = run("centroids", INPUT=source, OUTPUT_CRS="EPSG:3857")
    assert result["center_lon"] == pytest.approx([-179])
    assert result.xy == pytest.approx(transformed([(-179, 0)], "EPSG:4326", "EPSG:3857"), abs=1e-4)
