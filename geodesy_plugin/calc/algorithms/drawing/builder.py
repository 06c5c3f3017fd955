"""From paths on the ellipsoid to geometries on a map: cut at its edge, valid, and only where its CRS works."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np

from ...errors import translatable
from ...geometry.antimeridian import (
    ALMOST_THE_POLE,
    cut_at_antimeridian,
    may_reach_antimeridian,
    split_at_jumps,
    unwrap_longitudes,
    with_steps_along_poles,
)
from ...geometry.densify import check_vertex_count, densify, parts_needed, rough_lengths, vertex_counts
from ...geometry.deviation import limit_deviation
from ...geometry.enclosure import with_signed_areas
from ...geometry.lines import NEW, OPEN, Lines
from ...geometry.map_frame import MapFrame
from ...geometry.winding import Windings, is_plain
from ...geometry.wkb import FLAT, Shapes, encode_multipart
from ...paths import Geodesic, Path
from ...support.arrays import Bools, Floats, Ints, slices_within
from ..make_valid.noding import add_nodes
from ..make_valid.polygonize import filled, invalid_polygons
from ..make_valid.regions import closed_regions
from .map_checks import crosses_a_tear, is_inside_out
from .small_features import SAME_VERTEX, densified_on_map, undivided_on_map

OUTSIDE_THE_CRS = translatable("the result leaves the area where the output CRS works")
ENCLOSES_NOTHING = translatable("the polygon's edges enclose nothing on the globe; check its vertices")

_VERTICES_AT_ONCE = 100_000
_COST_OF_DEVIATION = 3  # Checking a segment takes about as long as drawing this many vertices.


@dataclass
class BuiltGeometries:
    """A geometry for each of some rows, or none and a fault."""

    rows: Ints
    geometries: list[bytes]
    faults: list[tuple[Ints, str]] = field(default_factory=list)
    repaired: set[int] = field(default_factory=set)

    @property
    def progress(self) -> int:
        """How many rows have been drawn so far."""
        return int(self.rows[-1]) + 1

    def select(self, columns: Mapping[Any, Any]) -> dict[Any, Any]:
        """These rows of each column."""
        return {key: column[self.rows] for key, column in columns.items()}


@dataclass(frozen=True)
class GeometryBuilder:
    """Builds valid geometries from paths. `source` holds Z, M and the input vertices, which are put back exactly."""

    frame: MapFrame
    path: Path
    max_length: float = np.inf
    max_deviation: float | None = None
    split: bool = True
    oriented: bool = False
    source: Shapes | None = None
    carry: Callable[[Lines], Lines] | None = None  # into `frame`, for lines that are made in another

    def connect(self, lines: Lines, count: int) -> Iterator[BuiltGeometries]:
        """Draw the true paths between the vertices of lines that belong to `count` rows."""
        length = rough_lengths(self.path, lines)
        sizes = vertex_counts(lines, parts_needed(length, self.max_length), count)
        check_vertex_count(sizes)
        if self.max_deviation is not None:
            usual_length = np.sqrt(8 * self.max_deviation * self.frame.ellipsoid.semi_major)
            sizes = _COST_OF_DEVIATION * np.maximum(
                sizes, vertex_counts(lines, parts_needed(length, usual_length), count)
            )

        def dense(rows: Ints) -> Lines:
            return densify(self.path, lines.of_features(rows), self.max_length)

        for built in _empty_blocks(sizes):
            first, stop = np.searchsorted(lines.feature, [built.rows[0], built.progress])
            segments = slice(lines.offsets[first] - first, lines.offsets[stop] - stop)
            self._connect_small(lines.of_features(built.rows), length[segments], built)
            yield self._build_remaining(built, sizes, dense)

    def generate(self, sizes: Floats, make: Callable[[Ints], Lines]) -> Iterator[BuiltGeometries]:
        """Draw what `make` gives for the rows whose number of vertices, in `sizes`, is not 0."""
        check_vertex_count(sizes)
        return (self._build_remaining(built, sizes, make) for built in _empty_blocks(sizes))

    def _connect_small(self, lines: Lines, length: Floats, built: BuiltGeometries) -> None:
        """Build the small features of the input on its own map, unless they would have to be made valid."""
        if self.source and self.carry is None and isinstance(self.path, Geodesic) and not self.oriented:
            if self.max_deviation is None and np.any(lines.role == OPEN):
                undivided = undivided_on_map(self.frame, lines, length, self.source, self.max_length)
                self._encode(undivided, built)
                lines = lines[~np.isin(lines.feature, undivided.feature)]
            limits = self.max_length, self.max_deviation
            on_map = densified_on_map(self.path.ellipsoid, self.frame, lines, self.source, *limits)
            self._encode(on_map, built)
            for row in invalid_polygons(on_map):
                built.geometries[row] = b""

    def _build_remaining(self, built: BuiltGeometries, sizes: Floats, make: Callable[[Ints], Lines]) -> BuiltGeometries:
        """Build the rows that have a size, and no geometry yet."""
        wanted = np.flatnonzero((sizes[built.rows] > 0) & [not geometry for geometry in built.geometries])
        if len(wanted):
            lines = with_signed_areas(self.path, make(built.rows[wanted]), oriented=self.oriented)
            self._build(self._carry_over(replace(lines, feature=wanted[lines.feature]), built), built)
        missing = built.rows[wanted[[not built.geometries[row] for row in wanted.tolist()]]]
        for rows, _ in built.faults:
            missing = np.setdiff1d(missing, rows)
        built.faults.append((missing, ENCLOSES_NOTHING))
        return built

    def _carry_over(self, lines: Lines, built: BuiltGeometries) -> Lines:
        if self.carry is None:
            return lines
        lines = self.carry(lines)
        lost = lines.of_same_feature(np.isnan(np.add.reduceat(lines.vertices.lon, lines.firsts)))
        built.faults.append((built.rows[np.unique(lines.feature[lost])], OUTSIDE_THE_CRS))
        return lines[~lost]

    def _build(self, lines: Lines, built: BuiltGeometries) -> None:
        """Build each feature in the simplest way that suits it."""
        if not self.frame.antimeridian.breaks:
            self._build_whole(lines, built)
            return
        if not self.split and self.frame.antimeridian.period:
            lines = self._build_unwrapped(lines, built)
        near_antimeridian = lines.of_same_feature(may_reach_antimeridian(lines)) | _needs_closing(lines)
        self._build_whole(lines[~near_antimeridian], built)
        self._build_cut(lines[near_antimeridian], built)

    def _build_whole(self, lines: Lines, built: BuiltGeometries) -> None:
        self._place(self._refine(lines), built)

    def _build_unwrapped(self, lines: Lines, built: BuiltGeometries) -> Lines:
        """Build lines that run past ±180, and return the polygons around a pole, which must be cut all the same."""
        unbroken = unwrap_longitudes(self.path, lines)
        around_a_pole = _needs_closing(unbroken)
        self._build_whole(unbroken[~around_a_pole], built)
        return lines[around_a_pole]

    def _build_cut(self, lines: Lines, built: BuiltGeometries) -> None:
        lines = self._refine(split_at_jumps(cut_at_antimeridian(self.path, lines)))
        left_open = _needs_closing(lines)
        self._place(lines[~left_open], built)
        if left_open.any():
            self._build_closed_along_antimeridian(lines[left_open], built)

    def _build_closed_along_antimeridian(self, rings: Lines, built: BuiltGeometries) -> None:
        closed, self_crossing = closed_regions(self.path, rings)
        built.repaired.update(built.rows[self_crossing].tolist())
        self._build_whole(densify(self.path, closed, self.max_length), built)

    def _refine(self, lines: Lines) -> Lines:
        return (
            lines if self.max_deviation is None else limit_deviation(self.path, lines, self.frame, self.max_deviation)
        )

    def _place(self, lines: Lines, built: BuiltGeometries) -> None:
        if self.frame.has_outline:
            lines = with_steps_along_poles(lines)
        on_map = self._project(lines, built)
        self._encode(on_map, built)
        if invalid := invalid_polygons(on_map):
            self._make_valid(lines[np.isin(lines.feature, invalid)], built)

    def _make_valid(self, rings: Lines, built: BuiltGeometries) -> None:
        for row in np.unique(rings.feature).tolist():
            built.geometries[row] = b""
            built.repaired.add(built.rows[row])
        on_map = self._project(add_nodes(self.path, rings) if isinstance(self.path, Geodesic) else rings, built)
        if len(on_map):
            edges = replace(on_map, role=np.full(len(on_map), OPEN))
            self._encode(filled(Windings.on_plane(on_map), edges)[0], built)

    def _project(self, lines: Lines, built: BuiltGeometries) -> Lines:
        """The features that the map can show, in its coordinates."""
        x, y = self._coordinates(lines)
        faulty = np.isnan(lines.sum_of_segments(lines.steps(x)))
        if not self.frame.degrees_per_unit:
            faulty |= crosses_a_tear(self.frame, self.path, lines, x, y)
            if not self.frame.antimeridian.breaks:
                faulty |= is_inside_out(self.frame, lines, x, y)
        built.faults.append((built.rows[np.unique(lines.feature[faulty])], OUTSIDE_THE_CRS))
        return lines.in_plane(x, y)[~lines.of_same_feature(faulty)]

    def _encode(self, on_map: Lines, built: BuiltGeometries) -> None:
        coordinates = np.column_stack([on_map.vertices.x, on_map.vertices.y, on_map.vertices.values])
        dimensions = self.source.dimensions if self.source else FLAT
        for row, wkb in encode_multipart(Shapes(coordinates, on_map.offsets, on_map.feature, on_map.role, dimensions)):
            built.geometries[row] = wkb

    def _coordinates(self, lines: Lines) -> tuple[Floats, Floats]:
        vertices = lines.vertices
        x, y = self.frame.from_lonlat(vertices.lon, vertices.lat)
        # Mercator has no poles, but a polygon around one can be drawn to well beyond any view.
        beyond = np.flatnonzero(np.isnan(x) & (np.abs(vertices.lat) == 90))
        if len(beyond) and self.frame.antimeridian.period:
            beyond = beyond[lines.role[lines.line_of_vertex[beyond]] != OPEN]
            x[beyond], y[beyond] = self.frame.from_lonlat(
                vertices.lon[beyond], np.copysign(ALMOST_THE_POLE, vertices.lat[beyond])
            )
        if self.source:
            kept = np.flatnonzero(vertices.source != NEW)
            given_x, given_y = self.source.coordinates[vertices.source[kept], :2].T
            unmoved = np.hypot(given_x - x[kept], given_y - y[kept]) < SAME_VERTEX * self.frame.radius
            if self.frame.degrees_per_unit:  # Data that was cut before often lies a rounding error outside the map.
                unmoved &= (np.abs(vertices.lon[kept]) != 180) & (np.abs(vertices.lat[kept]) != 90)
            x[kept[unmoved]], y[kept[unmoved]] = given_x[unmoved], given_y[unmoved]
        return x, y


def _empty_blocks(sizes: Floats) -> Iterator[BuiltGeometries]:
    for part in slices_within(sizes, _VERTICES_AT_ONCE):
        yield BuiltGeometries(np.arange(part.start, part.stop), [b""] * (part.stop - part.start))


def _needs_closing(lines: Lines) -> Bools:
    return lines.of_same_feature(~is_plain(lines))
