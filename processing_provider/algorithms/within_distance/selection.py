"""geodesy:selectwithindistance"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterVectorLayer,
    QgsVectorLayer,
)

from ....geodesy_plugin.calc import InputError
from ...declaring import PROXIMITY, About, Tool, declare, tr, translatable
from ...reading import Source
from ...running import Job
from ...running.amounts import number_text
from .search import Search, reference_parameters

# By METHOD: the new selection, from the features that are near and those that were selected.
_METHODS = (
    lambda near, selected: near,
    lambda near, selected: selected | near,
    lambda near, selected: selected & near,
    lambda near, selected: selected - near,
)


class SelectWithinDistance(Tool):
    about = About(
        "selectwithindistance",
        translatable("Select within true distance"),
        PROXIMITY,
        translatable("select, selection, within, near, radius, by location, point in polygon, proximity, kilometer"),
        translatable(
            "Selects the features that lie within a true distance of another layer, or of one place. "
            "The distance runs along the surface, between the nearest points of two features."
        ),
        translatable("(179.5 0) is within 112 km of (-179.5 0), across the antimeridian."),
    )

    def flags(self) -> Any:
        """A selection may be changed only on its layer's own thread."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def parameters(self) -> list[declare.Parameter]:
        layer = QgsProcessingParameterVectorLayer("INPUT", tr("Select features from"), [declare.ANY_GEOMETRY])
        methods = [
            tr("Create a new selection"),
            tr("Add to the current selection"),
            tr("Select within the current selection"),
            tr("Remove from the current selection"),
        ]
        return [
            declare.described(layer, tr("In any CRS. A multipart feature counts as one.")),
            *reference_parameters(with_site=True),
            declare.choice("METHOD", tr("Selection"), tr("What to do with the features that are near."), methods),
            declare.edges(),
            *declare.earth_model(),
        ]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Layer with the selection")))

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        search = Search(job, source)
        near: set[int] = set()
        for batch in search.batches():
            near.update(batch.ids[search.is_near(batch)])
        job.stage(1, 1)  # Cancel has its last chance here.

        def select(layer: QgsVectorLayer) -> int:
            layer.selectByIds(list(_METHODS[given.option("METHOD")](near, set(layer.selectedFeatureIds()))))
            is_object = given.parameters["INPUT"] is layer  # which may be in no project, where its id would be lost
            job.results["OUTPUT"] = layer if is_object else layer.id()
            return int(layer.selectedFeatureCount())

        if (selected := given.ask_layer("INPUT", select)) is None:
            raise InputError("'{layer}' was removed during the run.", layer=source.name)
        counts = {"near": number_text(len(near), 0), "total": number_text(search.features, 0)}
        job.log.answer(tr("Features within the distance: {near} of {total}.", **counts))
        if given.option("METHOD"):
            job.log.answer(tr("Selected now: {count}.", count=number_text(selected, 0)))
