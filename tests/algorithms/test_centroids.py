"""geodesy:centroids"""

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.integration import centroid_by_strips, dense, up_to_surface, weighted_position
from support.reference import GEOD, metres_between, reference, reference_rows
from support.tools import layer, lines, polygon, run, transformed

SPHERE = {"EARTH_MODEL": 7, "INVERSE_FLATTENING": 0}


def centres(source, **options):
    result = run("centroids", INPUT=source, **options)
    return np.column_stack([result.numbers("center_lon"), result.numbers("center_lat")])


def miss(wkt, expected, **options):
    return metres_between(*centres(layer([wkt]), **options)[0], *expected)[0]


def rings_of(geometry):
    parts = geometry.asMultiPolygon() if geometry.isMultipart() else [geometry.asPolygon()]
    return [([(p.x(), p.y()) for p in ring], place > 0) for part in parts for place, ring in enumerate(part)]


def test_countries_agree_with_s2_on_the_sphere():
    result = run("centroids", INPUT=str(reference("ne_110m_admin_0_countries.geojson")), **SPHERE)
    name = next(each for each in result.names if each.lower() == "admin")
    found = dict(zip(result[name], result.xy))
    rows = reference_rows("country_centroids_s2.csv")
    misses = {row["name"]: metres_between(*found[row["name"]], row["lon"], row["lat"])[0] for row in rows}
    assert len(rows) > 170
    assert {name: metres for name, metres in misses.items() if not metres < 0.01} == {}


@pytest.mark.parametrize(
    ("file", "wanted"),
    [
        ("ne_110m_admin_0_countries.geojson", "\"name\" IN ('Fiji', 'Russia', 'Antarctica', 'South Africa', 'Chile')"),
        ("ne_110m_ocean.geojson", "true"),
    ],
)
def test_countries_and_oceans_agree_with_integration(file, wanted):
    source = QgsVectorLayer(str(reference(file)))
    features = list(source.getFeatures(wanted))
    found = centres(layer([feature.geometry().asWkt() for feature in features], kind="MultiPolygon"))
    expected = np.array([centroid_by_strips(rings_of(feature.geometry())) for feature in features])
    assert len(features) > 1
    assert metres_between(*found.T, *expected.T).max() < 0.01


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(
    "ring",
    [
        [(170, -10), (-160, -12), (-165, 10), (175, 25)],
        [(0, 60), (100, 75), (-170, 50), (-80, 80)],
        [(0, -10), (110, -30), (-130, -5)],
        [(10, 50), (10.3, 50.1), (10.3, 50.1001), (10, 50.0001)],
    ],
    ids=["antimeridian", "north pole", "nearly a hemisphere", "thin"],
)
def test_a_ring_encloses_its_smaller_side_whichever_way_it_runs(ring, way):
    assert miss(polygon(ring[::way]), centroid_by_strips([([*ring, ring[0]], False)])) < 0.01


@pytest.mark.parametrize("flattening", [1 / 298.257223563, 1 / 20])
def test_any_ellipsoid_is_followed(flattening):
    ring = [(0, 10), (60, 20), (50, 70), (0, 10)]
    expected = centroid_by_strips([(ring, False)], Geod(a=6378137, f=flattening))
    assert miss(polygon(ring[:-1]), expected, EARTH_MODEL=7, INVERSE_FLATTENING=1 / flattening) < 0.01


@pytest.mark.parametrize("size", [0.01, 10, 400, 600, 5000])
@pytest.mark.parametrize("place", [(11, 48), (180, -17), (30, 90)])
def test_a_small_regular_polygon_has_its_middle(place, size):
    lon, lat, _ = GEOD.fwd([place[0]] * 4, [place[1]] * 4, [20, 110, 200, 290], [size] * 4)
    assert miss(polygon(list(zip(lon, lat))), place) < 1e-4


def test_a_building_with_a_courtyard_agrees_with_the_plane():
    x, y = 500_000, 5_500_000
    shell, hole = ([(x + a, y + a), (x + b, y + a), (x + b, y + b), (x + a, y + b)] for a, b in ((0, 40), (5, 25)))
    middle = (1600 * 20 - 400 * 15) / 1200
    result = run("centroids", INPUT=layer([polygon(shell, hole)], "EPSG:25832"))
    assert result.xy[0] == pytest.approx([x + middle, y + middle], abs=1e-4)
    assert any(each.startswith("The centroid is at 49.6") for each in result.log.infos)


def test_lines_agree_with_integration():
    paths = [[(170, 10), (-150, 60), (20, 80)], [(7, 50), (7.001, 50.001), (7.004, 50)]]
    expected = np.array([up_to_surface(weighted_position(*dense(path, 500))) for path in paths])
    assert metres_between(*centres(lines(paths)).T, *expected.T).max() < 0.01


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
    assert "2 row(s): the polygon crosses" in result.warnings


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
