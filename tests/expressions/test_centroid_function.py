"""geodesic_centroid"""

import pytest
from qgis.core import QgsExpression

from support.tools import transformed


def centroid(wkt, crs="EPSG:4326"):
    expression = QgsExpression(f"geodesic_centroid(geom_from_wkt('{wkt}'), '{crs}')")
    found = expression.evaluate()
    return expression.evalErrorString() or (tuple(found.asPoint()) if found else None)


@pytest.mark.parametrize(
    ("wkt", "expected"),
    [
        ("Polygon ((170 -10, -160 -10, -160 10, 170 10, 170 -10))", (-175, 0)),
        ("Polygon ((0 -1, 4 1, 4 -1, 0 1, 0 -1))", (2, 0)),
        ("LineString (179 0, -177 0)", (-179, 0)),
        ("Point Z (3 4 5)", (3, 4)),
    ],
)
def test_symmetrical_shapes_have_their_middles(wkt, expected):
    assert centroid(wkt) == pytest.approx(expected, abs=1e-9)


def test_the_point_is_in_the_geometrys_crs():
    (x1, y1), (x2, y2), middle = transformed([(179, 0), (-177, 0), (-179, 0)], "EPSG:4326", "EPSG:3857")
    assert centroid(f"MultiPoint ({x1} {y1}, {x2} {y2})", "EPSG:3857") == pytest.approx(middle, abs=1e-4)


@pytest.mark.parametrize("wkt", ["MultiPoint (0 0, 180 0)", "Polygon ((0 0, 1 1, 0 0, 0 0))", "Polygon EMPTY"])
def test_a_geometry_without_a_centroid_gives_null(wkt):
    assert centroid(wkt) is None


def test_coordinates_that_are_no_place_give_an_error():
    assert "is not a place" in centroid("Point (500000 5500000)")
