"""One small run of each tool, with a known value. Each module here lists its EXAMPLES, and its LAWS."""

from dataclasses import dataclass
from typing import ClassVar

import pytest

from ..tools import layer

DEGREE = 111319.4907933  # along the equator of WGS 84
POINTS = ["Point (0 0)", "Point (1 0)"]
LINES = ["LineString (0 0, 2 0)", "LineString (1 -1, 1 1)"]


@dataclass(frozen=True)
class Example:
    """A run whose result has `rows`, the first with `value` in `field`. Without `geometries` it reads no layer."""

    suffix: ClassVar = "gpkg"

    tool: str
    geometries: list
    options: dict
    rows: int
    field: str
    value: float
    parameter: str = "INPUT"

    def layer(self, geometries=None):
        if not (count := len(geometries := geometries or self.geometries)):
            return None
        columns = {"code": ["007", 'Zoë, "x"', "c", "d"], "a": [45.0, 315.0, 0.0, 0.0], "b": [0.0] * 4}
        kind = self.geometries[0].split()[0]
        return layer(geometries, kind=kind, **{name: values[:count] for name, values in columns.items()})

    def parameters(self, source):
        """An option may be a function of the source, for a second layer or a raster that has to be made."""
        options = {name: value(source) if callable(value) else value for name, value in self.options.items()}
        return {self.parameter: source, **options} if self.geometries else options

    def check(self, result):
        assert (len(result), result.problems) == (self.rows, 0)
        assert result[self.field][0] == pytest.approx(self.value, abs=1e-3)
        assert [geometry.isNull() for geometry in result.geometries] == [self.tool == "distancematrix"] * self.rows
        for name in {"code", "input_id"}.intersection(result.names):
            assert result[name][0] == "007"


@dataclass(frozen=True)
class RasterExample:
    """A run whose result is a raster, with `value` in the cell at `place`, which is x and y in the raster's CRS."""

    suffix: ClassVar = "tif"

    tool: str
    geometries: list
    options: dict
    place: tuple
    value: float
    parameter: str = "INPUT"

    layer = Example.layer
    parameters = Example.parameters

    def check(self, result):
        assert result.problems == 0
        assert result.at(*self.place) == pytest.approx(self.value, rel=1e-7, abs=1e-3)  # Cells may be float32.
