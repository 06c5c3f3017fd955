"""geodesy:splitlines"""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from geodesy_toolbox.processing_provider.algorithms import split_lines
from support.examples import DEGREE
from support.geometry import assert_no_streak, parts, segment_lengths
from support.reference import metres_between, random_places, reference
from support.tools import layer, lines, run

EQUATOR = "LineString (0 0, 1 0)"
KILOMETRES = 1


def cut(*wkts, **options):
    return run("splitlines", INPUT=layer(wkts), **options)


@pytest.mark.parametrize("method", [0, 1])
def test_pieces_add_up_to_their_line_and_start_at_the_points_along_it(method, monkeypatch):
    monkeypatch.setattr(split_lines, "_PIECES_AT_ONCE", 97)
    paths = np.stack([each.reshape(12, 4) for each in random_places(np.random.default_rng(1), 48)], axis=-1)
    source = lines([*paths, [(30, 80), (0, 90), (-100, 70)], [(170, 10), (180, 10), (190, 12)]])
    pieces = run("splitlines", INPUT=source, LENGTH=777_000, METHOD=method)
    points = run("pointsalong", INPUT=source, DISTANCE=777_000, INCLUDE_END=False, METHOD=method)
    assert pieces["from_dist"] == points["along"]
    assert metres_between(*np.transpose([parts(each)[0][0] for each in pieces.geometries]), *points.xy.T).max() < 1e-6

    drawn = run("measure", INPUT=pieces.layer, METHOD=method).numbers("length_2")
    assert drawn == pytest.approx(pieces["length"], abs=1e-4)
    totals = np.add.reduceat(drawn, np.flatnonzero(pieces.numbers("part") == 1))
    assert totals == pytest.approx(run("measure", INPUT=source, METHOD=method)["length"], abs=1e-3)
    for part in (part for each in pieces.geometries for part in parts(each)):
        assert_no_streak(part)
        assert segment_lengths(part).max() <= 50e3


def test_real_roads_keep_their_length():
    roads = f"{reference('real_layers.gpkg')}|layername=country_roads"
    pieces = run("measure", INPUT=run("splitlines", INPUT=roads, LENGTH=1000).layer)
    totals = np.add.reduceat(pieces.numbers("length_2"), np.flatnonzero(pieces.numbers("part") == 1))
    assert totals == pytest.approx(run("measure", INPUT=roads)["length"], abs=1e-3)


@pytest.mark.parametrize(
    ("options", "cuts"),
    [
        ({}, [0, DEGREE]),
        ({"LENGTH": 50, "UNITS": KILOMETRES}, [0, 50, 100, DEGREE / 1000]),
        ({"LENGTH": DEGREE / 2 - 1e-6}, [0, DEGREE / 2, DEGREE]),
        ({"LENGTH": 1e308, "UNITS": KILOMETRES}, [0, DEGREE / 1000]),
        ({"PARTS": 3}, [0, DEGREE / 3, 2 * DEGREE / 3, DEGREE]),
        ({"START_DISTANCE": 10, "END_DISTANCE": 40}, [10, 40]),
        ({"START_DISTANCE": 10, "END_DISTANCE": 40, "PARTS": 2}, [10, 25, 40]),
        ({"START_DISTANCE": 10, "END_DISTANCE": 40, "LENGTH": 20}, [10, 30, 40]),
        ({"START_DISTANCE": 1e5, "END_DISTANCE": 1e9}, [1e5, DEGREE]),
    ],
)
def test_where_the_cuts_are(options, cuts):
    result = cut(EQUATOR, **options)
    assert result.names == ["part", "from_dist", "to_dist", "length"]
    assert result["from_dist"] == pytest.approx(cuts[:-1], abs=1e-5)
    assert result["to_dist"] == pytest.approx(cuts[1:], abs=1e-5)
    assert not result.warnings


def test_z_and_m_are_kept_also_where_a_line_only_climbs():
    result = cut("LineStringZM (0 0 0 10, 0.1 0 100 20, 0.1 0 150 20, 0.4 0 0 50)", PARTS=2)
    assert [each.asWkt(6).partition("(")[2] for each in result.geometries] == [
        "(0 0 0 10, 0.1 0 100 20, 0.1 0 150 20, 0.2 0 100 30))",
        "(0.2 0 100 30, 0.4 0 0 50))",
    ]


def test_a_projected_line_keeps_its_vertices_and_its_pieces_meet_exactly():
    path = [(700_000.125, 5_500_000.5), (700_010.25, 5_500_050), (700_000.125, 5_500_200.5)]
    (first,), (second,) = map(parts, run("splitlines", INPUT=lines([path], "EPSG:32632"), PARTS=2).geometries)
    assert list(map(tuple, [*first[:-1], *second[1:]])) == path
    assert first[-1].tolist() == second[0].tolist()


def test_each_row_may_have_its_own_stretch_and_an_empty_end_is_that_of_the_line():
    source = layer([EQUATOR] * 3, a=[10, None, 100], b=[20, 30, None], n=[2, 1, 1])
    names = {"START_DISTANCE": "a", "END_DISTANCE": "b", "PARTS": "n"}
    result = run(
        "splitlines",
        INPUT=source,
        UNITS=KILOMETRES,
        **{key: QgsProperty.fromField(name) for key, name in names.items()},
    )
    assert result["length"] == pytest.approx([5, 5, 30, DEGREE / 1000 - 100])
    assert "Pieces: 4. Their total length is 51.319 km." in result.log.infos


@pytest.mark.parametrize(
    ("name", "good", "bad", "cause"),
    [
        ("LENGTH", 1e6, 0.0, "not greater than zero"),
        ("LENGTH", 1e6, None, "is empty"),
        ("PARTS", 1.0, 1.5, "not a whole number"),
        ("PARTS", 1.0, 0.0, "not a whole number"),
        ("START_DISTANCE", 0.0, -1.0, "is negative"),
        ("START_DISTANCE", 0.0, 2e5, "ends before the start"),
        ("END_DISTANCE", 1.0, 0.0, "not beyond the start"),
    ],
)
def test_a_bad_value_keeps_its_row(name, good, bad, cause):
    result = run("splitlines", INPUT=layer([EQUATOR] * 2, value=[bad, good]), **{name: QgsProperty.fromField("value")})
    assert result["part"] == [None, 1]
    assert [each.isNull() for each in result.geometries] == [True, False]
    assert cause in result.warnings


def test_a_line_without_length_is_unusable():
    result = cut("LineString (3 3, 3 3)", None, EQUATOR, PARTS=2)
    assert result["part"] == [None, None, 1, 2]
    assert "has no length" in result.warnings


@pytest.mark.parametrize("options", [{"LENGTH": 0.01}, {"LENGTH": 1e-320}, {"PARTS": 2_000_000_000}])
def test_too_many_pieces_are_refused(options):
    with pytest.raises(QgsProcessingException, match="the limit is 10,000,000"):
        cut(EQUATOR, **options)


def test_a_length_goes_before_parts_with_a_warning():
    result = cut(EQUATOR, LENGTH=1e5, PARTS=7)
    assert len(result) == 2
    assert "(PARTS) is not" in result.warnings
