"""OUTPUT_CRS: drawn on another map, and measured as before."""

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProcessingException

from support.geometry import parts
from support.tools import points, run, transformed

PACIFIC = "EPSG:3832"  # Its edge is at 30° W.


@pytest.mark.parametrize("start, end, count", [("10N 170E", "10N 170W", 1), ("10N 40W", "10N 20W", 2)])
def test_the_cut_is_at_the_edge_of_the_output_map(start, end, count):
    result = run("route", START=start, END=end, OUTPUT_CRS=PACIFIC)
    lines = parts(result.geometries[0])
    assert (result.layer.crs().authid(), len(lines)) == (PACIFIC, count)
    middle = transformed([max(np.concatenate(lines), key=lambda vertex: vertex[1])], PACIFIC, "EPSG:4326")
    assert middle[0, 1] == pytest.approx(10.152081, abs=1e-6)


def test_measuring_stays_on_the_inputs_datum():
    how = {"INPUT": points([(400e3, 300e3)], "EPSG:27700"), "AZIMUTH": 30, "DISTANCE": 1e5}
    own, moved = run("destination", **how), run("destination", **how, OUTPUT_CRS="EPSG:4326")
    assert moved["dest_lon"] == own["dest_lon"]
    assert moved.xy == pytest.approx(transformed(own.xy, "EPSG:27700", "EPSG:4326"), abs=1e-7)
    (line,) = parts(run("destination", **how, DRAW_LINES=True, OUTPUT_CRS="EPSG:4326").geometries[0])
    assert line[-1] == pytest.approx(moved.xy[0], abs=1e-9)


@pytest.mark.parametrize("crs", [PACIFIC, "EPSG:3413", "ESRI:54009", "EPSG:4230"])
def test_a_ring_around_a_pole_and_over_both_edges(crs):
    result = run("rangerings", INPUT=points([(-100, 70)]), RADIUS=5e6, OUTPUT_CRS=crs)
    (ring,) = result.geometries
    places = transformed([(-100, 40), (179, 60), (-31, 60), (-29, 60), (80, 80), (80, 50)], "EPSG:4326", crs)
    assert [ring.contains(QgsPointXY(*place)) for place in places] == [True] * 5 + [False]
    assert (ring.isGeosValid(), result.warnings) == (True, "")


def test_another_planet_is_refused():
    with pytest.raises(QgsProcessingException, match="same planet"):
        run("route", START="0N 0E", END="0N 1E", OUTPUT_CRS="ESRI:104905")
