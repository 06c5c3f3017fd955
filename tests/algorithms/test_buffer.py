import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from support import buffers
from support.geometry import geodesic_area, polygons, rings
from support.reference import metres_between, reference_columns
from support.tools import Log, layer, lines, points, polygon, run

RADIUS = 6_371_000  # of the sphere that is Earth model 6
SQUARE, HOLE = [(0, 0), (4, 0), (4, 4), (0, 4)], [(1, 1), (3, 1), (3, 3), (1, 3)]
GLOBE = polygon([(-180, -90), (180, -90), (180, 90), (-180, 90)])


def contains(geometry, coordinates):
    return buffers.contains(geometry.asWkb().data(), coordinates)


def buffered(wkt, distance, **options):
    (geometry,) = run("buffer", INPUT=layer([wkt]), DISTANCE=distance, **options).geometries
    return geometry


@pytest.mark.parametrize("miles", [12, 24])
def test_the_limits_of_polands_waters(miles):
    baseline = lines([np.column_stack(reference_columns("poland_baseline.csv", "lon", "lat"))])
    lon, lat, on_limit = reference_columns(f"poland_{miles}nm.csv", "lon", "lat", "on_limit")
    zone = run("buffer", INPUT=baseline, DISTANCE=miles * 1852, MAX_DEVIATION=0.1).layer
    limit = points(np.column_stack([lon, lat])[on_limit == 1])
    distance = run("nearest", INPUT=limit, INPUT_2=zone, TO_BOUNDARY=True, EDGES=1).numbers("distance")
    assert len(distance) > 700
    assert distance.max() < 0.3


def test_a_stretch_of_a_spheres_equator_has_a_band_and_two_half_caps():
    geometry = buffered("LineString (-30 0, 30 0)", RADIUS * np.pi / 6, EARTH_MODEL=6, MAX_DEVIATION=20)
    (ring,) = rings(geometry)
    assert np.ptp(ring, axis=0) == pytest.approx([120, 60], abs=1e-3)
    lon, sine = np.radians(ring[:, 0]), np.sin(np.radians(ring[:, 1]))
    area = abs(np.sum(np.diff(lon) * (sine[1:] + sine[:-1]) / 2))
    assert area == pytest.approx(np.pi / 3 + 2 * np.pi * (1 - np.sqrt(3) / 2), rel=2e-5)


def test_each_row_has_its_own_distance_and_deviation_and_keeps_its_fields():
    places, miles = [(10, 80), (20, 0), (30, -60)], [0.01, 300.0, 4.0]
    source = points(places, name=["a", "b", "c"], miles=miles)
    for given in ({"DISTANCE_FIELD": "miles"}, {"DISTANCE": QgsProperty.fromExpression("miles")}):
        result = run("buffer", INPUT=source, UNITS=3, **given)
        assert (result.names, result["name"]) == (["name", "miles"], ["a", "b", "c"])
        for place, each, geometry in zip(places, miles, result.geometries):
            (ring,) = rings(geometry)
            away = metres_between(*place, *np.vstack([ring, (ring[1:] + ring[:-1]) / 2]).T)
            assert away == pytest.approx(each * 1852, rel=1e-3)
            assert len(ring) < 400


def test_one_layer_may_grow_stay_shrink_and_vanish():
    source = layer([polygon(SQUARE, HOLE)] * 6, d=[20e3, 120e3, 0.0, -20e3, -100e3, None])
    result = run("buffer", INPUT=source, DISTANCE_FIELD="d")
    grown, filled, same, shrunk, gone, unusable = result.geometries
    assert [len(rings(each)) for each in (grown, filled, same, shrunk)] == [2, 1, 2, 2]
    assert geodesic_area(same) == pytest.approx(geodesic_area(next(source.getFeatures()).geometry()), rel=1e-9)
    assert grown.contains(same)
    assert same.contains(shrunk)
    assert gone.isNull()
    assert unusable.isNull()
    assert result.problems == 1
    assert "1 row: nothing is left at this distance, so there is no geometry (id: 5)" in result.warnings


@pytest.mark.parametrize("distance", [0, -5])
@pytest.mark.parametrize("wkt", ["Point (1 2)", "LineString (0 0, 1 1)"])
def test_points_and_lines_need_a_positive_distance_to_have_an_area(wkt, distance):
    result = run("buffer", INPUT=layer([wkt]), DISTANCE=distance)
    assert result.geometries[0].isNull()
    assert result.problems == 0
    assert "nothing is left" in result.warnings


def test_shrinking_does_not_open_the_edges_that_run_through_a_polygon():
    overlapping = "MultiPolygon (((0 0, 3 0, 3 3, 0 3, 0 0)), ((2 0, 5 0, 5 3, 2 3, 2 0)))"
    assert contains(buffered(overlapping, -30e3), [(2, 1.5), (3, 1.5), (0.1, 1.5)]) == [True, True, False]


def test_a_collection_grows_as_a_whole_and_only_its_polygons_shrink():
    wkt = f"GeometryCollection (Point (10 0), LineString (2 2, 8 2), {polygon(SQUARE)})"
    source, places = layer([wkt], kind="GeometryCollection"), [(10, 0), (7, 2), (2, 2)]
    for distance, expected in ((9e3, [True, True, True]), (-9e3, [False, False, True])):
        assert contains(run("buffer", INPUT=source, DISTANCE=distance).geometries[0], places) == expected


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832", "EPSG:8857"])
@pytest.mark.parametrize(
    ("wkt", "distance"),
    [
        ("Point (10 20)", 20_004e3),
        ("LineString (0 0, 90 0)", 16_000e3),
        ("Point (0 0)", 1e30),
        (GLOBE, 5),
        (GLOBE, -5e3),
    ],
)
def test_the_whole_globe(wkt, distance, crs):
    geometry = buffered(wkt, distance, OUTPUT_CRS=crs, MAX_DEVIATION=1000)
    # The areas of the whole maps: degrees, Mercator up to 89.999999°, and WGS 84's own.
    area = {"EPSG:4326": 360 * 180, "EPSG:3832": 40_075_017 * 2 * 118_316_000, "EPSG:8857": 510_065_622e6}[crs]
    assert (len(rings(geometry)), geometry.area()) == (1, pytest.approx(area, rel=1e-3))


def test_edges_as_drawn():
    parallel = "LineString (0 60, 60 60)"
    assert contains(buffered(parallel, 10e3), [(30, 60)]) == [False]
    lon, lat = buffers.outline_of(buffered(parallel, 10e3, EDGES=1).asWkb().data()).T
    foot = np.clip(lon, 0, 60)
    assert metres_between(foot, 0 * foot + 60, lon, lat) == pytest.approx(10e3, abs=10)


def test_a_layer_in_feet_is_buffered_in_metres_and_stays_in_its_crs():
    source = lines([[(985_000, 200_000), (986_000, 200_000)]], "EPSG:2263")
    result = run("buffer", INPUT=source, DISTANCE=30.48006)
    assert result.layer.crs().authid() == "EPSG:2263"
    assert np.ptp(rings(result.geometries[0])[0], axis=0) == pytest.approx([1200, 200], abs=0.1)


def test_a_deviation_finer_than_the_crs_converts_does_not_multiply_the_vertices():
    """PROJ's way back from this equal-area map can be a millimetre off, which is the deviation here."""
    result = run("buffer", INPUT=lines([[(4_321_000, 1_550_000), (4_321_008, 1_550_000)]], "EPSG:3035"), DISTANCE=1)
    (ring,) = rings(result.geometries[0])
    assert len(ring) < 200
    assert np.ptp(ring, axis=0) == pytest.approx([10, 2], abs=0.03)


def test_another_planet():
    moon = "PROJ:+proj=longlat +R=1737400 +no_defs"
    (ring,) = rings(run("buffer", INPUT=lines([[(0, 0), (5, 0)]], moon), DISTANCE=1737400 * np.pi / 18).geometries[0])
    assert np.ptp(ring, axis=0) == pytest.approx([25, 20], abs=0.02)


def test_a_row_that_the_map_cannot_show_is_unusable():
    result = run("buffer", INPUT=points([(0, -80), (0, 89)]), DISTANCE=500e3, OUTPUT_CRS="EPSG:3031")
    assert ([each.isNull() for each in result.geometries], result.problems) == ([False, True], 1)


def test_dissolving_gives_one_row_with_the_first_usable_rows_fields():
    source = layer([None, "Point (0 0)", "Point (0.1 0)", "Point (5 0)"], name=list("abcd"), d=[1.0, 9e3, 9e3, 2e3])
    result = run("buffer", INPUT=source, DISTANCE_FIELD="d", DISSOLVE=True)
    assert (result["name"], result.problems, len(polygons(result.geometries[0]))) == (["b"], 1, 2)


def test_dissolving_nothing():
    assert len(run("buffer", INPUT=points([]), DISTANCE=1, DISSOLVE=True)) == 0
    (geometry,) = run("buffer", INPUT=layer([polygon(SQUARE)]), DISTANCE=-1e6, DISSOLVE=True).geometries
    assert geometry.isNull()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"DISTANCE": 1e7, "MAX_DEVIATION": 1e-6}, "One feature would get"),
        ({"DISTANCE": 1, "MAX_DEVIATION": 1e-9}, "at least a micrometre"),
        ({"DISTANCE": 1, "MAX_DEVIATION": 0}, "greater than zero"),
        ({}, "DISTANCE"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("buffer", INPUT=lines([[(0, 0), (1, 1)]]), **parameters)


@pytest.mark.parametrize(("width", "distance"), [(90, 0.01), (0.1, 2000)], ids=["its length", "its arcs"])
def test_a_deviation_too_fine_for_a_late_feature_is_refused_before_any_work(width, distance):
    zigzag, log, steps = [(width * (step % 2), step / 50 - 40) for step in range(4000)], Log(), []
    log.progressChanged.connect(steps.append)
    with pytest.raises(QgsProcessingException, match="One feature would get"):
        run("buffer", log, INPUT=lines([[(0, 0), (0, 1e-6)]] * 5000 + [zigzag]), DISTANCE=distance, MAX_DEVIATION=1e-5)
    assert not any(steps)


def test_many_arcs_are_refused_before_they_are_made():
    archipelago = "MultiPoint (" + ", ".join(f"{lon} 0" for lon in range(-170, 170)) + ")"
    with pytest.raises(QgsProcessingException, match="One feature would get"):
        buffered(archipelago, 10e3, MAX_DEVIATION=1e-5)


def test_progress_moves_within_one_feature_and_it_can_be_cancelled_there():
    source, log, steps = lines([[(0, 0), (1, 1), (2, 0)]]), Log(), []
    log.progressChanged.connect(steps.append)
    run("buffer", log, INPUT=source, DISTANCE=1e3)
    assert len({step for step in steps if 0 < step < 100}) >= 2
    log = Log()
    log.progressChanged.connect(lambda step: step and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("buffer", log, INPUT=source, DISTANCE=1e3)
