"""One small run of every tool that reads a layer, with a known value that it must give."""

from math import acos, cos, degrees, radians
from typing import NamedTuple

import pytest

from .tools import layer

DEGREE = 111319.4907933  # along the equator of WGS 84
# Napier's rules, for bearings of 45° and 315° from two stations 1° apart on a sphere's equator.
FIX_ANGLE = 180 - 2 * degrees(acos(cos(radians(0.5)) * cos(radians(45))))


class Example(NamedTuple):
    tool: str
    geometries: list
    options: dict
    rows: int
    field: str
    value: float
    parameter: str = "INPUT"

    def layer(self, geometries=None):
        count = len(geometries := geometries or self.geometries)
        columns = {"code": ["007", 'Zoë, "x"', "c", "d"], "a": [45.0, 315.0, 0.0, 0.0], "b": [0.0] * 4}
        kind = self.geometries[0].split()[0]
        return layer(geometries, kind=kind, **{name: values[:count] for name, values in columns.items()})

    def parameters(self, source):
        return {self.parameter: source, **self.options}

    def check(self, result):
        assert (len(result), result.problems) == (self.rows, 0)
        assert result[self.field][0] == pytest.approx(self.value, abs=1e-3)
        assert [geometry.isNull() for geometry in result.geometries] == [self.tool == "distancematrix"] * self.rows
        for name in {"code", "input_id"}.intersection(result.names):
            assert result[name][0] == "007"


_POINTS = ["Point (0 0)", "Point (1 0)"]
_LINES = ["LineString (0 0, 2 0)", "LineString (1 -1, 1 1)"]
EXAMPLES = [
    Example("distancematrix", _POINTS, {"INPUT_FIELD": "code"}, 2, "distance", DEGREE),
    Example("destination", _POINTS, {"AZIMUTH": 90, "DISTANCE": DEGREE}, 2, "dest_lon", 1),
    Example("densify", _LINES, {}, 2, "a", 45),
    Example("xytoline", _POINTS, {"TO_X_FIELD": "a", "TO_Y_FIELD": "b"}, 2, "distance", 45 * DEGREE),
    Example("measure", _LINES, {}, 2, "length", 2 * DEGREE),
    Example("meridianarc", _POINTS, {"FROM_LATITUDE": -90}, 2, "arc", 10001965.729),
    Example("rangerings", _POINTS, {"RADIUS": 1000, "RINGS": 3}, 6, "radius", 1000),
    Example("intersections", _LINES, {"INPUT_FIELD": "code"}, 1, "input_dist", DEGREE),
    Example(
        "bearingintersections",
        _POINTS,
        {"AZIMUTH_FIELD": "a", "INPUT_FIELD": "code", "EARTH_MODEL": 6},
        1,
        "angle",
        FIX_ANGLE,
    ),
    Example("lookangles", _POINTS, {"SATELLITE_LON": "0"}, 2, "slant_dist", 42164170 - 6378137),
    Example("satellitecoverage", _POINTS[::-1], {}, 8, "sat_lon", 1, "SATELLITES"),
]
every_tool = pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.tool)
