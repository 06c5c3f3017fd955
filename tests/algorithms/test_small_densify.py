"""The short way to densify, against the long one and against pyproj; and polygons that are slow to make valid."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import builder
from geodesy_toolbox.geodesy_plugin.calc.algorithms.make_valid import polygonize
from support.geometry import parts, rings
from support.reference import GEOD, metres_between
from support.small_features import LINES, POLYGONS, Feature, in_degrees
from support.tools import layer, polygon, run

# A centre, a map, whether the short way suits the place, and how exactly PROJ inverts the map, in metres.
SCENES = {
    "a national grid": ((10, 53.5), "EPSG:25832", True, 1e-6),
    "degrees": ((10, 53.5), "EPSG:4326", True, 1e-6),
    "Mercator at 70° N": ((25, 70), "EPSG:3857", True, 1e-6),
    "an equal-area cylinder": ((100, -62), "EPSG:6933", True, 2e-3),
    "Europe's map in Iceland": ((-21, 64), "EPSG:3035", True, 2e-3),
    "the pole on its own map": ((0, -90), "EPSG:3031", True, 1e-4),
    "the antimeridian on a Pacific map": ((180, -17), "EPSG:3832", True, 1e-6),
    "the pole in degrees": ((0, 90), "EPSG:4326", False, 1e-6),
    "the antimeridian in degrees": ((180, -17), "EPSG:4326", False, 1e-6),
}


def vertices(geometry):
    return np.array([(each.x(), each.y()) for each in geometry.vertices()])


@pytest.mark.parametrize("scene", SCENES)
@pytest.mark.parametrize("shapes", [POLYGONS, LINES], ids=["polygons", "lines"])
def test_both_ways_agree_on_both_sides_of_the_bound(monkeypatch, shapes, scene):
    (centre, crs, suits, noise), rng = SCENES[scene], np.random.default_rng(len(scene))
    sizes = np.geomspace(8, 1500, 15)
    wkts = [Feature(shapes[row % len(shapes)](rng), centre, size).wkt for row, size in enumerate(sizes)]
    source = run("native:reprojectlayer", INPUT=layer(wkts), TARGET_CRS=crs).layer
    short_way, taken = builder.densified_on_map, set()

    def counted(*arguments):
        taken.update((on_map := short_way(*arguments)).feature.tolist())
        return on_map

    monkeypatch.setattr(builder, "densified_on_map", counted)
    short = run("densify", INPUT=source, MAX_LENGTH=7)
    if suits:
        assert len(taken) >= 4
    assert len(taken) <= 13
    monkeypatch.setattr(builder.GeometryBuilder, "_connect_small", lambda *_: None)
    long = run("densify", INPUT=source, MAX_LENGTH=7)
    assert short.warnings == long.warnings
    for ours, theirs in zip(short.geometries, long.geometries):
        assert metres_between(*in_degrees(vertices(ours), crs).T, *in_degrees(vertices(theirs), crs).T).max() <= noise


@pytest.mark.parametrize("scene", SCENES)
def test_pieces_that_need_no_vertices_are_drawn_as_by_the_long_way(monkeypatch, scene):
    (centre, crs, *_), rng = SCENES[scene], np.random.default_rng(len(scene))
    wkts = [Feature(shape(rng), centre, 3000).wkt for shape in LINES]
    source = run("native:reprojectlayer", INPUT=layer(wkts), TARGET_CRS=crs).layer
    monkeypatch.setattr(builder, "densified_on_map", lambda _, __, lines, *___: lines[lines.feature < 0])
    short = run("splitlines", INPUT=source, PARTS=7)
    monkeypatch.setattr(builder.GeometryBuilder, "_connect_small", lambda *_: None)
    long = run("splitlines", INPUT=source, PARTS=7)
    assert [each.asWkt(9) for each in short.geometries] == [each.asWkt(9) for each in long.geometries]


def test_the_new_vertices_of_a_short_street_are_on_its_geodesic_with_their_heights():
    ends = (10, 53, 100), (10.001, 53.0006, 120)
    street = layer(["LineStringZ ({} {} {}, {} {} {})".format(*ends[0], *ends[1])])
    (line,) = parts(run("densify", INPUT=street, MAX_LENGTH=10).geometries[0])
    assert tuple(line[0]) == ends[0]
    assert tuple(line[-1]) == ends[1]
    assert metres_between(*line[1:-1, :2].T, *np.transpose(GEOD.npts(*ends[0][:2], *ends[1][:2], 9))).max() < 1e-6
    assert line[:, 2] == pytest.approx(np.linspace(100, 120, 11))


def test_many_faces_give_the_polygon_that_their_union_does(monkeypatch):
    tangle = layer([polygon(np.random.default_rng(0).uniform(0, 1, (50, 2)).tolist())])
    (by_union,) = run("densify", INPUT=tangle).geometries
    monkeypatch.setattr(polygonize, "_FACES_SLOW_TO_UNITE", 2)
    (by_outline,) = run("densify", INPUT=tangle).geometries
    assert by_outline.isGeosValid()
    assert by_outline.isGeosEqual(by_union)
    assert len(rings(by_union)) > 5
    assert len(rings(by_outline)) == len(rings(by_union))

    monkeypatch.setattr(polygonize, "_NODES_IN_A_STRIP", 50)
    (by_strips,) = run("densify", INPUT=tangle).geometries
    assert by_strips.isGeosValid()
    assert len(rings(by_strips)) == len(rings(by_union))
    assert by_strips.constGet().nCoordinates() > by_union.constGet().nCoordinates()
    assert by_strips.area() == pytest.approx(by_union.area(), rel=1e-12)
    assert by_strips.length() == pytest.approx(by_union.length(), rel=1e-12)
