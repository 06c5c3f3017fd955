"""geodesy:extractwithindistance"""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc import Geodesic
from ...declaring import PROXIMITY, About, Tool, declare, tr, translatable
from ...geometry import KeptGeometries
from ...reading import Source
from ...running import Job
from ...running.amounts import number_text
from ...writing import Output
from .search import Search, reference_parameters


class ExtractWithinDistance(Tool):
    about = About(
        "extractwithindistance",
        translatable("Extract within true distance"),
        PROXIMITY,
        translatable("extract, filter, within, near, radius, by location, point in polygon, proximity, kilometer"),
        translatable(
            "Copies the features that lie within a true distance of another layer, or of one place. "
            "The distance runs along the surface, between the nearest points of two features."
        ),
        translatable("(179.5 0) is within 112 km of (-179.5 0), across the antimeridian."),
    )

    def parameters(self) -> list[declare.Parameter]:
        hint = tr("In any CRS. A multipart feature counts as one.")
        others_hint = tr("The features that are not within the distance, and those that cannot be used.")
        return [
            declare.layer("INPUT", tr("Input features"), hint, declare.ANY_GEOMETRY),
            *reference_parameters(with_site=True),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Within the distance"), declare.ANY_GEOMETRY),
            declare.optional_output("FAIL_OUTPUT", tr("Other features"), others_hint, declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        search = Search(job, source)
        kept = KeptGeometries(job, source, Geodesic(search.ellipsoid))
        outputs = {True: Output.extending(job, source, [], kept.type, each=0)}
        if job.arguments.is_given("FAIL_OUTPUT"):
            outputs[False] = Output.extending(job, source, [], kept.type, each=0, parameter="FAIL_OUTPUT")

        for batch in search.batches():
            batch.reject_strays(source.kind)
            is_near = search.is_near(batch)
            geometries = kept.of(batch)
            for side, output in outputs.items():
                rows = np.flatnonzero(is_near == side)
                output.write_features(batch, rows, {}, [geometries[row] for row in rows.tolist()])
        near, total = (number_text(count, 0) for count in (outputs[True].rows, search.features))
        job.log.answer(tr("Features within the distance: {near} of {total}.", near=near, total=total))
