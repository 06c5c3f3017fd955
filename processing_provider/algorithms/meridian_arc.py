"""geodesy:meridianarc"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import meridian_arc
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..reading import Source, values
from ..running import Job
from ..writing import Output

COLUMNS = (
    Column(
        "arc",
        translatable("Meridian arc"),
        translatable("From the starting latitude to the point's, north positive, in the distance units."),
        Quantity.LENGTH,
    ),
)


class MeridianArc(Tool):
    about = About(
        "meridianarc",
        translatable("Meridian arc length"),
        MEASURING,
        translatable("meridian, latitude, equator, northing, meridional distance"),
        translatable("Adds the distance along the meridian from a latitude, by default the equator, to each point."),
        translatable("from the equator to the pole it is 10001965.729 m on WGS 84."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_points(tr("Input points")),
            declare.number("FROM_LATITUDE", tr("Starting latitude, in degrees"), tr("North is positive."), 0),
            declare.advanced(
                declare.field(
                    "FROM_LATITUDE_FIELD",
                    tr("Starting latitude field"),
                    tr("Used instead of the latitude. Numbers, or text such as 45 30 15 N."),
                )
            ),
            declare.units(),
            *declare.earth_model(),
            declare.output(tr("Meridian arcs"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        ellipsoid = job.arguments.ellipsoid(source.frame.ellipsoid)
        latitudes = values.required_row_values(job, source, "FROM_LATITUDE", values.LATITUDE)
        kind = source.dimensions.added_to(QgsWkbTypes.Type.Point)
        output = Output.extending(job, source, COLUMNS, kind, repeats=source.may_be_multipoint)

        for batch in source.points():
            start, rows = latitudes(batch), np.arange(len(batch))
            batch.reject(np.abs(start) > 90, tr("the starting latitude is beyond 90°"))
            arc = meridian_arc(ellipsoid, start, batch.vertices.lat)
            output.write_features(batch, rows, {"arc": arc}, batch.geometries(rows))
