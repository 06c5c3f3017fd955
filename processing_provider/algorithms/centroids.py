"""geodesy:centroids, and what geodesy:meancenter shares with it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer, QgsWkbTypes

from ...geodesy_plugin.calc.algorithms.centres import Centroids, centroid
from ...geodesy_plugin.calc.geometry import Geometries
from ...geodesy_plugin.calc.support import Bools, Floats, wrap_longitude
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..geometry import OutputMap, encloses_nothing, outside_the_crs
from ..reading import Batch, EdgeTolerance, Source
from ..reading.edges import with_hint_at_edges
from ..reading.places import with_hemispheres
from ..running import Job
from ..writing import Output
from ..writing.styles import BLUE, ORANGE

CENTRE_COLUMNS = (
    Column(
        "center_lon",
        translatable("Centre longitude"),
        translatable("In degrees from Greenwich, on the layer's datum."),
        Quantity.ANGLE,
    ),
    Column(
        "center_lat", translatable("Centre latitude"), translatable("In degrees, on the layer's datum."), Quantity.ANGLE
    ),
)


def centre_points(output_map: OutputMap, lon: Floats, lat: Floats) -> tuple[list[bytes], Bools]:
    """The points on the output's map, and which centres that map cannot show."""
    return output_map.points(wrap_longitude(lon), lat)


def centroid_dots(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    _draw_with(layer, {"name": "circle", "size": "2.2", "color": BLUE})


def centre_diamonds(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw markers that stand out among the points that they are the centres of."""
    _draw_with(layer, {"name": "diamond", "size": "4.6", "color": ORANGE})


def _draw_with(layer: QgsVectorLayer, marker: dict[str, str]) -> None:
    symbol = QgsMarkerSymbol.createSimple({**marker, "outline_color": "white", "outline_width": "0.35"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


class GeodesicCentroids(Tool):
    about = About(
        "centroids",
        translatable("Geodesic centroids"),
        MEASURING,
        translatable("centroid, centre, center, centre of mass, gravity, middle, geographic centre, antimeridian"),
        translatable(
            "Finds each feature's centre of mass as it lies on the ellipsoid, and brings that up to the surface. "
            "It is that of the area, or else of the lines, or else of the points, and may lie outside the feature."
        ),
        translatable("The box from (170 -10) to (-160 10), across the antimeridian, has its centroid at (-175 0)."),
        CENTRE_COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.layer(
                "INPUT", tr("Input features"), tr("Points, lines or polygons, in any CRS."), declare.ANY_GEOMETRY
            ),
            declare.flag(
                "ALL_PARTS",
                tr("A centroid for each part"),
                tr("Otherwise a multipart feature has one. Pieces that were cut at the antimeridian are parts too."),
            ),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Centroids"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        frame = source.frame
        ellipsoid = job.arguments.ellipsoid(frame.ellipsoid)
        by_part = job.arguments.flag("ALL_PARTS")
        output_map = OutputMap(job, frame)
        kind = QgsWkbTypes.Type.Point
        output = Output.extending(job, source, CENTRE_COLUMNS, kind, repeats=by_part, style=centroid_dots)
        count, place = 0, ""

        for batch in source.shapes(tolerance=EdgeTolerance(keeps_area=True)):
            features = batch.as_geometries(ellipsoid).flat()
            rows: Batch = batch
            if by_part:
                features, owner = features.parts(batch.shapes)
                rows = batch.spread(owner)
            found = find_centroids(job, rows, features)
            points, is_off_the_map = centre_points(output_map, found.lon, found.lat)
            rows.reject(is_off_the_map, outside_the_crs())
            lon = frame.to_greenwich(found.lon)
            output.write_features(rows, np.arange(len(rows)), {"center_lon": lon, "center_lat": found.lat}, points)
            if rows.usable.any():
                count += int(rows.usable.sum())
                place = with_hemispheres(lon[rows.usable][0], found.lat[rows.usable][0])
        if count == 1:
            job.log.answer(tr("The centroid is at {place}.", place=place))
        else:
            job.log.answer(tr("{count} centroids were found.", count=count))


def find_centroids(job: Job, batch: Batch, features: Geometries) -> Centroids:
    """The centroid of a feature for each row. Rows without one are rejected, and doubtful ones are reported."""
    found = centroid(features)
    batch.reject(found.is_balanced, tr("the feature is balanced round the Earth's centre, and so has no centroid"))
    batch.reject(np.isnan(found.lon), encloses_nothing())
    overlap = with_hint_at_edges(job, tr("the polygon crosses or overlaps itself, and what it covers is counted once"))
    batch.report(np.flatnonzero(found.is_self_crossing & batch.usable), overlap, still_used=True)
    doubt = tr("the feature is almost balanced round the Earth's centre, so a small change moves its centroid far")
    batch.report(np.flatnonzero(found.is_nearly_balanced & batch.usable), doubt, still_used=True)
    return found
