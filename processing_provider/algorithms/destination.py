"""geodesy:destination"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Method, Ruler
from ...geodesy_plugin.calc.algorithms.destination import Destinations
from ...geodesy_plugin.calc.geometry import encode_points
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..declaring.common_columns import BACK_AZIMUTH
from ..geometry import OutputMap, outside_the_crs
from ..reading import Source, values
from ..running import Job
from ..running.compass import Compass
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
            declare.advanced(declare.path_method()),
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
            with np.errstate(over="ignore"):
                metres = distances(batch) * given.unit.metres
            end = Destinations(path, start, compass.to_true(batch, azimuths(batch), start.lon, start.lat), metres)
            batch.reject_each(end.faults)
            back_azimuth = compass.from_true(end.back_azimuth, end.lon, end.lat)
            results = {"dest_lon": frame.to_greenwich(end.lon), "dest_lat": end.lat, "back_az": back_azimuth}
            if as_lines:
                output.write_built(batch, end.draw(output_map, max_length, batch.shapes), results)
            else:
                x, y = output_map.from_lonlat(end.lon, end.lat)
                batch.reject(np.isnan(x), outside_the_crs())
                points = encode_points(np.column_stack([x, y, start.values]), batch.shapes.dimensions)
                output.write_features(batch, np.arange(len(batch)), results, points)
