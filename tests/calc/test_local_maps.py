import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc.ellipsoid import WGS84
from geodesy_toolbox.geodesy_plugin.calc.geometry import Lines
from geodesy_toolbox.geodesy_plugin.calc.geometry.local_maps import LocalMaps
from geodesy_toolbox.geodesy_plugin.calc.geometry.tangent_plane import TangentPlanes

DISC = (np.linspace(0, 1, 11)[:, None] * np.exp(1j * np.linspace(0, 2 * np.pi, 48))).ravel()


def test_any_cubic_is_missed_by_less_than_the_error_that_is_stated():
    count = 400
    planes = TangentPlanes.at(WGS84, np.zeros(count), 0)
    weights = np.random.default_rng(0).normal(0, 1e-4, (4, count, 1, 2)) @ [1, 1j]

    def cubic(point):
        return point + sum(weights[power] * point**power * point.conj() ** (3 - power) for power in range(4))

    def project(lon, lat):
        x, y = planes.flatten(np.zeros(len(lon), dtype=int), lon, lat)
        drawn = cubic((x + 1j * y).reshape(count, -1)).ravel()
        return drawn.real, drawn.imag

    maps = LocalMaps.fitted(planes, np.ones(count), project)
    drawn = maps.draw(Lines.of([np.column_stack([DISC.real, DISC.imag])] * count)).vertices
    missed = np.abs((drawn.x + 1j * drawn.y).reshape(count, -1) - cubic(DISC)).max(axis=1)
    assert 0.15 < (missed / maps.error).max() <= 1


@pytest.mark.parametrize(("lon", "lat"), [(179.9999, 10), (0, 89.9995), (0, 90)])
def test_a_map_of_degrees_is_no_quadratic_at_its_edge(lon, lat):
    maps = LocalMaps.fitted(TangentPlanes.at(WGS84, [lon, 5], [lat, 50]), np.full(2, 20.0), lambda *place: place)
    assert maps.error[0] == np.inf
    assert maps.error[1] < 1e-6
