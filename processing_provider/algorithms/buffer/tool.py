"""geodesy:buffer"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameters, QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic, InputError
from ....geodesy_plugin.calc.algorithms.buffer.tolerances import FINEST, READING, Tolerances
from ....geodesy_plugin.calc.support import Floats
from ...declaring import DRAWING, About, Tool, declare, tr, translatable
from ...geometry import OutputMap
from ...reading import EdgeTolerance, GeometryBatch, Source, values
from ...reading.edges import means_edges_as_drawn
from ...running import Job
from ...writing import Output, styles
from .buffers import Buffers, edge_tolerance
from .dissolving import Dissolved
from .preflight import refuse_too_fine, tolerance_for_least_distance


class Buffer(Tool):
    about = About(
        "buffer",
        translatable("Geodesic buffer"),
        DRAWING,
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
        if deviation is not None and deviation < FINEST:
            raise InputError("{parameter} must be at least a micrometre.", parameter=given.label("MAX_DEVIATION"))
        distances = values.required_row_values(job, source, "DISTANCE", values.NUMBER)
        path = Geodesic(ellipsoid)
        output_map = OutputMap(job, source.frame)
        kind = QgsWkbTypes.Type.MultiPolygon
        dissolved = Dissolved() if given.flag("DISSOLVE") else None
        if dissolved:
            output = Output(job, (), keep=source, geometry=kind, crs=source.frame.crs, style=styles.buffers)
            job.stage(0, 0.9)
        else:
            output = Output.extending(job, source, (), kind, style=styles.buffers)

        tolerance = None
        shared = _shared_distance(job)
        if deviation or shared is not None:
            tolerances = Tolerances.of(ellipsoid, np.array([shared or 0]), deviation)
            refuse_too_fine(source, path, tolerances)
            tolerance = edge_tolerance(tolerances)
        elif means_edges_as_drawn(job) or QgsWkbTypes.isCurvedType(source.layer.wkbType()):
            tolerance = tolerance_for_least_distance(job, ellipsoid)
        if any(source.dimensions):
            job.log.inform(tr("Buffers lie on the surface, so the input's Z and M are dropped."))
        shrunk = 0
        for batch in source.shapes(tolerance=tolerance):
            metres = distances(batch) * given.unit.metres
            tolerances = Tolerances.of(ellipsoid, metres, deviation)
            _remark_on_distances(batch, metres, tolerances, tolerance)
            shrunk += int(np.sum(batch.usable & (tolerances.distance < 0)))
            blocks = Buffers(batch, tolerances, path, output_map).blocks()
            if dissolved:
                dissolved.add(batch, blocks)
            else:
                output.write_built(batch, blocks, {})
        if dissolved:
            dissolved.write_to(output)
        if dissolved and shrunk > 1:
            notice = tr(
                "Each polygon was shrunk before all were dissolved, so gaps open between neighbours. "
                "To shrink only their common outline, dissolve the layer first."
            )
            job.log.inform(notice)


def _remark_on_distances(
    batch: GeometryBatch, metres: Floats, tolerances: Tolerances, followed: EdgeTolerance | None
) -> None:
    is_none = tolerances.distance == 0
    remark = tr("the distance is below 1 mm and counts as zero; it is in UNITS, never in degrees")
    batch.report(np.flatnonzero(batch.usable & is_none & (metres != 0)), remark, still_used=True)
    if followed:
        too_fine = batch.usable & ~is_none & (READING * tolerances.deviation < followed.within)
        remark = tr("the distance is too small for how closely curves and drawn edges were followed; set MAX_DEVIATION")
        batch.report(np.flatnonzero(too_fine), remark, still_used=True)


def _shared_distance(job: Job) -> float | None:
    """The distance of all features in metres, or None if each has its own."""
    given = job.arguments
    if given.text("DISTANCE_FIELD") or QgsProcessingParameters.isDynamic(given.parameters, "DISTANCE"):
        return None
    return given.number("DISTANCE") * given.unit.metres
