"""geodesy:intersections"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ....geodesy_plugin.calc import Geodesic
from ....geodesy_plugin.calc.algorithms.intersections import (
    TOUCHING,
    end_to_end,
    extended_intersections,
    line_intersections,
)
from ....geodesy_plugin.calc.algorithms.make_valid import with_shared_vertices
from ....geodesy_plugin.calc.geometry import EdgeTolerance, Legs, Lines
from ....geodesy_plugin.calc.support import one_ahead
from ...declaring import CROSSINGS, About, Column, Tool, declare, tr, translatable
from ...declaring.common_columns import ANGLE, INPUT_DISTANCE, INPUT_ID, OTHER_DISTANCE, OTHER_ID
from ...reading import LineBatch, Named, Source
from ...reading.edges import means_edges_as_drawn
from ...running import Job
from ...storage.same_layer import is_one_layer
from ...support import BOOLEAN, INTEGER, TEXT
from .points import IntersectionPoints, no_single_crossing

DETAILS = (
    INPUT_DISTANCE,
    OTHER_DISTANCE,
    ANGLE,
    Column(
        "kind",
        translatable("Kind"),
        translatable("'cross', 'touch' at the end of a path, or 'overlap' at either end of a shared stretch."),
        type=TEXT,
    ),
    Column(
        "on_paths",
        translatable("On both paths"),
        translatable("Whether the point lies between the ends of both."),
        type=BOOLEAN,
    ),
    Column(
        "rank",
        translatable("Rank"),
        translatable("If extended: 1 for the crossing nearest to the midpoints, 2 for the one on the far side."),
        type=INTEGER,
    ),
)


class PathIntersections(Tool):
    about = About(
        "intersections",
        translatable("Geodesic path intersections"),
        CROSSINGS,
        translatable("crossing, intersect, great circle, route, cable, conflict, overlap, date line"),
        translatable(
            "Finds where lines meet on the ellipsoid, taking each segment as a geodesic. "
            "A meeting at a vertex is reported once, and a shared stretch gives its two ends."
        ),
        translatable("(-60 50, 60 50) crosses the Greenwich meridian at latitude 67.266734, not at 50."),
        (INPUT_ID, OTHER_ID, *DETAILS),
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.layer("INPUT", tr("Input lines"), tr("In any CRS. Curves are segmentised first."), declare.LINES),
            declare.id_field("INPUT_FIELD", tr("Input id field")),
            declare.layer(
                "INTERSECT",
                tr("Other lines"),
                tr("Without them, each pair of different input features is taken once."),
                declare.LINES,
                optional=True,
            ),
            declare.id_field("INTERSECT_FIELD", tr("Other id field"), "INTERSECT"),
            declare.flag(
                "EXTEND",
                tr("Extend to whole geodesics"),
                tr("Each feature stands for the geodesic through its first and last vertex. A pair gives two points."),
            ),
            declare.units(),
            declare.edges(),
            *declare.earth_model(),
            declare.output(tr("Intersections"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT", "INPUT_FIELD")
        other = Source(job, "INTERSECT", "INTERSECT_FIELD") if given.is_set("INTERSECT") else None
        frame = source.frame
        extend = given.flag("EXTEND")
        geodesic = Geodesic(given.ellipsoid(frame.ellipsoid))

        as_drawn = means_edges_as_drawn(job)
        if as_drawn and extend:
            job.log.warn(tr("Only a geodesic can be extended, so EDGES has no effect with EXTEND."))

        def read(layer: Source, stage: float) -> tuple[Named, Lines]:
            job.stage(stage, stage + 0.05)
            batches = layer.lines(frame, EdgeTolerance(within=np.inf) if extend else EdgeTolerance())
            return _read_lines(batches, geodesic, extend=extend)

        ids, lines = read(source, 0)
        other_ids, others = read(other, 0.05) if other else (ids, None)
        if others is not None and is_one_layer(job, "INPUT", "INTERSECT") and _share_a_line(lines, others):
            doubt = tr(
                "Both layers are the same, so lines also meet themselves, and pairs are found twice. "
                "To avoid that, leave {parameter} empty.",
                parameter=given.label("INTERSECT"),
            )
            job.log.warn(doubt)
        pairs = len(ids) * len(other_ids) if other else len(ids) * (len(ids) - 1) // 2
        columns = [source.id_column(INPUT_ID), (other or source).id_column(OTHER_ID), *DETAILS]
        output = IntersectionPoints(job, frame, columns, ids, other_ids, rows=2 * pairs if extend else 0)

        job.stage(0.1, 1)
        if extend:
            for found, on_paths, on_one_geodesic in extended_intersections(geodesic, lines, others):
                output.leave_out(*on_one_geodesic, no_single_crossing())
                output.write(found, on_paths=on_paths, rank=np.tile([1, 2], len(found) // 2))
            return
        if as_drawn:
            lines, others = _share_vertices(geodesic, lines, others)
        for intersections in one_ahead(line_intersections(geodesic.ellipsoid, lines, others)):
            count = len(intersections)
            output.write(intersections, on_paths=np.full(count, True), rank=np.full(count, np.nan))


def _share_a_line(lines: Lines, others: Lines) -> bool:
    """Whether a line is in both. Two selections of one layer need share none."""

    def each_as_bytes(some: Lines) -> set[bytes]:
        places = np.column_stack([some.vertices.lon, some.vertices.lat])
        return {places[start:stop].tobytes() for start, stop in zip(some.offsets, some.offsets[1:])}

    return not each_as_bytes(lines).isdisjoint(each_as_bytes(others))


def _share_vertices(geodesic: Geodesic, lines: Lines, others: Lines | None) -> tuple[Lines, Lines | None]:
    """Give lines that coincide the same vertices. Along one parallel they would cross at every other one."""
    reach = 1.5 * EdgeTolerance.within
    if others is None:
        return with_shared_vertices(geodesic, lines, lines, reach), None
    return with_shared_vertices(geodesic, lines, others, reach), with_shared_vertices(geodesic, others, lines, reach)


def _read_lines(batches: Iterable[LineBatch], geodesic: Geodesic, *, extend: bool) -> tuple[Named, Lines]:
    """The features that have a direction, and their flat lines, which are numbered by position among those."""
    ids, groups, count = [Named(*np.empty((2, 0), dtype=object))], [Lines.of([])], 0
    cause = tr("the line ends where it starts") if extend else tr("the line has no length")
    for batch in batches:
        lines = end_to_end(batch.lines) if extend else batch.lines
        directed = lines.feature[lines.line_of_segment][Legs.of(geodesic, lines).length > TOUCHING]
        batch.reject(~np.isin(np.arange(len(batch)), directed), cause)
        position = count + np.cumsum(batch.usable) - 1
        groups.append(replace(batch.lines.flat(), feature=position[batch.lines.feature]))
        ids.append(Named(batch.ids, batch.names)[batch.usable])
        count += len(ids[-1])
    return Named.joined(ids), Lines.joined(groups)
