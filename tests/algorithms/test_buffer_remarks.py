"""What the buffer says of its own result."""

import numpy as np
import pytest

from support.geometry import rings
from support.reference import metres_between
from support.tools import layer, lines, polygon, run

SQUARES = [polygon([(x, 0), (x + 0.01, 0), (x + 0.01, 0.01), (x, 0.01)]) for x in (0, 0.01)]
PARALLEL = [(0, 60), (0.1, 60)]


def test_drawn_edges_are_followed_for_the_least_of_the_features_own_distances():
    result = run("buffer", INPUT=lines([PARALLEL] * 3, d=[5000.0, None, 2.0]), DISTANCE_FIELD="d", EDGES=1)
    (ring,) = rings(result.geometries[2])
    lon, lat = np.vstack([ring, (ring[1:] + ring[:-1]) / 2]).T
    assert metres_between(lon, lat, lon.clip(0, 0.1), np.full(len(lon), 60)) == pytest.approx(2, abs=0.002)
    assert result.problems == 1
    assert "MAX_DEVIATION" not in result.warnings


def test_a_distance_too_small_for_that_is_said():
    source = lines([[(0, 60), (0.001, 60)]], d=[0.01])
    assert "set MAX_DEVIATION" in run("buffer", INPUT=source, DISTANCE_FIELD="d", EDGES=1).warnings
    assert not run("buffer", INPUT=source, DISTANCE_FIELD="d").warnings


def test_a_distance_that_was_meant_in_degrees_is_said_to_count_as_zero():
    assert "never in degrees" in run("buffer", INPUT=layer(SQUARES), DISTANCE=0.0005).warnings
    assert not run("buffer", INPUT=layer(SQUARES), DISTANCE=0).warnings


@pytest.mark.parametrize(("count", "distance", "is_said"), [(2, -10, True), (1, -10, False), (2, 10, False)])
def test_neighbours_that_shrink_apart_are_said_to(count, distance, is_said):
    result = run("buffer", INPUT=layer(SQUARES[:count]), DISTANCE=distance, DISSOLVE=True)
    assert any("gaps open" in each for each in result.log.infos) == is_said


@pytest.mark.parametrize(("wkt", "is_said"), [("PointZ (1 2 3)", True), ("Point (1 2)", False)])
def test_heights_are_said_to_be_dropped(wkt, is_said):
    assert any("Z and M" in each for each in run("buffer", INPUT=layer([wkt]), DISTANCE=5).log.infos) == is_said
