"""Circular arcs, against circles that the tests work out from a centre and a radius."""

import numpy as np
import pytest
from qgis.core import QgsExpression, QgsGeometry

from support.geometry import parts, rings
from support.reference import GEOD, metres_between
from support.tools import layer, points, run, transformed

GRID = "EPSG:25832"
ARC = "CircularString (496000 5500000, 500000 5504000, 504000 5500000)"
CENTRE = 500_000 + 5_500_000j
SCALE = 0.9996  # of the grid on its central meridian


def xy(places):
    return np.column_stack([np.real(places), np.imag(places)])


def circular(places):
    return "CircularString (" + ", ".join(f"{x!r} {y!r}" for x, y in xy(places).tolist()) + ")"


@pytest.mark.parametrize("edges", [0, 1])
@pytest.mark.parametrize(
    ("crs", "centre", "metre"),
    [
        (GRID, CENTRE, 1),
        ("EPSG:2263", 1e6 + 2e5j, 3.28),
        ("EPSG:6933", 1e6 + 7.2e6j, 0.2),  # At 80° N a metre northwards on this map is five on the ground.
        ("EPSG:3031", 0j, 1),
        ("EPSG:4326", 180 + 70j, 1e-5),
    ],
)
def test_every_place_on_an_arc_is_within_a_millimetre_of_it(crs, centre, metre, edges):
    rng = np.random.default_rng(24)
    for radius, sweep in zip(
        metre * 10 ** rng.uniform([-1, 1, 3, 4], [1, 3, 4, 5]), rng.uniform(-6, 6, 4) * [1, 1, 1, 0.1]
    ):
        start = rng.uniform(0, 7)
        shares = np.array([0, rng.uniform(0.1, 0.9), 1, *rng.random(60)])
        places = centre + radius * np.exp(1j * (start + sweep * shares))
        arc = layer([circular(places[:3])], crs)
        result = run("nearest", INPUT=points(xy(places), crs), INPUT_2=arc, EDGES=edges)
        assert result.numbers("distance").max() <= 1e-3


def test_a_nearly_straight_arc_is_followed_as_drawn_and_not_as_a_geodesic():
    radius, angles = 2000, np.pi / 2 + np.linspace(-1e-3, 1e-3, 41)
    places = (60 - radius) * 1j + radius * np.exp(1j * angles)
    result = run("nearest", INPUT=points(xy(places)), INPUT_2=layer([circular(places[::20])]))
    assert result.numbers("distance").max() <= 1e-3


def test_the_side_of_an_arc_is_right_close_to_it():
    place = CENTRE + (4000 - 0.1 * SCALE) * np.exp(1j * np.radians(89.5))
    result = run("nearest", INPUT=points(xy([place]), GRID), INPUT_2=layer([ARC], GRID))
    assert (result["distance"], result["side"]) == ([pytest.approx(0.1, abs=1e-3)], ["right"])
    call = f"geodesic_distance(geom_from_wkt('{ARC}'), make_point({place.real}, {place.imag}), '{GRID}')"
    assert QgsExpression(call).evaluate() == pytest.approx(0.1, abs=1e-3)


def test_the_buffer_of_an_arc_keeps_its_promise():
    (outline,) = rings(run("buffer", INPUT=layer([ARC], GRID), DISTANCE=10).geometries[0])
    places = np.concatenate([outline, (outline[1:] + outline[:-1]) / 2]) @ [1, 1j] - CENTRE
    beside = places[places.imag > 0]
    assert np.abs(np.abs(np.abs(beside) - 4000) / SCALE - 10).max() <= 0.01


def test_a_circle_has_its_length_and_area():
    exact = transformed(xy(CENTRE + 500 * np.exp(2j * np.pi * np.arange(20_000) / 20_000)), GRID, "EPSG:4258")
    area, length = GEOD.polygon_area_perimeter(*exact.T.tolist())
    circle = f"CurvePolygon ({circular(CENTRE + np.array([500, -500, 500]))})"
    result = run("measure", INPUT=layer([circle], GRID))
    assert result["length"] == [pytest.approx(length, abs=3e-3)]
    assert result["area"] == [pytest.approx(area, abs=1e-3 * length)]
    assert result.geometries[0].asWkt() == QgsGeometry.fromWkt(circle).asWkt()


def test_straight_stretches_stay_true_paths_and_heights_follow_the_arc():
    wkt = "MultiCurveZ (CompoundCurveZ ((-40 50 0, 0 50 0), CircularStringZ (0 50 0, 0.01 50.01 10, 0.02 50 30)))"
    (line,) = parts(run("densify", INPUT=layer([wkt])).geometries[0])
    assert metres_between(*line[line[:, 0] <= 0][:-1, :2].T, *line[line[:, 0] <= 0][1:, :2].T).sum() == pytest.approx(
        metres_between(-40, 50, 0, 50)[0]
    )
    arc = line[line[:, 0] > 0]
    angle = np.degrees(np.arctan2(np.abs(arc[:, 1] - 50), 0.01 - arc[:, 0]))
    assert arc[:, 2] == pytest.approx(np.interp(angle, [0, 90, 180], [0, 10, 30]), abs=1e-6)


def test_neighbours_get_the_same_vertices_along_the_arc_that_they_share():
    a, m, b = "500000 5500000", "500031 5500047", "500003 5500100"
    west = f"CurvePolygon (CompoundCurve (CircularString ({a}, {m}, {b}), ({b}, 499900 5500050, {a})))"
    east = f"CurvePolygon (CompoundCurve (CircularString ({b}, {m}, {a}), ({a}, 500200 5500050, {b})))"
    one, other = ({*map(tuple, rings(each)[0])} for each in run("densify", INPUT=layer([west, east], GRID)).geometries)
    assert len(one) > 100
    assert one ^ other == {(499900, 5500050), (500200, 5500050)}


@pytest.mark.parametrize(
    "wkt",
    [
        "CircularString (0 0, 0.5 0, 1 0)",
        "CircularString (0 0, 0 0, 1 0)",
        "CompoundCurve ((0 0, 0.5 0), (0.5 0, 1 0))",
        "MultiCurve ((0 0, 0.5 0), CircularString (0.5 0, 0.6 0, 1 0))",
    ],
)
def test_curves_that_do_not_bend_are_lines(wkt):
    assert run("measure", INPUT=layer([wkt]))["length"] == [pytest.approx(111319.491, abs=1e-3)]


def test_an_arc_that_leaves_the_map_spoils_only_its_own_row():
    result = run("measure", INPUT=layer(["CircularString (0 80, 29 85, 30 80)", "CircularString (0 0, 0.5 0, 1 0)"]))
    assert result["length"] == [None, pytest.approx(111319.491, abs=1e-3)]
