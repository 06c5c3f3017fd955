"""geodesy:countwithindistance"""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsGradientColorRamp,
    QgsGraduatedSymbolRenderer,
    QgsRendererRange,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....geodesy_plugin.calc import Geodesic
from ...declaring import PROXIMITY, About, Column, Tool, declare, tr, translatable
from ...geometry import KeptGeometries
from ...reading import Source
from ...running import Job
from ...running.amounts import number_text
from ...support import INTEGER
from ...writing import Output
from .search import Search, reference_parameters

COUNT = Column("count", translatable("Count"), translatable("Of reference features within the distance."), type=INTEGER)
SUM = Column("sum", translatable("Sum"), translatable("Of their weights. Only with a weight field."))


class CountWithinDistance(Tool):
    about = About(
        "countwithindistance",
        translatable("Count within true distance"),
        PROXIMITY,
        translatable("count, sum, within, near, radius, density, catchment, points in polygon, proximity, kilometer"),
        translatable(
            "Counts the features of another layer within a true distance of each feature, and can sum one of their "
            "fields. The distance runs along the surface, between the nearest points of two features."
        ),
        translatable("with a distance of 50 km and the population as weight, each airport gets the people near it."),
        (COUNT, SUM),
    )

    def parameters(self) -> list[declare.Parameter]:
        hint = tr("In any CRS. A multipart feature counts as one.")
        weight_hint = tr("A number of the reference features, which is summed.")
        return [
            declare.layer("INPUT", tr("Input features"), hint, declare.ANY_GEOMETRY),
            *reference_parameters(with_site=False),
            declare.field("WEIGHT_FIELD", tr("Weight field"), weight_hint, of="REFERENCE"),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Counted"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        search = Search(job, source)
        kept = KeptGeometries(job, source, Geodesic(search.ellipsoid))
        columns = [COUNT, SUM] if job.arguments.is_set("WEIGHT_FIELD") else [COUNT]
        near = most = 0
        output = Output.extending(
            job, source, columns, kept.type, style=lambda layer, names: _by_count(layer, names["count"], most)
        )

        for batch in search.batches():
            batch.reject_strays(source.kind)
            geometries = kept.of(batch)
            count, weight = search.tally(batch)
            output.write_features(batch, np.arange(len(batch)), {"count": count, "sum": weight}, geometries)
            near, most = near + int(np.count_nonzero(count)), max(most, int(count.max()))
        answer = tr(
            "Features with any within the distance: {near} of {total}. The highest count is {most}.",
            near=number_text(near, 0),
            total=number_text(search.features, 0),
            most=number_text(most, 0),
        )
        job.log.answer(answer)


def _by_count(layer: QgsVectorLayer, field: str, most: int) -> None:
    """Draw higher counts darker, in at most six classes that grow by one factor, and 0 in grey."""
    if QgsSymbol.defaultSymbol(kind := layer.geometryType()) is None:  # a layer of mixed kinds
        return
    factor = 2 if most < 2**6 else 3 if most < 3**6 else 10
    lows = [0, *(low for low in (factor**power for power in range(6)) if low <= most)]
    highs = [*(low - 1 for low in lows[1:]), most]
    ramp, ranges = QgsGradientColorRamp(QColor("#f6d645"), QColor("#8c1d18")), []
    for step, (low, high) in enumerate(zip(lows, highs)):
        symbol = QgsSymbol.defaultSymbol(kind)
        symbol.setColor(ramp.color(step / (len(lows) - 1)) if low else QColor("#dddddd"))
        if kind == QgsWkbTypes.GeometryType.PolygonGeometry:
            symbol.setOpacity(0.6)
        ranges.append(QgsRendererRange(low, high, symbol, f"{low} \u2013 {high}" if high > low else str(low)))
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))
