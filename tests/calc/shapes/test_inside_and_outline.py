import json

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import Index
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries, Interiors, Lines, outline
from geodesy_toolbox.geodesy_plugin.calc.geometry.seams import has_seams
from support.geometry import covered, segment_lengths
from support.reference import GEOD, random_places, reference
from support.shapes import as_lines

WORLD = [(-180, -90), (180, -90), (180, 90), (-180, 90)]
CAP = [(-180, 80), (-60, 80), (60, 80), (180.00000000000014, 80), (180.00000000000014, 90), (-180, 90)]


def stretches(*shapes):
    lines = outline(WGS84, as_lines([shapes]))
    return np.split(np.column_stack([lines.vertices.lon, lines.vertices.lat]), lines.offsets[1:])[:-1]


def length(lines):
    return sum(segment_lengths(np.array(line, dtype=float)).sum() for line in lines)


def test_points_in_many_features_at_once():
    rng = np.random.default_rng(4)
    features = []
    for lon, lat in zip(*random_places(rng, 30)):
        ring = GEOD.fwd([lon] * 6, [lat] * 6, rng.uniform(0, 360, 6).tolist(), rng.uniform(1e6, 6e6, 6).tolist())
        features.append([[np.column_stack(ring[:2])]])
    lon, lat = random_places(rng, 300)
    expected = np.nonzero(np.transpose([covered(shapes, lon, lat) for shapes in features]))
    assert len(expected[0]) > 100
    assert np.array_equal(Interiors(WGS84, as_lines(features)).containing(lon + 360, lat), expected)


def test_a_millimetre_from_a_long_edge_decides():
    azimuth, _, distance = GEOD.inv(-60, 50, 60, 55)
    lon, lat, back = GEOD.fwd([-60] * 20, [50] * 20, [azimuth] * 20, np.linspace(1, distance - 1, 20).tolist())
    interiors = Interiors(WGS84, as_lines([[[[(-60, 50), (60, 55), (0, 0)]]]]))
    for turn, count in ((-90, 20), (90, 0)):
        assert len(interiors.containing(*GEOD.fwd(lon, lat, np.add(back, turn).tolist(), [1e-3] * 20)[:2])[0]) == count


def test_seams_and_poles_are_inside():
    point, feature = Interiors(WGS84, as_lines([[[CAP]], [[WORLD]]])).containing(
        [180, -180, 5, 5, np.nan], [88, 88, 90, -90, 0]
    )
    assert list(zip(point, feature)) == [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0), (2, 1), (3, 1)]


def test_nothing_is_inside_lines():
    for lines in (Lines.of([]), Lines.of([[(0, 0), (9, 0), (0, 9), (0, 0)]])):
        assert len(Interiors(WGS84, lines).containing([1], [1])[0]) == 0
        assert np.array_equal(outline(WGS84, lines).vertices.lon, lines.vertices.lon)
    assert len(Interiors(WGS84, as_lines([[[CAP]]])).containing([], [])[0]) == 0


def test_the_outline_has_no_seams():
    assert stretches([WORLD]) == []
    assert np.concatenate(stretches([CAP])) == pytest.approx(np.array(CAP[:4]))
    wedge = [(0, 60), (30, 60), (30, 90), (0, 90)]
    assert length(stretches([wedge])) == pytest.approx(length([[*wedge, wedge[0]]]))


@pytest.mark.parametrize("edge", [180, 179.9999])
@pytest.mark.parametrize("turn", [1, -1])
def test_only_the_shared_part_of_a_meridian_is_a_seam(edge, turn):
    west, east = [(170, 0), (edge, 0), (edge, 4), (edge, 10), (170, 10)], [(-180, 5), (-170, 5), (-170, 20), (-180, 20)]
    whole = [(170, 0), (180, 0), (180, 5), (-170, 5), (-170, 20), (180, 20), (180, 10), (170, 10), (170, 0)]
    assert length(stretches([west], [east[::turn]])) == pytest.approx(length([whole]), abs=30)


def test_the_oceans_outline_is_its_coast():
    seas = json.loads(reference("ne_110m_ocean.geojson").read_text(encoding="utf-8"))["features"]
    shapes = [max((each["geometry"]["coordinates"] for each in seas), key=len)]
    for line in stretches(*shapes):
        along_edge = (np.abs(line[:-1, 0]) > 179.999) & (np.abs(line[1:, 0]) > 179.999)
        assert segment_lengths(line)[along_edge].sum() < 1e5
        assert line[:, 1].max() < 84


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def placed(polygons, lon, lat, turn):
    """Polygons in units of about 100 m, turned and straight in longitude and latitude."""

    def place(x, y):
        offset = complex(x, y) * np.exp(1j * np.radians(turn)) / 1000
        return (lon + offset.real / np.cos(np.radians(lat)) + 180) % 360 - 180, lat + offset.imag

    return [[[place(*vertex) for vertex in ring] for ring in rings] for rings in polygons]


WAYS_TO_DRAW_A_BOX = {
    "two squares": [[box(0, 0, 2, 1)], [box(0, 1, 2, 2)[::-1]]],
    "corners on an edge, to its north": [[box(0, 0, 2, 1)], [box(0, 1, 0.7, 2)], [box(0.7, 1, 2, 2)]],
    "corners on an edge, to its south": [[box(0, 1, 2, 2)], [box(0, 0, 0.7, 1)], [box(0.7, 0, 2, 1)]],
    "a filled hole": [[box(0, 0, 2, 2), box(0.5, 0.5, 1, 1)], [box(0.5, 0.5, 1, 1)]],
    "a slit": [[[(0, 0), (1, 1.2), *box(0, 0, 2, 2)]]],
}


@pytest.mark.parametrize("way", WAYS_TO_DRAW_A_BOX)
@pytest.mark.parametrize("place", [(0, 0, 0), (9, 53, 0), (9, -70, 33), (179.999, 60, 10)])
def test_a_border_between_parts_is_no_outline(way, place):
    ((whole,),) = placed([[box(0, 0, 2, 2)]], *place)
    parts = placed(WAYS_TO_DRAW_A_BOX[way], *place)
    assert length(stretches(*parts)) == pytest.approx(length([[*whole, whole[0]]]), abs=1e-4)


def test_only_features_with_a_border_have_seams():
    apart, corners = [[box(0, 0, 1, 1)], [box(0, 1.00001, 1, 2)]], [[box(0, 0, 1, 1)], [box(1, 1, 2, 2)]]
    features = [placed(each, 9, 53, 20) for each in (apart, WAYS_TO_DRAW_A_BOX["two squares"], corners)]
    assert has_seams(WGS84, as_lines(features)).tolist() == [False, False, True, True, False, False]


@pytest.mark.parametrize("to_boundary", [False, True])
@pytest.mark.parametrize("width", [0, 1e-7])
@pytest.mark.parametrize("others", [[], [[box(0.008, -0.01, 0.02, 0.005)]]], ids=["alone", "overlapping"])
def test_a_spike_is_no_seam(others, width, to_boundary):
    spike = [(0.005 + width, 0.01), (0.005, 0.02), (0.005, 0.01)]
    lines = as_lines([[[[(0, 0), (0.01, 0), (0.01, 0.01), *spike, (0, 0.01)]], *others]])
    index = Index(Geometries.from_lines(WGS84, lines), to_boundary=to_boundary)
    found = index.nearest(Geometries.from_points(WGS84, np.array([0.005]), np.array([0.021])))
    assert found.distance == pytest.approx([GEOD.inv(0.005, 0.02, 0.005, 0.021)[2]])
