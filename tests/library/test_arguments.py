"""What the Python functions take, and the form of what they give."""

import pickle

import numpy as np
import pytest
import shapely
from pyproj import CRS
from shapely import LineString, Point, box

import geodesy_toolbox as gt

DEGREE = 111_319.49079327357  # on the equator of WGS 84
LINE, POINT = LineString([(0, 0), (1, 0)]), Point(0, 0)
# Each function of one geometry, with one that suits it.
CALLS = {
    "length": (gt.length, LINE),
    "area": (gt.area, LINE),
    "centroid": (gt.centroid, LINE),
    "distance": (lambda g: gt.distance(g, Point(2, 0)), LINE),
    "paired distance": (lambda g: gt.distance(g, g), LINE),
    "azimuth": (lambda g: gt.azimuth(g, Point(2, 0)), POINT),
    "destination": (lambda g: gt.destination(g, 0, 1), POINT),
    "densify": (lambda g: gt.densify(g, 50_000), LINE),
    "buffer": (lambda g: gt.buffer(g, 1000), LINE),
    "interpolate": (lambda g: gt.interpolate(g, 1), LINE),
    "locate": (lambda g: gt.locate(g, POINT), LINE),
    "located": (lambda g: gt.locate(LINE, g), POINT),
    "substring": (lambda g: gt.substring(g, 1, 2), LINE),
}
every_call = pytest.mark.parametrize("call, geometry", CALLS.values(), ids=CALLS)


def is_missing(value):
    return value is None or (isinstance(value, float) and np.isnan(value))


@pytest.fixture
def gpd():
    return pytest.importorskip("geopandas")


@every_call
def test_the_answer_has_the_shape_of_the_argument(call, geometry):
    one = call(geometry)
    assert isinstance(one, (float, shapely.Geometry))
    assert call([[geometry], [geometry]]).tolist() == [[one], [one]]
    assert call([]).shape == (0,)


@every_call
def test_what_is_missing_or_empty_gives_nothing(call, geometry):
    answers = call([None, geometry, type(geometry)(), np.nan])
    assert list(map(is_missing, answers)) == [True, False, True, True]
    assert is_missing(call(None))


@every_call
def test_a_frame_gives_a_series_with_its_index(call, geometry, gpd):
    answers = call(gpd.GeoDataFrame({"name": ["x", "y"]}, geometry=[geometry, geometry], index=[7, 3], crs=4258))
    assert answers.index.tolist() == [7, 3]
    assert isinstance(answers[7], float) or answers.crs == 4258


def test_wkb_of_every_flavour_is_read():
    raised = shapely.set_srid(shapely.force_3d(LINE), 4326)
    forms = [LINE.wkb, shapely.to_wkb(LINE, byte_order=0), memoryview(shapely.to_wkb(raised, include_srid=True))]
    assert [gt.length(each) for each in forms] == pytest.approx([DEGREE] * 3)
    assert gt.length(np.array(forms[:2], dtype=object)) == pytest.approx([DEGREE] * 2)


def test_wkb_is_read_in_any_shape():
    table = np.array([[LINE.wkb, None], [POINT.wkb, LINE]], dtype=object).T
    assert gt.length(table) == pytest.approx(np.array([[DEGREE, 0], [np.nan, DEGREE]]), nan_ok=True)


def test_what_is_no_column_of_geometries_is_named(gpd):
    with pytest.raises(gt.InputError, match="not 'x'"):
        gt.length(gpd.GeoDataFrame({"name": ["x", "y"]}, geometry=[LINE, LINE]).values)
    with pytest.raises(gt.InputError, match="set_geometry"):
        gt.length(gpd.GeoDataFrame({"name": ["x"]}))


@pytest.mark.parametrize("dtype", ["Int64", object])
def test_a_number_that_pandas_lacks_is_missing(gpd, dtype):
    pd = pytest.importorskip("pandas")
    metres = pd.Series([1, pd.NA], dtype=dtype)
    assert gt.destination(POINT, 0, metres).isna().tolist() == [False, True]


@pytest.mark.skipif(not hasattr(CRS, "to_2d"), reason="needs pyproj 3.6")
@pytest.mark.parametrize("crs", ["EPSG:4979", "EPSG:4326+5773"])
def test_a_crs_with_heights_goes_with_the_same_without(gpd, crs):
    """GeoJSON with Z is read as EPSG:4979."""
    raised = gpd.GeoSeries([Point(1, 0, 500)], crs=crs)
    assert gt.distance(raised, gpd.GeoSeries([POINT], crs=4326))[0] == pytest.approx(DEGREE)


def test_two_crss_of_one_name_are_told_apart(gpd):
    with pytest.raises(gt.InputError, match=r"lon_0=10.*lon_0=20"):
        gt.length(gpd.GeoSeries([LINE], crs="+proj=merc +lon_0=10"), crs="+proj=merc +lon_0=20")


def test_numbers_broadcast_against_geometries():
    ends = gt.destination(POINT, [[90], [270]], [DEGREE, 2 * DEGREE, np.nan])
    assert shapely.get_x(ends) == pytest.approx(np.array([[1, 2, np.nan], [-1, -2, np.nan]]), nan_ok=True)


def test_a_bare_geometry_is_in_the_crs_of_the_series_beside_it(gpd):
    series = gpd.GeoSeries([Point(DEGREE, 0)], crs=3857)
    assert gt.distance(series, POINT)[0] == pytest.approx(DEGREE)
    assert gt.Index(series).nearest(POINT).distance == pytest.approx([DEGREE])


def test_the_ellipsoid_can_be_another():
    assert gt.length(LINE, ellipsoid=gt.SPHERE) == pytest.approx(np.radians(6_371_000))
    assert gt.length(LINE, crs="+proj=longlat +R=1737400") == pytest.approx(np.radians(1_737_400))


def test_two_crss_or_two_indexes_are_an_error(gpd):
    series = gpd.GeoSeries([POINT, POINT], crs=4326)
    for call in (
        lambda: gt.distance(series, series.to_crs(3857)),
        lambda: gt.length(series, crs=3857),
        lambda: gt.Index(series).nearest(series.to_crs(3857)),
    ):
        with pytest.raises(gt.InputError, match="to_crs"):
            call()
    with pytest.raises(gt.InputError, match="different indexes"):
        gt.distance(series, series[::-1])


@pytest.mark.parametrize(
    "call, cause",
    [
        (lambda: gt.length("LINESTRING (0 0, 1 0)"), "Shapely geometry or WKB"),
        (lambda: gt.length(b"\x01\x02"), "WKB cannot be read"),
        (lambda: gt.length(LineString([(500_000, 5e6), (0, 0)])), "not a place in WGS 84.*argument crs"),
        (lambda: gt.length(LINE, crs="nowhere"), "CRS cannot be read"),
        (lambda: gt.length(LINE, crs=4978), "neither geographic nor projected"),
        (lambda: gt.length(LINE, ellipsoid="WGS84"), "must be an Ellipsoid"),
        (lambda: gt.azimuth([POINT, LINE], POINT), "LineString at position 1"),
        (lambda: gt.distance([POINT] * 2, [POINT] * 3), "cannot be paired"),
        (lambda: gt.buffer(POINT, "far"), "metres must be a number"),
        (lambda: gt.buffer(POINT, np.inf), "must be finite"),
        (lambda: gt.buffer(POINT, 1, max_deviation=0), "max_deviation must be"),
        (lambda: gt.densify(LINE, 0), "max_length must be"),
        (lambda: gt.intersections(LINE, box(0, 0, 1, 1)), "b must be lines"),
        (lambda: gt.Index(POINT).nearest(POINT, k=0), "k must be a whole number"),
        (lambda: gt.Index(POINT).within(POINT, -1), "metres must be 0 or more"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises(gt.InputError, match=cause):
        call()


def test_nothing_left_is_an_empty_polygon():
    assert gt.buffer([box(0, 0, 1, 1), POINT], -100_000).tolist() == [shapely.Polygon()] * 2


def test_a_result_that_the_map_cannot_show_is_none_with_a_warning():
    with pytest.warns(UserWarning, match=r"leaves the area .*positions: 1\)"):
        near, far = gt.buffer(POINT, [1e6, 12e6], crs="+proj=ortho +R=6371000")
    assert near.is_valid
    assert far is None


def test_an_index_can_be_pickled_and_may_be_empty():
    index = pickle.loads(pickle.dumps(gt.Index([None, box(0, 0, DEGREE, DEGREE)], crs=3857)))
    assert index.nearest([Point(1, 1), Point(-DEGREE, 0)]).distance == pytest.approx([0, DEGREE])
    assert index.nearest(Point(-DEGREE, 0), max_distance=1000).target.tolist() == []
    assert index.nearest([]).target.tolist() == []
    assert gt.Index([]).nearest(POINT).target.tolist() == []
