"""From planes to a map. Each *cell* of a feature's plane gets a quadratic, so no vertex needs the projection."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....geometry.densify import check_vertex_count, parts_needed
from ....geometry.lines import HOLE, SHELL, Lines, PlanarVertices
from ....geometry.local_maps import LocalMaps
from ....support.arrays import Floats, Ints, ends_group, expand, offsets_of, slices_within, starts_group, sum_by
from ...drawing import Canvas
from ..stereographic import StereographicPlanes
from ..tolerances import DRAWING, Tolerances
from .outlines import Rings
from .pieces import Complexes, Pieces

_LEAST_FOR_EDGES = 0.1  # of the deviation: with less left for their bending, edges would be too many
_VERTICES_IN_CACHE = 8000
_WIDEST = 0.002  # in the plane, which is 25 km on the Earth. The map's scale must be about even within a cell.
_WIDTHS = (0.5, 0.2, 0.08, 0.03)  # tried in turn, in units at which a cubic term would take the whole deviation


@dataclass(frozen=True)
class _Cells:
    planes: StereographicPlanes
    feature: Ints
    centre: Complexes
    reach: Floats

    @classmethod
    def holding(cls, planes: StereographicPlanes, spans: Pieces, width: Floats) -> tuple[_Cells, Ints]:
        """Discs that hold the spans which start in one square of a grid, and the cell of each span."""
        start, feature = spans.foot + spans.offset, spans.feature
        square = np.round(start / width[feature])
        order = np.lexsort((square.real, square.imag, feature))
        begins = starts_group(feature[order], square[order])
        firsts, cell = np.flatnonzero(begins), np.empty(len(order), dtype=np.int64)
        cell[order] = np.cumsum(begins) - 1
        low, high = (each[:, order] for each in spans.boxes())
        low, high = np.minimum.reduceat(low, firsts, axis=1), np.maximum.reduceat(high, firsts, axis=1)
        centre = (low[0] + high[0] + 1j * (low[1] + high[1])) / 2
        reach = np.maximum(np.hypot(*(high - low)) / 2, np.abs(spans.offset[order[firsts]]) / 100)
        return cls(planes, feature[order[firsts]], centre, reach), cell

    def lift(self, plane: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return self.planes.lift(self.feature[plane], self.centre.real[plane] + x, self.centre.imag[plane] + y)


def draw_rings(rings: Rings, planes: StereographicPlanes, tolerances: Tolerances, canvas: Canvas) -> Lines:
    """The rings on the map, for the features that it shows in one piece and evenly enough. Holes are not placed."""
    unit = np.cbrt(tolerances.deviation * planes.ellipsoid.semi_major**2) * planes.least_scale
    drawn = Lines.of([]).in_plane(np.empty(0), np.empty(0))
    for share in _WIDTHS:
        if not len(rings.spans):
            break
        width = share * np.minimum(unit, _WIDEST / _WIDTHS[0])
        some, may_improve = _draw_in_cells(rings, planes, tolerances, canvas, width)
        drawn = drawn.with_features(some) if len(drawn) else some
        rings = rings.select(np.isin(rings.feature, may_improve))
    return drawn


def _draw_in_cells(
    rings: Rings, planes: StereographicPlanes, tolerances: Tolerances, canvas: Canvas, width: Floats
) -> tuple[Lines, Ints]:
    """The features that cells of these widths can draw, and those of the others that narrower cells might."""
    rings = rings.divide(parts_needed(rings.spans.length, width[rings.spans.feature]).astype(np.int64))
    cells, cell = _Cells.holding(planes, rings.spans, width)
    maps = LocalMaps.fitted(cells, cells.reach, canvas.project)
    deviation = tolerances.deviation[cells.feature]
    noise = canvas.noise(*planes.lift(cells.feature, cells.centre.real, cells.centre.imag))
    begins = starts_group(cells.feature)  # An edge may end in the next cell, so a feature's worst one counts.
    error = np.maximum.reduceat(maps.error, np.flatnonzero(begins))[np.cumsum(begins) - 1]
    for_edges = (DRAWING * deviation - noise) * planes.least_scale - error
    misses = ~(for_edges > _LEAST_FOR_EDGES * deviation * planes.least_scale)
    is_torn = ~np.isfinite(maps.error) & (width[cells.feature] < _WIDEST / 4)
    failed, hopeless = cells.feature[misses], cells.feature[is_torn | ~(noise < DRAWING * deviation / 2)]
    if len(failed):
        cell, rings = cell[~np.isin(rings.spans.feature, failed)], rings.select(~np.isin(rings.feature, failed))

    # A chord stays within the sector of its arc, where no other part of the outline can be, so no edges cross.
    spans = rings.spans
    by_turn = parts_needed(spans.turn, 2 * np.pi / tolerances.circle_edges(planes.ellipsoid)[spans.feature])
    edges = np.maximum(by_turn, np.ceil(spans.length * np.sqrt(maps.bend[cell] / for_edges[cell]))).astype(np.int64)
    check_vertex_count(sum_by(spans.feature, edges, 0))
    drawn = _trace(replace(rings, spans=replace(spans, foot=spans.foot - cells.centre[cell])), edges, maps, cell)

    # A ring may go round a point that the map cannot show, between its cells. It is then drawn inside out.
    is_anticlockwise = rings.is_shell == (tolerances.distance[rings.feature] > 0)
    is_anticlockwise ^= maps.mirrors[cell[starts_group(rings.ring)]]
    is_wide = np.bincount(cells.feature)[rings.feature] > 1
    wide = drawn[is_wide]
    is_turned = (wide.planar_areas(wide.vertices.x, wide.vertices.y) > 0) != is_anticlockwise[is_wide]
    return drawn[~np.isin(drawn.feature, wide.feature[is_turned])], np.setdiff1d(failed, hopeless)


def _trace(rings: Rings, edges: Ints, maps: LocalMaps, cell: Ints) -> Lines:
    """Draw each span with so many edges. Its foot counts from the centre of its cell."""
    spans, sizes = rings.spans, edges + ends_group(rings.ring)
    turn, step, starts = spans.turn / edges, spans.step / edges, offsets_of(sizes)
    x, y = np.empty((2, starts[-1]))
    for part in slices_within(sizes, _VERTICES_IN_CACHE):
        span, count = expand(sizes[part])
        span += part.start
        place = spans.foot[span] + count * step[span] + spans.offset[span] * np.exp(1j * (count * turn[span]))
        place, rows = maps.draw_points(cell[part], sizes[part], place), slice(starts[part.start], starts[part.stop])
        x[rows], y[rows] = place.real, place.imag
    offsets = starts[np.append(np.flatnonzero(starts_group(rings.ring)), len(spans))]
    x[offsets[1:] - 1], y[offsets[1:] - 1] = x[offsets[:-1]], y[offsets[:-1]]
    return Lines(PlanarVertices.at(x, y), offsets, rings.feature, np.where(rings.is_shell, SHELL, HOLE))
