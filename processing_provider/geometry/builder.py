"""From paths on the figure to geometries on a map: cut at its edge, valid, and only where its CRS works."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ...geodesy_plugin.calc.intersections.noding import with_knots
from ...geodesy_plugin.calc.paths import Geodesic, Path
from ...geodesy_plugin.calc.shapes.antimeridian import (
    ALMOST_THE_POLE,
    cut_at_edge,
    may_reach_edge,
    run_on,
    split_at_jumps,
    with_steps_along_poles,
)
from ...geodesy_plugin.calc.shapes.densify import Legs, check_vertex_count, densify, parts_needed, vertex_counts
from ...geodesy_plugin.calc.shapes.deviation import limit_deviation
from ...geodesy_plugin.calc.shapes.enclosure import with_covers
from ...geodesy_plugin.calc.shapes.lines import NEW, OPEN, Lines
from ...geodesy_plugin.calc.shapes.winding import Windings, is_plain
from ...geodesy_plugin.calc.support.arrays import Bools, Floats, Ints, slices_within
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..support.wkb import FLAT, Shapes, encode_multipart, from_wkb
from .make_valid import closed_regions
from .map_checks import crosses_a_tear, is_inside_out
from .polygonize import filled

_VERTICES_AT_ONCE = 100_000
_COST_OF_DEVIATION = 3  # Checking a segment takes about as long as drawing this many vertices.
_SAME_VERTEX = 1e-4  # radii of the body: more than a projection's round trip, less than a move across the map


def outside_the_crs() -> str:
    return tr("the result leaves the area where the output CRS works")


def encloses_nothing() -> str:
    return tr("the polygon's edges enclose nothing once they follow the true paths")


@dataclass
class Drawn:
    """A geometry for each of some rows, or none and a fault."""

    rows: Ints
    geometries: list[bytes]
    faults: list[tuple[Ints, str]] = field(default_factory=list)
    mended: set[int] = field(default_factory=set)

    @property
    def progress(self) -> int:
        """How many rows have been drawn so far."""
        return int(self.rows[-1]) + 1


@dataclass(frozen=True)
class Canvas:
    """`source` holds the input vertices, which are put back exactly, and says whether there are Z and M."""

    frame: Frame
    path: Path
    max_length: float = np.inf
    max_deviation: float | None = None
    split: bool = True
    oriented: bool = False
    source: Shapes | None = None
    carry: Callable[[Lines], Lines] | None = None  # into `frame`, for lines that are made in another

    def connect(self, lines: Lines, count: int) -> Iterator[Drawn]:
        """Draw the true paths between the vertices of lines that belong to `count` rows."""
        length = Legs.of(self.path, lines).length
        sizes = vertex_counts(lines, parts_needed(length, self.max_length), count)
        check_vertex_count(sizes)
        if self.max_deviation is not None:
            usual_length = np.sqrt(8 * self.max_deviation * self.frame.figure.semi_major)
            sizes = _COST_OF_DEVIATION * np.maximum(
                sizes, vertex_counts(lines, parts_needed(length, usual_length), count)
            )

        return self._in_slices(sizes, lambda rows: densify(self.path, lines.of_owners(rows), self.max_length))

    def generate(self, sizes: Floats, make: Callable[[Ints], Lines]) -> Iterator[Drawn]:
        """Draw what `make` gives for the rows whose number of vertices, in `sizes`, is not 0."""
        check_vertex_count(sizes)
        return self._in_slices(sizes, make)

    def _in_slices(self, sizes: Floats, make: Callable[[Ints], Lines]) -> Iterator[Drawn]:
        for part in slices_within(sizes, _VERTICES_AT_ONCE):
            drawn = Drawn(np.arange(part.start, part.stop), [b""] * (part.stop - part.start))
            wanted = np.flatnonzero(sizes[part])
            if len(wanted):
                lines = with_covers(self.path, make(drawn.rows[wanted]), oriented=self.oriented)
                self._draw(self._carried(replace(lines, owner=wanted[lines.owner]), drawn), drawn)
            missing = drawn.rows[wanted[[not drawn.geometries[row] for row in wanted.tolist()]]]
            for rows, _ in drawn.faults:
                missing = np.setdiff1d(missing, rows)
            drawn.faults.append((missing, encloses_nothing()))
            yield drawn

    def _carried(self, lines: Lines, drawn: Drawn) -> Lines:
        if self.carry is None:
            return lines
        lines = self.carry(lines)
        lost = lines.of_same_owner(np.isnan(np.add.reduceat(lines.vertices.lon, lines.firsts)))
        drawn.faults.append((drawn.rows[np.unique(lines.owner[lost])], outside_the_crs()))
        return lines[~lost]

    def _draw(self, lines: Lines, drawn: Drawn) -> None:
        """Each feature goes the simplest way that suits it."""
        if not self.frame.edge.breaks:
            self._draw_whole(lines, drawn)
            return
        if not self.split and self.frame.edge.period:
            lines = self._draw_running_on(lines, drawn)
        near_edge = lines.of_same_owner(may_reach_edge(lines)) | _needs_closing(lines)
        self._draw_whole(lines[~near_edge], drawn)
        self._draw_cut(lines[near_edge], drawn)

    def _draw_whole(self, lines: Lines, drawn: Drawn) -> None:
        self._place(self._refined(lines), drawn)

    def _draw_running_on(self, lines: Lines, drawn: Drawn) -> Lines:
        """Return what is left: a polygon around a pole has no end to run on to, so it is cut all the same."""
        unbroken = run_on(self.path, lines)
        around_a_pole = _needs_closing(unbroken)
        self._draw_whole(unbroken[~around_a_pole], drawn)
        return lines[around_a_pole]

    def _draw_cut(self, lines: Lines, drawn: Drawn) -> None:
        lines = self._refined(split_at_jumps(cut_at_edge(self.path, lines)))
        left_open = _needs_closing(lines)
        self._place(lines[~left_open], drawn)
        if left_open.any():
            self._draw_closed_along_edge(lines[left_open], drawn)

    def _draw_closed_along_edge(self, rings: Lines, drawn: Drawn) -> None:
        closed, tangled = closed_regions(self.path, rings)
        drawn.mended.update(drawn.rows[tangled].tolist())
        self._draw_whole(densify(self.path, closed, self.max_length), drawn)

    def _refined(self, lines: Lines) -> Lines:
        return (
            lines if self.max_deviation is None else limit_deviation(self.path, lines, self.frame, self.max_deviation)
        )

    def _place(self, lines: Lines, drawn: Drawn) -> None:
        if self.frame.has_outline:
            lines = with_steps_along_poles(lines)
        on_map = self._on_map(lines, drawn)
        self._encode(on_map, drawn)
        polygons = np.unique(on_map.owner[on_map.role != OPEN]).tolist()
        if invalid := [row for row in polygons if not from_wkb(drawn.geometries[row]).isGeosValid()]:
            self._mend(lines[np.isin(lines.owner, invalid)], drawn)

    def _mend(self, rings: Lines, drawn: Drawn) -> None:
        for row in np.unique(rings.owner).tolist():
            drawn.geometries[row] = b""
            drawn.mended.add(drawn.rows[row])
        on_map = self._on_map(with_knots(self.path, rings) if isinstance(self.path, Geodesic) else rings, drawn)
        if len(on_map):
            edges = replace(on_map, role=np.full(len(on_map), OPEN))
            self._encode(filled(Windings.on_plane(on_map), edges)[0], drawn)

    def _on_map(self, lines: Lines, drawn: Drawn) -> Lines:
        """The features that the map can show, with x and y in place of longitude and latitude."""
        x, y = self._coordinates(lines)
        faulty = np.isnan(lines.sum_of_segments(lines.steps(x)))
        if not self.frame.degrees_per_unit:
            faulty |= crosses_a_tear(self.frame, self.path, lines, x, y)
            if not self.frame.edge.breaks:
                faulty |= is_inside_out(self.frame, lines, x, y)
        drawn.faults.append((drawn.rows[np.unique(lines.owner[faulty])], outside_the_crs()))
        return replace(lines, vertices=replace(lines.vertices, lon=x, lat=y))[~lines.of_same_owner(faulty)]

    def _encode(self, on_map: Lines, drawn: Drawn) -> None:
        coordinates = np.column_stack([on_map.vertices.lon, on_map.vertices.lat, on_map.vertices.values])
        dimensions = self.source.dimensions if self.source else FLAT
        for row, wkb in encode_multipart(Shapes(coordinates, on_map.offsets, on_map.owner, on_map.role, dimensions)):
            drawn.geometries[row] = wkb

    def _coordinates(self, lines: Lines) -> tuple[Floats, Floats]:
        vertices = lines.vertices
        x, y = self.frame.place(vertices.lon, vertices.lat)
        # Mercator has no poles, but a polygon around one can be drawn to well beyond any view.
        beyond = np.flatnonzero(np.isnan(x) & (np.abs(vertices.lat) == 90))
        if len(beyond) and self.frame.edge.period:
            beyond = beyond[lines.role[lines.line_of_vertex[beyond]] != OPEN]
            x[beyond], y[beyond] = self.frame.place(
                vertices.lon[beyond], np.copysign(ALMOST_THE_POLE, vertices.lat[beyond])
            )
        if self.source:
            kept = np.flatnonzero(vertices.source != NEW)
            given_x, given_y = self.source.coordinates[vertices.source[kept], :2].T
            unmoved = np.hypot(given_x - x[kept], given_y - y[kept]) < _SAME_VERTEX * self.frame.radius
            if self.frame.degrees_per_unit:  # Data that was cut before often lies a rounding error outside the map.
                unmoved &= (np.abs(vertices.lon[kept]) != 180) & (np.abs(vertices.lat[kept]) != 90)
            x[kept[unmoved]], y[kept[unmoved]] = given_x[unmoved], given_y[unmoved]
        return x, y


def _needs_closing(lines: Lines) -> Bools:
    return lines.of_same_owner(~is_plain(lines))
