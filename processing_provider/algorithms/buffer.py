"""geodesy:buffer"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsProcessingParameters, QgsWkbTypes

from ...geodesy_plugin.calc import Ellipsoid, InputError
from ...geodesy_plugin.calc.algorithms.buffer import (
    LEAST_DEVIATION,
    LEAST_DISTANCE,
    Buffers,
    Union,
    buffer,
    check_size,
    edge_tolerance,
    safe_size,
)
from ...geodesy_plugin.calc.geometry import read_geometries
from ...geodesy_plugin.calc.support import Floats, advance, checkpoint
from ..declaring import PROXIMITY, About, Tool, declare, tr, translatable
from ..geometry import OutputMap
from ..reading import GeometryBatch, Source, values
from ..reading.edges import means_edges_as_drawn
from ..running import Job
from ..writing import Output, styles

# Metres. Edges are followed for no greater distance, to 1 cm, and for no smaller one, which would swell large features.
_MOST_FOLLOWED, _LEAST_FOLLOWED = 200.0, 0.5


class Buffer(Tool):
    about = About(
        "buffer",
        translatable("Geodesic buffer"),
        PROXIMITY,
        translatable(
            "buffer, zone, corridor, grow, shrink, offset, territorial sea, EEZ, dissolve, date line, pole, "
            "proximity, kilometer, pacific"
        ),
        translatable(
            "Draws the area within a true distance of points, lines or polygons, in any CRS. "
            "A negative distance shrinks polygons. Buffers may cross the antimeridian and the poles."
        ),
        translatable("200 nautical miles around Iceland are one polygon, with its outline true to 370 m."),
    )

    def parameters(self) -> list[declare.Parameter]:
        distance_hint = tr("Along the surface. A negative distance shrinks polygons.")
        deviation_hint = tr(
            "The outline, as drawn straight in the output's CRS, is nowhere further than this from the true one. "
            "A thousandth of the distance when not set."
        )
        return [
            declare.layer(
                "INPUT", tr("Input layer"), tr("Points, lines or polygons, in any CRS."), declare.ANY_GEOMETRY
            ),
            declare.data_defined(declare.distance("DISTANCE", tr("Distance"), distance_hint, least=None, needed=True)),
            declare.advanced(
                declare.field("DISTANCE_FIELD", tr("Distance field"), tr("Used instead of the distance."))
            ),
            declare.units(),
            declare.flag("DISSOLVE", tr("Dissolve"), tr("Unites all buffers in one row, with the first one's fields.")),
            declare.distance("MAX_DEVIATION", tr("Maximum deviation"), deviation_hint),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Buffered"), declare.POLYGONS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ellipsoid = given.ellipsoid(source.frame.ellipsoid)
        deviation = given.length("MAX_DEVIATION")
        if deviation is not None and deviation < LEAST_DEVIATION:
            raise InputError("{parameter} must be at least a micrometre.", parameter=given.label("MAX_DEVIATION"))
        distances = values.required_row_values(job, source, "DISTANCE", values.NUMBER)
        output_map = OutputMap(job, source.frame)
        kind = QgsWkbTypes.Type.MultiPolygon
        union = Union() if given.flag("DISSOLVE") else None
        if union:
            output = Output(job, (), keep=source, geometry=kind, crs=source.frame.crs, style=styles.buffers)
            job.stage(0, 0.9)
        else:
            output = Output.extending(job, source, (), kind, style=styles.buffers)

        tolerance, least_followed = None, 0.0
        shared = _shared_distance(job)
        if deviation or shared is not None:
            _refuse_too_fine(source, ellipsoid, shared or 0, deviation)
            tolerance = edge_tolerance(ellipsoid, shared or 0, deviation)
        elif means_edges_as_drawn(job) or QgsWkbTypes.isCurvedType(source.layer.wkbType()):
            least_followed = max(_least_distance(job), _LEAST_FOLLOWED)
            tolerance = edge_tolerance(ellipsoid, least_followed)
        if any(source.dimensions):
            job.log.inform(tr("Buffers lie on the surface, so the input's Z and M are dropped."))
        shrunk, first = 0, None
        for batch in source.shapes(tolerance=tolerance):
            metres = distances(batch) * given.unit.metres
            _remark_on_distances(batch, np.abs(metres), least_followed)
            shrunk += int(np.sum(batch.usable & (metres <= -LEAST_DISTANCE)))
            blocks = _report_remarks(
                batch, buffer(batch.as_geometries(ellipsoid).flat(), metres, output_map, deviation)
            )
            if union:
                _dissolve(union, batch, blocks)
                if first is None and batch.usable.any():
                    first = batch, np.flatnonzero(batch.usable)[:1]
            else:
                output.write_built(batch, blocks, {})
        if union and first:
            output.write_features(*first, {}, [union.finish()])
        if union and shrunk > 1:
            notice = tr(
                "Each polygon was shrunk before all were dissolved, so gaps open between neighbours. "
                "To shrink only their common outline, dissolve the layer first."
            )
            job.log.inform(notice)


def _report_remarks(batch: GeometryBatch, blocks: Iterator[Buffers]) -> Iterator[Buffers]:
    for buffers in blocks:
        for rows, remark in buffers.remarks:
            batch.report(rows, tr(remark), still_used=True)
        yield buffers


def _dissolve(union: Union, batch: GeometryBatch, blocks: Iterator[Buffers]) -> None:
    for buffers in blocks:
        batch.reject_each(buffers.faults)
        union.add(buffers.geometries)
        advance(buffers.progress / len(batch))


def _remark_on_distances(batch: GeometryBatch, radius: Floats, least_followed: float) -> None:
    counts = radius >= LEAST_DISTANCE
    remark = tr("the distance is below 1 mm and counts as zero; it is in UNITS, never in degrees")
    batch.report(np.flatnonzero(batch.usable & ~counts & (radius != 0)), remark, still_used=True)
    remark = tr("the distance is too small for how closely curves and drawn edges were followed; set MAX_DEVIATION")
    batch.report(np.flatnonzero(batch.usable & counts & (radius < least_followed)), remark, still_used=True)


def _shared_distance(job: Job) -> float | None:
    """The distance of all features in metres, or None if each has its own."""
    given = job.arguments
    if given.text("DISTANCE_FIELD") or QgsProcessingParameters.isDynamic(given.parameters, "DISTANCE"):
        return None
    return given.number("DISTANCE") * given.unit.metres


def _least_distance(job: Job) -> float:
    """The least of the features' own distances in metres, which must be known before the first is read."""
    silent = job.silent()
    source = Source(silent, "INPUT")
    distances = values.required_row_values(silent, source, "DISTANCE", values.NUMBER)
    least = _MOST_FOLLOWED
    for batch in source.rows():
        job.advance(0)
        metres = np.abs(distances(batch)) * job.arguments.unit.metres
        least = metres[metres > 0].min(initial=least)
        batch.problems.any_usable = True  # The real reading says what is wrong with the rows.
    return least


def _refuse_too_fine(source: Source, ellipsoid: Ellipsoid, metres: float, deviation: float | None) -> None:
    """Refuse a deviation that is too fine for any long or detailed feature, before work on the first."""
    if source.kind == QgsWkbTypes.GeometryType.PointGeometry:
        return
    longest, most = safe_size(ellipsoid, metres, deviation)
    longest *= source.frame.radius / ellipsoid.semi_major
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.layer.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked)
    try:
        for geometry in (feature.geometry() for feature in features if feature.hasGeometry()):
            checkpoint()
            if geometry.length() > longest or geometry.constGet().nCoordinates() > most:
                try:
                    large, _ = read_geometries(source.frame, [geometry.asWkb().data()], ellipsoid=ellipsoid)
                except InputError:  # The real reading says what is wrong with the row.
                    continue
                check_size(large, metres, deviation)
    finally:
        features.close()
