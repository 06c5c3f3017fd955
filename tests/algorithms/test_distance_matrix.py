import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.geometry import parts, segment_lengths
from support.reference import degrees_between, geographiclib, reference
from support.tools import layer, points, run, transformed

DEGREE = 111319.491  # along the equator


def matrix(origins, targets, **parameters):
    return run("distancematrix", INPUT=points(origins), TARGET=points(targets), **parameters)


def test_one_pair():
    result = matrix([(0, 0)], [(1, 0)])
    assert result.names == ["input_id", "target_id", "distance", "azimuth", "back_az"]
    assert result.features[0].attributes() == pytest.approx([1, 1, DEGREE, 90, 270], abs=1e-3)
    assert not result.layer.isSpatial()
    assert "WGS 84" in result.log.infos[0]


@pytest.mark.parametrize(
    "origin, targets, distance",
    [((0, 80), [(10, 80), (0, 77)], 193696.194), ((179.9, 0), [(-179.9, 0), (178, 0)], 22263.898)],
)
def test_truly_nearest(origin, targets, distance):
    result = matrix([origin], targets, NEAREST_POINTS=1)
    assert (result["target_id"], result["rank"]) == ([1], [1])
    assert result["distance"] == pytest.approx([distance], abs=1e-3)


def test_nearly_antipodal():
    result = matrix([(0, 0)], [(179.7, 0.5)])
    assert result["distance"] == pytest.approx([19944127.421], abs=1e-3)
    assert result["azimuth"] == pytest.approx([15.556883], abs=1e-6)


def test_a_share_of_geodtest():
    lat1, lon1, azi1, lat2, lon2, _, s12, _, m12, _ = np.loadtxt(reference("GeodTest-short.dat.gz"))[::50].T
    result = matrix(zip(lon1 + 170, lat1), zip(lon2 + 170, lat2))
    diagonal = slice(None, None, len(s12) + 1)
    assert result["distance"][diagonal] == pytest.approx(s12, abs=1e-6)
    assert np.max(np.radians(degrees_between(result["azimuth"][diagonal], azi1)) * np.abs(m12)) < 1e-6


def test_sector_through_north():
    assert matrix([(0, 0)], [(0, 1), (0.1, 0)], SECTOR_FROM=350, SECTOR_TO=10)["target_id"] == [1]
    assert matrix([(0, 0)], [(0.1, 0), (0, 1)], SECTOR_FROM=350, SECTOR_TO=10, NEAREST_POINTS=1)["target_id"] == [2]


def test_half_a_sector_is_an_error():
    with pytest.raises(QgsProcessingException, match="SECTOR_TO"):
        matrix([(0, 0)], [(0, 1)], SECTOR_FROM=0)


def test_a_maximum_distance_of_zero_means_zero():
    result = matrix([(3, 4)], [(3, 4.001), (3, 4)], MAX_DISTANCE=0)
    assert (result["target_id"], result["distance"], result["azimuth"], result["back_az"]) == ([2], [0], [None], [None])


def test_one_place_written_in_two_ways_coincides():
    paris = points(transformed([(2.3522, 48.8566)], "EPSG:4326", "EPSG:3857"), "EPSG:3857")
    for origin, target in (((232.3, 7), points([(-127.7, 7)])), ((2.3522, 48.8566), paris)):
        result = run("distancematrix", INPUT=points([origin]), TARGET=target, MAX_DISTANCE=0)
        assert (result["distance"], result["azimuth"]) == ([0], [None])


def test_a_layer_is_paired_with_itself_without_own_pairs():
    result = run("distancematrix", INPUT=points([(0, 0), (0, 0), (1, 0)], name=["007", "b", "c"]), INPUT_FIELD="name")
    assert list(zip(result["input_id"], result["target_id"])) == [
        ("007", "b"), ("007", "c"), ("b", "007"), ("b", "c"), ("c", "007"), ("c", "b"),
    ]  # fmt: skip


def test_one_column_per_target_with_repeated_names():
    targets = points([(1, 0), (2, 0), (-3, 0)], name=["A", "A", "B"])
    options = {"INPUT": points([(0, 0)]), "TARGET": targets, "TARGET_FIELD": "name", "MATRIX_TYPE": 1}
    result = run("distancematrix", **options)
    assert result.names == ["input_id", "A", "A_2", "B"]
    assert result.features[0].attributes()[1:] == pytest.approx([DEGREE, 2 * DEGREE, 3 * DEGREE], abs=1e-2)
    azimuths = run("distancematrix", **options, CELL_VALUE=1, NEAREST_POINTS=2, UNITS=1)
    assert (azimuths["A"], azimuths["A_2"], azimuths["B"]) == ([90], [90], [None])


def test_summary():
    result = matrix([(0, 0), (90, 0)], [(1, 0), (3, 0)], MATRIX_TYPE=2, UNITS=1, MAX_DISTANCE=1000)
    assert result.names == ["input_id", "count", "min", "max", "mean", "stddev"]
    assert result.features[0].attributes() == pytest.approx([1, 2, *np.array([1, 3, 2, 1]) * DEGREE / 1000], abs=1e-5)
    assert (result["count"][1], result["mean"][1]) == (0, None)


@pytest.mark.parametrize("units, metres", enumerate([1, 1000, 1609.344, 1852, 0.3048, 0.3048006096012192, 0.9144]))
def test_units(units, metres):
    assert matrix([(0, 0)], [(1, 0)], UNITS=units)["distance"] == pytest.approx([111319.49079327 / metres], rel=1e-12)


@pytest.mark.parametrize(
    "model, axis, flattening",
    [
        (1, "6378137", "1/298.257223563"),
        (2, "6378137", "1/298.257222101"),
        (3, "6378135", "1/298.26"),
        (4, "6378206.4", "1/294.978698213898"),
        (5, "6377563.396", "1/299.3249646"),
        (6, "6371000", "0"),
        (7, "3396190", "1/170"),
    ],
)
@pytest.mark.parametrize("method, tool, column", [(0, "GeodSolve", 2), (1, "RhumbSolve", 1)])
def test_earth_models(model, axis, flattening, method, tool, column):
    expected = geographiclib(tool, [(-30, 10, 60, 120)], "-i", "-e", axis, flattening)[column]
    result = matrix(
        [(10, -30)], [(120, 60)], EARTH_MODEL=model, METHOD=method, SEMI_MAJOR=3396190, INVERSE_FLATTENING=170
    )
    assert result["distance"] == pytest.approx(expected, abs=1e-6)


def test_through_space_uses_z():
    result = run(
        "distancematrix",
        INPUT=layer(["PointZ (0 0 100)"]),
        TARGET=layer(["PointZ (180 0 50)", "PointZ (0 0 130)"]),
        METHOD=2,
    )
    assert result["distance"] == pytest.approx([2 * 6378137 + 150, 30], abs=1e-6)


def test_andoyer_lambert_on_the_example_of_meeus():
    ellipsoid = {"EARTH_MODEL": 7, "SEMI_MAJOR": 6378140, "INVERSE_FLATTENING": 298.257}
    result = matrix([(2.3372222222, 48.8363888889)], [(-77.0655555556, 38.9213888889)], METHOD=3, **ellipsoid)
    assert result["distance"] == pytest.approx([6181630], abs=10)


def test_drawn_rhumb_lines_keep_to_their_parallel():
    (line,) = parts(matrix([(-117, 33)], [(-106, 33)], DRAW_LINES=True, METHOD=1).geometries[0])
    assert len(line) > 20
    assert set(line[:, 1]) == {33}


def test_drawn_lines_have_the_pairs_length():
    result = matrix([(170, 10)], [(-170, 10), (170, 10)], DRAW_LINES=True, UNITS=1, MAX_LENGTH=100)
    lengths = np.concatenate([segment_lengths(part) for part in parts(result.geometries[0])])
    assert len(parts(result.geometries[0])) == 2
    assert lengths.sum() == pytest.approx(1000 * result["distance"][0], abs=1e-3)
    assert 90e3 < lengths.max() <= 100e3
    assert result.geometries[1].length() == 0
