"""From a batch of features to their buffers on the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.algorithms.buffer import Tolerances, Zones, discs, gives_a_disc
from ....geodesy_plugin.calc.algorithms.buffer.faces import buffer_rings
from ....geodesy_plugin.calc.algorithms.buffer.small_features import small_buffers
from ....geodesy_plugin.calc.algorithms.buffer.tolerances import DRAWING, READING
from ....geodesy_plugin.calc.algorithms.drawing import BuiltGeometries, Canvas
from ....geodesy_plugin.calc.algorithms.make_valid import make_valid
from ....geodesy_plugin.calc.geometry import OPEN, Lines, outline
from ....geodesy_plugin.calc.geometry.densify import check_vertex_count
from ....geodesy_plugin.calc.support.arrays import Floats, Ints, slices_within, sum_by
from ...declaring import tr
from ...reading import EdgeTolerance, GeometryBatch

_VERTICES_AT_ONCE = 100_000
_SMALL_VERTICES_AT_ONCE = 300_000
_COST_OF_A_VERTEX = 4  # About so many vertices of the offset curve are made for each one of the input.
_SHARE_BEFORE_DRAWING = 0.8


def edge_tolerance(tolerances: Tolerances) -> EdgeTolerance:
    """How closely to read curves and drawn edges, for features that share their tolerances."""
    within = READING * tolerances.deviation[0]
    return EdgeTolerance(within, curves=within)


class Buffers:
    def __init__(self, batch: GeometryBatch, tolerances: Tolerances, path: Geodesic, output_map: Canvas) -> None:
        self._batch, self._tolerances, self._path, self._map = batch, tolerances, path, output_map
        points = replace(Lines.between(batch.points, batch.points), feature=batch.point_feature).flat()
        lines = batch.lines.flat().with_features(points)
        self._lines = lines[(lines.role != OPEN) | (tolerances.distance[lines.feature] > 0)]

    def blocks(self) -> Iterator[BuiltGeometries]:
        batch, lines = self._batch, self._lines
        given = _vertex_counts(lines, len(batch))
        forecast = np.where(given > 0, self._tolerances.forecast(self._path.ellipsoid, lines), 0)
        check_vertex_count(forecast)
        costs = forecast + _COST_OF_A_VERTEX * given
        for part in slices_within(costs, _SMALL_VERTICES_AT_ONCE):
            rows = np.arange(part.start, part.stop)
            small = small_buffers(lines.of_features(rows), self._tolerances[rows], self._path, self._map)
            buffers = [small.get(row) for row in range(len(rows))]
            costs[rows[list(small)]] = 0
            for block in slices_within(costs[part], _VERTICES_AT_ONCE):
                yield self._completed(rows[block], buffers[block])

    def _completed(self, rows: Ints, small: list[bytes | None]) -> BuiltGeometries:
        """The rows' buffers: those that the short way gave, and the others by the long way."""
        batch = self._batch
        built = BuiltGeometries(rows, [buffer or b"" for buffer in small])
        is_left = np.array(list(map(bool, small)))
        if len(rest := np.flatnonzero([buffer is None for buffer in small])):
            rings = self._rings(self._lines.of_features(rows[rest]), self._tolerances[rows[rest]], self._progress(rows))
            is_left[rest[rings.feature]] = True
            drawn = self._built(rings, rows[rest])
            built.faults = drawn.faults
            for row, geometry in zip(rest.tolist(), drawn.geometries):
                built.geometries[row] = geometry
        gone = rows[batch.usable[rows] & ~is_left]
        batch.report(gone, tr("nothing is left at this distance, so there is no geometry"), still_used=True)
        return built

    def _rings(self, lines: Lines, tolerances: Tolerances, advance: Callable[[float], None]) -> Lines:
        path, stays = self._path, tolerances.distance[lines.feature] == 0
        is_disc = gives_a_disc(path.ellipsoid, lines, tolerances)
        rings = lines[stays].with_features(discs(path, lines[is_disc], tolerances))
        lines = lines[~stays & ~is_disc]
        if not len(lines):
            return rings
        rows = np.unique(lines.feature)
        lines = lines.of_features(rows)
        tolerances = tolerances[rows]
        # A buffer swallows the edges that run through a polygon, but shrinking would open them up.
        shrinks = tolerances.distance[lines.feature] < 0
        edges = lines[~shrinks].with_features(outline(path.ellipsoid, make_valid(path.ellipsoid, lines[shrinks])[0]))
        others = buffer_rings(Zones(path, edges, lines[lines.role != OPEN], tolerances), advance)
        return rings.with_features(replace(others, feature=rows[others.feature]))

    def _built(self, rings: Lines, rows: Ints) -> BuiltGeometries:
        """Build the rows' geometries, in classes of deviation within a factor of two, since a builder has only one."""
        built = BuiltGeometries(rows, [b""] * len(rows))
        sizes = _vertex_counts(rings, len(rows))
        deviation = self._drawable(rings, rows)
        classes = np.floor(np.log2(deviation))
        for each in np.unique(classes[sizes > 0]):
            builder = self._map.builder(self._path, max_deviation=deviation[classes == each].min())
            for part in builder.generate(np.where(classes == each, sizes, 0), rings.of_features):
                built.faults += [(rows[faulty], cause) for faulty, cause in part.faults]
                for row, geometry in zip(part.rows.tolist(), part.geometries):
                    built.geometries[row] = geometry or built.geometries[row]
        return built

    def _drawable(self, rings: Lines, rows: Ints) -> Floats:
        """The deviation to draw each row with, as far as the CRS allows."""
        starts = rings.vertices[rings.firsts]
        noise = np.zeros(len(rows))
        np.fmax.at(noise, rings.feature, self._map.noise(starts.lon, starts.lat))
        wanted = DRAWING * self._tolerances.deviation[rows]
        remark = tr("the output CRS is not exact enough for this deviation, which was raised")
        self._batch.report(rows[noise > wanted], remark, still_used=True)
        return np.maximum(wanted, noise)

    def _progress(self, rows: Ints) -> Callable[[float], None]:
        size = _SHARE_BEFORE_DRAWING * len(rows)
        return lambda share: self._batch.advance((rows[0] + share * size) / len(self._batch))


def _vertex_counts(lines: Lines, count: int) -> Floats:
    return sum_by(lines.feature, np.diff(lines.offsets), count)
