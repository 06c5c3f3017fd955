"""geodesy:countwithindistance"""

from __future__ import annotations

import numpy as np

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
        output = Output.extending(job, source, columns, kept.type)

        near = most = 0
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
