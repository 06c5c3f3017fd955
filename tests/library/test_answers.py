"""The Python functions against answers from outside."""

import json

import numpy as np
import pytest
import shapely
from pyproj import CRS, Transformer
from shapely import LineString, Point, box

import geodesy_toolbox as gt
from support.reference import GEOD, metres_between, random_places, reference, reference_rows

BIGQUERY = {"ellipsoid": gt.Ellipsoid(np.degrees(111_195.10117748393), 0)}


def bigquery_cases(operation):
    rows = [row for row in reference_rows("bigquery_geography.csv") if row["operation"] == operation]
    a, b = (shapely.from_wkt([row[name] for row in rows]) for name in "ab")
    return a, b, np.array([row["number"] for row in rows], dtype=float), np.array([row["answer"] for row in rows])


def test_areas_are_bigquerys():
    a, _, _, answers = bigquery_cases("Area")
    assert gt.area(a, **BIGQUERY) == pytest.approx(answers, rel=1e-10)


@pytest.mark.parametrize("operation, kind", [("Length", "LineString"), ("Perimeter", "Polygon")])
def test_lengths_are_bigquerys(operation, kind):
    """BigQuery measures only lines for one, and only polygons for the other."""
    a, _, _, answers = bigquery_cases(operation)
    is_alike = [each.geom_type.endswith((kind, "Point")) for each in a]
    assert gt.length(a[is_alike], **BIGQUERY) == pytest.approx(answers[is_alike], abs=1e-6)


def test_distances_are_bigquerys():
    """Two polygons lie wholly on a pole. They count as that point."""
    a, b, _, answers = bigquery_cases("Distance")
    assert gt.distance(a, b, **BIGQUERY) == pytest.approx(answers, abs=1e-3, nan_ok=True)


@pytest.mark.parametrize("operation", ["Intersects", "DWithin"])
def test_what_is_within_reach_is_as_in_bigquery(operation):
    a, b, metres, answers = bigquery_cases(operation)
    found = [len(gt.Index(one, **BIGQUERY).within(*other).target) for one, *other in zip(a, b, np.nan_to_num(metres))]
    assert found == (answers == "True").tolist()


def test_places_along_lines_are_bigquerys():
    lines, _, share, answers = bigquery_cases("LineInterpolatePoint")
    places = gt.interpolate(lines, share * gt.length(lines, **BIGQUERY), **BIGQUERY)
    assert shapely.distance(places, shapely.from_wkt(answers)).max() < 1e-10
    lines, points, _, answers = bigquery_cases("LineLocatePoint")
    assert gt.locate(lines, points, **BIGQUERY) / gt.length(lines, **BIGQUERY) == pytest.approx(answers, abs=1e-10)


def test_the_countries_measure_as_in_pyproj():
    features = json.loads(reference("ne_110m_admin_0_countries.geojson").read_text(encoding="utf-8"))["features"]
    countries = np.array([shapely.geometry.shape(each["geometry"]) for each in features], dtype=object)
    countries = countries[shapely.is_valid(countries)]
    rings = [shapely.get_rings(shapely.get_parts(each)) for each in countries]
    area = [abs(GEOD.geometry_area_perimeter(each.normalize())[0]) for each in countries]
    assert gt.area(countries) == pytest.approx(area, rel=1e-7)
    assert gt.length(countries) == pytest.approx([sum(map(GEOD.geometry_length, each)) for each in rings], rel=1e-9)


def test_points_agree_with_pyproj():
    rng = np.random.default_rng(1)
    start, end = random_places(rng, 200), random_places(rng, 200)
    a, b = shapely.points(*start), shapely.points(*end)
    azimuth, back_azimuth, metres = GEOD.inv(*start, *end)
    assert gt.distance(a, b) == pytest.approx(metres, abs=1e-6)
    assert gt.azimuth(a, b) == pytest.approx(azimuth % 360, abs=1e-9)
    assert np.diag(gt.distance_matrix(a, b).back_azimuth) == pytest.approx(back_azimuth % 360, abs=1e-9)
    assert metres_between(*shapely.get_coordinates(gt.destination(a, azimuth, metres)).T, *end).max() < 1e-6


def test_the_index_agrees_with_brute_force():
    rng = np.random.default_rng(2)
    (lon, lat), targets = random_places(rng, 50), random_places(rng, 300)
    every = np.array([metres_between(*place, *targets) for place in zip(lon, lat)])
    index, sources = gt.Index(shapely.points(*targets)), shapely.points(lon, lat)
    assert index.nearest(sources, k=3).target.tolist() == every.argsort()[:, :3].ravel().tolist()
    within = index.within(sources, 1e6)
    assert sorted(zip(within.source, within.target)) == list(zip(*np.nonzero(every <= 1e6)))


@pytest.mark.parametrize(
    "crs, place",
    [
        (3832, (179.9, 10)),
        (3031, (30, -89.9)),
        (2274, (-86, 36)),
        (27700, (-2, 53)),
        (4807, (2, 50)),
        (2053, (29, -26)),
    ],
)
def test_any_crs_measures_on_its_own_datum(crs, place):
    """The places are in the unit of the CRS's own longitudes."""
    lon_lat = CRS(crs).geodetic_crs
    to_map, geod = Transformer.from_crs(lon_lat, crs, always_xy=True), lon_lat.get_geod()
    degrees = np.degrees(lon_lat.axis_info[0].unit_conversion_factor)
    centre = Point(to_map.transform(*place))
    zone = gt.buffer(centre, 50_000, crs=crs)
    lon, lat = np.multiply(to_map.transform(*shapely.get_coordinates(zone).T, direction="INVERSE"), degrees)
    reach = geod.inv(*(np.full(len(lon), each * degrees) for each in place), lon, lat)[2]
    assert zone.geom_type == "Polygon"
    assert reach == pytest.approx(50_000, abs=50)
    assert gt.distance(gt.centroid(zone, crs=crs), centre, crs=crs) < 1


def test_a_shrunk_polygon_keeps_its_distance():
    """It takes Shapely's GEOS where the plugin takes QGIS's."""
    corner = shapely.Polygon([(0, 0), (20, 0), (20, 10), (10, 10), (10, 20), (0, 20)])
    core = gt.buffer(corner, -200_000)
    assert gt.distance(shapely.points(core.exterior.coords), corner.exterior) == pytest.approx(200_000, abs=200)


def test_a_polygon_that_crosses_itself_is_made_valid():
    bow_tie = shapely.Polygon([(-1, -1), (1, 1), (1, -1), (-1, 1)])
    with pytest.warns(UserWarning, match="crosses or overlaps itself") as caught:
        area = gt.area(bow_tie)
    assert caught[0].filename == __file__
    assert area == pytest.approx(2 * abs(GEOD.polygon_area_perimeter([0, 1, 1], [0, -1, 1])[0]), rel=1e-9)
    assert gt.densify(bow_tie, 10_000).is_valid


def test_each_crossing_names_its_two_lines():
    meridians = [LineString([(lon, -5), (lon, 5)]) for lon in (179, 0, -179)]
    found = gt.intersections([None, LineString([(170, 0), (-170, 0)])], meridians)
    assert (found.source.tolist(), found.target.tolist()) == ([1, 1], [0, 2])
    assert shapely.get_coordinates(found.point) == pytest.approx(np.array([[179, 0], [-179, 0]]), abs=1e-9)


def test_densify_keeps_points_and_collections():
    point, line = Point(1, 2), LineString([(0, 0), (3, 0)])
    alone, together = gt.densify([point, shapely.GeometryCollection([point, line, box(0, 0, 1, 1)])], 120_000)
    assert alone == together.geoms[0] == point
    assert [x for x, _ in together.geoms[1].coords] == pytest.approx([0, 1, 2, 3])
    assert together.geoms[2].geom_type == "Polygon"


def test_z_is_carried():
    line = LineString([(0, 0, 100), (2, 0, 300)])
    assert gt.interpolate(line, 111_319.491).z == pytest.approx(200)
    assert gt.substring(line, 111_319.491, 1e9).coords[0] == pytest.approx((1, 0, 200))
    assert gt.destination(Point(0, 0, 7), 90, 1000).z == 7


def test_the_clusters_of_airports_are_scikit_learns():
    places = [Point(row["lon"], row["lat"]) for row in reference_rows("airports.csv")]
    cluster, is_core = np.array([(row["cluster"], row["core"]) for row in reference_rows("airports_clusters.csv")]).T
    found = gt.dbscan([*places, None], 100_000)
    assert np.isnan(found).tolist() == [*(cluster == -1), True]
    assert np.nanmax(found) == 210
    assert len(set(zip(found[:-1][is_core == 1], cluster[is_core == 1]))) == 210
