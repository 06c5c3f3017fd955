import numpy as np
import pytest
from qgis.core import QgsExpression

from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from support.geometry import geodesic_area, rings
from support.reference import metres_between
from support.small_features import in_degrees
from support.tools import layer, run


def evaluated(text):
    expression = QgsExpression(text)
    value = expression.evaluate()
    return expression.evalErrorString() or value


@pytest.mark.parametrize(("metres", "crs"), [(50, "EPSG:3857"), (900e3, "EPSG:3857"), (50, "EPSG:4326")])
def test_a_point_gives_a_true_circle(metres, crs):
    point = f"transform(make_point(25, 70), 'EPSG:4326', '{crs}')"
    (ring,) = rings(evaluated(f"geodesic_buffer({point}, {metres}, '{crs}')"))
    lon, lat = in_degrees(ring, crs).T
    assert metres_between(lon, lat, np.full(len(lon), 25), np.full(len(lon), 70)) == pytest.approx(metres, rel=1e-7)


@pytest.mark.parametrize("metres", [-2000, 0, 30e3])
def test_it_is_the_buffer_that_the_tool_draws(metres):
    wkt = "Polygon ((179.8 -17, -179.8 -17, -179.8 -16.7, 179.8 -17))"
    buffer = evaluated(f"geodesic_buffer(geom_from_wkt('{wkt}'), {metres}, 'EPSG:4326')")
    assert buffer.asWkb() == run("buffer", INPUT=layer([wkt]), DISTANCE=metres).geometries[0].asWkb()
    assert len(rings(buffer)) == 2


def test_a_collection_gives_one_geometry():
    wkt = "GeometryCollection (Point (0.0005 0.0005), Point (1 1), Polygon ((0 0, 0.001 0, 0.001 0.001, 0 0.001, 0 0)))"
    buffer = evaluated(f"geodesic_buffer(geom_from_wkt('{wkt}'), 10, 'EPSG:4326')")
    assert geodesic_area(buffer) == pytest.approx(111.319 * 110.574 + 20 * 221.893 + 200 * np.pi, rel=1e-4)


@pytest.mark.parametrize(
    "arguments", ["make_point(1, 2), -5", "make_point(1, 2), 0", "NULL, 5", "make_point(1, 2), NULL"]
)
def test_nothing_left_is_null(arguments):
    assert not evaluated(f"geodesic_buffer({arguments}, 'EPSG:4326')")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("make_point(0, 95), 5", "is not a place"),
        ("'here', 5", "geometry is needed"),
        ("make_point(0, 0), 'far'", "far"),
    ],
)
def test_bad_input_is_an_error_that_names_it(arguments, cause):
    assert cause in evaluated(f"geodesic_buffer({arguments}, 'EPSG:4326')")


def test_a_buffer_that_fails_its_check_is_an_error_and_not_null(monkeypatch):
    monkeypatch.setattr(geos(), "faces", lambda _: [])
    text = "geodesic_buffer(geom_from_wkt('LineString (0 0, 1 1)'), 654321, 'EPSG:4326')"
    assert "failed its own check" in evaluated(text)
