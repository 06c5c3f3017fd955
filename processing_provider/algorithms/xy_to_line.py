"""geodesy:xytoline"""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Method, Points, Ruler
from ...geodesy_plugin.calc.shapes import Lines, Vertices
from ...geodesy_plugin.calc.support import Floats
from ..crs import Frame, no_way_to_the_datum
from ..declaring import DRAWING, About, Tool, declare, tr, translatable
from ..declaring.common_columns import AZIMUTH, BACK_AZIMUTH, DISTANCE
from ..drawing import Canvas
from ..reading import Batch, Compass, Source, values
from ..running import Job
from ..writing import Output

COLUMNS = (DISTANCE, AZIMUTH, BACK_AZIMUTH)


class XyToLine(Tool):
    about = About(
        "xytoline",
        translatable("Lines from coordinates"),
        DRAWING,
        translatable("xy to line, route, flight path, origin, destination, great circle, rhumb, date line, table"),
        translatable(
            "Draws the true path between the two positions in each row of a table. "
            "The start is in two fields, or else is the row's point."
        ),
        translatable("a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        start = tr("Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.")
        end = tr("Numbers, or degrees as text such as 45 30 15 N.")
        return [
            declare.layer("INPUT", tr("Table or points"), tr("One row for each line."), declare.TABLE),
            declare.field("FROM_X_FIELD", tr("Start x field"), start),
            declare.field("FROM_Y_FIELD", tr("Start y field"), start),
            declare.field("TO_X_FIELD", tr("End x field"), end, optional=False),
            declare.field("TO_Y_FIELD", tr("End y field"), end, optional=False),
            declare.coordinate_crs(),
            declare.path_method(),
            declare.units(),
            declare.advanced(declare.max_length()),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Lines"), declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source, field_frame = Source(job, "INPUT"), Frame(given.crs("CRS"))
        from_fields = given.is_set("FROM_X_FIELD") or given.is_set("FROM_Y_FIELD")
        frame = field_frame if from_fields else source.frame
        ruler, max_length = Ruler(given.figure(frame.figure), Method(given.option("METHOD"))), given.max_length
        compass = Compass(job, frame)
        starts = _positions(job, source, field_frame, "FROM") if from_fields else None
        ends = _positions(job, source, field_frame, "TO")
        output = Output(
            job,
            COLUMNS,
            keep=source,
            geometry=QgsWkbTypes.Type.MultiLineString,
            crs=frame.crs,
            rows=source.count,
            repeats=not from_fields and source.may_be_multipoint,
        )

        def write(batch: Batch, start: tuple[Floats, Floats]) -> None:
            end = frame.taken_from(field_frame, *ends(batch), job.context.transformContext())
            batch.reject(np.isnan(end[0]), no_way_to_the_datum())
            lines = Lines.between(Vertices.at(*start), Vertices.at(*end))[batch.usable]
            drawing = Canvas(frame, ruler.path, max_length).connect(lines, len(batch))
            places = Points.at(*start), Points.at(*end)
            output.write_drawn(batch, drawing, compass.course(ruler.measure(*places), *places))

        if starts:
            for batch in source.rows():
                write(batch, starts(batch))
        else:
            for points in source.points():
                write(points, (points.vertices.lon, points.vertices.lat))


def _positions(job: Job, source: Source, frame: Frame, prefix: str) -> Callable[[Batch], tuple[Floats, Floats]]:
    x, y = (
        values.required_field_values(job, source, f"{prefix}_{axis}_FIELD", parse)
        for axis, parse in zip("XY", values.coordinate_parsers(frame))
    )
    return lambda batch: values.located(batch, frame, x(batch), y(batch))
