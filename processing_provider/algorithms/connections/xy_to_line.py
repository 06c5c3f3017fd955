"""geodesy:xytoline"""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import InputError, Points
from ...crs import Frame, no_way_to_the_datum
from ...declaring import DRAWING, About, Tool, declare, tr, translatable
from ...declaring.common_columns import COURSE
from ...reading import Batch, Source, values
from ...running import Job
from ...running.compass import Compass
from .lines import Connections

_X, _Y = "lon|lng|long|longitude|x", "lat|latitude|y"
_START, _END = "from|start|src|source|orig|origin|o|1", "to|end|dst|dest|destination|target|d|2"


class XyToLine(Tool):
    about = About(
        "xytoline",
        translatable("Lines from coordinates"),
        DRAWING,
        translatable(
            "xy to line, route, flight path, origin, destination, great circle, rhumb, date line, dateline, table, "
            "pacific"
        ),
        translatable(
            "Draws the true path between the two positions in each row of a table. "
            "The start is in two fields, or else is the row's point."
        ),
        translatable("a table with the fields from_lon, from_lat, to_lon and to_lat becomes a map of flight routes."),
        COURSE,
    )

    def parameters(self) -> list[declare.Parameter]:
        start = tr("Numbers, or degrees as text such as 45 30 15 N. With neither start field, the point is used.")
        end = tr("Numbers, or degrees as text such as 45 30 15 N.")
        return [
            declare.layer("INPUT", tr("Table or points"), tr("One row for each line."), declare.TABLE),
            declare.field("FROM_X_FIELD", tr("Start x field"), start, suggest=_names(_START, _X), in_tables=_X),
            declare.field("FROM_Y_FIELD", tr("Start y field"), start, suggest=_names(_START, _Y), in_tables=_Y),
            declare.field("TO_X_FIELD", tr("End x field"), end, optional=False, suggest=_names(_END, _X)),
            declare.field("TO_Y_FIELD", tr("End y field"), end, optional=False, suggest=_names(_END, _Y)),
            declare.coordinate_crs(),
            declare.path_method(),
            declare.units(),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Lines"), declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        field_frame = Frame(given.crs("CRS"))
        from_fields = given.is_set("FROM_X_FIELD") or given.is_set("FROM_Y_FIELD")
        if not from_fields and source.kind == QgsWkbTypes.GeometryType.NullGeometry:
            raise InputError(
                "'{layer}' has no points to start from. Choose the start's columns in {x} and {y}.",
                layer=source.name,
                x=given.label("FROM_X_FIELD"),
                y=given.label("FROM_Y_FIELD"),
            )
        frame = field_frame if from_fields else source.frame
        starts = _positions(job, source, field_frame, "FROM") if from_fields else None
        ends = _positions(job, source, field_frame, "TO")
        shift = job.shift(field_frame, frame)
        repeats = not from_fields and source.may_be_multipoint
        output = Connections(job, frame, given.ellipsoid(frame.ellipsoid), Compass(job, frame), source, repeats=repeats)

        def write(batch: Batch, start: Points) -> None:
            end = ends(batch)
            end = Points.at(*shift(end.lon, end.lat))
            batch.reject(np.isnan(end.lon), no_way_to_the_datum())
            output.write(batch, start, end)

        if starts:
            for batch in source.rows():
                write(batch, starts(batch))
        else:
            for points in source.points():
                write(points, Points.at(points.vertices.lon, points.vertices.lat))


def _names(end: str, axis: str) -> str:
    """The pattern of field names such as to_lon, lon_to and lon2."""
    return f"({end})[_ ]?({axis})|({axis})[_ ]?({end})"


def _positions(job: Job, source: Source, frame: Frame, prefix: str) -> Callable[[Batch], Points]:
    names = [f"{prefix}_{axis}_FIELD" for axis in "XY"]
    xs, ys = (values.required_field_values(job, source, *each) for each in zip(names, values.coordinate_parsers(frame)))
    all_small = True

    def positions(batch: Batch) -> Points:
        nonlocal all_small
        x, y = xs(batch), ys(batch)
        all_small &= not np.any((np.abs(x) > 180) | (np.abs(y) > 90))
        return Points.at(*values.located(batch, frame, x, y))

    def warn_of_degrees() -> None:
        if all_small and source.problems.any_usable and not frame.crs.isGeographic():
            x, y = map(job.arguments.text, names)
            job.log.warn(tr("'{x}' and '{y}' look like degrees, but the CRS is projected. Check the CRS.", x=x, y=y))

    job.at_end.callback(warn_of_degrees)
    return positions
