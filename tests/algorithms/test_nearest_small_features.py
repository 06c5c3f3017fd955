"""A town's features take the short ways through the search. They must give what the long ways and pyproj give."""

import numpy as np
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextScope, QgsGeometry

from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import search
from geodesy_toolbox.geodesy_plugin.calc.geometry import closest_point
from geodesy_toolbox.processing_provider.expressions import shortcuts
from support import brute_force
from support.reference import GEOD
from support.tools import layer, lines, points, polygon, run, transformed

TOWNS = [
    ("EPSG:25832", 9.9, 53.5),
    ("EPSG:2154", 2.3, 48.9),
    ("EPSG:3857", 25, 70),
    ("EPSG:6933", 25, 70),
    ("EPSG:3035", -21.9, 64.1),
    ("EPSG:3031", 0, -90),
    ("EPSG:4326", 0, 90),
    ("EPSG:4326", 180, -17),
]
# With a slit of 2 mm, whose sides nearly touch.
PARCEL = np.array([0, 20, 20 + 12j, 10.002 + 12j, 10.002 + 2j, 10 + 2j, 10 + 12j, 12j, 0])


class Town:
    """Features in longitude and latitude as their layers hold them, after the way through the map."""

    def __init__(self, crs, lon, lat):
        rng = np.random.default_rng(25)
        self.crs, self._centre = crs, (lon, lat)

        def scattered(count):
            return rng.uniform(-120, 120, (count, 2)) @ np.array([[1], [1j]])

        def turned(shape):
            return np.exp(2j * np.pi * rng.random(shape))

        self.streets = self._placed(scattered(6) + np.cumsum(rng.uniform(5, 60, (6, 4)) * turned((6, 4)), axis=1))
        self.parcels = self._placed(scattered(8) + PARCEL * turned((8, 1)))
        self.addresses = self._placed(scattered(10))

    def _placed(self, offsets):
        centre = (np.full(offsets.size, float(each)) for each in self._centre)
        places = GEOD.fwd(*centre, np.degrees(np.angle(offsets)).ravel(), np.abs(offsets).ravel())[:2]
        return transformed(np.column_stack(places), "EPSG:4326", self.crs).reshape(*offsets.shape, 2)

    def layer(self, shapes):
        if shapes is self.addresses:
            return points(shapes[:, 0], self.crs)
        return lines(shapes, self.crs) if shapes is self.streets else layer([polygon(x[:-1]) for x in shapes], self.crs)

    def distances(self, origins, targets):
        in_degrees = ([[transformed(x, self.crs, "EPSG:4326")] for x in each] for each in (origins, targets))
        return brute_force.distances(*in_degrees)


@pytest.mark.parametrize("place", TOWNS)
def test_the_nearest_streets_are_those_of_the_long_way_and_of_pyproj(place, monkeypatch):
    town = Town(*place)
    for origins in (town.addresses, town.parcels):
        parameters = {"INPUT": town.layer(origins), "INPUT_2": town.layer(town.streets), "NEIGHBORS": 2}
        short = run("nearest", **parameters)
        expected = np.sort(town.distances(origins, town.streets), axis=1)[:, :2].ravel()
        assert short.numbers("distance") == pytest.approx(expected, abs=1e-6, rel=0)
        with monkeypatch.context() as patch:
            patch.setattr(search, "_MOST_NODES_FOR_A_BALL", 0)
            patch.setattr(closest_point, "_LONGEST_CHORD", 0)
            long = run("nearest", **parameters)
        assert (short["near_id"], short["side"]) == (long["near_id"], long["side"])
        assert short.numbers("along") == pytest.approx(long.numbers("along"), abs=1e-6, rel=0, nan_ok=True)


def measured(a, b, crs):
    scope, context = QgsExpressionContextScope(), QgsExpressionContext()
    scope.setVariable("a", a)
    scope.setVariable("b", b)
    context.appendScope(scope)
    expression = QgsExpression(f"geodesic_distance(@a, @b, '{crs}')")
    value = expression.evaluate(context)
    return expression.evalErrorString() or value


@pytest.mark.parametrize("place", TOWNS)
def test_the_expression_gives_the_distances_of_pyproj(place):
    town = Town(*place)
    addresses = [each.geometry() for each in town.layer(town.addresses).getFeatures()][:4]
    for shapes in (town.streets, town.parcels):
        others = [each.geometry() for each in town.layer(shapes).getFeatures()]
        found = [[measured(other, address, town.crs) for other in others] for address in addresses]
        assert np.array(found) == pytest.approx(town.distances(town.addresses[:4], shapes), abs=1e-6, rel=0)


@pytest.mark.parametrize(
    ("point", "other", "crs"),
    [
        ("Point (0.002 0.002)", "Polygon ((0 0, 0.01 0, 0.01 0.01, 0 0.01, 0 0))", "EPSG:4326"),
        ("Point (3 2)", "Polygon ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 8 1, 8 8, 1 1))", "EPSG:3857"),
        (
            "Point (3 2)",
            "MultiPolygon (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 8 1, 8 8, 1 1)), ((2 1, 4 1, 3 4, 2 1)))",
            "EPSG:3857",
        ),
        ("PointZ (5 0.00001 7)", "MultiLineStringZ ((0 9 1, 9 9 1), (0 0 1, 0 0 1, 9 0 1))", "EPSG:3857"),
        ("Point (0 40.05)", "Polygon ((-180 40, 180 40, 180 40.1, -180 40.1, -180 40))", "EPSG:4326"),
        ("Point (0 89.99)", "LineString (0 90.0002, 10 89.9)", "EPSG:4326"),
        ("Point (0 95)", "LineString (0 89, 0 89.1)", "EPSG:4326"),
        ("Point (5000 0)", "LineString (5000.1 0, 5000.2 0)", "EPSG:4326"),
        ("Point (19000000 8000000)", "LineString (19000010 8000000, 19000020 8000000)", "EPSG:8857"),
        ("Point (2 50)", "LineString (2.01 50, 2.01 50.01)", "EPSG:4807"),
    ],
)
def test_awkward_geometries_get_the_answer_of_the_long_way(point, other, crs, monkeypatch):
    geometries = [QgsGeometry.fromWkt(wkt) for wkt in (point, other)]
    short = measured(*geometries, crs)
    monkeypatch.setattr(shortcuts, "_MOST_VERTICES", 0)
    assert short == pytest.approx(measured(*geometries, crs), abs=1e-7, rel=0)
