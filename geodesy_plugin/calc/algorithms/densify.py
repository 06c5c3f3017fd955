"""Lines and polygons with the vertices that make them follow their true paths on a map."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geometry import EdgeTolerance, Geometries, Shapes
from ..paths import Geodesic, Path
from .drawing import DEFAULT_MAX_LENGTH, BuiltGeometries, Canvas
from .make_valid import make_valid

_USUAL_TOLERANCE = 1.0  # metres: edges that were meant as drawn then mean the same if they are read as geodesics


def edge_tolerance(path: Path, max_length: float, max_deviation: float | None = None) -> EdgeTolerance:
    """How closely geometries must be read in order to be densified."""
    within = max_deviation / 2 if max_deviation else None
    return EdgeTolerance(within or _USUAL_TOLERANCE, max_length, keeps_area=True, path=path, curves=within)


def densify(
    geometries: Geometries,
    canvas: Canvas,
    max_length: float = DEFAULT_MAX_LENGTH,
    max_deviation: float | None = None,
    *,
    path: Path | None = None,
    split: bool = True,
    source: Shapes | None = None,
) -> Iterator[BuiltGeometries]:
    """Draw lines and polygons, valid and cut at the map's edge, in blocks of bounded size. Points are left out.

    `source` is what they were read from: it gives Z and M, and puts their own vertices back exactly.
    """
    path = path or Geodesic(geometries.ellipsoid)
    builder = canvas.builder(path, max_length, max_deviation, split, source=source)
    # On another map, parts that were cut for this one are joined, which is no fault of theirs.
    suspects = np.arange(geometries.count) if canvas.is_own else make_valid(path.ellipsoid, geometries.lines)[1]
    for built in builder.connect(geometries.lines, geometries.count):
        if built.repaired:
            built.repaired &= set(np.intersect1d(suspects, built.rows[list(map(bool, built.geometries))]).tolist())
        yield built
