"""geodesy:destination"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Arrival, Method, Ruler
from ...geodesy_plugin.calc.algorithms.drawing import BuiltGeometries, GeometryBuilder
from ...geodesy_plugin.calc.geometry import Legs, parts_needed, trace
from ...geodesy_plugin.calc.support import wrap_azimuth
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..declaring.common_columns import BACK_AZIMUTH
from ..geometry import OutputMap, outside_the_crs
from ..reading import PointBatch, Source, values
from ..running import Job
from ..running.compass import Compass
from ..support import encode_points
from ..writing import Output

COLUMNS = (
    Column(
        "dest_lon",
        translatable("Destination longitude"),
        translatable("In degrees from Greenwich, on the layer's datum."),
        Quantity.ANGLE,
    ),
    Column(
        "dest_lat",
        translatable("Destination latitude"),
        translatable("In degrees, on the layer's datum."),
        Quantity.ANGLE,
    ),
    BACK_AZIMUTH,
)

_FARTHEST = 1e12  # metres: beyond this, a number no longer holds its millimetres


class Destination(Tool):
    about = About(
        "destination",
        translatable("Destination points"),
        MEASURING,
        translatable(
            "bearing, azimuth, course, heading, direct, project, offset, dead reckoning, waypoint, great circle, "
            "rhumb, loxodrome, nautical, magnetic, compass, declination"
        ),
        translatable("Finds where you end up from each point, after a distance along an azimuth. Z and M are kept."),
        translatable("1000 km from (-117 33) at azimuth 90, the geodesic ends at (-106.335956 32.543517)."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_points(tr("Start points")),
            declare.data_defined(declare.azimuth("AZIMUTH", tr("Azimuth"), tr("Clockwise from north."), needed=True)),
            declare.field(
                "AZIMUTH_FIELD",
                tr("Azimuth field"),
                tr("Used instead of the azimuth. Numbers, or text such as N 45°30' E."),
            ),
            declare.data_defined(
                declare.distance(
                    "DISTANCE", tr("Distance"), tr("A negative one goes backwards."), least=None, needed=True
                )
            ),
            declare.field("DISTANCE_FIELD", tr("Distance field"), tr("Used instead of the distance.")),
            declare.units(),
            declare.path_method(),
            declare.flag("DRAW_LINES", tr("Draw lines"), tr("Gives each row its path instead of its end point.")),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(is_input=True),
            *declare.earth_model(),
            declare.output(tr("Destinations"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        frame = source.frame
        as_lines = given.flag("DRAW_LINES")
        max_length = given.max_length
        path = Ruler(given.ellipsoid(frame.ellipsoid), Method(given.option("METHOD"))).path
        compass = Compass(job, frame)
        output_map = OutputMap(job, frame)
        azimuths = values.required_row_values(job, source, "AZIMUTH", compass.parse)
        distances = values.required_row_values(job, source, "DISTANCE", values.NUMBER)
        kind = QgsWkbTypes.Type.MultiLineString if as_lines else QgsWkbTypes.Type.Point
        output = Output.extending(
            job, source, COLUMNS, source.dimensions.added_to(kind), repeats=source.may_be_multipoint
        )

        for batch in source.points():
            start = batch.vertices
            distance = distances(batch)
            too_far = np.abs(distance) > _FARTHEST / given.unit.metres
            batch.reject(too_far, tr("the distance is too large"))
            distance[too_far] = np.nan
            azimuth = compass.to_true(batch, azimuths(batch), start.lon, start.lat)
            legs = Legs(start.lon, start.lat, wrap_azimuth(azimuth), distance * given.unit.metres)
            end = legs.at(path, legs.length)
            batch.reject(np.isnan(end.lat), tr("the rhumb line reaches a pole, where it ends"))
            back_azimuth = compass.from_true(end.back_azimuth(legs.length), end.lon, end.lat)
            results = {"dest_lon": frame.to_greenwich(end.lon), "dest_lat": end.lat, "back_az": back_azimuth}
            if as_lines:
                builder = output_map.builder(path, max_length, source=batch.shapes)
                output.write_built(batch, _lines(builder, batch, legs, end), results)
            else:
                x, y = output_map.from_lonlat(end.lon, end.lat)
                batch.reject(np.isnan(x), outside_the_crs())
                points = encode_points(np.column_stack([x, y, start.values]), batch.shapes.dimensions)
                output.write_features(batch, np.arange(len(batch)), results, points)


def _lines(builder: GeometryBuilder, batch: PointBatch, legs: Legs, end: Arrival) -> Iterator[BuiltGeometries]:
    step = np.minimum(builder.max_length, builder.path.longest_step(legs.lat, end.lat, legs.azimuth))
    parts = parts_needed(legs.length, step)
    sizes = np.where(batch.usable, parts + 1, 0)
    return builder.generate(sizes, lambda rows: trace(builder.path, batch.vertices[rows], legs[rows], parts[rows]))
