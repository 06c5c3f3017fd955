import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import CLARKE1866, NAMED_ELLIPSOIDS, SPHERE, WGS84, Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.geodesy_plugin.calc.meridian import meridian_arc
from geodesy_toolbox.geodesy_plugin.calc.methods import Method, Points, Ruler
from geodesy_toolbox.geodesy_plugin.calc.paths import Geodesic, Rhumb
from geodesy_toolbox.geodesy_plugin.calc.support.angles import in_sector, wrap_azimuth
from support.reference import degrees_between, geographiclib, metres_between, random_places, reference, reference_rows

MARS = Ellipsoid(3396190, 169.894447223612, "Mars")
each_ellipsoid = pytest.mark.parametrize("ellipsoid", [*NAMED_ELLIPSOIDS, MARS], ids=lambda ellipsoid: ellipsoid.name)


def test_ellipsoid_constants_are_the_published_ones():
    assert WGS84.polar_radius == pytest.approx(6356752.314245, abs=1e-6)
    assert WGS84.eccentricity == pytest.approx(0.081819190842622, abs=1e-15)
    assert WGS84.area == pytest.approx(510065621724088.4, abs=1)
    assert CLARKE1866.inverse_flattening == pytest.approx(294.9786982, abs=1e-7)
    assert Ellipsoid.from_eccentricity(6378137, 0.081819190842622).inverse_flattening == pytest.approx(298.257223563)
    assert Ellipsoid.from_flattening(6371000, 0) == Ellipsoid.from_polar_radius(6371000, 6371000) == SPHERE


@pytest.mark.parametrize("axis, inverse", [(0, 300), (-1, 300), (np.inf, 0), (np.nan, 0), (6e6, 0.00335), (6e6, -300)])
def test_impossible_ellipsoids_are_refused(axis, inverse):
    with pytest.raises(InputError):
        Ellipsoid(axis, inverse)


@pytest.mark.parametrize("shift", [0, 179.5, -180])
def test_geodtest_within_a_micrometre(shift):
    lat1, lon1, azi1, lat2, lon2, azi2, s12, _, m12, _ = np.loadtxt(reference("GeodTest-short.dat.gz")).T
    assert len(lat1) == 10_000
    course = Geodesic(WGS84).inverse(lon1 + shift, lat1, lon2 + shift, lat2)
    assert np.abs(course.distance - s12).max() < 1e-6
    assert np.max(np.radians(degrees_between(course.azimuth, azi1)) * np.abs(m12)) < 1e-6
    assert np.max(np.radians(degrees_between(course.back_azimuth, azi2 + 180)) * np.abs(m12)) < 1e-6
    end = Geodesic(WGS84).direct(lon1 + shift, lat1, azi1, s12)
    assert metres_between(end.lon, end.lat, lon2 + shift, lat2).max() < 1e-6


@each_ellipsoid
def test_rhumb_lines_agree_with_rhumbsolve(ellipsoid):
    rng = np.random.default_rng(1)
    (lon1, lat1), (lon2, lat2) = random_places(rng, 600), random_places(rng, 600)
    lat2[:300] = lat1[:300] + rng.choice([-1, 1], 300) * 10 ** rng.uniform(-14, -1, 300)  # nearly east-west
    lat2[:20] = lat1[:20]
    azimuth, distance, _ = geographiclib("RhumbSolve", zip(lat1, lon1, lat2, lon2), "-i", ellipsoid=ellipsoid)
    course = Rhumb(ellipsoid).inverse(lon1, lat1, lon2, lat2)
    assert np.abs(course.distance - distance).max() < 1e-6
    assert np.max(np.radians(degrees_between(course.azimuth, azimuth)) * distance) < 1e-6
    end = Rhumb(ellipsoid).direct(lon1, lat1, azimuth, distance)
    assert metres_between(end.lon, end.lat, lon2, lat2).max() < 1e-5


def test_rhumb_lines_at_the_poles():
    rhumb = Rhumb(WGS84)
    assert np.ravel(rhumb.inverse(10, 0, 75, 90)) == pytest.approx([10001965.729, 0, 180], abs=1e-3)
    assert rhumb.inverse(0, 90, 0, -90).distance == pytest.approx(20003931.459, abs=1e-3)
    assert rhumb.inverse(0, 90, 50, 90).distance == 0
    assert np.isnan(rhumb.direct(0, [80, 80, 90], [0, 45, 135], [2e6, 2e6, 1]).lat).all()
    assert rhumb.direct(30, 90, 180, 10001965.7293127).lat == pytest.approx(0, abs=1e-9)


@each_ellipsoid
def test_meridian_arc_agrees_with_geodsolve(ellipsoid):
    one, other = np.random.default_rng(2).uniform(-90, 90, (2, 50))
    distance = geographiclib("GeodSolve", zip(one, 0 * one, other, 0 * one), "-i", ellipsoid=ellipsoid)[2]
    assert meridian_arc(ellipsoid, one, other) == pytest.approx(np.sign(other - one) * distance, abs=1e-6)


def test_published_examples():
    andoyer, exact = reference_rows("inverse_examples.csv")
    for row, method, tolerance in ((andoyer, Method.ANDOYER_LAMBERT, 10), (exact, Method.GEODESIC, 1e-3)):
        ruler = Ruler(Ellipsoid(row["a"], row["inverse_flattening"]), method)
        course = ruler.measure(Points.at(row["lon1"], row["lat1"]), Points.at(row["lon2"], row["lat2"]))
        assert course.distance == pytest.approx(row["distance_m"], abs=tolerance)
    assert np.ravel(course[1:]) == pytest.approx([exact["azimuth"], exact["back_azimuth"]], abs=0.01 / 3600)


def test_distance_through_space_agrees_with_cartconvert():
    rng = np.random.default_rng(3)
    start, end = (Points.at(*random_places(rng, 50), rng.uniform(-400, 1e5, 50)) for _ in range(2))
    one, other = (geographiclib("CartConvert", zip(each.lat, each.lon, each.height)) for each in (start, end))
    distance = Ruler(WGS84, Method.THROUGH_SPACE).measure(start, end).distance
    assert distance == pytest.approx(np.linalg.norm(one - other, axis=0), abs=1e-6)


@pytest.mark.parametrize("method", Method)
def test_measuring_is_symmetric(method):
    rng = np.random.default_rng(4)
    start, end, ruler = Points.at(*random_places(rng, 5000)), Points.at(*random_places(rng, 5000)), Ruler(WGS84, method)
    there, back = ruler.measure(start, end), ruler.measure(end, start)
    assert there.distance == pytest.approx(back.distance, abs=1e-6)
    assert degrees_between(there.azimuth, back.back_azimuth).max() < 1e-9
    assert np.all((there.azimuth >= 0) & (there.azimuth < 360))
    chord = np.linalg.norm(ruler.position(start) - ruler.position(end), axis=1)
    assert np.all(there.distance >= ruler.least_distance(chord))


@pytest.mark.parametrize("method", Method)
def test_coincident_points_have_no_azimuth(method):
    course = Ruler(WGS84, method).measure(Points.at([5, 180, 0], [5, 9, 90]), Points.at([5, -180, 77], [5, 9, 90]))
    assert course.distance.tolist() == [0, 0, 0]
    assert np.isnan(course[1:]).all()


@pytest.mark.parametrize("path", [Geodesic(WGS84), Rhumb(WGS84)])
def test_direct_undoes_inverse(path):
    rng = np.random.default_rng(5)
    start, end = random_places(rng, 5000), random_places(rng, 5000)
    course = path.inverse(*start, *end)
    there = path.direct(*start, course.azimuth, course.distance)
    assert metres_between(there.lon, there.lat, *end).max() < 1e-5
    back = path.direct(*end, there.heading, -course.distance)
    assert metres_between(back.lon, back.lat, *start).max() < 1e-5


def test_azimuths_never_round_to_360():
    assert wrap_azimuth([-1e-20, -1e-13, 360, 720.5, -90]).tolist() == [0, 0, 0, 0.5, 270]


@pytest.mark.parametrize(
    "start, end, inside",
    [
        (350, 10, [0, 10, 350]),
        (0, 360, [0, 10, 90, 350]),
        (90, 90, [90]),
        (152.2, 512.2, [0, 10, 90, 350]),
        (-10, 0, [0, 350]),
    ],
)
def test_sectors_run_clockwise_and_include_their_ends(start, end, inside):
    azimuth = np.array([0, 10, 90, 350, np.nan])
    assert azimuth[in_sector(azimuth, start, end)].tolist() == inside
