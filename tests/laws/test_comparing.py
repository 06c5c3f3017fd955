"""The laws' own tools: a comparison that missed a fault, or a change that changed nothing, would pass every law."""

import pytest

from support.laws import POLYGON
from support.laws.answers import differences
from support.laws.changes import CHANGES
from support.laws.scenes import REGIONS, scenes
from support.tools import Log, Result, layer, polygon


def squares(*sides, length=100.0):
    x, y = REGIONS["town"].centre
    shapes = [side and polygon([(x, y), (x + side, y), (x + side, y + side), (x, y + side)]) for side in sides]
    return Result(layer(shapes, REGIONS["town"].crs, "Polygon", length=[length] * len(sides)), 0, Log())


@pytest.mark.parametrize(
    "sides, length, count",
    [
        ((20, 50.01), 100.0, 0),
        ((50, 20), 100.002, 4),
        ((50.2, 20), 100.0, 2),
        ((50, None), 100.0, 2),
        ((50, 20, 20), 100.0, 1),
    ],
)
def test_a_wrong_number_shape_or_count_is_a_difference(sides, length, count):
    assert len(differences(squares(50, 20), squares(*sides, length=length), REGIONS["town"])) == count


@pytest.mark.parametrize("change", CHANGES)
def test_each_change_alters_the_input(change):
    before, after = change(scenes(POLYGON)[0])
    assert before.wkb() != after.wkb()
