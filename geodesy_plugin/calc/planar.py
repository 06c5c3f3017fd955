"""The few calls of GEOS that the operations need: by Shapely, unless the plugin has put QGIS's own in its place."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Callable, TypeVar

from .errors import InputError
from .support.progress import checkpoint

Shape = Any  # a flat geometry, which only the `Geos` that made it can read
Result = TypeVar("Result")

_MOST_NODINGS = 20  # Three are seldom needed.


class Geos:
    """GEOS by way of Shapely 2. A call that fails raises an error, and never passes for an empty result."""

    def read(self, wkb: bytes) -> Shape:
        return self._shapely.from_wkb(wkb)

    def write(self, shape: Shape) -> bytes:
        return bytes(shape.wkb)

    def is_valid(self, shape: Shape) -> bool:
        return bool(shape.is_valid)

    def area(self, shape: Shape) -> float:
        return float(shape.area)

    def box(self, shape: Shape) -> tuple[float, ...]:
        """The least x and y, then the greatest."""
        return tuple(shape.bounds)

    def parts(self, shape: Shape) -> list[Shape]:
        return list(self._shapely.get_parts(shape))

    def point_within(self, polygon: Shape) -> tuple[float, float]:
        point = polygon.point_on_surface()
        x, y = self._shapely.get_coordinates(polygon if point.is_empty else point)[0]
        return x, y

    def faces(self, lines: Shape) -> list[Shape]:
        """The polygons into which lines divide the plane, wherever they cross.

        Where many lines nearly meet in one place, GEOS snaps them together, and does not look whether that makes new
        crossings. Its polygonizer then loses faces without a sign. So the lines are noded until nothing changes.
        """
        edges = self.union([lines])
        for _ in range(_MOST_NODINGS):
            checkpoint()
            if self._is_simple(edges) or len(self.write(again := self.union([edges]))) == len(self.write(edges)):
                return self._polygonize(edges)
            edges = again
        raise InputError("The outline could not be put together: {reason}", reason="GEOS")

    def union(self, shapes: Sequence[Shape]) -> Shape:
        return self._shapely.union_all(shapes)

    def collect(self, polygons: Sequence[Shape]) -> Shape:
        """Polygons that share no edge, as one shape."""
        return self._shapely.MultiPolygon(list(polygons))

    def difference(self, shape: Shape, other: Shape) -> Shape:
        return shape.difference(other)

    def intersection(self, shape: Shape, other: Shape) -> Shape:
        return shape.intersection(other)

    def core(self, polygon: Shape, depth: float) -> Shape | None:
        """Roughly what lies deeper within a polygon than this, if anything does."""
        core = polygon.buffer(-depth, 2)
        return None if core.is_empty else core

    def wait_for(self, work: Callable[[], Result]) -> Result:
        """Do work that may spend long in one call. The plugin waits for it in a way that Cancel can end."""
        return work()

    def _is_simple(self, lines: Shape) -> bool:
        return bool(lines.is_simple)

    def _polygonize(self, edges: Shape) -> list[Shape]:
        return list(self._shapely.polygonize([edges]).geoms)

    @cached_property
    def _shapely(self) -> Any:
        import shapely  # QGIS need not have it.

        return shapely


_chosen = [Geos()]


def geos() -> Geos:
    return _chosen[0]


def use_geos(chosen: Geos) -> None:
    _chosen[0] = chosen
