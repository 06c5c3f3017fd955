import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.algorithms.intersections import solver
from geodesy_toolbox.geodesy_plugin.calc.algorithms.intersections.extended import extended_crossings
from geodesy_toolbox.geodesy_plugin.calc.algorithms.intersections.lines import line_intersections
from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import SPHERE, WGS84, Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.geometry.densify import Legs
from geodesy_toolbox.geodesy_plugin.calc.geometry.lines import Lines, Vertices
from geodesy_toolbox.geodesy_plugin.calc.geometry.segments import LONGEST_ARC
from geodesy_toolbox.geodesy_plugin.calc.index import box_tree
from geodesy_toolbox.geodesy_plugin.calc.paths import Geodesic
from support.reference import metres_between, random_places, reference_columns


def meetings_of(lines, others=None):
    return solver.Intersections.joined(list(line_intersections(WGS84, lines, others)))


def segments(start, end):
    return Lines.between(Vertices.at(*start), Vertices.at(*end))


def boxes_of(ellipsoid, lines):
    legs, ends = Legs.of(Geodesic(ellipsoid), lines), ellipsoid.position(lines.vertices.lon, lines.vertices.lat)
    return box_tree.Boxes.around_arcs(ellipsoid, ends[0::2], ends[1::2], legs.length, lines.feature)


def test_on_the_sphere_both_points_lie_along_the_cross_product_of_the_normals():
    rng, geodesic = np.random.default_rng(9), Geodesic(SPHERE)
    ends = [random_places(rng, 2000) for _ in range(4)]
    a1, a2, b1, b2 = (SPHERE.position(*each) for each in ends)
    axis = np.cross(np.cross(a1, a2), np.cross(b1, b2))
    axis *= SPHERE.semi_major / np.linalg.norm(axis, axis=1, keepdims=True)
    near, far = extended_crossings(
        geodesic, Legs.of(geodesic, segments(*ends[:2])), Legs.of(geodesic, segments(*ends[2:]))
    )
    near, far = SPHERE.position(near.lon, near.lat), SPHERE.position(far.lon, far.lat)
    axis *= np.sign(np.sum(axis * near, axis=1, keepdims=True))
    assert np.abs(near - axis).max() < 1e-4
    assert np.abs(far + axis).max() < 1e-4


@pytest.mark.parametrize("ellipsoid", [SPHERE, WGS84, Ellipsoid(6e7, 5)])
def test_boxes_hold_their_geodesics(ellipsoid):
    rng, geodesic = np.random.default_rng(10), Geodesic(ellipsoid)
    length = LONGEST_ARC * ellipsoid.polar_radius * np.minimum(1, 10 ** rng.uniform(-7, 1, 3000))
    legs = Legs(*random_places(rng, 3000), rng.uniform(0, 360, 3000), length)
    box = boxes_of(ellipsoid, segments((legs.lon, legs.lat), legs.at(geodesic, length)[:2]))
    for fraction in np.linspace(0, 1, 9):
        offset = ellipsoid.position(*legs.at(geodesic, fraction * length)[:2]) - box.centre
        assert np.all(np.abs(np.einsum("nij,nj->ni", box.axes, offset)) <= box.reach)


def test_long_parallel_lines_are_not_candidates_for_each_other():
    step = np.arange(3000) * 1e-3
    box = boxes_of(WGS84, segments((10 + step, 40 - step), (11 + step, 41 - step)))
    assert sum(len(block.query) for block in box_tree.BoxTree(box).candidates(box)) == 0


def test_the_index_loses_nothing_against_solving_every_pair():
    columns = reference_columns("routes.csv", "from_lon", "from_lat", "to_lon", "to_lat")
    lon1, lat1, lon2, lat2 = (column[::18][:2000] for column in columns)
    routes, geodesic = segments((lon1, lat1), (lon2, lat2)), Geodesic(WGS84)
    legs, (first, second) = Legs.of(geodesic, routes), np.triu_indices(2000, 1)
    # Routes with an airport in common meet there, and may be one geodesic, which the solver cannot tell.
    ends = np.array([lon1 + 1j * lat1, lon2 + 1j * lat2])
    share_airport = (ends[:, None, first] == ends[None, :, second]).any(axis=(0, 1))
    expected = set(zip(first[share_airport].tolist(), second[share_airport].tolist()))
    first, second = first[~share_airport], second[~share_airport]
    x, y = solver.solve(geodesic, legs[first], legs[second], legs.length[first] / 2, legs.length[second] / 2)
    assert not np.isnan(x).any()
    on_both = (x >= 0) & (x <= legs.length[first]) & (y >= 0) & (y <= legs.length[second])
    expected |= set(zip(first[on_both].tolist(), second[on_both].tolist()))

    found = meetings_of(routes)
    assert set(zip(found.first.tolist(), found.second.tolist())) == expected
    crossings = found[found.kind == solver.Kind.CROSS]
    assert crossings.first_distance == pytest.approx(x[on_both], abs=1e-3)


def test_small_blocks_give_the_same_meetings(monkeypatch):
    rng = np.random.default_rng(11)
    lines = Lines.of([list(zip(*random_places(rng, 6))) for _ in range(12)])
    whole = meetings_of(lines)
    monkeypatch.setattr(box_tree, "_PAIRS_AT_ONCE", 37)
    in_blocks = meetings_of(lines)
    assert len(whole) > 100
    assert metres_between(whole.lon, whole.lat, in_blocks.lon, in_blocks.lat).max() == 0
