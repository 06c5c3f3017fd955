"""geodesy:dbscan"""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geodesy_plugin.calc.algorithms.proximity import NOISE, dbscan
from ..declaring import PROXIMITY, About, Column, Tool, declare, tr, translatable
from ..reading import Source
from ..running import Job
from ..running.amounts import number_text
from ..support import INTEGER
from ..writing import Output
from ..writing.styles import ORANGE

COLUMNS = (
    Column(
        "CLUSTER_ID",
        translatable("Cluster"),
        translatable("From 1, in the order of the clusters' first rows. NULL for noise."),
        type=INTEGER,
    ),
    Column("CLUSTER_SIZE", translatable("Cluster size"), translatable("The points in that cluster."), type=INTEGER),
)
NUM_CLUSTERS = Column("NUM_CLUSTERS", translatable("Number of clusters"), translatable("Noise is not counted."))


class Clusters(Tool):
    about = About(
        "dbscan",
        translatable("Clusters by true distance"),
        PROXIMITY,
        translatable("DBSCAN, cluster, clustering, group, density, hotspot, noise, outlier, proximity, kilometer"),
        translatable(
            "Groups points that lie close together, by DBSCAN with true distances. A core point has enough points "
            "within the distance. Core points within the distance of each other form a cluster, and any other point "
            "joins the nearest core point within the distance, or else is noise."
        ),
        translatable("with 100 km and a size of 5, the world's airports form 210 clusters."),
        COLUMNS,
        (NUM_CLUSTERS,),
    )

    def parameters(self) -> list[declare.Parameter]:
        size_hint = tr("How many points a core point has within the distance, itself included.")
        size = declare.count("MIN_SIZE", tr("Minimum cluster size"), size_hint, 1)
        size.setDefaultValue(5)
        star_hint = tr("Clusters then hold only core points.")
        return [
            declare.input_points(tr("Points")),
            declare.distance("EPS", tr("Distance"), tr("Between neighbours. The limit is included."), needed=True),
            declare.units(),
            size,
            declare.advanced(declare.flag("DBSCAN*", tr("Treat border points as noise (DBSCAN*)"), star_hint)),
            *declare.earth_model(),
            declare.output(tr("Clusters"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ellipsoid = given.ellipsoid(source.frame.ellipsoid)
        eps = given.positive_number("EPS", may_be_zero=True) * given.unit.metres
        min_size = given.whole_number("MIN_SIZE", 1)
        kind = source.dimensions.added_to(QgsWkbTypes.Type.Point)
        output = Output.extending(job, source, COLUMNS, kind, repeats=source.may_be_multipoint, style=_by_cluster)

        job.stage(0, 0.3)
        batches = list(source.points())
        places = [np.where(batch.usable, [batch.vertices.lon, batch.vertices.lat], np.nan) for batch in batches]
        lon, lat = np.hstack([np.empty((2, 0)), *places])
        job.stage(0.3, 0.6)
        cluster = dbscan(ellipsoid, lon, lat, eps, min_size, with_borders=not given.flag("DBSCAN*"))
        sizes = np.bincount(cluster[cluster != NOISE])
        number, size = np.where(cluster == NOISE, np.nan, cluster + 1), np.append(sizes, np.nan)[cluster]

        job.stage(0.6, 1)
        for batch in batches:
            rows = np.arange(len(batch))
            answers = {"CLUSTER_ID": number[output.rows + rows], "CLUSTER_SIZE": size[output.rows + rows]}
            output.write_features(batch, rows, answers, batch.geometries(rows))
            job.advance(output.rows / len(cluster))
        job.give_number("NUM_CLUSTERS", len(sizes))
        answer = tr(
            "Clusters: {clusters}. Points in them: {members} of {total}.",
            clusters=number_text(len(sizes), 0),
            members=number_text(sizes.sum(), 0),
            total=number_text(len(cluster), 0),
        )
        job.log.answer(answer)


def _by_cluster(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Give each cluster a colour, by an expression that serves any number of them. Noise is small and grey."""
    field = QgsExpression.quotedColumnRef(names["CLUSTER_ID"])
    member = QgsMarkerSymbol.createSimple({"color": ORANGE, "size": "2.4", "outline_color": "white"})
    # Steps of the golden angle keep hues apart, and those that come close differ in brightness.
    colour = f"color_hsv(({field} * 137.508) % 360, 85, 95 - 20 * (to_int({field}) % 3))"
    fill = QgsSymbolLayer.Property.PropertyFillColor
    member.symbolLayer(0).setDataDefinedProperty(fill, QgsProperty.fromExpression(colour))
    noise = QgsMarkerSymbol.createSimple({"color": "#999999", "size": "1.2", "outline_style": "no"})
    categories = [
        QgsRendererCategory(1, member, tr("In a cluster, each with its own colour")),
        QgsRendererCategory(0, noise, tr("Noise")),
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(f"if({field} > 0, 1, 0)", categories))
