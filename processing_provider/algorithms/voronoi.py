"""geodesy:voronoi"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExtent, QgsWkbTypes

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.algorithms.voronoi import LEAST_LENGTH, Cells, draw_extent, extent_around, voronoi
from ...geodesy_plugin.calc.geometry import Geometries
from ...geodesy_plugin.calc.support import Ints, as_objects
from ..crs import Frame
from ..declaring import PROXIMITY, About, Column, Tool, declare, tr, translatable
from ..geometry import OutputMap
from ..reading import GeometryBatch, Source
from ..reading.extents import read_extent
from ..reading.groups import Groups
from ..running import Job
from ..running.amounts import number_text
from ..support import TEXT, as_text
from ..writing import Output, styles

GROUP_ID = Column("group_id", translatable("Group"), translatable("Only with groups: whose cell it is."), type=TEXT)
SIDES = (
    Column("left_id", translatable("On the left"), translatable("For a median line: the earlier feature or group.")),
    Column("right_id", translatable("On the right"), translatable("For a median line: the later feature or group.")),
)


class Voronoi(Tool):
    about = About(
        "voronoi",
        translatable("Voronoi polygons and median lines"),
        PROXIMITY,
        translatable(
            "voronoi, thiessen, dirichlet, median line, equidistance, bisector, catchment, service area, nearest, "
            "allocation, maritime boundary, EEZ, proximity"
        ),
        translatable(
            "Gives each feature or group the area that is nearer to it than to any other, by true distances, and "
            "draws the median lines between them. The sites are the points, or the vertices of lines and polygons. "
            "The result is geometry, and no legal boundary."
        ),
        translatable("the cells of the three shores nearest to Point Nemo meet 2,688 km from each."),
        (GROUP_ID, *SIDES),
    )

    def parameters(self) -> list[declare.Parameter]:
        extent_hint = tr(
            "The area to share out. When not set, the input's extent grown by a tenth, or all that is within the "
            "maximum distance. Numbers without a CRS are in the input's."
        )
        distance_hint = tr("What is further than this from every site belongs to no cell.")
        spacing_hint = tr("Adds sites along lines and outlines, at most this far apart.")
        deviation_hint = tr(
            "A border, as drawn straight in the output's CRS, is nowhere further than this from the true one. "
            "A thousandth of the distance to the site when not set."
        )
        borders_hint = tr("A line for each pair of neighbours.")
        return [
            declare.layer(
                "INPUT", tr("Input layer"), tr("Points, lines or polygons, in any CRS."), declare.ANY_GEOMETRY
            ),
            *declare.groups(tr("Features with the same value share one cell. Without it, each has its own.")),
            declare.described(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), extent_hint),
            declare.distance("MAX_DISTANCE", tr("Maximum distance"), distance_hint),
            declare.distance("SPACING", tr("Spacing of sites"), spacing_hint),
            declare.distance("MAX_DEVIATION", tr("Maximum deviation"), deviation_hint),
            declare.units(),
            declare.advanced(declare.id_field("ID_FIELD", tr("Id field"))),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Voronoi polygons"), declare.POLYGONS),
            declare.optional_output("BORDERS", tr("Median lines"), borders_hint, declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT", "ID_FIELD")
        frame, groups = source.frame, Groups(job, source)
        ellipsoid = job.arguments.ellipsoid(frame.ellipsoid)
        spacing, distance, deviation = (_length(job, name) for name in ("SPACING", "MAX_DISTANCE", "MAX_DEVIATION"))
        output_map = OutputMap(job, frame)
        extent = _given_extent(job, frame, output_map)
        output, borders = _outputs(job, source, groups)

        job.stage(0, 0.1)
        batches = list(source.shapes())
        owner, ids = _owners(batches, groups)
        features = Geometries.joined(ellipsoid, [batch.as_geometries(ellipsoid).flat() for batch in batches])
        if features.is_empty.all():
            job.log.answer(tr("Cells: {cells}.", cells=0))
            return

        job.stage(0.1, 0.9)
        if extent is None and distance is None:
            extent = draw_extent(frame, extent_around(frame, features), output_map)
        cells = voronoi(
            features,
            output_map,
            extent,
            group=owner,
            spacing=spacing,
            max_distance=distance,
            max_deviation=deviation,
            with_borders=borders is not None,
            carry_back=None if output_map.is_own else job.silent().shift(output_map.frame, frame),
        )
        job.stage(0.9, 1)
        if groups.is_set:
            _write_groups(job, output, cells, ids)
        else:
            _write_features(job, output, cells, batches)
        drawn = number_text(sum(map(bool, cells.geometries)), 0)
        if borders:
            borders.write({"left_id": ids[cells.left], "right_id": ids[cells.right]}, cells.borders)
            lines = number_text(borders.rows, 0)
            job.log.answer(tr("Cells: {cells}. Median lines: {lines}.", cells=drawn, lines=lines))
        else:
            job.log.answer(tr("Cells: {cells}.", cells=drawn))


def _length(job: Job, name: str) -> float | None:
    metres = job.arguments.length(name)
    if metres is not None and metres < LEAST_LENGTH:
        raise InputError("{parameter} must be at least a millimetre.", parameter=job.arguments.label(name))
    return metres


def _given_extent(job: Job, frame: Frame, output_map: OutputMap) -> bytes | None:
    if (given := read_extent(job, frame.crs)) is None:
        return None
    box, crs = given
    if crs == frame.crs:
        return draw_extent(frame, box, output_map)
    own = Frame(crs)
    return draw_extent(own, box, OutputMap(job, own, output_map.frame.crs))


def _outputs(job: Job, source: Source, groups: Groups) -> tuple[Output, Output | None]:
    polygons, lines, crs = QgsWkbTypes.Type.MultiPolygon, QgsWkbTypes.Type.MultiLineString, source.frame.crs
    if groups.is_set:
        output = Output(job, [groups.column(GROUP_ID)], geometry=polygons, crs=crs, style=styles.cells)
    else:
        output = Output.extending(job, source, (), polygons, style=styles.cells)
    if not job.arguments.is_set("BORDERS"):
        return output, None
    sides = [groups.column(side) if groups.is_set else source.id_column(side) for side in SIDES]
    return output, Output(job, sides, geometry=lines, crs=crs, style=styles.median_lines, parameter="BORDERS")


def _owners(batches: list[GeometryBatch], groups: Groups) -> tuple[Ints | None, Any]:
    """Each row's group, if there are groups, and the ids of those or else of the rows."""
    if not groups.is_set:
        return None, as_objects([each for batch in batches for each in batch.ids])
    numbers = [np.empty(0, dtype=np.int64)]
    ids: dict[int, Any] = {}
    for batch in batches:
        group_id, group = groups.of(batch)
        ids.update(zip(group[batch.usable].tolist(), group_id[batch.usable]))
        numbers.append(group)
    return np.concatenate(numbers), as_objects(list(ids.values()))


def _write_groups(job: Job, output: Output, cells: Cells, ids: Any) -> None:
    problems = job.problems_of(tr("Voronoi polygons"))
    for findings, still_used in ((cells.faults, False), (cells.remarks, True)):
        for rows, cause in findings:
            problems.add(tr(cause), len(rows), map(as_text, ids[rows]), still_used=still_used)
    output.write({"group_id": ids}, cells.geometries)


def _write_features(job: Job, output: Output, cells: Cells, batches: list[GeometryBatch]) -> None:
    for batch in batches:
        first, rows = output.rows, np.arange(len(batch))
        batch.reject_each((np.isin(first + rows, owners), cause) for owners, cause in cells.faults)
        for owners, remark in cells.remarks:
            batch.report(rows[np.isin(first + rows, owners)], tr(remark), still_used=True)
        output.write_features(batch, rows, {}, cells.geometries[first : first + len(batch)])
        job.advance(output.rows / len(cells.geometries))
