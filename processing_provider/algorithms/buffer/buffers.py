"""From a batch of features to their buffers on the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.buffers import Margins, Zones, discs, gives_a_disc
from ....geodesy_plugin.calc.buffers.tolerances import DRAWING
from ....geodesy_plugin.calc.shapes import OPEN, Lines, outline
from ....geodesy_plugin.calc.shapes.densify import check_vertex_count
from ....geodesy_plugin.calc.support.arrays import Floats, Ints, slices_within, sum_by
from ...declaring import tr
from ...geometry import Drawn, OutputMap, untangled
from ...reading import GeometryBatch
from .rings import buffer_rings

_VERTICES_AT_ONCE = 100_000
_COST_OF_A_VERTEX = 4  # About so many vertices of the rim are made for each one of the input.
_SHARE_BEFORE_DRAWING = 0.8


class Buffers:
    def __init__(self, batch: GeometryBatch, margins: Margins, path: Geodesic, output_map: OutputMap) -> None:
        self._batch, self._margins, self._path, self._map = batch, margins, path, output_map
        points = replace(Lines.between(batch.points, batch.points), owner=batch.point_owner).flat()
        lines = batch.lines.flat().with_features(points)
        self._lines = lines[(lines.role != OPEN) | (margins.distance[lines.owner] > 0)]

    def drawing(self) -> Iterator[Drawn]:
        batch, lines = self._batch, self._lines
        given = _vertex_counts(lines, len(batch))
        forecast = np.where(given > 0, self._margins.forecast(self._path.figure, lines), 0)
        check_vertex_count(forecast)
        for part in slices_within(forecast + _COST_OF_A_VERTEX * given, _VERTICES_AT_ONCE):
            rows = np.arange(part.start, part.stop)
            rings = self._rings(lines.of_owners(rows), self._margins[rows], self._progress(part))
            gone = rows[batch.usable[rows] & (_vertex_counts(rings, len(rows)) == 0)]
            batch.report(gone, tr("nothing is left at this distance, so there is no geometry"), still_used=True)
            yield self._drawn(rings, rows)

    def _rings(self, lines: Lines, margins: Margins, advance: Callable[[float], None]) -> Lines:
        path, stays = self._path, margins.distance[lines.owner] == 0
        is_disc = gives_a_disc(path.figure, lines, margins)
        rings, lines = lines[stays].with_features(discs(path, lines[is_disc], margins)), lines[~stays & ~is_disc]
        if not len(lines):
            return rings
        rows = np.unique(lines.owner)
        lines, margins = lines.of_owners(rows), margins[rows]
        # A buffer swallows the edges that run through a polygon, but shrinking would open them up.
        shrinks = margins.distance[lines.owner] < 0
        edges = lines[~shrinks].with_features(outline(path.figure, untangled(path.figure, lines[shrinks])[0]))
        others = buffer_rings(Zones(path, edges, lines[lines.role != OPEN], margins), advance)
        return rings.with_features(replace(others, owner=rows[others.owner]))

    def _drawn(self, rings: Lines, rows: Ints) -> Drawn:
        """A canvas has one deviation, so the rows are drawn in classes that differ by no more than a factor of two."""
        drawn, sizes = Drawn(rows, [b""] * len(rows)), _vertex_counts(rings, len(rows))
        deviation = self._drawable(rings, rows)
        classes = np.floor(np.log2(deviation))
        for each in np.unique(classes[sizes > 0]):
            canvas = self._map.canvas(self._path, max_deviation=deviation[classes == each].min())
            for part in canvas.generate(np.where(classes == each, sizes, 0), rings.of_owners):
                drawn.faults += [(rows[faulty], cause) for faulty, cause in part.faults]
                for row, geometry in zip(part.rows.tolist(), part.geometries):
                    drawn.geometries[row] = geometry or drawn.geometries[row]
        return drawn

    def _drawable(self, rings: Lines, rows: Ints) -> Floats:
        """Equal-area maps give a place back a millimetre off. No number of vertices would draw more truly than that."""
        frame, starts, noise = self._map.frame, rings.vertices[rings.firsts], np.zeros(len(rows))
        once = frame.unproject(*self._map.place(starts.lon, starts.lat))
        twice = frame.unproject(*frame.project(*once))
        np.fmax.at(noise, rings.owner, 2 * self._path.inverse(*once, *twice).distance)
        wanted = DRAWING * self._margins.deviation[rows]
        remark = tr("the output CRS is not exact enough for this deviation, which was raised")
        self._batch.report(rows[noise > wanted], remark, still_used=True)
        return np.maximum(wanted, noise)

    def _progress(self, part: slice) -> Callable[[float], None]:
        size = _SHARE_BEFORE_DRAWING * (part.stop - part.start)
        return lambda share: self._batch.advance((part.start + share * size) / len(self._batch))


def _vertex_counts(lines: Lines, count: int) -> Floats:
    return sum_by(lines.owner, np.diff(lines.offsets), count)
