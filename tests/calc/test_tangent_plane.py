"""The bound for small features, against pyproj."""

import numpy as np
import pytest
from pyproj import Geod

from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import SPHERE, WGS84, Ellipsoid
from geodesy_toolbox.geodesy_plugin.calc.geometry import Lines
from geodesy_toolbox.geodesy_plugin.calc.geometry.tangent_plane import TangentPlanes, plane_error

COUNT = 2000
EVERY = np.arange(COUNT)


@pytest.mark.parametrize("ellipsoid", [WGS84, SPHERE, Ellipsoid(6e7, 50)], ids=["WGS 84", "sphere", "flat giant"])
@pytest.mark.parametrize("reach", [300, 5e3, 3e5])
def test_distances_and_edges_keep_their_shares_of_the_bound(ellipsoid, reach):
    rng, geod = np.random.default_rng(1), Geod(a=ellipsoid.semi_major, f=ellipsoid.flattening)
    lon, lat = rng.uniform(-180, 180, COUNT), rng.uniform(-90, 90, COUNT)
    lon[:20], lat[10:30] = 180, np.repeat([90, -90], 10)
    planes = TangentPlanes.at(ellipsoid, lon, lat)
    ends = [geod.fwd(lon, lat, rng.uniform(0, 360, COUNT), reach * rng.random(COUNT) ** 0.2)[:2] for _ in range(2)]
    azimuth, _, length = geod.inv(*ends[0], *ends[1])
    share = rng.random(COUNT)
    between = geod.fwd(*ends[0], azimuth, share * length)[:2]
    start, end, on_edge = ([1, 1j] @ np.array(planes.flatten(EVERY, *each)) for each in (*ends, between))

    bound = plane_error(ellipsoid, reach)
    assert bound / 30 < np.abs(np.abs(end - start) - length).max() <= bound / 2
    assert np.abs(start + share * (end - start) - on_edge).max() <= bound / 4
    assert geod.inv(*planes.lift(EVERY, start.real, start.imag), *ends[0])[2].max() < 1e-14 * ellipsoid.semi_major


def test_the_far_side_of_the_globe_is_out_of_reach():
    lines = Lines.of([[(0, 0), (0.001, 0)], [(0, 0), (180, 0)]])
    _, flat, reach = TangentPlanes.of(WGS84, lines, 3)
    assert flat.vertices.x == pytest.approx([0, 111.319491, 0, 0], abs=1e-6)
    assert (plane_error(WGS84, reach) < 1e-6).tolist() == [True, False, True]
